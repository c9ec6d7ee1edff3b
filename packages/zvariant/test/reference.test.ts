import { t } from '@x/sval';
import { type Encodable, fromBytes, signatureOf, toBytes, Variant, type WireType, z } from '@x/zvariant';
import { expect, test } from 'vitest';
import { FORMATS, hex } from './support/bytes.js';

// The examples of the Rust crate's documentation, with the signatures and sizes that it gives.

function expectRoundTrip<T extends WireType>(type: T, value: Encodable<T>) {
  for (const options of FORMATS) expect(fromBytes(type, toBytes(type, value, options), options)).toStrictEqual(value);
}

test('an integer, a string, a tuple, an array and a dictionary go there and back', () => {
  expectRoundTrip('n', 42);
  expectRoundTrip('s', 'hello');
  expectRoundTrip('(sib)', ['hello', 42, true]);
  expectRoundTrip('as', ['hello', 'world!']);
  expectRoundTrip(
    'a{xs}',
    new Map([
      [1n, '123'],
      [2n, '456'],
    ]),
  );
});

const fields = { field1: t.u16, field2: t.i64, field3: t.text };
const struct = { field1: 42, field2: 2n ** 63n - 1n, field3: 'hello' };

test('a record is a struct', () => {
  expect(signatureOf(t.record(fields))).toBe('(qxs)');
  expect(hex(toBytes(t.record(fields), struct))).toBe('2a00000000000000ffffffffffffff7f0500000068656c6c6f00');
  expectRoundTrip(t.record(fields), struct);
});

test('an enum is a u32 unless it names another integer', () => {
  const names = ['Variant1', 'Variant2'] as const;
  expect([z.enum(names, { repr: 'y' }), z.enum(names, { repr: 'x' }), t.enum(names)].map(signatureOf)).toEqual([
    'y',
    'x',
    'u',
  ]);
  expectRoundTrip(z.enum(names, { repr: 'y' }), 'Variant2');
});

test('a union is a struct of its case number and the shape that its cases share', () => {
  expect(signatureOf(t.union({ Variant1: t.f64, Variant2: t.f64 }))).toBe('(ud)');
  const StructFields = t.union({ Variant1: t.tuple([t.u16, t.i64, t.text]), Variant2: t.record(fields) });
  expect(signatureOf(StructFields)).toBe('(u(qxs))');
  expectRoundTrip(StructFields, { case: 'Variant1', value: [1, 2n, 'a'] });
  expectRoundTrip(StructFields, { case: 'Variant2', value: struct });
});

test('a record can be a dictionary', () => {
  expect(signatureOf(z.dict(fields))).toBe('a{sv}');
  expectRoundTrip(z.dict(fields), struct);
});

test('an enum can be a string', () => {
  const StrEnum = z.enum(['Variant1', 'Variant2', 'Variant3'], { repr: 's' });
  expect(signatureOf(StrEnum)).toBe('s');
  expect(toBytes(StrEnum, 'Variant2')).toHaveLength(13);
  expectRoundTrip(StrEnum, 'Variant2');
});

test('a record converts to a variant and back, also one made by a generic function', () => {
  const Owned = t.record({ ownedStr: t.text, ownedPath: z.objectPath });
  const variant = new Variant(Owned, { ownedStr: 'hi', ownedPath: '/blah' });
  expect(variant.signature).toBe('(so)');
  expect(variant.as(Owned)).toEqual({ ownedStr: 'hi', ownedPath: '/blah' });

  const generic = <S extends typeof t.text, O extends typeof t.text>(field1: S, field2: O) =>
    t.record({ field1, field2 });
  expect(variant.as(generic(t.text, z.objectPath))).toEqual({ field1: 'hi', field2: '/blah' });
});

test('enums convert to a variant and back', () => {
  const Enum = z.enum({ Variant1: 0, Variant2: 1 }, { repr: 'y' });
  expect(new Variant(Enum, 'Variant1').as('y')).toBe(0);
  expect(new Variant(Enum, 'Variant2').as(Enum)).toBe('Variant2');
  const StrEnum = z.enum(['Variant1', 'Variant2'], { repr: 's' });
  expect(new Variant(StrEnum, 'Variant1').as(StrEnum)).toBe('Variant1');
});

test("a field's own name wins over renameAll", () => {
  const Renamed = z.dict({ field1: t.text.label('MyValue'), field2: t.text }, { renameAll: 'PascalCase' });
  expect(new Variant(Renamed, { field1: 'hello', field2: 'world' }).unwrap()).toEqual({
    MyValue: 'hello',
    Field2: 'world',
  });
});

test('an optional string is empty for none', () => {
  const Optional = z.optional(t.text);
  expect([...toBytes(Optional, undefined)]).toEqual([0, 0, 0, 0, 0]);
  const some = toBytes(Optional, 'hello');
  expect([some.length, some[0]]).toEqual([10, 5]);
  expectRoundTrip(Optional, undefined);
  expectRoundTrip(Optional, 'hello');
});
