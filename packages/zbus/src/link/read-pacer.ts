import { now } from '../flow/timers.js';

/** Traffic is judged over this long. */
const WINDOW_MS = 5;
/** With fewer messages in a read, they are sent one at a time, and a wait would only slow them down. */
const OVERLAPPING = 1.1;
/** A read of this many messages has paid for its system calls. */
const BATCH = 14;
/** After so many windows of pacing, one without shows whether it is still needed. */
const PACED_WINDOWS = 64;
const MAX_IDLE_WINDOWS = 512;

/**
 * Says when to read a flood of messages in batches. A bus writes them one at a time, and a receiver that keeps up spends
 * several times as long on its reads as on the messages. So reads that follow each other closely with a few messages in
 * each are spaced out, for as long as that fills them and the messages keep coming as fast. Otherwise the sender is
 * waiting for the receiver, and pacing is tried ever more rarely.
 */
export class ReadPacer {
  readonly #minRate: number;
  readonly #keptRate: number;
  #windowStart: number | undefined;
  #reads = 0;
  #messages = 0;
  /** Messages in a millisecond, just before the pacing began. */
  #freeRate = 0;
  /** For how many more windows to pace, and for how many not to try. */
  #paced = 0;
  #idle = 0;
  #penalty = 1;

  /** A flood has `minRate` messages in a millisecond. Pacing has to keep the share `keptRate` of the flood's own rate. */
  constructor(minRate: number, keptRate: number) {
    this.#minRate = minRate;
    this.#keptRate = keptRate;
  }

  /** To be called after each read, with the number of messages in it. Says whether to wait before the next. */
  afterRead(messages: number): boolean {
    const time = now();
    this.#reads++;
    this.#messages += messages;
    if (this.#windowStart !== undefined) {
      if (time - this.#windowStart < WINDOW_MS) return this.#paced > 0;
      this.#judge(this.#messages / this.#reads, this.#messages / (time - this.#windowStart));
    }
    this.#windowStart = time;
    this.#reads = this.#messages = 0;
    return this.#paced > 0;
  }

  /** Stops pacing until another whole window has shown a flood. */
  restart(): void {
    this.#windowStart = undefined;
    this.#paced = 0;
  }

  #judge(batch: number, rate: number): void {
    if (this.#paced > 0 && (batch < BATCH || rate < this.#keptRate * this.#freeRate)) {
      this.#paced = 0;
      this.#idle = this.#penalty;
      this.#penalty = Math.min(this.#penalty * 4, MAX_IDLE_WINDOWS);
    } else if (this.#paced > 0) {
      this.#paced--;
      this.#penalty = 1;
    } else if (this.#idle > 0) this.#idle--;
    else if (rate >= this.#minRate && batch >= OVERLAPPING && batch < BATCH) {
      this.#paced = PACED_WINDOWS;
      this.#freeRate = rate;
    }
  }
}
