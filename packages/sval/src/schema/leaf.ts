import { isBytes } from '../data/classify.js';
import { describeValue } from '../format/describe.js';
import type { IntegerKind, LeafKind } from './node.js';

const ONE_SCALAR_VALUE = /^[^\ud800-\udfff]$/u;

/** The least and greatest value of each integer kind. */
export const INTEGER_RANGES: Readonly<Record<IntegerKind, readonly [number, number] | readonly [bigint, bigint]>> = {
  u8: [0, 0xff],
  u16: [0, 0xffff],
  u32: [0, 0xffff_ffff],
  u64: [0n, 2n ** 64n - 1n],
  u128: [0n, 2n ** 128n - 1n],
  i8: [-0x80, 0x7f],
  i16: [-0x8000, 0x7fff],
  i32: [-0x8000_0000, 0x7fff_ffff],
  i64: [-(2n ** 63n), 2n ** 63n - 1n],
  i128: [-(2n ** 127n), 2n ** 127n - 1n],
};

/** The reason for refusing a value of the wrong type. */
export function expected(what: string, value: unknown): string {
  return `expected ${what}, got ${describeValue(value)}`;
}

/** Whether an integer kind is a `bigint` in JavaScript. */
export function isWide(kind: LeafKind): kind is 'u64' | 'i64' | 'u128' | 'i128' {
  return kind === 'u64' || kind === 'i64' || kind === 'u128' || kind === 'i128';
}

function integerFault(kind: IntegerKind, value: unknown): string | undefined {
  const wide = isWide(kind);
  if (typeof value !== 'number' && !(wide && typeof value === 'bigint')) {
    return expected(`${wide ? 'a bigint' : 'a number'} for ${kind}`, value);
  }
  const [least, greatest] = INTEGER_RANGES[kind];
  const whole = typeof value === 'bigint' || Number.isInteger(value);
  if (!whole || value < least || value > greatest) return `${value} does not fit ${kind}`;
  if (typeof value === 'bigint' || Number.isSafeInteger(value)) return undefined;
  return `${value} is not a safe integer, so it may have lost digits. Pass a bigint for ${kind}.`;
}

/** Why a value is not of a leaf kind, or `undefined` if it is. */
export function leafFault(kind: LeafKind, value: unknown): string | undefined {
  switch (kind) {
    case 'any':
      return undefined;
    case 'unit':
      return value === undefined ? undefined : expected('undefined', value);
    case 'bool':
      return typeof value === 'boolean' ? undefined : expected('a boolean', value);
    case 'text':
      return typeof value === 'string' ? undefined : expected('a string', value);
    case 'char':
      return typeof value === 'string' && ONE_SCALAR_VALUE.test(value) ? undefined : expected('one character', value);
    case 'binary':
      return isBytes(value) ? undefined : expected('a Uint8Array', value);
    case 'f32':
    case 'f64':
      if (typeof value !== 'number') return expected(`a number for ${kind}`, value);
      return kind === 'f32' && Number.isFinite(value) && !Number.isFinite(Math.fround(value))
        ? `${value} does not fit f32`
        : undefined;
    default:
      return integerFault(kind, value);
  }
}
