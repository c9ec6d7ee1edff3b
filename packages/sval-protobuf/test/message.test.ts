import { stream, t, ValueBuffer } from '@x/sval';
import { toDebug } from '@x/sval/fmt';
import { fromJson, toJson } from '@x/sval/json';
import { fromProtobuf, ProtoBufStream, pb, streamToProtobuf, toProtobuf } from '@x/sval-protobuf';
import { fromProtoJson, toProtoJson } from '@x/sval-protobuf/json';
import { describe, expect, it } from 'vitest';
import { decode, encode, hex, protocDecode, protocEncode, thrownBy, unhex } from './codecs.js';

const Status = t.enum({ OPEN: 0, PAID: 5 });
const Item = pb.message({ name: t.text });
const Order = pb.message(
  {
    payment: t.union({ card: t.text.index(2), account: pb.fixed64.index(7) }).flatten(),
    id: t.u64.index(1),
    note: t.option(t.text).index(3),
    sizes: t.seq(t.u32).index(4),
    status: Status.index(5),
    item: Item.index(6),
    ratio: t.f32.index(8),
  },
  { name: 'Order' },
);
const ORDER = `enum Status { OPEN = 0; PAID = 5; } message Item { string name = 1; }
  message Order { oneof payment { string card = 2; fixed64 account = 7; } uint64 id = 1; optional string note = 3;
    repeated uint32 sizes = 4; Status status = 5; Item item = 6; float ratio = 8; }`;
const NO_CASE = { case: undefined, value: undefined };
const EMPTY = { payment: NO_CASE, id: 0n, sizes: [], status: 'OPEN', ratio: 0 };
const again = (schema, input) => hex(encode(schema, decode(schema, unhex(input))));

it('parse refuses a $unknown that could not be encoded', () => {
  const Simple = pb.message({ a: t.u32 });
  expect(() => Simple.parse({ a: 1, $unknown: { admin: true } })).toThrow('$unknown: expected a Uint8Array');
  expect(Simple['~standard'].validate({ $unknown: 'x' }).issues).toMatchObject([{ path: ['$unknown'] }]);
  expect(hex(encode(Simple, Simple.parse({ a: 1, $unknown: unhex('1002') })))).toBe('08011002');
});

describe('a pb.message', () => {
  it.each([
    [{}, ''],
    [{ ...EMPTY, ratio: 1e-60 }, 'id: 0 status: OPEN ratio: 1e-60'],
    [{ note: '', item: {}, ratio: -0, payment: { case: 'card', value: '' } }, 'note: "" item {} ratio: -0.0 card: ""'],
    [
      { id: 1, sizes: [0, 300], status: 9, payment: { case: 'account', value: 0 } },
      'id: 1 sizes: [0, 300] status: 9 account: 0',
    ],
  ])('is written as protoc writes it (%#)', (value, text) => {
    expect(hex(encode(Order, value))).toBe(hex(protocEncode(ORDER, 'Order', text)));
  });

  it('decodes a missing field to its zero, and leaves out a missing message', () => {
    expect(decode(Order, unhex(''))).toStrictEqual(EMPTY);
  });

  it.each([
    [{ id: null }, 'id: expected a bigint for u64, got null'],
    [{ id: '' }, 'id: expected a bigint for u64, got ""'],
    [{ ratio: '0' }, 'ratio: expected a number for f32, got "0"'],
    [{ item: { name: 0 } }, 'item.name: expected a string, got 0'],
    [{ status: 'LOST' }, 'status: expected one of "OPEN", "PAID" or an integer, got "LOST"'],
    [{ status: 2 ** 31 }, 'status: 2147483648 does not fit i32'],
    [{ payment: { case: 'cash' } }, 'payment: expected case to be one of "card", "account", got "cash"'],
    [{ $unknown: [8, 1] }, '$unknown: expected a Uint8Array, got an array of length 2'],
  ])('refuses a wrong value, even one that is like a zero (%#)', (value, message) => {
    expect(thrownBy(() => toProtobuf(Order, value))).toMatchObject({ code: 'INVALID_VALUE', message });
  });

  it('cuts a varint that is too wide as protoc does, where a record refuses it', () => {
    const fields = { a: t.i32, b: t.u32, c: pb.sint32, d: Status, e: t.seq(t.u32), f: t.u64, g: t.bool };
    const proto = `enum S { OPEN = 0; PAID = 5; }
      message M { int32 a = 1; uint32 b = 2; sint32 c = 3; S d = 4; repeated uint32 e = 5; uint64 f = 6; bool g = 7; }`;
    const input =
      '08ffffffff1f 108180808010 188380808070 208580808010 2a058280808010 30ffffffffffffffffff7f 388080808010';
    expect(again(pb.message(fields), input)).toBe(
      hex(protocEncode(proto, 'M', protocDecode(proto, 'M', unhex(input)))),
    );
    expect(thrownBy(() => fromProtobuf(t.record(fields), unhex(input))).code).toBe('OUT_OF_RANGE');
  });

  it('and a record each keep their own rules inside the other', () => {
    const Record = t.record({ n: t.u8, item: Item });
    expect(hex(encode(Record, { n: 0, item: { name: '' } }))).toBe('08001200');
    expect(hex(encode(pb.message({ n: t.u8, record: Record }), { n: 0, record: { n: 0, item: {} } }))).toBe(
      '120408001200',
    );
    expect(hex(encode(t.seq(Item), [{ name: '' }]))).toBe('0a00');
  });

  it('orders the fields of flattened records among its own', () => {
    const Outer = pb.message({ inner: t.record({ c: t.u8.index(3), a: t.u8.index(1) }).flatten(), b: t.u8.index(2) });
    expect(hex(encode(Outer, { inner: { a: 1, c: 3 }, b: 2 }))).toBe('080110021803');
    expect(hex(encode(Outer, { inner: { a: 0 } }))).toBe('');
    expect(toJson(Outer.of({ inner: {} }))).toBe('{"c":0,"a":0,"b":0}');
    expect(Outer.parse({})).toEqual(decode(Outer, unhex('')));
  });

  it('leaves out a custom value whose carrier is zero, and a custom message that is absent', () => {
    const Seconds = t.custom(pb.message({ n: t.u32 }), {
      encode: (date) => ({ n: +date / 1000 }),
      decode: ({ n }) => new Date(n * 1000),
    });
    const Digits = t.custom(t.u32, { encode: Number, decode: String });
    const Both = pb.message({ at: Seconds, count: Digits });
    expect(hex(encode(Both, { count: '0' }))).toBe('');
    expect(decode(Both, unhex(''))).toEqual({ count: '0' });
    expect(decode(Both, encode(Both, { at: new Date(0) }))).toEqual({ at: new Date(0), count: '0' });
    expect(toJson(Both.of({}))).toBe('{"count":0}');
  });

  it('refuses a generic type that never ends, and the key $unknown', () => {
    const endless = () => pb.message({ next: t.lazy(endless) });
    expect(thrownBy(() => toProtobuf(endless(), {})).code).toBe('UNSUPPORTED_TYPE');
    expect(thrownBy(() => pb.message({ $unknown: t.binary })).code).toBe('INVALID_SCHEMA');
    const Twice = pb.message({ a: pb.message({ b: t.u8, c: t.u8.index(1) }) });
    expect(thrownBy(() => toProtobuf(Twice, {}))).toMatchObject({ code: 'INVALID_FIELD_NUMBER', path: ['a', 'c'] });
  });
});

describe('unknown fields', () => {
  const unknown = '1001 190102030405060708 2201ff 2b08012c 3501020304 0801';

  it('are kept in $unknown and written after the others, also through a spread and parse', () => {
    const item = decode(Item, unhex(`${unknown} 0a0161`));
    expect(item).toStrictEqual({ name: 'a', $unknown: unhex(unknown) });
    expect(encode(Item, Item.parse({ ...item, name: 'b' }))).toEqual(unhex(`0a0162 ${unknown}`));
  });

  it('are joined when messages merge', () => {
    expect(again(Order, '32021001 0801 32030a0161 32021002')).toBe('080132070a016110011002');
  });

  it('carry the extensions of proto2, which a message of their own reads', () => {
    const proto =
      'syntax = "proto2"; message M { optional string name = 1; extensions 100 to 199; } extend M { repeated sint32 more = 100; }';
    const bytes = protocEncode(proto, 'M', 'name: "a" [more]: [-1, 2]');
    const item = decode(Item, bytes);
    expect(encode(Item, item)).toEqual(bytes);
    expect(decode(pb.message({ more: pb.expanded(pb.sint32).index(100) }), item.$unknown)).toEqual({ more: [-1, 2] });
  });

  it('put an extension after a field of a higher number, and protoc reads the same message', () => {
    const proto =
      'syntax = "proto2"; message M { extensions 5; optional uint32 late = 6; } extend M { optional uint32 more = 5; }';
    const bytes = protocEncode(proto, 'M', '[more]: 1 late: 2');
    const written = again(pb.message({ late: t.option(t.u32).index(6) }), hex(bytes));
    expect([hex(bytes), written]).toEqual(['28013002', '30022801']);
    expect(protocDecode(proto, 'M', unhex(written))).toBe(protocDecode(proto, 'M', bytes));
  });

  it('of one message do not reach the next after an error', () => {
    expect(thrownBy(() => fromProtobuf(Order, unhex('32021001 08'))).code).toBe('TRUNCATED');
    expect(decode(Order, unhex('3200')).item).toStrictEqual({ name: '' });
  });
});

describe('the rules of proto2', () => {
  const Level = pb.enum({ LOW: 0, HIGH: 1, TOP: 1 }, { closed: true });
  const Levels = pb.message({
    one: t.option(Level),
    many: t.seq(Level),
    byKey: t.map(t.u32, Level),
    choice: t.union({ level: Level, n: t.u32 }).flatten(),
  });

  it('make an unknown field of a number that a closed enum does not name', () => {
    const levels = decode(Levels, unhex('0801 0807 1203000801 1009 1a0408011007 1a0408021001 2803 2007'));
    expect(levels).toEqual({
      one: 'HIGH',
      many: ['LOW', 'HIGH'],
      byKey: new Map([[2, 'HIGH']]),
      choice: { case: 'n', value: 3 },
      $unknown: unhex('0807 1008 1009 1a0408011007 2007'),
    });
    expect(thrownBy(() => toProtobuf(Levels, { one: 7 })).message).toBe('one: expected one of "LOW", "HIGH", got 7');
    expect(hex(encode(Levels, { one: 'TOP' }))).toBe('0801');
  });

  it('refuse a message without a required field, once all of its parts are merged', () => {
    const Outer = pb.message({ pair: pb.message({ a: pb.required(t.u8), b: pb.required(t.u8) }) });
    expect(again(Outer, '0a020800 0a021000')).toBe('0a0408001000');
    const fault = { code: 'INVALID_VALUE', path: ['pair', 'b'], message: expect.stringContaining('is required') };
    expect(thrownBy(() => fromProtobuf(Outer, unhex('0a020800')))).toMatchObject(fault);
    expect(thrownBy(() => toProtobuf(Outer, { pair: { a: 1 } }))).toMatchObject(fault);
  });

  it.each([
    [() => pb.required(t.seq(t.u8)), 'pb.required takes a single value, not t.seq'],
    [() => pb.default(undefined, 1), 'pb.default takes a schema, not undefined'],
    [() => pb.message({ a: t.option(pb.required(t.u8)) }), 'a: a required field cannot be an option'],
    [() => pb.enum(['A']), 'pb.enum takes an object of numbers, not an array of length 1'],
  ])('refuse a declaration that makes no sense (%#)', (declare, message) => {
    expect(thrownBy(declare)).toMatchObject({ code: 'INVALID_SCHEMA', message });
  });

  it('let a field read as its default while it is not set', () => {
    const Retry = pb.message({
      count: pb.default(t.u32, 3),
      salt: pb.default(t.binary, Uint8Array.of(1)),
      kind: Status,
    });
    const retry = decode(Retry, unhex('1809'));
    retry.salt[0] = 9;
    expect([retry.count, retry.salt, Object.keys(retry)]).toEqual([3, Uint8Array.of(1), ['kind']]);
    expect(hex(encode(Retry, retry))).toBe('1809');
    expect(fromJson(Retry, toJson(Retry.of(retry))).count).toBe(3);
    retry.count = 3;
    expect(hex(encode(Retry, retry))).toBe('08031809');
    expect(thrownBy(() => pb.default(t.u8, 300)).message).toBe('300 does not fit u8');
  });

  it('do not set a default in a copy of the message', () => {
    const Retry = pb.message({ count: pb.default(t.u32, 3), note: t.text });
    const retry = decode(Retry, unhex('120161'));
    for (const copy of [{ ...retry }, structuredClone(retry), Retry.parse(retry)]) {
      expect(hex(encode(Retry, copy))).toBe('120161');
      expect(Retry.parse(copy).count).toBe(3);
    }
  });

  it.each(['constructor', 'toString', 'valueOf', '__proto__'])(
    'read a field %s that is not set as undefined',
    (key) => {
      for (const [field, value, bytes] of [
        [t.option(t.u32), 7, '0807'],
        [pb.message({}), {}, '0a00'],
        [t.lazy(() => pb.message({})), {}, '0a00'],
      ]) {
        const Named = pb.message({ [key]: field });
        for (const message of [decode(Named, new Uint8Array()), Named.parse({}), fromJson(Named, '{}')]) {
          expect(message[key]).toBeUndefined();
          expect([hex(encode(Named, message)), toJson(Named.of(message))]).toEqual(['', '{}']);
          message[key] = value;
          expect(hex(encode(Named, message))).toBe(bytes);
        }
      }
    },
  );

  const Node = pb.message({ n: t.u8, next: pb.group(t.lazy(() => Node)), boxed: t.lazy(() => Node) });

  it('read and write groups, with the unknown fields inside them', () => {
    expect(again(Node, '13 0801 131a02080214 2b2c 14 13 2001 14')).toBe('130801131a020802142b2c200114');
    const buffered = ValueBuffer.from(Node.of({ next: { n: 1 } }));
    expect(decode(Node, streamToProtobuf(buffered).toBytes())).toEqual({ n: 0, next: { n: 1 } });
  });

  it.each([
    ['that does not end', '13 0801', 'TRUNCATED'],
    ['that ends with another number', '13 1c', 'INVALID_TAG'],
    ['that ends twice', '13 14 14', 'INVALID_TAG'],
    ['that ends inside a message of its own', '13 1a0114', 'INVALID_TAG'],
    ['that ends outside the message around it', '1a0113 14', 'TRUNCATED'],
    ['nested too deep', '13'.repeat(101) + '14'.repeat(101), 'TOO_DEEP'],
  ])('refuse a group %s', (_, input, code) => {
    expect(thrownBy(() => fromProtobuf(Node, unhex(input))).code).toBe(code);
  });
});

describe('in other formats', () => {
  it('a message is a record with its zeros filled in', () => {
    expect(toJson(Order.of({ id: 7, item: {} }))).toBe(
      '{"id":7,"sizes":[],"status":"OPEN","item":{"name":""},"ratio":0}',
    );
    expect(toDebug(Item.of({}))).toBe(toDebug(t.record({ name: t.text }).of({ name: '' })));
    expect(Order.parse({})).toStrictEqual(EMPTY);
    expect(fromJson(Order, '{}')).toStrictEqual(EMPTY);
    expect(fromJson(Order, '{"card":"a","status":9}')).toEqual({
      ...EMPTY,
      status: 9,
      payment: { case: 'card', value: 'a' },
    });
  });

  it.each([
    ['pb.message', pb.message],
    ['t.record', t.record],
  ])('an enum number with no name prints as that number, and unknown fields do not print: %s', (_, declare) => {
    const Loud = t.enum(['veryLow'], { renameAll: 'snake_case' });
    const Old = declare({ status: Status, all: t.seq(Loud), choice: t.union({ a: t.u8 }).flatten() }, { name: 'Old' });
    const value = fromProtobuf(Old, unhex('0809 1000 1007 2001'));
    expect(toJson(Old.of(value))).toBe('{"status":9,"all":["very_low",7]}');
    expect(toDebug(Old.of(value))).toBe('Old { status: 9, all: [very_low, 7] }');
  });

  it('a copy of its stream still leaves out zeros and packs', () => {
    const All = pb.message({
      a: t.u64,
      b: t.text,
      c: t.binary,
      d: Status,
      e: t.seq(t.u8),
      f: t.f64,
      g: t.option(t.u8),
    });
    const copied = (value) => hex(streamToProtobuf(ValueBuffer.from(All.of(value))).toBytes());
    expect(copied({})).toBe('');
    expect(copied({ c: unhex('00'), e: [0, 1], f: -0, g: 0 })).toBe('1a01002a0200013100000000000000803800');
  });

  it('a message that contains itself through t.any is refused', () => {
    const Loop = pb.message({ next: t.any });
    const loop = {};
    loop.next = Loop.of(loop);
    expect(thrownBy(() => toProtobuf(Loop, loop)).code).toBe('TOO_DEEP');
  });

  it('an open enum of sval keeps the type of its nameless values', () => {
    const Wide = t.record({ state: t.enum({ ON: 1 }, { otherwise: t.u64 }) });
    expect(decode(Wide, toProtobuf(Wide, { state: 1n }))).toEqual({ state: 'ON' });
    expect(decode(Wide, unhex('0807'))).toEqual({ state: 7n });
    expect(thrownBy(() => toProtobuf(Wide, { state: 2n ** 40n })).code).toBe('INVALID_VALUE');
  });

  it('a message inside plain data is written by its own rules', () => {
    const item = Item.of({ name: '', $unknown: unhex('1001') });
    expect(
      hex(
        stream(new ProtoBufStream(), { a: [item] })
          .finish()
          .toBytes(),
      ),
    ).toBe('0a021001');
    expect(thrownBy(() => streamToProtobuf({ a: Item.of({ name: 1 }) })).path).toEqual(['a', 'name']);
  });
});

describe('a missing field whose type refuses the zero', () => {
  const Url = t.custom(t.text, { encode: String, decode: (text) => new URL(text) });
  const Some = t.custom(t.seq(t.u8), {
    encode: (list) => list,
    decode: ([first, ...rest]) => [first.valueOf(), ...rest],
  });
  const Upper = t.custom(t.text, { encode: String, decode: (text) => text.toUpperCase() });
  const Page = pb.message({ id: t.u32, link: Url, some: Some, title: Upper, later: t.lazy(() => Url) });
  const page = { id: 1, title: '' };

  it('is absent, in protobuf and in every other format', () => {
    expect(hex(encode(Page, { id: 1 }))).toBe('0801');
    expect(decode(Page, unhex('0801'))).toStrictEqual(page);
    expect(decode(Page, unhex('0801 1200'))).toStrictEqual(page);
    expect(Page.parse({ id: 1 })).toStrictEqual(page);
    expect(toJson(Page.of(page))).toBe('{"id":1,"title":""}');
    expect(fromJson(Page, '{"id":1}')).toStrictEqual(page);
    expect(hex(streamToProtobuf(ValueBuffer.from(Page.of(page))).toBytes())).toBe('0801');
    expect(fromProtoJson(Page, toProtoJson(Page, page, { writeDefaults: true }))).toStrictEqual(page);
  });

  it('is still checked when it is there', () => {
    expect(decode(Page, unhex('1203613a62')).link.href).toBe('a:b');
    expect(() => fromProtobuf(Page, unhex('120161'))).toThrow('link: Invalid URL');
  });
});

it('a schema that cannot be planned leaves nothing half planned for another root', () => {
  const Inner = pb.message({ back: t.lazy(() => Outer) });
  const Outer = pb.message({ inner: Inner, wrong: t.u32.index(19_000) });
  for (const root of [Outer, Inner, Outer])
    expect(thrownBy(() => toProtobuf(root, {})).code).toBe('INVALID_FIELD_NUMBER');
});
