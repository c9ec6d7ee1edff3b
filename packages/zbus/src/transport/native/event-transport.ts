import { C } from './abi.js';
import { NativeTransport, STALL_MS } from './native-transport.js';
import { watchSocket } from './watch-socket.js';

/** A native socket that the event loop drives. */
export class EventTransport extends NativeTransport {
  readonly #watcher = watchSocket(this.socket, () => this.#ready());
  #retry: NodeJS.Timeout | undefined;
  #referenced = true;

  ref(): void {
    this.#referenced = true;
    this.#watcher.ref();
  }

  unref(): void {
    this.#referenced = false;
    this.#watcher.unref();
  }

  protected override updateInterest(): void {
    if (!this.isOpen) return;
    const writing = this.queuedBytes > 0 && !this.stalled;
    this.#watcher.watch((this.wantsData ? C.POLLIN : 0) | (writing ? C.POLLOUT : 0));
    if (!this.stalled || this.#retry) return;
    this.#retry = setTimeout(() => {
      this.#retry = undefined;
      this.#ready();
    }, STALL_MS);
    if (!this.#referenced) this.#retry.unref();
  }

  protected override release(): undefined {
    clearTimeout(this.#retry);
    this.#watcher.close();
    super.release();
  }

  #ready(): void {
    try {
      this.flush();
      this.read();
    } finally {
      this.updateInterest();
    }
  }
}
