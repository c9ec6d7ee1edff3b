import { expect, test } from 'vitest';
import { benchmarks } from '../src/benchmarks.js';
import { drawChart } from '../src/harness/chart.js';
import { formatSummary } from '../src/harness/table.js';
import { PUBLISHED, publishedOf } from '../src/published.js';

const figure = (value: number) => ({ value, peakMemory: undefined });
const outcomes = benchmarks.flatMap(({ name, rows }) =>
  rows.map((row) => ({ suite: name, row, ours: figure(500), theirs: figure(2000) })),
);

test('every published row is one that a plain run measures', () => {
  const published = publishedOf(outcomes.filter(({ row }) => !row.optional));
  expect(published.map(({ row }) => row.work)).toEqual(PUBLISHED.map(([work]) => work));
});

test('the summary has no targets, and gives each figure in its unit', () => {
  const lines = formatSummary(publishedOf(outcomes)).split('\n');
  expect(lines).toContain('| Latency of a call | sd-bus | 500 ns | 2.00 µs | 0.25× the time |');
  expect(lines).toContain('| Memory for a served object | dbus-native | 500 B | 2.00 kB | 0.25× the memory |');
  expect(lines).toContain(
    '| HTTP requests during a signal flood | dbus-native | 2,000,000/s | 500,000/s | 4.00× as fast |',
  );
});

test("the chart's bars are in proportion, and its labels stay text", () => {
  const row = { work: 'a <b> & c', task: 'task', beside: 'peer', ratio: 'speed' } as const;
  const chart = drawChart([{ suite: 'suite', row, ours: figure(1), theirs: figure(4) }]);
  const widthOf = (kind: string) => Number(new RegExp(`class="${kind}"[^>]* width="(.*?)"`).exec(chart)?.[1]);
  expect(widthOf('peer') / widthOf('less')).toBe(4);
  expect(chart).toContain('>a &lt;b> &amp; c<');
});
