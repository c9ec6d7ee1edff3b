import { type InferInput, type Schema, t } from '@x/sval';
import { type FromProtobufOptions, fromProtobuf } from '../decode/from-protobuf.js';
import { toProtobuf } from '../encode/to-protobuf.js';
import type { InferProtobuf, UnknownFields } from '../infer.js';
import type { MessageInit, MessageSchema } from '../message/infer.js';
import { parseMessage } from '../message/parse.js';
import { pb } from '../pb.js';
import { requireName } from '../reflect/names.js';

/** An encoded message of any type, with the name of that type. */
export interface Any extends UnknownFields {
  /** A URL whose last segment is the full name of the type. */
  typeUrl: string;
  /** The encoded message. */
  value: Uint8Array;
}
/** The schema of `google.protobuf.Any`. */
export const Any: MessageSchema<Any> = /* @__PURE__ */ pb.message(
  { typeUrl: t.text, value: t.binary },
  { name: 'google.protobuf.Any' },
);

/**
 * Encodes a message into an `Any`. The schema's `name` is the full name of the type, as in generated code.
 *
 * @example
 * ```ts
 * import { Duration, packAny, unpackAny } from '@x/sval-protobuf/well-known';
 *
 * const detail = packAny(Duration, { seconds: 30 });
 * console.log(detail.typeUrl, unpackAny(Duration, detail)?.seconds);
 * ```
 */
export function packAny<S extends Schema>(schema: S, value: InferInput<S> | InferProtobuf<S>): Any {
  return { typeUrl: `type.googleapis.com/${requireName(schema, 'an Any')}`, value: toProtobuf(schema, value) };
}

/** Decodes the message in an `Any`. Returns `undefined` if it holds another type, or if the field is not set. */
export function unpackAny<S extends Schema>(
  schema: S,
  any: MessageInit<Any> | undefined,
  options?: FromProtobufOptions,
): InferProtobuf<S> | undefined {
  const name = requireName(schema, 'an Any');
  if (any === undefined) return undefined;
  const { typeUrl, value } = parseMessage(Any, any);
  if (typeUrl.slice(typeUrl.lastIndexOf('/') + 1) !== name) return undefined;
  return fromProtobuf(schema, value, options);
}
