import { Anybuf, Bufany, ProtobufError } from '@x/anybuf';
import { describe, expect, it } from 'vitest';
import { thrownBy, unhex } from './protoc.js';

const read = (text, limits) => Bufany.deserialize(unhex(text), limits);

describe('Bufany', () => {
  it('gives defaults for missing fields, and tells them from present ones', () => {
    const message = read('1000');
    expect([message.uint64(1), message.string(1), message.bool(1), message.double(1)]).toEqual([0n, '', false, 0]);
    expect([message.bytes(1), message.repeatedInt32(1)]).toEqual([new Uint8Array(), []]);
    expect(message.message(1).message(1).fieldNumbers()).toEqual([]);
    expect([message.has(1), message.has(2), message.fieldNumbers()]).toEqual([false, true, [2]]);
  });

  it('takes the last scalar, merges messages, and joins packed and unpacked values', () => {
    expect(read('0801 0802').uint32(1)).toBe(2);
    const merged = read('0a04 0801 1001 0a04 1002 1803').message(1);
    expect([merged.uint32(1), merged.uint32(2), merged.uint32(3)]).toEqual([1, 2, 3]);
    expect(read('0801 0a02 0203 0804 0a00').repeatedUint32(1)).toEqual([1, 2, 3, 4]);
  });

  it('reads maps with missing halves, repeated keys and hostile keys', () => {
    const key = Buffer.from('__proto__').toString('hex');
    const map = read(`0a00 0a05 1001 0a0161 0a05 0a0161 1002 0a0b 0a09${key}`).map(1, 'string', 'int32');
    expect([...map]).toEqual([
      ['', 0],
      ['a', 2],
      ['__proto__', 0],
    ]);
    expect(read('0a06 0801 1202 0807').map(1, 'uint32', 'message').get(1).uint32(1)).toBe(7);
  });

  it('passes over groups', () => {
    expect(read('13 0801 1b 0a0100 1c 14 0805').repeatedUint32(1)).toEqual([5]);
  });

  it('reads a negative int32 of five bytes, and a padded varint', () => {
    expect([read('08 ffffffff0f').int32(1), read('08 81808000').int32(1)]).toEqual([-1, 1]);
  });

  it('copies bytes out of a Buffer', () => {
    const input = Buffer.from(new Anybuf().appendBytes(1, new Uint8Array(100).fill(7)).toBytes());
    const value = Bufany.deserialize(input).bytes(1);
    input.fill(0);
    expect(value).toStrictEqual(new Uint8Array(100).fill(7));
  });

  it.each([
    ['a cut varint', '0801 1080', 'TRUNCATED', 3],
    ['a tag with no value', '08', 'TRUNCATED', 1],
    ['a cut fixed64', '09 01020304', 'TRUNCATED', 1],
    ['a length past the end', '0a05 0102', 'TRUNCATED', 1],
    ['a length of 4 GiB', '0a ffffffff0f', 'TRUNCATED', 1],
    ['a length that wraps to zero', '0a 8080808010', 'TRUNCATED', 1],
    ['an open group', '0b 0801', 'TRUNCATED', 3],
    ['a varint of 11 bytes', '08 8080808080808080808000', 'INVALID_VARINT', 1],
    ['a varint of 65 bits', '08 80808080808080808002', 'INVALID_VARINT', 1],
    ['field number zero', '0801 0000', 'INVALID_TAG', 2],
    ['wire type 6', '0e', 'INVALID_TAG', 0],
    ['a tag of 33 bits', '8880808010 00', 'INVALID_TAG', 0],
    ['the end of no group', '0c', 'INVALID_TAG', 0],
    ['the end of another group', '0b 14', 'INVALID_TAG', 1],
    ['groups 101 deep', '0b'.repeat(101) + '0c'.repeat(101), 'TOO_DEEP', 101],
  ])('refuses %s with its offset', (_, input, code, offset) => {
    const error = thrownBy(() => read(input));
    expect(error).toBeInstanceOf(ProtobufError);
    expect(error).toMatchObject({ code, offset, message: expect.stringContaining(`offset ${offset}`) });
  });

  it.each([
    ['string', '0801', 'WRONG_WIRE_TYPE', 0],
    ['message', '0801', 'WRONG_WIRE_TYPE', 0],
    ['repeatedDouble', '0801', 'WRONG_WIRE_TYPE', 0],
    ['string', '0a02 c328', 'INVALID_UTF8', 2],
    ['uint32', '08 8080808010', 'OUT_OF_RANGE', 1],
    ['int32', '08 8080808010', 'OUT_OF_RANGE', 1],
    ['sint32', '08 8080808010', 'OUT_OF_RANGE', 1],
    ['repeatedFixed32', '0a05 0100000002 1001 1001', 'TRUNCATED', 6],
    ['message', '0a02 0a02 1001', 'TRUNCATED', 3],
  ])('%s refuses %s', (method, input, code, offset) => {
    expect(thrownBy(() => read(input)[method](1))).toMatchObject({
      code,
      offset,
      message: expect.stringMatching(/^field 1: /),
    });
  });

  it('keeps to maxDepth and maxBytes', () => {
    const inner = read('0a02 0a00', { maxDepth: 1 }).message(1);
    expect(thrownBy(() => inner.message(1)).code).toBe('TOO_DEEP');
    expect(read('0b'.repeat(100_000) + '0c'.repeat(100_000), { maxDepth: Infinity }).fieldNumbers()).toEqual([1]);
    expect(thrownBy(() => read('0801', { maxBytes: 1 })).code).toBe('TOO_LARGE');
    expect(thrownBy(() => Bufany.deserialize(new Uint8Array(2 ** 27 + 1))).code).toBe('TOO_LARGE');
    expect(() => read('', { maxDepth: Number.NaN })).toThrow('maxDepth must be a whole number');
  });

  it('refuses more different fields than a message can declare', () => {
    const message = new Anybuf();
    for (let field = 20_000; field < 20_000 + 65_535; field++) message.appendBool(field, true);
    expect(Bufany.deserialize(message.toBytes()).fieldNumbers()).toHaveLength(65_535);
    expect(thrownBy(() => Bufany.deserialize(message.appendBool(1, true).toBytes())).code).toBe('TOO_LARGE');
  });

  it('refuses arguments that make no sense', () => {
    expect(thrownBy(() => Bufany.deserialize('0801')).code).toBe('INVALID_ARGUMENT');
    expect(thrownBy(() => read('').bool(0)).code).toBe('INVALID_FIELD_NUMBER');
  });
});
