import type { Schema, Field as SchemaField } from '@x/sval';
import { within } from '../error.js';
import { converted, type Field, TypeNode } from '../type/node.js';
import { parseType } from '../type/parse.js';
import { unknownKey } from '../value/vardict.js';
import { annotationOf } from './annotation.js';
import { unsupported } from './leaf.js';
import { type Properties, propertiesOf } from './properties.js';

/** Finds the type of a part of a schema, and puts `key` on the path of a refusal. */
export type TypeOfPart = (schema: Schema, key?: string | number) => TypeNode;

/** The schema that a chain of `t.lazy` stands for. */
function resolved(schema: Schema): Schema {
  return schema.node.kind === 'lazy' ? resolved(schema.node.resolve()) : schema;
}

/** Whether `undefined` is a value of the schema. */
export function admitsUndefined(schema: Schema): boolean {
  const { kind } = resolved(schema).node;
  return kind === 'option' || kind === 'unit';
}

/** The fields on the wire, with those of flattened records in their place. */
function wireFields(fields: readonly SchemaField[]): SchemaField[] {
  return fields.flatMap((field) => {
    const { flattened, key } = field;
    if (!flattened) return field;
    if (flattened.kind === 'record' && !flattened.optional) return wireFields(flattened.members);
    throw unsupported('D-Bus and GVariant cannot flatten a union or an option. Leave out .flatten().').within(key);
  });
}

/** Moves a record to and from one array of its wire fields. With `refuseUnknown`, other properties are an error. */
function slotsOf(fields: readonly SchemaField[], refuseUnknown: boolean): Properties {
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

/** The type of a record, as a struct of its fields in the order of their declaration. */
export function structOf(fields: readonly SchemaField[], typeOf: TypeOfPart): TypeNode {
  const wire = wireFields(fields);
  const members = wire.map(({ schema, key }) => typeOf(schema, key));
  const { toArray, fromArray } = slotsOf(fields, false);
  return converted(new TypeNode({ kind: 'struct', members, keys: wire.map(({ key }) => key) }), toArray, fromArray);
}

/** The type of a `z.dict`, as an `a{sv}`. */
export function vardictOf(fields: readonly SchemaField[], refuseUnknown: boolean, typeOf: TypeOfPart): TypeNode {
  const wire = wireFields(fields).map(({ key, label, schema: declared }): Field => {
    const schema = resolved(declared);
    const { node } = schema;
    const optional = node.kind === 'option' && !annotationOf(schema, 'optional');
    const type = typeOf(optional ? node.inner : schema, key);
    // The signature of the whole says nothing of this one, so its limits are checked here.
    parseType(type.signature);
    return { key, label, type, optional };
  });
  const { toArray, fromArray } = slotsOf(fields, refuseUnknown);
  return converted(new TypeNode({ kind: 'vardict', fields: wire, refuseUnknown }), toArray, fromArray);
}
