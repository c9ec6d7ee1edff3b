import { t } from '@x/sval';
import { fromBytes, toBytes, Variant, type WireType, type ZvariantError, z } from '@x/zvariant';
import { codecOf, coerce, Reader } from '@x/zvariant/wire';
import { expect, test } from 'vitest';
import { refusal } from './support/bytes.js';

test.each<[string, WireType, unknown]>([
  ['5', 'x', 5n],
  ['uint64 5', 'y', 5],
  ['5', 'd', 5],
  ['5.0', 't', 5n],
  ['int64 9007199254740992', 'd', 2 ** 53],
  ["objectpath '/a'", 's', '/a'],
  ["'/a'", 'o', '/a'],
  ["<<'a'>>", 's', 'a'],
  ["'a'", 'v', new Variant('s', 'a')],
  ["<'a'>", 'v', new Variant('s', 'a')],
  ["[<'a'>, <objectpath '/'>]", 'as', ['a', '/']],
  ['[1, 2]', 'ay', Uint8Array.of(1, 2)],
  ['[1, 2]', t.record({ x: t.u8, y: t.i64 }), { x: 1, y: 2n }],
  ['(1, 2.0)', 'ai', [1, 2]],
  ['@as []', 'a{qv}', new Map()],
  ['@a{ss} {}', 'ao', []],
  ["'Rock'", 'as', ['Rock']],
  ["<''>", 'as', ['']],
  ['7', 'aax', [[7n]]],
  ["['a', 'b']", 'aas', [['a', 'b']]],
  ["[['a'], ['b']]", 'aaas', [[['a'], ['b']]]],
  ["[('a', 'b')]", 'aas', [['a', 'b']]],
  ['@as []', 'aas', []],
  ["('a', 1)", 'a(sx)', [['a', 1n]]],
  [
    "(('a', 1), ('b', 2))",
    'a(si)',
    [
      ['a', 1],
      ['b', 2],
    ],
  ],
  ["{'a': 1}", 'aa{sx}', [{ a: 1n }]],
  ["{1: 'a'}", 'a{tv}', new Map([[1n, new Variant('s', 'a')]])],
  ["{'id': 'a'}", z.dict({ id: 's' }), { id: 'a' }],
  ["(1, <'a'>)", t.union({ no: t.text, yes: t.text }), { case: 'yes', value: 'a' }],
  ['100', z.enum({ on: 100 }), 'on'],
])('%s loses nothing as another type (%#)', (text, type, value) => {
  expect(coerce(Variant.parse(text), type)).toStrictEqual(value);
});

test.each([
  ['-1', 'u', 'expected "u", got -1 as "i", which does not fit'],
  ['0.5', 'x', 'does not fit'],
  ['nan', 'i', 'does not fit'],
  ['int64 9007199254740993', 'd', 'does not fit'],
  ["'5'", 'i', 'expected "i", got "s"'],
  ['1', 'b', 'expected "b", got "i"'],
  ["'a'", 'o', 'does not fit'],
  ["'ab'", '(ss)', 'expected "(ss)", got "s"'],
  ['(1, 2, 3)', '(ii)', 'got "(iii)"'],
  ["{'a': [1, 300]}", 'a{say}', 'a[1]: expected "y"'],
  ['1', 'as', 'expected "as", got "i"'],
  ["['a']", 's', 'expected "s", got "as"'],
  ['[1]', 'a{ii}', 'got "ai"'],
])('%s is not taken as %s', (text, type, message) => {
  const refused = refusal(() => coerce(Variant.parse(text), type));
  expect(refused).toMatch(/^TYPE_MISMATCH/);
  expect(refused).toContain(message);
});

const Track = z.dict(
  { length: 'x', artists: t.option(z.type('as')), title: t.option(t.text) },
  { unknownKeys: 'keep' },
);
const Player = z.dict({ tracks: t.seq(Track) });
const stray = Variant.parse("{'tracks': <[{'length': <7>, 'artists': <3>, 'title': <'Song'>}]>}");
const taken = { tracks: [{ length: 7n, title: 'Song', $unknown: { artists: new Variant('i', 3) } }] };

test('an optional field that does not fit costs only itself, and is reported', () => {
  const reported: string[] = [];
  expect(coerce(stray, Player, ({ message }) => reported.push(message))).toStrictEqual(taken);
  expect(reported).toEqual(['tracks[0].artists: expected "as", got "i"']);
  expect(refusal(() => coerce(stray, Player))).toContain('artists');
  expect(refusal(() => coerce(Variant.parse("{'length': <'7'>}"), Track, () => {}))).toContain('length: expected "x"');
});

test('many fields that do not fit are each reported, and errors have their stacks afterwards', () => {
  const many = new Variant('aa{sv}', Array(100).fill({ length: new Variant('x', 1n), title: new Variant('i', 1) }));
  const paths: string[] = [];
  coerce(many, t.seq(Track), ({ pathText }) => paths.push(pathText));
  expect(paths).toEqual(Array.from({ length: 100 }, (_, index) => `[${index}].title`));
  expect(new Error().stack).toContain('coerce.test.ts');
});

test('a reader with onMisfit forgives the same while it decodes, and fromBytes and as do not', () => {
  const bytes = toBytes('(a{sv}y)', [stray.as('a{sv}'), 9]);
  const reported: ZvariantError[] = [];
  const reader = new Reader();
  reader.onMisfit = (error) => reported.push(error);
  reader.reset(bytes, new DataView(bytes.buffer), 0, 0, bytes.length, true, []);
  const Body = t.tuple([Player, t.u8]);
  expect(codecOf(Body).read(reader)).toStrictEqual([taken, 9]);
  expect(reported.map(({ pathText }) => pathText)).toEqual(['tracks[0].artists']);
  for (const strict of [() => fromBytes(Body, bytes), () => stray.as(Player)]) {
    expect(refusal(strict)).toContain('tracks[0].length: the variant holds "i", not "x"');
  }
});

test('only a limited number of bytes become values of their own, which take far more memory', () => {
  const half = new Uint8Array(0x8000);
  expect(coerce(new Variant('aay', [half, half]), 'aai')[1]).toHaveLength(0x8000);
  expect(refusal(() => coerce(new Variant('aay', [half, half, [1]]), 'aav'))).toContain('more than 65536 bytes');
  expect(coerce(new Variant('ay', new Uint8Array(0x2_0000)), t.seq(t.u8))).toHaveLength(0x2_0000);
});
