import type { WireType } from '@x/zvariant';
import type { CallFlags } from '../message/header.js';

/** Named values in wire order, each with one complete type: a signature or a schema. */
export type Arguments = Readonly<Record<string, WireType>>;

/**
 * What `PropertiesChanged` says of a property: its new value (`true`), only that it changed (`'invalidates'`), nothing
 * because it never changes (`'const'`), or nothing although it may (`false`).
 */
export type EmitsChanged = boolean | 'invalidates' | 'const';

/** What introspection tells of an interface or member beside its types. */
export interface Annotated {
  /** Adds the annotation `org.freedesktop.DBus.Deprecated`. */
  readonly deprecated?: boolean;
  /** Further annotations, by name. They are only shown; those that change behaviour have options of their own. */
  readonly annotations?: Readonly<Record<string, string>>;
}

/** One method. Its flags are the defaults of each call. */
export interface MethodDefinition extends Annotated, CallFlags {
  /**
   * The name on the wire. By default the key with a capital first letter. Methods may share a name if the signatures of
   * their inputs differ, and a served object then runs the one that has the call's signature.
   */
  readonly name?: string;
  /** The inputs. */
  readonly in?: Arguments;
  /** One type for a single result, which may be a struct, or named types for results that come as an object. */
  readonly out?: WireType | Arguments;
  /**
   * Makes a proxy give proxies of this interface for the result, which is `'o'` (the default) or `'ao'`. {@link Self}
   * stands for the definition that has the method. The new proxies keep the caller's destination, unless both
   * definitions have a `defaultService` and the two differ: then they go to this one's.
   */
  readonly object?: InterfaceDefinition;
  /** The default timeout of a call. */
  readonly timeoutMs?: number;
  /** Lets a served implementation leave it out, or have it as `undefined`. The object then does not have this member. */
  readonly optional?: boolean;
}

/** One property. */
export interface PropertyDefinition extends Annotated {
  /** The name on the wire. By default the key with a capital first letter. */
  readonly name?: string;
  /** Its type. */
  readonly type: WireType;
  /** Who may do what. `'read'` by default. */
  readonly access?: 'read' | 'write' | 'readwrite';
  /** How a change is signalled. The interface's `emitsChanged` by default. */
  readonly emitsChanged?: EmitsChanged;
  /** With `false`, a caching proxy asks for it every time: for a property that only some versions of a service signal. */
  readonly cache?: boolean;
  /** Lets a served implementation leave it out, or have it as `undefined`. The object then does not have this member. */
  readonly optional?: boolean;
}

/** One signal. */
export interface SignalDefinition extends Annotated {
  /**
   * The name on the wire. By default the key with a capital first letter. Signals may share a name if their signatures
   * differ. A received signal goes to the one that has its signature, or else to the closest that it converts to.
   */
  readonly name?: string;
  /** Its values. */
  readonly args?: Arguments;
}

/** One error that the interface's methods or properties answer with. Introspection has no place for it. */
export interface ErrorDefinition {
  /** The whole D-Bus name. By default the interface's name, `.Error.`, and the key with a capital first letter. */
  readonly name?: string;
  /** The values that follow the message. */
  readonly args?: Arguments;
}

/** A D-Bus interface: all that a proxy, a served object and introspection need. */
export interface InterfaceDefinition extends Annotated {
  /** The name of the interface. */
  readonly name: string;
  /** The destination of a proxy that is given none. */
  readonly defaultService?: string;
  /** The path of a proxy that is given none. */
  readonly defaultPath?: string;
  /** How changes of its properties are signalled. `true` by default. */
  readonly emitsChanged?: EmitsChanged;
  /** The methods, by their names in JavaScript. */
  readonly methods?: Readonly<Record<string, MethodDefinition>>;
  /** The properties, by their names in JavaScript. */
  readonly properties?: Readonly<Record<string, PropertyDefinition>>;
  /** The signals, by their names in JavaScript. */
  readonly signals?: Readonly<Record<string, SignalDefinition>>;
  /** The errors, by their names in JavaScript. `errorsOf` makes and recognises them. */
  readonly errors?: Readonly<Record<string, ErrorDefinition>>;
}

/** As a method's `object`, the definition that has the method: `children: { out: 'ao', object: Self }`. */
export const Self: { readonly name: '(self)' } = { name: '(self)' };
