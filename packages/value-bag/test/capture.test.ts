import { inspect } from 'node:util';
import { t, v } from '@x/sval';
import { toJson } from '@x/sval/json';
import { toTokens } from '@x/sval/test';
import { ValueBag } from '@x/value-bag';
import { shapeOf } from '@x/value-bag/test';
import { afterEach, describe, expect, test, vi } from 'vitest';

const work = t
  .record({ id: t.u64, description: t.text }, { name: 'Work' })
  .of({ id: 123n, description: 'do the work' });

class Point {
  x = 1;
  toString() {
    return `(${this.x})`;
  }
}

afterEach(() => {
  vi.restoreAllMocks();
});

test.each([
  [ValueBag.captureSval(work), 'Work { id: 123, description: "do the work" }', { id: 123, description: 'do the work' }],
  [ValueBag.from(new Point()), 'Point { x: 1 }', { x: 1 }],
  [ValueBag.captureDisplay(new Point()), '(1)', '(1)'],
  [ValueBag.captureDebug(new Map([['a', 1n]])), "Map(1) { 'a' => 1n }", "Map(1) { 'a' => 1n }"],
  [
    ValueBag.captureJson({ b: Buffer.from([1]) }),
    '{ b: { type: "Buffer", data: [1] } }',
    { b: { type: 'Buffer', data: [1] } },
  ],
  [ValueBag.captureSeq([1, ValueBag.captureDisplay(new Point())]), '[1, "(1)"]', [1, '(1)']],
  [ValueBag.from('a "b"'), 'a "b"', 'a "b"'],
  [ValueBag.from(new Date(0)), '1970-01-01T00:00:00.000Z', '1970-01-01T00:00:00.000Z'],
  [ValueBag.from(undefined), 'undefined', null],
  [ValueBag.from(Number.NaN), 'NaN', null],
  [ValueBag.from(2n ** 53n - 1n), '9007199254740991', 9007199254740991],
  [ValueBag.from(2n ** 53n), '9007199254740992', '9007199254740992'],
  [
    ValueBag.from([v.u64(5), -(2n ** 53n), 10n ** 40n]),
    `[5, -9007199254740992, ${10n ** 40n}]`,
    [5, '-9007199254740992', `${10n ** 40n}`],
  ],
  [
    ValueBag.from(
      new Map<unknown, unknown>([
        [{ k: new Map([[1, 2]]) }, 1],
        [2n ** 200n, 2],
      ]),
    ),
    `{{ k: {1: 2} }: 1, ${2n ** 200n}: 2}`,
    { '{"k":[[1,2]]}': 1, [`${2n ** 200n}`]: 2 },
  ],
])('case %#: formats as text and as JSON, and so does its snapshot', (bag, text, json) => {
  for (const each of [bag, bag.toOwned(), ValueBag.restore(structuredClone(bag.toOwned())), ValueBag.from(bag)]) {
    expect(String(each)).toBe(text);
    expect(each.toJSON()).toEqual(json);
    expect(each.kind).toBe(bag.kind);
  }
});

test('streams as what it holds, with widths and names', () => {
  expect(toTokens(ValueBag.captureSval(work))).toEqual(toTokens(work));
  expect(toJson({ n: ValueBag.from(2n ** 64n), absent: ValueBag.from(undefined) })).toBe('{"n":18446744073709551616}');
});

test('toJSON has the shape of sval’s JSON', () => {
  const Row = t.record({
    a: t.option(t.u8),
    b: t.option(t.f32),
    u: t.union({ c: t.option(t.u8) }).flatten(),
    e: t.enum(['X']),
  });
  const value = [
    Row.of({ b: 0.1, u: { case: 'c' }, e: 'X' }),
    v.variant('E', 'S', { a: v.variant('F', 'T', [1, undefined]) }),
    new Map([[true, undefined]]),
  ];
  expect(JSON.stringify(ValueBag.from(value))).toBe(
    '[{"b":0.1,"c":null,"e":"X"},{"S":{"a":{"T":[1,null]}}},{"true":null}]',
  );
  expect(JSON.stringify(ValueBag.from(value))).toBe(toJson(value));
});

test('util.inspect shows what it holds', () => {
  const bags = [ValueBag.from('a'), ValueBag.captureDisplay(new Point()), ValueBag.from({ a: 1 }).toOwned()];
  expect(inspect(bags)).toBe('[ "a", (1), { a: 1 } ]');
});

test('captureJson asks for toJSON where captureSval asks for streamTo', () => {
  const both = { toJSON: () => 'json', streamTo: v.char('s').streamTo };
  expect([ValueBag.captureJson([both]).toJSON(), ValueBag.captureSval([both]).toJSON()]).toEqual([['json'], ['s']]);
  expect(ValueBag.captureJson([ValueBag.from(both)]).toJSON()).toEqual(['s']);
});

test('captureDebug gives sval’s debug text where the runtime has no util.inspect', () => {
  vi.spyOn(process, 'getBuiltinModule').mockReturnValue(undefined);
  expect(String(ValueBag.captureDebug(new Map([['a', 1n]])))).toBe('{"a": 1}');
});

test('capturing touches nothing, and a later read sees later changes', () => {
  const traps: unknown[] = [];
  const target = [1];
  const watched = new Proxy(target, new Proxy({}, { get: (_, trap) => void traps.push(trap) }));
  const bags = (
    ['from', 'captureDisplay', 'captureDebug', 'captureError', 'captureSval', 'captureJson', 'captureSeq'] as const
  ).map((capture) => ValueBag[capture](watched));
  expect(traps).toEqual([]);
  target.push(2);
  expect(bags[0]!.toJSON()).toEqual([1, 2]);
});

describe('a lazy value', () => {
  test('is computed at the first read, and only once', () => {
    const compute = vi.fn(() => ValueBag.captureDisplay(7));
    const bag = ValueBag.from(ValueBag.lazy(compute));
    expect(compute).not.toHaveBeenCalled();
    expect([bag.toU8(), String(bag), JSON.stringify(bag)]).toEqual([7, '7', '7']);
    expect(compute).toHaveBeenCalledTimes(1);
  });

  test('lets a generator be read more than once', () => {
    const bag = ValueBag.captureSeq([1, 2].values());
    expect([bag.toSeq('u8'), bag.toJSON()]).toEqual([
      [1, 2],
      [1, 2],
    ]);
  });
});

describe('an error', () => {
  const root = new RangeError('too far');
  const error = Object.assign(new TypeError('boom', { cause: new Error('middle', { cause: root }) }), {
    code: 'E_BOOM',
  });

  test.each([
    ['captured', ValueBag.captureError(error)],
    ['found by from', ValueBag.from(error)],
    ['restored', ValueBag.restore(structuredClone(ValueBag.captureError(error).toOwned()))],
  ])('%s keeps its name, message, stack and causes', (_, bag) => {
    const kept = {
      name: 'TypeError',
      message: 'boom',
      stack: error.stack,
      code: 'E_BOOM',
      cause: { message: 'middle', cause: { name: 'RangeError', stack: root.stack } },
    };
    expect(bag.toJSON()).toMatchObject(kept);
    expect(bag.toError()).toMatchObject(kept);
    expect(bag.toError()!.cause).toBeInstanceOf(Error);
    expect(String(bag)).toBe('TypeError: boom');
    expect(inspect(bag)).toBe(`${error.stack}\nCaused by: ${(error.cause as Error).stack}\nCaused by: ${root.stack}`);
  });

  test('with a toJSON keeps them too, and hides what that hides', () => {
    const hiding = Object.assign(new Error('no', { cause: 1 }), {
      password: 'secret',
      toJSON: () => ({ status: 401 }),
    });
    expect(ValueBag.from({ hiding }).toJSON()).toEqual({
      hiding: { name: 'Error', message: 'no', stack: hiding.stack, cause: 1, status: 401 },
    });
  });

  test('need not be an Error', () => {
    const bag = ValueBag.captureError({ code: 5 });
    expect([bag.toError(), bag.toJSON()]).toEqual([undefined, { code: 5 }]);
  });
});

describe('a visitor', () => {
  test.each([
    [ValueBag.from(null), { type: 'empty' }],
    [ValueBag.captureDebug(true), { type: 'bool', value: true }],
    [ValueBag.captureDisplay(42), { type: 'integer', value: 42n }],
    [ValueBag.from(v.u8(1)), { type: 'integer', value: 1n }],
    [ValueBag.from(v.f64(1)), { type: 'float', value: 1 }],
    [ValueBag.from(Buffer.from([1])), { type: 'binary', value: Uint8Array.of(1) }],
    [ValueBag.captureDisplay(new Point()), { type: 'display', value: '(1)' }],
    [ValueBag.captureDebug(new Point()), { type: 'debug', value: 'Point { x: 1 }' }],
    [ValueBag.captureSval(work), { type: 'structured', tokens: toTokens(work) }],
    [
      ValueBag.captureSeq(['a', [0.5], new TypeError('e')]),
      {
        type: 'seq',
        elements: [
          { type: 'text', value: 'a' },
          { type: 'seq', elements: [{ type: 'float', value: 0.5 }] },
          { type: 'error', name: 'TypeError', message: 'e' },
        ],
      },
    ],
  ])('case %#: is called by what the bag holds', (bag, shape) => {
    expect(shapeOf(bag)).toEqual(shape);
    expect(shapeOf(bag.toOwned())).toEqual(shape);
    expect(bag.visit({ any: (whole) => whole })).toBe(bag);
  });
});

test('a bag of another copy of the package is recognised and read', async () => {
  vi.resetModules();
  const other = await import('@x/value-bag');
  expect(other.ValueBag).not.toBe(ValueBag);
  expect(other.ValueBag.from(1)).toBeInstanceOf(ValueBag);
  expect(ValueBag.from(other.ValueBag.from(7)).toU8()).toBe(7);
  expect(ValueBag.from([other.ValueBag.from(work)]).toJSON()).toEqual([{ id: 123, description: 'do the work' }]);
});
