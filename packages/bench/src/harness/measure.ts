import { withCleanUp } from './clean-up.js';
import { type Benchmark, OURS, type Row, type Settings, type Trial } from './suite.js';

/** What one contender did at one task. */
export interface Figure {
  /** The median of the rounds, in nanoseconds or bytes for one operation. */
  readonly value: number;
  /** In bytes. */
  readonly peakMemory: number | undefined;
}

/** A row with its figures. One is missing when its contender cannot run on this machine. */
export interface Outcome {
  readonly suite: string;
  readonly row: Row;
  readonly ours: Figure | undefined;
  readonly theirs: Figure | undefined;
}

/** The middle one of some values. */
export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1]! + sorted[sorted.length >> 1]!) / 2;
}

/** Times every trial once in each round, so that a change in the machine's load falls on all of them alike. */
async function interleave(trials: readonly Trial[], rounds: number): Promise<Map<Trial, number[]>> {
  const order = trials.toSorted((a, b) => a.task.localeCompare(b.task));
  const samples = new Map(order.map((trial) => [trial, [] as number[]]));
  for (let round = 0; round < rounds; round++) {
    for (const trial of order) samples.get(trial)!.push(await trial.sample());
    order.reverse();
  }
  return samples;
}

/** Measures some rows of a benchmark, and stops every process that it started. */
export function measure(benchmark: Benchmark, rows: readonly Row[], settings: Settings): Promise<Outcome[]> {
  return withCleanUp(async (defer) => {
    const trials = await benchmark.start(rows, settings, defer);
    const samples = await interleave(trials, settings.quick ? 5 : 11);
    const figure = (contender: string, task: string): Figure | undefined => {
      const trial = trials.find((trial) => trial.contender === contender && trial.task === task);
      return trial && { value: median(samples.get(trial)!), peakMemory: trial.peakMemory() };
    };
    return rows.map((row) => ({
      suite: benchmark.name,
      row,
      ours: figure(OURS, row.task),
      theirs: figure(row.beside, row.besideTask ?? row.task),
    }));
  });
}
