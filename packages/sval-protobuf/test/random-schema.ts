import { t } from '@x/sval';
import { pb } from '@x/sval-protobuf';
import fc from 'fast-check';
import { integers, literal, SCALARS } from '../../anybuf/test/scalars.js';

// A model of a type: its schema, its values, and the same in protoc's terms, after the table in docs/protobuf.md.
//   single(file)             the name of its type where exactly one value stands
//   text(value)              that value in text format
//   declare, occurrences     only for a type that as a field is not exactly one value
// `file.isTerse` asks for plain proto3, where defaults are left out, and for the other choice of packing.

const scalar = (schema, name, values = SCALARS[name], convert = (value) => value) => ({
  schema,
  values,
  isPackable: name !== 'string' && name !== 'bytes',
  single: () => name,
  text: (value) => literal(convert(value)),
});
const littleEndian = (value) => Buffer.from(BigInt.asUintN(128, value).toString(16).padStart(32, '0'), 'hex').reverse();

const LEAVES = [
  scalar(t.bool, 'bool'),
  scalar(t.u8, 'uint32', integers(8, false)),
  scalar(t.u16, 'uint32', integers(16, false)),
  scalar(t.i8, 'int32', integers(8, true)),
  scalar(t.i16, 'int32', integers(16, true)),
  scalar(t.u32, 'uint32'),
  scalar(t.i32, 'int32'),
  scalar(t.u64, 'uint64'),
  scalar(t.i64, 'int64'),
  scalar(t.u128, 'bytes', integers(128, false), littleEndian),
  scalar(t.i128, 'bytes', integers(128, true), littleEndian),
  scalar(t.f32, 'float'),
  scalar(t.f64, 'double'),
  scalar(t.text, 'string'),
  scalar(t.char, 'string', fc.string({ unit: 'binary', minLength: 1, maxLength: 1 })),
  scalar(t.binary, 'bytes'),
  ...['sint32', 'sint64', 'fixed32', 'fixed64', 'sfixed32', 'sfixed64'].map((name) => scalar(pb[name], name)),
  { ...scalar(t.enum({ B: 300, A: 0, C: -1 }), 'Letter', fc.constantFrom('A', 'B', 'C')), text: String },
];

function declare(model, file, name, number) {
  if (model.declare) return model.declare(file, name, number);
  return `${file.isTerse ? '' : 'optional '}${model.single(file)} ${name} = ${number};`;
}

const occurrences = (model, name, value) => model.occurrences?.(name, value) ?? `${name}: ${model.text(value)}`;

/** Completes a type that is wrapped in a message wherever exactly one value must stand. */
const wrapped = (model) => ({
  ...model,
  single: (file) => file.message(model.declare(file, 'value', 1)),
  text: (value) => `{ ${model.occurrences('value', value)} }`,
});

const seq = ([element, wantsPacking]) => {
  const isPacked = wantsPacking && element.isPackable === true;
  return wrapped({
    schema: isPacked ? pb.packed(element.schema) : t.seq(element.schema),
    values: fc.array(element.values, { maxLength: 3 }),
    isEmpty: (value) => value.length === 0,
    declare: (file, name, number) =>
      `repeated ${element.single(file)} ${name} = ${number} ${element.isPackable ? `[packed = ${isPacked !== file.isTerse}]` : ''};`,
    occurrences: (name, value) => value.map((each) => `${name}: ${element.text(each)}`).join(' '),
  });
};

// protoc writes a real map in no fixed order, so this declares the entries that a map stands for.
const map = ([key, value]) =>
  wrapped({
    schema: t.map(key.schema, value.schema),
    values: fc.array(fc.tuple(key.values, value.values), { maxLength: 3 }).map((entries) => new Map(entries)),
    isEmpty: (entries) => entries.size === 0,
    declare(file, name, number) {
      const label = file.isTerse ? '' : 'optional';
      const entry = file.message(`${label} ${key.single(file)} key = 1; ${label} ${value.single(file)} value = 2;`);
      return `repeated ${entry} ${name} = ${number};`;
    },
    occurrences: (name, entries) =>
      [...entries].map(([k, v]) => `${name} { key: ${key.text(k)} value: ${value.text(v)} }`).join(' '),
  });

const option = (inner) =>
  wrapped({
    schema: t.option(inner.schema),
    // A present but empty collection is written as nothing, and so cannot come back.
    values: fc
      .option(inner.values, { nil: undefined, freq: 3 })
      .map((value) => (value !== undefined && inner.isEmpty?.(value) ? undefined : value)),
    declare: (file, name, number) =>
      inner.declare?.(file, name, number) ?? `optional ${inner.single(file)} ${name} = ${number};`,
    occurrences: (name, value) => (value === undefined ? '' : occurrences(inner, name, value)),
  });

/** Numbers members by position, or with gaps that reach tags of every length. */
function numbered(members, gap, first = 1) {
  return members.map((model, position) => {
    const number = first + position * Math.max(gap, 1) + gap;
    return { model, number, name: `f${number}`, schema: gap === 0 ? model.schema : model.schema.index(number) };
  });
}

const shapeOf = (members) => Object.fromEntries(members.map(({ name, schema }) => [name, schema]));

function union([models, gap], first) {
  const cases = numbered(models, gap, first);
  const oneof = (file) =>
    `oneof choice { ${cases.map(({ model, name, number }) => `${model.single(file)} ${name} = ${number};`).join(' ')} }`;
  const body = (value) => `${value.case}: ${cases.find(({ name }) => name === value.case).model.text(value.value)}`;
  return {
    schema: t.union(shapeOf(cases)),
    values: fc.oneof(...cases.map(({ model, name }) => model.values.map((value) => ({ case: name, value })))),
    single: (file) => file.message(oneof(file)),
    text: (value) => `{ ${body(value)} }`,
    oneof,
    body,
  };
}

function record([models, gap, cases]) {
  const fields = numbered(models, gap);
  const choice = cases && union([cases, gap], (fields.at(-1)?.number ?? 0) + 1);
  const values = Object.fromEntries(fields.map(({ name, model }) => [name, model.values]));
  return {
    schema: t.record({ ...shapeOf(fields), ...(choice && { choice: choice.schema.flatten() }) }),
    values: fc.record({ ...values, ...(choice && { choice: choice.values }) }, { noNullPrototype: true }),
    single: (file) =>
      file.message(
        `${fields.map(({ model, name, number }) => declare(model, file, name, number)).join(' ')} ${choice?.oneof(file) ?? ''}`,
      ),
    text: (value) =>
      `{ ${fields.map(({ model, name }) => occurrences(model, name, value[name])).join(' ')} ${choice?.body(value.choice) ?? ''} }`,
  };
}

function tuple(models) {
  const asRecord = record([models, 0]);
  return {
    schema: t.tuple(models.map(({ schema }) => schema)),
    values: fc.tuple(...models.map(({ values }) => values)),
    single: asRecord.single,
    text: (value) => asRecord.text(Object.fromEntries(value.map((each, position) => [`f${position + 1}`, each]))),
  };
}

const gaps = fc.constantFrom(0, 0, 7, 1000, 50_000_000);
const some = (models, minLength = 1) => fc.array(models, { minLength, maxLength: 4 });

function records(models) {
  return fc.tuple(some(models, 0), gaps, fc.option(some(models), { nil: undefined, freq: 2 })).map(record);
}

function types(depth) {
  const leaves = fc.constantFrom(...LEAVES);
  if (depth === 0) return leaves;
  const inner = types(depth - 1);
  const unit = { schema: t.unit, values: fc.constant(undefined), single: (file) => file.message(''), text: () => '{}' };
  return fc.oneof(
    { arbitrary: leaves, weight: 3 },
    { arbitrary: fc.tuple(inner, fc.boolean()).map(seq), weight: 2 },
    fc
      .tuple(
        leaves.filter(({ schema }) => !['f32', 'f64', 'binary'].includes(schema.node.kind)),
        inner,
      )
      .map(map),
    inner.map(option),
    records(inner),
    some(inner).map(tuple),
    fc.tuple(some(fc.oneof(inner, inner, fc.constant(unit))), gaps).map((parts) => union(parts)),
  );
}

/** Models of records, up to four levels deep. */
export const randomRecords = records(types(3));

/** A `.proto` file whose message `All` has a repeated field for each model. */
export function protoFile(models, isTerse) {
  const lines = ['enum Letter { A = 0; B = 300; C = -1; }'];
  const file = { isTerse, message: (body) => `M${lines.push(`message M${lines.length + 1} { ${body} }`)}` };
  const fields = models.map((model, index) => `repeated ${model.single(file)} all${index} = ${index + 1};`);
  return [...lines, `message All { ${fields.join(' ')} }`].join('\n');
}
