import type { BlockingTransport } from '../transport.js';
import { C } from './abi.js';
import { NativeTransport, STALL_MS } from './native-transport.js';
import { pollOnce } from './socket.js';

/** A worker cannot be terminated while it is in a system call, so it comes back this often. */
const WORKER_SLICE_MS = 1000;

/** A native socket that its owner drives, by calling {@link wait}. */
export class PollTransport extends NativeTransport implements BlockingTransport {
  #sliceMs = WORKER_SLICE_MS;

  wait(timeoutMs: number): void {
    if (this.catchUp() || !this.isOpen) return;
    const { libc, fd } = this.socket;
    const writing = this.queuedBytes > 0 && !this.stalled;
    const events = (this.wantsData ? C.POLLIN : 0) | (writing ? C.POLLOUT : 0);
    const ms = Math.min(timeoutMs, this.stalled ? STALL_MS : this.#sliceMs);
    // A hang-up is reported whether it was asked for or not, and would make a paused transport spin.
    const happened = pollOnce(libc, events === 0 ? -1 : fd, events, ms);
    this.flush();
    if (happened & ~C.POLLOUT) this.read();
    if (!this.isOpen) this.catchUp();
    // Finding out costs a module load, which a program that never idles need not pay.
    if (happened === 0 && ms === WORKER_SLICE_MS && process.getBuiltinModule('node:worker_threads').isMainThread) {
      this.#sliceMs = Number.POSITIVE_INFINITY;
    }
  }

  ref(): void {}

  unref(): void {}

  protected override updateInterest(): void {}

  protected override scheduleCatchUp(): void {}
}
