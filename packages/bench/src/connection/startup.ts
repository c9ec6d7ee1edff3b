import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { nodeUnderCallgrind } from '../harness/callgrind.js';
import { withCleanUp } from '../harness/clean-up.js';
import { median } from '../harness/measure.js';
import { nodeCommand, staged } from '../harness/stage.js';
import { type Benchmark, type Settings, type Trial, tasksOf } from '../harness/suite.js';
import { type BenchBus, COUNTERPART, NODE_PEER, startBenchBus } from './bench-bus.js';
import { timeOnce } from './workload.js';

const FIRST_CALL = join(import.meta.dirname, 'first-call.ts');
const RUNS_IN_A_ROUND = 3;
const EARLY_CALLS = 300;
// With this variable Node reads certificates as it starts, which is slow and only adds noise.
const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

const firstCall = {
  work: 'import, connect and one raw call, above an empty process',
  task: 'first-call',
  ratio: 'cost',
} as const;
const earlyCalls = {
  work: `CPU for each of the first ${EARLY_CALLS} typed calls`,
  task: 'early-calls',
  ratio: 'cost',
} as const;

const counted = {
  work: 'import, connect and one raw call, in instructions above an empty process',
  task: 'first-call-counted',
  ratio: 'cost',
  unit: 'instructions',
} as const;

type Sampler = Pick<Trial, 'sample' | 'peakMemory'>;

async function runFirstCall(command: readonly string[], library: string, bus: BenchBus) {
  const [program, ...args] = [...command, library, bus.address, COUNTERPART];
  const start = performance.now();
  const { stdout } = await promisify(execFile)(program!, args, { env, timeout: 300_000 });
  const usage: { cpu: number; peakMemory: number | undefined } = JSON.parse(stdout);
  return { ...usage, elapsed: (performance.now() - start) * 1e6 };
}

/** Node runs with its usual flags, so the counts vary. The least of an empty process is taken from each. */
function countFirstCall(contender: string, bus: BenchBus, settings: Settings): Sampler {
  const command = [...nodeUnderCallgrind(settings), staged(FIRST_CALL, settings)];
  const count = async (library: string) => (await runFirstCall(command, library, bus)).cpu;
  const empty: number[] = [];
  return {
    async sample() {
      while (empty.length < RUNS_IN_A_ROUND) empty.push(await count('none'));
      return (await count(contender)) - Math.min(...empty);
    },
    peakMemory: () => undefined,
  };
}

function sampleFirstCall(contender: string, bus: BenchBus, settings: Settings): Sampler {
  let peakMemory: number | undefined;
  async function run(library: string): Promise<number> {
    const usage = await runFirstCall(nodeCommand(contender, FIRST_CALL, settings), library, bus);
    peakMemory = usage.peakMemory;
    return settings.quick ? usage.cpu : usage.elapsed;
  }
  return {
    async sample() {
      const differences: number[] = [];
      while (differences.length < (settings.instructions ? 1 : RUNS_IN_A_ROUND)) {
        const empty = await run('none');
        differences.push((await run(contender)) - empty);
      }
      return median(differences);
    },
    peakMemory: () => peakMemory,
  };
}

function sampleEarlyCalls(contender: string, bus: BenchBus): Sampler {
  let peakMemory: number | undefined;
  return {
    sample: () =>
      withCleanUp(async (defer) => {
        const peer = bus.startPeer(contender, defer)!;
        const callInTurn = (count: number) => peer.ask('call', COUNTERPART, count, 1);
        // This makes the proxy, so that a library's introspection is not counted.
        await callInTurn(0);
        const { cpu } = await timeOnce(peer, callInTurn, EARLY_CALLS);
        peakMemory = peer.peakMemory();
        return cpu;
      }),
    peakMemory: () => peakMemory,
  };
}

const samplers: Record<string, typeof sampleFirstCall> = {
  [counted.task]: countFirstCall,
  [firstCall.task]: sampleFirstCall,
  [earlyCalls.task]: sampleEarlyCalls,
};

/** What a short program pays. Every sample is a new process, with no warm-up. */
export const startupBenchmark: Benchmark = {
  name: 'startup',
  rows: [
    { ...counted, beside: 'dbus-native', mustReach: 1, aim: 0.8 },
    { ...firstCall, beside: 'dbus-native' },
    { ...firstCall, beside: 'dbus-next' },
    { ...earlyCalls, beside: 'dbus-native', mustReach: 0.25, aim: 0.15 },
  ],
  programs: [FIRST_CALL, NODE_PEER],
  async start(rows, settings, defer) {
    const bus = await startBenchBus(settings, defer);
    await bus.startCounterpart();
    return [...tasksOf(rows)].flatMap(([contender, tasks]) =>
      [...tasks].map((task) => ({ contender, task, ...samplers[task]!(contender, bus, settings) })),
    );
  },
};
