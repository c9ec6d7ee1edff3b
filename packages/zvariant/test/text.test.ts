import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { t } from '@x/sval';
import { toBytes, Variant, z } from '@x/zvariant';
import { expect, onTestFinished, test } from 'vitest';
import { attempt, GVARIANT, hex, refusal } from './support/bytes.js';
import { glib } from './support/peers.js';
import { samplesOf } from './support/samples.js';

/** What `glib.tryParse` answers, from our parser. */
function ours([text, signature]: readonly [string, string | null]) {
  let variant: Variant | undefined;
  attempt(() => {
    variant = Variant.parse(text, signature ?? undefined);
  });
  return variant ? hex(toBytes('v', variant, GVARIANT)) : null;
}

function expectAsGlib(cases: (readonly [string, string | null])[]) {
  const theirs = glib.tryParse(cases);
  expect(cases.map((each) => [...each, ours(each)])).toEqual(cases.map((each, i) => [...each, theirs[i]]));
  return theirs;
}

const samples = samplesOf('gvariant', 1000, 3);
const nodes = samples.map(({ node }) => node);
// GLib up to 2.74 cannot read the subnormal doubles that it prints.
const glibCanRead = (text: string) => !/e-3(0[89]|[12]\d)/.test(text);

test("GLib's text of a random value is read as that value", () => {
  const printed = glib.gvariant(nodes);
  const plain = glib.plainText(nodes);
  for (const [i, { signature }] of samples.entries()) {
    const { text, little } = printed[i]!;
    for (const variant of [Variant.parse(text), Variant.parse(plain[i]!, signature)]) {
      expect([variant.signature, hex(toBytes(signature, variant.value, GVARIANT))], text).toEqual([signature, little]);
    }
  }
});

test('GLib reads our text of a random value as we do', () => {
  const texts = samples.map(({ signature, value }) => String(new Variant(signature, value))).filter(glibCanRead);
  expect(expectAsGlib(texts.map((text) => [text, null]))).not.toContain(null);
});

test('the type of a random value without annotations is inferred, or refused, as in GLib', () => {
  const texts = glib.plainText(nodes).filter(glibCanRead);
  expect(expectAsGlib(texts.map((text) => [text, null]))).toContain(null);
});

test('types are inferred as in GLib', () => {
  const texts = String.raw`
    [1, 2.5] | [1, byte 2] | [[], [1]] | [[1], [], [2.5]] | [nothing, 1] | [1, just 2] | [just nothing, 1] | [just 1, just just 2]
    [@i 1, just 2] | [@mi 1, 2] | [1, 'a'] | ['/', objectpath '/a'] | ['a', objectpath '/'] | [(1, 'a'), (2.5, nothing)] | [(1,), (1, 2)]
    [b'a', [1]] | [b'a', [just 1]] | [{1, 'a'}, {2, 'b'}] | [{1: 'a'}, [{2, 'b'}], {}] | {1: 1, 2.5: 2} | {1: 1, 2: 2.5} | {1: 1, 2: uint32 2}
    {1: [], 2: [1]} | {[1]: 2} | {just 1: 2} | {<1>: 2} | {1, 2} | [{1, 2}, nothing] | [<1>, <'a'>, nothing] | <[]> | [] | {} | nothing | ()
    @as [] | @a{sv} {} | @a{sv} [] | @ai {} | @mmi nothing | @mmi just nothing | @mmi 1 | @u int16 1 | int16 @s 1 | @(ii) (1, 2) | @r (1,) | @a [] | @ms'a'
    boolean true | boolean 1 | double 1 | string 'a' | signature 'ai' | signature 'a' | handle -5 | byte 256 | uint32 -0 | uint64 18446744073709551616
    int64 -9223372036854775808 | 2147483648 | -2147483648 | 0x1F | 0X1f | -0x10 | 017 | 08 | double 08 | +5 | 1e3 | .5 | 5. | 1.e2 | 1e | 1e400 | 1e-400
    0x1.8p1 | double 0x10 | 0x.8 | 0x1.00000000000008000001p0 | 0x1.p-1022 | -0x1e | inf | -inf | -infinity | nan | -nan | -0.0 | 1_0 | 1 2 | tru
    (1) | (1,) | (1, 2,) | [1,] | [,] | {1: 2,} | {1, 2, 3} | {1: 2, 3, 4} | <1, 2> | <> | [1 | 'a | "a'b" | 'a\'b' | '\a\b\f\n\r\t\v\\\q\0'
    '\u00e9\U0001f600' | '\u00e' | '\u0000' | b'' | b"a'\377\1\18\n" | b'é\u00e9' | b 'a' | %i`;
  const cases = texts
    .trim()
    .split(/ \| |\n +/)
    .concat(['', ' \t[1\r\n,\f2]\n', "'a\\\nb\nc'", '\v1', '\u00a01']);
  expectAsGlib(cases.map((text) => [text, null]));
});

test('a given type decides, as in GLib', () => {
  expectAsGlib([
    ['[]', 'as'],
    ['5', 'd'],
    ['5', 'mmt'],
    ['uint32 5', 'y'],
    ['5.0', 'i'],
    ["'a'", 'o'],
    ['1', 'v'],
    ["{'a': <[1]>}", 'a{sv}'],
    ["{'a': [], 'b': [1]}", 'a{sau}'],
    ["b'a'", 'an'],
    ['(1, 2)', '{ii}'],
  ]);
});

test('a schema as the type is checked, and as() gives its value', () => {
  const Window = t.record({ state: z.enum(['open', 'shut'], { repr: 's' }), width: t.u16 });
  expect(Variant.parse("('shut', 640)", Window).as(Window)).toEqual({ state: 'shut', width: 640 });
  expect(refusal(() => Variant.parse("('ajar', 640)", Window))).toMatch(/^TYPE_MISMATCH state: /);
});

test.each([
  ["{'a': <1>, 'b' <2>}", 'INVALID_DATA expected ":", got "<" (at offset 15)'],
  ['[1, 2', 'INVALID_DATA expected "," or "]", got the end of the text (at offset 5)'],
  ["('😀', 'a)", 'INVALID_DATA a string has no closing quote (at offset 7)'],
  ['[byte 1, 300]', 'INVALID_DATA 300 does not fit u8 (at offset 9)'],
  ["@as ['a', 1]", 'TYPE_MISMATCH expected a value of type "s", got "1" (at offset 10)'],
  ["[1, 'a']", /^TYPE_MISMATCH .*no type in common.*offset 4/],
  ['(1, <[]>)', /^TYPE_MISMATCH .*@as \[\].*offset 5/],
  ["'ab\\ud800'", /names no character.*offset 3/],
  ["'a\0'", /cannot hold a NUL/],
  // GLib cuts the first short and wraps the second.
  ["b'a\\0b'", /not a byte from 1 to 255.*offset 3/],
  ["b'\\777'", /not a byte from 1 to 255/],
])('%j is refused with its position', (text, message) => {
  expect(refusal(() => Variant.parse(text))).toMatch(message);
});

test('nesting is limited, and long input needs no deep stack', () => {
  expect(Variant.parse(`${'<'.repeat(127)}1${'>'.repeat(127)}`).signature).toBe('v');
  for (const open of ['[', '<', '(', '{1: ', 'just ']) {
    expect(refusal(() => Variant.parse(open.repeat(100_000)))).toMatch(/^LIMIT .*deeper than 128/);
  }
  expect(Variant.parse(`${'@i '.repeat(50_000)}1`).value).toBe(1);
  expect(Variant.parse(`[${'1, '.repeat(50_000)}1]`).value).toHaveLength(50_001);
  expect(Variant.parse(`'${'\\n'.repeat(200_000)}'`).value).toHaveLength(200_000);
  expect(refusal(() => Variant.parse('9'.repeat(1e6)))).toContain('does not fit 64 bits');
});

test('the output of gsettings is read', () => {
  const folder = mkdtempSync(join(tmpdir(), 'zvariant-gsettings-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const keys = {
    delay: ['u', '300', 300],
    sources: ['a(ss)', "[('xkb', 'us')]", [['xkb', 'us']]],
    none: ['as', '[]', []],
  } as const;
  const xml = Object.entries(keys).map(
    ([name, [type, text]]) => `<key name="${name}" type="${type}"><default>${text}</default></key>`,
  );
  writeFileSync(
    join(folder, 'a.gschema.xml'),
    `<schemalist><schema id="a.b" path="/a/b/">${xml.join('')}</schema></schemalist>`,
  );
  execFileSync('glib-compile-schemas', [folder]);
  const env = { PATH: process.env.PATH, GSETTINGS_BACKEND: 'memory' };
  for (const [name, [type, , value]] of Object.entries(keys)) {
    const output = execFileSync('gsettings', ['--schemadir', folder, 'get', 'a.b', name], { env, encoding: 'utf8' });
    expect(Variant.parse(output).as(type)).toEqual(value);
  }
});

test('a byte-order mark at the start is passed over, and still counts in an offset', () => {
  expect(Variant.parse('\ufeff[1]\r\n').as('ai')).toEqual([1]);
  expect(attempt(() => Variant.parse('\ufeff[1 2]'))?.offset).toBe(4);
});
