import { ProtobufError } from '../protobuf-error.js';

/** How a field's value is laid out: the low three bits of its tag. */
export const WireType = {
  /** A varint: integers, booleans and enums. */
  VARINT: 0,
  /** Eight little-endian bytes: `fixed64`, `sfixed64` and `double`. */
  I64: 1,
  /** A length and that many bytes: strings, bytes, messages and packed fields. */
  LEN: 2,
  /** The start of a proto2 group. */
  START_GROUP: 3,
  /** The end of a proto2 group. */
  END_GROUP: 4,
  /** Four little-endian bytes: `fixed32`, `sfixed32` and `float`. */
  I32: 5,
} as const;

/** One of the six wire types. */
export type WireType = (typeof WireType)[keyof typeof WireType];

export const MAX_FIELD_NUMBER = 536_870_911;

/**
 * The tag that precedes a field's value, as a number to write with `WireWriter.uint32` or to compare with
 * `WireReader.tag`. `tag >>> 3` is the field number again, and `tag & 7` the wire type.
 *
 * @throws ProtobufError if a `.proto` file could not declare the field number.
 */
export function makeTag(fieldNumber: number, wireType: WireType): number {
  if (!Number.isInteger(fieldNumber) || fieldNumber < 1 || fieldNumber > MAX_FIELD_NUMBER) {
    const reason = `field number ${String(fieldNumber)} is not a whole number from 1 to ${MAX_FIELD_NUMBER}`;
    throw new ProtobufError('INVALID_FIELD_NUMBER', reason);
  }
  if (fieldNumber >= 19_000 && fieldNumber <= 19_999) {
    const reason = `field number ${fieldNumber} is reserved: protobuf keeps 19000 to 19999 for itself`;
    throw new ProtobufError('INVALID_FIELD_NUMBER', reason);
  }
  if ((wireType & 7) !== wireType || wireType > 5) {
    throw new ProtobufError('INVALID_ARGUMENT', `${String(wireType)} is not a wire type`);
  }
  return ((fieldNumber << 3) | wireType) >>> 0;
}
