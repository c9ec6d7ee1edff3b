import { readFileSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { inspect, isDeepStrictEqual } from 'node:util';
import { deserialize } from 'node:v8';
import { Child } from './child.js';
import { withCleanUp } from './clean-up.js';
import { nodeCommand, staged } from './stage.js';
import { type Benchmark, type CodecSuite, type Settings, type Trial, tasksOf } from './suite.js';
import type { Clocks } from './usage.js';

const PROCESS = fileURLToPath(new URL('codec-process.ts', import.meta.url));

async function resultOf(child: Child, task: string, { stage }: Settings): Promise<unknown> {
  const path = join(stage, 'result');
  await child.ask('result', task, path);
  const result = deserialize(readFileSync(path));
  rmSync(path);
  return result;
}

const glimpse = (value: unknown): string => inspect(value, { depth: 4, maxArrayLength: 8 }).slice(0, 1000);

/** Makes a benchmark of a file in src/suites. */
export async function loadCodecBenchmark(file: string): Promise<Benchmark> {
  const suite: CodecSuite = (await import(pathToFileURL(file).href)).suite;
  return {
    name: basename(file, '.ts'),
    rows: suite.rows,
    programs: [PROCESS, file],
    async start(rows, settings, defer) {
      const trials: Trial[] = [];
      const expected = new Map<string, { contender: string; result: unknown }>();
      for (const [contender, tasks] of tasksOf(rows)) {
        const command = [...nodeCommand(contender, PROCESS, settings), staged(file, settings), contender];
        const child = new Child(contender, command, defer, suite.environment);
        for (const task of tasks) {
          const result = await resultOf(child, task, settings);
          const first = expected.get(task) ?? { contender, result };
          if (result === undefined) throw new Error(`${task}: ${contender} returns nothing to compare`);
          if (!isDeepStrictEqual(result, first.result)) {
            const both = `${glimpse(first.result)}\n${glimpse(result)}`;
            throw new Error(`${task}: the results of ${first.contender} and ${contender} differ\n${both}`);
          }
          expected.set(task, first);
          const timeFirstRun = () =>
            withCleanUp((stop) => new Child(contender, command, stop, suite.environment).ask<Clocks>('time', task, 0));
          const sample = async () => {
            const clocks = await (suite.firstRun
              ? timeFirstRun()
              : child.ask<Clocks>('time', task, settings.quick ? 60 : 120));
            return settings.quick ? clocks.cpu : clocks.elapsed;
          };
          trials.push({ contender, task, sample, peakMemory: () => child.peakMemory() });
        }
        if (!suite.firstRun) await child.ask('warm', settings.quick ? 300 : 500);
      }
      return trials;
    },
  };
}
