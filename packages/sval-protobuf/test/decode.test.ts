import { Anybuf } from '@x/anybuf';
import { t } from '@x/sval';
import { fromProtobuf, ProtobufError, pb, toProtobuf } from '@x/sval-protobuf';
import { describe, expect, it } from 'vitest';
import { decode, encode, hex, thrownBy, unhex } from './codecs.js';

const Pair = t.record({ a: t.u32, list: t.seq(t.u32) });
const Level = t.enum({ LOW: 0, HIGH: 5 });
const Choice = t.union({ pair: Pair, other: Pair, text: t.text });
const Nest = t.record({ next: t.option(t.lazy(() => Nest)) });

function nested(depth) {
  let value = {};
  for (let level = 0; level < depth; level++) value = { next: value };
  return value;
}

describe('fromProtobuf', () => {
  it('gives each missing field a default of its own', () => {
    const All = t.record({
      n: t.u8,
      big: t.i64,
      wide: t.u128,
      on: t.bool,
      text: t.text,
      char: t.char,
      bytes: t.binary,
      level: Level,
      map: t.map(t.u8, t.u8),
      pair: Pair,
      tuple: t.tuple([t.f32]),
      option: t.option(Pair),
    });
    const first = decode(All, new Uint8Array());
    expect(first).toStrictEqual({
      n: 0,
      big: 0n,
      wide: 0n,
      on: false,
      text: '',
      char: '\0',
      bytes: new Uint8Array(),
      level: 'LOW',
      map: new Map(),
      pair: { a: 0, list: [] },
      tuple: [0],
    });
    first.pair.list.push(1);
    expect(decode(All, new Uint8Array()).pair.list).toEqual([]);
  });

  it.each([
    ['takes the last scalar', Pair, '0801 0802 0800', { a: 0, list: [] }],
    ['takes packed and unpacked values alike', Pair, '1001 1202 0203 1004', { a: 0, list: [1, 2, 3, 4] }],
    ['takes unpacked values for a packed field', pb.packed(pb.fixed32), '0d01000000', [1]],
    ['merges messages', t.tuple([Pair]), '0a04 0807 1001 0a02 1002', [{ a: 7, list: [1, 2] }]],
    ['merges a case with itself', Choice, '0a02 0807 0a02 1001', { case: 'pair', value: { a: 7, list: [1] } }],
    ['replaces a case with another', Choice, '0a02 0807 1202 1001', { case: 'other', value: { a: 0, list: [1] } }],
    ['forgets a replaced case', Choice, '0a02 0807 1a00 0a00', { case: 'pair', value: { a: 0, list: [] } }],
    [
      'replaces the value of a repeated key',
      t.map(t.u8, Pair),
      '0a04 1202 0807 0a00',
      new Map([[0, { a: 0, list: [] }]]),
    ],
    ['skips unknown fields', Pair, '1801 21 0000000000000000 2a01ff 35 00000000 0801', { a: 1, list: [] }],
    ['skips groups', Pair, '0801 1b 0809 23 24 1c', { a: 1, list: [] }],
    ['skips a known field of another wire type', Pair, '0801 0a01ff 0b0c', { a: 1, list: [] }],
  ])('%s', (_, schema, input, expected) => {
    expect(decode(schema, unhex(input))).toStrictEqual(expected);
  });

  it('keeps an enum number from a newer sender, and writes it back', () => {
    const Old = t.record({ one: Level, many: pb.packed(Level), maybe: t.option(Level), map: t.map(t.u8, Level) });
    const bytes = unhex('0801 1203 050900 1802 2204 0801 1007');
    const value = decode(Old, bytes);
    expect(value).toEqual({ one: 1, many: ['HIGH', 9, 'LOW'], maybe: 2, map: new Map([[1, 7]]) });
    expect(hex(toProtobuf(Old, value))).toBe(hex(bytes));
    expect(decode(t.enum({ FIRST: 1 }), new Uint8Array())).toBe(0);
  });

  it('gives no case for a case from a newer sender', () => {
    const Old = t.record({ choice: Choice, flat: t.option(t.union({ a: t.u8 })).flatten() });
    const value = decode(Old, unhex('0a02 4801 4801'));
    expect(value).toStrictEqual({ choice: { case: undefined, value: undefined } });
    expect(hex(toProtobuf(Old, value))).toBe('0a00');
  });

  it('refuses unknown cases when asked to', () => {
    const strictly = (schema, input) => fromProtobuf(schema, unhex(input), { unknownCases: 'refuse' });
    expect(strictly(t.seq(Level), '0805')).toEqual(['HIGH']);
    expect(thrownBy(() => strictly(t.seq(Level), '0805 0809'))).toMatchObject({ code: 'UNKNOWN_CASE', path: [1] });
    expect(thrownBy(() => strictly(t.record({ Choice }), ''))).toMatchObject({
      code: 'UNKNOWN_CASE',
      path: ['Choice'],
    });
    expect(() => fromProtobuf(Level, unhex(''), { unknownCases: 'drop' })).toThrow("'keep' or 'refuse'");
  });

  it('converts a custom value once, after merging, and never hands it an unknown case', () => {
    const Sum = t.custom(Pair, { encode: (a) => ({ a, list: [] }), decode: ({ a, list }) => a + list.length });
    expect(decode(t.record({ sum: Sum, none: Sum }), unhex('0a02 0807 0a02 1001'))).toEqual({ sum: 8, none: 0 });
    const IsHigh = t.custom(Level, { encode: (on) => (on ? 'HIGH' : 'LOW'), decode: (level) => level !== 'LOW' });
    expect(thrownBy(() => fromProtobuf(IsHigh, unhex('0809'))).code).toBe('UNKNOWN_CASE');
    const Link = t.custom(t.text, { encode: String, decode: (text) => new URL(text) });
    const error = thrownBy(() => fromProtobuf(t.map(t.text, Link), unhex('0a03 0a0161')));
    expect(error).toMatchObject({ code: 'INVALID_VALUE', path: ['a'], cause: expect.any(TypeError) });
  });

  it('reads from the middle of a buffer, and shares no memory with it', () => {
    const input = Buffer.from('ff0a020102ff', 'hex');
    const value = decode(t.binary, input.subarray(1, 5));
    input.fill(0);
    expect(value).toStrictEqual(Uint8Array.of(1, 2));
  });

  const Order = t.record({ items: t.seq(t.record({ id: t.u8, name: t.text, key: t.u128, mark: t.char })) });
  it.each([
    ['a cut varint', '0a00 0a02 0880', 'TRUNCATED', 5, 'items[1].id: the message ends in the middle of a varint'],
    ['a value that leaves its message', '0a01 08 01', 'TRUNCATED', 3, 'items[0].id: the message ends'],
    ['a length past the end', '0a ffffffff07', 'TRUNCATED', 1, 'items[0]: a length of 2147483647 runs past the end'],
    ['an overlong varint', `0a0c 08 ${'80'.repeat(10)}00`, 'INVALID_VARINT', 3, 'items[0].id: the varint is longer'],
    ['invalid UTF-8', '0a03 1201ff', 'INVALID_UTF8', 4, 'items[0].name: the string is not valid UTF-8'],
    ['a number that does not fit', '0a03 08ac02', 'OUT_OF_RANGE', 3, 'items[0].id: 300 does not fit u8'],
    ['a short 128-bit integer', '0a03 1a0100', 'OUT_OF_RANGE', 3, 'items[0].key: a u128 has 16 bytes, not 1'],
    ['two characters for one', '0a04 22026162', 'OUT_OF_RANGE', 3, 'items[0].mark: a char is'],
    ['field number zero', '00', 'INVALID_TAG', 0, 'the tag has field number 0'],
  ])('refuses %s with its path and offset', (_, input, code, offset, message) => {
    const error = thrownBy(() => fromProtobuf(Order, unhex(input)));
    expect(error).toBeInstanceOf(ProtobufError);
    expect(error).toMatchObject({ code, offset });
    expect(error.message.slice(0, message.length)).toBe(message);
    expect(error.message).toContain(`(at offset ${offset})`);
  });

  it('allows 100 levels, or as many as asked for', () => {
    expect(decode(Nest, encode(Nest, nested(100)))).toEqual(nested(100));
    const deep = encode(Nest, nested(101));
    expect(thrownBy(() => fromProtobuf(Nest, deep))).toMatchObject({ code: 'TOO_DEEP', offset: deep.length - 1 });
    expect(fromProtobuf(Nest, deep, { maxDepth: 101 })).toEqual(nested(101));
    expect(thrownBy(() => fromProtobuf(Nest, unhex('0a02 1314'), { maxDepth: 1 })).code).toBe('TOO_DEEP');
  });

  it('refuses input past maxBytes, and what is not bytes', () => {
    expect(thrownBy(() => fromProtobuf(Pair, unhex('0801'), { maxBytes: 1 })).code).toBe('TOO_LARGE');
    expect(thrownBy(() => fromProtobuf(Pair, [8, 1])).code).toBe('INVALID_ARGUMENT');
  });

  it('refuses t.any, naming the field', () => {
    const error = thrownBy(() => fromProtobuf(t.record({ a: t.seq(t.record({ b: t.any })) }), unhex('')));
    expect(error).toMatchObject({ code: 'UNSUPPORTED_TYPE', path: ['a', 'b'] });
  });
});

describe.each(['__proto__', 'constructor', 'toString', '"]; throw 1; //', '\u2028`\\', '0'])('the key %j', (key) => {
  it('is an ordinary field, case, enum name and map key', () => {
    const Inner = t.record({ polluted: t.bool });
    const own = (value) => Object.fromEntries([[key, value]]);
    const twice = unhex('0a02 0801 0a00');
    for (const schema of [t.record(own(Inner)), t.record(own(t.option(Inner)))]) {
      const value = decode(schema, twice);
      expect(Object.getPrototypeOf(value)).toBe(Object.prototype);
      expect(Object.entries(value)).toEqual([[key, { polluted: true }]]);
      expect(hex(encode(schema, value))).toBe('0a020801');
    }
    expect(hex(encode(t.record(own(t.option(Inner))), {}))).toBe('');
    expect(decode(t.union(own(Inner)), twice)).toEqual({ case: key, value: { polluted: true } });
    expect(hex(encode(t.union(own(t.enum(['a', key]))), { case: key, value: key }))).toBe('0801');
    const map = new Anybuf().appendMap(1, 'string', 'bool', [[key, true]]).toBytes();
    expect(decode(t.map(t.text, t.bool), map)).toEqual(new Map([[key, true]]));
    expect([{}.polluted, Object.polluted, {}.toString.polluted]).toEqual([undefined, undefined, undefined]);
  });
});
