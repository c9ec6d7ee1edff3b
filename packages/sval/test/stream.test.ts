import { runInNewContext } from 'node:vm';
import { Index, Stream, SvalError, stream, Tag, t, tags, v } from '@x/sval';
import { toDebug } from '@x/sval/fmt';
import { toJson } from '@x/sval/json';
import { toTokens } from '@x/sval/test';
import { describe, expect, test, vi } from 'vitest';
import { MinimalStream, minimal } from './support/minimal-stream.js';
import { calls, failure, nested, streamedJson } from './support/values.js';

const PROVIDED = `value value_computed text_fragment binary_begin binary_fragment binary_fragment_computed binary_end
  u8 u16 u32 u64 u128 i8 i16 i32 i128 f32 f64 map_begin map_key_begin map_key_end map_value_begin map_value_end map_end
  enum_begin enum_end tagged_begin tagged_end tag tag_hint record_begin record_value_begin record_value_end record_end
  tuple_begin tuple_value_begin tuple_value_end tuple_end record_tuple_begin record_tuple_value_begin
  record_tuple_value_end record_tuple_end`.split(/\s+/);

describe('a stream with only the ten required methods', () => {
  test('inherits the other 42 methods of the Rust trait', () => {
    const names = PROVIDED.map((name) => name.replace(/_(.)/g, (_, letter) => letter.toUpperCase()));
    expect(names).toHaveLength(42);
    expect(Object.getOwnPropertyNames(Stream.prototype).sort()).toEqual(
      [...names, 'binary', 'constructor', 'text'].sort(),
    );
  });

  test.each([
    ['small integers', [v.u8(255), v.i8(-128), v.u32(2 ** 32 - 1), v.u128(7)], [255n, -128n, 4294967295n, 7n]],
    [
      'big integers',
      [2n ** 64n - 1n, -(2n ** 127n)],
      ['18446744073709551615', '-170141183460469231731687303715884105728'],
    ],
    ['floats', [0.1, -0, Number.NaN, -Infinity, v.f32(0.5)], ['0.1', '-0', 'NaN', '-Infinity', '0.5']],
    ['bytes', Uint8Array.of(0, 255), [0n, 255n]],
    ['maps', new Map([[1, true]]), [[1n, true]]],
    [
      'records',
      { a: null, b: undefined },
      [
        ['a', null],
        ['b', null],
      ],
    ],
    ['tuples', v.tuple(['a', 1]), ['a', 1n]],
    ['enums', t.enum(['A', 'B']).of('B'), 'B'],
    ['options', [v.some(1), undefined], [1n, null]],
    ['the case of a union', t.union({ circle: t.u8, square: t.u8 }).of({ case: 'square', value: 2 }), [['square', 2n]]],
    [
      'an enum with no variant',
      calls((s) => {
        s.enumBegin(undefined, 'Never');
        s.enumEnd(undefined, 'Never');
      }),
      'Never',
    ],
    ['tuple variants', v.variant('E', 'Two', [1, 2]), [['Two', [1n, 2n]]]],
    ['struct variants', v.variant('E', 'S', { a: [v.variant('F', 'X')] }), [['S', [['a', ['X']]]]]],
  ])('receives %s', (_, value, seen) => {
    expect(minimal(value)).toEqual(seen);
  });

  test('can tell a number from text by its tag', () => {
    const target = new MinimalStream();
    const taggedBegin = vi.spyOn(target, 'taggedBegin');
    stream(target, ['1.5', 1.5, 2n ** 64n - 1n]);
    expect(taggedBegin.mock.calls.map(([tag]) => tag?.name)).toEqual(['sval.number', 'sval.number']);
  });
});

describe('plain data', () => {
  test.each([
    [7, ['i32', 7]],
    [2 ** 31, ['i64', 2147483648n]],
    [2 ** 53, ['f64', 2 ** 53]],
    [-0, ['f64', -0]],
    [-1n, ['i64', -1n]],
    [2n ** 63n, ['u64', 2n ** 63n]],
    [2n ** 64n, ['i128', 2n ** 64n]],
    [2n ** 127n, ['u128', 2n ** 127n]],
    [Buffer.from('hi'), ['binary', Uint8Array.of(104, 105)]],
    [new DataView(Uint8Array.of(1, 2, 3).buffer, 1, 1), ['binary', Uint8Array.of(2)]],
    [Uint8Array.of(9).buffer, ['binary', Uint8Array.of(9)]],
    [undefined, ['tag', tags.none, 'None', Index.offset(0)]],
  ])('%o streams as %o', (value, token) => {
    expect(toTokens(value)).toEqual([token]);
  });

  test('a typed array keeps the width of its elements', () => {
    expect(toTokens(Int16Array.of(-2))).toEqual([
      ['seqBegin', 1],
      ['seqValueBegin'],
      ['i16', -2],
      ['seqValueEnd'],
      ['seqEnd'],
    ]);
    expect(toTokens(BigUint64Array.of(1n))).toContainEqual(['u64', 1n]);
  });

  test('a Date is tagged text', () => {
    expect(toTokens(new Date(0))).toEqual([
      ['taggedBegin', tags.date],
      ['text', '1970-01-01T00:00:00.000Z'],
      ['taggedEnd', tags.date],
    ]);
  });

  test('an Error keeps its name, message, stack, cause and properties', () => {
    const cause = new AggregateError([1], 'many');
    const error = Object.assign(new TypeError('boom', { cause }), { code: 7 });
    expect(JSON.parse(toJson(error))).toEqual({
      name: 'TypeError',
      message: 'boom',
      stack: error.stack,
      cause: { name: 'AggregateError', message: 'many', stack: cause.stack, errors: [1] },
      code: 7,
    });
  });

  test('objects of another realm stream as their kind', () => {
    const value = runInNewContext('[new Map([[1, 2]]), new Set([3]), new Uint8Array([4]), { a: new Number(5) }]');
    expect(toJson(value)).toBe('[{"1":2},[3],[4],{"a":5}]');
  });

  test('a Map that grows while it is read is refused', () => {
    const map = new Map<number, unknown>();
    const grows = { toJSON: () => map.set(map.size, grows).size };
    map.set(0, grows);
    expect(failure(() => toJson(map)).reason).toBe('the Map changed its size while it was read');
  });

  test('an exception from a getter passes through unchanged', () => {
    const thrown = new Error('mine');
    const value = Object.defineProperty({}, 'a', {
      enumerable: true,
      get: () => {
        throw thrown;
      },
    });
    expect(() => toDebug(value)).toThrow(thrown);
    expect(() => toJson([value])).toThrow(thrown);
  });
});

describe.each([
  ['toJson', toJson],
  ['writeJson', streamedJson],
  ['toDebug', toDebug],
  ['toTokens', toTokens],
] as const)('%s', (_, format) => {
  test('names the path of a cycle', () => {
    const root = { list: [1, new Map<string, unknown>()] as const };
    root.list[1].set('the root', root);
    expect(failure(() => format(root))).toMatchObject({
      code: 'CYCLE',
      path: ['list', 1, 'the root'],
      message: 'list[1]["the root"]: the value contains itself',
    });
  });

  test('finds a cycle through a Value, toJSON or a schema', () => {
    const value = calls((target) => target.value([value]));
    const json = { toJSON: () => ({ json }) };
    const List = t.record({ next: t.option(t.lazy((): typeof t.any => List)) }) as typeof t.any;
    const list: { next?: unknown } = {};
    list.next = list;
    for (const each of [value, json, List.of(list)]) expect(failure(() => format(each)).code).toBe('CYCLE');
  });

  test('takes a shared object for no cycle', () => {
    const shared = { a: 1 };
    expect(format([shared, shared])).toEqual(format([{ a: 1 }, { a: 1 }]));
  });

  test('lets a Value stream itself through a schema', () => {
    const Point = t.record({ x: t.u8 });
    const point = { x: 1, streamTo: (target: Stream) => target.value(Point.of(point)) };
    expect(format(point)).toEqual(format(Point.of({ x: 1 })));
  });

  test('stops at maxDepth, which is 512 by default', () => {
    expect(format(nested(512))).toBeTruthy();
    expect(failure(() => format(nested(513)))).toMatchObject({ code: 'TOO_DEEP', path: Array(512).fill(0) });
    expect(failure(() => format(nested(100_000))).message.length).toBeLessThan(200);
    expect(failure(() => format({ a: [[]] }, { maxDepth: 2 })).path).toEqual(['a', 0]);
    expect(format(nested(600), { maxDepth: 600 })).toBeTruthy();
  });

  test('reports the end of the call stack as its own error, and works afterwards', () => {
    const before = format([[1]]);
    expect(failure(() => format(nested(200_000), { maxDepth: Infinity })).code).toBe('TOO_DEEP');
    expect(format([[1]], { maxDepth: 2 })).toEqual(before);
  });

  test('refuses a maxDepth that is no limit', () => {
    expect(failure(() => format(1, { maxDepth: Number.NaN })).code).toBe('INVALID_ARGUMENT');
  });
});

test('a getter may format the object that it belongs to', () => {
  let calls = 0;
  const value = {
    get self(): string {
      return calls++ === 0 ? toJson(value) : 'inner';
    },
  };
  expect(JSON.parse(toJson(value))).toEqual({ self: '{"self":"inner"}' });
});

test('tags are equal by name', () => {
  expect(new Tag('sval.number').equals(tags.number)).toBe(true);
  expect(tags.number.equals(tags.char)).toBe(false);
});

test('values, schemas and errors of another copy of the package are recognised', async () => {
  vi.resetModules();
  const other = await import('@x/sval');
  expect(other.SvalError).not.toBe(SvalError);
  const Pair = t.tuple([other.t.option(other.t.u8), other.t.char]);
  expect(toDebug([Pair.of([1, 'x']), other.t.option(t.char).of('y')])).toBe("[(Some(1), 'x'), Some('y')]");
  expect(failure(() => toJson(other.t.seq(t.u8).of([300]))).message).toBe('[0]: 300 does not fit u8');
});

test('paths, cycles and maxDepth reach across copies of the package', async () => {
  vi.resetModules();
  const other = await import('@x/sval');
  expect(other.t).not.toBe(t);
  const wrong = { outer: [other.t.record({ id: other.t.u8 }).of({ id: 300 })] };
  const nestedLists = { outer: other.t.seq(other.t.seq(other.t.u8)).of([[1]]) };
  const loop: unknown[] = [];
  loop.push(other.t.tuple([other.t.any]).of([loop]));
  for (const write of [toJson, toDebug]) {
    expect(() => write(wrong)).toThrow('outer[0].id: 300 does not fit u8');
    expect(() => write(nestedLists, { maxDepth: 3 })).toThrow('outer[0]: nested deeper than 3');
    expect(() => write(loop)).toThrow('[0][0]: the value contains itself');
  }
});

test('a subclass of SvalError has only its own instances', () => {
  class Own extends SvalError {}
  expect(new SvalError('CYCLE', 'x')).not.toBeInstanceOf(Own);
  expect(new Own('CYCLE', 'x')).toBeInstanceOf(Own);
  expect(new Own('CYCLE', 'x')).toBeInstanceOf(SvalError);
});
