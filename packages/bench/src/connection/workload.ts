import type { Child } from '../harness/child.js';
import type { Settings } from '../harness/suite.js';
import { type Clocks, timeOfEach } from '../harness/usage.js';

/** Does some number of calls or signals. */
export type Workload = (count: number) => Promise<unknown>;

/** The calls that are pending at once in a flood. */
export const IN_FLIGHT = 64;

// More would overflow the default queue of a subscription, when signals wait in the daemon and then come all at once.
const MAX_COUNT = 30_000;

/**
 * The size of a round whose instructions are counted. Compiling then counts too, so a round that was sized by its cost
 * would be too short to warm up. Four rounds of this size bring V8 to a steady state.
 */
const COUNTED_ROUND = 6000;

/** Has the counterpart emit signals as fast as it can, and resolves when the peer has received them all. */
export function flood(peer: Child, counterpart: Child, count: number): Promise<unknown> {
  return Promise.all([peer.ask('awaitSignals', count), counterpart.ask('emit', count)]);
}

/** Runs a workload, and gives the time of each operation by the clocks of one peer. */
export async function timeOnce(peer: Child, workload: Workload, count: number): Promise<Clocks> {
  const start = await peer.ask<Clocks>('clocks');
  await workload(count);
  return timeOfEach(start, await peer.ask<Clocks>('clocks'), count);
}

/** Times a workload in rounds. Each is sized by the one before, so that all last about equally long. */
export function timed(peer: Child, workload: Workload, { quick, instructions }: Settings): () => Promise<Clocks> {
  if (instructions) return () => timeOnce(peer, workload, COUNTED_ROUND);
  const roundNs = quick ? 120e6 : 200e6;
  let count = 500;
  return async () => {
    const each = await timeOnce(peer, workload, count);
    count = Math.min(Math.max(Math.round(roundNs / each.elapsed), 500), MAX_COUNT);
    return each;
  };
}
