import { type Benchmark, OURS, type Trial } from '../harness/suite.js';
import { NODE_PEER, PEER, startBenchBus } from './bench-bus.js';
import { IN_FLIGHT, timed } from './workload.js';

const NONE = 'ours with none';
const row = {
  work: `server CPU per call through one async middleware, ${IN_FLIGHT} in flight`,
  task: 'serve',
} as const;

/** What a middleware that only calls `next()` adds to a served call. */
export const middlewareBenchmark: Benchmark = {
  name: 'middleware',
  rows: [{ ...row, beside: NONE, ratio: 'cost', mustReach: 1.15, aim: 1.05 }],
  programs: [NODE_PEER],
  async start(_rows, settings, defer) {
    const trials: Trial[] = [];
    for (const contender of [OURS, NONE]) {
      const bus = await startBenchBus(settings, defer);
      const counterpart = await bus.startCounterpart();
      const peer = bus.startPeer(OURS)!;
      await peer.ask('serve', PEER);
      if (contender === OURS) await peer.ask('addMiddleware');
      const round = timed(peer, (count) => counterpart.ask('call', PEER, count, IN_FLIGHT), settings);
      for (let turn = 0; turn < 6; turn++) await round();
      const sample = async () => (await round()).cpu;
      trials.push({ contender, task: row.task, sample, peakMemory: () => peer.peakMemory() });
    }
    return trials;
  },
};
