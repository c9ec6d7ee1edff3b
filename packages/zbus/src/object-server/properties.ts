import { Variant } from '@x/zvariant';
import { codecOf, Reader, Writer } from '@x/zvariant/wire';
import { DBusError } from '../errors/dbus-error.js';
import { reasonOf } from '../errors/invalid-argument.js';
import { ZbusError } from '../errors/zbus-error.js';
import { type Flow, start } from '../flow/task.js';
import type { PropertyModel } from '../interface/model.js';
import { sendableFds } from '../link/sendable-fds.js';
import type { BodyCodec } from '../message/body.js';
import { discardValue } from '../message/discard-value.js';
import type { Binding } from './binding.js';
import { Call, outcomeOf, type ServerHost } from './call.js';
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

/** Runs the flows side by side, and returns their results by key. A result of `undefined` is left out. */
export function* collect<T>(flows: readonly (readonly [string, Flow<T | undefined>])[]): Flow<Map<string, T>> {
  const tasks = flows.map(([, flow]) => start(flow));
  const results = new PropertyMap<T>();
  for (let index = 0; index < tasks.length; index++) {
    const result = yield* tasks[index]!;
    if (result !== undefined) results.set(flows[index]![0], result);
  }
  return results;
}

/** Reads one property. A failure that is no `DBusError` is wrapped with the property's name. */
export function* readProperty(
  { host, asker, snapshot }: Reading,
  binding: Binding,
  property: PropertyModel,
): Flow<Variant> {
  try {
    const call = asker && Call.ofProperty(asker.call, 'get', binding, property.name, {});
    const get = (): unknown => binding.get(property, call);
    const value = yield* outcomeOf(host, call === undefined ? get() : asker!.middleware.run(call, get));
    const variant = new Variant(property.type, value as never);
    return snapshot && typeof value === 'object' ? copyOf(variant) : variant;
  } catch (cause) {
    if (cause instanceof DBusError) throw cause;
    const reason = `the property ${binding.model.name}.${property.name} could not be read: ${reasonOf(cause)}`;
    throw new ZbusError('HANDLER_FAILED', reason, { cause });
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
export function readAll(
  reading: Reading,
  binding: Binding,
  properties: Iterable<PropertyModel> = binding.model.properties.values(),
): Flow<Map<string, Variant>> {
  const readable = [...properties].filter(({ access }) => access !== 'write');
  return collect(readable.map((property) => [property.name, readOrLeaveOut(reading, binding, property)]));
}

function* readOrLeaveOut(reading: Reading, binding: Binding, property: PropertyModel): Flow<Variant | undefined> {
  try {
    return yield* readProperty(reading, binding, property);
  } catch (error) {
    if (error instanceof DBusError) return undefined;
    if (reading.strict) throw error;
    reading.host.link.report(error);
    return undefined;
  }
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
