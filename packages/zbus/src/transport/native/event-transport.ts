import { ioTimers } from '../../host.js';
import { NativeTransport, STALL_MS } from './native-transport.js';
import { watchSocket } from './watcher.js';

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
    this.#watcher.watch(this.pollEvents);
    if (!this.stalled || this.#retry) return;
    this.#retry = ioTimers.setTimeout(() => {
      this.#retry = undefined;
      this.#ready();
    }, STALL_MS);
    if (!this.#referenced) this.#retry.unref();
  }

  protected override release(): undefined {
    ioTimers.clearTimeout(this.#retry);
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
