import { ProtobufError } from '@x/anybuf';
import { WireWriter } from '@x/anybuf/wire';
import { isSchema, type Schema } from '@x/sval';
import { describeValue } from '@x/sval/format';
import { type FromProtobufOptions, fromProtobuf } from '../decode/from-protobuf.js';
import { checkRecord } from '../encode/check.js';
import { located, under } from '../error-path.js';
import type { UnknownFields } from '../infer.js';
import type { MessageInit } from '../message/infer.js';
import { requireName } from '../reflect/names.js';
import { indexOf, type Registry } from '../reflect/registry.js';
import type { Extension, ExtensionValue } from './define-extension.js';
import { holderOf, keyOf, type SplitUnknown, splitUnknown, writeExtension } from './holder.js';

function split(message: unknown, find: (number: number) => Extension | undefined): SplitUnknown {
  try {
    checkRecord(message);
  } catch (error) {
    throw located(error);
  }
  try {
    return splitUnknown((message as UnknownFields).$unknown, find);
  } catch (error) {
    throw located(under(error, ['$unknown']));
  }
}

function only(extension: Extension): (number: number) => Extension | undefined {
  if (isSchema(extension?.field)) return (number) => (number === extension.number ? extension : undefined);
  const reason = `expected an extension from defineExtension or a descriptor set, got ${describeValue(extension)}`;
  throw new ProtobufError('INVALID_ARGUMENT', reason);
}

function decode(extension: Extension, bytes: Uint8Array, options?: FromProtobufOptions): Record<string, unknown> {
  return fromProtobuf(holderOf(extension), bytes, options) as Record<string, unknown>;
}

/**
 * Decodes an extension from the `$unknown` of a message. One that is not set gives its default if it declares one.
 *
 * @throws ProtobufError if the bytes of the extension are faulty.
 */
export function getExtension<M, Output, Input>(
  message: NoInfer<M | MessageInit<M>>,
  extension: Extension<M, Output, Input>,
  options?: FromProtobufOptions,
): ExtensionValue<Output> {
  const untyped = extension as Extension;
  const bytes = split(message, only(untyped)).extensions[0]?.[1] ?? new Uint8Array(0);
  return decode(untyped, bytes, options)[keyOf(untyped)] as ExtensionValue<Output>;
}

/**
 * Decodes every extension that is set in a message and that the registry has, and gives them by their full names.
 *
 * @throws ProtobufError if the bytes of one of them are faulty.
 */
export function getExtensions<M>(
  schema: Schema<M, never>,
  message: NoInfer<M | MessageInit<M>>,
  registry: Registry,
  options?: FromProtobufOptions,
): Map<string, unknown> {
  const name = requireName(schema as Schema, 'an extension');
  const index = indexOf(registry);
  const values = new Map<string, unknown>();
  for (const [extension, bytes] of split(message, (number) => index.extension(name, number)).extensions) {
    const holder = decode(extension, bytes, options);
    if (Object.hasOwn(holder, keyOf(extension))) values.set(extension.name, holder[keyOf(extension)]);
  }
  return values;
}

/**
 * Replaces an extension in the `$unknown` of a message, or removes it if `value` is `undefined`. It changes `message`,
 * and leaves the other unknown fields as they are.
 *
 * @throws ProtobufError if the value does not match the extension. The message is then unchanged.
 */
export function setExtension<M, Output, Input>(
  message: NoInfer<M | MessageInit<M>>,
  extension: Extension<M, Output, Input>,
  value: NoInfer<Input | ExtensionValue<Output>> | undefined,
): void {
  const untyped = extension as Extension;
  const writer = new WireWriter().raw(split(message, only(untyped)).rest);
  writeExtension(writer, untyped, { [keyOf(untyped)]: value });
  if (writer.length > 0) (message as UnknownFields).$unknown = writer.toBytes();
  else delete (message as UnknownFields).$unknown;
}
