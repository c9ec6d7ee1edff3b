import type { Variant } from '@x/zvariant';
import { codecOf } from '@x/zvariant/wire';
import { DBusError } from '../errors/dbus-error.js';
import { reasonOf } from '../errors/invalid-argument.js';
import { StandardError } from '../errors/standard-errors.js';
import { Introspectable } from '../fdo/introspectable.js';
import type { ObjectManager } from '../fdo/object-manager.js';
import { Peer } from '../fdo/peer.js';
import { Properties } from '../fdo/properties.js';
import { modelOf } from '../interface/define.js';
import type { InterfaceDefinition } from '../interface/definition.js';
import type { PropertyModel } from '../interface/model.js';
import { propertyValue } from '../interface/property-value.js';
import { nodeXml } from '../interface/to-xml.js';
import { isThenable } from '../link/operation.js';
import { discardValue } from '../message/discard-value.js';
import type { Announcer } from './announcer.js';
import { Binding, type Call } from './binding.js';
import type { Handlers } from './handlers.js';
import { gather, type OnFailure, readAll, readInterfaces, readProperty } from './read-properties.js';
import { type ObjectNode, type ObjectTree, objectsBelow } from './tree.js';

/** The interfaces that every object has without being asked. */
export const STANDARD_INTERFACES: readonly InterfaceDefinition[] = [Peer, Introspectable, Properties];

const MACHINE_ID_FILES = ['/etc/machine-id', '/var/lib/dbus/machine-id'];

const rethrow: OnFailure = (error) => {
  throw error;
};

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
function bindingsOf(node: ObjectNode, name: string): Binding[] {
  if (name === '') return [...node.bindings.values()];
  const binding = node.bindings.get(name);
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

/** Checks a Set before anything of the program runs. */
function admitSet(
  node: ObjectNode,
  interfaceName: string,
  name: string,
  variant: Variant,
): [Binding, PropertyModel, unknown] {
  try {
    const [binding, property] = findProperty(node, interfaceName, name);
    if (property.access === 'read')
      throw new DBusError(StandardError.PropertyReadOnly, `The property ${quoted(name)} is read-only`);
    return [binding, property, propertyValue(binding.model, property, variant)];
  } catch (error) {
    discardValue(codecOf('v'), variant);
    throw error instanceof DBusError ? error : new DBusError(StandardError.InvalidArgs, reasonOf(error));
  }
}

function bind<D extends InterfaceDefinition>(definition: D, handlers: Handlers<D, Call>): Binding {
  return new Binding(modelOf(definition), handlers, false);
}

/** Implements Peer, Introspectable and Properties for all paths of a tree, by interface name. */
export function standardBindings(tree: ObjectTree, announcer: Announcer): Map<string, Binding> {
  const nodeOf = ({ header }: Call): ObjectNode => tree.get(header.path!)!;
  const bindings = [
    bind(Peer, { ping() {}, getMachineId: machineId }),
    bind(Introspectable, {
      introspect(_, call) {
        const { bindings, children } = nodeOf(call);
        return nodeXml(
          [...STANDARD_INTERFACES.map(modelOf), ...[...bindings.values()].map(({ model }) => model)],
          [...children.keys()],
        );
      },
    }),
    bind(Properties, {
      get({ interfaceName, propertyName }, call) {
        const [binding, property] = findProperty(nodeOf(call), interfaceName, propertyName);
        if (property.access === 'write')
          throw new DBusError(StandardError.AccessDenied, `The property ${quoted(propertyName)} is write-only`);
        return readProperty(binding, property, call, rethrow) as Variant | Promise<Variant>;
      },
      getAll({ interfaceName }, call) {
        const merge = (all: Map<string, Map<string, Variant>>): Map<string, Variant> =>
          new Map([...all.values()].flatMap((values) => [...values]));
        const found = bindingsOf(nodeOf(call), interfaceName);
        if (found.length === 1) return readAll(found[0]!, call, rethrow);
        const all = readInterfaces(found, call, rethrow);
        return all instanceof Promise ? all.then(merge) : merge(all);
      },
      set({ interfaceName, propertyName, value: variant }, call) {
        const node = nodeOf(call);
        const [binding, property, value] = admitSet(node, interfaceName, propertyName, variant);
        const announce = (): Promise<void> | undefined => {
          if (node.bindings.get(binding.model.name) === binding) announcer.changed(node.path, binding, [property]);
          // The caller's cache must have the new value by the time its Set returns.
          return announcer.announce(node.path);
        };
        const store = (): Promise<void> | undefined => {
          const result = binding.accessors.get(property.name)!.set(value, { ...call, served: binding.served });
          return isThenable(result) ? Promise.resolve(result).then(announce) : announce();
        };
        const { gate } = binding;
        if (gate === undefined) return store();
        return new Promise((resolve) => gate.run((done) => resolve((async () => store())().finally(done))));
      },
    }),
  ];
  return new Map(bindings.map((binding) => [binding.model.name, binding]));
}

/** Implements ObjectManager for the objects below the path that it is served at. */
export function objectManagerHandlers(
  tree: ObjectTree,
  report: (error: unknown) => void,
): Handlers<typeof ObjectManager, Call> {
  // One broken getter must not hide the whole tree.
  const leaveOut: OnFailure = (error) => void report(error);
  return {
    getManagedObjects: (_, call) =>
      gather(
        objectsBelow(tree.get(call.header.path!)!),
        ({ path }) => path,
        ({ bindings }) => readInterfaces(bindings.values(), call, leaveOut),
      ),
  };
}
