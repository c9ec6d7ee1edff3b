import { type Schema, type Stream, Tag, t, tags } from '@x/sval';
import { toJson } from '@x/sval/json';
import { toTokens } from '@x/sval/test';
import { ValueBag } from '@x/value-bag';
import { shapeOf } from '@x/value-bag/test';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

describe('data that breaks its schema', () => {
  const wrong = (path: string) => `[Threw SvalError: ${path}: 300 does not fit u8]`;
  const Choice = t.union({ n: t.u8 });

  test.each<[Schema, unknown, unknown]>([
    [t.record({ id: t.text, n: t.u8 }), { id: 'a', n: 300 }, { id: 'a', n: wrong('n') }],
    [t.record({ n: t.option(t.u8).label('N'), id: t.text }), { id: 'a', n: 300 }, { N: wrong('n'), id: 'a' }],
    [t.tuple([t.u8, t.text]), [300, 'a'], [wrong('[0]'), 'a']],
    [t.seq(t.record({ n: t.u8 })), [{ n: 300 }, { n: 1 }], [{ n: wrong('[0].n') }, { n: 1 }]],
    [
      t.map(t.u8, t.u8),
      new Map([
        [300, 1],
        [2, 300],
      ]),
      { [wrong('[300]')]: 1, 2: wrong('[2]') },
    ],
    [t.tuple([t.seq(t.u8).tag(new Tag('packed')), t.u8]), [[1, 300], 2], [wrong('[0][1]'), 2]],
    [Choice, { case: 'n', value: 300 }, { n: wrong('value') }],
    [t.record({ f: t.record({ n: t.u8, m: t.u8 }).flatten() }), { f: { n: 300, m: 1 } }, { n: wrong('f.n'), m: 1 }],
    [t.record({ f: Choice.flatten(), m: t.u8 }), { f: { case: 'n', value: 300 }, m: 1 }, { n: wrong('f.value'), m: 1 }],
    [t.record({ f: Choice.flatten(), m: t.u8 }), { f: 5, m: 1 }, { f: expect.stringContaining('got 5'), m: 1 }],
    [
      t.record({ n: t.u8, m: t.u8 }),
      {
        get n(): number {
          throw new Error('boom');
        },
        m: 1,
      },
      { n: '[Threw Error: boom]', m: 1 },
    ],
  ])('case %#: costs only the wrong part', (schema, data, json) => {
    for (const bag of [ValueBag.from(schema.of(data)), ValueBag.captureJson(schema.of(data))]) {
      expect(bag.toJSON()).toEqual(json);
      expect(toTokens(bag).length).toBeGreaterThan(3);
    }
  });
});

test('captureJson keeps the names and widths of sval’s own values', () => {
  const work = t.record({ id: t.u64 }, { name: 'Work' }).of({ id: 1 });
  expect(toTokens(ValueBag.captureJson(work))).toEqual(toTokens(work));
});

describe('a lone surrogate', () => {
  const cut = 'hi 😀'.slice(0, 4);
  const fragments = (...pieces: string[]) => ({
    streamTo(stream: Stream) {
      stream.textBegin();
      for (const piece of pieces) stream.textFragment(piece);
      stream.textEnd();
    },
  });

  test.each([
    [cut, 'hi \uFFFD'],
    [{ [cut]: [cut, '\ude00😀'] }, { 'hi \uFFFD': ['hi \uFFFD', '\uFFFD😀'] }],
    [new Map([[cut, t.text.of(cut)]]), { 'hi \uFFFD': 'hi \uFFFD' }],
    [ValueBag.captureDisplay({ toString: () => cut }), 'hi \uFFFD'],
    [Symbol(cut), 'Symbol(hi \uFFFD)'],
    [fragments('\ud83d', '\ude00', cut), '😀hi \uFFFD'],
  ])('case %#: is written as U+FFFD', (value, json) => {
    for (const bag of [ValueBag.from(value), ValueBag.restore(structuredClone(ValueBag.from(value).toOwned()))]) {
      expect(bag.toJSON()).toEqual(json);
      expect(JSON.parse(toJson(bag))).toEqual(json);
      expect(String(bag)).toContain('\uFFFD');
    }
  });

  test('reaches a visitor as U+FFFD, and a cast as it is', () => {
    expect(shapeOf(ValueBag.from(cut))).toEqual({ type: 'text', value: 'hi \uFFFD' });
    expect(ValueBag.from(cut).toText()).toBe(cut);
  });

  test('in two keys loses neither value', () => {
    expect(ValueBag.from({ '\ud800': 1, '\ud801': 2 }).toJSON()).toEqual({ '\uFFFD': 1, '\uFFFD (2)': 2 });
  });
});

describe('an iterable', () => {
  class Queue {
    readonly #items = [1, 2];
    *[Symbol.iterator]() {
      while (this.#items.length > 0) yield this.#items.shift();
    }
  }
  class List {
    readonly #items = [[1, 2]];
    entries() {
      return this.#items.entries();
    }
    [Symbol.iterator]() {
      return this.#items.values();
    }
  }
  const form = new FormData();
  form.set('a', '1');

  test.each([
    [
      new Headers([
        ['Accept', 'a'],
        ['set-cookie', 'x=1'],
        ['set-cookie', 'y=2'],
      ]),
      { accept: 'a', 'set-cookie': ['x=1', 'y=2'] },
    ],
    [new URLSearchParams('a=1&b=2&a=3'), { a: ['1', '3'], b: '2' }],
    [form, { a: '1' }],
    [new List(), [[1, 2]]],
    [new Queue(), {}],
  ])('case %#: shows its entries if it is a collection, at every read', (value, json) => {
    const bag = ValueBag.from({ value });
    expect([bag.toJSON(), bag.toJSON(), ValueBag.captureJson({ value }).toJSON()]).toEqual(
      Array(3).fill({ value: json }),
    );
  });

  test('that can be read only once is left to its owner', () => {
    const generator = (function* () {
      yield* [1, 2];
    })();
    const shared = [3, 4].values();
    const wrapper = new (class {
      entries() {
        return shared;
      }
      [Symbol.iterator]() {
        return shared;
      }
    })();
    const keys = new Headers({ a: '1' }).keys();
    const bag = ValueBag.from({ generator, keys, wrapper });
    expect(bag.toJSON()).toEqual({ generator: '[Iterator]', keys: '[Iterator]', wrapper: '[Iterator]' });
    expect([...generator, ...wrapper, ...keys]).toEqual([1, 2, 3, 4, 'a']);
  });
});

describe('text that is tagged as a number', () => {
  const bagOf = (text: string) => ValueBag.from(t.text.tag(tags.number).of(text));

  test.each([
    ['+1', 1, '1'],
    ['001', 1, '1'],
    ['-01.5', -1.5, '-1.5'],
    ['1.50', '1.50', '1.50'],
    ['many', 'many', '"many"'],
  ])('%s goes to JSON as %j, and toText gives it back', (text, data, json) => {
    expect([bagOf(text).toJSON(), toJson(bagOf(text)), bagOf(text).toText()]).toEqual([data, json, text]);
  });

  test('casts to an integer, and an integer never casts to text', () => {
    expect(bagOf('+007').toU8()).toBe(7);
    expect(ValueBag.from(t.u128.of(2n ** 127n)).toText()).toBeUndefined();
    expect(ValueBag.from([2n ** 200n]).toSeq('text')).toBeUndefined();
  });
});

test('toJSON and toJson give the same with and without a snapshot', () => {
  const data = fc.anything({
    withBigInt: true,
    withDate: true,
    withSparseArray: true,
    stringUnit: fc.constantFrom('a', '1', '\ud83d', '\ude00', '__proto__', 'toString', 'toJSON', '"', '\\ud'),
    maxDepth: 3,
  });
  fc.assert(
    fc.property(data, (value) => {
      const bag = ValueBag.from({ value });
      expect(bag.toJSON()).toEqual(bag.toOwned().toJSON());
      expect(toJson([bag])).toBe(toJson([bag.toOwned()]));
    }),
    { seed: 3, numRuns: 500 },
  );
});

test('toJson of a bag marks what it cannot read, and keeps the limits of the bag and of the call', () => {
  const cycle: Record<string, unknown> = { id: 2n ** 64n - 1n };
  cycle.self = cycle;
  expect(toJson(ValueBag.from(cycle))).toBe('{"id":18446744073709551615,"self":"[Circular]"}');
  const unruly = {
    a: 1,
    get b() {
      throw new Error('no');
    },
  };
  expect(toJson(ValueBag.from(unruly))).toBe('{"a":1,"b":"[Threw Error: no]"}');
  expect(toJson(ValueBag.from({ text: 'a'.repeat(5e6) }))).toMatch(/^\{"text":"a{1024}\[Truncated\]"\}$/);
  expect(() => toJson([ValueBag.from([1])], { maxDepth: 1 })).toThrow('nested deeper than 1');
});

test('toJson of a bag replaces a lone surrogate in a key and in text', () => {
  expect(toJson(ValueBag.from({ 'a\ud83d': 1 }))).toBe('{"a\ufffd":1}');
  expect(toJson(ValueBag.from({ 'a"': ['\n😀', 'b\ud83d'] }))).toBe('{"a\\"":["\\n😀","b\ufffd"]}');
});
