import type { Variant } from '@x/zvariant';
import { codecOf } from '@x/zvariant/wire';
import { DBusError } from '../errors/dbus-error.js';
import { reasonOf } from '../errors/invalid-argument.js';
import { StandardError } from '../errors/standard-errors.js';
import { Introspectable } from '../fdo/introspectable.js';
import { Peer } from '../fdo/peer.js';
import { Properties } from '../fdo/properties.js';
import type { Semaphore } from '../flow/semaphore.js';
import { type Flow, isThenable, start, type Task } from '../flow/task.js';
import { builtin } from '../host.js';
import { modelOf } from '../interface/define.js';
import type { InterfaceDefinition } from '../interface/definition.js';
import type { PropertyModel } from '../interface/model.js';
import { propertyValue } from '../interface/property-value.js';
import { nodeXml } from '../interface/to-xml.js';
import { discardValue } from '../message/discard-value.js';
import type { Announcer } from './announcer.js';
import { Binding } from './binding.js';
import { Call, outcomeOf, type ServerHost } from './call.js';
import type { MiddlewareChain } from './middleware.js';
import { PropertyMap, readProperty } from './properties.js';
import { readCurrent } from './read-current.js';
import { bindingNamed, type ObjectNode, type ObjectTree, objectsBelow, parentOf } from './tree.js';

/** The interfaces that every object has without being asked. */
export const STANDARD_INTERFACES: readonly InterfaceDefinition[] = [Peer, Introspectable, Properties];

const MACHINE_ID_FILES = ['/etc/machine-id', '/var/lib/dbus/machine-id'];

/** What the standard interfaces use of their server. */
export interface Server {
  readonly host: ServerHost;
  readonly tree: ObjectTree;
  readonly announcer: Announcer;
  readonly middleware: MiddlewareChain;
}

/** Quotes a name from the wire, which can be of any length. */
function quoted(name: string): string {
  return `'${name.length > 255 ? `${name.slice(0, 255).replace(/[\ud800-\udfff]/u, '')}...` : name}'`;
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
      const id = builtin('node:fs').readFileSync(file, 'latin1').trim();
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
  for (const binding of bindingsOf(node, interfaceName)) {
    const property = binding.model.properties.get(name);
    if (property !== undefined) return [binding, property];
  }
  throw new DBusError(
    StandardError.UnknownProperty,
    `The interface ${quoted(interfaceName)} has no property ${quoted(name)}`,
  );
}

/** The arguments of the methods of Properties. Each method has the first one, two or three. */
interface PropertyArguments {
  readonly interfaceName: string;
  readonly propertyName: string;
  readonly value: Variant;
}

const objectOf = (call: Call): ObjectNode => Call.objectOf(call) as ObjectNode;

function get(server: Server, call: Call): Variant | Task<Variant> {
  const { interfaceName, propertyName } = call.args as PropertyArguments;
  const [binding, property] = findProperty(objectOf(call), interfaceName, propertyName);
  if (property.access === 'write')
    throw new DBusError(StandardError.AccessDenied, `The property ${quoted(propertyName)} is write-only`);
  return readProperty({ host: server.host, call, server }, binding, property);
}

function* getAll(server: Server, call: Call): Flow<Map<string, Variant>> {
  const bindings = bindingsOf(objectOf(call), (call.args as PropertyArguments).interfaceName);
  const all = yield* readCurrent({ host: server.host, call, server, strict: true }, server.announcer, () => bindings);
  return all.size === 1 ? all.get(bindings[0]!)! : new PropertyMap([...all.values()].flatMap((values) => [...values]));
}

/** Finds the property of a Set and checks its value, before any of the program's code runs. */
function checkSet(call: Call): [Binding, PropertyModel, unknown] {
  const args = call.args as PropertyArguments;
  try {
    const [binding, property] = findProperty(objectOf(call), args.interfaceName, args.propertyName);
    if (property.access === 'read')
      throw new DBusError(StandardError.PropertyReadOnly, `The property ${quoted(property.name)} is read-only`);
    return [binding, property, propertyValue(binding.model, property, args.value, call.header.unixFds > 0)];
  } catch (error) {
    discardValue(codecOf('v'), args.value);
    throw error instanceof DBusError ? error : new DBusError(StandardError.InvalidArgs, reasonOf(error));
  }
}

/** Returns a task or a promise only if it has to wait. */
function set({ host, announcer, middleware }: Server, request: Call): unknown {
  const node = objectOf(request);
  const args = request.args as PropertyArguments;
  const [binding, property, value] = checkSet(request);
  const call = Call.ofProperty(request, 'set', binding, property.name, { value });
  const announce = (): Task | undefined => {
    if (node.bindings.includes(binding)) announcer.changed(binding, [property]);
    // The caller's cache must have the new value by the time its Set returns.
    return announcer.announce(node.path);
  };
  const write = (): Task | undefined => {
    const result = binding.set(property, value, call);
    return isThenable(result) ? start(after(host, result, announce)) : announce();
  };
  const guarded = (): unknown => middleware.run(call, write, () => discardValue(codecOf('v'), args.value));
  return binding.turns === undefined ? guarded() : start(inTurn(host, binding.turns, guarded));
}

function* after(host: ServerHost, first: unknown, next: () => unknown): Flow {
  yield* outcomeOf(host, first);
  yield* outcomeOf(host, next());
}

function* inTurn(host: ServerHost, turns: Semaphore, work: () => unknown): Flow {
  try {
    yield* after(host, turns.acquire(), work);
  } finally {
    turns.release();
  }
}

function lastElement(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** The path elements that subtrees list below `path`. */
function* listedBelow(tree: ObjectTree, path: string): Flow<string[]> {
  let elements: string[] = [];
  for (const subtree of tree.subtreesOver(path)) elements = elements.concat(yield* subtree.children(path));
  return elements;
}

function* introspect({ tree }: Server, { path, bindings, children = new Set() }: ObjectNode): Flow<string> {
  // In a subtree, a path with no object exists if its parent lists it.
  if (bindings.length === 0 && tree.get(path) === undefined) {
    const siblings = yield* listedBelow(tree, parentOf(path));
    if (!siblings.includes(lastElement(path))) throw unknownObject(path);
  }
  const served = [...children].map((child) => lastElement(child.path));
  const models = [...STANDARD_INTERFACES.map(modelOf), ...bindings.map(({ model }) => model)];
  return nodeXml(models, [...new Set(served.concat(yield* listedBelow(tree, path)))]);
}

/** Implements Peer, Introspectable and Properties for all paths. */
export function standardBindings(server: Server): Binding[] {
  const introspectable = { introspect: (_: unknown, call: Call) => start(introspect(server, objectOf(call))) };
  const properties = {
    get: (_: unknown, call: Call) => get(server, call),
    getAll: (_: unknown, call: Call) => start(getAll(server, call)),
    set: (_: unknown, call: Call) => set(server, call),
  };
  return [
    new Binding('/', modelOf(Peer), { ping() {}, getMachineId: machineId }),
    new Binding('/', modelOf(Introspectable), introspectable),
    new Binding('/', modelOf(Properties), properties),
  ];
}

/** A broken getter is reported, and hides only its property. */
function* getManagedObjects(server: Server, call: Call): Flow<PropertyMap> {
  const manager = server.tree.get(call.path);
  // The manager may have been removed while middleware waited.
  if (manager === undefined) throw unknownObject(call.path);
  const list = (): Binding[] => objectsBelow(manager).flatMap(({ bindings }) => bindings);
  const objects = new PropertyMap<PropertyMap>();
  for (const [{ path, model }, values] of yield* readCurrent(
    { host: server.host, call, server },
    server.announcer,
    list,
  ))
    objects.set(path, (objects.get(path) ?? new PropertyMap()).set(model.name, values));
  return objects;
}

/** Implements ObjectManager for the objects below its path. */
export function objectManagerHandlers(server: Server): object {
  return { getManagedObjects: (_: unknown, call: Call) => start(getManagedObjects(server, call)) };
}
