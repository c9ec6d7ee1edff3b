import { Variant } from '@x/zvariant';
import { codecOf, Reader, Writer } from '@x/zvariant/wire';
import { DBusError } from '../errors/dbus-error.js';
import { reasonOf } from '../errors/invalid-argument.js';
import { ZbusError } from '../errors/zbus-error.js';
import { type Flow, isThenable, start, Task } from '../flow/task.js';
import type { PropertyModel } from '../interface/model.js';
import { sendableFds } from '../link/sendable-fds.js';
import type { BodyCodec } from '../message/body.js';
import { discardValue } from '../message/discard-value.js';
import type { Binding } from './binding.js';
import { Call, promiseOf, type ServerHost } from './call.js';
import type { MiddlewareChain } from './middleware.js';

/** What properties are being read for. */
export interface Reading {
  readonly host: ServerHost;
  /** The call that asks, and the middleware that each of its reads passes. A signal has neither. */
  readonly asker?: { readonly call: Call; readonly middleware: MiddlewareChain };
  /** Whether a broken getter fails the whole reading. Otherwise it is reported, and its property is left out. */
  readonly strict?: boolean;
  /** Copies each value, so that the program may go on changing it. */
  readonly snapshot?: boolean;
}

/** Values that were read from served properties, or further such maps by interface name or path. */
export class PropertyMap<T = unknown> extends Map<string, T> {}

/** Runs the flows side by side, and returns their results by key. */
export function* collect<T>(flows: readonly (readonly [string, Flow<T>])[]): Flow<Map<string, T>> {
  const tasks = flows.map(([, flow]) => start(flow));
  const results = new PropertyMap<T>();
  for (const [index, task] of tasks.entries())
    results.set(flows[index]![0], task.settled ? task.result() : yield* task);
  return results;
}

/** Starts to read one property. This is no flow, as most getters answer at once and a tree has thousands of them. */
export function readProperty(
  { host, asker, snapshot }: Reading,
  binding: Binding,
  property: PropertyModel,
): Task<Variant> {
  const task = new Task<Variant>();
  const succeed = (value: unknown): void => {
    const variant = new Variant(property.type, value as never);
    task.resolve(snapshot && typeof value === 'object' ? copyOf(variant) : variant);
  };
  const fail = (cause: unknown): void => {
    const reason = `the property ${binding.model.name}.${property.name} could not be read: ${reasonOf(cause)}`;
    task.reject(isDBusError(cause) ? cause : new ZbusError('HANDLER_FAILED', reason, { cause }));
  };
  try {
    const call = asker && Call.ofProperty(asker.call, 'get', binding, property.name, {});
    const get = (): unknown => binding.get(property, call);
    const value = call === undefined ? get() : asker!.middleware.run(call, get);
    if (isThenable(value)) promiseOf(host, value).then(succeed).catch(fail);
    else succeed(value);
  } catch (error) {
    fail(error);
  }
  return task;
}

/** Even `instanceof` throws for some things that can be thrown, such as a revoked proxy. */
function isDBusError(thrown: unknown): boolean {
  try {
    return thrown instanceof DBusError;
  } catch {
    return false;
  }
}

/** Encoding and decoding is the one way to copy a value that knows every schema. */
function copyOf(variant: Variant): Variant {
  const [codec, writer, reader] = [codecOf('v'), new Writer(), new Reader()];
  codec.write(writer, variant);
  reader.reset(writer.bytes, writer.view, 0, 0, writer.offset, true, writer.fds);
  return codec.read(reader) as Variant;
}

/** Reads the readable properties. One that is refused with a `DBusError` is left out, as the specification says. */
export function* readAll(
  reading: Reading,
  binding: Binding,
  properties: Iterable<PropertyModel> = binding.model.properties.values(),
): Flow<Map<string, Variant>> {
  const reads: { readonly name: string; readonly task: Task<Variant> }[] = [];
  for (const property of properties)
    if (property.access !== 'write')
      reads.push({ name: property.name, task: readProperty(reading, binding, property) });
  const values = new PropertyMap<Variant>();
  for (const { name, task } of reads) {
    try {
      values.set(name, task.settled ? task.result() : yield* task);
    } catch (error) {
      if (error instanceof DBusError) continue;
      if (reading.strict) throw error;
      reading.host.link.report(error);
    }
  }
  return values;
}

/** Reads the properties of several interfaces, by interface name. */
export function readInterfaces(
  reading: Reading,
  bindings: readonly Binding[],
): Flow<Map<string, Map<string, Variant>>> {
  return collect(bindings.map((binding) => [binding.model.name, readAll(reading, binding)]));
}

/**
 * Removes and reports each value that `body` cannot carry, so that one bad property does not cost the others, and says
 * whether there was any. It is called once sending has failed, so good values are encoded only once. `wrap` puts a part
 * of `values` into the body, and `what` names the message.
 */
export function dropUnsendable(
  host: ServerHost,
  what: string,
  body: BodyCodec,
  values: PropertyMap,
  wrap = (part: Map<string, unknown>): unknown => part,
): boolean {
  const { link, peer } = host;
  let dropped = false;
  for (const [key, value] of values) {
    const alone = (content: unknown): unknown => wrap(new Map([[key, content]]));
    if (value instanceof PropertyMap) {
      if (dropUnsendable(host, what, body, value, alone)) dropped = true;
      continue;
    }
    try {
      const writer = new Writer();
      body.write(writer, alone(value));
      if (writer.fds.length > 0 && peer) sendableFds(writer.fds, link.limits.maxSentFds, peer);
    } catch (cause) {
      values.delete(key);
      dropped = true;
      discardValue(codecOf('v'), value);
      link.report(
        new ZbusError('HANDLER_FAILED', `${what} left out the property ${key}: ${reasonOf(cause)}`, { cause }),
      );
    }
  }
  return dropped;
}
