// Usage: pnpm bench [--quick] [--profile] [--all] [FILTER...]
//        pnpm bench --write-docs
// A row runs when "<suite> <task> <beside> <work>" contains every filter.
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { generatedSection } from '@x/tooling/generated-section';
import { root } from '@x/tooling/workspace';
import { benchmarks } from './benchmarks.js';
import { drawChart } from './harness/chart.js';
import { describeEnvironment } from './harness/environment.js';
import { measure, type Outcome } from './harness/measure.js';
import { createStage, fillStage } from './harness/stage.js';
import type { Benchmark, Row } from './harness/suite.js';
import { formatSummary, formatTable } from './harness/table.js';
import { PUBLISHED, publishedOf } from './published.js';

const FLAG = { type: 'boolean', default: false } as const;
const { values, positionals: filters } = parseArgs({
  options: { quick: FLAG, profile: FLAG, all: FLAG, 'write-docs': FLAG },
  allowPositionals: true,
});
if (values['write-docs'] && (values.quick || values.profile || filters.length > 0)) {
  throw new Error('--write-docs needs a full run, with no filter, --quick or --profile');
}
const page = values['write-docs'] ? generatedSection(join(root, 'docs/performance.md'), 'results') : undefined;

function isWanted({ name }: Benchmark, { task, beside, work, optional }: Row): boolean {
  if (optional && !values.all) return false;
  return filters.every((filter) => `${name} ${task} ${beside} ${work}`.toLowerCase().includes(filter.toLowerCase()));
}

const chosen = benchmarks
  .map((benchmark) => ({ benchmark, rows: benchmark.rows.filter((row) => isWanted(benchmark, row)) }))
  .filter(({ rows }) => rows.length > 0);
if (chosen.length === 0) {
  throw new Error(
    `no row matches "${filters.join(' ')}". The suites: ${benchmarks.map(({ name }) => name).join(', ')}`,
  );
}

const stage = createStage();
const nodeOptions = values.profile ? ['--cpu-prof', `--cpu-prof-dir=${stage}`] : [];
const outcomes: Outcome[] = [];
try {
  const programs = chosen.flatMap(({ benchmark }) => benchmark.programs);
  await fillStage(stage, programs);
  for (const { benchmark, rows } of chosen) {
    console.error(`measuring ${benchmark.name}`);
    try {
      outcomes.push(...(await measure(benchmark, rows, { stage, quick: values.quick, nodeOptions })));
    } catch (error) {
      console.error(`${benchmark.name} failed, and its rows are missing from the table:`, error);
      process.exitCode = 1;
    }
  }
} finally {
  if (values.profile) console.error(`The CPU profiles, and the code that they refer to, are in ${stage}`);
  else rmSync(stage, { recursive: true });
}

const environmentOf = (shown: readonly Outcome[]) => describeEnvironment(new Set(shown.map(({ row }) => row.beside)));
const published = publishedOf(outcomes);
console.log(`${formatTable(outcomes)}\n`);
if (filters.length === 0) console.log(`${formatSummary(published)}\n`);
console.log(environmentOf(outcomes));
if (values.quick) console.log('A quick run: few rounds, and CPU time wherever it can stand for elapsed time.');

if (page) {
  if (published.length < PUBLISHED.length) throw new Error('Some rows were not measured, so the docs are unchanged.');
  writeFileSync(join(root, 'docs/performance.svg'), drawChart(published));
  const chart = '![A bar chart of the table below](performance.svg)';
  page.replace([chart, formatSummary(published), environmentOf(published)].join('\n\n'));
}
