import type { Variant } from '@x/zvariant';
import { codecOf, createVariant, Writer } from '@x/zvariant/wire';
import { DBusError } from '../errors/dbus-error.js';
import { handlerFailed } from '../errors/handler-failed.js';
import { awaited, type Flow, isThenable, start, Task } from '../flow/task.js';
import type { PropertyModel } from '../interface/model.js';
import { sendableFds } from '../link/sendable-fds.js';
import { type BodyCodec, readerOf } from '../message/body.js';
import { discardValue } from '../message/discard-value.js';
import type { Binding } from './binding.js';
import { Call, promiseOf, type ServerHost } from './call.js';
import type { MiddlewareChain } from './middleware.js';

/** What properties are being read for. A call has `call` and its `server`; a signal has neither. */
export interface Reading {
  readonly host: ServerHost;
  readonly call?: Call;
  readonly server?: {
    readonly middleware: MiddlewareChain;
    readonly announcer: { beforeReply(binding: Binding, property: PropertyModel): void };
  };
  /** Whether a broken getter fails the whole reading. Otherwise it is reported, and its property is left out. */
  readonly strict?: boolean;
  /** Copies each value, so that the program may go on changing it. */
  readonly snapshot?: boolean;
}

/** The `args` of every read. */
const NO_ARGUMENTS = Object.freeze({});

/** Values that were read from served properties, or further such maps by interface name or path. */
export class PropertyMap<T = unknown> extends Map<string, T> {}

/** The properties of each of several interfaces. */
export type ValuesByBinding = Map<Binding, Map<string, Variant>>;

/** Reads one property, and gives a task only if it has to wait. This is no flow, as most getters answer at once. */
export function readProperty(reading: Reading, binding: Binding, property: PropertyModel): Variant | Task<Variant> {
  const { host, call, server } = reading;
  try {
    const read = call && Call.ofProperty(call, 'get', binding, property.name, NO_ARGUMENTS);
    const value =
      server === undefined || server.middleware.isEmpty
        ? binding.get(property, read)
        : server.middleware.run(read!, () => binding.get(property, read));
    if (isThenable(value)) return start(readLater(reading, binding, property, promiseOf(host, value)));
    return variantOf(reading, binding, property, value);
  } catch (cause) {
    throw readFailure(binding, property, cause);
  }
}

function* readLater(
  reading: Reading,
  binding: Binding,
  property: PropertyModel,
  value: Promise<unknown>,
): Flow<Variant> {
  try {
    return variantOf(reading, binding, property, yield* awaited(value));
  } catch (cause) {
    throw readFailure(binding, property, cause);
  }
}

function variantOf({ snapshot, server }: Reading, binding: Binding, property: PropertyModel, value: unknown): Variant {
  server?.announcer.beforeReply(binding, property);
  const variant = createVariant(property.type, value);
  return snapshot && typeof value === 'object' ? copyOf(variant) : variant;
}

function readFailure({ model }: Binding, { name }: PropertyModel, cause: unknown): unknown {
  return isDBusError(cause) ? cause : handlerFailed(`the property ${model.name}.${name} could not be read`, cause);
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
  return codecOf('v').read(readerOf(codecOf('v'), variant)) as Variant;
}

/**
 * Reads the readable properties of several interfaces side by side, or those that `pick` gives. One that is refused with
 * a `DBusError` is left out, as the specification says. `earlier` values are kept where they are not read again.
 */
export function* readAll(
  reading: Reading,
  bindings: readonly Binding[],
  pick?: (binding: Binding) => Iterable<PropertyModel> | undefined,
  earlier?: ValuesByBinding,
): Flow<ValuesByBinding> {
  const all = new Map<Binding, Map<string, Variant | Task<Variant>>>();
  let waits = false;
  for (const binding of bindings) {
    const values = earlier?.get(binding) ?? new PropertyMap<Variant | Task<Variant>>();
    all.set(binding, values);
    for (const property of pick?.(binding) ?? binding.model.properties.values()) {
      if (property.access === 'write') continue;
      if (earlier !== undefined) dropValue(values, property.name);
      try {
        const value = readProperty(reading, binding, property);
        // A task keeps its property's place in the order.
        values.set(property.name, value);
        waits ||= value instanceof Task;
      } catch (error) {
        leaveOut(reading, error);
      }
    }
  }
  for (const values of waits ? all.values() : []) {
    for (const [name, value] of values) {
      try {
        if (value instanceof Task) values.set(name, yield* value);
      } catch (error) {
        values.delete(name);
        leaveOut(reading, error);
      }
    }
  }
  return all as ValuesByBinding;
}

/** Takes a value out of a message, and closes the descriptors that it owns. */
export function dropValue(values: Map<string, unknown>, name: string): void {
  discardValue(codecOf('v'), values.get(name));
  values.delete(name);
}

function leaveOut({ host, strict }: Reading, error: unknown): void {
  if (error instanceof DBusError) return;
  if (strict) throw error;
  host.link.report(error);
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
      dropValue(values, key);
      dropped = true;
      link.report(handlerFailed(`${what} left out the property ${key}`, cause));
    }
  }
  return dropped;
}
