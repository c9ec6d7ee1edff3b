import type { BlockingTransport } from '../transport.js';
import * as C from './linux.js';
import { NativeTransport, STALL_MS } from './native-transport.js';
import { pollOnce } from './socket.js';

/** A worker cannot be terminated while it is in a system call, so it comes back this often. */
export const WORKER_SLICE_MS = 250;

/** A native socket that its owner drives, by calling {@link wait}. */
export class PollTransport extends NativeTransport implements BlockingTransport {
  wait(timeoutMs: number): void {
    if (this.catchUp() || !this.isOpen) return;
    const { libc, fd } = this.socket;
    const events = this.pollEvents;
    const longestMs = libc.isMainThread ? Number.POSITIVE_INFINITY : WORKER_SLICE_MS;
    const ms = Math.min(timeoutMs, this.stalled ? STALL_MS : longestMs);
    // A hang-up is reported whether it was asked for or not, and would make a paused transport spin.
    const happened = pollOnce(libc, events === 0 ? -1 : fd, events, ms);
    this.flush();
    if (happened & ~C.POLLOUT) this.read();
    if (!this.isOpen) this.catchUp();
  }

  ref(): void {}

  unref(): void {}

  protected override updateInterest(): void {}

  protected override scheduleCatchUp(): void {}
}
