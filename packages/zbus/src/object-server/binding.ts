import { ZbusError } from '../errors/zbus-error.js';
import type { Semaphore } from '../flow/semaphore.js';
import type { Flow } from '../flow/task.js';
import type { InterfaceModel, MemberModel, MethodModel, PropertyModel } from '../interface/model.js';
import type { Call } from './call.js';

/** The members that an implementation has. */
interface ServedModel extends InterfaceModel {
  /** The whole interface, if the implementation lacks optional members. */
  readonly declared?: InterfaceModel;
}

/** An interface at a path. In a subtree, its implementation is found only when a property is read. */
export interface PropertySource {
  readonly path: string;
  readonly model: ServedModel;
  readonly resolve?: () => Flow<Binding | undefined>;
}

/** An interface at a path, with the object that implements it. */
export class Binding implements PropertySource {
  readonly path: string;
  readonly model: ServedModel;
  readonly implementation: Record<string, unknown>;
  /** Present if its calls run one at a time. */
  readonly turns: Semaphore | undefined;
  /** The program's handle. The standard interfaces have none. */
  served: object | undefined;

  /** Throws `INVALID_DEFINITION` for a member that the object does not implement. */
  constructor(path: string, model: InterfaceModel, implementation: unknown, turns?: Semaphore) {
    this.path = path;
    this.implementation = implementation as Record<string, unknown>;
    this.turns = turns;
    const isObject = Object(implementation) === implementation;
    this.model = isObject ? servedModel(model, this.implementation) : model;
    const fault = isObject ? faultOf(this.model, this.implementation) : 'is not an object';
    if (fault !== undefined) throw new ZbusError('INVALID_DEFINITION', `the implementation of ${model.name} ${fault}`);
  }

  /** Calls the handler of a method. */
  invoke({ key }: MethodModel, call: Call): unknown {
    return (this.implementation[key] as (args: unknown, call: Call) => unknown)(call.args, call);
  }

  /** The value of a property, or a promise of it. */
  get({ key }: PropertyModel, call: Call | undefined): unknown {
    const value = this.implementation[key];
    return isHandlers(value) ? value.get!(call) : value;
  }

  /** Writes a property, and returns what its setter returns, which may be a promise. */
  set({ key }: PropertyModel, value: unknown, call: Call): unknown {
    const { implementation } = this;
    const descriptor = descriptorOf(implementation, key);
    if (descriptor?.set !== undefined) return descriptor.set.call(implementation, value);
    if (isHandlers(descriptor?.value)) return descriptor.value.set!(value, call);
    implementation[key] = value;
    return undefined;
  }
}

/** Objects that lack the same optional members share a model. */
const partialModels = new WeakMap<InterfaceModel, Map<string, ServedModel>>();

function servedModel(model: InterfaceModel, implementation: object): ServedModel {
  const isAbsent = ({ key, optional }: MemberModel): boolean => {
    if (!optional) return false;
    const { value, get, set } = descriptorOf(implementation, key) ?? {};
    return value === undefined && get === undefined && set === undefined;
  };
  const absent = [...model.methods.values(), ...model.properties.values()].filter(isAbsent);
  if (absent.length === 0) return model;
  const known = partialModels.get(model) ?? new Map<string, ServedModel>();
  partialModels.set(model, known);
  const id = JSON.stringify(absent.map(({ key }) => key));
  if (!known.has(id)) known.set(id, withoutMembers(model, absent));
  return known.get(id)!;
}

function withoutMembers(declared: InterfaceModel, absent: readonly MemberModel[]): ServedModel {
  const methods = new Map<string, MethodModel>();
  for (const [id, method] of declared.methods) {
    if (absent.includes(method)) continue;
    // The first overload that is left stands under the plain name.
    const overloads = method.overloads?.filter((overload) => !absent.includes(overload));
    methods.set(methods.has(method.name) ? id : method.name, overloads ? { ...method, overloads } : method);
  }
  const properties = new Map([...declared.properties].filter(([, property]) => !absent.includes(property)));
  return { ...declared, methods, properties, declared };
}

/** What is wrong with an implementation, if anything. */
function faultOf(model: InterfaceModel, implementation: Record<string, unknown>): string | undefined {
  const methodKeys = [...model.methods.values()].map(({ key }) => key);
  for (const key of methodKeys)
    if (!descriptorOf(implementation, key) || typeof implementation[key] !== 'function') return `has no method ${key}`;
  for (const { key, access } of model.properties.values()) {
    if (methodKeys.includes(key))
      return `cannot have ${key} as both a method and a property. Give one another key, and its wire name in \`name\`.`;
    const descriptor = descriptorOf(implementation, key);
    if (descriptor === undefined) return `has no property ${key}`;
    const { value } = descriptor;
    const readable = isHandlers(value) ? value.get : 'value' in descriptor || descriptor.get;
    if (access !== 'write' && !readable) return `has no getter for ${key}`;
    if (access !== 'read' && !isWritable(descriptor)) return `has no setter for ${key}`;
    if (typeof value === 'function') return `has a function for the property ${key}. Use a getter, or { get, set }.`;
  }
  return undefined;
}

export function isWritable({ value, writable, set }: PropertyDescriptor): boolean {
  return Boolean(isHandlers(value) ? value.set : writable || set);
}

interface Handlers {
  get?(call: Call | undefined): unknown;
  set?(value: unknown, call: Call): unknown;
}

/** Tells `{ get, set }` from a value. No D-Bus value holds a function, but a `Map` has methods of these names. */
function isHandlers(value: unknown): value is Handlers {
  if (typeof value !== 'object' || value === null || Symbol.iterator in value) return false;
  const { get, set } = value as Handlers;
  return typeof get === 'function' || typeof set === 'function';
}

/** The member that the program wrote under `key`. What every object or class has anyway does not count. */
export function descriptorOf(object: object, key: string): PropertyDescriptor | undefined {
  for (let holder: object | null = object; holder !== null; holder = Object.getPrototypeOf(holder)) {
    const descriptor = Object.getOwnPropertyDescriptor(holder, key);
    if (descriptor === undefined) continue;
    const builtIn = holder === Object.prototype || (key === 'constructor' && descriptor.value?.prototype === holder);
    return builtIn ? undefined : descriptor;
  }
  // A `Proxy` may answer for keys that it does not list.
  const value = (object as Record<string, unknown>)[key];
  return value === undefined ? undefined : { value, writable: true };
}
