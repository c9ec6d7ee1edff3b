// Usage: codec-process.js SUITE_FILE CONTENDER
// Holds one contender of a codec suite, and runs its tasks on request.
import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { serialize } from 'node:v8';
import { answer } from './answer.js';
import type { CodecSuite, Task } from './suite.js';
import { type Clocks, readClocks, timeOfEach } from './usage.js';

const [file = '', name = ''] = process.argv.slice(2);
const suite: CodecSuite = (await import(pathToFileURL(file).href)).suite;
const load = suite.contenders[name];
if (!load) throw new Error(`a row names the contender "${name}", which the suite does not have`);
const contender = await load();

// Results are stored where the compiler cannot prove them unused.
const sink: unknown[] = [];

function taskNamed(task: string): Task {
  const found = contender.tasks[task];
  if (!found) throw new Error(`a row names the task "${task}", which ${name} does not have`);
  return found;
}

/** Repeats a task for at least `durationMs`, and gives the time of one run. */
function time(task: Task, durationMs: number): Clocks {
  const start = readClocks();
  const end = performance.now() + durationMs;
  let runs = 0;
  do {
    // Batches grow, so that reading the clock is no part of a short task's time.
    const batch = 1 + (runs >> 3);
    for (let run = 0; run < batch; run++) sink[0] = task.run();
    runs += batch;
  } while (performance.now() < end);
  return timeOfEach(start, readClocks(), runs);
}

await answer({
  result(task, path) {
    const found = taskNamed(task);
    const result = found.run();
    const plain = found.canonical ? found.canonical(result as never) : result;
    const bytes = plain instanceof Uint8Array && new Uint8Array(plain.buffer, plain.byteOffset, plain.length);
    writeFileSync(path, serialize(bytes || plain));
  },
  warm(durationMs) {
    const other = { run: () => contender.warmUp?.() };
    const tasks = [...(contender.warmUp ? [other] : []), ...Object.values(contender.tasks)];
    for (let turn = 0; turn < 10; turn++) for (const task of tasks) time(task, Number(durationMs) / 10);
  },
  time: (task, durationMs) => time(taskNamed(task), Number(durationMs)),
});
