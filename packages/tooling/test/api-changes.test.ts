import { expect, test } from 'vitest';
import { apiChanges } from '../src/api/changes.js';

const changes = (older: string, newer: string) =>
  apiChanges(`# API\n\n\`\`\`ts\n${older}\n\`\`\`\n`, `# API\n\n\`\`\`ts\n${newer}\n\`\`\`\n`);
const gone = (older: string, newer: string) =>
  changes(older, newer).flatMap(({ name, after, isExported }) => (isExported && !after ? name : []));

test('new exports, members and overloads are no change', () => {
  expect(
    changes(
      'export class A { f(): void; }',
      'export class A { f(n: number): void; f(): void; g(): void; }\nexport const b: 1;',
    ),
  ).toEqual([]);
});

test.each([
  ['export const a: 1;', '', 'a'],
  ['export type A = 1;', 'type A = 1;', 'A'],
  ['export interface A { b: 1; c: 2 }', 'export interface A { b: 1; }', 'A.c'],
  ['export { Variant }', '', 'Variant'],
  ['export namespace z { export { a, b_2 as b } }', 'export namespace z { export { a } }', 'z.b'],
])('%s loses an export', (older, newer, name) => {
  expect(gone(older, newer)).toEqual([name]);
});

test('private members and types that are not exported may go', () => {
  expect(gone('type Step = 1;\nexport class A { private b; }', 'export class A {}')).toEqual([]);
});

test('a changed signature is given in both forms', () => {
  expect(changes('export function f(a: 1): void;', 'export function f(a: 1 | 2): void;')).toEqual([
    { name: 'f', before: 'function f(a: 1): void;', after: 'function f(a: 1 | 2): void;', isExported: true },
  ]);
});
