import type { Schema, Field as SchemaField } from '@x/sval';
import { within, type ZvariantError } from '../error.js';
import { converted, type Field, TypeNode } from '../type/node.js';
import { parseType } from '../type/parse.js';
import { UNKNOWN, unknownKey } from '../value/vardict.js';
import { type Annotation, annotationOf } from './annotation.js';
import { needsPortable, unsupported } from './leaf.js';
import { type Properties, propertiesOf } from './properties.js';

/** Finds the type of a part of a schema, and puts `key` on the path of a refusal. */
export type TypeOfPart = (schema: Schema, key?: string | number) => TypeNode;

/** The schema that a chain of `t.lazy` stands for. */
export function resolved(schema: Schema): Schema {
  return schema.node.kind === 'lazy' ? resolved(schema.node.resolve()) : schema;
}

/** Whether `undefined` is a value of the schema. */
export function admitsUndefined(schema: Schema): boolean {
  const found = resolved(schema);
  const source = annotationOf(found, 'portable')?.source;
  return source ? admitsUndefined(source) : found.node.kind === 'option' || found.node.kind === 'unit';
}

/** The fields on the wire, with those of flattened records in their place. */
function wireFields(fields: readonly SchemaField[]): SchemaField[] {
  return ownFields(fields).flatMap((field) => {
    const { flattened, key } = field;
    if (!flattened) return field;
    if (flattened.kind === 'record' && !flattened.optional) return wireFields(flattened.members);
    throw needsPortable('D-Bus and GVariant cannot flatten a union or an option').within(key);
  });
}

/** Moves a record to and from one array of its wire fields. With `refuseUnknown`, other properties are an error. */
function slotsOf(declared: readonly SchemaField[], refuseUnknown: boolean): Properties {
  const fields = ownFields(declared);
  const own = propertiesOf(fields.map(({ key, schema }) => ({ key, mayBeAbsent: admitsUndefined(schema) })));
  const keys = fields.map(({ key }) => key);
  const toArray = (record: unknown): unknown[] => {
    const values = own.toArray(record);
    for (const key of Object.keys(record as object))
      if (!keys.includes(key)) throw unknownKey(key, keys, 'INVALID_VALUE');
    return values;
  };
  const checked = refuseUnknown ? { toArray, fromArray: own.fromArray } : own;
  if (!fields.some((field) => field.flattened)) return checked;

  const nested = fields.map(({ flattened }) => flattened && slotsOf(flattened.members, refuseUnknown));
  const widths = fields.map((field) => wireFields([field]).length);
  return {
    toArray: (record) =>
      checked.toArray(record).flatMap((value, i) => {
        try {
          return nested[i]?.toArray(value) ?? [value];
        } catch (error) {
          throw within(error, keys[i]);
        }
      }),
    fromArray(values) {
      const rest = [...(values as unknown[])];
      return own.fromArray(
        nested.map((inner, i) => (inner ? inner.fromArray(rest.splice(0, widths[i])) : rest.shift())),
      );
    },
  };
}

/** Leaves out the `$unknown` of another format, such as the bytes that a protobuf message keeps. */
function ownFields(fields: readonly SchemaField[]): SchemaField[] {
  const isForeign = ({ key, schema }: SchemaField): boolean =>
    key === UNKNOWN && schema.node.kind === 'option' && schema.node.skipNone === true && !annotationOf(schema, 'kept');
  return fields.filter((field) => !isForeign(field));
}

function cannotKeep(): ZvariantError {
  return unsupported("a dictionary with unknownKeys: 'keep' can be flattened only into one of its own kind");
}

/** The type of a record, as a struct of its fields in the order of their declaration. */
export function structOf(fields: readonly SchemaField[], typeOf: TypeOfPart): TypeNode {
  const wire = wireFields(fields);
  if (wire.some(({ schema }) => annotationOf(schema, 'kept'))) throw cannotKeep();
  const members = wire.map(({ schema, key }) => typeOf(schema, key));
  const { toArray, fromArray } = slotsOf(fields, false);
  return converted(new TypeNode({ kind: 'struct', members, keys: wire.map(({ key }) => key) }), toArray, fromArray);
}

function fieldOf(
  { key, label, schema: declared }: SchemaField,
  position: number,
  entry: TypeNode,
  typeOf: TypeOfPart,
): Field {
  const schema = resolved(declared);
  const { node } = schema;
  const optional = node.kind === 'option' && !annotationOf(schema, 'optional') && !annotationOf(schema, 'leaf');
  const type = typeOf(optional ? node.inner : schema, key);
  // The signature of the whole says nothing of this one, so its limits are checked here.
  parseType(type.signature);
  const wrapped = type.signature !== entry.signature;
  if (wrapped && entry.signature !== 'v') {
    throw unsupported(`a section is an a{sv}, not '${type.signature}'. Use z.dict.`).within(key);
  }
  return { key, label, type, optional, position, wrapped };
}

/** The type of a `z.dict` or a `z.sections`. */
export function vardictOf(
  declared: readonly SchemaField[],
  { refuseUnknown, sections }: Extract<Annotation, { kind: 'dict' }>,
  typeOf: TypeOfPart,
): TypeNode {
  let entry = parseType(sections ? 'a{sv}' : 'v');
  const fields: Field[] = [];
  let keptAt: number | undefined;
  for (const [position, field] of wireFields(declared).entries()) {
    const kept = annotationOf(field.schema, 'kept');
    if (kept === undefined) fields.push(fieldOf(field, position, entry, typeOf));
    else if (kept.entry !== entry.signature) throw cannotKeep();
    else {
      keptAt = position;
      if (kept.carrier) entry = typeOf(kept.carrier);
    }
  }
  // Entries to keep go in `$unknown`, so any other property of the input is a mistake.
  const { toArray, fromArray } = slotsOf(declared, refuseUnknown || keptAt !== undefined);
  return converted(new TypeNode({ kind: 'vardict', entry, fields, refuseUnknown, keptAt }), toArray, fromArray);
}
