import type { Variant } from '@x/zvariant';
import { codecOf } from '@x/zvariant/wire';
import { DBusError } from '../errors/dbus-error.js';
import { reasonOf } from '../errors/invalid-argument.js';
import { StandardError } from '../errors/standard-errors.js';
import { Introspectable } from '../fdo/introspectable.js';
import { Peer } from '../fdo/peer.js';
import { Properties } from '../fdo/properties.js';
import { awaited, type Flow, start } from '../flow/task.js';
import { modelOf } from '../interface/define.js';
import type { InterfaceDefinition } from '../interface/definition.js';
import type { PropertyModel } from '../interface/model.js';
import { propertyValue } from '../interface/property-value.js';
import { nodeXml } from '../interface/to-xml.js';
import { discardValue } from '../message/discard-value.js';
import type { Announcer } from './announcer.js';
import { Binding, type Call } from './binding.js';
import { collect, PropertyMap, readAll, readInterfaces, readProperty } from './properties.js';
import { bindingNamed, type ObjectNode, type ObjectTree, objectsBelow } from './tree.js';

/** The interfaces that every object has without being asked. */
export const STANDARD_INTERFACES: readonly InterfaceDefinition[] = [Peer, Introspectable, Properties];

const MACHINE_ID_FILES = ['/etc/machine-id', '/var/lib/dbus/machine-id'];

function rethrow(error: unknown): never {
  throw error;
}

/** Quotes a name from the wire, which can be of any length. */
function quoted(name: string): string {
  return `'${name.length > 255 ? `${name.slice(0, 255).replace(/\p{Surrogate}/u, '')}...` : name}'`;
}

export function unknownObject(path: string): DBusError {
  return new DBusError(StandardError.UnknownObject, `There is no object at ${quoted(path)}`);
}

export function unknownInterface(path: string, name: string): DBusError {
  return new DBusError(
    StandardError.UnknownInterface,
    `The object at ${quoted(path)} has no interface ${quoted(name)}`,
  );
}

function machineId(): string {
  for (const file of MACHINE_ID_FILES) {
    try {
      const id = process.getBuiltinModule('node:fs').readFileSync(file, 'latin1').trim();
      if (/^[0-9a-f]{32}$/.test(id)) return id;
    } catch {
      // The next file may have it.
    }
  }
  throw new DBusError(StandardError.FileNotFound, `There is no machine id in ${MACHINE_ID_FILES.join(' or ')}`);
}

/** The interfaces that a call of Properties means. An empty name stands for all. */
function bindingsOf(node: ObjectNode, name: string): readonly Binding[] {
  if (name === '') return node.bindings;
  const binding = bindingNamed(node.bindings, name);
  if (binding !== undefined) return [binding];
  if (STANDARD_INTERFACES.some((standard) => standard.name === name)) return [];
  throw unknownInterface(node.path, name);
}

function findProperty(node: ObjectNode, interfaceName: string, name: string): [Binding, PropertyModel] {
  const binding = bindingsOf(node, interfaceName).find(({ model }) => model.properties.has(name));
  if (binding === undefined)
    throw new DBusError(
      StandardError.UnknownProperty,
      `The interface ${quoted(interfaceName)} has no property ${quoted(name)}`,
    );
  return [binding, binding.model.properties.get(name)!];
}

/** The arguments of the methods of Properties. Each method has the first one, two or three. */
interface PropertyArguments {
  readonly interfaceName: string;
  readonly propertyName: string;
  readonly value: Variant;
}

function* get(node: ObjectNode, { interfaceName, propertyName }: PropertyArguments, call: Call): Flow<Variant> {
  const [binding, property] = findProperty(node, interfaceName, propertyName);
  if (property.access === 'write')
    throw new DBusError(StandardError.AccessDenied, `The property ${quoted(propertyName)} is write-only`);
  return yield* readProperty(binding, property, call);
}

function* getAll(node: ObjectNode, { interfaceName }: PropertyArguments, call: Call): Flow<Map<string, Variant>> {
  const bindings = bindingsOf(node, interfaceName);
  if (bindings.length === 1) return yield* readAll(bindings[0]!, call, rethrow);
  const interfaces = yield* readInterfaces(bindings, call, rethrow);
  return new PropertyMap([...interfaces.values()].flatMap((values) => [...values]));
}

/** Finds the property of a Set and checks its value, before any of the program's code runs. */
function checkSet(node: ObjectNode, args: PropertyArguments): [Binding, PropertyModel, unknown] {
  try {
    const [binding, property] = findProperty(node, args.interfaceName, args.propertyName);
    if (property.access === 'read')
      throw new DBusError(StandardError.PropertyReadOnly, `The property ${quoted(property.name)} is read-only`);
    return [binding, property, propertyValue(binding.model, property, args.value)];
  } catch (error) {
    discardValue(codecOf('v'), args.value);
    throw error instanceof DBusError ? error : new DBusError(StandardError.InvalidArgs, reasonOf(error));
  }
}

function* set(node: ObjectNode, args: PropertyArguments, call: Call, announcer: Announcer): Flow {
  const [binding, property, value] = checkSet(node, args);
  if (binding.turns !== undefined) yield* binding.turns.acquire();
  try {
    yield* awaited(binding.set(property, value, { ...call, served: binding.served }));
    if (node.bindings.includes(binding)) announcer.changed(binding, [property]);
    // The caller's cache must have the new value by the time its Set returns.
    yield* announcer.announce(node.path);
  } finally {
    binding.turns?.release();
  }
}

/** Implements Peer, Introspectable and Properties for all paths of a tree. */
export function standardBindings(tree: ObjectTree, announcer: Announcer): Binding[] {
  const nodeOf = ({ header }: Call): ObjectNode => tree.get(header.path!)!;
  return [
    new Binding('/', modelOf(Peer), { ping() {}, getMachineId: machineId }),
    new Binding('/', modelOf(Introspectable), {
      introspect(_: unknown, call: Call) {
        const { bindings, children = [] } = nodeOf(call);
        return nodeXml(
          [...STANDARD_INTERFACES.map(modelOf), ...bindings.map(({ model }) => model)],
          [...children].map(({ path }) => path.slice(path.lastIndexOf('/') + 1)),
        );
      },
    }),
    new Binding('/', modelOf(Properties), {
      get: (args: PropertyArguments, call: Call) => start(get(nodeOf(call), args, call)),
      getAll: (args: PropertyArguments, call: Call) => start(getAll(nodeOf(call), args, call)),
      set: (args: PropertyArguments, call: Call) => start(set(nodeOf(call), args, call, announcer)),
    }),
  ];
}

/** Implements ObjectManager for the objects below its path. A broken getter is reported, and hides only its property. */
export function objectManagerHandlers(tree: ObjectTree, report: (error: unknown) => void): object {
  return {
    getManagedObjects(_: unknown, call: Call) {
      const objects = objectsBelow(tree.get(call.header.path!)!);
      return start(collect(objects.map(({ path, bindings }) => [path, readInterfaces(bindings, call, report)])));
    },
  };
}
