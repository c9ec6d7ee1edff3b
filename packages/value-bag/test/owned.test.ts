import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { SvalError, v } from '@x/sval';
import { ValueBag } from '@x/value-bag';
import { expect, test } from 'vitest';

test('later changes do not reach a snapshot', () => {
  const data = { list: [1], bytes: Uint8Array.of(2), when: new Date(0), toString: () => `${data.list}` };
  const owned = [ValueBag.from(data), ValueBag.captureDisplay(data), ValueBag.lazy(() => data.bytes)].map((bag) =>
    bag.toOwned(),
  );
  const before = JSON.stringify(owned);
  data.list.push(9);
  data.bytes.fill(9);
  data.when.setTime(9);
  owned[2]!.toBinary()!.fill(9);
  expect(JSON.stringify(owned)).toBe(before);
  expect(JSON.parse(before).slice(1)).toEqual(['1', [2]]);
});

test('a snapshot is restored in a worker', async () => {
  const worker = new Worker(
    `require('tsx/cjs');
    const { parentPort } = require('node:worker_threads');
    const { ValueBag } = require('@x/value-bag');
    parentPort.once('message', (bags) => parentPort.postMessage(bags.map((bag) => String(ValueBag.restore(bag)))));`,
    { eval: true },
  );
  const values = [
    v.record({ id: v.u128(2n ** 100n), c: v.char('x'), f() {} }, { name: 'Work' }),
    new TypeError('boom'),
    Symbol('s'),
    5n,
  ];
  worker.postMessage(values.map((value) => ValueBag.from(value).toOwned()));
  const [texts] = await once(worker, 'message');
  await worker.terminate();
  expect(texts).toEqual([`Work { id: ${2n ** 100n}, c: 'x', f: "[Function f]" }`, 'TypeError: boom', 'Symbol(s)', '5']);
});

test.each([
  undefined,
  structuredClone(ValueBag.from([1])),
  { snapshot: { version: 2, kind: 'primitive', data: 1 } },
  { snapshot: { version: 1, kind: 'lazy', data: [['null']] } },
  { snapshot: { version: 1, kind: 'sval', data: [['seqBegin']] } },
])('restore refuses %j', (message) => {
  expect(() => ValueBag.restore(message)).toThrow(SvalError);
});

test('limits can be set', () => {
  expect(
    ValueBag.from([[[1]]])
      .toOwned({ maxDepth: 2 })
      .toJSON(),
  ).toEqual([['[Too deep]']]);
  expect(ValueBag.from([1, 2, 3, 4]).toOwned({ maxTokens: 8 }).toJSON()).toEqual([1, 2, '[Truncated]']);
  expect(ValueBag.from(Array(200_000).fill(0)).toOwned({ maxTokens: Infinity }).toSeq('u8')).toHaveLength(200_000);
  expect(() => ValueBag.from(1).toOwned({ maxTokens: Number.NaN })).toThrow('maxTokens must be a whole number');
});

test('a snapshot that is cut at any token is still a value', () => {
  const bag = ValueBag.from({
    m: new Map([[[1, { a: 2 }], v.variant('E', 'V', [v.some(1), v.record({ b: 1 })])]]),
    z: 1,
  });
  const texts = Array.from({ length: 70 }, (_, maxTokens) =>
    JSON.stringify(ValueBag.restore(bag.toOwned({ maxTokens }))),
  );
  const whole = texts.indexOf(JSON.stringify(bag));
  expect(whole).toBeGreaterThan(30);
  for (const text of texts.slice(0, whole)) expect(text).toContain('[Truncated]');
});
