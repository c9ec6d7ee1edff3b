import fc from 'fast-check';
import { quote } from './protoc.js';

/** Integers of a width, half of them beside a power of two, where varints change their length. */
export function integers(width, isSigned) {
  const wrap = (value) => (isSigned ? BigInt.asIntN(width, value) : BigInt.asUintN(width, value));
  const edge = fc
    .tuple(fc.integer({ min: 0, max: width }), fc.constantFrom(-1n, 0n, 1n), fc.constantFrom(-1n, 1n))
    .map(([power, step, sign]) => sign * (1n << BigInt(power)) + step);
  return fc.oneof(edge, fc.bigInt(0n, (1n << BigInt(width)) - 1n)).map((value) => {
    return width > 32 ? wrap(value) : Number(wrap(value));
  });
}

/** Values of each scalar type. */
export const SCALARS = {
  bool: fc.boolean(),
  uint32: integers(32, false),
  int32: integers(32, true),
  sint32: integers(32, true),
  uint64: integers(64, false),
  int64: integers(64, true),
  sint64: integers(64, true),
  fixed32: integers(32, false),
  sfixed32: integers(32, true),
  fixed64: integers(64, false),
  sfixed64: integers(64, true),
  float: fc.float(),
  double: fc.double(),
  string: fc.oneof(fc.string(), fc.string({ unit: 'binary' }), fc.string({ unit: 'binary', size: 'medium' })),
  bytes: fc.oneof(fc.uint8Array(), fc.uint8Array({ minLength: 120, maxLength: 135 })),
};

/** A scalar in protobuf's text format. */
export function literal(value) {
  if (typeof value === 'string') return quote(Buffer.from(value));
  if (value instanceof Uint8Array) return quote(value);
  return Object.is(value, -0) ? '-0.0' : String(value);
}
