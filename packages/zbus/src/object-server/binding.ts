import { ZbusError } from '../errors/zbus-error.js';
import type { InterfaceModel, PropertyModel } from '../interface/model.js';
import { Gate } from '../link/gate.js';
import type { Header } from '../message/header.js';

/** What a handler is told of its call. */
export interface Call {
  readonly header: Header;
  readonly connection: object;
  readonly server: object;
  readonly served: object | undefined;
  readonly signal: AbortSignal;
}

/** How one property of an implementation is reached. */
export interface Accessor {
  get(call: Call | undefined): unknown;
  set(value: unknown, call: Call): unknown;
}

export type Implementation = Record<string, unknown>;

/** An interface with the object that implements it. */
export class Binding {
  readonly model: InterfaceModel;
  readonly implementation: Implementation;
  /** By wire name. */
  readonly accessors: Map<string, Accessor> = new Map();
  /** Present if its calls take turns. */
  readonly gate: Gate | undefined;
  /** The program's handle. The standard interfaces have none. */
  served: object | undefined = undefined;

  /** Throws `INVALID_DEFINITION` for a member that the object does not implement. */
  constructor(model: InterfaceModel, implementation: object, sequential: boolean) {
    this.model = model;
    this.implementation = implementation as Implementation;
    this.gate = sequential ? new Gate(1) : undefined;
    if (Object(implementation) !== implementation) throw this.wrong('is not an object');
    const methodKeys = new Set<string>();
    for (const { key } of model.methods.values()) {
      methodKeys.add(key);
      if (descriptorOf(implementation, key) === undefined || typeof this.implementation[key] !== 'function')
        throw this.wrong(`has no method ${key}`);
    }
    for (const property of model.properties.values()) {
      if (methodKeys.has(property.key))
        throw this.wrong(
          `cannot have ${property.key} as both a method and a property. Give one another key, and its wire name in \`name\`.`,
        );
      this.accessors.set(property.name, this.accessorOf(property));
    }
  }

  private accessorOf({ key, access }: PropertyModel): Accessor {
    const { implementation } = this;
    const descriptor = descriptorOf(implementation, key);
    if (descriptor === undefined) throw this.wrong(`has no property ${key}`);
    const handlers = isHandlers(descriptor.value) ? descriptor.value : undefined;
    const readable = handlers ? handlers.get : 'value' in descriptor || descriptor.get;
    const writable = handlers ? handlers.set : descriptor.writable || descriptor.set;
    if (access !== 'write' && !readable) throw this.wrong(`has no getter for ${key}`);
    if (access !== 'read' && !writable) throw this.wrong(`has no setter for ${key}`);
    if (typeof descriptor.value === 'function')
      throw this.wrong(`has a function for the property ${key}. Use a getter, or { get, set }.`);
    return (
      (handlers as Accessor | undefined) ?? {
        get: () => implementation[key],
        // Called as a function, a setter can give a promise.
        set:
          descriptor.set?.bind(implementation) ??
          ((value) => {
            implementation[key] = value;
          }),
      }
    );
  }

  private wrong(reason: string): ZbusError {
    return new ZbusError('INVALID_DEFINITION', `the implementation of ${this.model.name} ${reason}`);
  }
}

/** No D-Bus value holds a function, except that a `Map` has methods of these names. */
function isHandlers(value: unknown): value is Partial<Accessor> {
  if (typeof value !== 'object' || value === null || Symbol.iterator in value) return false;
  const { get, set } = value as Partial<Accessor>;
  return typeof get === 'function' || typeof set === 'function';
}

/** The member that the program wrote under `key`. What every object or class has anyway does not count. */
function descriptorOf(object: object, key: string): PropertyDescriptor | undefined {
  for (let holder: object | null = object; holder !== null; holder = Object.getPrototypeOf(holder)) {
    const descriptor = Object.getOwnPropertyDescriptor(holder, key);
    if (descriptor === undefined) continue;
    const builtIn = holder === Object.prototype || (key === 'constructor' && descriptor.value?.prototype === holder);
    return builtIn ? undefined : descriptor;
  }
  // A `Proxy` may answer for keys that it does not list.
  const value = (object as Implementation)[key];
  return value === undefined ? undefined : { value, writable: true };
}
