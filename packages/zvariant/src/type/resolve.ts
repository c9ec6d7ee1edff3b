import { isSchema, type Schema } from '@x/sval';
import { ZvariantError } from '../error.js';
import { typeOfSchema } from '../schema/to-type.js';
import { describe } from '../value/input.js';
import type { TypeNode } from './node.js';
import { parseType } from './parse.js';

/** One complete type: a signature such as `'a{sv}'`, or a schema. */
export type WireType = string | Schema;

const schemaTypes = new WeakMap<Schema, TypeNode>();

/** The tree of a signature or schema. */
export function resolveType(type: WireType): TypeNode {
  return typeof type === 'string' ? parseType(type) : (schemaTypes.get(type) ?? resolveSchema(type));
}

function resolveSchema(schema: unknown): TypeNode {
  if (!isSchema(schema)) {
    throw new ZvariantError('INVALID_SIGNATURE', `expected a signature or a schema, got ${describe(schema)}`);
  }
  const type = typeOfSchema(schema);
  schemaTypes.set(schema, type);
  return type;
}

/** The signature of a schema. A signature is checked to be one complete type of either format, and returned. */
export function signatureOf(type: WireType): string {
  return resolveType(type).signature;
}
