import { defaultMaxDecodedBytes } from '@x/sval/format';
import { ZvariantError } from '../error.js';
import { describe, isBytes, isMap } from '../value/input.js';

// A struct has no bytes of its own and an empty array has four, but each becomes an object. A legal message of a few
// megabytes could so fill the heap, which ends the process. Decoding therefore adds up what it builds, by the sizes
// in a 64-bit V8, and `skip` adds up the same without building it. Text counts by its length. The contents of a
// `Uint8Array` lie outside the heap, and do not count.

/** An element of an array, with its share of spare room and of a boxed number or a string's header. */
export const ELEMENT_COST = 24;
/** An entry of a dictionary. */
export const ENTRY_COST = 64;
/** A `Variant`, or an object with no entries. */
export const OBJECT_COST = 56;
/** A `Map` or a `Uint8Array`. */
export const MAP_OR_BYTES_COST = 200;

/** An array that is made with its length. */
export function tupleCost(length: number): number {
  return 48 + 8 * length;
}

/** An array that grows. Its first element makes room for 17. */
export function listCost(isEmpty: boolean): number {
  return isEmpty ? 32 : tupleCost(17);
}

/** Fits any heap, so a smaller value need not wait for `node:v8` to load. */
export const SURELY_FITS: number = 8 * 1024 * 1024;

/** No D-Bus data takes more than this for each of its bytes: 32 structs, one inside the other, fit in 8 bytes. */
const MAX_COST_PER_BYTE = 256;

/** What a value takes that was built by a conversion, and not by a reader that counts. */
export function costOfValue(value: unknown): number {
  if (typeof value !== 'object' || value === null) return ELEMENT_COST + (typeof value === 'string' ? value.length : 0);
  if (isBytes(value)) return MAP_OR_BYTES_COST;
  const parts: unknown[] = Array.isArray(value) ? value : (isMap(value) ? [...value] : Object.entries(value)).flat();
  return parts.reduce((sum: number, part) => sum + costOfValue(part), isMap(value) ? MAP_OR_BYTES_COST : OBJECT_COST);
}

/** Checks the option `maxDecodedBytes`. */
export function checkMemoryLimit(limit: number | undefined): number | undefined {
  if (limit === undefined || (limit >= 0 && Math.floor(limit) === limit)) return limit;
  throw new ZvariantError('INVALID_ARGUMENT', `maxDecodedBytes is a non-negative integer, not ${describe(limit)}`);
}

/** The limit in force: the given one, or a share of the heap. */
export function memoryLimit(maxDecodedBytes: number | undefined): number {
  return maxDecodedBytes ?? defaultMaxDecodedBytes();
}

/**
 * The limit to compare `Reader.decodedBytes` with after `size` bytes of D-Bus data: `maxDecodedBytes`, or its default
 * in `fromBytes`. It is `Infinity` where no data of that size can reach the limit, so that none need be walked.
 */
export function memoryLimitFor(size: number, maxDecodedBytes?: number): number {
  const worst = size * MAX_COST_PER_BYTE;
  if (worst <= (maxDecodedBytes ?? SURELY_FITS)) return Number.POSITIVE_INFINITY;
  const limit = memoryLimit(maxDecodedBytes);
  return worst <= limit ? Number.POSITIVE_INFINITY : limit;
}
