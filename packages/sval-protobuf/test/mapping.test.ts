import { Index, Tag, t, tags } from '@x/sval';
import { ProtoBuf, pb, protobufTags, streamToProtobuf } from '@x/sval-protobuf';
import { describe, expect, it } from 'vitest';
import { decode, encode, hex, unhex } from './codecs.js';

// These bytes are stored and sent by programs built on earlier releases. None of them may ever change.

const Side = t.record({ side: t.u32 });
const Shape = t.union({ circle: t.u32, square: Side, point: t.unit, path: t.seq(t.u32), maybe: t.option(t.u32) });
const Flat = t.record({ id: t.u32, shape: Shape.flatten(), last: t.bool });
const Seconds = t.custom(t.u32, { encode: (date) => date.getTime() / 1000, decode: (count) => new Date(count * 1000) });

describe('a schema', () => {
  it.each([
    ['bool', t.bool, true, '08 01'],
    ['u8', t.u8, 255, '08 ff01'],
    ['u16', t.u16, 65_535, '08 ffff03'],
    ['u32', t.u32, 2 ** 32 - 1, '08 ffffffff0f'],
    ['u64', t.u64, 2n ** 64n - 1n, '08 ffffffffffffffffff01'],
    ['i8', t.i8, -128, '08 80ffffffffffffffff01'],
    ['i16', t.i16, -1, '08 ffffffffffffffffff01'],
    ['i32', t.i32, -2, '08 feffffffffffffffff01'],
    ['i64', t.i64, -(2n ** 63n), '08 80808080808080808001'],
    ['u128', t.u128, 2n ** 64n + 42n, '0a10 2a00000000000000 0100000000000000'],
    ['i128', t.i128, -42n, '0a10 d6ffffffffffffff ffffffffffffffff'],
    ['f32', t.f32, 1.5, '0d 0000c03f'],
    ['f64', t.f64, -0, '09 0000000000000080'],
    ['NaN', t.tuple([t.f32, t.f64]), [NaN, NaN], '0d 0000c07f 11 000000000000f87f'],
    ['text', t.text, 'é😀', '0a06 c3a9 f09f9880'],
    ['char', t.char, '€', '0a03 e282ac'],
    ['binary', t.binary, Uint8Array.of(0, 255), '0a02 00ff'],
    ['sint32', pb.sint32, -1, '08 01'],
    ['sint64', pb.sint64, 2n ** 63n - 1n, '08 feffffffffffffffff01'],
    ['fixed32', pb.fixed32, 1, '0d 01000000'],
    ['fixed64', pb.fixed64, 1n, '09 0100000000000000'],
    ['sfixed32', pb.sfixed32, -2, '0d feffffff'],
    ['sfixed64', pb.sfixed64, -2n, '09 feffffffffffffff'],
    ['unit at the root', t.unit, undefined, ''],
    ['unit as a field', t.tuple([t.unit]), [undefined], '0a00'],
    ['an enum by position', t.enum(['A', 'B']), 'B', '08 01'],
    ['an enum by number', t.enum({ A: 0, B: -1 }), 'B', '08 ffffffffffffffffff01'],
    ['defaults', t.record({ a: t.u32, b: t.text, c: t.record({}) }), { a: 0, b: '', c: {} }, '0800 1200 1a00'],
    ['a tuple', t.tuple([t.i32, t.text]), [42, 'a'], '082a 120161'],
    ['numbers in declared order', t.tuple([t.u8.index(7), t.u8, t.u8.index(1)]), [1, 2, 3], '3801 1002 0803'],
    ['the largest field number', t.tuple([t.bool.index(2 ** 29 - 1)]), [true], 'f8ffffff0f 01'],
    ['labels and foreign tags', t.record({ a: t.u8.label('b').tag(new Tag('other')) }), { a: 1 }, '0801'],
    ['options', t.record({ a: t.option(t.u32), b: t.option(t.u32) }), { b: 0 }, '1000'],
    ['an optional record at the root', t.option(Side), { side: 1 }, '0801'],
    ['nothing at the root', t.option(Side), undefined, ''],
    ['an optional sequence', t.tuple([t.option(t.seq(t.u32))]), [[1, 2]], '0801 0802'],
    ['a sequence', t.seq(t.u32), [1, 2], '0801 0802'],
    ['a sequence of records', t.seq(Side), [{ side: 1 }, { side: 2 }], '0a02 0801 0a02 0802'],
    ['empty collections', t.tuple([t.seq(t.u8), pb.packed(t.u8), t.map(t.u8, t.u8)]), [[], [], new Map()], ''],
    ['a packed sequence', pb.packed(pb.sint32), [-1, 64], '0a03 01 8001'],
    ['packed enums', pb.packed(t.enum(['A', 'B'])), ['B', 'A'], '0a02 0100'],
    ['a tag around a sequence', t.seq(t.i32).tag(protobufTags.zigzag), [-1], '0801'],
    ['nested sequences', t.seq(t.seq(t.u32)), [[1, 2], [], [3]], '0a04 0801 0802 0a00 0a02 0803'],
    ['nested packed sequences', t.seq(pb.packed(t.u32)), [[1, 2], []], '0a04 0a02 0102 0a00'],
    ['options as elements', t.seq(t.option(t.u32)), [0, undefined], '0a02 0800 0a00'],
    [
      'a map',
      t.map(t.text, t.u32),
      new Map([
        ['b', 0],
        ['', 1],
      ]),
      '0a05 0a0162 1000 0a04 0a00 1001',
    ],
    ['a map of sequences', t.map(t.u8, t.seq(t.u8)), new Map([[1, [2, 3]]]), '0a08 0801 1204 0802 0803'],
    ['a map of options', t.map(t.u8, t.option(t.u8)), new Map([[1, undefined]]), '0a04 0801 1200'],
    ['a map keyed by records', t.map(Side, t.bool), new Map([[{ side: 1 }, true]]), '0a06 0a020801 1001'],
    ['a union at the root', Shape, { case: 'circle', value: 0 }, '0800'],
    ['a union as a field', t.tuple([Shape]), [{ case: 'square', value: { side: 3 } }], '0a04 1202 0803'],
    ['a unit case', Shape, { case: 'point', value: undefined }, '1a00'],
    ['a case that holds a sequence', Shape, { case: 'path', value: [1] }, '2202 0801'],
    ['a case that holds nothing', Shape, { case: 'maybe', value: undefined }, '2a00'],
    ['a flattened union', Flat, { id: 1, shape: { case: 'circle', value: 2 }, last: true }, '0801 1002 3801'],
    ['a flattened empty case', Flat, { id: 1, shape: { case: 'path', value: [] }, last: true }, '0801 2a00 3801'],
    [
      'a flattened record',
      t.record({ a: t.u8, b: Side.flatten(), c: t.u8 }),
      { a: 1, b: { side: 2 }, c: 3 },
      '0801 1002 1803',
    ],
    ['an absent flattened record', t.record({ a: t.option(Side).flatten(), b: t.u8 }), { b: 3 }, '1003'],
    ['a present flattened record', t.record({ a: t.option(Side).flatten() }), { a: { side: 0 } }, '0800'],
    ['a custom schema', t.tuple([Seconds, pb.packed(Seconds)]), [new Date(1000), [new Date(2000)]], '0801 1201 02'],
  ])('maps %s', (_, schema, value, expected) => {
    expect(hex(encode(schema, value))).toBe(hex(unhex(expected)));
    expect(decode(schema, unhex(expected))).toStrictEqual(value);
  });

  it.each([
    ['at the root', t.any, { a: 1 }, '0801'],
    ['as a field', t.tuple([t.u8, t.any, t.any]), [1, ['a', 'b'], null], '0801 120161 120162'],
    ['as an element', t.seq(t.any), [[1], null, 2], '0a02 0801 0a00 0802'],
    ['under a tag', t.tuple([t.any.tag(protobufTags.fixed32)]), [2 ** 31], '0d 00000080'],
    ['holding an encoded message', t.tuple([t.any]), [new ProtoBuf(unhex('0801'))], '0a02 0801'],
  ])('maps t.any %s', (_, schema, value, expected) => {
    expect(hex(encode(schema, value))).toBe(hex(unhex(expected)));
  });
});

/** A value that makes these calls. */
const calls = (...list) => ({
  streamTo(stream) {
    for (const [method, ...args] of list) stream[method](...args);
  },
});
const variant = (...list) => calls(['enumBegin'], ...list, ['enumEnd']);
const tagged = (tag, value) => calls(['taggedBegin', tag], ['value', value], ['taggedEnd', tag]);

describe('a value with no schema', () => {
  it.each([
    ['null', null, ''],
    ['a whole number', -1, '08 ffffffffffffffffff01'],
    ['a large whole number', 2 ** 40, '08 808080808020'],
    ['a fraction', 0.5, '09 000000000000e03f'],
    ['a bigint of 64 bits', 2n ** 63n, '08 80808080808080808001'],
    ['a bigint of 128 bits', 2n ** 64n, '0a10 0000000000000000 0100000000000000'],
    ['a larger bigint', 10n ** 39n, `0a28 31${'30'.repeat(39)}`],
    ['a date', new Date(0), `0a18 ${Buffer.from('1970-01-01T00:00:00.000Z').toString('hex')}`],
    ['an object', { id: 42, gone: undefined, none: null, on: false, in: {} }, '082a 2000 2a00'],
    ['a mixed array', [1, 'a', null, [true]], '0801 0a0161 0a00 0a020801'],
    ['a Set', new Set([1]), '0801'],
    ['a Map', new Map([['a', 1]]), '0a05 0a0161 1001'],
    ['a Buffer', Buffer.of(1), '0a01 01'],
    ['another typed array', Float32Array.of(1.5), '0d 0000c03f'],
    ['an encoded message at the root', streamToProtobuf({ a: 1, b: 2 }), '0801 1002'],
    ['embedded messages', { a: [new ProtoBuf(unhex('ff')), streamToProtobuf(null)] }, '0a01ff 0a00'],
    ['a packed array', tagged(protobufTags.packed, tagged(protobufTags.zigzag, [-1, 2 ** 31])), '0a06 01 8080808010'],
    ['a number as eight bytes', tagged(protobufTags.fixed64, -1), '09 ffffffffffffffff'],
    [
      'text in pieces',
      calls(['textBegin'], ['textFragment', 'a'], ['textFragmentComputed', 'é'], ['textEnd']),
      '0a03 61c3a9',
    ],
    [
      'bytes in pieces',
      calls(['binaryBegin'], ['binaryFragment', unhex('01')], ['binaryFragment', unhex('02')], ['binaryEnd']),
      '0a02 0102',
    ],
    ['a tag with an index', calls(['tag', undefined, 'A', Index.offset(2)]), '0802'],
    ['a tag with only a label', calls(['tag', undefined, 'A']), '0a0141'],
    ['a unit', { a: calls(['tag', tags.unit]) }, '0a00'],
    ['an empty enum', { a: variant() }, ''],
    ['a tuple variant', { a: variant(['tupleBegin', undefined, 'V', Index.offset(1)], ['tupleEnd']) }, '0a02 1200'],
    [
      'an enum variant',
      variant(['enumBegin', undefined, 'V', new Index(3)], ['tag', undefined, 'A', new Index(5)], ['enumEnd']),
      '1805',
    ],
    [
      'a tag on a field',
      calls(
        ['recordBegin'],
        ['recordValueBegin', protobufTags.zigzag, 'a'],
        ['i8', -1],
        ['recordValueEnd'],
        ['recordEnd'],
      ),
      '0801',
    ],
  ])('maps %s', (_, value, expected) => {
    expect(hex(streamToProtobuf(value).toBytes())).toBe(hex(unhex(expected)));
  });
});
