import { isSchema, type Schema, SvalError, t } from '@x/sval';
import { describeValue } from '@x/sval/format';

function require64Bits(integer: Schema<bigint, never>, caller: string): void {
  if (isSchema(integer) && /^[iu]64$/.test(integer.node.kind)) return;
  throw new SvalError('INVALID_SCHEMA', `${caller} takes a 64-bit integer, such as t.i64 or pb.fixed64`);
}

function fromDecimal(value: unknown): bigint {
  // A number or a bigint loses nothing, and the integer's own schema checks it and all else.
  if (typeof value !== 'string') return value as bigint;
  if (/^(0|-?[1-9]\d{0,19})$/.test(value)) return BigInt(value);
  throw new TypeError(`expected a 64-bit integer in decimal digits, got ${describeValue(value)}`);
}

function toExactNumber(value: bigint): number {
  if (Number.isSafeInteger(Number(value))) return Number(value);
  throw new RangeError(`a number cannot hold ${value} exactly. Declare the field as a bigint or a string`);
}

/**
 * A 64-bit integer whose value is a string of decimal digits. Every format writes it as it writes `integer`.
 *
 * @example
 * ```ts
 * import { t } from '@x/sval';
 * import { fromProtobuf, int64AsString, pb, toProtobuf } from '@x/sval-protobuf';
 *
 * const Order = pb.message({ id: int64AsString(t.u64) });
 * console.log(fromProtobuf(Order, toProtobuf(Order, { id: '18446744073709551615' })).id);
 * ```
 */
export function int64AsString(integer: Schema<bigint, bigint | number>): Schema<string> {
  require64Bits(integer, 'int64AsString');
  return t.custom(integer, { encode: fromDecimal as (value: string) => bigint, decode: (value) => `${value}` });
}

/**
 * A 64-bit integer whose value is a `number`. One beyond `Number.MAX_SAFE_INTEGER`, of either sign, is refused in both
 * directions and never rounded. Every format writes it as it writes `integer`.
 */
export function int64AsNumber(integer: Schema<bigint, bigint | number>): Schema<number> {
  require64Bits(integer, 'int64AsNumber');
  return t.custom(integer, {
    encode: (value: number) => (typeof value === 'bigint' ? toExactNumber(value) : value),
    decode: toExactNumber,
  });
}
