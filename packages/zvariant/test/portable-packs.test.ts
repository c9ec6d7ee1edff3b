import { type Schema, t } from '@x/sval';
import { Value, valueFromJson } from '@x/sval-protobuf/well-known';
import { Fd, fromBytes, sizeOf, toBytes, Variant, z } from '@x/zvariant';
import { describe, expect, test } from 'vitest';
import { FORMATS, GVARIANT, hex, refusal, unhex } from './support/bytes.js';
import { glib } from './support/peers.js';

const Chain: Schema = t.record({ id: t.u8, next: t.option(t.lazy(() => Chain)) });
const Nested: Schema = t.seq(t.lazy(() => Nested));
const Sum: Schema = t.union({ one: t.u8, twice: t.tuple([t.lazy(() => Sum)]) });

const nest = (depth: number, around: (inner: unknown) => unknown, core: unknown): unknown =>
  depth === 1 ? core : around(nest(depth - 1, around, core));
const chain = (length: number, last: unknown = { id: 1 }) => nest(length, (next) => ({ id: 1, next }), last);
const pack = (bytes: Uint8Array) => new Variant('(say)', ['$gvariant', bytes]);
const isPacked = (bytes: Uint8Array) => Buffer.from(bytes).includes('$gvariant');

test('a pack is the mark and the bytes that GLib has for the variant', () => {
  const [inner] = glib.parse(["<@ms 'a'>"]);
  const [whole] = glib.parseDbus([`<('$gvariant', [byte ${unhex(inner.little).join(', ')}])>`]);
  expect(hex(toBytes(z.portable('v'), new Variant('ms', 'a')))).toBe(whole.little);
  expect(String(fromBytes(z.portable('v'), unhex(whole.little)))).toBe("@ms 'a'");
});

test('only what does not fit is packed', () => {
  const schema = z.portable(Chain);
  expect([21, 22].map((length) => isPacked(toBytes(schema, chain(length))))).toEqual([false, true]);
  expect([42, 43].map((length) => isPacked(toBytes(schema, chain(length), GVARIANT)))).toEqual([false, true]);
  expect(isPacked(toBytes(z.portable('v'), new Variant('ms', 'a'), GVARIANT))).toBe(false);
});

describe.each(FORMATS)('in $format', (options) => {
  const roundTrip = (source: Schema, value: unknown) => {
    const schema = z.portable(source);
    const bytes = toBytes(schema, value, options);
    expect(sizeOf(schema, value, options)).toBe(bytes.length);
    return fromBytes(schema, bytes, options);
  };

  test.each<[string, Schema, (depth: number) => unknown]>([
    ['a record', Chain, chain],
    ['a list', Nested, (depth) => nest(depth, (inner) => [inner], [])],
    ['a union', Sum, (depth) => nest(depth, (inner) => ({ case: 'twice', value: [inner] }), { case: 'one', value: 1 })],
    ['t.any', t.any, (depth) => nest(depth, (inner) => ({ a: [inner] }), null)],
    ['a Struct', Value, (depth) => valueFromJson(nest(depth >> 1 || 1, (a) => ({ a }), 1) as never)],
  ])('%s comes back from every depth up to 100', (_, source, make) => {
    for (let depth = 1; depth <= 100; depth += depth < 50 ? 1 : 10)
      expect(roundTrip(source, make(depth))).toEqual(make(depth));
  });

  test('a variant comes back with a type that D-Bus lacks, or looking like a pack, from any place', () => {
    const Kept = z.dict({}, { unknownKeys: 'keep' });
    const places: [Schema, (variant: Variant) => unknown][] = [
      [z.variant, (variant) => variant],
      [z.type('a{sv}'), (a) => ({ a })],
      [t.record({ a: t.lazy(() => z.variant) }), (a) => ({ a })],
      [t.union({ a: z.variant }), (value) => ({ case: 'a', value })],
      [Kept, (a) => ({ $unknown: { a } })],
      [z.sections({}, { unknownKeys: 'keep' }), (a) => ({ $unknown: { section: { a } } })],
    ];
    const texts = ["@ms 'a'", '()', "{'a': <@mi nothing>}", "('$gvariant', [byte 1])", "('other', [byte 1])"];
    for (const [source, holding] of places) {
      for (const value of texts.map((text) => holding(Variant.parse(text))))
        expect(roundTrip(source, value)).toEqual(value);
    }
    const lookalike = { case: 'a', value: ['$gvariant', Uint8Array.of(1)] };
    expect(roundTrip(t.union({ a: t.tuple([t.text, t.binary]) }), lookalike)).toEqual(lookalike);
  });

  test('a wrong value, a descriptor or endless data in a pack is refused', () => {
    expect(refusal(() => roundTrip(Chain, chain(60, { id: 300 })))).toMatch(
      /^INVALID_VALUE next\..*id: 300 does not fit/,
    );
    expect(refusal(() => roundTrip(Chain, chain(1000)))).toMatch(/^LIMIT .*deeper than 8 packed variants/);
    const Files: Schema = t.record({ file: t.option(z.fd), next: t.option(t.lazy(() => Files)) });
    expect(
      refusal(() => toBytes(z.portable(Files), chain(60, { file: Fd.borrow(2) }), { ...options, fds: [] })),
    ).toMatch(/^BAD_FD .*a descriptor cannot travel/);
  });

  test("a peer's pack is checked, and counts towards the limits", () => {
    const read = (source: Schema, variant: Variant, maxDecodedBytes?: number) =>
      refusal(() => fromBytes(z.portable(source), toBytes('v', variant, options), { ...options, maxDecodedBytes }));
    const packOf = (variant: unknown) => pack(toBytes('v', variant as Variant, GVARIANT));
    expect(read(z.variant, pack(Uint8Array.of(1)))).toMatch(/^TYPE_MISMATCH a packed variant is not valid/);
    expect(read(z.variant, packOf(new Variant('aas', Array(5000).fill([]))), 50_000)).toMatch(
      /^LIMIT .*maxDecodedBytes/,
    );
    const deep = nest(20, (inner) => packOf(new Variant('av', [inner as Variant])), new Variant('i', 1));
    expect(read(t.any, deep as Variant)).toMatch(/^LIMIT .*packed variants/);
  });
});

test('a deep value is the content of a Variant, as a property is', () => {
  const schema = z.portable(Chain);
  const variant = new Variant(schema, chain(100));
  expect(variant.as(schema)).toEqual(chain(100));
  expect(fromBytes('a{sv}', toBytes('a{sv}', { variant })).variant?.as(schema)).toEqual(chain(100));
});
