import { type Encodable, ZvariantError } from '@x/zvariant';
import { codecOf, Writer } from '@x/zvariant/wire';
import type { Connection, HandlerCall } from '../connection/connection.js';
import { DBusError } from '../errors/dbus-error.js';
import { checkKeys, invalidArgument } from '../errors/invalid-argument.js';
import { StandardError } from '../errors/standard-errors.js';
import { modelOf } from '../interface/define.js';
import type { InterfaceDefinition } from '../interface/definition.js';
import type { ArgumentsOf, MembersOf, Received, TypeOf } from '../interface/infer.js';
import type { InterfaceModel, MemberModel, PropertyModel } from '../interface/model.js';
import type { Header } from '../message/header.js';
import { wrongValue } from '../message/write-message.js';
import { Binding, descriptorOf, isWritable } from '../object-server/binding.js';
import type { Call } from '../object-server/call.js';
import type { HandlersThis, MethodHandlers, PropertySources, Served } from '../object-server/handlers.js';

/** Any part of an implementation of `D`. */
export type FakeImplementation<D extends InterfaceDefinition> = Partial<
  MethodHandlers<D, HandlerCall<D>> & PropertySources<D, HandlerCall<D>>
> &
  ThisType<HandlersThis<D, HandlerCall<D>>>;

/** Where a fake is served. */
export interface FakeOptions {
  /** The object. By default, the definition's `defaultPath`. */
  readonly path?: string | undefined;
  /** The name to request on a bus. By default, the definition's `defaultService`, if it has one. */
  readonly name?: string | undefined;
}

/**
 * A method call or a property write that a fake has received. `member` is its key in the definition, and the `args` of a
 * write are `{ value }`. `header` is not enumerable, so that a test can compare the rest.
 */
export type RecordedCall<D extends InterfaceDefinition> = { readonly header: Header } & (
  | {
      [Key in keyof MembersOf<D, 'methods'>]: {
        readonly member: Key;
        readonly args: Received<ArgumentsOf<MembersOf<D, 'methods'>[Key], 'in'>>;
      };
    }[keyof MembersOf<D, 'methods'>]
  | {
      [Key in keyof MembersOf<D, 'properties'>]: {
        readonly member: Key;
        readonly args: Received<{ value: TypeOf<MembersOf<D, 'properties'>[Key]> }>;
      };
    }[keyof MembersOf<D, 'properties'>]
);

/** A stand-in for an interface of a service. */
export interface Fake<D extends InterfaceDefinition> extends Served<D> {
  /** The method calls and property writes that it has received, oldest first, with those that it lacks. */
  readonly calls: RecordedCall<D>[];
  /** Gives properties new values, even read-only ones and ones that it lacked, and signals the change at once. */
  set(
    values: { readonly [Key in keyof MembersOf<D, 'properties'>]?: Encodable<TypeOf<MembersOf<D, 'properties'>[Key]>> },
  ): void;
}

/**
 * Serves any part of an implementation, for testing a client. A member that is left out answers with an error that names
 * it: `NotSupported`, or for an `optional` member what a service without it answers. `GetAll` leaves such properties out.
 *
 * As with `objectServer.at`, `implementation` is the fake's state, so writes and `set` change that object. On a bus the
 * connection takes the service's name, and keeps it when the fake is removed, as other fakes may share it.
 *
 * @example
 * ```ts
 * import { Connection, defineInterface } from '@x/zbus';
 * import { serveFake } from '@x/zbus/testing';
 *
 * const Lamp = defineInterface({
 *   name: 'org.example.Lamp1',
 *   defaultPath: '/lamp',
 *   methods: { blink: { in: { times: 'u' } }, reset: {} },
 *   properties: { level: { type: 'u' } },
 * });
 * const [service, client] = await Connection.pair();
 * const fake = await serveFake(service, Lamp, { blink() {} });
 * await client.proxy(Lamp).blink({ times: 2 });
 * console.log(fake.calls); // [ { member: 'blink', args: { times: 2 } } ]
 * fake.set({ level: 7 });
 * await client.close();
 * ```
 */
export async function serveFake<const D extends InterfaceDefinition>(
  connection: Connection,
  definition: D,
  implementation: NoInfer<FakeImplementation<D>> = {} as never,
  options: FakeOptions = {},
): Promise<Fake<D>> {
  checkKeys('a fake', options, ['path', 'name']);
  const model = modelOf(definition);
  const { path = model.defaultPath, name = model.defaultService } = options;
  if (path === undefined) throw invalidArgument(`${model.name} has no defaultPath. Give the fake the option path.`);
  const state = new FakeState(model, path, implementation);
  const served = connection.objectServer.at<InterfaceDefinition>(path, definition, state.handlers());
  try {
    if (connection.isBus && name !== undefined) await connection.requestName(name);
  } catch (error) {
    served.remove();
    throw error;
  }
  const set = (values: object): void => served.changed(...(state.replace(values) as never[]), { immediate: true });
  return Object.assign(served, { calls: state.calls, set }) as never;
}

/** The test's part of an implementation, and the whole one that stands around it. */
class FakeState {
  readonly calls: object[] = [];
  readonly #model: InterfaceModel;
  /** Reads, writes and calls the members that were given. */
  readonly #given: Binding;

  constructor(model: InterfaceModel, path: string, implementation: object) {
    const optional = <M extends MemberModel>(members: ReadonlyMap<string, M>): Map<string, M> =>
      new Map([...members].map(([name, member]) => [name, { ...member, optional: true }]));
    // A fake may leave out a setter too, so its properties are checked only for reading.
    const readable = [...optional(model.properties)].filter(([, { access }]) => access !== 'write');
    const properties = new Map(readable.map(([name, property]) => [name, { ...property, access: 'read' as const }]));
    this.#model = model;
    this.#given = new Binding(path, { ...model, methods: optional(model.methods), properties }, implementation);
  }

  handlers(): object {
    const model = this.#model;
    const given = this.#given;
    const handlers: Record<string, unknown> = {};
    for (const method of model.methods.values())
      handlers[method.key] = (_: unknown, call: Call) => {
        this.#record(method, call);
        if (!this.#has(method)) throw this.#lacking('method', method, StandardError.UnknownMethod);
        return given.invoke(method, call);
      };
    for (const property of model.properties.values())
      handlers[property.key] = {
        get: (call: Call | undefined) => {
          if (!this.#has(property)) throw this.#lacking('property', property, StandardError.UnknownProperty);
          return given.get(property, call);
        },
        set: (value: unknown, call: Call) => {
          this.#record(property, call);
          if (!this.#has(property) || !isWritable(descriptorOf(given.implementation, property.key)!))
            throw this.#lacking('setter of the property', property, StandardError.UnknownProperty);
          return given.set(property, value, call);
        },
      };
    return handlers;
  }

  /** Checks all the values, stores them, and gives their keys. */
  replace(values: object): string[] {
    const { implementation } = this.#given;
    const properties = [...this.#model.properties.values()];
    checkKeys(
      `the fake of ${this.#model.name}`,
      values,
      properties.map(({ key }) => key),
    );
    const changed = properties.filter(({ key }) => Object.hasOwn(values, key));
    for (const property of changed) checkValue(property, Reflect.get(values, property.key));
    for (const { key } of changed) {
      const value = Reflect.get(values, key);
      if (descriptorOf(implementation, key)?.set !== undefined) implementation[key] = value;
      else Object.defineProperty(implementation, key, { value, writable: true, enumerable: true, configurable: true });
    }
    return changed.map(({ key }) => key);
  }

  #has({ key }: MemberModel): boolean {
    const { value, get, set } = descriptorOf(this.#given.implementation, key) ?? {};
    return (value ?? get ?? set) !== undefined;
  }

  #record({ key }: MemberModel, { args, header }: Call): void {
    this.calls.push(Object.defineProperty({ member: key, args }, 'header', { value: header }));
  }

  #lacking(kind: string, { key, name, optional }: MemberModel, ifOptional: string): DBusError {
    const message = `The fake of ${this.#model.name} lacks the ${kind} ${name}. Give it '${key}'.`;
    return new DBusError(optional ? ifOptional : StandardError.NotSupported, message);
  }
}

function checkValue({ name, type }: PropertyModel, value: unknown): void {
  try {
    codecOf(type).write(new Writer(), value);
  } catch (error) {
    throw error instanceof ZvariantError ? wrongValue(name, error) : error;
  }
}
