import { inspect } from 'node:util';
import { type Schema, t } from '@x/sval';
import { toDebug } from '@x/sval/fmt';
import { fromJson, toJson } from '@x/sval/json';
import { fromProtobuf, pb, toProtobuf } from '@x/sval-protobuf';
import { Fd, fromBytes, signatureOf, toBytes, Variant, z } from '@x/zvariant';
import { describe, expect, test } from 'vitest';
import { FORMATS, GVARIANT, refusal } from './support/bytes.js';
import { ROUND_TRIPS } from './support/formats.js';

const EACH_FORMAT = Object.entries(ROUND_TRIPS);

/** Decodes what a peer sent, which is given in GLib's text format. */
function received(schema: Schema, text: string) {
  const { signature, value } = Variant.parse(text);
  return fromBytes(z.portable(schema), toBytes(signature, value));
}

describe('as a type changes', () => {
  const Old = z.portable(pb.message({ id: t.u32.index(1), name: t.text.index(2) }));
  const New = z.portable(
    pb.message({
      tags: t.seq(t.text).index(3),
      name: t.text.index(2),
      id: t.u32.index(1),
      at: t.record({ x: t.i32 }).index(4),
    }),
  );
  const value = { id: 1, name: 'a', tags: ['b'], at: { x: 2 } };

  test.each(FORMATS)('in $format fields are found by name, and a missing one is absent or zero', (options) => {
    const First = z.portable(t.record({ width: t.u32, height: t.u32 }));
    const Second = z.portable(t.record({ depth: t.option(t.u32), height: t.u32, width: t.u32 }));
    const size = { width: 4, height: 3 };
    expect(fromBytes(Second, toBytes(First, size, options), options)).toStrictEqual(size);
    expect(fromBytes(First, toBytes(Second, { ...size, depth: 1 }, options), options)).toStrictEqual(size);
    expect(fromBytes(New, toBytes(Old, { id: 1 }, options), options)).toStrictEqual({ id: 1, name: '', tags: [] });
  });

  test.each(EACH_FORMAT)('an older message passes on the entries of a newer one, also by way of %s', (_, roundTrip) => {
    const relayed = roundTrip(Old, { ...fromBytes(Old, toBytes(New, value)), name: 'changed' });
    expect(fromBytes(New, toBytes(Old, relayed as never))).toStrictEqual({ ...value, name: 'changed' });
  });

  test.each(EACH_FORMAT)("protobuf's unknown fields survive %s", (_, roundTrip) => {
    const relayed = roundTrip(Old, fromProtobuf(Old, toProtobuf(New, value)));
    expect(fromProtobuf(New, toProtobuf(Old, relayed as never))).toStrictEqual(value);
  });

  test.each(['c2a309', 'c2a309ff', 'c2a30902ffff', 'c2a30900', ''])(
    'the unknown bytes %j hold no entries, and stay bytes',
    (bytes) => {
      const message = { id: 0, name: '', $unknown: new Uint8Array(Buffer.from(bytes, 'hex')) };
      expect(fromBytes(Old, toBytes(Old, message))).toStrictEqual(message);
    },
  );

  test.each(EACH_FORMAT)(
    'an unknown descriptor is passed over, and refused when it is sent on after %s',
    (format, roundTrip) => {
      const fds: Fd[] = [];
      const bytes = toBytes('a{sv}', { id: new Variant('u', 1), file: new Variant('(h)', [Fd.borrow(2)]) }, { fds });
      const message = fromBytes(Old, bytes, { fds });
      expect(message).toMatchObject({ id: 1, name: '' });
      const stored = format === 'protobuf' || format === 'JSON' ? roundTrip(Old, message) : message;
      expect(refusal(() => toBytes(Old, stored as never, format === 'GVariant' ? GVARIANT : {}))).toMatch(
        /^BAD_FD \$unknown: the undeclared entry "file" came with a descriptor/,
      );
    },
  );

  test('an unknown entry of a type that D-Bus lacks is passed on', () => {
    const Newer = z.portable(pb.message({ id: t.u32, extra: z.variant }));
    const stored = toBytes(Newer, { id: 1, extra: new Variant('ms', 'a') }, GVARIANT);
    expect(String(fromBytes(Newer, toBytes(Old, fromBytes(Old, stored, GVARIANT))).extra)).toBe("@ms 'a'");
  });

  test('an unknown case in a message is passed on', () => {
    const withCases = (cases: Record<string, Schema>): Schema =>
      z.portable(pb.message({ one: t.union(cases), all: t.seq(t.union(cases)) }));
    const [Older, Newer] = [withCases({ a: t.u8 }), withCases({ a: t.u8, b: t.text })];
    const sent = { one: { case: 'b', value: 'x' }, all: [{ case: 'b', value: 'y' }] };
    const relayed = { ...(fromBytes(Older, toBytes(Newer, sent)) as object) };
    expect(fromBytes(Newer, toBytes(Older, relayed))).toStrictEqual(sent);
  });

  test('a new case is no case in a message, and an error elsewhere', () => {
    const Choice = t.union({ a: t.u8 });
    expect(received(pb.message({ choice: Choice }), "{'choice': <('b', <1>)>}")).toEqual({
      choice: { case: undefined },
    });
    expect(refusal(() => received(Choice, "('b', <1>)"))).toBe('TYPE_MISMATCH expected one of "a", got the string "b"');
  });
});

test("the value of a case is taken in a peer's own type where that loses nothing", () => {
  const Choice = t.union({ count: t.u64 });
  expect(received(Choice, "('count', <7>)")).toEqual({ case: 'count', value: 7n });
  expect(refusal(() => received(Choice, "('count', <-7>)"))).toMatch(/^TYPE_MISMATCH value: expected "t", got -7/);
});

test("t.any takes a peer's variant of any type", () => {
  expect(received(t.any, "<(uint16 1, ['a'], {byte 1: 2.5})>")).toEqual([1, ['a'], new Map([[1, 2.5]])]);
});

const Payment = t.record({ by: t.union({ card: t.text, cash: t.bool }).flatten() });

test.each<[Schema, string, string]>([
  [t.record({ a: t.record({ b: t.u8 }) }), "{'a': <@a{sv} {}>}", 'a.b: the key "b" is missing'],
  [t.option(t.i32), '[1, 2]', 'expected none or one value, got an array of 2'],
  [Payment, "{'card': <'a'>, 'cash': <true>}", 'by: expected one of the keys "card", "cash", got "card", "cash"'],
  [Payment, '@a{sv} {}', 'by: expected one of the keys "card", "cash", got none'],
  [
    t.record({ at: t.option(t.record({ x: t.i32, y: t.i32 })).flatten() }),
    "{'x': <1>}",
    'at.y: the key "y" is missing',
  ],
  [t.u128, "'0x10'", 'expected an integer in decimal digits, got the string "0x10"'],
  [t.u128, "'-1'", '-1 does not fit u128'],
  [t.any, "<{'$bigint': <1>}>", 'expected the content of a $bigint, got 1'],
  [z.dict({}, { unknownKeys: 'refuse' }), "{'a': <1>}", 'unknown key "a". The keys are .'],
])('data that is not in the portable form is refused: %#', (schema, text, message) => {
  expect(refusal(() => received(schema, text))).toBe(`TYPE_MISMATCH ${message}`);
});

test.each([
  [t.f64, '"1e999"', 'expected a number that fits f64, got the string "1e999"'],
  [t.f64, 'null', 'expected a number, got null'],
  [t.record({ a: t.f64 }), '{}', 'a: the key is missing'],
  [z.variant, '{"signature":"y","value":300}', '300 does not fit u8'],
  [z.variant, '{"signature":"y"}', 'expected { signature, value }'],
])('JSON that is not in the portable form is refused: %#', (schema, json, message) => {
  expect(() => fromJson(z.portable(schema as Schema), json)).toThrow(message);
});

test.each(FORMATS)('in $format the zeros of missing fields count towards maxDecodedBytes', (format) => {
  const Wide = pb.message(Object.fromEntries(Array.from({ length: 50 }, (_, i) => [`f${i}`, t.map(t.text, t.u8)])));
  const empties = (count: number) => new Variant('aa{sv}', Array(count).fill({}));
  const options = { ...format, maxDecodedBytes: 1_000_000 };
  const places: [Schema, string, (count: number) => unknown][] = [
    [t.seq(Wide), 'aa{sv}', (count) => empties(count).value],
    [t.record({ a: t.seq(t.lazy(() => Wide)) }), 'a{sv}', (count) => ({ a: empties(count) })],
    [t.seq(t.union({ a: t.seq(Wide) })), 'a(sv)', (count) => Array(count).fill(['a', empties(1)])],
  ];
  for (const [source, signature, make] of places) {
    const read = (count: number) => fromBytes(z.portable(source), toBytes(signature, make(count), format), options);
    expect(read(50)).toBeDefined();
    expect(refusal(() => read(500))).toMatch(/^LIMIT .*maxDecodedBytes/);
  }
});

test('in JSON and protobuf the variants that are built count towards maxDecodedBytes', () => {
  const variant = new Variant('aay', Array(1000).fill([]));
  const places: [Schema, unknown][] = [
    [z.portable('av'), [variant, variant]],
    [z.portable(t.any), [variant, variant]],
    [z.dict({}, { unknownKeys: 'keep' }), { $unknown: { a: variant, b: variant } }],
  ];
  for (const [schema, value] of places) {
    const [json, bytes] = [toJson(schema.of(value)), toProtobuf(schema, value)];
    expect(() => fromJson(schema, json, { maxDecodedBytes: 390_000 })).toThrow('maxDecodedBytes');
    expect(() => fromProtobuf(schema, bytes, { maxDecodedBytes: 390_000 })).toThrow('maxDecodedBytes');
    expect(fromProtobuf(schema, bytes, { maxDecodedBytes: 2_000_000 })).toBeDefined();
  }
});

const Chain: Schema = t.record({ id: t.u8, next: t.option(t.lazy(() => Chain)) });
const chain = (length: number): unknown => (length === 1 ? { id: 1 } : { id: 1, next: chain(length - 1) });

describe.each(EACH_FORMAT)('in %s', (format, roundTrip) => {
  test('a wrong value is refused with its path', () => {
    const schema = z.portable(t.record({ all: t.seq(t.union({ link: Chain })) }));
    const all = [{ case: 'link', value: { id: 1, next: { id: 300 } } }];
    expect(() => roundTrip(schema, { all })).toThrow(/^all\[0\]\.value\.next\.id: .*300/);
  });

  test('data that contains itself, or cannot come back, is refused', () => {
    const cycle: Record<string, unknown> = { id: 1 };
    cycle.next = cycle;
    expect(() => roundTrip(z.portable(Chain), cycle)).toThrow(/deeper|itself/);
    expect(() => roundTrip(z.portable(t.any), cycle)).toThrow(/contains itself/);
    expect(() => roundTrip(z.portable(t.any), { at: new URL('a:b') })).toThrow(
      /at: expected data that can be read back/,
    );
  });

  test('a descriptor is refused without a descriptor table', () => {
    const fd = Fd.borrow(2);
    const message = format === 'protobuf' || format === 'JSON' ? /travels only over D-Bus/ : /descriptor/;
    expect(() => roundTrip(z.portable(z.fd), fd)).toThrow(message);
    expect(() => roundTrip(z.portable('a{sv}'), { file: new Variant('(h)', [fd]) })).toThrow(message);
  });

  test('keys that differ only in the sign of zero stay apart', () => {
    const Boxed = t.custom(t.f64, { encode: ([value]: number[]) => value, decode: (value) => [value] });
    const entries = [
      [[0], 'a'],
      [[-0], 'b'],
    ] as [number[], string][];
    for (const key of [Boxed, t.lazy(() => Boxed)]) {
      expect([...(roundTrip(z.portable(t.map(key, t.text)), new Map(entries)) as Map<unknown, unknown>)]).toEqual(
        entries,
      );
    }
  });

  test('a declared default is inherited, and stays unset', () => {
    const schema = z.portable(pb.message({ size: pb.default(t.u32, 5), id: pb.required(t.u32) }));
    const value = roundTrip(schema, schema.parse({ id: 1 })) as { size: number };
    expect({ own: Object.keys(value), size: value.size }).toEqual({ own: ['id'], size: 5 });
  });

  test('a variant that is left out of a message is absent', () => {
    expect(roundTrip(z.portable(pb.message({ v: z.variant, any: t.any })), {})).toStrictEqual({});
  });

  test('a portable schema is a field like any other', () => {
    const fields = { a: z.portable(t.option(t.seq(t.f64)).index(5).label('A')), b: z.portable(Chain) };
    for (const value of [{ b: chain(2) }, { a: [], b: chain(1) }, { a: [Number.NaN], b: chain(1) }]) {
      for (const outer of [t.record(fields), z.dict(fields)]) expect(roundTrip(outer, value)).toEqual(value);
    }
  });

  test('no field name is taken for the marker of a flattened record', () => {
    const schema = z.portable(t.record({ at: t.option(t.record({ $present: t.option(t.bool) })).flatten() }));
    for (const at of [{}, { $present: true }]) expect(roundTrip(schema, { at })).toEqual({ at });
  });

  test('a type that t.lazy makes anew at each level comes back', () => {
    const list = (element: Schema): Schema => t.option(t.tuple([element, t.lazy(() => list(element))]));
    const schema = z.portable(list(t.u8));
    if (format === 'protobuf') expect(() => roundTrip(schema, undefined)).toThrow('Declare the schema once');
    else expect(roundTrip(schema, [1, [2, undefined]])).toEqual([1, [2, undefined]]);
  });

  test('a sensitive value is whole on the wire, and in no error', () => {
    const Pin = t.u16.sensitive();
    const places: [Schema, (pin: number) => unknown][] = [
      [Pin, (pin) => pin],
      [t.record({ pin: t.option(t.u16).sensitive() }), (pin) => ({ pin })],
      [t.record({ pin: t.lazy(() => Pin) }), (pin) => ({ pin })],
      [t.record({ by: t.union({ pin: t.u16 }).flatten().sensitive() }), (value) => ({ by: { case: 'pin', value } })],
      [pb.message({ pin: Pin }), (pin) => ({ pin })],
      [t.union({ pin: Pin }), (value) => ({ case: 'pin', value })],
      [t.map(t.seq(Pin), t.u8), (pin) => new Map([[[pin], 1]])],
      [z.variant.sensitive(), (pin) => new Variant('q', pin)],
    ];
    for (const [source, holding] of places) {
      const schema = z.portable(source);
      expect(roundTrip(schema, holding(4711))).toEqual(holding(4711));
      const bound = schema.of(holding(4711));
      for (const shown of [toDebug(bound), inspect(bound), JSON.stringify(bound)]) {
        expect(shown).toContain('[Redacted]');
        expect(shown).not.toContain('4711');
      }
      let error: unknown;
      try {
        roundTrip(schema, holding(471_100));
      } catch (thrown) {
        error = thrown;
      }
      expect(error).toBeInstanceOf(Error);
      expect(inspect(error)).not.toContain('471100');
    }
  });
});

test('over D-Bus a descriptor comes back from any place', () => {
  const schema = z.portable(t.record({ file: t.option(z.fd), by: t.union({ pipe: z.fd }) }));
  const [file, pipe] = [Fd.borrow(1), Fd.borrow(2)];
  const fds: Fd[] = [];
  const read = fromBytes(schema, toBytes(schema, { file, by: { case: 'pipe', value: pipe } }, { fds }), { fds });
  expect({ file: read.file?.raw, pipe: read.by.value.raw }).toEqual({ file: 1, pipe: 2 });
});

test('text that D-Bus forbids is refused there with its place', () => {
  const schema = z.portable(t.record({ name: t.text }));
  for (const options of FORMATS) {
    expect(refusal(() => toBytes(schema, { name: 'a\0' }, options))).toMatch(
      /^INVALID_VALUE name: .*cannot hold a NUL/,
    );
  }
  expect(fromJson(schema, toJson(schema.of({ name: 'a\0' })))).toEqual({ name: 'a\0' });
});

test.each(FORMATS)('in $format the zero of a character is a missing entry', (options) => {
  const schema = z.portable(pb.message({ initial: t.char }));
  expect(fromBytes('a{sv}', toBytes(schema, {}, options), options)).toEqual({});
  expect(fromBytes(schema, toBytes(schema, { initial: '\0' }, options), options)).toEqual({ initial: '\0' });
});

test("no case is refused where it would be read as the case named ''", () => {
  const schema: Schema = z.portable(pb.message({ all: t.seq(t.union({ a: t.unit.label('') })) }));
  expect(refusal(() => toBytes(schema, { all: [{ case: undefined }] }))).toMatch(/^INVALID_VALUE all\[0\]: no case/);
});

test('parse and debug text are those of the source', () => {
  const source = t.record({ id: t.u64, hint: z.variant, tags: t.option(t.seq(t.text)) }, { name: 'Item' });
  const value = { id: 1, hint: 'a', tags: [], extra: true };
  expect(z.portable(source).parse(value)).toStrictEqual(source.parse(value));
  expect(toDebug(z.portable(source).of(value))).toBe(toDebug(source.of(value)));
});

test('a validator reports every fault, each with its path', () => {
  const source = t.record({ a: t.u8, b: t.record({ c: t.text }) });
  const value = { a: -1, b: { c: 1 } };
  expect(z.portable(source)['~standard'].validate(value)).toEqual(source['~standard'].validate(value));
});

test('z.portable and z.optional take a signature', () => {
  expect([signatureOf(z.portable('(msa{sv})')), signatureOf(z.optional('s'))]).toEqual(['(asa{sv})', 's']);
  expect(fromBytes(z.optional('i', { none: -1 }), toBytes('i', -1))).toBeUndefined();
  expect(refusal(() => z.optional('su' as never))).toMatch(/^INVALID_SIGNATURE /);
  expect(refusal(() => z.portable(undefined as never))).toMatch(/^INVALID_ARGUMENT z\.portable takes a schema/);
  expect(refusal(() => z.portable(t.record({}).flatten()))).toMatch(
    /^INVALID_ARGUMENT z\.portable cannot be flattened/,
  );
});
