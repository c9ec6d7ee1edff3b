import type { Limits } from '../link/limits.js';
import { Load } from '../link/load.js';
import type { Frame } from '../message/frame.js';

/** Once the limits are reached, a sender with no call in progress may still make one of up to this size. */
const SMALL_CALL_BYTES = 0x1000;

/** The incoming calls that have outlived their dispatch: those that wait for a promise, or for their turn. */
export class CallsInProgress {
  /** Called whenever the last of them has finished. */
  onIdle: (() => void) | undefined;
  readonly #limits: Parameters<Load['excess']>[2];
  readonly #load = new Load();
  readonly #bySender = new Map<string | undefined, number>();

  constructor({ maxCallsInProgress, maxQueuedBytes, maxQueuedFds }: Limits) {
    this.#limits = { maxQueued: maxCallsInProgress, maxQueuedBytes, maxQueuedFds };
  }

  get count(): number {
    return this.#load.count;
  }

  admits({ size, fds, header }: Frame): boolean {
    if (this.#load.excess(size, fds.length, this.#limits) === undefined) return true;
    // One greedy peer must not lock the others out, so each of them still gets one small call at a time.
    const isFirstAndSmall = size <= SMALL_CALL_BYTES && fds.length === 0 && !this.#bySender.has(header.sender);
    return isFirstAndSmall && header.sender !== undefined && this.#load.count < this.#limits.maxQueued + 1024;
  }

  /** Counts a call until the returned function is called. */
  add({ size, fds: { length: fds }, header: { sender } }: Frame): () => void {
    const bySender = this.#bySender;
    const load = this.#load;
    load.add(size, fds);
    bySender.set(sender, (bySender.get(sender) ?? 0) + 1);
    return () => {
      const left = bySender.get(sender)! - 1;
      if (left === 0) bySender.delete(sender);
      else bySender.set(sender, left);
      load.remove(size, fds);
      if (load.count === 0) this.onIdle?.();
    };
  }
}
