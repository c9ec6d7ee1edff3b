import { expect, test } from 'vitest';
import { callsBenchmark } from '../src/connection/calls.js';
import { startupBenchmark } from '../src/connection/startup.js';
import { chooseRows } from '../src/harness/choose-rows.js';

const plain = { filters: [], all: false, instructions: false, against: undefined };
const names = (rows) => rows.map(({ task, beside }) => `${task} beside ${beside}`);

test('against a revision, each task has one row, and no other library runs', () => {
  expect(names(chooseRows(callsBenchmark, { ...plain, filters: ['cpu'], against: 'HEAD~1' }))).toEqual([
    'client beside HEAD~1',
    'server beside HEAD~1',
    'signal beside HEAD~1',
  ]);
});

test('only start-up is counted beside another library, and only when asked for', () => {
  expect(names(chooseRows(callsBenchmark, { ...plain, instructions: true }))).toEqual([]);
  expect(names(chooseRows(startupBenchmark, { ...plain, instructions: true }))).toEqual([
    'first-call-counted beside dbus-native',
  ]);
  expect(names(chooseRows(startupBenchmark, plain))).not.toContain('first-call-counted beside dbus-native');
});
