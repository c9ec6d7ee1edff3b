import { type Schema, t } from '@x/sval';
import { pb } from '@x/sval-protobuf';
import { Any, Timestamp, Value, valueFromJson } from '@x/sval-protobuf/well-known';
import { Variant, z } from '@x/zvariant';
import fc from 'fast-check';
import { samplesOf } from './samples.js';

/** A schema, how it is written, and a generator of its values. */
export interface Typed {
  source: string;
  schema: Schema;
  values: fc.Arbitrary<unknown>;
}

const typed = (source: string, schema: Schema, values: fc.Arbitrary<unknown>): Typed => ({ source, schema, values });
const among = (source: string, schema: Schema, ...values: unknown[]) =>
  typed(source, schema, fc.constantFrom(...values));

const text = fc.constantFrom('', 'a', 'null', 'NaN', '7', '"\\\n', '😀', '__proto__', '$unknown', '$date');
const floats = [0, -0, 1.5, 2 ** 60, 2 ** 100, Number.NaN, Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];
const bytes = fc.uint8Array({ maxLength: 3 });
const withoutFds = samplesOf('dbus', 400).filter(({ node }) => !JSON.stringify(node).includes('["h"'));
const variant = fc.constantFrom(...withoutFds.map(({ signature, value }) => new Variant(signature, value)));
const objectOf = (values: fc.Arbitrary<unknown>) =>
  fc.array(fc.tuple(text, values), { maxLength: 2 }).map((entries) => Object.fromEntries(entries));

function data(depth: number): fc.Arbitrary<unknown> {
  const leaves = fc.oneof(
    fc.constantFrom<unknown>(undefined, null, true, 7, 7n, -(2n ** 63n), 2n ** 200n, new Date(5), ...floats),
    text,
    bytes,
    variant,
  );
  if (depth === 0) return leaves;
  const inner = data(depth - 1);
  const list = fc.array(inner, { maxLength: 2 });
  const map = fc.array(fc.tuple(inner, inner), { maxLength: 2 }).map((entries) => new Map(entries));
  return fc.oneof(
    leaves,
    list,
    objectOf(inner),
    map,
    list.map((elements) => new Set(elements)),
  );
}

const Nested: Schema = t.seq(t.lazy(() => Nested));
const Chain: Schema = t.record({ next: t.option(t.lazy(() => Chain)), all: t.seq(t.lazy(() => Chain)) });
const Sum: Schema = t.union({ one: t.i8, pair: t.tuple([t.lazy(() => Sum), t.lazy(() => Sum)]) });
const one = { case: 'one', value: -1 };

const LEAVES: Typed[] = [
  typed('text', t.text, text),
  among('bool', t.bool, true, false),
  among('char', t.char, 'a', '😀'),
  among('u8', t.u8, 0, 255),
  among('i8', t.i8, 0, -128),
  among('sint32', pb.sint32, 0, -(2 ** 31)),
  among('u64', t.u64, 0n, 2n ** 64n - 1n),
  among('u128', t.u128, 0n, 2n ** 128n - 1n),
  among('i128', t.i128, 0n, -(2n ** 127n)),
  among('f32', t.f32, ...floats, Math.fround(0.1)),
  typed('f64', t.f64, fc.oneof(fc.constantFrom(...floats), fc.double())),
  typed('binary', t.binary, bytes),
  among('unit', t.unit, undefined),
  typed('any', t.any, data(2)),
  among('enum', t.enum(['on', 'off'], { renameAll: 'UPPERCASE' }), 'on', 'off'),
  among('negative enum', t.enum({ low: -1, zero: 0 }), 'low', 'zero'),
  among('wide enum', t.enum({ zero: 0, far: 2 ** 40 }), 'zero', 'far'),
  among('open enum', z.enum(['a', 'b'], { unknown: 'keep' }), 'a', 'b', 2 ** 32 - 1),
  among('open text enum', z.enum(['a', 'b'], { repr: 's', unknown: 'keep' }), 'a', 'b', 'other'),
  among('open i128 enum', t.enum({ a: 0, b: -1 }, { otherwise: t.i128 }), 'a', 'b', 2n ** 100n),
  among('pb.enum', pb.enum({ A: 0, B: -2 }), 'A', 'B', 9),
  among('flags', z.flags(['r', 'w']), [], ['r', 'w']),
  among('objectPath', z.objectPath, '/', '/a'),
  among('byteString', z.byteString, '', '/tmp'),
  among('z.optional', z.optional('u'), undefined, 0, 1),
  typed('variant', z.variant, variant),
  typed('a{sv}', z.type('a{sv}'), objectOf(variant)),
  among('mmi', z.type('mmi'), undefined, [undefined], [1]),
  among('(){sd}', z.type('((){sd})'), [[], ['a', -0]]),
  among('Nested', Nested, [], [[], [[]]]),
  among('Chain', Chain, { all: [] }, { next: { all: [{ all: [] }] }, all: [] }),
  among('Sum', Sum, one, { case: 'pair', value: [one, { case: 'pair', value: [one, one] }] }),
  among('Timestamp', Timestamp, { seconds: 0n, nanos: 0 }, { seconds: -1n, nanos: 5 }),
  among('Any', Any, { typeUrl: 'a/b', value: Uint8Array.of(8, 1) }),
  typed('Value', Value, fc.constantFrom(null, 0, '', [], { a: [true, {}] }).map(valueFromJson)),
];

type Members = [string, Typed][];

const spell = (members: Members) => members.map(([key, { source }]) => `${key}: ${source}`).join(', ');
const shape = (members: Members) => Object.fromEntries(members.map(([key, { schema }]) => [key, schema]));
const fields = (members: Members) =>
  fc
    .tuple(...members.map(([, { values }]) => values))
    .map((drawn) =>
      Object.fromEntries(members.flatMap(([key], i) => (drawn[i] === undefined ? [] : [[key, drawn[i]]]))),
    );

const record = (members: Members) => typed(`record(${spell(members)})`, t.record(shape(members)), fields(members));
const dict = (members: Members) => typed(`dict(${spell(members)})`, z.dict(shape(members)), fields(members));
const union = (members: Members) =>
  typed(
    `union(${spell(members)})`,
    t.union(shape(members)),
    fc.oneof(...members.map(([key, { values }]) => values.map((value) => ({ case: key, value })))),
  );
const option = ({ source, schema, values }: Typed) =>
  typed(`option(${source})`, t.option(schema), fc.option(values, { nil: undefined, freq: 3 }));
const flat = (each: Typed) => typed(`${each.source}.flatten()`, each.schema.flatten(), each.values);

function message(members: Members): Typed {
  const schema: Schema = pb.message(shape(members));
  const unknown = fc.constantFrom({}, { $unknown: Uint8Array.of(0xf8, 0x7f, 1) });
  // `parse` adds the zeros, and gives the prototype of a decoded message.
  const values = fc.tuple(fields(members), unknown).map(([known, rest]) => schema.parse({ ...known, ...rest }));
  return typed(`message(${spell(members)})`, schema, values);
}

function schemas(depth: number): fc.Arbitrary<Typed> {
  if (depth === 0) return fc.constantFrom(...LEAVES);
  const inner = schemas(depth - 1);
  const named = (names: string[], minLength: number) =>
    fc.uniqueArray(fc.tuple(fc.constantFrom(...names), inner), { selector: ([key]) => key, minLength, maxLength: 3 });
  const members = (minLength: number) => named(['a', 'b', 'c', '__proto__', 'constructor'], minLength);
  const flattened = fc.oneof(named(['x', 'y'], 0).map(record), named(['x', 'y'], 1).map(union)).map(flat);
  const withFlattened = fc
    .tuple(members(0), fc.oneof(flattened, flattened.map(option)))
    .map(([others, each]): Members => [['flat', each], ...others]);
  const allMembers = fc.oneof(members(0), withFlattened);
  return fc.oneof(
    inner,
    inner.map(option),
    inner.map(({ source, schema, values }) =>
      typed(`seq(${source})`, t.seq(schema), fc.array(values, { maxLength: 2 })),
    ),
    inner.map(({ source, schema, values }) =>
      typed(
        `lazy(${source})`,
        t.lazy(() => schema),
        values,
      ),
    ),
    inner.map(({ source, schema, values }) => typed(`portable(${source})`, z.portable(schema), values)),
    inner.map(({ source, schema, values }) =>
      typed(
        `custom(${source})`,
        t.custom(schema, { encode: (box: unknown[]) => box[0], decode: (value) => [value] }),
        values.map((value) => [value]),
      ),
    ),
    fc
      .array(inner, { maxLength: 3 })
      .map((parts) =>
        typed(
          `tuple(${parts.map(({ source }) => source).join(', ')})`,
          t.tuple(parts.map(({ schema }) => schema)),
          fc.tuple(...parts.map(({ values }) => values)),
        ),
      ),
    fc.tuple(inner, inner).map(([key, value]) =>
      typed(
        `map(${key.source}, ${value.source})`,
        t.map(key.schema, value.schema),
        // Two keys that are objects may be equal, and would then be one key in JSON.
        fc
          .uniqueArray(fc.tuple(key.values, value.values), { maxLength: 2, selector: ([k]) => fc.stringify(k) })
          .map((entries) => new Map(entries)),
      ),
    ),
    allMembers.map(record),
    allMembers.map(dict),
    allMembers.map(message),
    members(1).map(union),
  );
}

/** Any schema, with a value of it. */
export const schemaAndValue = schemas(3).chain(({ source, schema, values }) =>
  values.map((value) => ({ source, schema, value })),
);
