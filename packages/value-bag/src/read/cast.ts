import type { Scalar } from './scalar.js';

/** The types that a bag can be cast to, and what each is in JavaScript. */
export interface CastTypes {
  /** A boolean. */
  bool: boolean;
  /** Text. */
  text: string;
  /** Text of one Unicode scalar value. */
  char: string;
  /** Bytes. */
  binary: Uint8Array;
  /** An unsigned 8-bit integer. */
  u8: number;
  /** An unsigned 16-bit integer. */
  u16: number;
  /** An unsigned 32-bit integer. */
  u32: number;
  /** An unsigned 64-bit integer. */
  u64: bigint;
  /** An unsigned 128-bit integer. */
  u128: bigint;
  /** A signed 8-bit integer. */
  i8: number;
  /** A signed 16-bit integer. */
  i16: number;
  /** A signed 32-bit integer. */
  i32: number;
  /** A signed 64-bit integer. */
  i64: bigint;
  /** A signed 128-bit integer. */
  i128: bigint;
  /** A 32-bit float. */
  f32: number;
  /** A 64-bit float. */
  f64: number;
}

type Cast<T> = (scalar: Scalar | undefined) => T | undefined;

const ONE_SCALAR_VALUE = /^\P{Cs}$/u;

/** The integer that a scalar is. A number past 2^53 is not taken for one: its last digits may be rounding. */
export function integerOf(scalar: Scalar | undefined): bigint | undefined {
  if (typeof scalar === 'bigint') return scalar;
  return Number.isSafeInteger(scalar) ? BigInt(scalar as number) : undefined;
}

function wide(wrap: typeof BigInt.asIntN, bits: number): Cast<bigint> {
  return (scalar) => {
    const integer = integerOf(scalar);
    return integer !== undefined && wrap(bits, integer) === integer ? integer : undefined;
  };
}

function narrow(wrap: typeof BigInt.asIntN, bits: number): Cast<number> {
  const cast = wide(wrap, bits);
  return (scalar) => {
    const integer = cast(scalar);
    return integer === undefined ? undefined : Number(integer);
  };
}

function f64(scalar: Scalar | undefined): number | undefined {
  if (typeof scalar !== 'bigint') return typeof scalar === 'number' ? scalar : undefined;
  const float = Number(scalar);
  return Number.isFinite(float) && BigInt(float) === scalar ? float : undefined;
}

function f32(scalar: Scalar | undefined): number | undefined {
  const float = f64(scalar);
  return float !== undefined && Object.is(Math.fround(float), float) ? float : undefined;
}

/** The lossless cast to each type. */
export const CASTS: { readonly [K in keyof CastTypes]: Cast<CastTypes[K]> } = {
  bool: (scalar) => (typeof scalar === 'boolean' ? scalar : undefined),
  text: (scalar) => (typeof scalar === 'string' ? scalar : undefined),
  char: (scalar) => (typeof scalar === 'string' && ONE_SCALAR_VALUE.test(scalar) ? scalar : undefined),
  binary: (scalar) => (ArrayBuffer.isView(scalar) ? new Uint8Array(scalar) : undefined),
  u8: narrow(BigInt.asUintN, 8),
  u16: narrow(BigInt.asUintN, 16),
  u32: narrow(BigInt.asUintN, 32),
  u64: wide(BigInt.asUintN, 64),
  u128: wide(BigInt.asUintN, 128),
  i8: narrow(BigInt.asIntN, 8),
  i16: narrow(BigInt.asIntN, 16),
  i32: narrow(BigInt.asIntN, 32),
  i64: wide(BigInt.asIntN, 64),
  i128: wide(BigInt.asIntN, 128),
  f32,
  f64,
};
