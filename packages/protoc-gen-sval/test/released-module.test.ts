import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { decode, encode, hex, protoc } from '../../sval-protobuf/test/codecs.js';
import { complaintsAbout } from '../scripts/compile.js';
import { generate } from './generated.js';

// Users keep generated files. fixtures/stored_sval.ts.txt is what version 0.1 of the plugin wrote, and never changes.
const fixture = (name) => new URL(`fixtures/${name}`, import.meta.url);
const FILES = { 'stored.proto': readFileSync(fixture('stored.proto'), 'utf8') };

const out = generate(FILES);
copyFileSync(fixture('stored_sval.ts.txt'), join(out, 'released.ts'));
const released = await import(join(out, 'released.ts'));
const current = await import(join(out, 'stored_sval.ts'));

const TEXT = `object_id: 18446744073709551615 status: PAID children { key: 3 value { object_id: 1 } } sizes: [1, 2]
  placed { seconds: 9 } Note { body: "a" } card_number: "42"`;

describe.each([
  ['a released plugin', released],
  ['this plugin', current],
])('a module of %s', (_, module) => {
  it('reads and writes the bytes of protoc', () => {
    const bytes = protoc(FILES, ['--encode=stored.Object'], TEXT);
    const value = decode(module.Object, bytes);
    expect(value).toMatchObject({
      objectId: 2n ** 64n - 1n,
      floor: -5n,
      status: 'PAID',
      sizes: [1, 2],
      placed: { seconds: 9n },
      payment: { case: 'cardNumber', value: '42' },
    });
    expect(value.children.get(3n).objectId).toBe(1n);
    expect(hex(encode(module.Object, value))).toBe(hex(bytes));
    expect(hex(module.Objects.watchAll.requestSerialize(value))).toBe(hex(bytes));
    expect(module.Objects.watchAll.path).toBe('/stored.Objects/watch_all');
  });
});

it('writes every name and type that the released plugin wrote', () => {
  expect(Object.keys(current).sort()).toEqual(Object.keys(released).sort());
  const same = (type, at) =>
    `export const same${at}: Same<${type.replace('*', 'a')}, ${type.replace('*', 'b')}> = true;`;
  const types = ['*.Object', '*.Object_Note', '*.Status', '*.class$'];
  const caller = `import type * as a from './released.js';
    import type * as b from './stored_sval.js';
    type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
    ${[...types, ...[...types, '*.Objects'].map((each) => `typeof ${each}`)].map(same).join('\n')}`;
  writeFileSync(join(out, 'caller.ts'), caller);
  expect(complaintsAbout(['released.ts', 'caller.ts'].map((name) => join(out, name)))).toEqual([]);
});
