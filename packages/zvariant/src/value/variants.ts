import { ZvariantError } from '../error.js';
import type { TypeNode } from '../type/node.js';
import { parseType } from '../type/parse.js';
import { resolveType, type WireType } from '../type/resolve.js';
import { describe, VARIANT_TYPE } from './input.js';

/** Makes the `Variant` for a decoded value. The code that `Variant` itself calls is handed this. */
export type WrapVariant = (type: TypeNode, value: unknown) => unknown;

/** The type of what the input of `v` holds: a `Variant`'s own, or that of a bare string or boolean. */
export function contentType(input: unknown): TypeNode {
  if (typeof input === 'object' && input !== null) {
    const type = (input as { [VARIANT_TYPE]?: WireType })[VARIANT_TYPE];
    if (type !== undefined) return resolveType(type);
  }
  if (typeof input === 'string') return parseType('s');
  if (typeof input === 'boolean') return parseType('b');
  throw new ZvariantError('INVALID_VALUE', explainBare(input));
}

/** The value in an input of `v` that `contentType` has accepted. */
export function contentOf(input: unknown): unknown {
  return typeof input === 'object' ? (input as { value: unknown }).value : input;
}

function explainBare(input: unknown): string {
  const wrap = (what: string, example: string): string =>
    `${what} has no single D-Bus type. Wrap it, as in new Variant(${example}).`;
  if (typeof input === 'number') {
    const code = (input & 0xff) === input ? 'y' : (input | 0) === input ? 'i' : 'd';
    return wrap('a number', `'${code}', ${input}`);
  }
  if (typeof input === 'bigint') return wrap('a bigint', `'${input < 2n ** 63n ? 'x' : 't'}', ${input}n`);
  if (typeof input !== 'object' || input === null) return `expected a Variant, got ${describe(input)}`;
  return wrap(describe(input), `'${Array.isArray(input) ? 'as' : ArrayBuffer.isView(input) ? 'ay' : 'a{sv}'}', value`);
}
