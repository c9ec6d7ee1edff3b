import type { Schema } from '@x/sval';
import { within, ZvariantError } from '../error.js';
import { converted, isBasic, TypeNode } from '../type/node.js';
import { MAX_GVARIANT_DEPTH, parseType } from '../type/parse.js';
import { annotationOf } from './annotation.js';
import { byteStringType } from './byte-string.js';
import { enumOf, leafOf, needsPortable, openEnumOf } from './leaf.js';
import { admitsUndefined, structOf, type TypeOfPart, vardictOf } from './record.js';
import { withSecrets } from './sensitive.js';
import { withSentinel } from './sentinel.js';
import { unionOf } from './union.js';

/** Stops a `t.lazy` that makes a new schema on every call, and so never meets itself again. */
const MAX_SCHEMA_DEPTH = 4 * MAX_GVARIANT_DEPTH;

/** The type tree of a schema. Throws if neither format can carry it. */
export function typeOfSchema(root: Schema): TypeNode {
  const open = new Set<Schema>();
  const typeOf: TypeOfPart = (schema, key) => {
    try {
      if (open.has(schema) || open.size > MAX_SCHEMA_DEPTH) {
        throw needsPortable('a signature cannot contain itself');
      }
      open.add(schema);
      const type = build(schema, typeOf);
      open.delete(schema);
      return withSecrets(type, schema, open);
    } catch (error) {
      throw within(error, key);
    }
  };
  const type = typeOf(root);
  // A schema is held to the same limits as its signature.
  parseType(type.signature);
  return type;
}

/** Gives what a program's own conversion throws a code, and so a path. */
export function guarded(
  convert: (value: unknown) => unknown,
  code: 'INVALID_VALUE' | 'TYPE_MISMATCH',
): (value: unknown) => unknown {
  return (value: unknown): unknown => {
    try {
      return convert(value);
    } catch (cause) {
      if (cause instanceof ZvariantError) throw cause;
      throw new ZvariantError(code, cause instanceof Error ? cause.message : String(cause), { cause });
    }
  };
}

function build(schema: Schema, typeOf: TypeOfPart): TypeNode {
  const leaf = annotationOf(schema, 'leaf');
  if (leaf) return parseType(leaf.signature);
  const { node } = schema;
  switch (node.kind) {
    case 'lazy':
      return typeOf(node.resolve());
    case 'custom': {
      if (annotationOf(schema, 'byteString')) return byteStringType();
      const portable = annotationOf(schema, 'portable');
      if (portable) return typeOf(portable.carrier());
      const { toWire = guarded(node.encode, 'INVALID_VALUE'), fromWire = guarded(node.decode, 'TYPE_MISMATCH') } =
        annotationOf(schema, 'conversion') ?? {};
      return converted(typeOf(node.inner), toWire, fromWire);
    }
    case 'option': {
      if (admitsUndefined(node.inner)) {
        throw needsPortable('undefined would mean two things in this option');
      }
      const optional = annotationOf(schema, 'optional');
      const element = typeOf(node.inner);
      return optional ? withSentinel(element, optional.none) : new TypeNode({ kind: 'maybe', element });
    }
    case 'seq':
      return new TypeNode({ kind: 'array', element: typeOf(node.element), asBytes: false });
    case 'map': {
      const key = typeOf(node.key);
      if (!isBasic(key)) {
        throw needsPortable(`a map's key must be a basic type, not '${key.signature}'`, 'Use a t.seq of t.tuple');
      }
      return new TypeNode({ kind: 'dict', key, value: typeOf(node.value), asObject: false });
    }
    case 'tuple':
      return new TypeNode({ kind: 'struct', members: node.fields.map((field, i) => typeOf(field.schema, i)) });
    case 'record': {
      const dict = annotationOf(schema, 'dict');
      return dict ? vardictOf(node.fields, dict, typeOf) : structOf(node.fields, typeOf);
    }
    case 'enum':
      if (node.otherwise) return openEnumOf(node.members, typeOf(node.otherwise));
      return enumOf(node.members, annotationOf(schema, 'enum')?.repr ?? 'u');
    case 'union':
      return unionOf(node.cases, typeOf);
    default:
      return leafOf(node.kind);
  }
}
