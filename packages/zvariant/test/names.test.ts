import {
  assertObjectPath,
  assertSignature,
  escapePathElement,
  isObjectPath,
  isSignature,
  signatureOf,
  unescapePathElement,
} from '@x/zvariant';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { refusal } from './support/bytes.js';
import { systemd } from './support/peers.js';

test('object paths of any length are valid', () => {
  for (const path of ['/', '/a', '/org/_0/A9', '/a'.repeat(5_000_000)]) expect(isObjectPath(path)).toBe(true);
});

test.each([
  ['', 'it must start with /'],
  ['a/b', 'it must start with /'],
  ['/a//b', 'an element is empty'],
  ['/a/', 'only the root path ends with /'],
  ['/a-b', 'elements hold only'],
  ['/é', 'elements hold only'],
  ['/a\n', 'elements hold only'],
  [5, 'an object path is a string'],
])('%j is not an object path', (path, rule) => {
  expect(isObjectPath(path)).toBe(false);
  expect(refusal(() => assertObjectPath(path))).toMatch(new RegExp(`^INVALID_OBJECT_PATH .*${rule}`));
});

const structs = (depth: number, inner: string) => '('.repeat(depth) + inner + ')'.repeat(depth);

test('signatures up to the limits of the specification are valid', () => {
  for (const signature of ['', 'sa{sv}as', 'y'.repeat(255), 'a'.repeat(32) + structs(32, 'y')]) {
    expect(isSignature(signature)).toBe(true);
  }
});

test.each([
  ['z', '"z" at index 0 does not start a type'],
  ['i)', '")" at index 1 does not start a type'],
  ['(i', 'it ends inside a container'],
  ['a{vs}', 'a dictionary key must be a basic type'],
  ['a{s}', 'one key and one value'],
  ['a{sss}', 'one key and one value'],
  ['y'.repeat(256), 'longer than 255'],
  [`${'a'.repeat(33)}y`, 'arrays nest deeper than 32'],
  [`${'a'.repeat(16)}(${'a'.repeat(17)}y)`, 'arrays nest deeper than 32'],
  [structs(33, 'y'), 'structs nest deeper than 32'],
  ['('.repeat(10_000), 'containers nest deeper than 128'],
  ['y'.repeat(20_000), 'longer than 16384'],
  [null, 'a signature is a string'],
])('a wrong signature is refused with its rule: %#', (signature, rule) => {
  expect(isSignature(signature)).toBe(false);
  expect(refusal(() => assertSignature(signature))).toContain(rule);
});

test('signatureOf takes one complete type of either format', () => {
  expect(signatureOf('m()')).toBe('m()');
  expect(refusal(() => signatureOf(''))).toContain('holds 0 types');
  expect(refusal(() => signatureOf({} as never))).toBe(
    'INVALID_SIGNATURE expected a signature or a schema, got an object',
  );
});

test('path elements are escaped and unescaped as systemd does', () => {
  const random = fc.sample(fc.string({ unit: fc.constantFrom(...'aZ09_-./ %é€😀') }), { seed: 1, numRuns: 300 });
  const texts = ['', '_', '1a1', 'my-app.service', 'a@b\\x2d/c', '\ufeffé😀', ...random];
  const elements = ['_', '__', 'a_', 'a_2', 'a_zz', '_2D_2d', '_5f2d', '_252d', '12'];
  const [escaped, unescaped] = systemd(texts, elements);
  expect(texts.map(escapePathElement)).toEqual(escaped);
  expect(escaped.map(unescapePathElement)).toEqual(texts);
  expect(elements.map(unescapePathElement)).toEqual(unescaped);
});

test('escaping never changes a text silently', () => {
  expect(unescapePathElement(escapePathElement('a\0b'))).toBe('a\0b');
  expect(refusal(() => escapePathElement('\ud83d'))).toContain('lone surrogate');
  expect(refusal(() => unescapePathElement('_ff'))).toContain('not UTF-8');
  expect(refusal(() => unescapePathElement('/a/b'))).toContain('not one element');
});
