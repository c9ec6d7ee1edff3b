// Usage: pnpm bench [--quick] [--profile] [--all] [--against REVISION] [--instructions] [--runs N] [FILTER...]
//        pnpm bench --write-docs [--runs N]
// A row runs when "<suite> <task> <beside> <work>" contains every filter.
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { generatedSection } from '@x/tooling/generated-section';
import { root } from '@x/tooling/workspace';
import { benchmarks } from './benchmarks.js';
import { drawChart } from './harness/chart.js';
import { chooseRows } from './harness/choose-rows.js';
import { describeEnvironment } from './harness/environment.js';
import { combineRuns, measure, type Outcome } from './harness/measure.js';
import { createStage, fillStage } from './harness/stage.js';
import type { Settings } from './harness/suite.js';
import { formatSummary, formatTable } from './harness/table.js';
import { isPublished, PUBLISHED, publishedOf } from './published.js';

/** A published figure has its spread over this many runs at least. */
const PUBLISHED_RUNS = 3;
const FLAG = { type: 'boolean', default: false } as const;
const TEXT = { type: 'string' } as const;
const { values, positionals: filters } = parseArgs({
  options: { quick: FLAG, profile: FLAG, all: FLAG, instructions: FLAG, 'write-docs': FLAG, against: TEXT, runs: TEXT },
  allowPositionals: true,
});
const { quick, profile, all, instructions, against, 'write-docs': writeDocs } = values;
const leastRuns = writeDocs ? PUBLISHED_RUNS : 1;
const runs = Number(values.runs ?? leastRuns);
if (!Number.isInteger(runs) || runs < leastRuns) throw new Error(`--runs takes a whole number from ${leastRuns} up`);
if (writeDocs && (quick || profile || instructions || against || filters.length > 0)) {
  throw new Error('--write-docs needs a full run, with no filter and no other option but --runs');
}
const page = writeDocs ? generatedSection(join(root, 'docs/performance.md'), 'results') : undefined;

const chosen = benchmarks
  .map((benchmark) => {
    const rows = chooseRows(benchmark, { filters, all, instructions, against });
    return { benchmark, rows: writeDocs ? rows.filter((row) => isPublished(benchmark.name, row)) : rows };
  })
  .filter(({ rows }) => rows.length > 0);
if (chosen.length === 0) {
  const hint = instructions && !against ? ' Most rows are counted only with --against.' : '';
  const suites = benchmarks.map(({ name }) => name).join(', ');
  throw new Error(`no row matches "${filters.join(' ')}".${hint} The suites: ${suites}`);
}

const stage = createStage();
const settings: Settings = {
  stage,
  // The counts need no more rounds or warm-up than a quick run has.
  quick: quick || instructions,
  instructions,
  nodeOptions: profile ? ['--cpu-prof', `--cpu-prof-dir=${stage}`] : [],
  against: against === undefined ? undefined : { name: against, stage: join(stage, 'against') },
};
const measured: Outcome[] = [];
try {
  const programs = chosen.flatMap(({ benchmark }) => benchmark.programs);
  await fillStage(stage, programs);
  if (settings.against) await fillStage(settings.against.stage, programs, against);
  for (let run = 1; run <= runs; run++) {
    for (const { benchmark, rows } of chosen) {
      console.error(`measuring ${benchmark.name}, run ${run} of ${runs}`);
      try {
        measured.push(...(await measure(benchmark, rows, settings)));
      } catch (error) {
        console.error(`${benchmark.name} failed, and its rows are missing from the table:`, error);
        process.exitCode = 1;
      }
    }
  }
} finally {
  if (profile) console.error(`The CPU profiles, and the code that they refer to, are in ${stage}`);
  else rmSync(stage, { recursive: true });
}

const outcomes = combineRuns(measured);
const environmentOf = (shown: readonly Outcome[]) => describeEnvironment(new Set(shown.map(({ row }) => row.beside)));
const published = publishedOf(outcomes);
console.log(`${formatTable(outcomes)}\n`);
if (filters.length === 0 && published.length > 0) console.log(`${formatSummary(published)}\n`);
console.log(environmentOf(outcomes));
if (quick) console.log('A quick run: few rounds, and CPU time wherever it can stand for elapsed time.');

if (page) {
  if (process.exitCode || published.length < PUBLISHED.length)
    throw new Error('Some rows were not measured, so the docs are unchanged.');
  writeFileSync(join(root, 'docs/performance.svg'), drawChart(published));
  const chart = '![A bar chart of the table below](performance.svg)';
  page.replace([chart, formatSummary(published), environmentOf(published)].join('\n\n'));
}
