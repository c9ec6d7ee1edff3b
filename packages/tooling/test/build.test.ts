import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { join } from 'node:path';
import { Script } from 'node:vm';
import { transformSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { scratchFolder } from '../../zbus/test/support/sandbox.js';
import { toArrows } from '../src/build/arrows.js';
import { compact } from '../src/build/compact.js';
import { restoreConstants } from '../src/build/constants.js';
import { detachMethods } from '../src/build/detached-methods.js';
import { compileEarly, earlyFunctionsOf } from '../src/build/early-functions.js';
import { foldBaseEntry, importBaseEntries } from '../src/build/entries.js';
import { markPure } from '../src/build/pure.js';
import { restoreNames } from '../src/build/source-names.js';
import { put } from '../src/scratch.js';
import { root } from '../src/workspace.js';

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

test('an early function is in parentheses even after compacting, keeps its name, and is there before its first use', () => {
  const code = `const early = double(2);
    function double(value) { return value * 2; }
    function* each() {}
    async function later() {}
    function other() {}`;
  const built = compact(compileEarly(code, ['double', 'each', 'later']), 'a.js').code;
  expect(built.match(/\w+(?== \((async )?function)/g)).toEqual(['double', 'each', 'later']);
  expect(run(`${built}\n`, '{ early, names: [double, each, later, other].map(({ name }) => name) }')).toEqual({
    early: 4,
    names: ['double', 'each', 'later', 'other'],
  });
});

test.each(['zbus', 'zvariant'])('each early function of %s is in its source', (name) => {
  const folder = join(root, 'packages', name, 'src');
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((file) => file.endsWith('.ts'));
  const source = files.map((file) => readFileSync(join(folder, file), 'utf8')).join('');
  const declared = [...source.matchAll(/^(?:export )?(?:async )?function\*? (\w+)/gm)].map(([, each]) => each);
  expect(earlyFunctionsOf(`@x/${name}`)).not.toEqual([]);
  expect(earlyFunctionsOf(`@x/${name}`).filter((each) => !declared.includes(each))).toEqual([]);
});

describe('a compacted file', () => {
  const readable = `
const Link = class Link {
  // Nothing is sent.
  #receive(longVariable) {
    const report = () => new Error(longVariable).stack;
    function inner() { return report(); }
    return inner();
  }
  static has(link) { return #receive in link; }
  push(text) { return this.#receive(text); }
};
const texts = (functions) => ({ '#key': ['#text', ' = (function', \`#a\${functions}\`, '\\u2026\\u{1f600}', /#b/.source] });`;
  const { code, map } = compact(readable, 'link.js');
  const evaluate = (result) => new Script(`${code}\n;${result}`, { filename: 'link.js' }).runInNewContext();

  test('has no comments, long variables or characters outside ASCII', () => {
    expect(code).not.toMatch(/Nothing|longVariable|[^\n -~]/);
  });

  test('shows the names of the source in a stack trace', () => {
    const frames = evaluate("new Link().push('x')").match(/(?<=at )\S+(?= \(link)/g);
    expect(frames).toEqual(['report', 'inner', expect.stringMatching(/#receive$/), 'Link.push']);
    expect(evaluate('[Link.has(new Link()), Link.has({})]')).toEqual([true, false]);
  });

  test.each([
    'const held = () => new Error().stack; return held();',
    'const held = Math.PI > 3 ? () => new Error().stack : null; return held();',
    'const { held = () => new Error().stack } = {}; return held();',
    'const holder = new Map(); holder.held = () => new Error().stack; return holder.held();',
    'let held; held ??= function () { return new Error().stack; }; return held();',
  ])('names the frame of an anonymous function as the source does: %s', (body) => {
    const source = `function outer() { ${body} }`;
    const frameOf = (text) => /at (.*?) ?\(?evalmachine/.exec(new Script(`${text}\n;outer()`).runInNewContext())[1];
    expect(frameOf(compact(source, 'a.js').code)).toBe(frameOf(source));
  });

  test('gives the same names to frames under --enable-source-maps', () => {
    const folder = scratchFolder();
    const program = compact(
      `const connect = (async function (options) { return codec.read(options); });
      const codec = { read: (reader) => run((resolve, reject) => run((send) => [send, resolve, reject, reader] && new Error().stack)) };
      function run(callback) { return callback(); }
      connect().then(console.log);`,
      'a.cjs',
    );
    put(folder, 'a.cjs.map', program.map);
    const file = put(folder, 'a.cjs', program.code);
    const traceWith = (...flags) => execFileSync(process.execPath, [...flags, file], { encoding: 'utf8' });
    const names = (trace) =>
      trace
        .split('\n')
        .slice(1, 7)
        .map((frame) => /at (?:Object\.)?(\w*)/.exec(frame)[1]);
    expect(traceWith('--enable-source-maps')).toContain('readable/a.cjs');
    expect(names(traceWith('--enable-source-maps'))).toEqual(names(traceWith()));
    expect(JSON.parse(program.map).names).toContain('callback');
  });

  test('keeps text that looks like a private name or a function', () => {
    expect(evaluate('texts(1)')).toEqual({ '#key': ['#text', ' = (function', '#a1', '…😀', '#b'] });
  });

  test('has a source map that leads from a frame to its place in the readable text', () => {
    const [, line, column] = /link\.js:(\d+):(\d+)/.exec(evaluate("new Link().push('x')"));
    const payload = JSON.parse(map);
    const { originalLine, originalColumn } = new SourceMap(payload).findEntry(line - 1, column - 1);
    expect(payload.sourcesContent[0].split('\n')[originalLine].slice(originalColumn)).toMatch(
      /^new Error\(longVariable/,
    );
  });
});

test("a chunk imports the base entry in the place of a package's root, and nothing else changes", () => {
  const lines = (sval, zvariant) =>
    [
      `import { t } from "${sval}";`,
      `} from "${zvariant}";`,
      'import { a } from "@x/sval/json";',
      'import { b } from "@x/anybuf";',
    ].join('\n');
  expect(importBaseEntries(lines('@x/sval', '@x/zvariant'))).toBe(lines('@x/sval/format', '@x/zvariant/wire'));
});

test.each([
  ['takes the place of an entry that has all its exports', 'a, b', ['index.js', 'wire.js']],
  ['stays if the entry would gain an export', 'a', ['chunk-A.js', 'index.js', 'wire.js']],
])('a chunk %s', async (_, names, files) => {
  const folder = scratchFolder();
  put(folder, 'chunk-A.js', 'const a2 = 1, b = 2;\nexport { a2 as a, b };\n');
  put(folder, 'wire.js', `export { ${names} } from './chunk-A.js';\n`);
  put(folder, 'index.js', "export { b } from './chunk-A.js';\n");
  foldBaseEntry('@x/zvariant', folder);
  const [wire, index] = await Promise.all(['wire.js', 'index.js'].map((file) => import(join(folder, file))));
  expect({ files: readdirSync(folder), wire: Object.keys(wire).join(', '), b: index.b }).toEqual({
    files,
    wire: names,
    b: 2,
  });
});
