import { t } from '@x/sval';
import { fromBytes, toBytes, Variant, z } from '@x/zvariant';
import { describe, expect, test } from 'vitest';
import { FORMATS, GVARIANT, hex, unhex } from './support/bytes.js';
import { glib } from './support/peers.js';

const TEXTS = [
  "{'k': <{'b': 1, '2': 2}>}",
  "{'10': 'a', '9': 'b', '0': 'c', '__proto__': 'd', '007': 'e'}",
  "{'0000180f-0000-1000-8000-00805f9b34fb': 1, 'b': 2, '9007199254740991': 3, '4294967294': 4}",
  "{'a': 1, 'b': 2, 'a': 3}",
  "{1: 'a', 2: 'b', 1: 'c'}",
  "{-0.0: 'a', 1.0: 'b'}",
  "{0.0: 'a', -0.0: 'b'}",
  "[{'b': {'2': [1], '1': []}, '1': {}}]",
  '(handle 3, <handle -1>)',
];
const stored = glib.parse(TEXTS.map((text) => `<${text}>`));

test.each(TEXTS.map((text, i) => [text, stored[i]!] as const))(
  '%s comes back as GLib wrote it',
  (_, { little, text }) => {
    const variant = fromBytes('v', unhex(little), GVARIANT);
    expect(`<${variant}>`).toBe(text);
    const overDbus = fromBytes('v', toBytes('v', variant));
    const rebuilt = new Variant(variant.signature, variant.value);
    for (const same of [variant, overDbus, rebuilt, Variant.parse(String(variant))]) {
      expect(hex(toBytes('v', same, GVARIANT))).toBe(little);
      expect(`<${same}>`).toBe(text);
    }
  },
);

test('a dictionary that remembers its order is still a plain object, and can be changed', () => {
  const variant = Variant.parse("{'b': 1, '2': 2, 'a': 3, 'b': 4, 'a': 5, '1': 6}");
  const dict = variant.as('a{si}');
  expect(dict).toStrictEqual({ 1: 6, 2: 2, a: 5, b: 4 });
  expect([...variant.as(t.map(t.text, t.i32)).keys()]).toEqual(['b', '2', 'a', '1']);
  delete dict[2];
  Object.assign(dict, { a: 7, 0: 8 });
  expect(String(variant)).toBe("{'b': 1, 'b': 4, 'a': 7, '1': 6, '0': 8}");
});

test('the text of a variant has the order of the Map that it was given', () => {
  const map = new Map([
    ['b', 1],
    ['2', 2],
  ]);
  expect(String(new Variant('a{si}', map))).toBe("{'b': 1, '2': 2}");
  expect(String(new Variant(z.type('a{si}'), map))).toBe("{'b': 1, '2': 2}");
});

describe.each(FORMATS)('in $format', (format) => {
  test('outside a variant a dictionary keeps its order, and passes on only the value that the program saw', () => {
    const bytes = toBytes(
      'a(si)',
      [
        ['b', 1],
        ['2', 2],
        ['b', 3],
      ],
      format,
    );
    const again = toBytes('a{si}', fromBytes('a{si}', bytes, format), format);
    expect(fromBytes('a(si)', again, format)).toEqual([
      ['b', 3],
      ['2', 2],
    ]);
  });

  test.each(['000000000000f8ff', '010000000000f87f'])('the quiet NaN %s keeps its bits', (bits) => {
    const integer = new DataView(unhex(bits).buffer).getBigUint64(0, true);
    for (const [signature, value] of [
      ['t', integer],
      ['at', [integer]],
      ['(tt)', [integer, 0n]],
    ] as const) {
      const asIntegers = toBytes('v', new Variant(signature as string, value), format);
      const bytes = asIntegers.map((byte) => (byte === 0x74 ? 0x64 : byte));
      expect(hex(toBytes('v', fromBytes('v', bytes, format), format)), signature).toBe(hex(bytes));
    }
  });
});
