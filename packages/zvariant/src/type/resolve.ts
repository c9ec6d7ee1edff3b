import type { TypeNode } from './node.js';
import { parseType } from './parse.js';

/** One complete type: a signature such as `'a{sv}'`, or a schema. */
export type WireType = string;

/** The tree of a signature or schema. */
export function resolveType(type: WireType): TypeNode {
  return parseType(type);
}

/** The signature of a schema. A signature is checked to be one complete type, and returned. */
export function signatureOf(type: WireType): string {
  return resolveType(type).signature;
}
