import { equals, t, v } from '@x/sval';
import { toDebug } from '@x/sval/fmt';
import { expect, test } from 'vitest';
import { failure } from './support/values.js';

test('builds everything in the overview of the value! macro', () => {
  const value = v.record({
    foo: v.f64(2.3),
    bar: v.record({ baz: 'alpha', qux: v.i16(123), corge: true }),
    grault: v.variant('Sample', 'Two', ['beta', v.i64(-456)]),
    waldo: v.tuple([123, 234, 56].map(v.u8)),
    fred: v.seq(['alpha', 'beta']),
    quux: v.map([
      [v.char('a'), 1],
      [v.char('b'), 2],
    ]),
    thud: v.tuple([v.f32(0.8)], { name: 'Named' }),
  });
  expect(toDebug(value)).toBe(
    '{ foo: 2.3, bar: { baz: "alpha", qux: 123, corge: true }, grault: Two("beta", -456), waldo: (123, 234, 56), ' +
      `fred: ["alpha", "beta"], quux: {'a': 1, 'b': 2}, thud: Named(0.8) }`,
  );
});

test('refuses a number that does not fit, where it is written', () => {
  expect(failure(() => v.u8(256)).message).toBe('256 does not fit u8');
  expect(failure(() => v.char('')).code).toBe('INVALID_VALUE');
});

const Person = t.record({ name: t.text, age: t.u8.index(7) }, { name: 'Person' });
const person = Person.of({ name: 'Silvia', age: 25 });

test.each([
  ['a schema value and its ad-hoc twin', person, v.record({ age: v.u8(25), name: 'Silvia' }, { name: 'Person' })],
  ['plain data and ad-hoc values', { a: [1] }, v.record({ a: v.seq([v.i32(1)]) })],
  [
    'maps in any order',
    new Map([
      [1, 2],
      [3, 4],
    ]),
    v.map([
      [3, 4],
      [1, 2],
    ]),
  ],
  ['an enum and a unit variant', t.enum(['A', 'B'], { name: 'E' }).of('B'), v.variant('E', 'B')],
  [
    'a union and a variant',
    t.union({ B: t.u8 }, { name: 'E' }).of({ case: 'B', value: 1 }),
    v.variant('E', 'B', [v.u8(1)]),
  ],
  ['options', t.option(t.bool).of(true), v.some(true)],
  ['NaN and itself', Number.NaN, v.f64(Number.NaN)],
])('%s are equal', (_, left, right) => {
  expect(equals(left, right)).toBe(true);
});

test.each([
  ['widths', v.u8(1), v.u16(1)],
  ['zeros', v.f64(0), v.f64(-0)],
  ['a char and text', v.char('a'), 'a'],
  ['a tuple and a sequence', v.tuple([1]), [1]],
  ['orders of a sequence', [1, 2], [2, 1]],
  [
    'pairings of a map',
    new Map([
      [1, 2],
      [3, 4],
    ]),
    new Map([
      [1, 4],
      [3, 2],
    ]),
  ],
  ['a key and its value', new Map([[1, 2]]), new Map([[2, 1]])],
  ['field names', { a: 1 }, { b: 1 }],
  ['variants', v.variant('E', 'A', { a: 1 }), v.variant('E', 'B', { a: 1 })],
  ['text that looks like structure', ['a"),seqValueBegin(text"b'], ['a', 'b']],
  ['bytes', Uint8Array.of(1, 2), Uint8Array.of(12)],
])('%s differ, even with names ignored', (_, left, right) => {
  expect(equals(left, right)).toBe(false);
  expect(equals(left, right, { ignoreNames: true })).toBe(false);
});

test('the name of a type counts unless it is ignored', () => {
  const anonymous = v.record({ name: 'Silvia', age: v.u8(25) });
  expect(equals(person, anonymous)).toBe(false);
  expect(equals(person, anonymous, { ignoreNames: true })).toBe(true);
});
