import { type Benchmark, OURS, type Trial } from '../harness/suite.js';
import { COUNTERPART, NODE_PEER, startBenchBus } from './bench-bus.js';
import { timeOnce } from './workload.js';

const SIGNALS = 4000;
const FEW = 'ours with 10';
const row = { work: 'delivering a signal with 10,000 subscriptions on other paths', task: 'deliver' } as const;

/** Whether the cost of routing a signal grows with the subscriptions that it is not for. */
export const subscriptionsBenchmark: Benchmark = {
  name: 'subscriptions',
  rows: [{ ...row, beside: FEW, ratio: 'cost', mustReach: 1.5, aim: 1 }],
  programs: [NODE_PEER],
  async start(_rows, settings, defer) {
    const trials: Trial[] = [];
    for (const [contender, others] of Object.entries({ [OURS]: 10_000, [FEW]: 10 })) {
      const bus = await startBenchBus(settings, defer);
      const counterpart = await bus.startCounterpart();
      const peer = bus.startPeer(OURS)!;
      await peer.ask('listenElsewhere', COUNTERPART, others);
      await peer.ask('listen', COUNTERPART);
      // The daemon itself slows down with each match rule, and a slow daemon wakes the receiver for every signal.
      // That is not the receiver's routing, so it is held until the daemon has queued them all.
      const deliver = async (count: number) => {
        await peer.whileStopped(() => counterpart.ask('emit', count));
        await peer.ask('awaitSignals', count);
      };
      const round = () => timeOnce(peer, deliver, SIGNALS);
      for (let turn = 0; turn < 4; turn++) await round();
      const sample = async () => (await round()).cpu;
      trials.push({ contender, task: row.task, sample, peakMemory: () => peer.peakMemory() });
    }
    return trials;
  },
};
