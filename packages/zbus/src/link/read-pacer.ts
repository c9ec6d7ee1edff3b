import { now } from './operation.js';

/** Messages are a flood when at least this many come, at `FLOOD_PER_MS` or faster. */
const FLOOD_MESSAGES = 16;
const FLOOD_PER_MS = 8;
/** A read this long has paid for its wake-up, and waiting after it would only cap the throughput. */
const WORTHWHILE_BYTES = 0x8000;
const REST_MS = 1;

/**
 * Reads a flood of signals in batches. Waking up costs several times as much as handling a signal, and a receiver that
 * keeps up is woken for nearly each one. So while a flood lasts, and the connection itself is silent, reading rests for a
 * millisecond after each read. Anything that is sent ends the rest, so no reply ever waits for it.
 */
export class ReadPacer {
  private readonly onChange: () => void;
  private timer: NodeJS.Timeout | undefined = undefined;
  private windowStart = 0;
  private messages = 0;
  private flooded = false;
  private silent = true;

  /** `onChange` is called whenever `resting` changes. */
  constructor(onChange: () => void) {
    this.onChange = onChange;
  }

  get resting(): boolean {
    return this.timer !== undefined;
  }

  /** To be called after a read, unless a call is pending. */
  afterRead(messages: number, bytes: number, keepAlive: boolean): void {
    if (!this.silent) {
      this.silent = true;
      return;
    }
    const elapsed = now() - this.windowStart;
    this.messages += messages;
    if (this.messages >= FLOOD_MESSAGES || elapsed > FLOOD_MESSAGES / FLOOD_PER_MS) {
      this.flooded = this.messages >= elapsed * FLOOD_PER_MS;
      this.windowStart += elapsed;
      this.messages = 0;
    }
    if (!this.flooded || bytes >= WORTHWHILE_BYTES || this.resting) return;
    this.timer = setTimeout(() => this.wake(), REST_MS);
    if (!keepAlive) this.timer.unref();
    this.onChange();
  }

  /** To be called when something is written, and when the transport goes. */
  interrupt(): void {
    this.silent = this.flooded = false;
    this.messages = 0;
    if (this.resting) this.wake();
  }

  private wake(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.onChange();
  }
}
