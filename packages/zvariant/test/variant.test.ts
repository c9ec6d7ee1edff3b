import { inspect } from 'node:util';
import { t } from '@x/sval';
import { toDebug } from '@x/sval/fmt';
import { toJson } from '@x/sval/json';
import { streamToProtobuf } from '@x/sval-protobuf';
import { ValueBag } from '@x/value-bag';
import { Fd, fromBytes, toBytes, Variant, z } from '@x/zvariant';
import { expect, test, vi } from 'vitest';
import { hex, refusal } from './support/bytes.js';

const Point = t.record({ x: t.i16, y: t.u64 });
const nested = new Variant('a{sv}', {
  big: new Variant('at', [1, 2n ** 63n]),
  inner: new Variant('v', new Variant('(ays)', [[1, 2], 'x'])),
  map: new Variant('a{qv}', new Map([[7, true]])),
});

test('a wrong type is refused at once, and a wrong value when it is used', () => {
  expect(refusal(() => new Variant('ii' as string, [1, 2]))).toContain('For a struct, write "(ii)"');
  const wrong = new Variant('ay', [300]);
  expect(refusal(() => toBytes('a{sv}', { wrong }))).toBe('INVALID_VALUE wrong[0]: 300 does not fit u8');
  expect(refusal(() => wrong.as('ay'))).toBe('INVALID_VALUE [0]: 300 does not fit u8');
  expect(String(wrong)).toBe('@ay invalid: [0]: 300 does not fit u8');
});

test('as gives the decoded form of a signature or schema, and refuses another signature', () => {
  const built = new Variant(Point, { x: 1, y: 2 });
  for (const variant of [built, new Variant('(nt)', [1, 2]), fromBytes('v', toBytes('v', built))]) {
    expect(variant.as('(nt)')).toEqual([1, 2n]);
    expect(variant.as(Point)).toEqual({ x: 1, y: 2n });
    expect(refusal(() => variant.as('(nx)'))).toBe('TYPE_MISMATCH the variant holds "(nt)", not "(nx)"');
  }
});

test('a bare string or boolean is a variant, and anything else gets the mend', () => {
  expect(hex(toBytes('av', ['a', true]))).toBe('14000000' + '017300000100000061000162' + '00000000' + '01000000');
  expect(refusal(() => toBytes('a{sv}', { urgency: 1 as never }))).toBe(
    "INVALID_VALUE urgency: a number has no single D-Bus type. Wrap it, as in new Variant('y', 1).",
  );
  expect(refusal(() => toBytes('v', 0.5 as never))).toContain("new Variant('d', 0.5)");
  expect(refusal(() => toBytes('v', { type: 's', value: '' } as never))).toContain('an object has no single');
});

test('equality is by signature and value, however the value was spelled', () => {
  expect(nested.equals(fromBytes('v', toBytes('v', nested)))).toBe(true);
  expect(new Variant(Point, { x: 1, y: 2 }).equals(new Variant('(nt)', [1, 2n]))).toBe(true);
  expect(
    new Variant('a{sy}', { a: 1, b: 2 }).equals(
      new Variant(
        'a{sy}',
        new Map([
          ['b', 2],
          ['a', 1],
        ]),
      ),
    ),
  ).toBe(true);
  expect(new Variant('d', Number.NaN).equals(new Variant('d', Number.NaN))).toBe(true);
  expect(new Variant('h', Fd.borrow(3)).equals(new Variant('h', Fd.borrow(3)))).toBe(true);
});

test.each([
  [new Variant('u', 1), new Variant('i', 1)],
  [new Variant('av', [new Variant('u', 1)]), new Variant('av', [new Variant('i', 1)])],
  [new Variant('ay', [1]), new Variant('ay', [1, 0])],
  [new Variant('a{smy}', { a: undefined }), new Variant('a{smy}', { b: undefined })],
  [new Variant('mmy', undefined), new Variant('mmy', [undefined])],
  [new Variant('h', Fd.borrow(3)), new Variant('h', Fd.borrow(4))],
  [new Variant('s', 'a'), 'a'],
])('%s differs from %s', (a, b) => {
  expect(a.equals(b)).toBe(false);
});

test('unwrapping removes every variant and keeps the other types', () => {
  const plain = { big: [1n, 2n ** 63n], inner: [Uint8Array.of(1, 2), 'x'], map: new Map([[7, true]]) };
  expect(nested.unwrap()).toStrictEqual(plain);
  expect(Variant.unwrap([nested.as('a{sv}'), new Date(0)])).toStrictEqual([plain, new Date(0)]);
  const cycle: unknown[] = [];
  cycle.push(cycle);
  expect(refusal(() => Variant.unwrap(cycle))).toContain('contains itself');
});

test('JSON.stringify loses no digit, byte or entry', () => {
  expect(JSON.stringify(nested)).toBe('{"big":[1,"9223372036854775808"],"inner":[[1,2],"x"],"map":{"7":true}}');
});

test('a variant streams as its value', () => {
  expect(toJson([nested])).toBe('[{"big":[1,9223372036854775808],"inner":[[1,2],"x"],"map":{"7":true}}]');
  expect(toJson(new Variant('(hmymy)', [Fd.borrow(4), 1, undefined]))).toBe('[4,1,null]');
  expect(toDebug(new Variant('(dmy)', [1, 2]))).toBe(toDebug(t.tuple([t.f64, t.option(t.u8)]).of([1, 2])));
});

test('a decoded body goes into protobuf and a value bag', () => {
  const body = fromBytes('v', toBytes('v', new Variant('(usa{sv})', [150, 'hi', { a: new Variant('d', 1) }])));
  // Fields 1 and 2, then field 3 as a map entry whose value is a double although it is whole.
  expect(hex(streamToProtobuf(body).toBytes())).toBe('089601' + '12026869' + '1a0c0a016111000000000000f03f');
  expect(JSON.stringify(ValueBag.from(body))).toBe('[150,"hi",{"a":1}]');
  expect(ValueBag.from(new Variant('t', 7)).toU64()).toBe(7n);
});

test('inspect shows the text form of the variant itself, also with a closed descriptor', () => {
  const fd = Fd.borrow(4);
  const data = { a: new Variant(z.dict({ fd: z.fd }), { fd }) };
  expect(inspect(data)).toBe("{ a: <{'fd': <handle 4>}> }");
  fd.close();
  expect(inspect(data)).toBe("{ a: <{'fd': <handle -1>}> }");
});

test('a variant still works behind a proxy, as in a reactive store', () => {
  const proxy = new Proxy(fromBytes('v', toBytes('v', 'a')), {});
  expect([proxy.as('s'), String(proxy)]).toEqual(['a', "'a'"]);
});

test('variants, descriptors, schemas and errors of another copy of the package are recognised', async () => {
  vi.resetModules();
  const other = await import('@x/zvariant');
  expect(other.Variant).not.toBe(Variant);
  const foreign = new other.Variant(other.z.dict({ fd: other.z.fd }), { fd: other.Fd.borrow(4) });
  const own = new Variant('a{sv}', { fd: new Variant('h', Fd.borrow(4)) });
  expect(toBytes('v', foreign, { fds: [] })).toEqual(toBytes('v', own, { fds: [] }));
  expect(own.equals(foreign)).toBe(true);
  expect(refusal(() => other.toBytes('y', -1))).toBe('INVALID_VALUE -1 does not fit u8');
});
