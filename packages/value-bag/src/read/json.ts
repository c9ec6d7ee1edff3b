import type { ValueBuffer } from '@x/sval';
import { wellFormed } from '../snapshot/mark.js';
import type { Primitive } from './scalar.js';

/** What `JSON.parse` can return. */
export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

/** A primitive as JSON data: an integer is a number if it is safe, and a string of digits otherwise. */
export function primitiveJson(value: Primitive): Json {
  if (typeof value === 'string') return wellFormed(value);
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  return typeof value === 'number' && !Number.isFinite(value) ? null : value;
}

/** A snapshot as data that `JSON.stringify` writes without loss or error. */
export function jsonOf(snapshot: ValueBuffer): Json {
  return snapshot.toJSON() as Json;
}
