import type { Benchmark, Row } from './suite.js';

/** What the command line asks to be measured. */
export interface Choice {
  /** A row is wanted when "<suite> <task> <beside> <work>" contains every one of these. */
  readonly filters: readonly string[];
  /** Whether the optional rows are wanted. */
  readonly all: boolean;
  readonly instructions: boolean;
  /** The revision that takes the place of the other libraries. */
  readonly against: string | undefined;
}

/** One row for each task of ours, beside the same task at another revision. */
function besideRevision(rows: readonly Row[], revision: string, instructions: boolean): Row[] {
  const tasks = new Map(rows.toReversed().map((row) => [row.task, row]));
  return [...tasks.values()].reverse().flatMap(({ work, task, unit }): Row | [] => {
    // Neither memory nor the rate of another program is a count of instructions.
    if (instructions && unit) return [];
    return { work, task, beside: revision, ratio: 'cost', unit: instructions ? 'instructions' : unit };
  });
}

/** The rows of a benchmark that are to be measured. */
export function chooseRows({ name, rows }: Benchmark, { filters, all, instructions, against }: Choice): Row[] {
  const wanted = rows.filter(({ task, beside, work, optional }) => {
    const text = `${name} ${task} ${beside} ${work}`.toLowerCase();
    return (all || !optional) && filters.every((filter) => text.includes(filter.toLowerCase()));
  });
  const timed = wanted.filter(({ unit }) => unit !== 'instructions');
  const counted = instructions ? wanted.filter(({ unit }) => unit === 'instructions') : [];
  if (against !== undefined) return [...besideRevision(timed, against, instructions), ...counted];
  return instructions ? counted : timed;
}
