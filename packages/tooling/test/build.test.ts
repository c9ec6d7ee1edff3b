import { transformSync } from 'esbuild';
import { expect, test } from 'vitest';
import { toArrows } from '../src/build/arrows.js';
import { restoreConstants } from '../src/build/constants.js';
import { detachMethods } from '../src/build/detached-methods.js';
import { markPure } from '../src/build/pure.js';
import { restoreNames } from '../src/build/source-names.js';

const shaken = (code) => transformSync(code, { format: 'esm', treeShaking: true }).code;
const run = (code, result) => new Function(`${code}; return ${result}`)();

test.each([
  'var A = class { static { Object.freeze(this); } };',
  "var key = Symbol.for('a'); var A = class { [key]() {} };",
  'var A = class { static empty = new Uint8Array(parseInt(0)); };',
  'var size = parseInt(1); var A = size * 2;',
  'var make = (x) => x; var A = make(make({ a: Math.PI }).a);',
  'var A = /* @__PURE__ */ Object.freeze({ ...JSON.parse(`{}`) });',
])('a bundler drops the unused %s', (code) => {
  expect(shaken(code)).not.toBe('');
  expect(shaken(markPure(code))).toBe('');
  expect(run(markPure(code), 'String(A)')).toBe(run(code, 'String(A)'));
});

const chunk = `
// first.ts
var Reader = class _Reader {
  static make() { return { _Reader }._Reader; }
};
function u32() { return 'first'; }

// second.ts
var early = u322();
var Reader2 = class extends Map {};
function u322() { return 'second'; }
`;
const sources = { 'first.ts': 'class Reader {} function u32() {}', 'second.ts': 'class Reader {} function u32() {}' };

test('classes and functions get the names of the source, and namesakes stay apart', () => {
  const restored = restoreNames(chunk, (path) => sources[path]);
  expect(run(restored, '[Reader.make(), Reader2, u32, u322].map(({ name }) => name)')).toEqual([
    'Reader',
    'Reader',
    'u32',
    'u32',
  ]);
  expect(run(restored, '({ first: u32(), early })')).toEqual({ first: 'first', early: 'second' });
});

test('a function that calls its namesake is refused, as its own name would hide that', () => {
  const calling = chunk.replace("return 'second'", 'return u32()');
  expect(() => restoreNames(calling, (path) => sources[path])).toThrow('u32 uses another u32');
});

test('a variable becomes a constant unless something assigns to it', () => {
  const assignments =
    'a = 1; b ??= 1; c++; [d] = []; ({ e, key: f } = {}); [...g] = []; for (h of []); kept[0] = -kept;';
  const code = `${[...'abcdefgh', 'kept'].map((name) => `var ${name} = 0;`).join('')} var unset; function run() { ${assignments} }`;
  expect(restoreConstants(code).match(/const \w+/g)).toEqual(['const kept']);
});

test('Variant.parse is kept only for code that names the class, and is still a method', async () => {
  const built = markPure(
    detachMethods(`
      var Variant = class Variant { static parse() { return 'a heavy parser'; } };
      function decode() { return new Variant(); }
      function fromText() { return Variant.parse(); }
      export { Variant, decode, fromText };`),
  );
  const using = (name) => shaken(built.replace(/export \{.*\}/, `export { ${name} }`));
  expect(using('decode')).not.toContain('a heavy parser');
  expect(using('fromText')).toContain('a heavy parser');
  const { Variant, decode } = await import(`data:text/javascript,${encodeURIComponent(built)}`);
  expect({ same: decode().constructor === Variant, parsed: Variant.parse(), keys: Object.keys(Variant) }).toEqual({
    same: true,
    parsed: 'a heavy parser',
    keys: [],
  });
});

test('a function becomes an arrow function that is there before its first use, unless it needs to be a declaration', () => {
  const built = toArrows(`'use strict';
    const early = double(2);
    function double(value, { by = 2 } = {}) { return value * by; }
    async function later() {}
    function* each() {}
    function own() { return this; }
    function count() { return arguments.length; }`);
  expect(built.match(/function\*? \w+/g)).toEqual(['function* each', 'function own', 'function count']);
  expect(run(built, '{ early, name: double.name, promise: later(), self: own() }')).toEqual({
    early: 4,
    name: 'double',
    promise: expect.any(Promise),
    self: undefined,
  });
});
