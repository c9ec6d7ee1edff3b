import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { nodeCommand } from '../harness/stage.js';
import { type Benchmark, type Trial, tasksOf } from '../harness/suite.js';
import { COUNTERPART, NODE_PEER, startBenchBus } from './bench-bus.js';

const FIRST_CALL = join(import.meta.dirname, 'first-call.ts');
const RUNS_IN_A_ROUND = 3;
// With this variable Node reads certificates as it starts, which would add the same time to both sides of the ratio.
const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
const row = { work: 'import, connect and first call, whole process', task: 'first-call', ratio: 'cost' } as const;

/** A short program from its start to its exit. */
export const startupBenchmark: Benchmark = {
  name: 'startup',
  rows: [
    { ...row, beside: 'dbus-native', mustReach: 1 },
    { ...row, beside: 'dbus-next' },
  ],
  programs: [FIRST_CALL, NODE_PEER],
  async start(rows, settings, defer) {
    const bus = await startBenchBus(settings, defer);
    await bus.startCounterpart();
    const trials: Trial[] = [];
    for (const contender of tasksOf(rows).keys()) {
      const [node, ...args] = [...nodeCommand(contender, FIRST_CALL, settings), contender, bus.address, COUNTERPART];
      let peakMemory: number | undefined;
      const run = async (): Promise<number> => {
        const start = performance.now();
        const usage = JSON.parse((await promisify(execFile)(node!, args, { env, timeout: 30_000 })).stdout);
        peakMemory = usage.peakMemory;
        return settings.quick ? usage.cpu : (performance.now() - start) * 1e6;
      };
      const sample = async (): Promise<number> => {
        let total = 0;
        for (let runs = 0; runs < RUNS_IN_A_ROUND; runs++) total += await run();
        return total / RUNS_IN_A_ROUND;
      };
      // The first run fills the file cache.
      await run();
      trials.push({ contender, task: row.task, sample, peakMemory: () => peakMemory });
    }
    return trials;
  },
};
