import { Variant, ZvariantError } from '@x/zvariant';
import { codecOf } from '@x/zvariant/wire';
import type { Client } from '../driver/client.js';
import { Properties } from '../fdo/properties.js';
import { modelOf } from '../interface/define.js';
import type { InterfaceModel, MethodModel, PropertyModel } from '../interface/model.js';
import { propertyValue } from '../interface/property-value.js';
import type { Operation, Reject } from '../link/operation.js';
import type { CallOptions, CallTarget } from '../link/pending-calls.js';
import { callEnvelope } from '../message/envelope.js';
import type { Frame } from '../message/frame.js';
import { wrongValue } from '../message/write-message.js';

/** One interface of one remote object. */
export interface Remote {
  readonly client: Client;
  readonly destination: string | undefined;
  readonly path: string;
  readonly model: InterfaceModel;
}

/** A method of `model` on the remote's object, ready to be called. */
export function targetOf<T>(
  { destination, path }: Remote,
  model: InterfaceModel,
  method: MethodModel,
  decode: (reply: Frame) => T,
): CallTarget<T> {
  const envelope = callEnvelope({ destination, path, interface: model.name, member: method.name });
  return {
    envelope,
    input: method.input.body,
    flags: method.flags,
    timeoutMs: method.timeoutMs,
    essential: false,
    decode,
  };
}

/** The name that signals of `destination` must come from. A direct peer is the only one there is. */
export function senderOf(client: Client, destination: string | undefined): string | undefined {
  return client.isBus ? destination : undefined;
}

function callProperties<T>(
  remote: Remote,
  member: string,
  args: object,
  options: CallOptions | undefined,
  decode: (reply: Frame) => T,
): Operation<T> {
  return (resolve, reject) => {
    const model = modelOf(Properties);
    try {
      const target = targetOf(remote, model, model.methods.get(member)!, decode);
      remote.client.link.calls.call(target, { interfaceName: remote.model.name, ...args }, options, resolve, reject);
    } catch (error) {
      reject(error);
    }
  };
}

/** Reads one property. `accept` sees the reply, and makes the result from the variant. */
export function fetchVariant<T>(
  remote: Remote,
  propertyName: string,
  options: CallOptions | undefined,
  accept: (variant: Variant, reply: Frame) => T,
): Operation<T> {
  // A refusal from inside the codec leaves the reply's descriptors untaken.
  const decode = (reply: Frame): T =>
    reply.read({ signature: 'v', read: (reader) => accept(codecOf('v').read(reader) as Variant, reply) }) as T;
  return callProperties(remote, 'Get', { propertyName }, options, decode);
}

/** Reads one property, typed. */
export function getProperty(
  remote: Remote,
  property: PropertyModel,
  options: CallOptions | undefined,
): Operation<unknown> {
  return fetchVariant(remote, property.name, options, (variant) => propertyValue(remote.model, property, variant));
}

/** Reads all properties, and leaves the reply to `decode`. */
export function fetchAll<T>(
  remote: Remote,
  options: CallOptions | undefined,
  decode: (reply: Frame) => T,
): Operation<T> {
  return callProperties(remote, 'GetAll', {}, options, decode);
}

/** Writes one property. */
export function setProperty(
  remote: Remote,
  property: PropertyModel,
  value: unknown,
  options: CallOptions | undefined,
  resolve: () => void,
  reject: Reject,
): void {
  const failed: Reject = (error) => {
    const cause = error instanceof ZvariantError ? error : (error as Error | undefined)?.cause;
    if (!(cause instanceof ZvariantError)) return reject(error);
    // The mistake is in the property's value, not in an argument of Set.
    if (cause !== error) cause.path = cause.path.slice(1);
    reject(wrongValue(property.name, cause));
  };
  try {
    const args = { propertyName: property.name, value: new Variant(property.type, value as never) };
    callProperties(remote, 'Set', args, options, () => undefined)(resolve, failed);
  } catch (error) {
    failed(error);
  }
}
