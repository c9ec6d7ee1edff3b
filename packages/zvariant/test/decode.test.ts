import { fromBytes, toBytes, Variant } from '@x/zvariant';
import { describe, expect, test } from 'vitest';
import { attempt, FORMATS, refusal, unhex } from './support/bytes.js';

test.each([
  ['(yu)', '01 000100 02000000', 'INVALID_DATA [1]: padding is not zero (at offset 2)'],
  ['at', '00000000 01000000', 'INVALID_DATA padding is not zero (at offset 4)'],
  ['at', '00000000', 'TRUNCATED'],
  ['ab', '04000000 02000000', 'INVALID_DATA [0]: a boolean is 0 or 1, not 2 (at offset 4)'],
  ['s', '01000000 6161', 'does not end with NUL'],
  ['s', '03000000 61006100', 'holds a NUL'],
  ['s', '02000000 c08000', 'not valid UTF-8'],
  ['s', '03000000 eda08000', 'not valid UTF-8'],
  ['s', '04000000 f490808000', 'not valid UTF-8'],
  ['s', 'ffffffff 6100', 'TRUNCATED'],
  ['o', '02000000 2f2f00', 'an element is empty'],
  ['g', '01 6100', 'INVALID_DATA "a" is not a signature'],
  ['v', '00 00', 'holds 0 types'],
  ['v', '02 797900 0102', 'holds 2 types'],
  ['v', '02 6d7900 01', 'only GVariant has maybe types'],
  ['(auy)', '03000000 01000000 01', 'an element runs past the end of its array'],
  ['ay', '01000004', 'LIMIT an array of 67108865 bytes is over the limit'],
  ['ay', '00000004', 'TRUNCATED'],
  ['y', '01 02', 'TRAILING_BYTES 1 byte is left after the value'],
])('D-Bus %s refuses %s', (signature, data, message) => {
  expect(refusal(() => fromBytes(signature, unhex(data)))).toContain(message);
});

test('D-Bus data cut at any byte is reported as truncated', () => {
  const bytes = toBytes('(ya{sv}atg)', [1, { a: new Variant('(bs)', [true, 'é']) }, [1], 'ai']);
  for (let length = 0; length < bytes.length; length++) {
    expect(attempt(() => fromBytes('(ya{sv}atg)', bytes.subarray(0, length)))?.code).toBe('TRUNCATED');
  }
});

describe.each(FORMATS)('decoding in $format', (options) => {
  const roundTrip = (signature: string, value: unknown) =>
    fromBytes(signature, toBytes(signature, value, options), options);

  test('a string that starts with U+FEFF keeps it', () => {
    for (const text of ['\ufeff', `\ufeff${'a'.repeat(200)}`]) expect(roundTrip('s', text)).toBe(text);
  });

  test('many strings that differ in one byte or in length are never taken for each other', () => {
    const texts = Array.from({ length: 66 }, (_, length) =>
      Array.from({ length: length * 8 }, (_, i) => `${'a'.repeat(i >> 3)}${'abcd\x01`AB'[i & 7]}`.padEnd(length, 'a')),
    ).flat();
    for (let round = 0; round < 2; round++) expect(roundTrip('as', texts)).toEqual(texts);
  });

  test.each([4, 100, 1000])('%i bytes are a plain Uint8Array with memory of its own', (size) => {
    const source = Buffer.concat([
      Buffer.of(9),
      toBytes('(ays)', [new Uint8Array(size).fill(1), 'x'], options),
    ]).subarray(1);
    const [bytes] = fromBytes('(ays)', source, options);
    source.fill(0);
    expect(bytes).toStrictEqual(new Uint8Array(size).fill(1));
    expect(bytes.buffer.byteLength).toBe(size);
  });

  test('keys such as __proto__ are own properties, and stay so when unwrapped', () => {
    const keys = ['7', '2147483648', '8', '__proto__', 'constructor', 'toString'];
    const wire = new Map(keys.map((key) => [key, new Variant('a{sb}', { polluted: true })]));
    const decoded = roundTrip('a{sv}', wire);
    for (const dict of [decoded, Variant.unwrap(decoded), new Variant('a{sv}' as string, decoded).toJSON()]) {
      expect(Object.keys(dict as object).sort()).toEqual(keys.toSorted());
      expect(Object.getPrototypeOf(dict)).toBe(Object.prototype);
    }
    expect(Object.keys(roundTrip('a{sv}', decoded) as object)).toHaveLength(keys.length);
  });

  test('of two entries with one key the later is kept', () => {
    expect(
      fromBytes(
        'a{sy}',
        toBytes(
          'a(sy)',
          [
            ['a', 1],
            ['a', 2],
          ],
          options,
        ),
        options,
      ),
    ).toEqual({ a: 2 });
  });
});

test('input that is not a Uint8Array is refused', () => {
  expect(refusal(() => fromBytes('y', new ArrayBuffer(1) as never))).toBe(
    'INVALID_ARGUMENT expected a Uint8Array, got an ArrayBuffer',
  );
});
