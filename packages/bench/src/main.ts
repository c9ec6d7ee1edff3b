// Usage: pnpm bench [--quick] [--profile] [FILTER...]
// A row runs when "<suite> <task> <beside> <work>" contains every filter.
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { callsBenchmark } from './connection/calls.js';
import { startupBenchmark } from './connection/startup.js';
import { subscriptionsBenchmark } from './connection/subscriptions.js';
import { loadCodecBenchmark } from './harness/codec-benchmark.js';
import { describeEnvironment } from './harness/environment.js';
import { measure, type Outcome } from './harness/measure.js';
import { createStage, fillStage } from './harness/stage.js';
import type { Benchmark, Row } from './harness/suite.js';
import { formatTable } from './harness/table.js';

const { values, positionals: filters } = parseArgs({
  options: { quick: { type: 'boolean', default: false }, profile: { type: 'boolean', default: false } },
  allowPositionals: true,
});

const suites = join(import.meta.dirname, 'suites');
const files = readdirSync(suites).filter((file) => file.endsWith('.ts'));
const codecBenchmarks = await Promise.all(files.map((file) => loadCodecBenchmark(join(suites, file))));
const benchmarks = [...codecBenchmarks, callsBenchmark, startupBenchmark, subscriptionsBenchmark];

function isWanted({ name }: Benchmark, { task, beside, work }: Row): boolean {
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

console.log(`${formatTable(outcomes)}\n`);
console.log(describeEnvironment(new Set(outcomes.map(({ row }) => row.beside))));
if (values.quick) console.log('A quick run: few rounds, and CPU time wherever it can stand for elapsed time.');
