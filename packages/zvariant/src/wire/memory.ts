import { type Reader, refuse } from './reader.js';

// A struct has no bytes of its own and an empty array has four, but each becomes an object. A legal message of a few
// megabytes could so fill the heap, which ends the process. Decoding therefore adds up what it builds, by the sizes
// in a 64-bit V8.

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
const SURELY_FITS = 8 * 1024 * 1024;

interface Host {
  readonly versions?: { readonly bun?: string };
  getBuiltinModule?(id: 'node:v8'): { getHeapStatistics(): { heap_size_limit: number } };
}

let defaultLimit: number | undefined;

function findDefaultLimit(): number {
  const host = (globalThis as { process?: Host }).process;
  // Bun has the function, but no such limit.
  if (host?.getBuiltinModule === undefined || host.versions?.bun) return 2 ** 30;
  return Math.floor(host.getBuiltinModule('node:v8').getHeapStatistics().heap_size_limit / 4);
}

function checkMemory(reader: Reader): void {
  if (reader.maxDecodedBytes === undefined) defaultLimit ??= findDefaultLimit();
  const limit = reader.maxDecodedBytes ?? defaultLimit!;
  if (reader.decodedBytes <= limit) return;
  const reason = `the decoded value would take more than ${limit} bytes of memory, which is maxDecodedBytes`;
  throw refuse(reader, reason, reader.offset, 'LIMIT');
}

/** Counts memory that is about to be taken, and refuses to pass the reader's limit. */
export function charge(reader: Reader, cost: number): void {
  reader.decodedBytes += cost;
  if (reader.decodedBytes > (reader.maxDecodedBytes ?? SURELY_FITS)) checkMemory(reader);
}
