import { Variant } from '@x/zvariant';
import { codecOf, Writer } from '@x/zvariant/wire';
import { DBusError } from '../errors/dbus-error.js';
import { reasonOf } from '../errors/invalid-argument.js';
import { ZbusError } from '../errors/zbus-error.js';
import { awaited, type Flow, start } from '../flow/task.js';
import type { PropertyModel } from '../interface/model.js';
import { sendableFds } from '../link/sendable-fds.js';
import type { BodyCodec } from '../message/body.js';
import { discardValue } from '../message/discard-value.js';
import type { Binding, Call, ServerHost } from './binding.js';

/** Takes the error of a broken getter. Unless it throws, the property is left out. */
type OnBroken = (error: unknown) => void;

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
export function* readProperty(binding: Binding, property: PropertyModel, call: Call | undefined): Flow<Variant> {
  try {
    const value = yield* awaited(binding.get(property, call && { ...call, served: binding.served }));
    return new Variant(property.type, value as never);
  } catch (cause) {
    if (cause instanceof DBusError) throw cause;
    const reason = `the property ${binding.model.name}.${property.name} could not be read: ${reasonOf(cause)}`;
    throw new ZbusError('HANDLER_FAILED', reason, { cause });
  }
}

/** Reads the readable properties. One whose getter throws a `DBusError` is left out, as the specification says. */
export function readAll(
  binding: Binding,
  call: Call | undefined,
  onBroken: OnBroken,
  properties: Iterable<PropertyModel> = binding.model.properties.values(),
): Flow<Map<string, Variant>> {
  const readable = [...properties].filter(({ access }) => access !== 'write');
  return collect(readable.map((property) => [property.name, readOrLeaveOut(binding, property, call, onBroken)]));
}

function* readOrLeaveOut(
  binding: Binding,
  property: PropertyModel,
  call: Call | undefined,
  onBroken: OnBroken,
): Flow<Variant | undefined> {
  try {
    return yield* readProperty(binding, property, call);
  } catch (error) {
    if (!(error instanceof DBusError)) onBroken(error);
    return undefined;
  }
}

/** Reads the properties of several interfaces, by interface name. */
export function readInterfaces(
  bindings: readonly Binding[],
  call: Call | undefined,
  onBroken: OnBroken,
): Flow<Map<string, Map<string, Variant>>> {
  return collect(bindings.map((binding) => [binding.model.name, readAll(binding, call, onBroken)]));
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
  const { limits } = link;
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
      if (writer.offset > limits.maxSentBytes)
        throw new ZbusError('LIMIT', `${writer.offset} bytes are past maxMessageBytes (${limits.maxSentBytes})`);
      if (writer.fds.length > 0 && peer) sendableFds(writer.fds, limits.maxSentFds, peer);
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
