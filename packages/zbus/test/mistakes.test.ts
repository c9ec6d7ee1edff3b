import { writeFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { compilerFor, complaints } from '../../zbus-xmlgen/scripts/compile.js';
import { scratchFolder } from './support/sandbox.js';

const DEEPEST = `${'a'.repeat(32)}${'('.repeat(32)}${'i'.repeat(159)}${')'.repeat(32)}`;
const NO_TYPES = ['a{sv', 'string', 'a', '(s', '()', 'a{vs}', 'a{s}', 'a{sss}', '{sv}', 'ms', 's)'];

/** Each line of a module, with the text of the compiler's complaint about it if there is one. */
const LINES: [source: string, complaint?: string][] = [
  ["import { defineInterface, t } from '@x/zbus';"],
  ["defineInterface({ name: 'a.b', methods: {"],
  [`sound: { in: { a: 'a{sa{sv}}', b: t.u8, c: String(1), d: '${DEEPEST}' }, out: '(a(ii)a{o(sv)}s)' },`],
  ["several: { out: 'su' },", "'su' is several types. Name each result"],
  ["empty: { out: '' },", 'An empty signature is not a type'],
  ["misspelt: { in: { a: 's' }, returns: 's' },", "There is no option 'returns'"],
  ['results: { out: {'],
  ...NO_TYPES.map((type, index): [string, string] => [`r${index}: '${type}',`, `'${type}' is not a D-Bus type`]),
  ['} } } });'],
  ["defineInterface({ name: 'a.b', methods: { m: { in: { a: 'a{sv' } } } });", "'a{sv' is not a D-Bus type"],
  ["defineInterface({ name: 'a.b', methods: { m: { returns: 's' } } });", "'returns' does not exist"],
  ["defineInterface({ name: 'a.b', method: {} });", "There is no option 'method'"],
  ["defineInterface({ name: 'a.b', properties: { p: { type: 's', acess: 'read' } } });", "There is no option 'acess'"],
  ["defineInterface({ name: 'a.b', properties: { p: { type: 'bool' } } });", "'bool' is not a D-Bus type"],
  ["defineInterface({ name: 'a.b', signals: { s: { args: { a: 'ii' } } } });", "write '(ii)' for a struct"],
  ["defineInterface({ name: 'a.b', signals: { s: { name: 'S', in: {} } } });", "There is no option 'in'"],
  ["defineInterface({ name: 'a.b', errors: { e: { args: { a: 'z' } } } });", "'z' is not a D-Bus type"],
  ["defineInterface({ name: 'a.b', errors: { e: { args: {}, deprecated: true } } });", "no option 'deprecated'"],
];

it('has the compiler say what is wrong in a definition, on the line of the mistake', () => {
  const file = `${scratchFolder()}/mistakes.mts`;
  writeFileSync(file, LINES.map(([source]) => source).join('\n'));
  const found = complaints(compilerFor([file]), file).map((text) => [Number(/\d+/.exec(text)), text]);
  expect(found).toEqual(
    LINES.flatMap(([, complaint], index) => (complaint ? [[index + 1, expect.stringContaining(complaint)]] : [])),
  );
});
