import { ZvariantError } from '../error.js';
import { Fd } from '../fd.js';
import { entriesOf, setOwn } from '../value/dictionary.js';
import { isMap, VARIANT_TYPE } from '../value/input.js';

/** Deeper than any decoded value, so only data that contains itself gets there. */
const MAX_DEPTH = 512;

function objectOf(dict: unknown, convert: (value: unknown) => unknown): object {
  const object = {};
  for (const [key, value] of entriesOf(dict)) setOwn(object, String(key), convert(value));
  return object;
}

/** Copies arrays, maps and plain objects, with each variant in them replaced by its value. */
export function unwrapDeeply(data: unknown, depth = 0): unknown {
  if (typeof data !== 'object' || data === null) return data;
  if (VARIANT_TYPE in data) return (data as unknown as { unwrap(): unknown }).unwrap();
  if (depth > MAX_DEPTH)
    throw new ZvariantError('LIMIT', `the data nests deeper than ${MAX_DEPTH}, or contains itself`);
  const unwrap = (value: unknown): unknown => unwrapDeeply(value, depth + 1);
  if (Array.isArray(data)) return data.map(unwrap);
  if (isMap(data)) return new Map(Array.from(data, ([key, value]) => [key, unwrap(value)]));
  const prototype: unknown = Object.getPrototypeOf(data);
  return prototype === null || Object.getPrototypeOf(prototype) === null ? objectOf(data, unwrap) : data;
}

/** Turns an unwrapped value into one that `JSON.stringify` writes without losing data. */
export function toJsonData(data: unknown): unknown {
  if (typeof data === 'bigint') return Number.isSafeInteger(Number(data)) ? Number(data) : String(data);
  if (typeof data !== 'object' || data === null) return data ?? null;
  if (data instanceof Fd) return data.toJSON();
  if (Array.isArray(data) || data instanceof Uint8Array) return Array.from(data, toJsonData);
  return objectOf(data, toJsonData);
}
