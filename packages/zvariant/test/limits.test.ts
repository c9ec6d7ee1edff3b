import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { t } from '@x/sval';
import { fromBytes, sizeOf, toBytes, Variant, z } from '@x/zvariant';
import { codecOf, memoryLimitFor, Reader } from '@x/zvariant/wire';
import { expect, test } from 'vitest';
import { attempt, FORMATS, GVARIANT, hex, refusal, unhex } from './support/bytes.js';
import { libdbusAccepts } from './support/peers.js';
import { FDS, samplesOf } from './support/samples.js';

const MIB = 1024 * 1024;
const nest = (depth: number, inner: Variant): Variant =>
  depth === 1 ? inner : new Variant('v', nest(depth - 1, inner));

test.each([
  ['a byte', new Variant('y', 7), 0],
  ['a struct', new Variant('(y)', [7]), 1],
  ['an array', new Variant('as', ['a']), 1],
  ['a dictionary', new Variant('a{sy}', { a: 7 }), 2],
  ['a z.dict', new Variant(z.dict({ a: t.u8 }), { a: 7 }), 3],
])('variants around %s nest exactly as deeply as libdbus allows', (_, inner, own) => {
  const deepest = 64 - own;
  // One more variant is three bytes in front, so the rest is encoded for that position.
  const bodies = [
    hex(toBytes('v', nest(deepest, inner))),
    `017600${hex(toBytes('v', nest(deepest, inner), { position: 3 }))}`,
  ];
  expect(libdbusAccepts(bodies.map((body) => ['v', body]))).toEqual([true, false]);
  expect(bodies.map((body) => attempt(() => fromBytes('v', unhex(body)))?.code)).toEqual([undefined, 'LIMIT']);
  expect(refusal(() => toBytes('v', nest(deepest + 1, inner)))).toMatch(/^LIMIT .*deeper than 64/);
});

test.each(FORMATS)('in $format a value that contains itself is refused', (options) => {
  const list: Variant[] = [];
  list.push(new Variant('av', list));
  expect(refusal(() => toBytes('av', list, options))).toMatch(/^LIMIT/);
});

test('a D-Bus array holds 64 MiB and no more, the padding before it not counted', () => {
  const full = new Uint8Array(64 * MIB);
  expect(fromBytes('ay', toBytes('ay', full))).toHaveLength(64 * MIB);
  expect(refusal(() => toBytes('ay', new Uint8Array(64 * MIB + 1)))).toMatch(/^LIMIT/);
  expect(sizeOf('a(ay)', [[full.subarray(4)]])).toBe(64 * MIB + 8);
  expect(refusal(() => sizeOf('a(ay)', [[full.subarray(3)]]))).toMatch(/^LIMIT/);
  expect(refusal(() => sizeOf('a{say}', { a: full }))).toMatch(/^LIMIT/);
  expect(refusal(() => sizeOf(z.dict({ a: t.binary }), { a: full }))).toMatch(/^LIMIT/);
});

test('encoding stops at the element that passes the limit', () => {
  const megabyte = new Uint8Array(MIB);
  const list = [...Array(64).fill(megabyte), 'never reached'];
  expect(refusal(() => sizeOf('aay', list))).toMatch(/^LIMIT/);
});

test('a GVariant array of more elements than JavaScript can hold is refused, unless it is bytes', () => {
  const bytes = new Uint8Array(2 ** 24 + 1);
  expect(refusal(() => fromBytes('ab', bytes, GVARIANT))).toMatch(/^LIMIT/);
  expect(fromBytes('ay', bytes, GVARIANT)).toHaveLength(bytes.length);
});

test('a GVariant dictionary with more keys than an object takes in linear time is refused', () => {
  // Zeros are offsets of four bytes, one for each entry.
  const ofLength = (entries: number) => refusal(() => fromBytes('a{sy}', new Uint8Array(4 * entries), GVARIANT));
  expect(ofLength(8_000_001)).toMatch(/^LIMIT .*t\.map/);
  expect(ofLength(8_000_000)).not.toContain('t.map');
});

function run(program: string, ...flags: string[]) {
  const path = fileURLToPath(new URL(`support/${program}.ts`, import.meta.url));
  const cwd = fileURLToPath(new URL('../../..', import.meta.url));
  return JSON.parse(execFileSync(process.execPath, [...flags, '--import=tsx', path], { cwd, encoding: 'utf8' }));
}

test('neither caches nor decoded values grow out of proportion to hostile input', () => {
  const { keptByCaches, perInputByte } = run('hostile-input', '--expose-gc', '--max-old-space-size=256');
  expect(keptByCaches).toBeLessThan(16 * MIB);
  expect(Object.keys(perInputByte)).toHaveLength(4);
  for (const [name, bytes] of Object.entries(perInputByte)) expect(bytes, name).toBeLessThan(64);
});

test('records work where code generation is forbidden', () => {
  expect(run('record-round-trip', '--disallow-code-generation-from-strings')).toEqual({
    bytes: [1, 0, 0, 0, 0, 0, 0, 0, 0],
    entries: [['id', 1]],
  });
});

test('a legal array of tiny containers is refused before it fills a small heap', () => {
  const { manyRecords, ...refused } = run('tiny-containers', '--max-old-space-size=128');
  expect(manyRecords).toBe(200_000);
  expect(Object.values(refused)).toEqual(Array(7).fill('LIMIT'));
});

test.each(FORMATS)('in $format maxDecodedBytes bounds signatures and schemas alike', (options) => {
  const cases = [
    ['a(y)', [1]],
    ['aau', [1]],
    ['as', 'x'.repeat(100)],
    ['aa{sy}', { a: 1 }],
    [t.seq(t.record({ a: t.u8 })), { a: 1 }],
    [t.seq(z.dict({ a: t.option(t.u8) })), {}],
  ];
  for (const [type, element] of cases) {
    const value = Array(1000).fill(element);
    const bytes = toBytes(type, value, options);
    expect(refusal(() => fromBytes(type, bytes, { ...options, maxDecodedBytes: 50_000 }))).toMatch(/^LIMIT .*50000/);
    expect(fromBytes(type, bytes, { ...options, maxDecodedBytes: 500_000 })).toEqual(value);
  }
  expect(refusal(() => fromBytes('y', Uint8Array.of(1), { maxDecodedBytes: Number.NaN }))).toMatch(/^INVALID_ARGUMENT/);
});

test('skipping a value estimates the very memory that fromBytes holds it to', () => {
  for (const { signature, value } of samplesOf('dbus', 300)) {
    const bytes = toBytes(signature, value, { fds: [...FDS] });
    const reader = new Reader();
    reader.reset(bytes, new DataView(bytes.buffer), 0, 0, bytes.length, true, []);
    codecOf(signature).skip(reader);
    const codeAt = (maxDecodedBytes: number) =>
      attempt(() => fromBytes(signature, bytes, { fds: FDS, maxDecodedBytes }))?.code;
    expect(codeAt(reader.decodedBytes), signature).toBeUndefined();
    if (reader.decodedBytes === 0) continue;
    expect(codeAt(reader.decodedBytes - 1), signature).toBe('LIMIT');
    expect(memoryLimitFor(bytes.length, reader.decodedBytes - 1), signature).toBe(reader.decodedBytes - 1);
  }
});

test('a descriptor table of bare numbers is refused', () => {
  expect(refusal(() => fromBytes('h', new Uint8Array(4), { fds: [3] }))).toMatch(/^INVALID_ARGUMENT .*Fd\.borrow/);
  expect(refusal(() => toBytes('y', 1, { fds: [3] }))).toMatch(/^INVALID_ARGUMENT/);
});

test('text that stands for a far larger value is read or refused, in a small heap', () => {
  const { escapes, wideBytes, pathElement, signature, ...refused } = run('costly-text', '--max-old-space-size=256');
  expect({ escapes, wideBytes, pathElement, signature }).toEqual({
    escapes: 5_333_332,
    wideBytes: 24_000_001,
    pathElement: 2_666_666,
    signature: false,
  });
  expect(Object.values(refused)).toEqual(Array(12).fill('refused'));
}, 180_000);

test('Variant.parse takes maxDecodedBytes, and says where it ran out', () => {
  const text = `[${'1, '.repeat(1000)}1]`;
  expect(Variant.parse(text, 'au', { maxDecodedBytes: MIB }).as('au')).toHaveLength(1001);
  const error = attempt(() => Variant.parse(text, undefined, { maxDecodedBytes: 10_000 }));
  expect({ code: error?.code, at: text[error?.offset ?? 0] }).toEqual({ code: 'LIMIT', at: '1' });
  expect(attempt(() => Variant.parse('1', 'u', { maxDecodedBytes: -1 }))?.code).toBe('INVALID_ARGUMENT');
});
