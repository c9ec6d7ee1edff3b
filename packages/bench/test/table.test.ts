import { expect, test } from 'vitest';
import { combineRuns } from '../src/harness/measure.js';
import type { Row } from '../src/harness/suite.js';
import { formatSummary, formatTable } from '../src/harness/table.js';

function lineOf(targets: Pick<Row, 'ratio' | 'mustReach' | 'aim'>, ours: number, theirs?: number) {
  const row = { work: 'work', task: 'task', beside: 'peer', ...targets };
  const figure = (value: number) => ({ value, peakMemory: 50 * 2 ** 20 });
  return formatTable([{ suite: 'suite', row, ours: figure(ours), theirs: theirs ? figure(theirs) : undefined }]).split(
    '\n',
  )[2];
}

test('a speed holds from its target upwards', () => {
  expect(lineOf({ ratio: 'speed', mustReach: 3, aim: 5 }, 1000, 4000)).toBe(
    '| work | peer | 1.00 µs | 4.00 µs | 4.00× as fast | ≥ 3×: yes | ≥ 5×: **no** | 50 / 50 |',
  );
});

test('a cost holds from its target downwards', () => {
  expect(lineOf({ ratio: 'cost', mustReach: 1.5, aim: 1 }, 1.2e6, 999_999)).toBe(
    '| work | peer | 1.20 ms | 1.00 ms | 1.20× the time | ≤ 1.5×: yes | ≤ 1×: **no** | 50 / 50 |',
  );
});

test('a peer that cannot run gives no verdict', () => {
  expect(lineOf({ ratio: 'cost', aim: 1 }, 20)).toBe(
    '| work | peer | 20.0 ns | not run | peer cannot run this here |  | ≤ 1× | 50 / – |',
  );
});

test('several runs give the figures of the middle one, and the spread of all', () => {
  const row = { work: 'work', task: 'task', beside: 'peer', ratio: 'cost' } as const;
  const figure = (value: number) => ({ value, peakMemory: undefined });
  const runs = [900, 500, 800].map((ours) => ({ suite: 'suite', row, ours: figure(ours), theirs: figure(1000) }));
  expect(formatSummary(combineRuns(runs)).split('\n').slice(2)).toEqual([
    '| work | peer | 800 ns | 1.00 µs | 0.80× the time (0.50 to 0.90) |',
  ]);
});
