import { withCleanUp } from './clean-up.js';
import { type Benchmark, type Defer, OURS, type Row, type Settings, type Trial } from './suite.js';

/** What one contender did at one task. */
export interface Figure {
  /** For one operation: the median of the rounds in nanoseconds or bytes, or the least count of instructions. */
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
  /** The ratios of all runs, where there were several. The figures are then those of the middle run. */
  readonly ratios?: readonly number[];
}

/** The ratio that a row asks for, if both contenders ran. */
export function ratioOf({ row, ours, theirs }: Outcome): number | undefined {
  if (!ours || !theirs) return undefined;
  return row.ratio === 'speed' ? theirs.value / ours.value : ours.value / theirs.value;
}

/** Makes one outcome of those that several runs gave for each row. */
export function combineRuns(outcomes: readonly Outcome[]): Outcome[] {
  return [...new Set(outcomes.map(({ row }) => row))].map((row) => {
    const runs = outcomes.filter((outcome) => outcome.row === row).sort((a, b) => ratioOf(a)! - ratioOf(b)!);
    const ratios = runs.flatMap((run) => ratioOf(run) ?? []);
    return { ...runs[runs.length >> 1]!, ...(ratios.length > 1 && { ratios }) };
  });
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

/** Starts the contenders. Another revision runs as `ours` does, from a stage of its own. */
async function startTrials(benchmark: Benchmark, rows: readonly Row[], settings: Settings, defer: Defer) {
  const { against } = settings;
  const alone = rows.filter(({ beside }) => beside === against?.name).map((row) => ({ ...row, beside: OURS }));
  const withPeers = rows.filter(({ beside }) => beside !== against?.name);
  const trials = await benchmark.start([...withPeers, ...alone], settings, defer);
  if (!against || alone.length === 0) return trials;
  try {
    const earlier = await benchmark.start(alone, { ...settings, stage: against.stage }, defer);
    for (const trial of earlier) if (trial.contender === OURS) trials.push({ ...trial, contender: against.name });
  } catch (error) {
    console.error(`${against.name} cannot run ${benchmark.name}: ${error}`);
  }
  return trials;
}

/** Measures some rows of a benchmark, and stops every process that it started. */
export function measure(benchmark: Benchmark, rows: readonly Row[], settings: Settings): Promise<Outcome[]> {
  return withCleanUp(async (defer) => {
    const trials = await startTrials(benchmark, rows, settings, defer);
    const samples = await interleave(trials, settings.instructions ? 3 : settings.quick ? 5 : 11);
    // A count is disturbed only upwards, by a compilation or a full collection that falls into its round.
    const typical = settings.instructions ? (counts: number[]) => Math.min(...counts) : median;
    const figure = (contender: string, task: string): Figure | undefined => {
      const trial = trials.find((trial) => trial.contender === contender && trial.task === task);
      return trial && { value: typical(samples.get(trial)!), peakMemory: trial.peakMemory() };
    };
    return rows.map((row) => ({
      suite: benchmark.name,
      row,
      ours: figure(OURS, row.task),
      theirs: figure(row.beside, row.besideTask ?? row.task),
    }));
  });
}
