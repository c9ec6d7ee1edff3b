import { type Schema, t } from '@x/sval';
import { toJson } from '@x/sval/json';
import { Fd, fromBytes, signatureOf, sizeOf, toBytes, Variant, z } from '@x/zvariant';
import { describe, expect, test } from 'vitest';
import { FORMATS, GVARIANT, hex, refusal } from './support/bytes.js';

const fd = Fd.borrow(7);
const Point = t.record({ x: t.i16, y: t.i16 });
const Access = z.flags(['read', 'write', 'run']);
const Hints = z.dict(
  { urgency: t.u8, soundName: t.option(t.text), extra: t.option(z.variant) },
  { renameAll: 'kebab-case' },
);
const Seat = z.optional(t.record({ id: t.enum({ seat: 4 }), path: z.objectPath }));
const When = t.custom(t.i64, { encode: (date: Date) => BigInt(date.getTime()), decode: (ms) => new Date(Number(ms)) });
const y1 = new Variant('y', 1);

// The bytes of a signature are checked against GLib, so a schema is checked against its signature.
const MAPPINGS: [name: string, schema: Schema, value: unknown, signature: string, wire: unknown][] = [
  [
    'integers',
    t.tuple([t.u8, t.i8, t.u16, t.i16, t.u32, t.i32, t.u64, t.i64]),
    [1, -2, 3, 4, 5, 6, 7n, 8n],
    '(ynqnuitx)',
    [1, -2, 3, 4, 5, 6, 7, 8],
  ],
  [
    'other leaves',
    t.tuple([t.bool, t.f32, t.f64, t.char, t.binary]),
    [true, 0.5, 0.1, '😀', Uint8Array.of(1)],
    '(bddsay)',
    [true, 0.5, 0.1, '😀', [1]],
  ],
  [
    'D-Bus leaves',
    t.tuple([z.objectPath, z.signature, z.fd, z.variant]),
    ['/a', 'ai', fd, y1],
    '(oghv)',
    ['/a', 'ai', fd, y1],
  ],
  ['a sequence of bytes as an array', t.seq(t.u8), [1, 2], 'ay', [1, 2]],
  [
    'a map as a Map',
    t.map(t.enum(['a', 'b']), Point),
    new Map([['b', { x: 1, y: 2 }]]),
    'a{u(nn)}',
    new Map([[1, [1, 2]]]),
  ],
  [
    'a flattened record',
    t.record({ id: t.u8, at: Point.flatten(), on: t.bool }),
    { id: 1, at: { x: 2, y: 3 }, on: true },
    '(ynnb)',
    [1, 2, 3, true],
  ],
  ['a numbered enum', z.enum({ low: -5, high: 5 }, { repr: 'x' }), 'low', 'x', -5],
  ['a renamed enum', z.enum(['powerSaver'], { repr: 's', renameAll: 'kebab-case' }), 'powerSaver', 's', 'power-saver'],
  ['a numbered case', t.union({ a: t.text, b: t.char.index(9) }), { case: 'b', value: 'x' }, '(us)', [9, 'x']],
  ['a union without data', t.union({ a: t.unit, b: t.unit }), { case: 'b', value: undefined }, 'u', 1],
  ['flags', Access, ['read', 'run'], 'u', 5],
  ['wide flags', z.flags({ top: 1n << 63n }, { repr: 't' }), ['top'], 't', 1n << 63n],
  ['a dict without its options', Hints, { urgency: 1 }, 'a{sv}', { urgency: y1 }],
  [
    'a dict with them',
    Hints,
    { urgency: 1, soundName: 'bell', extra: y1 },
    'a{sv}',
    { urgency: y1, 'sound-name': 'bell', extra: y1 },
  ],
  [
    'a dict in a dict',
    z.dict({ hints: Hints }),
    { hints: { urgency: 1 } },
    'a{sv}',
    { hints: new Variant('a{sv}', { urgency: y1 }) },
  ],
  ['a flattened dict', z.dict({ hints: Hints.flatten() }), { hints: { urgency: 1 } }, 'a{sv}', { urgency: y1 }],
  ['no path', z.optional(z.objectPath), undefined, 'o', '/'],
  ['no number', z.optional(t.i64, { none: -1 }), undefined, 'x', -1],
  ['zero where none is another number', z.optional(t.i64, { none: -1 }), 0n, 'x', 0],
  ['no enum', z.optional(z.enum(['a'], { repr: 's' })), undefined, 's', ''],
  [
    'no list or map',
    t.tuple([z.optional(t.binary), z.optional(t.map(t.u8, t.u8))]),
    [undefined, undefined],
    '(aya{yy})',
    [[], new Map()],
  ],
  ['no record', Seat, undefined, '(uo)', [0, '/']],
  ['some record', Seat, { id: 'seat', path: '/' }, '(uo)', [4, '/']],
  ['an absent property', t.record({ a: z.optional(t.u8), b: t.u8 }), { b: 1 }, '(yy)', [0, 1]],
  ['a custom type', t.lazy(() => When), new Date(5), 'x', 5],
];

describe.each(FORMATS)('in $format', (format) => {
  const options = { ...format, fds: [fd] };
  const decode = (schema: Schema, signature: string, wire: unknown) => () =>
    fromBytes(schema, toBytes(signature, wire, options), options);

  test.each(MAPPINGS)('%s has the bytes of its signature', (_, schema, value, signature, wire) => {
    const bytes = toBytes(signature, wire, options);
    expect(signatureOf(schema)).toBe(signature);
    expect(hex(toBytes(schema, value, options))).toBe(hex(bytes));
    expect(sizeOf(schema, value, options)).toBe(bytes.length);
    expect(fromBytes(schema, bytes, options)).toStrictEqual(value);
  });

  test.each(MAPPINGS)('%s is the same inside a Variant', (_, schema, value, signature, wire) => {
    const decoded = fromBytes(signature, toBytes(signature, wire, options), options);
    expect(new Variant(schema, value).as(signature)).toStrictEqual(decoded);
    expect(new Variant(signature, wire).as(schema)).toStrictEqual(value);
  });

  test.each<[Schema, unknown, string]>([
    [
      t.record({ items: t.seq(t.record({ id: t.u8 })) }),
      { items: [{ id: 1 }, { id: 300 }] },
      'items[1].id: 300 does not fit u8',
    ],
    [Point, { x: 1 }, 'y: expected a number for i16, got undefined'],
    [Point, [1, 2], 'expected an object, got an array of 2'],
    [Point, null, 'expected an object, got null'],
    [t.i8, 128, '128 does not fit i8'],
    [t.f32, 1e39, '1e+39 does not fit f32'],
    [t.char, 'ab', 'the string "ab" does not fit char'],
    [t.enum(['a', 'b']), 'constructor', 'expected one of "a", "b", got the string "constructor"'],
    [t.union({ a: t.u8 }), { case: 'a', value: -1 }, 'value: -1 does not fit u8'],
    [t.union({ a: t.u8 }), 'a', 'expected { case, value }, got the string "a"'],
    [t.union({ a: t.unit }), { case: 'a', value: 1 }, 'value: expected undefined, got 1'],
    [Access, ['fly'], 'expected one of "read", "write", "run", got the string "fly"'],
    [Hints, { urgency: 1, soundName: 2 }, 'soundName: expected a string, got 2'],
    [Hints, new Map(), 'expected an object, got a Map'],
    [z.dict({ a: t.option(t.u8) }, { unknownKeys: 'refuse' }), { b: 1 }, 'unknown key "b". The keys are "a".'],
    [z.optional(t.text), '', 'the string "" would be read back as none. Pass undefined for that.'],
    [t.record({ at: When }), { at: 5 }, 'at: date.getTime is not a function'],
  ])('a wrong value is refused with its path: %#', (schema, value, message) => {
    expect(refusal(() => toBytes(schema, value, options))).toBe(`INVALID_VALUE ${message}`);
    expect(refusal(() => new Variant(schema, value).as(schema))).toBe(`INVALID_VALUE ${message}`);
  });

  test.each<[Schema, string, unknown, string]>([
    [t.seq(t.enum(['a', 'b'])), 'au', [2], '[0]: expected one of 0, 1, got 2'],
    [t.union({ a: t.u8 }), '(uy)', [1, 0], 'expected one of 0, got 1'],
    [t.i8, 'n', 200, '200 does not fit i8'],
    [Access, 'u', 0x19, "the bits 0x18 have no name. Name them, or pass unknownBits: 'ignore'."],
    [Hints, 'a{sv}', {}, 'urgency: the key "urgency" is missing'],
    [Hints, 'a{sv}', { 'sound-name': y1 }, 'soundName: the variant holds "y", not "s"'],
    [
      z.dict({ a: t.option(t.u8) }, { unknownKeys: 'refuse' }),
      'a{sv}',
      { b: y1 },
      'unknown key "b". The keys are "a".',
    ],
  ])('well-formed data that the schema has no value for is refused: %#', (schema, signature, wire, message) => {
    expect(refusal(decode(schema, signature, wire))).toBe(`TYPE_MISMATCH ${message}`);
    expect(refusal(() => new Variant(signature, wire).as(schema))).toBe(`TYPE_MISMATCH ${message}`);
  });

  test('a dict takes its keys in any order, and passes over unknown ones', () => {
    const wire = { other: new Variant('a(si)', [['a', 1]]), 'sound-name': 'bell', urgency: y1 };
    expect(decode(Hints, 'a{sv}', wire)()).toStrictEqual({ urgency: 1, soundName: 'bell' });
  });

  test('flags take a Set, and can ignore unknown bits', () => {
    expect(fromBytes('u', toBytes(Access, new Set(['write'] as const), options), options)).toBe(2);
    expect(decode(z.flags(['a'], { unknownBits: 'ignore' }), 'u', 3)()).toEqual(['a']);
  });

  test('t.map keeps the order of integer-like keys', () => {
    const wire = new Map([
      ['9', 1],
      ['1', 2],
    ]);
    expect([...(decode(t.map(t.text, t.u8), 'a{sy}', wire)() as Map<string, number>)]).toEqual([...wire]);
  });

  test.each(['__proto__', 'constructor', '"]; throw 1; //', '\u2028`\\'])('a field named %j is plain data', (key) => {
    for (const make of [t.record, z.dict]) {
      const schema = make({ [key]: z.optional(Point) });
      const value = { [key]: { x: 1, y: 2 } };
      const decoded = fromBytes(schema, toBytes(schema, value, options), options);
      expect(Object.entries(decoded)).toEqual(Object.entries(value));
      expect(Object.getPrototypeOf(decoded)).toBe(Object.prototype);
      expect(Object.keys(fromBytes(schema, toBytes(schema, {}, options), options))).toEqual([]);
    }
  });
});

test('in GVariant an option is a maybe, and t.unit the empty struct', () => {
  const schema = t.record({ a: t.option(t.text), b: t.option(t.u8), c: t.unit });
  const bytes = toBytes('(msmy())', ['x', undefined, []], GVARIANT);
  expect(toBytes(schema, { a: 'x' }, GVARIANT)).toEqual(bytes);
  expect(fromBytes(schema, bytes, GVARIANT)).toStrictEqual({ a: 'x' });
});

const Tree: Schema = t.record({ children: t.seq(t.lazy(() => Tree)) });
const endless = (): Schema => t.seq(t.lazy(endless));

test.each<[Schema, RegExp]>([
  [t.record({ a: t.seq(t.record({ b: t.option(t.u8) })) }), /a\.b: .*only GVariant has maybe types\. Use z\.optional/],
  [z.dict({ a: t.seq(t.option(t.u8)) }), /a: .*only GVariant has maybe types/],
  [t.record({}), /only GVariant has an empty struct/],
  [t.record({ big: t.u128 }), /big: .*no u128\. Use two 64-bit/],
  [t.any, /Wrap the schema in z\.portable/],
  [Tree, /children: a signature cannot contain itself/],
  [endless(), /cannot contain itself/],
  [t.map(Point, t.u8), /key must be a basic type, not '\(nn\)'\. Use a t\.seq/],
  [t.union({ a: t.u8, b: t.text }), /"a" is 'y' and "b" is 's'\. Wrap the schema in z\.portable/],
  [t.union({ a: t.u8.index(1), b: t.u8 }), /b: the case number 1 is also that of "a"/],
  [t.enum({ a: -1 }), /"a" is -1, which does not fit 'u'\. Give z\.enum a repr/],
  [t.option(t.option(t.u8)), /would mean two things/],
  [t.record({ a: t.union({ b: t.u8 }).flatten() }), /a: .*cannot flatten a union/],
  [z.optional(z.variant), /no value of this 'v' can stand for none/],
  [z.optional(t.u8, { none: -1 }), /-1 cannot stand for none in 'y'/],
  [t.tuple(Array(254).fill(t.u8)), /longer than 255/],
])('a schema that D-Bus cannot carry is refused before any value is looked at: %#', (schema, reason) => {
  for (const run of [() => toBytes(schema, undefined), () => fromBytes(schema, new Uint8Array())]) {
    expect(refusal(run)).toMatch(new RegExp(`^UNSUPPORTED_TYPE .*${reason.source}`));
  }
});

test('wrong options of z are refused where the schema is declared', () => {
  expect(refusal(() => z.flags({ both: 3 }))).toContain('must have one bit');
  expect(refusal(() => z.flags({ high: 256 }, { repr: 'y' }))).toContain('must have one bit');
  expect(refusal(() => z.enum(['a'], { repr: 'd' as 'u' }))).toContain("repr is one of 'u'");
  expect(refusal(() => z.dict({}, { unknownKeys: 'deny' as 'refuse' }))).toContain('unknownKeys is one of');
});

test('the schemas of z stream to other formats, and check data', () => {
  const schema = t.record({ path: z.objectPath, fd: z.fd, access: Access, hints: Hints, owner: z.optional(t.text) });
  const value = schema.parse({ path: '/a', fd, access: ['write'], hints: { urgency: 1, extra: 'x' }, owner: 'me' });
  expect(value.hints.extra).toStrictEqual(new Variant('s', 'x'));
  expect(toJson(schema.of(value))).toBe(
    '{"path":"/a","fd":7,"access":2,"hints":{"urgency":1,"extra":"x"},"owner":"me"}',
  );
  expect(() => z.objectPath.parse('a')).toThrow('must start with /');
  expect(() => z.fd.parse(7)).toThrow('expected an Fd');
});
