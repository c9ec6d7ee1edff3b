import { type Benchmark, tasksOf } from '../harness/suite.js';
import { NODE_PEER, startBenchBus } from './bench-bus.js';

const OBJECTS_IN_A_ROUND = 2000;
const row = { work: 'memory for each served object', task: 'object', ratio: 'cost', unit: 'bytes' } as const;

/** The heap that a library holds for an object and its path. The objects share one implementation. */
export const servedObjectsBenchmark: Benchmark = {
  name: 'memory',
  rows: [{ ...row, beside: 'dbus-native' }],
  programs: [NODE_PEER],
  async start(rows, settings, defer) {
    const bus = await startBenchBus(settings, defer);
    return [...tasksOf(rows).keys()].map((contender) => {
      const peer = bus.startPeer(contender)!;
      const sample = async () => {
        const before = await peer.ask<number>('liveHeap');
        await peer.ask('addObjects', OBJECTS_IN_A_ROUND);
        return ((await peer.ask<number>('liveHeap')) - before) / OBJECTS_IN_A_ROUND;
      };
      return { contender, task: row.task, sample, peakMemory: () => peer.peakMemory() };
    });
  },
};
