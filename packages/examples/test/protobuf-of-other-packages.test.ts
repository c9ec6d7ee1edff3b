import { t } from '@x/sval';
import { fromProtobuf, ProtoBuf, pb, streamToProtobuf, toProtobuf } from '@x/sval-protobuf';
import { ValueBag } from '@x/value-bag';
import { Fd, fromBytes, toBytes, Variant, z } from '@x/zvariant';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { hex, thrownBy, unhex } from '../../anybuf/test/protoc.js';
import { randomRecords } from '../../sval-protobuf/test/random-schema.js';

// These bytes are stored and sent by programs built on earlier releases. None of them may ever change.

const streamed = (value) => hex(streamToProtobuf(value).toBytes());

function expectBytes(schema, value, expected) {
  expect(hex(toProtobuf(schema, value))).toBe(hex(unhex(expected)));
  expect(streamed(schema.of(value))).toBe(hex(unhex(expected)));
}

describe('the schemas of zvariant', () => {
  it.each([
    ['z.objectPath', z.objectPath, '/a', '0a02 2f61'],
    ['z.signature', z.signature, 'as', '0a02 6173'],
    ['z.dict', z.dict({ volume: t.option(t.u32), muted: t.option(t.bool) }), { muted: false }, '1000'],
    ['z.optional', t.tuple([z.optional(t.u32), z.optional(z.objectPath)]), [5, undefined], '0805'],
    ['z.enum', z.enum({ Off: 0, On: 7 }, { repr: 's' }), 'On', '0807'],
    ['z.flags', z.flags(['read', 'write', 'run']), ['read', 'run'], '0805'],
    ['packed z.flags', pb.packed(z.flags({ high: 2n ** 40n }, { repr: 't' })), [['high'], []], '0a07 808080808020 00'],
  ])('%s goes to protobuf and back', (_, schema, value, expected) => {
    expectBytes(schema, value, expected);
    expect(fromProtobuf(schema, unhex(expected))).toEqual(value);
  });

  it('check what they decode, and never make a descriptor or a variant of it', () => {
    const refusal = (schema, input) => thrownBy(() => fromProtobuf(t.record({ field: schema }), unhex(input)));
    expect(refusal(z.objectPath, '0a01 61')).toMatchObject({ code: 'INVALID_VALUE', path: ['field'] });
    expect(refusal(z.fd, '0802')).toMatchObject({ code: 'INVALID_VALUE', path: ['field'] });
    expect(refusal(z.variant, '0802')).toMatchObject({ code: 'UNSUPPORTED_TYPE', path: ['field'] });
  });

  it('write the number of a descriptor and the value of a variant', () => {
    const schema = t.tuple([z.fd, z.variant, t.map(t.text, z.variant)]);
    const value = [Fd.borrow(2), 'a', new Map([['k', new Variant('ai', [1])]])];
    expectBytes(schema, value, '0802 120161 1a07 0a016b 1202 0801');
  });
});

it.each([
  ['y', 255, '08 ff01'],
  ['n', -1, '08 ffffffffffffffffff01'],
  ['t', 2n ** 63n, '08 80808080808080808001'],
  ['d', 1, '09 000000000000f03f'],
  ['o', '/', '0a01 2f'],
  ['ay', Uint8Array.of(1, 2), '0a02 0102'],
  ['aas', [['a'], []], '0a03 0a0161 0a00'],
  ['(bs)', [true, 'a'], '0801 120161'],
  ['a{sv}', { a: new Variant('u', 1) }, '0a05 0a0161 1001'],
  ['amu', [1, undefined], '0a02 0801 0a00'],
])('a Variant of %s is the value that it holds', (signature, value, expected) => {
  expect(streamed(new Variant(signature, value))).toBe(hex(unhex(expected)));
});

describe('a pb.message', () => {
  const fields = { id: t.u64, name: t.text, sizes: t.seq(t.u32), status: t.enum({ OPEN: 0, PAID: 5 }) };
  const Order = pb.message(fields);
  const order = fromProtobuf(Order, unhex('0807 2009 2801'));

  it('goes to D-Bus as a record does, with its zeros and a nameless enum', () => {
    const Record = t.record({ ...fields, status: t.u32 });
    expect(toBytes(Order, { id: 7, status: 9 })).toEqual(toBytes(Record, { id: 7, name: '', sizes: [], status: 9 }));
    expect(fromBytes(Order, toBytes(Order, order))).toEqual({ id: 7n, name: '', sizes: [], status: 9 });
  });

  it.each([Order, t.record(fields)])('shows a nameless enum in a bag, as a record does (%#)', (schema) => {
    const bag = ValueBag.captureSval(schema.of(order)).toOwned();
    expect(JSON.parse(JSON.stringify(bag))).toEqual({ id: 7, name: '', sizes: [], status: 9 });
  });
});

describe('a ValueBag', () => {
  const loop = { id: 1 };
  loop.self = loop;

  it.each([
    ['a number', ValueBag.from(42), '082a'],
    ['nothing', ValueBag.from(undefined), ''],
    ['displayed text', ValueBag.captureDisplay({ toString: () => 'a' }), '0a0161'],
    ['a sequence of bags', ValueBag.captureSeq([ValueBag.from(1), ValueBag.from([true])]), '0801 0a02 0801'],
    ['a variant', ValueBag.from(new Variant('(yd)', [1, 1])), '0801 11 000000000000f03f'],
    ['an encoded message', ValueBag.from({ inner: new ProtoBuf(unhex('0801')) }), '0a02 0801'],
    ['a cycle', ValueBag.from(loop), `0801 120a ${hex(Buffer.from('[Circular]'))}`],
  ])('of %s streams to protobuf, owned or not', (_, bag, expected) => {
    expect([streamed(bag), streamed(bag.toOwned())]).toEqual([hex(unhex(expected)), hex(unhex(expected))]);
  });

  it("keeps a schema's field numbers and encodings, even through structuredClone", () => {
    for (const { schema, values } of fc.sample(randomRecords, { seed: 3, numRuns: 100 })) {
      const [value] = fc.sample(values, { seed: 3, numRuns: 1 });
      const bag = ValueBag.restore(structuredClone(ValueBag.captureSval(schema.of(value)).toOwned()));
      expect(streamed(bag)).toBe(hex(toProtobuf(schema, value)));
    }
  });
});
