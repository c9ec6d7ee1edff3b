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
  /** The name on the wire. By default the key with a capital first letter. */
  readonly name?: string;
  /** The inputs. */
  readonly in?: Arguments;
  /** One type for a single result, which may be a struct, or named types for results that come as an object. */
  readonly out?: WireType | Arguments;
  /** Makes a proxy give proxies of this interface for the result, which is `'o'` (the default) or `'ao'`. */
  readonly object?: InterfaceDefinition;
  /** The default timeout of a call. */
  readonly timeoutMs?: number;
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
}

/** One signal. */
export interface SignalDefinition extends Annotated {
  /** The name on the wire. By default the key with a capital first letter. */
  readonly name?: string;
  /** Its values. */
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
}
