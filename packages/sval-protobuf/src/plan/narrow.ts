import type { ScalarKind } from './plan.js';

/** The range of each integer kind that is narrower than the scalar type that carries it. */
export const NARROW_RANGES: Partial<Record<ScalarKind, readonly [number, number]>> = {
  u8: [0, 0xff],
  u16: [0, 0xffff],
  i8: [-0x80, 0x7f],
  i16: [-0x8000, 0x7fff],
};

/** Whether the wire layer alone checks and converts all values of a kind. */
export function isNative(leaf: ScalarKind): boolean {
  return NARROW_RANGES[leaf] === undefined && leaf !== 'char' && leaf !== 'u128' && leaf !== 'i128';
}
