import { formatIntrospection, type InterfaceInfo, parseIntrospection, toDefinition } from '@x/zbus-xml';
import { generateSource } from '@x/zbus-xmlgen';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { compilerFor, complaints } from '../scripts/compile.js';
import { constantsOf, folderWith } from './running.js';

const WORDS =
  `then Then class default await import constructor Constructor __proto__ prototype toString ToString _ __ a A a2
  A_2 arg0 arg1 in out name Name args methods Object Promise undefined defineInterface v1 _1 thenMethod aProperty`.split(
    /\s+/,
  );
const PUNCTUATION = [
  ...'\'"`\\-$ \n\r\t*/{}@0é😀\u2028\u202e\u0085',
  '*/',
  '/*',
  '```',
  '@ts-expect-error',
  '@internal',
];

const word = fc.constantFrom(...WORDS);
const text = fc.oneof(word, fc.string({ unit: fc.constantFrom(...PUNCTUATION, ...WORDS), minLength: 1, maxLength: 6 }));
const some = <T>(item: fc.Arbitrary<T>, maxLength: number) => fc.array(item, { maxLength, size: 'max' });
const type = fc.constantFrom('s', 'a{sv}', 'a(oh)', 'aay');
const annotations = some(fc.record({ name: text, value: text }), 2);
const described = {
  annotations,
  doc: fc.option(text, { nil: undefined }),
  deprecationNote: fc.option(text, { nil: undefined, freq: 2 }),
};
const args = some(fc.record({ ...described, name: text, type, direction: fc.constantFrom('in', 'out') }), 5);
const anInterface = fc.record({
  ...described,
  name: fc.array(word, { minLength: 2, maxLength: 3 }).map((elements) => elements.join('.')),
  methods: some(fc.record({ ...described, name: word, args }), 8),
  signals: some(fc.record({ ...described, name: word, args }), 4),
  properties: some(
    fc.record({ ...described, name: text, type, access: fc.constantFrom('read', 'write', 'readwrite') }),
    8,
  ),
});

it('writes source that compiles, and loads as the definitions made at run time, whatever the names and text', async () => {
  const drawn = new Map(
    fc.sample(anInterface, { seed: 1, numRuns: 120 }).map((info) => [info.name, info as InterfaceInfo]),
  );
  const node = parseIntrospection(formatIntrospection({ interfaces: [...drawn.values()], nodes: [] }));
  const quiet = { onWarning() {} };
  const file = folderWith({ 'hostile.mts': generateSource(node, quiet) })('hostile.mts');
  expect(complaints(compilerFor([file]), file)).toEqual([]);
  const loaded = Object.values<{ name: string }>(await import(file));
  expect(loaded).toHaveLength(drawn.size);
  // As JSON, the order of keys counts, and so does an own __proto__.
  for (const info of node.interfaces) {
    const definition = loaded.find(({ name }) => name === info.name);
    expect(JSON.stringify(definition)).toBe(JSON.stringify(toDefinition(info, quiet)));
  }
});

it.each([
  ['org.freedesktop.login1.Manager', 'Manager'],
  ['org.a.Manager org.b.Manager org.b.Seat', 'AManager BManager Seat'],
  ['org.portal.Request org.secret.Object a.Connection', 'PortalRequest SecretObject AConnection'],
  ['com.example.lamp.v2 com.example._7zip com.my_app.some_thing', 'LampV2 Example7zip SomeThing'],
  ['a.b a.B A.b', 'AB AB_2 AB_3'],
  ['_._', 'Interface'],
])('names the constants of %s', (names, constants) => {
  const xml = `<node>${names.replace(/\S+/g, '<interface name="$&"/>')}</node>`;
  expect(constantsOf(generateSource(parseIntrospection(xml))).join(' ')).toBe(constants);
});
