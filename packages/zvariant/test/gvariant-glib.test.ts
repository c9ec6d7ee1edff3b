import { fromBytes, sizeOf, toBytes, Variant } from '@x/zvariant';
import { describe, expect, test } from 'vitest';
import { attempt, GVARIANT, hex, refusal, unhex } from './support/bytes.js';
import { glib } from './support/peers.js';
import { FDS, samplesOf } from './support/samples.js';

const samples = samplesOf('gvariant', 2000);
const answers = glib.gvariant(samples.map(({ node }) => node));

describe.each(['little', 'big'] as const)('random values beside GLib, %s-endian', (endian) => {
  const options = { ...GVARIANT, endian, fds: FDS };

  test('encode to the same bytes and size', () => {
    for (const [i, { signature, value }] of samples.entries()) {
      expect(hex(toBytes(signature, value, options)), signature).toBe(answers[i]![endian]);
      expect(sizeOf(signature, value, options) * 2, signature).toBe(answers[i]![endian].length);
    }
  });

  test("decode from GLib's bytes, and encode back to them", () => {
    for (const [i, { signature, value }] of samples.entries()) {
      const decoded = fromBytes(signature, unhex(answers[i]![endian]), options);
      expect(decoded, signature).toStrictEqual(value);
      expect(hex(toBytes(signature, decoded, options)), signature).toBe(answers[i]![endian]);
    }
  });
});

/** Checks each value against what GLib makes of its text form, in both directions and byte orders. */
function expectAsGlib(cases: [signature: string, value: unknown, text: string][]) {
  const parsed = glib.parse(cases.map(([signature, , text]) => `@${signature} ${text}`));
  for (const [i, [signature, value]] of cases.entries()) {
    for (const endian of ['little', 'big'] as const) {
      const bytes = parsed[i]![endian];
      expect(hex(toBytes(signature, value, { ...GVARIANT, endian })), signature).toBe(bytes);
      expect(fromBytes(signature, unhex(bytes), { ...GVARIANT, endian }), signature).toStrictEqual(value);
    }
    expect(new Variant(signature, value).toString()).toBe(parsed[i]!.text);
  }
}

test('random values print as g_variant_print does', () => {
  for (const [i, { signature, value }] of samples.entries()) {
    expect(String(new Variant(signature, value)), signature).toBe(answers[i]!.text);
  }
});

test('byte strings, nested maybes and doubles on a rounding tie print as in GLib', () => {
  expectAsGlib([
    ['ay', unhex('61 27 22 5c 07 0a ff 00'), '[0x61, 0x27, 0x22, 0x5c, 7, 10, 255, 0]'],
    ['aay', [unhex('00'), unhex('610062'), unhex('6200')], '[[0], [0x61, 0, 0x62], [0x62, 0]]'],
    ['ammi', [undefined, [undefined], [4]], '[nothing, just nothing, 4]'],
    ['ad', [2 ** -25, 3 * 2 ** -25, 1e16, 1e17, 1e-4, -0], `[${2 ** -25}, ${3 * 2 ** -25}, 1e16, 1e17, 1e-4, -0.0]`],
  ]);
});

test('a boolean is one byte with alignment 1', () => {
  expectAsGlib([
    ['b', true, 'true'],
    ['(ybby)', [7, true, false, 9], '(7, true, false, 9)'],
    ['ab', [true, false, true], '[true, false, true]'],
  ]);
});

test('a fixed-size struct or dict entry is padded at its end', () => {
  expectAsGlib([
    ['(uy)', [1, 2], '(1, 2)'],
    ['{uy}', [1, 2], '{1, 2}'],
    [
      'a{uy}',
      new Map([
        [1, 2],
        [3, 4],
      ]),
      '{1: 2, 3: 4}',
    ],
    ['((ty)y)', [[1n, 2], 3], '((1, 2), 3)'],
    ['(s(uy))', ['a', [1, 2]], "('a', (1, 2))"],
    ['m(uy)', [1, 2], '(1, 2)'],
    ['(()y())', [[], 1, []], '((), 1, ())'],
  ]);
});

test.each([255, 65_535])('the width of an offset counts the offsets themselves, around %i bytes', (edge) => {
  const texts = Array.from({ length: 20 }, (_, i) => 'x'.repeat(edge - 17 + i));
  expectAsGlib(
    texts.flatMap((text): [string, unknown, string][] => [
      ['as', [text, 'a', ''], `['${text}', 'a', '']`],
      ['(sss)', [text, 'a', ''], `('${text}', 'a', '')`],
      ['a{ss}', { [text]: 'a' }, `{'${text}': 'a'}`],
    ]),
  );
});

test('empty children still have their offsets', () => {
  const empty = (count: number) => Array.from({ length: count }, () => new Uint8Array());
  expectAsGlib([
    ['(ayay)', empty(2), '([], [])'],
    ['(yatay)', [1, [], unhex('')], '(1, [], [])'],
    ...[1, 255, 256].map((count): [string, unknown, string] => ['aay', empty(count), `[${Array(count).fill('[]')}]`]),
  ]);
});

const ABNORMAL: [name: string, signature: string, data: string, reason: string][] = [
  ['a struct too short for its own offsets', '(ayayay)', '00', 'too short for its own offsets'],
  ['an empty struct that needs an offset', '(ayay)', '', 'too short for its own offsets'],
  ['an offset into the offsets', '(ayay)', '6102', 'points past'],
  ['overlapping elements', 'aay', '6162 020102', 'points back'],
  ['a last offset past the end', 'as', '610009', 'points past'],
  ['offsets wider than needed', 'aay', `${'61'.repeat(254)}fe00`, 'wider than in normal form'],
  ['half an offset', 'aay', `${'61'.repeat(300)}002c01`, 'inside an offset'],
  ['part of a fixed element', 'au', '010000', 'inside an element'],
  ['a boolean of 2', 'b', '02', '0 or 1'],
  ['padding that is not zero', '(yu)', '01ff0000 02000000', 'padding'],
  ['end padding that is not zero', '(uy)', '01000000 02000100', 'padding'],
  ['missing end padding', '(uy)', '01000000 02', 'ends early'],
  ['a unit that is not zero', '()', '01', 'zero byte'],
  ['a string without NUL', 's', '6162', 'NUL'],
  ['an empty string without NUL', 's', '', 'NUL'],
  ['a NUL inside a string', 's', '61006200', 'holds a NUL'],
  ['a maybe of the wrong size', 'mu', '0100000000', 'longer than its contents'],
  ['a maybe without its zero', 'may', '6101', 'does not end with a zero'],
  ['a variant without a signature', 'v', '6162', 'a zero and a signature'],
  ['a variant of two types', 'v', '0102 00 7979', 'holds 2 types'],
  ['a variant of the wrong size', 'v', '0102 00 79', 'longer than its contents'],
  ['a signature value with a maybe', 'g', '6d6900', 'maybe'],
];
const normalToGlib = glib.isNormal(ABNORMAL.map(([, signature, data]) => [signature, hex(unhex(data))]));

test.each(ABNORMAL.map((row, i) => [...row, normalToGlib[i]] as const))(
  '%s is refused, and is not normal form to GLib',
  (_, signature, data, reason, normal) => {
    expect(refusal(() => fromBytes(signature, unhex(data), GVARIANT))).toContain(reason);
    expect(normal).toBe(false);
  },
);

test('variants nest exactly as deeply as GLib allows', () => {
  const depths = [126, 127, 128, 129];
  const data = depths.map((depth) => `070079${'0076'.repeat(depth - 1)}`);
  const allowed = glib.isNormal(data.map((bytes) => ['v', bytes]));
  expect(new Set(allowed).size).toBe(2);
  expect(data.map((bytes) => !attempt(() => fromBytes('v', unhex(bytes), GVARIANT)))).toEqual(allowed);
  const nest = (depth: number): Variant => (depth === 1 ? new Variant('y', 7) : new Variant('v', nest(depth - 1)));
  expect(depths.map((depth) => !attempt(() => toBytes('v', nest(depth), GVARIANT)))).toEqual(allowed);
});

test('a position pads up to the alignment of the type', () => {
  const options = { ...GVARIANT, position: 5 };
  expect(hex(toBytes('(su)', ['a', 1], options))).toBe('000000610000000100000002');
  expect(fromBytes('(su)', unhex('000000 61000000 01000000 02'), options)).toEqual(['a', 1]);
});
