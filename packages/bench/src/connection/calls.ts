import type { Child } from '../harness/child.js';
import { type Benchmark, type Row, type Trial, tasksOf } from '../harness/suite.js';
import { COUNTERPART, NODE_PEER, PEER, startBenchBus } from './bench-bus.js';
import { WITH_BATCH_READS } from './driver.js';
import { flood, IN_FLIGHT, timed, type Workload } from './workload.js';

/** V8 optimises the path of calls made one at a time only after some 12,000 of them. */
const WARM_UP_TURNS = 10;

function cpuRows(task: string, work: string): Row[] {
  return [
    { work, task, beside: 'sd-bus', ratio: 'cost', mustReach: 0.9, aim: 0.6 },
    { work, task, beside: 'dbus-native', ratio: 'cost' },
    { work, task, beside: 'dbus-next', ratio: 'cost' },
    { work, task, beside: WITH_BATCH_READS, ratio: 'cost', optional: true },
  ];
}

const latency = { work: 'latency of one call at a time, async', task: 'latency', ratio: 'cost' } as const;
const blocking = { work: 'latency of one call at a time, blocking', task: 'blocking', ratio: 'cost' } as const;

const rows: Row[] = [
  ...cpuRows('client', `client CPU per typed call, ${IN_FLIGHT} in flight`),
  ...cpuRows('server', `server CPU per call, ${IN_FLIGHT} in flight`),
  ...cpuRows('signal', 'CPU per signal received'),
  { ...latency, beside: 'sd-bus', mustReach: 1.15, aim: 1 },
  { ...latency, beside: 'dbus-native' },
  { ...latency, beside: 'dbus-next' },
  { ...blocking, beside: 'sd-bus', besideTask: 'latency', mustReach: 1.15, aim: 1 },
];

async function workloadsOf(peer: Child, counterpart: Child): Promise<Record<string, Workload>> {
  await peer.ask('serve', PEER);
  await peer.ask('listen', COUNTERPART);
  return {
    client: (count) => peer.ask('call', COUNTERPART, count, IN_FLIGHT),
    server: (count) => counterpart.ask('call', PEER, count, IN_FLIGHT),
    signal: (count) => flood(peer, counterpart, count),
    latency: (count) => peer.ask('call', COUNTERPART, count, 1),
    blocking: (count) => peer.ask('callBlocking', COUNTERPART, count),
  };
}

/** Calls and signals through dbus-daemon. Every reply and every signal is checked as it arrives. */
export const callsBenchmark: Benchmark = {
  name: 'connection',
  rows,
  programs: [NODE_PEER],
  async start(chosen, settings, defer) {
    const trials: Trial[] = [];
    for (const [contender, tasks] of tasksOf(chosen)) {
      // Each library has a daemon of its own, so that it receives only the signals that are sent for it.
      const bus = await startBenchBus(settings, defer);
      const peer = bus.startPeer(contender);
      if (!peer) continue;
      const workloads = await workloadsOf(peer, await bus.startCounterpart());
      // Whichever rows were chosen, a library is warmed up as client, server and receiver alike.
      const warmed = new Set(['client', 'server', 'signal', ...tasks]);
      const rounds = new Map([...warmed].map((task) => [task, timed(peer, workloads[task]!, settings)]));
      for (let turn = 0; turn < (settings.quick ? 4 : WARM_UP_TURNS); turn++)
        for (const round of rounds.values()) await round();
      for (const task of tasks) {
        const clock = task === 'latency' || task === 'blocking' ? 'elapsed' : 'cpu';
        const sample = async () => (await rounds.get(task)!())[clock];
        trials.push({ contender, task, sample, peakMemory: () => peer.peakMemory() });
      }
    }
    return trials;
  },
};
