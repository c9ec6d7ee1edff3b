import { type Variant, ZvariantError } from '@x/zvariant';
import { codecOf, coerce, createVariant, type Reader } from '@x/zvariant/wire';
import type { Client } from '../driver/client.js';
import { reasonOf } from '../errors/invalid-argument.js';
import { strayValue } from '../errors/stray-value.js';
import { ZbusError } from '../errors/zbus-error.js';
import { Properties } from '../fdo/properties.js';
import type { Flow, Task } from '../flow/task.js';
import { modelOf } from '../interface/define.js';
import type { InterfaceModel, MethodModel, PropertyModel } from '../interface/model.js';
import type { CallOptions, CallTarget } from '../link/pending-calls.js';
import { readConverted, reportingMisfits, unpacking } from '../message/convert-received.js';
import { callEnvelope } from '../message/envelope.js';
import type { Frame } from '../message/frame.js';
import { wrongValue } from '../message/write-message.js';

/** One interface of one remote object. */
export interface RemoteAddress {
  readonly client: Client;
  readonly destination: string | undefined;
  readonly path: string;
  readonly interfaceName: string;
}

/** One interface of one remote object, with its definition. */
export interface Remote extends RemoteAddress {
  readonly model: InterfaceModel;
}

/** A method of `model` on the remote's object, ready to be called. */
export function targetOf<T>(
  { destination, path }: RemoteAddress,
  model: InterfaceModel,
  method: MethodModel,
  decode: (reply: Frame) => T,
): CallTarget<T> {
  const envelope = callEnvelope({ destination, path, interface: model.name, member: method.name });
  const { input, flags, timeoutMs } = method;
  return { envelope, input: input.body, flags, timeoutMs, essential: false, decode };
}

/** The name that signals of `destination` must come from. A direct peer is the only one there is. */
export function senderOf(client: Client, destination: string | undefined): string | undefined {
  return client.isBus ? destination : undefined;
}

/** Calls a method of `org.freedesktop.DBus.Properties` about the remote's interface. */
export function callProperties<T>(
  remote: RemoteAddress,
  member: 'Get' | 'GetAll' | 'Set',
  args: { readonly propertyName?: string; readonly value?: Variant },
  options: CallOptions | undefined,
  decode: (reply: Frame) => T,
): Task<T> {
  const model = modelOf(Properties);
  const { client, interfaceName } = remote;
  const target = targetOf(remote, model, model.methods.get(member)!, decode);
  target.envelope.subject = args.propertyName === undefined ? interfaceName : `${interfaceName}.${args.propertyName}`;
  return client.link.calls.request(target, { interfaceName, ...args }, options);
}

/**
 * The value of a received property in its declared type. Throws `SIGNATURE_MISMATCH` if that would lose something, but
 * only reports an optional field of a dictionary that it leaves out. `reader` hears of the value's descriptors.
 */
export function receivedValue(
  { model, client }: Pick<Remote, 'model' | 'client'>,
  property: PropertyModel,
  variant: Variant,
  report = (error: unknown): void => client.link.report(error),
  reader?: Reader,
): unknown {
  if (variant.signature === property.type && !reader?.fds.length) return variant.value;
  const what = `the value of ${model.name}.${property.name}`;
  try {
    return reportingMisfits(what, report, (onMisfit) => coerce(variant, property.type, onMisfit, reader));
  } catch (cause) {
    const reason =
      variant.signature === property.signature
        ? `does not fit its declared type: ${reasonOf(cause)}`
        : `has the signature '${variant.signature}', but '${property.signature}' is expected`;
    throw strayValue(what, `${what} ${reason}`, { cause });
  }
}

/** An error for each declared property that a service has sent only in another case, as portals do with `version`. */
export function caseMismatches(model: InterfaceModel, received: readonly string[]): ZbusError[] {
  const unknown = new Map(
    received.filter((name) => !model.properties.has(name)).map((name) => [name.toLowerCase(), name]),
  );
  if (unknown.size === 0) return [];
  return [...model.properties.values()].flatMap(({ key, name }) => {
    const actual = unknown.get(name.toLowerCase());
    if (actual === undefined || received.includes(name)) return [];
    const mend = `Give it its wire name: ${key}: { name: '${actual}', ... }`;
    return new ZbusError(
      'INVALID_DEFINITION',
      `${model.name} has a property '${actual}', but '${name}' is declared. ${mend}`,
    );
  });
}

/** Reads the reply of Get. A value that is refused leaves its descriptors untaken. */
export function readProperty(reply: Frame, remote: Remote, property: PropertyModel): unknown {
  const unpack = (variant: Variant, reader: Reader) => receivedValue(remote, property, variant, undefined, reader);
  return readConverted(reply, unpacking(codecOf('v'), unpack));
}

/** Asks the service for one property. */
export function* getProperty(remote: Remote, property: PropertyModel, options: CallOptions | undefined): Flow<unknown> {
  const read = (reply: Frame): unknown => readProperty(reply, remote, property);
  return yield* callProperties(remote, 'Get', { propertyName: property.name }, options, read);
}

/** Asks the service for the declared properties, by their keys. One with a wrong type is left out and reported. */
export function* getAllProperties(remote: Remote, options: CallOptions | undefined): Flow<object> {
  const { model, client } = remote;
  function unpack(variants: Record<string, Variant>, reader: Reader): object {
    for (const error of caseMismatches(model, Object.keys(variants))) client.link.report(error);
    const values: Record<string, unknown> = {};
    for (const [name, variant] of Object.entries(variants)) {
      const property = model.properties.get(name);
      try {
        if (property !== undefined) values[property.key] = receivedValue(remote, property, variant, undefined, reader);
      } catch (error) {
        client.link.report(error);
      }
    }
    return values;
  }
  const read = (reply: Frame) => readConverted(reply, unpacking(codecOf('a{sv}'), unpack)) as object;
  return yield* callProperties(remote, 'GetAll', {}, options, read);
}

/** Writes one property. */
export function* setProperty(
  remote: Remote,
  property: PropertyModel,
  value: unknown,
  options: CallOptions | undefined,
): Flow {
  try {
    const args = { propertyName: property.name, value: createVariant(property.type, value) };
    yield* callProperties(remote, 'Set', args, options, () => undefined);
  } catch (error) {
    const cause = error instanceof ZvariantError ? error : (error as Error | undefined)?.cause;
    if (!(cause instanceof ZvariantError)) throw error;
    // The mistake is in the property's value, not in an argument of Set.
    if (cause !== error) cause.path = cause.path.slice(1);
    throw wrongValue(property.name, cause);
  }
}
