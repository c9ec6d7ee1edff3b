import { now, timers } from '../flow/timers.js';
import { ReadPacer } from './read-pacer.js';
import type { Scheduler } from './scheduler.js';

/** A way to wait between the reads of a flood. */
export interface Batching {
  /** Whether the transport must not be read just now. */
  readonly resting?: boolean;
  /** To be called after each read, with what it brought. */
  afterRead(messages: number, bytes: number): void;
  /** Something has happened that must not wait for a timer. */
  interrupt?(): void;
}

/** Linux charges a socket for each write, so by default it is full with 278 tiny messages, or with 167 of 200 bytes. */
const mayBeFull = (messages: number, bytes: number): boolean => messages > 250 || bytes > 32_000;

/**
 * Leaves a flood of signals unread for a millisecond at a time, while the event loop goes on. Anything else on the
 * connection interrupts that, so it applies only to traffic that nobody waits for.
 */
export class TimedBatching implements Batching {
  readonly #pacer = new ReadPacer(20, 0.8);
  readonly #scheduler: Scheduler;
  readonly #restChanged: () => void;
  #cancelTimer: (() => void) | undefined;
  #interrupted = false;

  constructor(scheduler: Scheduler, restChanged: () => void) {
    this.#scheduler = scheduler;
    this.#restChanged = restChanged;
  }

  get resting(): boolean {
    return this.#cancelTimer !== undefined;
  }

  afterRead(messages: number, bytes: number): void {
    // Behind a full socket more waits at the sender, and each further rest would delay all of it.
    if (this.#interrupted || mayBeFull(messages, bytes)) {
      this.#interrupted = false;
      this.#pacer.restart();
    } else if (this.#pacer.afterRead(messages)) this.#rest();
  }

  interrupt(): void {
    this.#interrupted = true;
    if (this.resting) this.#endRest();
  }

  #rest(): void {
    this.#cancelTimer?.();
    this.#cancelTimer = this.#scheduler.after(1, () => this.#endRest());
    this.#restChanged();
  }

  #endRest(): void {
    this.#cancelTimer?.();
    this.#cancelTimer = undefined;
    this.#restChanged();
  }
}

/** Under `batchReads`, the reads of a flood are this far apart. The kernel's timer slack adds a little. */
const PACE_MS = 0.3;

/** For the option `batchReads`. Calls cannot wait for a timer, which takes a millisecond, so this stops the thread. */
export function sleepingBatching(): Batching {
  const pacer = new ReadPacer(4, 0);
  let cell: Int32Array | undefined;
  let lastRead = 0;
  function rest(): void {
    const left = lastRead + PACE_MS - now();
    try {
      cell ??= new Int32Array(new SharedArrayBuffer(4));
      if (left > 0) Atomics.wait(cell, 0, 0, left);
    } catch {
      // An Electron window may not wait. Its reads do not fill, so the pacer gives up.
    }
    lastRead = now();
  }
  // The immediate runs after all that the read set off has been written, and ahead of the next read.
  return { afterRead: (messages) => pacer.afterRead(messages) && timers().setImmediate(rest) };
}
