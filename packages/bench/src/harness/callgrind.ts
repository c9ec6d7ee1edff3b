import { join } from 'node:path';
import type { Settings } from './suite.js';

// With these, V8 compiles and collects on the main thread and at the same points in every run.
const REPEATABLE = ['--predictable', '--hash-seed=1', '--random-seed=1'];

const countsIn = ({ stage }: Settings): string => join(stage, 'counts');

/** The command that runs Node as it is, with clocks that count instructions. `readClocks` is the other end. */
export function nodeUnderCallgrind(settings: Settings): string[] {
  return [
    ...['env', `BENCH_COUNTS=${countsIn(settings)}`],
    ...['valgrind', '--quiet', '--tool=callgrind', '--smc-check=all-non-file'],
    ...['--dump-before=uv_getrusage', `--callgrind-out-file=${countsIn(settings)}.%p`],
    process.execPath,
  ];
}

/** The same, for counts that repeat. Node's own modules then load more slowly, so this is not fair to other libraries. */
export function countedNode(settings: Settings): string[] {
  return [...nodeUnderCallgrind(settings), ...REPEATABLE];
}
