import { Anybuf, ProtobufError } from '@x/anybuf';
import { describe, expect, it } from 'vitest';
import { hex, thrownBy, unhex } from './protoc.js';

describe('Anybuf', () => {
  it.each([
    ['a varint', (m) => m.appendInt32(1, 150), '08 9601'],
    ['a negative int32', (m) => m.appendInt32(1, -2), '08 feffffffffffffffff01'],
    ['zigzag', (m) => m.appendSint32(1, -0x8000_0000), '08 ffffffff0f'],
    ['a string', (m) => m.appendString(2, 'testing'), '12 07 74657374696e67'],
    ['a nested message', (m) => m.appendMessage(3, new Anybuf().appendInt32(1, 150)), '1a 03 089601'],
    ['an encoded message', (m) => m.appendMessage(3, unhex('089601')), '1a 03 089601'],
    ['an empty message', (m) => m.appendMessage(3, new Anybuf()), '1a 00'],
    ['a packed field', (m) => m.appendPackedInt32(6, [3, 270, 86_942]), '32 06 03 8e02 9ea705'],
    ['a typed array', (m) => m.appendPackedFixed32(1, Uint32Array.of(1)), '0a 04 01000000'],
    ['a number as a 64-bit integer', (m) => m.appendSfixed64(1, -(2 ** 32) - 1), '09 fffffffffeffffff'],
    ['negative zero', (m) => m.appendDouble(1, -0), '09 0000000000000080'],
    ['a map of messages', (m) => m.appendMap(1, 'bool', 'message', [[false, new Anybuf()]]), '0a 04 0800 1200'],
    ['fields in the order of the calls', (m) => m.appendBool(2, true).appendBool(1, true), '1001 0801'],
    ['nothing for empty lists', (m) => m.appendPackedBool(1, []).appendRepeatedString(2, []), ''],
    ['nothing for an absent optional', (m) => m.appendOptional(1, 'int32', undefined), ''],
    ['nothing for a 64-bit zero given as a number', (m) => m.appendUint64(1, 0).appendInt64(2, -0), ''],
  ])('writes %s', (_, build, expected) => {
    expect(hex(build(new Anybuf()).toBytes())).toBe(hex(unhex(expected)));
  });

  it.each([
    ['appendUint32', -1, '-1 does not fit uint32'],
    ['appendUint32', 2 ** 32, '4294967296 does not fit uint32'],
    ['appendInt32', 1.5, '1.5 does not fit int32'],
    ['appendInt32', 0n, '0 does not fit int32'],
    ['appendSint32', 2 ** 31, 'does not fit sint32'],
    ['appendFixed32', Number.NaN, 'NaN does not fit fixed32'],
    ['appendSfixed32', '1', '"1" does not fit sfixed32'],
    ['appendUint64', 2n ** 64n, 'does not fit uint64'],
    ['appendFixed64', -1, 'does not fit fixed64'],
    ['appendInt64', 2 ** 53, 'pass a bigint'],
    ['appendSint64', -(2n ** 63n) - 1n, 'does not fit sint64'],
    ['appendFloat', 1e39, 'does not fit float'],
    ['appendDouble', null, 'null does not fit double'],
    ['appendBool', 0, '0 does not fit bool'],
    ['appendString', undefined, 'undefined does not fit string'],
    ['appendString', 'a\ud800', 'lone surrogate at index 1'],
    ['appendString', `${'a'.repeat(99)}\udc00`, 'lone surrogate at index 99'],
    ['appendBytes', [], 'an array does not fit bytes'],
    ['appendMessage', null, 'null does not fit'],
    ['appendRepeatedString', 'abc', 'does not fit a repeated field'],
    ['appendPackedUint32', [1, 2, -3], '-3 does not fit uint32'],
  ])('%s refuses %s, names the field and appends nothing', (method, value, message) => {
    const buffer = new Anybuf().appendBool(1, true);
    const error = thrownBy(() => buffer[method](7, value));
    expect(error).toBeInstanceOf(ProtobufError);
    expect(error).toMatchObject({ code: 'INVALID_VALUE', message: expect.stringContaining(message) });
    expect(error.message).toMatch(/^field 7: /);
    expect(hex(buffer.toBytes())).toBe('0801');
  });

  it.each([0, -1, 1.5, 19_000, 19_999, 2 ** 29])('refuses field number %d, even for a default', (field) => {
    expect(thrownBy(() => new Anybuf().appendUint32(field, 0)).code).toBe('INVALID_FIELD_NUMBER');
  });

  it('refuses types that protobuf does not have', () => {
    expect(() => new Anybuf().appendMap(1, 'double', 'bool', [])).toThrow("a map's key");
    expect(() => new Anybuf().appendOptional(1, 'constructor', 1)).toThrow('constructor is not a scalar type');
  });

  it('gives bytes that later calls do not change', () => {
    const buffer = new Anybuf().appendBool(1, true);
    const first = buffer.toBytes();
    buffer.appendMessage(2, buffer);
    expect([hex(first), first.buffer.byteLength, hex(buffer.toBytes())]).toEqual(['0801', 2, '080112020801']);
  });
});
