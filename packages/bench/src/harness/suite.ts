/** One line of the table: our figure for a task beside another's. */
export interface Row {
  /** What is measured, in the table's words. */
  readonly work: string;
  /** The task that the contender `ours` runs. */
  readonly task: string;
  /** The contender to compare with. */
  readonly beside: string;
  /** The task of that contender, where it has another name. Results are compared only between tasks of one name. */
  readonly besideTask?: string;
  /** `speed` is their time over ours, where more is better. `cost` is our time over theirs, where less is better. */
  readonly ratio: 'speed' | 'cost';
  /** How its figures are shown, if not as times. A `rate` is sampled as a time, and shown as operations a second. */
  readonly unit?: 'bytes' | 'rate' | 'instructions';
  /** Runs only with `--all`. */
  readonly optional?: boolean;
  /** The ratio that must hold. A row with no target is there for information. */
  readonly mustReach?: number;
  /** The ratio that we work towards. */
  readonly aim?: number;
}

/** One synchronous operation. */
export interface Task {
  /** Does the work once, and returns the result. */
  run(): unknown;
  /** Turns the result into plain data that is deeply equal for every contender. It is not timed. */
  canonical?(result: never): unknown;
}

/** One library, as it is used in its own process. */
export interface Contender {
  /** Its tasks, by name. All of them run in turn during the warm-up. */
  readonly tasks: Readonly<Record<string, Task>>;
  /** Uses the library on other types and data during the warm-up, as a real program would have. */
  warmUp?(): void;
}

/** What each file in src/suites exports as `suite`. */
export interface CodecSuite {
  /**
   * Loads each contender, with `await import()` so that a process holds one library only.
   * Ours is named `ours`. A name that is a dependency of this package has its version printed.
   */
  readonly contenders: Readonly<Record<string, () => Promise<Contender>>>;
  readonly rows: readonly Row[];
  /** Times the first run of a task, each time in a new process. Loading the contender is not counted. */
  readonly firstRun?: boolean;
  /** Added to the environment of every contender's process alike. */
  readonly environment?: Readonly<Record<string, string>>;
}

/** How a run is made. */
export interface Settings {
  /** The folder that holds the compiled benchmark programs, beside the built packages. */
  readonly stage: string;
  /** Fewer and shorter rounds, and CPU time in place of elapsed time. */
  readonly quick: boolean;
  /** Whether the clocks of the processes of `ours` count instructions. */
  readonly instructions: boolean;
  /** Options for Node in the processes of `ours`. */
  readonly nodeOptions: readonly string[];
  /** Another build of our packages, which takes part as a contender of that name. */
  readonly against?: { readonly name: string; readonly stage: string };
}

/** One task of one contender, warm and ready to be timed. */
export interface Trial {
  readonly contender: string;
  readonly task: string;
  /** Runs one round, and gives the nanoseconds, instructions or bytes for each operation. */
  sample(): Promise<number>;
  /** The most memory that the contender's process has held, in bytes, where the system tells. */
  peakMemory(): number | undefined;
}

/** Registers something to undo when the suite ends, however it ends. */
export type Defer = (cleanUp: () => unknown) => void;

/** A suite as the harness runs it. */
export interface Benchmark {
  readonly name: string;
  readonly rows: readonly Row[];
  /** The source files that it runs as processes. */
  readonly programs: readonly string[];
  /** Starts what `rows` need, checks the results and warms up. A contender that cannot run has no trials. */
  start(rows: readonly Row[], settings: Settings, defer: Defer): Promise<Trial[]>;
}

/** The name of our own contender in every suite. */
export const OURS = 'ours';

/** The tasks that some rows need, by contender. */
export function tasksOf(rows: readonly Row[]): Map<string, Set<string>> {
  const tasks = new Map<string, Set<string>>();
  const add = (contender: string, task: string) => tasks.set(contender, new Set(tasks.get(contender)).add(task));
  for (const { task, beside, besideTask = task } of rows) {
    add(OURS, task);
    add(beside, besideTask);
  }
  return tasks;
}
