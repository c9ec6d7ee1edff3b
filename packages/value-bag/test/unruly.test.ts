import { execFileSync } from 'node:child_process';
import { inspect } from 'node:util';
import { type Stream, t, tags } from '@x/sval';
import { toTokens } from '@x/sval/test';
import { ValueBag } from '@x/value-bag';
import { shapeOf } from '@x/value-bag/test';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const boom = (): never => {
  throw new Error('boom');
};
const THREW = '[Threw Error: boom]';

function revoked(target: object = {}): object {
  const { proxy, revoke } = Proxy.revocable(target, {});
  revoke();
  return proxy;
}

function cyclic<T extends object>(value: T, tie: (value: T) => unknown): T {
  tie(value);
  return value;
}

const getter = <T extends object>(owner: T, key: string, get: () => unknown): T =>
  Object.defineProperty(owner, key, { enumerable: true, get });

// Each is made by a function, because the test runner itself could not print some of them.
const UNRULY: [string, () => unknown, unknown][] = [
  ['a cycle', () => cyclic({ a: 1 }, (self) => Object.assign(self, { self })), { a: 1, self: '[Circular]' }],
  ['a cycle through a Map', () => cyclic(new Map(), (self) => self.set('k', self)), { k: '[Circular]' }],
  [
    'a cycle through a bag',
    () => cyclic([] as unknown[], (self) => self.push(ValueBag.from(self))),
    [expect.anything()],
  ],
  [
    'an error that caused itself',
    () => cyclic(new Error('e'), (self) => Object.assign(self, { cause: self })),
    expect.objectContaining({ cause: '[Circular]' }),
  ],
  ['a throwing getter', () => Object.assign(getter({ a: 1 }, 'b', boom), { c: 2 }), { a: 1, b: THREW, c: 2 }],
  ['a throwing element', () => getter([1, 2], '0', boom), [THREW, 2]],
  [
    'an error with a throwing message',
    () => getter(Object.assign(new Error('e'), { stack: 's' }), 'message', boom),
    { name: 'Error', message: THREW, stack: 's' },
  ],
  [
    'a getter that throws a revoked proxy',
    () =>
      getter({}, 'a', () => {
        throw revoked();
      }),
    { a: '[Threw]' },
  ],
  ['a throwing toJSON', () => ({ toJSON: boom, toString: boom, [inspect.custom]: boom }), THREW],
  ['a proxy whose traps all throw', () => new Proxy({}, new Proxy({}, { get: () => boom })), THREW],
  ['a revoked proxy', revoked, '[Revoked proxy]'],
  ['a revoked function', () => revoked(() => {}), '[Revoked proxy]'],
  ['a symbol', () => Symbol('s'), 'Symbol(s)'],
  ['a function', () => boom, '[Function boom]'],
  ['a RegExp', () => /a/g, '/a/g'],
  ['an object with no prototype', () => Object.create(null), {}],
  ['a false Map', () => Object.create(Map.prototype), expect.stringContaining('[Threw TypeError')],
  [
    'data that breaks its schema',
    () => t.seq(t.u8).of([300, 1]),
    ['[Threw SvalError: inner[0]: 300 does not fit u8]', 1],
  ],
  ['a Value that makes no call', () => ({ streamTo() {} }), expect.stringContaining('[Threw SvalError')],
  [
    'a Value that stops halfway',
    () => ({ streamTo: (stream: Stream) => stream.seqBegin() }),
    '[Threw SvalError: inner: seqBegin has no seqEnd]',
  ],
  ['text that is wrongly tagged as a number', () => t.text.tag(tags.number).of('many'), 'many'],
  ['a lazy value that throws', () => ValueBag.lazy(boom), THREW],
  [
    'a lazy value of itself',
    () => {
      const bag: ValueBag = ValueBag.lazy(() => bag);
      return bag;
    },
    '[Circular]',
  ],
  [
    'lazy values without end',
    () => {
      const next = (): ValueBag => ValueBag.lazy(next);
      return next();
    },
    '[Too deep]',
  ],
  [
    'an iterator that throws',
    () =>
      ValueBag.captureSeq({
        *[Symbol.iterator]() {
          yield 1;
          boom();
        },
      }),
    [1, THREW],
  ],
  [
    'a toString that formats its owner',
    () =>
      ValueBag.captureDisplay({
        toString(): string {
          return `<${ValueBag.captureDisplay(this)}>`;
        },
      }),
    '<[Circular]>',
  ],
];

function readEveryWay(bag: ValueBag): void {
  for (const each of [bag, ValueBag.restore(structuredClone(bag.toOwned()))]) {
    expect([String(each), inspect(each), JSON.stringify(each)].map((text) => typeof text)).toEqual([
      'string',
      'string',
      'string',
    ]);
    expect(toTokens(each).length).toBeGreaterThan(0);
    each.toU64();
    each.toSeq('text');
    each.downcast(Date);
    each.toError();
    shapeOf(each);
  }
}

test.each(UNRULY)('%s is marked in its place', (_, make, marked) => {
  expect(ValueBag.from({ inner: make(), after: true }).toJSON()).toEqual({ inner: marked, after: true });
});

test.each(UNRULY)('%s can be read in every way, however it was captured', (_, make) => {
  for (const capture of [
    'from',
    'captureDisplay',
    'captureDebug',
    'captureError',
    'captureSval',
    'captureJson',
    'captureSeq',
  ] as const) {
    readEveryWay(ValueBag[capture](make() as never));
  }
});

test('random data can be read in every way', () => {
  const data = fc.anything({
    withBigInt: true,
    withMap: true,
    withSet: true,
    withTypedArray: true,
    withDate: true,
    withBoxedValues: true,
    withNullPrototype: true,
    withSparseArray: true,
    maxDepth: 3,
  });
  fc.assert(
    fc.property(data, (value) => readEveryWay(ValueBag.from(value))),
    { seed: 1, numRuns: 300 },
  );
});

test('plain JSON data comes out as JSON.stringify writes it', () => {
  fc.assert(
    fc.property(fc.jsonValue(), (value) => JSON.stringify(ValueBag.from(value)) === JSON.stringify(value)),
    { seed: 2, numRuns: 500 },
  );
});

test('extreme depth is marked at 128 levels', () => {
  let deep: unknown = 0;
  for (let i = 0; i < 100_000; i++) deep = [deep];
  expect(JSON.stringify(ValueBag.from(deep))).toBe(`${'['.repeat(128)}"[Too deep]"${']'.repeat(128)}`);
  expect(String(ValueBag.captureDisplay(deep))).toMatch(/^\[Threw RangeError/);
});

test('a long chain of bags is read without recursion', () => {
  let bag = ValueBag.from(1);
  for (let i = 0; i < 100_000; i++) bag = ValueBag.from(bag);
  expect(bag.toU8()).toBe(1);
});

test.each([
  ['a graph whose tree has 2^60 leaves', () => Array.from({ length: 60 }).reduce((half) => [half, half], 0)],
  ['an array of four billion holes', () => new Array(2 ** 32 - 1)],
  [
    'an endless iterator',
    () =>
      ValueBag.captureSeq({
        *[Symbol.iterator]() {
          for (;;) yield 1;
        },
      }),
  ],
  ['one long string many times', () => Array(100_000).fill('x'.repeat(1_000_000))],
])('%s is cut short', (_, make) => {
  const json = JSON.stringify(ValueBag.from(make()));
  expect(json).toContain('[Truncated]');
  expect(json.length).toBeLessThan(4_300_000);
});

test('a huge string or buffer does not cost the fields after it', () => {
  const bag = ValueBag.from({ text: 'x'.repeat(20_000_000), bytes: new Uint8Array(5_000_000), after: 1 });
  expect(bag.toJSON()).toEqual({ text: `${'x'.repeat(1024)}[Truncated]`, bytes: '[Truncated]', after: 1 });
});

test('the largest values are formatted under a 256 MB heap', () => {
  const program = `const { ValueBag } = require('@x/value-bag');
    for (const value of [['\\x01'.repeat(4e6)], new Uint8Array(1e6), new Array(2 ** 32 - 1)]) {
      const bag = ValueBag.from(value);
      console.log(String(bag).at(-1) + JSON.stringify(bag).at(-1));
    }`;
  const output = execFileSync(process.execPath, [
    '--max-old-space-size=256',
    '--require',
    'tsx/cjs',
    '--eval',
    program,
  ]);
  expect(String(output)).toBe(']]\n]]\n]]\n');
});

test('__proto__ stays an own key', () => {
  const hostile = JSON.parse('{"__proto__":{"admin":true}}');
  const error = Object.defineProperty(new Error('e'), '__proto__', { value: { admin: true }, enumerable: true });
  for (const result of [ValueBag.from(hostile).toJSON(), ValueBag.from(error).toOwned().toError()]) {
    expect(Object.keys(result!)).toEqual(['__proto__']);
    expect(result).not.toHaveProperty('admin');
  }
});

test('entries of a map whose keys have the same text are all kept in JSON', () => {
  const map = new Map().set(1, 'a').set('1', 'b').set({}, 'c').set({}, 'd');
  expect(ValueBag.from(map).toJSON()).toEqual({ 1: 'a', '1 (2)': 'b', '{}': 'c', '{} (3)': 'd' });
});

test('a mark does not end in the middle of a character', () => {
  const bag = ValueBag.lazy(() => {
    throw `x${'😀'.repeat(200)}`;
  });
  expect(String(bag)).toBe(`[Threw x${'😀'.repeat(99)}]`);
});
