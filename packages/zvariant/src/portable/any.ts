import { within, ZvariantError } from '../error.js';
import { Fd } from '../fd.js';
import { asVariant } from '../schema/from-signature.js';
import { parseType } from '../type/parse.js';
import { setOwn } from '../value/dictionary.js';
import { expected, isBytes, isMap } from '../value/input.js';
import { normalize } from '../variant/normalize.js';
import { holdsSecret, Variant, wrapVariant } from '../variant/variant.js';
import { MAP_OR_BYTES_COST, memoryLimit, OBJECT_COST, SURELY_FITS } from '../wire/memory.js';
import { mismatch } from './carriers.js';

// Data of no declared type travels as the booleans, strings, arrays and objects that every format has. A value that a
// format lacks becomes an object with one key that names its kind, such as `{ $date: 0 }`.

/** What the escapes need to know of a format. */
export interface DataFormat {
  /** Whether it reads back a number, a `bigint`, `null` or bytes as it wrote them. */
  readonly carries: (value: number | bigint | null | Uint8Array) => boolean;
  /** Marks the content of a variant that holds a secret, where people may get to see the format. */
  readonly hide?: (content: unknown) => unknown;
}

const MAX_DEPTH = 512;
/** Making a `bigint` takes more than linear time. `fromJson` has the same limit. */
export const MAX_DIGITS = 4096;

/** The error for a descriptor in a format that has none. */
export function noDescriptors(): never {
  throw new ZvariantError('UNSUPPORTED_TYPE', 'a descriptor travels only over D-Bus, as a z.fd or in a z.variant');
}

function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** Copies an array or an object, with each child converted. */
export function mapped(container: object, convert: (child: unknown) => unknown): object {
  const at = (child: unknown, key: string | number): unknown => {
    try {
      return convert(child);
    } catch (error) {
      throw within(error, key);
    }
  };
  if (Array.isArray(container)) return Array.from(container, at);
  const copy = {};
  for (const [key, child] of Object.entries(container)) setOwn(copy, key, at(child, key));
  return copy;
}

/** The kind that an object names, if it has the shape of an escape. */
function kindOf(object: object): string | undefined {
  const keys = Object.keys(object);
  return keys.length === 1 && Object.hasOwn(KINDS, keys[0]!) ? keys[0] : undefined;
}

/** Inside a variant the signature tells the types, so `isTyped` spares integers, bytes and variants their escapes. */
function escapeAt(value: unknown, format: DataFormat, isTyped: boolean, depth: number): unknown {
  const { carries, hide } = format;
  if (typeof value === 'string' || typeof value === 'boolean') return value;
  if (value === undefined) return { $undefined: true };
  if (value === null) return carries(value) ? value : { $null: true };
  if (typeof value === 'number') return carries(value) ? value : { $float: Object.is(value, -0) ? '-0' : `${value}` };
  if (typeof value === 'bigint') {
    if (isTyped && Number.isSafeInteger(Number(value))) return Number(value);
    if (`${value}`.length > MAX_DIGITS) throw new ZvariantError('LIMIT', `a bigint has more than ${MAX_DIGITS} digits`);
    return carries(value) ? value : { $bigint: `${value}` };
  }
  if (isBytes(value)) return carries(value) ? value : isTyped ? [...value] : { $bytes: [...value] };
  if (depth > MAX_DEPTH) {
    throw new ZvariantError('LIMIT', `the data nests deeper than ${MAX_DEPTH}, or contains itself`);
  }
  const child = (each: unknown): unknown => escapeAt(each, format, isTyped, depth + 1);
  if (Array.isArray(value)) return mapped(value, child);
  if (isPlainObject(value)) return kindOf(value) ? { $object: mapped(value, child) } : mapped(value, child);
  if (value instanceof Variant) {
    const { signature } = value;
    // The variants inside one that has been checked are checked too.
    const escaped = escapeAt(isTyped ? value.value : value.as(signature), format, true, depth + 1);
    const content = hide && !isTyped && holdsSecret(value) ? hide(escaped) : escaped;
    return isTyped ? { signature, value: content } : { $variant: { signature, value: content } };
  }
  if (value instanceof Fd) noDescriptors();
  if (isMap(value)) return { $map: child([...value]) };
  if (value instanceof Set) return { $set: child([...value]) };
  if (value instanceof Date) return { $date: child(value.getTime()) };
  throw expected(
    'data that can be read back: primitives, arrays, plain objects, bytes, Map, Set, Date or Variant',
    value,
  );
}

/** The value of `t.any` in the kinds of data that a format has. */
export function escapeData(value: unknown, format: DataFormat): unknown {
  return escapeAt(value, format, false, 0);
}

/** An input of `z.variant` as `{ signature, value }`, in the kinds of data that a format has. */
export function escapeVariant(input: unknown, format: DataFormat): object {
  return (escapeData(asVariant(input), format) as { $variant: object }).$variant;
}

/** The most memory that data takes as the value of a signature, where `[]` can be bytes and `true` a variant. */
function costAsVariant(data: unknown): number {
  if (typeof data !== 'object' || data === null) return typeof data === 'number' ? 0 : OBJECT_COST;
  const parts: unknown[] = isBytes(data) ? [] : Array.isArray(data) ? data : Object.values(data);
  return parts.reduce((sum: number, part) => sum + costAsVariant(part), MAP_OR_BYTES_COST);
}

/** The inverse of `escapeVariant`. */
export function unescapeVariant(data: unknown): Variant {
  if (!isPlainObject(data) || data.value === undefined) throw mismatch('{ signature, value }', data);
  // The reader weighs the variant only once it is built, and does not tell its own limit.
  const cost = costAsVariant(data);
  if (cost > SURELY_FITS && cost > memoryLimit(undefined)) {
    const reason = `a variant would take more than ${memoryLimit(undefined)} bytes of memory, the default of maxDecodedBytes`;
    throw new ZvariantError('LIMIT', reason);
  }
  return normalize(mapped(data, unescapeData), parseType('v'), wrapVariant) as Variant;
}

const isText = (pattern: RegExp, value: unknown): value is string =>
  typeof value === 'string' && value.length <= MAX_DIGITS && pattern.test(value);
const isListOf = (value: unknown, test: (element: unknown) => boolean): value is never[] =>
  Array.isArray(value) && value.every(test);
const isPair = (value: unknown): boolean => Array.isArray(value) && value.length === 2;

/** Reads the content of each kind of escape, and gives `false` for content that the kind does not have. */
const KINDS: Readonly<Record<string, (content: unknown) => unknown>> = {
  $undefined: (content) => content === true && undefined,
  $null: (content) => content === true && null,
  $float: (text) => isText(/^(NaN|-?(Infinity|\d+))$/, text) && Number(text),
  $bigint: (text) => isText(/^-?\d+$/, text) && BigInt(text),
  $bytes: (list) => isListOf(list, (n) => typeof n === 'number' && (n & 0xff) === n) && Uint8Array.from(list),
  $object: (object) => isPlainObject(object) && mapped(object, unescapeData),
  $variant: unescapeVariant,
  $map: (pairs) => isListOf(pairs, isPair) && new Map(unescapeData(pairs) as never[]),
  $set: (list) => Array.isArray(list) && new Set(unescapeData(list) as unknown[]),
  $date(content) {
    const time = unescapeData(content);
    return typeof time === 'number' && new Date(time);
  },
};

/** The inverse of `escapeData`. */
export function unescapeData(data: unknown): unknown {
  if (Array.isArray(data)) return mapped(data, unescapeData);
  if (!isPlainObject(data)) return data;
  const kind = kindOf(data);
  if (kind === undefined) return mapped(data, unescapeData);
  const value = KINDS[kind]!(data[kind]);
  if (value === false) throw mismatch(`the content of a ${kind}`, data[kind]);
  return value;
}
