import type { Decoded, Encodable, WireType } from '@x/zvariant';
import type { Answer, Mode, Outcome } from '../driver/mode.js';
import type { InterfaceDefinition } from '../interface/definition.js';
import type { ArgumentsOf, MembersOf, Received, SendableResult, Taking, TypeOf } from '../interface/infer.js';
import type { Credentials } from './callers.js';

/** How an interface is served. */
export interface ServeOptions {
  /** Runs the interface's method calls and property writes one at a time, each after the promise of the one before has settled. */
  readonly sequential?: boolean;
}

/** Where a signal goes. */
export interface EmitOptions {
  /** Sends it to this connection alone. */
  readonly destination?: string | undefined;
}

/** How a change of properties is signalled. */
export interface ChangeOptions {
  /** Reads the values now and sends them in a signal of their own, so that a client sees each value of a quick series. */
  readonly immediate?: boolean | undefined;
}

/** What a handler's `call` knows of its caller. These are getters, so a copy made with `{ ...call }` lacks them. */
export interface Caller<M extends Mode = 'async'> {
  /**
   * Aborts when the caller disconnects, or when this connection does. It stays live after the call has been answered, so
   * it can release what the caller holds. Watching starts when it is first read, with one match rule for all callers.
   */
  readonly callerGone: AbortSignal;
  /** Who the caller is, by the word of the bus or, for a direct peer, of the kernel. */
  readonly credentials: () => Outcome<M, Credentials>;
}

/** One interface that is being served at one path. */
export interface Served<D extends InterfaceDefinition, M extends Mode = 'async'> extends Disposable, AsyncDisposable {
  /** Where it is served. */
  readonly path: string;
  /**
   * Emits its signals. A wrong value throws at once. The result settles when the signal is written, so awaiting it is
   * back-pressure; it may also be ignored, even if the connection is gone.
   */
  readonly emit: {
    readonly [Key in keyof MembersOf<D, 'signals'>]: Taking<
      ArgumentsOf<MembersOf<D, 'signals'>[Key], 'args'>,
      EmitOptions,
      Outcome<M, void>
    >;
  };
  /** Says that properties have changed, with options: `changed('value', { immediate: true })`. */
  // Both overloads are generic, so that a hand-written `changed` that takes only names still fits them.
  changed<Options extends ChangeOptions>(
    ...args: [...properties: (keyof MembersOf<D, 'properties'> & string)[], options: Options]
  ): void;
  /**
   * Says that properties have changed. Those of one tick go out in one `PropertiesChanged`: ahead of any reply, unless a
   * getter is async.
   */
  changed<_Options extends ChangeOptions>(...properties: (keyof MembersOf<D, 'properties'> & string)[]): void;
  /** Stops serving it. Calls in progress finish, and `emit` still works. Gives `false` if it was removed already. */
  remove(): boolean;
}

/** What a handler's `call` has of its caller and of the interface that was called. */
export interface ServedCall<D extends InterfaceDefinition, M extends Mode = 'async'> extends Caller<M> {
  /** The interface at this path, to emit signals from. */
  readonly served: Served<D, M>;
}

/** A property as functions, for a setter that is async or that needs to know the caller. */
export interface PropertyHandlers<T extends WireType, Call, M extends Mode = 'async'> {
  /** Gives the value. There is no `call` when it is read for a signal. */
  get?(call: Call | undefined): Answer<M, Encodable<T>>;
  /** Takes a value, or refuses it by throwing a `DBusError`. */
  set?(value: Decoded<T>, call: Call): unknown;
}

/** The first parameter of the handler of a method: `add({ amount }: HandlerArguments<typeof Counter, 'add'>)`. */
export type HandlerArguments<D extends InterfaceDefinition, Key extends keyof MembersOf<D, 'methods'>> = Received<
  ArgumentsOf<MembersOf<D, 'methods'>[Key], 'in'>
>;

/** The functions that serve an interface's methods. */
export type MethodHandlers<D extends InterfaceDefinition, Call, M extends Mode = 'async'> = {
  readonly [Key in keyof MembersOf<D, 'methods'>]: (
    args: Received<ArgumentsOf<MembersOf<D, 'methods'>[Key], 'in'>>,
    call: Call,
  ) => Answer<M, SendableResult<MembersOf<D, 'methods'>[Key]>>;
};

/** The fields, accessors or handlers that serve an interface's properties. */
export type PropertySources<D extends InterfaceDefinition, Call, M extends Mode = 'async'> = {
  readonly [Key in keyof MembersOf<D, 'properties'>]:
    | Answer<M, Encodable<TypeOf<MembersOf<D, 'properties'>[Key]>>>
    | PropertyHandlers<TypeOf<MembersOf<D, 'properties'>[Key]>, Call, M>;
};

/** The keys of the members that are declared `optional`. */
type OptionalKeys<Members> = {
  [Key in keyof Members]: Members[Key] extends { readonly optional: true } ? Key : never;
}[keyof Members];

/** `T`, which may lack `Keys`. */
type WithOptional<T, Keys> = [Keys] extends [never]
  ? T
  : Omit<T, Keys & keyof T> & { readonly [Key in Keys & keyof T]?: T[Key] | undefined };

/** What serves an interface. For a definition that is only known at run time, any object may. */
export type Handlers<D extends InterfaceDefinition, Call, M extends Mode = 'async'> = string extends keyof MembersOf<
  D,
  'methods'
>
  ? object
  : WithOptional<MethodHandlers<D, Call, M>, OptionalKeys<MembersOf<D, 'methods'>>> &
      WithOptional<PropertySources<D, Call, M>, OptionalKeys<MembersOf<D, 'properties'>>>;

/**
 * What `this` is in an object literal that serves an interface. Its properties are taken to be plain fields, and one
 * handler may call another without passing the `call` on.
 */
export type HandlersThis<D extends InterfaceDefinition, Call, M extends Mode = 'async'> = {
  readonly [Key in keyof MembersOf<D, 'methods'>]: (
    ...args: keyof ArgumentsOf<MembersOf<D, 'methods'>[Key], 'in'> extends never
      ? [args?: Record<string, never>, call?: Call]
      : [args: Received<ArgumentsOf<MembersOf<D, 'methods'>[Key], 'in'>>, call?: Call]
  ) => Answer<M, SendableResult<MembersOf<D, 'methods'>[Key]>>;
} & {
  -readonly [Key in keyof MembersOf<D, 'properties'>]: Decoded<TypeOf<MembersOf<D, 'properties'>[Key]>>;
};

/**
 * Any further fields. The key `{} & string` gives an ordinary index signature, but unlike `string` it does not absorb
 * the members' names in `keyof`, so `Omit` keeps them. With `string & {}`, an instance of a class would not fit.
 */
// biome-ignore lint/suspicious/noExplicitAny: an instance of a class fits an index signature only if it is of `any`
export type AnyFields = Record<{} & string, any>;

/** An object that serves `D` and has the fields `Own` beside, with the `this` of an object literal. */
export type HandlersWith<D extends InterfaceDefinition, Call, M extends Mode, Own> = Handlers<D, Call, M> &
  Own &
  ThisType<HandlersThis<D, Call, M> & Own>;
