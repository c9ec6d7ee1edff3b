import { type Infer, t, type Value } from '@x/sval';
import {
  type Decoded,
  type DecodedBody,
  type EncodableBody,
  Fd,
  fromBytes,
  readValue,
  toBytes,
  Variant,
  z,
} from '@x/zvariant';
import { expectTypeOf, test } from 'vitest';

declare const bytes: Uint8Array;

test('a signature literal gives the decoded type', () => {
  expectTypeOf<Decoded<'(ynqiud)'>>().toEqualTypeOf<[number, number, number, number, number, number]>();
  expectTypeOf<Decoded<'(xtbsoghv)'>>().toEqualTypeOf<[bigint, bigint, boolean, string, string, string, Fd, Variant]>();
  expectTypeOf(fromBytes('a{s(iu)}', bytes)).toEqualTypeOf<Record<string, [number, number]>>();
  expectTypeOf(fromBytes('a{oa{sa{sv}}}', bytes)).toEqualTypeOf<
    Record<string, Record<string, Record<string, Variant>>>
  >();
  expectTypeOf(readValue('a{taay}', bytes).value).toEqualTypeOf<Map<bigint, Uint8Array[]>>();
  expectTypeOf<Decoded<'s' | 'au'>>().toEqualTypeOf<string | number[]>();
});

test('the types of GVariant are inferred too', () => {
  expectTypeOf<Decoded<'ms'>>().toEqualTypeOf<string | undefined>();
  expectTypeOf<Decoded<'mms'>>().toEqualTypeOf<[string | undefined] | undefined>();
  expectTypeOf<Decoded<'(()y{sb})'>>().toEqualTypeOf<[[], number, [string, boolean]]>();
});

test('the deepest and the longest signatures stay within reach of the compiler', () => {
  type Twice<S extends string> = `${S}${S}`;
  expectTypeOf<DecodedBody<Twice<Twice<Twice<'yyyyyyyyyyyyyyyyyyyyyyyyyyyyyyy'>>>>['length']>().toEqualTypeOf<248>();
  expectTypeOf<Decoded<'a(a(a(a(a(a(a(a(s))))))))'>>().toEqualTypeOf<[[[[[[[[string][]][]][]][]][]][]][]][]>();
});

test('a signature that is not a literal gives unknown, and one that does not parse gives never', () => {
  expectTypeOf<Decoded<string>>().toBeUnknown();
  expectTypeOf<Decoded<`a${string}`>>().toBeUnknown();
  expectTypeOf<Decoded<'' | 'a' | 'ii' | '(i' | 'a{vs}' | 'a{sss}' | 'z'>>().toBeNever();
});

test('a body is a tuple', () => {
  expectTypeOf<DecodedBody<''>>().toEqualTypeOf<[]>();
  expectTypeOf<DecodedBody<'sa{sv}t'>>().toEqualTypeOf<[string, Record<string, Variant>, bigint]>();
  expectTypeOf<EncodableBody<'st'>>().toEqualTypeOf<readonly [string, bigint | number]>();
  expectTypeOf<DecodedBody<string>>().toEqualTypeOf<unknown[]>();
});

test('input is wider than output, and a wrong one does not compile', () => {
  toBytes('(qxs)', [42, 7, 'hi'] as const);
  toBytes('(ayad)', [[1], Float64Array.of(1)]);
  toBytes('a{sv}', { a: 'text', b: true, c: new Variant('y', 1), d: new Variant(z.fd, Fd.borrow(1)) });
  toBytes('a{ss}', new Map([['a', 'b']]));
  // @ts-expect-error a member is missing
  toBytes('(ii)', [1]);
  // @ts-expect-error a bare number has no single type
  toBytes('a{sv}', { urgency: 1 });
  // @ts-expect-error only string keys make an object
  toBytes('a{us}', { 1: 'a' });
  // @ts-expect-error a descriptor is an Fd
  toBytes('h', 3);
  // @ts-expect-error the signature does not parse
  toBytes('a{s', {});
  // @ts-expect-error the value is checked inside a dictionary too
  toBytes('a{sv}', { a: new Variant('s', 1) });
});

test('a variant is typed by what it is built with or asked for', () => {
  expectTypeOf(new Variant('u', 1).value).toEqualTypeOf<number>();
  expectTypeOf(new Variant('u', 1)).toExtend<Variant>();
  expectTypeOf(new Variant('u', 1)).toExtend<Value>();
  expectTypeOf(fromBytes('v', bytes).value).toBeUnknown();
  expectTypeOf(fromBytes('v', bytes).as('at')).toEqualTypeOf<bigint[]>();
  expectTypeOf(fromBytes('v', bytes).as(t.enum(['a', 'b']))).toEqualTypeOf<'a' | 'b'>();
});

test('a schema gives its own types', () => {
  const schema = z.dict({
    id: t.u64,
    volume: t.option(t.f64),
    owner: z.optional(z.objectPath),
    mode: z.enum({ on: 1, off: 0 }, { repr: 'y' }),
    access: z.flags(['read', 'write']),
    extra: z.variant,
  });
  expectTypeOf(fromBytes(schema, bytes)).toEqualTypeOf<{
    id: bigint;
    volume?: number | undefined;
    owner?: string | undefined;
    mode: 'on' | 'off';
    access: ('read' | 'write')[];
    extra: Variant;
  }>();
  toBytes(schema, { id: 1, mode: 'on', access: ['read'], extra: 'text' });
  // @ts-expect-error not a flag
  toBytes(schema, { id: 1, mode: 'on', access: ['run'], extra: 'text' });
});

test('signatures mix with schemas', () => {
  expectTypeOf(z.type('a{ss}').parse({})).toEqualTypeOf<Record<string, string>>();
  const Item = z.dict({ id: 's', size: 't', uris: t.option(z.type('as')), file: z.byteString });
  expectTypeOf<Infer<typeof Item>>().toEqualTypeOf<{
    id: string;
    size: bigint;
    uris?: string[] | undefined;
    file: string;
  }>();
  toBytes(Item, { id: 'a', size: 1, file: '/a' });
  toBytes(t.map(t.text, t.u8), { a: 1 });
  z.dict({ any: 's' as string });
  // @ts-expect-error the signature does not parse
  z.type('a{s');
  // @ts-expect-error the signature does not parse
  z.dict({ id: 'string' });
  // @ts-expect-error the id is a string
  toBytes(Item, { id: 1, size: 1, file: '/a' });
});

test('what is kept has a type, and goes back in', () => {
  const Settings = z.sections(
    { connection: z.dict({ id: 's' }, { unknownKeys: 'keep' }), ipv4: t.option(z.type('a{sv}')) },
    { unknownKeys: 'keep' },
  );
  const settings = fromBytes(Settings, bytes);
  expectTypeOf(settings).toEqualTypeOf<{
    connection: { id: string; $unknown?: Record<string, Variant> | undefined };
    ipv4?: Record<string, Variant> | undefined;
    $unknown?: Record<string, Record<string, Variant>> | undefined;
  }>();
  toBytes(Settings, { ...settings, connection: { ...settings.connection, id: 'new' } });
  expectTypeOf(z.enum({ on: 1 }, { unknown: 'keep' }).parse(0)).toEqualTypeOf<'on' | number>();
  expectTypeOf(z.enum(['on'], { unknown: 'keep', repr: 't' }).parse(0)).toEqualTypeOf<'on' | bigint>();
  expectTypeOf(z.enum(['on'], { unknown: 'keep', repr: 's' }).parse(0)).toEqualTypeOf<'on' | (string & {})>();
  expectTypeOf(z.flags(['a'], { unknownBits: 'keep' }).parse([])).toEqualTypeOf<('a' | number)[]>();
  expectTypeOf(z.flags(['a'], { unknownBits: 'keep', repr: 't' }).parse([])).toEqualTypeOf<('a' | bigint)[]>();
  expectTypeOf(z.flags(['a'], { unknownBits: 'ignore' }).parse([])).toEqualTypeOf<'a'[]>();
  expectTypeOf(z.enum(['on'], { unknown: 'refuse' }).parse(0)).toEqualTypeOf<'on'>();
});

test('a wrong signature is refused with a message that says why', () => {
  expectTypeOf(z.type<'su'>)
    .parameter(0)
    .toEqualTypeOf<"'su' holds several types. For a struct, write '(su)'">();
  expectTypeOf(z.type<'a{sv'>)
    .parameter(0)
    .toExtend<`'a{sv' is not a D-Bus type${string}`>();
});

test('a parsed variant has the type that was asked for', () => {
  expectTypeOf(Variant.parse('1', 'u').value).toEqualTypeOf<number>();
  expectTypeOf(Variant.parse('1').value).toBeUnknown();
});

test('z.portable keeps the types of its schema, and it and z.optional take a signature', () => {
  const Job = t.record({ id: t.u64, result: t.option(t.union({ code: t.i32, error: t.text })) });
  expectTypeOf(z.portable(Job)).toEqualTypeOf<typeof Job>();
  expectTypeOf(z.portable('a{sv}').parse({})).toEqualTypeOf<Record<string, Variant>>();
  expectTypeOf(z.optional('s').parse('')).toEqualTypeOf<string | undefined>();
  expectTypeOf(z.optional('x', { none: -1 }).of)
    .parameter(0)
    .toEqualTypeOf<bigint | number | undefined>();
  // @ts-expect-error: two types are not one
  z.optional('su');
});
