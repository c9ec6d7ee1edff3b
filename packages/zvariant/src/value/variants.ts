import { ZvariantError } from '../error.js';
import type { TypeNode } from '../type/node.js';
import { parseType } from '../type/parse.js';
import { resolveType, type WireType } from '../type/resolve.js';
import { describe, VARIANT_TYPE } from './input.js';

/** Makes the `Variant` for a decoded value. The code that `Variant` itself calls is handed this. */
export type WrapVariant = (type: TypeNode, value: unknown) => unknown;

/**
 * The key under which a `Variant` of a schema shows its value as the signature has it. The schema does not survive
 * `structuredClone`, and without it an object or a name could be taken for other data.
 */
export const BY_SIGNATURE = 'bySignature';

/** Whether an object is what `structuredClone` leaves of a `Variant`. */
function isClone(input: object): input is { readonly signature: string } {
  const keys = Object.keys(input).filter((key) => key !== BY_SIGNATURE);
  return (
    keys.length === 2 && keys.includes('value') && typeof (input as { signature?: unknown }).signature === 'string'
  );
}

/** The type of what the input of `v` holds: that of a `Variant` or its clone, or that of a bare string or boolean. */
export function contentType(input: unknown): TypeNode {
  if (typeof input === 'object' && input !== null) {
    const type = (input as { [VARIANT_TYPE]?: WireType })[VARIANT_TYPE];
    if (type !== undefined) return resolveType(type);
    if (isClone(input)) return parseType(input.signature);
  }
  if (typeof input === 'string') return parseType('s');
  if (typeof input === 'boolean') return parseType('b');
  throw new ZvariantError('INVALID_VALUE', explainBare(input));
}

/** The value in an input of `v` that `contentType` has accepted. */
export function contentOf(input: unknown): unknown {
  if (typeof input !== 'object') return input;
  const variant = input as { value: unknown; [BY_SIGNATURE]?: unknown };
  return VARIANT_TYPE in variant || !(BY_SIGNATURE in variant) ? variant.value : variant[BY_SIGNATURE];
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
