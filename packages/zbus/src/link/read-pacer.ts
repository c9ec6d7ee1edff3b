import { now, timers } from '../flow/timers.js';

/** While it is pacing, reads are at least this far apart. The kernel's timer slack adds a little. */
const PACE_MS = 0.3;
/** Traffic is judged over this many reads. */
const WINDOW = 16;
/** With fewer messages in a read, they are calls made one at a time, which a wait would only slow down. */
const OVERLAPPING = 1.25;
/** A read of this many messages has paid for its system calls. */
const BATCH = 14;
/** After so many windows of pacing, one without shows whether it is still needed. */
const PACED_WINDOWS = 64;
const MAX_IDLE_WINDOWS = 512;

let cell: Int32Array | undefined;

/** Stops the thread, as no timer of the event loop is shorter than a millisecond. */
function sleep(ms: number): void {
  try {
    cell ??= new Int32Array(new SharedArrayBuffer(4));
    Atomics.wait(cell, 0, 0, ms);
  } catch {
    // An Electron window may not wait. Its reads do not fill, so the pacer gives up.
  }
}

/**
 * Reads a flood of messages in batches, for the option `batchReads`. A bus writes them one at a time, and a receiver that keeps up spends several
 * times as long on its reads and writes as on the messages. So when reads follow each other closely with only a few
 * messages in each, they are spaced out, for as long as that fills them. Where it does not, too few messages are in
 * flight and waiting would cost throughput, so it is tried ever more rarely.
 */
export class ReadPacer {
  readonly #sleep: (ms: number) => void;
  #reads = 0;
  #messages = 0;
  #windowStart = 0;
  #lastRead = 0;
  /** For how many more windows to pace, and for how many not to try. */
  #paced = 0;
  #idle = 0;
  #penalty = 1;

  constructor(sleeper: (ms: number) => void = sleep) {
    this.#sleep = sleeper;
  }

  /** To be called after each read, with the number of messages in it. */
  afterRead(messages: number): void {
    this.#messages += messages;
    if (++this.#reads === WINDOW) this.#judge();
    // The immediate runs after all that the read set off has been written, and ahead of the next read.
    if (this.#paced > 0) timers().setImmediate(this.#rest);
  }

  #judge(): void {
    const time = now();
    const batch = this.#messages / WINDOW;
    const isRapid = time - this.#windowStart < WINDOW * PACE_MS;
    this.#windowStart = time;
    this.#reads = this.#messages = 0;
    if (this.#paced > 0 && batch < BATCH) {
      this.#paced = 0;
      this.#idle = this.#penalty;
      this.#penalty = Math.min(this.#penalty * 4, MAX_IDLE_WINDOWS);
    } else if (this.#paced > 0) {
      this.#paced--;
      this.#penalty = 1;
    } else if (this.#idle > 0) this.#idle--;
    else if (isRapid && batch >= OVERLAPPING && batch < BATCH) this.#paced = PACED_WINDOWS;
  }

  readonly #rest = (): void => {
    const left = this.#lastRead + PACE_MS - now();
    if (left > 0) this.#sleep(left);
    this.#lastRead = now();
  };
}
