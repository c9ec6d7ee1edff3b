import { type Schema, Tag, t } from '@x/sval';
import { toJson } from '@x/sval/json';
import fc from 'fast-check';

/** A schema, and a generator of its values. */
export interface Typed {
  schema: Schema;
  values: fc.Arbitrary<unknown>;
}

const text = fc.oneof(fc.string({ unit: 'binary', maxLength: 4 }), fc.constantFrom('"', '\\', '\n', '\ud800', '$&'));
const name = fc.constantFrom('a', 'b', 'c', '__proto__', 'constructor', "'); throw 1; ('", '"\\\n', '\u2028', '*/`');

const keys: Typed[] = [
  { schema: t.text, values: text },
  { schema: t.bool, values: fc.boolean() },
  { schema: t.char, values: fc.constantFrom('a', '"', '😀') },
  { schema: t.u8, values: fc.nat(255) },
  { schema: t.i32, values: fc.integer() },
  { schema: t.u64, values: fc.oneof(fc.bigInt(0n, 2n ** 64n - 1n), fc.maxSafeNat()) },
  { schema: t.i128, values: fc.bigInt(-(2n ** 127n), 2n ** 127n - 1n) },
  { schema: t.f32, values: fc.float() },
  { schema: t.f64, values: fc.double() },
  { schema: t.enum(['on', 'o"ff'], { renameAll: 'UPPERCASE' }), values: fc.constantFrom('on', 'o"ff') },
];

const leaves: Typed[] = [
  ...keys,
  { schema: t.unit, values: fc.constant(undefined) },
  { schema: t.binary, values: fc.uint8Array({ maxLength: 3 }) },
  { schema: t.any, values: fc.oneof(fc.constant(undefined), fc.jsonValue({ maxDepth: 1 })) },
];

type Members = [string, Typed][];
const shape = (members: Members) => Object.fromEntries(members.map(([key, { schema }]) => [key, schema]));

const record = (members: Members): Typed => ({
  schema: t.record(shape(members)),
  values: fc
    .tuple(...members.map(([, { values }]) => values))
    .map((fields) => Object.fromEntries(members.map(([key], i) => [key, fields[i]]))),
});

const union = (members: Members): Typed => ({
  schema: t.union(shape(members)),
  values: fc.oneof(...members.map(([key, { values }]) => values.map((value) => ({ case: key, value })))),
});

/** JSON has `null` for a float that is not finite and for any absent value, and has no `-0`. */
function unambiguous({ schema, values }: Typed): Typed {
  const isPlain = (value: unknown): boolean => {
    if (typeof value === 'object' && value !== null) return Object.values(value).every(isPlain);
    if (typeof value !== 'number') return true;
    return Number.isFinite(value) && !Object.is(value, -0) && (schema !== t.any || Math.abs(value) < 2 ** 53);
  };
  const defined = schema === t.any ? values.filter((value) => value !== undefined) : values;
  return { schema, values: defined.filter(isPlain) };
}

function typed(depth: number, exact: boolean): fc.Arbitrary<Typed> {
  const narrowed = (all: Typed[]) => fc.constantFrom(...(exact ? all.map(unambiguous) : all));
  /** The values for an option to hold: not those that are written as it is when it is absent. */
  const held = ({ schema, values }: Typed, absent: string) =>
    fc
      .option(values, { nil: undefined, freq: 2 })
      .map((value) => (exact && value !== undefined && toJson(schema.of(value)) === absent ? undefined : value));
  if (depth === 0) return narrowed(leaves);
  const inner = typed(depth - 1, exact);
  const members = (minLength: number) =>
    fc.uniqueArray(fc.tuple(name, inner), { selector: ([key]) => key, minLength, maxLength: 4 });
  return fc.oneof(
    inner,
    inner.map((each) => ({ schema: t.option(each.schema), values: held(each, 'null') })),
    inner.map(({ schema, values }) => ({ schema: t.seq(schema), values: fc.array(values, { maxLength: 3 }) })),
    inner.map(({ schema, values }) => ({ schema: t.lazy(() => schema).tag(new Tag('test')), values })),
    inner.map(({ schema, values }) => ({
      schema: t.custom(schema, { encode: (box: unknown[]) => box[0], decode: (value) => [value] }),
      values: values.map((value) => [value]),
    })),
    fc.array(inner, { maxLength: 3 }).map((fields) => ({
      schema: t.tuple(fields.map(({ schema }) => schema)),
      values: fc.tuple(...fields.map(({ values }) => values)),
    })),
    fc.tuple(narrowed(keys), inner).map(([key, value]) => ({
      schema: t.map(key.schema, value.schema),
      values: fc.array(fc.tuple(key.values, value.values), { maxLength: 3 }).map((entries) => new Map(entries)),
    })),
    { weight: 3, arbitrary: members(0).map(record) },
    members(1).map(union),
    fc.tuple(fc.oneof(members(0).map(record), members(1).map(union)), inner).map(([flat, other]) =>
      record([
        ['flat', { schema: t.option(flat.schema.flatten()), values: held(flat, '{}') }],
        ['other', other],
      ]),
    ),
  );
}

const withValue = ({ schema, values }: Typed) => values.map((value) => ({ schema, value }));

/** Any schema, with a value of it. */
export const schemaAndValue = typed(3, false).chain(withValue);

/** Any schema, with a value that its JSON tells from every other. */
export const unambiguousSchemaAndValue = typed(3, true).chain(withValue);
