import type { Decoded, Encodable } from '@x/zvariant';
import type { Answer, Mode, Outcome, Registered, Subscribed } from '../driver/mode.js';
import type { InterfaceDefinition, Self } from '../interface/definition.js';
import type {
  ArgumentsOf,
  MembersOf,
  PropertyValues,
  Received,
  ReceivedResult,
  Taking,
  TypeOf,
} from '../interface/infer.js';
import type { CallOptions } from '../link/pending-calls.js';
import type { Header } from '../message/header.js';
import type { CallbackOptions, SubscribeOptions } from '../subscription/subscription.js';

/** Which object a proxy stands for. */
export interface ProxyOptions {
  /** The service. The definition's `defaultService` by default; a peer-to-peer connection needs none. */
  readonly destination?: string | undefined;
  /** The object. The definition's `defaultPath` by default. */
  readonly path?: string | undefined;
  /**
   * Reads all properties at the first `get`, and then follows `PropertiesChanged` and changes of owner. Off by default,
   * as many services change properties without a signal. Call `$close` when done with such a proxy.
   */
  readonly cacheProperties?: boolean;
}

/** The options of a call that needs its reply. */
export interface ReplyOptions extends CallOptions {
  /** Not for a call that has a result. */
  readonly noReply?: false;
}

/** Narrows or widens a subscription to signals. */
export interface SignalFilter<A = Readonly<Record<string, unknown>>> {
  /** Signals from this name's owner, in place of the proxy's destination. */
  readonly sender?: string;
  /** Signals from this object, in place of the proxy's. */
  readonly path?: string;
  /** Signals from this object and all below it, in place of the proxy's. */
  readonly pathNamespace?: string;
  /** Only signals whose string or path values, by name, are these. */
  readonly args?: {
    readonly [Key in keyof A as A[Key] extends string ? Key : unknown extends A[Key] ? Key : never]?: A[Key] & string;
  };
  /** Only signals whose first value is this bus or interface name, or one below it. */
  readonly arg0Namespace?: string;
}

/** How to receive signals as a stream. */
export interface ReceiveOptions<A = Readonly<Record<string, unknown>>, M extends Mode = 'async'>
  extends Omit<SignalFilter<A>, 'path'>,
    SubscribeOptions {
  /**
   * Signals from this object, in place of the proxy's. For an object that signals before its path is known, give a
   * function that makes the call which creates it: the subscription starts first, and keeps what that object sent.
   */
  readonly path?: string | (() => Answer<M, string>);
}

/** What each received signal has beside its values. */
export interface SignalOrigin {
  /** The signal's header, with its sender and path. Not enumerable. */
  readonly $header: Header;
}

/** One signal of an interface, whose values are `T`. */
export interface SignalHandle<T, M extends Mode = 'async'> {
  /** Gives a stream, once the bus routes the signal. */
  receive(options?: ReceiveOptions<T, M>): Subscribed<M, T & SignalOrigin>;
  /** Calls `listener` for each signal, once the bus routes it. What the listener throws goes to `onError`. */
  on(listener: (event: T & SignalOrigin) => unknown, options?: SignalFilter<T> & CallbackOptions): Registered<M>;
}

/** Any one signal of an interface: its name in JavaScript, and its values. */
export type AnySignal<D extends InterfaceDefinition> = {
  [Key in keyof MembersOf<D, 'signals'>]: {
    /** Which signal it is. */
    signal: Key;
    /** Its values. */
    args: Received<ArgumentsOf<MembersOf<D, 'signals'>[Key], 'args'>>;
  };
}[keyof MembersOf<D, 'signals'>];

/** The signals of an interface. */
export type Signals<D extends InterfaceDefinition, M extends Mode = 'async'> = {
  readonly [Key in keyof MembersOf<D, 'signals'>]: SignalHandle<
    Received<ArgumentsOf<MembersOf<D, 'signals'>[Key], 'args'>>,
    M
  >;
} & {
  /** All of them in one stream, in the order that they were sent. It cannot filter by `args`. */
  readonly $all: SignalHandle<AnySignal<D>, M>;
};

/** Whether a subscription to changes starts with how things are. */
export interface InitialOption {
  /** Delivers the present state first, with no gap between it and the changes. */
  readonly initial?: boolean;
}

/** How a stream of a property's values starts. */
export interface PropertyStreamOptions extends InitialOption {
  /** With `initial`, a service that is not running is no error: the first value is delivered when the service comes. */
  readonly allowAbsent?: boolean;
}

/** Makes a stream of a property's values tell when the property goes away. */
export interface GoneOption extends PropertyStreamOptions {
  /** Delivers `undefined` when the service says that it does not have a property which is declared `optional`. */
  readonly includeGone: boolean;
}

/** A property that can be read. */
export interface ReadableProperty<T, M extends Mode = 'async'> {
  /** The value: from the cache if the proxy has one, and otherwise from the service. */
  get(options?: ReplyOptions): Outcome<M, T>;
  /** The value in the proxy's cache, if it is there now. */
  readonly cached: T | undefined;
  /** Gives a stream of new values, with `undefined` for each time that an optional property goes away. */
  changes(options: GoneOption & SubscribeOptions): Subscribed<M, T | undefined>;
  /** Gives a stream of new values. After an invalidation or a change of owner, the value is fetched. */
  changes(options?: PropertyStreamOptions & SubscribeOptions): Subscribed<M, T>;
  /** Calls `listener` with what `changes` would give, which is `undefined` when an optional property goes away. */
  onChange(listener: (value: T | undefined) => unknown, options: GoneOption & CallbackOptions): Registered<M>;
  /** Calls `listener` with what `changes` would give. */
  onChange(listener: (value: T) => unknown, options?: PropertyStreamOptions & CallbackOptions): Registered<M>;
}

/** A property that can be written. */
export interface WritableProperty<T, M extends Mode = 'async'> {
  /** Sets the value. It is done when the service has accepted it. */
  set(value: T, options?: CallOptions): Outcome<M, void>;
}

/** A property, with the methods that its access allows. */
export type PropertyHandle<Property, M extends Mode = 'async'> = Property extends { readonly access: 'write' }
  ? WritableProperty<Encodable<TypeOf<Property>>, M>
  : 'readwrite' extends Property['access' & keyof Property]
    ? ReadableProperty<Decoded<TypeOf<Property>>, M> & WritableProperty<Encodable<TypeOf<Property>>, M>
    : ReadableProperty<Decoded<TypeOf<Property>>, M>;

/** What a proxy has beside its methods. */
export interface ProxyMembers<D extends InterfaceDefinition, M extends Mode = 'async'> extends Disposable {
  /** The service. */
  readonly $destination: string | undefined;
  /** The object. */
  readonly $path: string;
  /** The properties. */
  readonly $properties: {
    readonly [Key in keyof MembersOf<D, 'properties'>]: PropertyHandle<MembersOf<D, 'properties'>[Key], M>;
  };
  /** The signals. */
  readonly $signals: Signals<D, M>;
  /** Asks the service for all properties in one call. */
  $getAll(options?: ReplyOptions): Outcome<M, PropertyValues<D>>;
  /** Gives a stream of the destination's owners: a unique name, or `undefined` while it has none. Only on a bus. */
  $ownerChanges(options?: InitialOption & SubscribeOptions): Subscribed<M, string | undefined>;
  /** Calls `listener` with what `$ownerChanges` would give. What the listener throws goes to `onError`. */
  $onOwnerChange(
    listener: (owner: string | undefined) => unknown,
    options?: InitialOption & CallbackOptions,
  ): Registered<M>;
  /** Drops the property cache and its match rules. The proxy goes on working, uncached; its streams stay open. */
  $close(): void;
}

/** The definition that a method of `D` names as its `object`. */
type Resolved<Target extends InterfaceDefinition, D extends InterfaceDefinition> = Target extends typeof Self
  ? D
  : Target;

/** One method of a proxy of `D`. */
export type ProxyMethod<Method, D extends InterfaceDefinition, M extends Mode = 'async'> = Method extends {
  readonly object: infer Target extends InterfaceDefinition;
}
  ? Taking<
      ArgumentsOf<Method, 'in'>,
      ReplyOptions,
      Outcome<
        M,
        Method extends { readonly out: 'ao' }
          ? InterfaceProxy<Resolved<Target, D>, M>[]
          : InterfaceProxy<Resolved<Target, D>, M>
      >
    >
  : 'out' extends keyof Method
    ? Taking<ArgumentsOf<Method, 'in'>, ReplyOptions, Outcome<M, ReceivedResult<Method>>>
    : Taking<ArgumentsOf<Method, 'in'>, CallOptions, Outcome<M, void>>;

/** One interface of a remote object: its methods, and `$` members for all else. */
export type InterfaceProxy<D extends InterfaceDefinition, M extends Mode = 'async'> = {
  readonly [Key in keyof MembersOf<D, 'methods'>]: ProxyMethod<MembersOf<D, 'methods'>[Key], D, M>;
} & ProxyMembers<D, M>;
