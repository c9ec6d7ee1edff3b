import { type Field, type Schema, type SchemaNode, t } from '@x/sval';
import { defaultOf, noteOf } from '../annotations.js';
import { scalarZero } from '../decode/defaults.js';
import { once } from '../once.js';
import { IMPLICIT, protobufTags } from '../tags.js';
import { respelled } from './enum.js';
import { invalidSchema } from './invalid.js';

// To every other format a `pb.message` is a record of ordinary schemas that take and give the same values: a message
// field is an option, an enum is open, a union may have no case, and a field that is left out is its zero.

/** `adapted`, in the place of `declared`. */
function inPlaceOf(declared: Schema, adapted: Schema): Schema {
  const { index, label, flatten, tags, annotations } = declared.modifiers;
  let schema = tags.reduce((tagged, tag) => tagged.tag(tag), adapted);
  for (const [name, annotation] of Object.entries(annotations)) schema = schema.annotate(name, annotation);
  if (index !== undefined) schema = schema.index(index);
  if (label !== undefined) schema = schema.label(label);
  return flatten ? schema.flatten() : schema;
}

function shapeOf(fields: readonly Field[], adapt: (schema: Schema) => Schema): Record<string, Schema> {
  return Object.fromEntries(fields.map(({ key, label, schema }) => [key, adapt(schema).label(label)]));
}

/** An open enum of the labels of another, and the way between the two if its keys differ. Many fields may share it. */
const openEnumOf = /* @__PURE__ */ once(({ name, members }: Extract<SchemaNode, { kind: 'enum' }>) => {
  const open = t.enum(Object.fromEntries(members.map(({ label, value }) => [label, value])), {
    name,
    otherwise: t.i32,
  });
  if (members.every(({ key, label }) => key === label)) return { open };
  const labels = members.map(({ key, label }) => [key, label] as const);
  return { open, toLabels: new Map(labels), toKeys: new Map(labels.map(([key, label]) => [label, key])) };
});

/** Opens the enums and unions of a schema, down to the next record, tuple or custom schema. */
function opened(schema: Schema): Schema {
  const { node } = schema;
  switch (node.kind) {
    case 'lazy':
      return inPlaceOf(
        schema,
        t.lazy(() => opened(node.resolve())),
      );
    case 'option':
      return inPlaceOf(schema, t.option(opened(node.inner), { skipNone: node.skipNone }));
    case 'seq':
      return inPlaceOf(schema, t.seq(opened(node.element)));
    case 'map':
      return inPlaceOf(schema, t.map(opened(node.key), opened(node.value)));
    case 'union':
      return inPlaceOf(schema, t.union(shapeOf(node.cases, opened), { name: node.name }).annotate('sval.open', true));
    case 'enum': {
      if (node.otherwise !== undefined || noteOf(schema, 'closed')) return schema;
      const { open, toLabels, toKeys } = openEnumOf(node);
      return toLabels ? respelled(inPlaceOf(schema, open), toLabels, toKeys) : inPlaceOf(schema, open);
    }
    default:
      return schema;
  }
}

/** A lazy schema inside a custom one cannot be resolved yet. It is there for recursion, so it counts as a message. */
function isCarriedAsMessage({ node }: Schema): boolean {
  if (node.kind === 'custom') return isCarriedAsMessage(node.inner);
  return ['record', 'tuple', 'union', 'unit', 'lazy'].includes(node.kind);
}

function zeroOf({ node }: Schema): unknown {
  if (node.kind === 'custom') return node.decode(zeroOf(node.inner));
  if (node.kind === 'enum') return node.members.find(({ value }) => value === 0)?.key ?? 0;
  if (node.kind === 'seq' || node.kind === 'map') return node.kind === 'seq' ? [] : new Map();
  return scalarZero(node.kind);
}

const refusesZero = /* @__PURE__ */ once((schema: Schema): boolean => {
  try {
    zeroOf(schema);
    return false;
  } catch {
    return true;
  }
});

function adaptField(schema: Schema): Schema {
  const { node, modifiers } = schema;
  if (modifiers.flatten && node.kind === 'record') {
    const withDefault = node.fields.find((field) => defaultOf(field.schema));
    if (withDefault === undefined)
      return t.option(inPlaceOf(schema, t.record(adaptFields(node.fields), { name: node.name })));
    throw invalidSchema('pb.default cannot be in a flattened record', withDefault.key);
  }
  if (noteOf(schema, 'required')) return opened(schema);
  if (noteOf(schema, 'default')) return t.option(opened(schema));
  if (node.kind === 'lazy')
    return inPlaceOf(
      schema,
      t.lazy(() => adaptField(node.resolve())),
    );
  if (['option', 'union', 'unit', 'any'].includes(node.kind)) return opened(schema);
  if (isCarriedAsMessage(schema)) return t.option(schema);
  const orZero = t.custom(opened(schema), {
    encode: (value: unknown) => (value === undefined ? zeroOf(schema) : value),
    decode: (value) => value,
  });
  // With these tags a copy of the stream, such as a bag holds, still leaves out zeros and packs its sequences.
  const encoding =
    node.kind === 'seq'
      ? isPackedByDefault(schema, node.element) && protobufTags.packed
      : node.kind !== 'map' && IMPLICIT;
  const field = (encoding ? orZero.tag(encoding) : orZero).annotate('sval.optional', true);
  return node.kind === 'custom' ? field.annotate('sval.hasNoDefault', () => refusesZero(schema)) : field;
}

function isPackedByDefault(sequence: Schema, { node }: Schema): boolean {
  if (node.kind === 'custom') return isPackedByDefault(sequence, node.inner);
  return /^(bool|enum|[iuf](8|16|32|64))$/.test(node.kind) && !noteOf(sequence, 'expanded');
}

/** The fields of the record that stands for a `pb.message` in other formats. */
export function adaptFields(fields: readonly Field[]): Record<string, Schema> {
  return shapeOf(fields, adaptField);
}
