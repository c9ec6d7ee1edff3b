// Usage: codec-process.js SUITE_FILE CONTENDER
// Holds one contender of a codec suite, and runs its tasks on request.
import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { serialize } from 'node:v8';
import { answer } from './answer.js';
import type { CodecSuite, Task } from './suite.js';
import { type Clocks, COUNTS, readClocks, timeOfEach } from './usage.js';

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
  for (let runs = 0; ; ) {
    // Batches grow, so that reading the clock is no part of a short task's time. Reading a count is slower still.
    const batch = 1 + (COUNTS ? runs * 3 : runs >> 3);
    for (let run = 0; run < batch; run++) sink[0] = task.run();
    runs += batch;
    const now = readClocks();
    if (now.elapsed - start.elapsed >= durationMs * 1e6) return timeOfEach(start, now, runs);
  }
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
    const turns = COUNTS ? 2 : 10;
    for (let turn = 0; turn < turns; turn++) for (const task of tasks) time(task, Number(durationMs) / turns);
  },
  time: (task, durationMs) => time(taskNamed(task), Number(durationMs)),
});
