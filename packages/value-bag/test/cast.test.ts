import { runInNewContext } from 'node:vm';
import { t, v } from '@x/sval';
import { ValueBag } from '@x/value-bag';
import { describe, expect, test } from 'vitest';

const CAPTURES = ['from', 'captureDisplay', 'captureDebug', 'captureError', 'captureSval', 'captureJson'] as const;

describe.each(CAPTURES)('a primitive captured by %s', (capture) => {
  test('casts to every type that holds it', () => {
    const bag = ValueBag[capture](42);
    expect([
      bag.toU8(),
      bag.toU16(),
      bag.toU32(),
      bag.toI8(),
      bag.toI16(),
      bag.toI32(),
      bag.toF32(),
      bag.toF64(),
    ]).toEqual(Array(8).fill(42));
    expect([bag.toU64(), bag.toU128(), bag.toI64(), bag.toI128()]).toEqual(Array(4).fill(42n));
    expect([bag.toBool(), bag.toText(), bag.toChar(), bag.toBinary(), bag.toSeq('u8')]).toEqual(
      Array(5).fill(undefined),
    );
    expect(ValueBag[capture]('😀').toChar()).toBe('😀');
    expect(ValueBag[capture](false).toBool()).toBe(false);
    expect([null, undefined, 0, ''].map((value) => ValueBag[capture](value).isEmpty())).toEqual([
      true,
      true,
      false,
      false,
    ]);
  });
});

describe.each([
  ['a bag', (value: unknown) => ValueBag.from(value)],
  ['an owned bag', (value: unknown) => ValueBag.from(value).toOwned()],
])('%s', (_, bagOf) => {
  test.each([
    [256, 'toU8', undefined],
    [-1, 'toU128', undefined],
    [1.5, 'toI64', undefined],
    [2 ** 53, 'toU64', undefined],
    [2n ** 63n, 'toI64', undefined],
    [2n ** 63n, 'toU64', 2n ** 63n],
    [2n ** 53n + 1n, 'toF64', undefined],
    [2n ** 60n, 'toF64', 2 ** 60],
    [10n ** 400n, 'toF64', undefined],
    [0.1, 'toF32', undefined],
    [Number.NaN, 'toF32', Number.NaN],
    ['42', 'toU64', undefined],
    ['ab', 'toChar', undefined],
    [1, 'toBool', undefined],
    [t.u128.of(2n ** 128n - 1n), 'toU128', 2n ** 128n - 1n],
    [t.option(t.u8).of(7), 'toI32', 7],
    [v.f32(0.5), 'toF64', 0.5],
    [t.enum(['A']).of('A'), 'toText', 'A'],
    [v.variant('E', 'A', [1]), 'toI32', undefined],
    [[1], 'toI32', undefined],
    [{ toJSON: () => 5 }, 'toU8', 5],
    [Buffer.from([1]), 'toBinary', Uint8Array.of(1)],
  ] as const)('case %#: casts only without loss', (value, cast, result) => {
    expect(bagOf(value)[cast]()).toEqual(result);
  });

  test('casts a sequence if every element can be cast', () => {
    expect(bagOf([1, 2n, v.u8(3), ValueBag.captureDisplay(4)]).toSeq('u64')).toEqual([1n, 2n, 3n, 4n]);
    expect(bagOf(new Set(['a'])).toSeq('text')).toEqual(['a']);
    expect(bagOf(Float64Array.of(0.5)).toSeq('f32')).toEqual([0.5]);
    expect(bagOf(Uint8Array.of(200)).toSeq('i16')).toEqual([200]);
    expect(bagOf([]).toSeq('bool')).toEqual([]);
    for (const value of [[1, -1], [1, 'a'], [[1]], [1, undefined], new Map([[1, 2]]), { a: 1 }]) {
      expect(bagOf(value).toSeq('u8')).toBeUndefined();
    }
  });
});

test('a cast to a type that does not exist is an error', () => {
  expect(() => ValueBag.from([]).toSeq('constructor' as never)).toThrow("there is no cast to 'constructor'");
});

test('a cast reads no further into a structure than it has to', () => {
  let reads = 0;
  expect(
    ValueBag.from({
      get a() {
        return reads++;
      },
    }).toU8(),
  ).toBeUndefined();
  expect(reads).toBe(0);
});

test.each(CAPTURES)('an object captured by %s downcasts to its class', (capture) => {
  const url = new URL('https://example.org/');
  expect(ValueBag[capture](url).downcast(URL)).toBe(url);
  expect(ValueBag[capture](url).downcast(Date)).toBeUndefined();
  expect(ValueBag[capture](url).toOwned().downcast(Object)).toBeUndefined();
});

test('bytes of another realm are bytes', () => {
  const bag = ValueBag.from(t.binary.of(runInNewContext('Uint8Array.of(1, 2)')));
  expect(bag.toBinary()).toEqual(Uint8Array.of(1, 2));
  expect(bag.toSeq('u8')).toEqual([1, 2]);
  expect(bag.visit({ binary: (bytes) => bytes.length, any: () => 0 })).toBe(2);
});
