import { classify } from '../../data/classify.js';

// Three characters can stand for an array or a whole record of defaults, and running out of heap ends the process. So
// readers add up what they build, by the sizes in a 64-bit V8. Text counts by its length. The contents of a
// `Uint8Array` lie outside the heap, and do not count.

/** Fits any heap, so a smaller value need not wait for `node:v8` to load. */
export const SURELY_FITS: number = 8 * 1024 * 1024;
/** An element of an array or a field of a record, with its share of spare room. */
export const SLOT_COST = 12;
/** A float, a `bigint`, or the header of a string. */
export const BOX_COST = 24;
/** An object or an array, with room for its first few children. */
export const OBJECT_COST = 56;
/** The room for 17 elements that an array takes when it starts to grow. */
export const GROWTH_COST = 128;
/** An entry of a `Map`, or a property whose name no schema declares. */
export const ENTRY_COST = 64;
/** A `Map`, a `Uint8Array` or another hash table. */
export const TABLE_COST = 200;

/** The cost of the value that a schema gives a missing key, of which the text shows nothing. */
export function defaultCost(value: unknown, depth = 4): number {
  if (typeof value !== 'object' || value === null) return SLOT_COST;
  if (ArrayBuffer.isView(value) || classify(value) === 'map') return SLOT_COST + TABLE_COST;
  const children = depth === 0 ? [] : Object.values(value);
  return children.reduce((sum: number, child) => sum + defaultCost(child, depth - 1), OBJECT_COST);
}
