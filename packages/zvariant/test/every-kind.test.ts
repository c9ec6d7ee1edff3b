import { fileURLToPath } from 'node:url';
import { isDeepStrictEqual } from 'node:util';
import { type Schema, t } from '@x/sval';
import { pb } from '@x/sval-protobuf';
import { Any, Timestamp, Value, valueFromJson } from '@x/sval-protobuf/well-known';
import { signatureOf, toBytes, Variant, z } from '@x/zvariant';
import { expect, test } from 'vitest';
import { generatedSection } from '../../tooling/src/docs/generated-section.js';
import { markdownTable } from '../../tooling/src/markdown-table.js';
import { attempt } from './support/bytes.js';
import { ROUND_TRIPS } from './support/formats.js';

type Kind = [name: string, schema: Schema, ...values: unknown[]];

const FLOATS = [0.5, -0, Number.NaN, Number.POSITIVE_INFINITY];
const Point = t.record({ x: t.i32, y: t.i32 });
const point = { x: 1, y: 0 };
const Tree: Schema = t.record({ children: t.seq(t.lazy(() => Tree)) });
const Nested: Schema = t.seq(t.lazy(() => Nested));
const Mixed = t.union({ a: t.u32, b: t.text });
const cases = [
  { case: 'a', value: 0 },
  { case: 'b', value: 'b' },
];
const hint = new Variant('y', 1);

const KINDS: Kind[] = [
  ['`t.bool`', t.bool, false, true],
  ['`t.u8`', t.u8, 0, 255],
  ['`t.i8`', t.i8, 0, -128],
  ['`t.u16`', t.u16, 0, 65_535],
  ['`t.i16`', t.i16, 0, -32_768],
  ['`t.u32`', t.u32, 0, 2 ** 32 - 1],
  ['`t.i32`', t.i32, 0, -(2 ** 31)],
  ['`t.u64`', t.u64, 0n, 2n ** 64n - 1n],
  ['`t.i64`', t.i64, 0n, -(2n ** 63n)],
  ['`t.u128`', t.u128, 0n, 2n ** 128n - 1n],
  ['`t.i128`', t.i128, 0n, -(2n ** 127n)],
  ['`t.f32`', t.f32, ...FLOATS],
  ['`t.f64`', t.f64, ...FLOATS],
  ['`t.text`', t.text, '', '😀'],
  ['`t.char`', t.char, 'a', '😀'],
  ['`t.binary`', t.binary, new Uint8Array(), Uint8Array.of(0, 255)],
  ['`t.unit`', t.unit, undefined],
  ['`t.any`', t.any, { a: [1, null] }, 1n, new Date(0)],
  ['`t.seq(t.text)`', t.seq(t.text), [], ['a']],
  ['`t.tuple([t.u8, t.text])`', t.tuple([t.u8, t.text]), [0, 'a']],
  ['`t.map(t.text, t.u32)`', t.map(t.text, t.u32), new Map(), new Map([['a', 0]])],
  ['`t.map` keyed by a record', t.map(Point, t.u32), new Map([[point, 1]])],
  ['`t.record`', Point, point],
  ['`t.record` with no fields', t.record({}), {}],
  ['`t.record` with an optional field', t.record({ a: t.option(t.text) }), {}, { a: '' }],
  ['`t.record` with a flattened record', t.record({ a: Point.flatten() }), { a: point }],
  ['`t.record` with a flattened option', t.record({ a: t.option(Point).flatten() }), {}, { a: point }],
  ['`t.record` with a flattened union', t.record({ a: Mixed.flatten() }), ...cases.map((a) => ({ a }))],
  ['`t.record` that contains itself', Tree, { children: [{ children: [] }] }],
  ['`t.seq` that contains itself', Nested, [[], [[]]]],
  ['`t.option(t.text)`', t.option(t.text), undefined, ''],
  ['`t.option(t.seq(t.text))`', t.option(t.seq(t.text)), undefined, [], ['a']],
  ['`t.option(t.option(t.text))`', t.option(t.option(t.text)), undefined, ''],
  ['`t.enum`', t.enum(['a', 'b']), 'a', 'b'],
  ['`t.enum` with a negative number', t.enum({ a: 0, b: -1 }), 'a', 'b'],
  ['`t.union` of one type', t.union({ a: t.u32, b: t.u32 }), { case: 'b', value: 0 }],
  ['`t.union` of several types', Mixed, ...cases],
  ['`t.custom` over `t.text`', t.custom(t.text, { encode: String, decode: Number }), 0, 7],
  ['`z.objectPath`', z.objectPath, '/', '/a'],
  ['`z.signature`', z.signature, '', 'a{sv}'],
  ['`z.byteString`', z.byteString, '', 'a'],
  ['`z.variant`', z.variant, hint],
  ["`z.type('a{sv}')`", z.type('a{sv}'), { a: hint }],
  ["`z.type('ms')`", z.type('ms'), undefined, ''],
  ["`z.optional('u')`", z.optional('u'), undefined, 0, 1],
  ['`z.flags`', z.flags(['a', 'b']), [], ['b']],
  ['`z.enum` that keeps unknown numbers', z.enum(['a'], { unknown: 'keep' }), 'a', 7, 2 ** 32 - 1],
  ['`z.enum` that keeps unknown names', z.enum(['a'], { repr: 's', unknown: 'keep' }), 'a', 'other'],
  ['`z.dict` that keeps unknown keys', z.dict({ a: 's' }, { unknownKeys: 'keep' }), { a: '', $unknown: { b: hint } }],
  ['`z.sections`', z.sections({ a: z.dict({ b: 's' }) }), { a: { b: '' } }],
  ['`pb.sint32`', pb.sint32, 0, -1],
  ['`pb.packed(t.u32)`', pb.packed(t.u32), [], [0, 1]],
  ['`pb.enum`', pb.enum({ A: 0 }), 'A', 7],
  ['`pb.message` of scalars', pb.message({ a: t.u32 }), { a: 0 }, { a: 1, $unknown: Uint8Array.of(120, 1) }],
  ['`pb.message` with a message in it', pb.message({ a: pb.message({ b: t.u32 }) }), {}, { a: { b: 0 } }],
  [
    '`pb.message` with a `oneof`',
    pb.message({ a: Mixed.flatten() }),
    ...[...cases, { case: undefined, value: undefined }].map((a) => ({ a })),
  ],
  ['`Timestamp`', Timestamp, { seconds: 1n, nanos: 0 }],
  ['`Any`', Any, { typeUrl: 'a/b', value: Uint8Array.of(8, 1) }],
  ['`Value` and `Struct`', Value, valueFromJson({ a: [1, null] })],
];

const FORMATS = Object.entries(ROUND_TRIPS);

/** How many of the values come back equal from a field of `outer`. */
function verdict(outer: Schema, values: unknown[], roundTrip: (schema: Schema, value: unknown) => unknown) {
  const equal = values.filter((field) => {
    try {
      return isDeepStrictEqual((roundTrip(outer, { field }) as { field: unknown }).field, field);
    } catch {
      return false;
    }
  });
  return equal.length === values.length ? 'yes' : equal.length === 0 ? 'no' : 'some';
}

/** The formatter pads the cells of a page's tables. */
const unaligned = (table: string) => table.replace(/ +/g, ' ').replace(/-{3,}/g, '---');

test('the table in the manual is true', () => {
  const rows = KINDS.map(([name, field, ...values]) => [
    name,
    ...FORMATS.map(([, roundTrip]) => verdict(t.record({ field }), values, roundTrip)),
    `\`${signatureOf(z.portable(field))}\``,
  ]);
  const table = markdownTable(['kind', ...FORMATS.map(([name]) => name), 'signature under `z.portable`'], rows);
  const section = generatedSection(fileURLToPath(new URL('../../../docs/portable.md', import.meta.url)), 'kinds');
  if (process.env.UPDATE_DOCS) section.replace(table);
  else expect(unaligned(section.text), 'UPDATE_DOCS=1 rewrites the table').toBe(table);
});

test.each(KINDS)('under z.portable %s comes back from every format', (_, field, ...values) => {
  const outers = {
    record: z.portable(t.record({ field })),
    message: z.portable(pb.message({ field })),
    field: t.record({ field: z.portable(field) }),
  };
  for (const [place, outer] of Object.entries(outers)) {
    for (const [format, roundTrip] of FORMATS) {
      expect({ place, format, comesBack: verdict(outer, values, roundTrip) }).toEqual({
        place,
        format,
        comesBack: 'yes',
      });
    }
  }
});

test('the error for each kind that D-Bus cannot carry names z.portable', () => {
  const errors = KINDS.map(([, schema, value]) => attempt(() => toBytes(schema, value)));
  const refusals = errors.filter((error) => error?.code === 'UNSUPPORTED_TYPE').map((error) => error!.message);
  expect(refusals.length).toBeGreaterThan(15);
  expect(refusals.filter((message) => !message.includes('z.portable'))).toEqual([]);
});
