import { runInNewContext } from 'node:vm';
import { fromBytes, sizeOf, toBytes, Variant, writeValue } from '@x/zvariant';
import { describe, expect, test } from 'vitest';
import { attempt, FORMATS, hex, refusal } from './support/bytes.js';

describe.each(FORMATS)('encoding in $format', (options) => {
  const encode = (signature: string, value: unknown) => toBytes(signature, value, options);

  test.each([
    ['y', 0n, 255n],
    ['n', -32_768n, 32_767n],
    ['q', 0n, 65_535n],
    ['i', -(2n ** 31n), 2n ** 31n - 1n],
    ['u', 0n, 2n ** 32n - 1n],
    ['x', -(2n ** 63n), 2n ** 63n - 1n],
    ['t', 0n, 2n ** 64n - 1n],
  ])('%s takes its whole range and nothing else', (code, least, most) => {
    const as = 'xt'.includes(code) ? BigInt : Number;
    for (const edge of [least, most]) expect(fromBytes(code, encode(code, as(edge)), options)).toBe(as(edge));
    for (const wrong of [as(least - 1n), as(most + 1n), 1.5, Number.NaN, Number.POSITIVE_INFINITY]) {
      expect(refusal(() => encode(code, wrong))).toContain(`INVALID_VALUE ${wrong} does not fit`);
    }
    for (const wrong of ['1', null, true]) expect(refusal(() => encode(code, wrong))).toContain('expected a');
  });

  test.each(['little', 'big'] as const)('a safe number is the same 64 bits as its bigint, %s-endian', (endian) => {
    const numbers = [0, -1, 2 ** 32, -(2 ** 32) - 1, Number.MAX_SAFE_INTEGER, Number.MIN_SAFE_INTEGER];
    expect(toBytes('ax', numbers, { ...options, endian })).toEqual(
      toBytes('ax', numbers.map(BigInt), { ...options, endian }),
    );
  });

  test.each<[string, unknown, string]>([
    ['t', 2 ** 53, 'is not a safe integer, so it may have lost digits. Pass a bigint'],
    ['t', -1, '-1 does not fit u64'],
    ['u', 1n, 'expected a number for u32, got 1n'],
    ['d', '1', 'expected a number'],
    ['b', 1, 'expected a boolean, got 1'],
    ['o', '/a/', 'only the root path ends with /'],
    ['g', 'a', 'ends inside a container'],
    ['h', 3, 'expected an Fd'],
    ['as', 'abc', 'expected an array'],
    ['ay', Int16Array.of(-1), '[0]: -1 does not fit u8'],
    ['(ii)', [1], 'expected an array of 2, got an array of 1'],
    ['(ii)', [1, 2, 3], 'expected an array of 2, got an array of 3'],
    ['a{us}', { 1: 'a' }, 'expected a Map, got an object'],
    ['a{ss}', [['a', 'b']], 'expected an object or a Map, got an array'],
    ['a{ss}', Promise.resolve({}), 'got a Promise'],
    ['a{sv}', new Variant('a{sv}', {}), 'got a Variant'],
    ['a{sv}', { a: undefined }, 'a: expected a Variant, got undefined'],
    [
      'a{oa(sy)}',
      {
        '/a': [
          ['x', 1],
          ['y', -1],
        ],
      },
      '["/a"][1][1]: -1 does not fit u8',
    ],
  ])('%s refuses a wrong value: %#', (signature, value, reason) => {
    expect(refusal(() => encode(signature, value))).toContain(reason);
  });

  test('NUL and lone surrogates are refused at any place in short and long strings', () => {
    for (const prefix of ['', 'a', 'abc', 'abcde', 'é', 'a'.repeat(200)]) {
      for (const [wrong, name] of [
        ['\0', 'NUL'],
        ['\ud800', 'lone surrogate'],
        ['\udc00', 'lone surrogate'],
      ]) {
        for (const suffix of ['', 'wxyz']) {
          expect(refusal(() => encode('as', [prefix + wrong + suffix]))).toContain(
            `[0]: a string cannot hold a ${name}, as at index ${prefix.length}.`,
          );
        }
      }
    }
  });

  test('a long string that outgrows the buffer several times keeps every character', () => {
    const text = 'aé€😀'.repeat(200_000);
    const bytes = encode('s', text);
    expect(Buffer.from(bytes).subarray(-2_000_001, -1).toString()).toBe(text);
    expect(sizeOf('s', text, options)).toBe(bytes.length);
  });

  test('typed arrays, maps, class instances and values of another realm are accepted', () => {
    const expected = encode('(adaxaya{sy}a{sy})', [[0.5], [1], [2], { a: 1 }, { b: 2 }]);
    const instance = Object.assign(Object.create({ inherited: 9 }), { b: 2 });
    const own = [Float32Array.of(0.5), BigInt64Array.of(1n), Buffer.of(2), new Map([['a', 1]]), instance];
    const foreign = runInNewContext('[[0.5], [1n], Uint8Array.of(2), new Map([["a", 1]]), { b: 2 }]');
    for (const value of [own, foreign]) expect(encode('(adaxaya{sy}a{sy})', value)).toEqual(expected);
  });

  test('a getter may encode while it is being encoded', () => {
    const lazy = {
      get a() {
        return encode('s', 'inner');
      },
    };
    expect(encode('(sa{say})', ['outer', lazy])).toEqual(encode('(sa{say})', ['outer', { ...lazy }]));
  });

  test('results, small or large, are not changed by later calls', () => {
    for (const size of [8, 1_040_000, 3_000_000]) {
      const first = encode('ay', new Uint8Array(size).fill(1));
      encode('ay', new Uint8Array(size).fill(2));
      expect(first.at(-1)).toBe(1);
    }
  });
});

test('an error gives its path and reason apart, and a stack that shows both', () => {
  const error = attempt(() => toBytes('a{sai}', { hints: [0.5] }))!.within('args');
  expect(error).toMatchObject({ name: 'ZvariantError', path: ['args', 'hints', 0], pathText: 'args.hints[0]' });
  expect(error.reason).toBe('0.5 does not fit i32: it is not an integer');
  expect(error.stack).toContain(`ZvariantError: args.hints[0]: ${error.reason}\n`);
});

test("writing into a caller's buffer touches only the value's bytes, and none on an error", () => {
  const buffer = new Uint8Array(10).fill(0xee);
  expect(writeValue(buffer.subarray(1), '(yu)', [1, 2])).toBe(8);
  expect(refusal(() => writeValue(buffer, 's', 'too long'))).toBe(
    'BUFFER_TOO_SMALL the value takes 13 bytes, and the buffer has 10',
  );
  expect(refusal(() => writeValue(buffer, '(yy)', [9, -1]))).toContain('does not fit');
  expect(hex(buffer)).toBe('ee0100000002000000ee');
});

test('a sink gets each value in one write, padded for its position', () => {
  const chunks: Uint8Array[] = [];
  const sink = { write: (bytes: Uint8Array) => chunks.push(bytes) };
  const position = writeValue(sink, 'y', 1);
  expect(writeValue(sink, 'u', 2, { position })).toBe(7);
  expect(chunks.map(hex)).toEqual(['01', '00000002000000']);
});

test.each([{ format: 'json' }, { endian: 'LE' }, { position: -1 }, { position: 0.5 }])(
  'the option %j is refused',
  (wrong) => {
    expect(refusal(() => toBytes('y', 1, wrong as never))).toMatch(/^INVALID_ARGUMENT/);
    expect(refusal(() => fromBytes('y', Uint8Array.of(1), wrong as never))).toMatch(/^INVALID_ARGUMENT/);
  },
);

test('D-Bus refuses a type of GVariant, also inside a variant or as a signature value', () => {
  for (const [signature, value] of [
    ['my', 1],
    ['()', []],
    ['{sy}', ['a', 1]],
  ] as [string, unknown][]) {
    expect(refusal(() => toBytes(signature, value))).toMatch(/^UNSUPPORTED_TYPE .*only GVariant/);
    expect(refusal(() => toBytes('av', [new Variant(signature, value)]))).toMatch(
      /^UNSUPPORTED_TYPE \[0\]: .*only GVariant/,
    );
    expect(refusal(() => toBytes('g', signature))).toContain('only GVariant');
  }
});
