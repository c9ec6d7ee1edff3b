import { describeValue, hasBrand } from '@x/sval/format';
import { quote, ZvariantError } from '../error.js';

/** The key under which a `Variant`, of any copy of this package, gives the signature or schema of its value. */
export const VARIANT_TYPE: unique symbol = Symbol.for('@x/zvariant.Variant');

/** Names a wrong value in a message, in the words of this package's types. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return `the string ${quote(value)}`;
  if (Array.isArray(value)) return `an array of ${value.length}`;
  if (hasBrand(value, VARIANT_TYPE)) return 'a Variant';
  return describeValue(value).replace(/^an instance of (?=([AEIO])?)/, (_, vowel) => (vowel ? 'an ' : 'a '));
}

// Unlike `instanceof`, this also knows the built-ins of another realm.
function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

/** The error for a value of the wrong JavaScript type. */
export function expected(what: string, value: unknown): ZvariantError {
  return new ZvariantError('INVALID_VALUE', `expected ${what}, got ${describe(value)}`);
}

/** Whether `value` is a `Uint8Array` or a `Buffer`. */
export function isBytes(value: unknown): value is Uint8Array {
  return value instanceof Uint8Array || (ArrayBuffer.isView(value) && tagOf(value) === 'Uint8Array');
}

/** Whether `value` is a `Map`. */
export function isMap(value: unknown): value is ReadonlyMap<unknown, unknown> {
  return value instanceof Map || tagOf(value) === 'Map';
}

/** Whether `value` keeps its data in properties, unlike an array, a `Map`, a `Date` or a promise. */
export function isRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  if (typeof value !== 'object' || value === null) return false;
  return value.constructor === Object || (tagOf(value) === 'Object' && !(VARIANT_TYPE in value));
}

/** Checks the input of an array type. */
export function asList(value: unknown): ArrayLike<unknown> {
  if (Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value)) return value as ArrayLike<unknown>;
  throw expected('an array', value);
}

/** Checks the input of a struct type. */
export function asTuple(value: unknown, length: number): readonly unknown[] {
  if (Array.isArray(value) && value.length === length) return value;
  throw expected(`an array of ${length}`, value);
}

/** Checks the input of a string type. */
export function asString(value: unknown): string {
  if (typeof value === 'string') return value;
  throw expected('a string', value);
}

/** Checks the input of the boolean type. */
export function asBoolean(value: unknown): boolean {
  if (typeof value === 'boolean') return value;
  throw expected('a boolean', value);
}
