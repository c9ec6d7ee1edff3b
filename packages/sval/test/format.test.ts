import { brandClass, describeValue, generate, hasBrand } from '@x/sval/format';
import { expect, test } from 'vitest';

const BRAND = Symbol.for('test.CopiedError');

function loadCopy() {
  class CopiedError extends Error {}
  brandClass(CopiedError, BRAND, 'CopiedError');
  return CopiedError;
}

test('a branded class recognises the instances of its copy, and a subclass only its own', () => {
  const [First, Second] = [loadCopy(), loadCopy()];
  class Special extends First {}
  expect(new Second() instanceof First).toBe(true);
  expect(new Special() instanceof Second).toBe(true);
  expect(new Special() instanceof Special).toBe(true);
  expect(new First() instanceof Special).toBe(false);
  expect([new Error(), null, 'text'].map((value) => (value as object) instanceof First)).toEqual([false, false, false]);
  expect(String(new First('lost'))).toBe('CopiedError: lost');
});

test('a brand that the class defined itself keeps its value', () => {
  class Typed {
    get [BRAND]() {
      return 'u';
    }
  }
  brandClass(Typed, BRAND);
  expect(Reflect.get(new Typed(), BRAND)).toBe('u');
  expect([hasBrand(new Typed(), BRAND), hasBrand({}, BRAND), hasBrand(1, BRAND)]).toEqual([true, false, false]);
});

test.each([
  ['a'.repeat(41), `"${'a'.repeat(40)}…"`],
  [5n, '5n'],
  [undefined, 'undefined'],
  [[1, 2], 'an array of length 2'],
  [Object.create(null), 'an object'],
  [new Map(), 'an instance of Map'],
])('value %# is described in a few words', (value, words) => {
  expect(describeValue(value)).toBe(words);
});

test('generated code is strict and sees its scope, and a fault in it does not turn generation off', () => {
  expect(() => generate('return (', {})).toThrow(SyntaxError);
  expect(() => generate('undeclared = 1;', {})).toThrow(ReferenceError);
  expect(generate('return a + b;', { a: 1, b: 2 })).toBe(3);
});

test('an error class that a bundler has renamed gets its name back', () => {
  class _CborError extends Error {}
  brandClass(_CborError, BRAND, 'CborError');
  expect(_CborError.name).toBe('CborError');
});
