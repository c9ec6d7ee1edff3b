// Usage: pnpm soak [--operations N] [--restarts N]
// Mixes calls, signals and descriptors on a private bus while a service and the daemon are killed and started again.
import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { Connection, Stats } from '@x/zbus';
import { startTestBus } from '@x/zbus/testing';
import { RESTARTED, Soak, STEADY, serveSoak } from './service.js';
import { isOutage, Workload } from './workload.js';

const { values } = parseArgs({
  options: { operations: { type: 'string', default: '1000000' }, restarts: { type: 'string', default: '40' } },
});
const [operations, restarts] = [Number(values.operations), Number(values.restarts)];
if (!(Number.isSafeInteger(operations) && operations > 0 && Number.isSafeInteger(restarts) && restarts > 0))
  throw new Error('--operations and --restarts take whole numbers above 0');
/** Enough for the engine to have compiled what it will, also the code of a restart, before the first measurement. */
const WARM_UP = Math.min(operations, 250_000);
const WARM_UP_RESTARTS = Math.min(restarts, 20);
/** Compiled code and the engine's own tables still move the heap this much. */
const HEAP_TOLERANCE = 2 ** 20;
const maxId = WARM_UP + operations;

const bus = await startTestBus();
const reported: Error[] = [];
const options = {
  reconnect: { initialDelayMs: 10, maxDelayMs: 50 },
  onError: (error: Error) => isOutage(error) || reported.push(error),
};
const service = await Connection.connect(bus.address, {
  ...options,
  serve: (connection) => serveSoak(connection, maxId),
  names: [STEADY],
});
const client = await Connection.connect(bus.address, options);
const workload = new Workload(client, maxId);
const startService = (): ChildProcess =>
  fork(new URL('service-process.ts', import.meta.url), [bus.address, `${maxId}`]);
let child = startService();

async function killService(): Promise<void> {
  child.kill('SIGKILL');
  await once(child, 'exit');
}

/** Waits until both services answer again. */
async function recovered(): Promise<void> {
  for (const destination of [STEADY, RESTARTED]) {
    const probe = (): Promise<unknown> =>
      client
        .proxy(Soak, { destination })
        .$getAll()
        .catch((error) => (isOutage(error) ? undefined : Promise.reject(error)));
    while ((await probe()) === undefined) await sleep(20);
  }
}

/** Runs more operations, and in their midst kills the service and the daemon in turn. */
async function run(count: number, outages: number): Promise<void> {
  const start = workload.started;
  for (let outage = 0; outage < outages; outage++) {
    const running = workload.runTo(start + Math.round((count * (outage + 1)) / outages));
    await sleep(20);
    if (outage % 2 === 0) {
      await killService();
      child = startService();
    } else {
      await bus.kill();
      await bus.restart();
    }
    await Promise.all([running, recovered()]);
  }
}

async function measure(): Promise<Record<string, number>> {
  await sleep(200);
  await recovered();
  // Counted before a collection, so that no finalizer hides a leak.
  const descriptors = readdirSync('/proc/self/fd').length;
  const rules = Object.values(await client.proxy(Stats).getAllMatchRules()).flat().length;
  for (let round = 0; round < 3; round++) {
    globalThis.gc!();
    await sleep(20);
  }
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return {
    'heap, bytes': heapUsed,
    'buffers, bytes': arrayBuffers,
    descriptors,
    'match rules on the bus': rules,
    subscriptions: client.stats.subscriptions,
    'pending calls': client.stats.pendingCalls,
    'calls in progress': service.stats.callsInProgress,
  };
}

await recovered();
await workload.subscribe();
await run(WARM_UP, WARM_UP_RESTARTS);
const before = await measure();
const warm = { ...workload };
const startedAt = performance.now();
await run(operations, restarts);
const seconds = (performance.now() - startedAt) / 1000;
const after = await measure();
await Promise.all([client.close(), service.close(), killService()]);
await bus.stop();

const since = (count: 'started' | 'succeeded' | 'interrupted' | 'signals' | 'mirrorChanges'): number =>
  workload[count] - warm[count];
console.log(`${since('started')} operations and ${restarts} restarts in ${seconds.toFixed(0)} s`);
console.log(
  `${since('succeeded')} succeeded, ${since('interrupted')} failed during a restart, ${workload.faults.length} went wrong`,
);
console.log(`${since('signals')} signals and ${since('mirrorChanges')} changes of mirrored objects were received\n`);
console.log('| | before | after |\n| --- | --- | --- |');
for (const name of Object.keys(before)) console.log(`| ${name} | ${before[name]} | ${after[name]} |`);

const moved = Object.keys(before).filter((name) =>
  name.endsWith('bytes') ? after[name]! - before[name]! > HEAP_TOLERANCE : after[name] !== before[name],
);
const problems = [...workload.faults, ...reported, ...moved.map((name) => `${name} did not end where it started`)];
for (const problem of problems.slice(0, 10)) console.error(problem);
process.exitCode = problems.length > 0 ? 1 : 0;
