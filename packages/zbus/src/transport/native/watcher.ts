import { defer } from '../defer.js';
import { C } from './abi.js';
import type { PollHandle } from './koffi.js';
import type { Socket } from './socket.js';

/** Has the event loop watch a socket. It is level-triggered, and keeps the process alive only while it watches. */
export class Watcher {
  readonly #handle: PollHandle;
  readonly #ready: () => void;
  #events = 0;
  #closed = false;

  /** `ready` runs when a watched event, an error or a hang-up may have happened. It must call {@link watch} again. */
  constructor(socket: Socket, ready: () => void) {
    this.#ready = ready;
    this.#handle = socket.libc.koffi.node.poll(socket.fd, {}, this.#onPoll);
  }

  /** Sets what to watch for: `POLLIN`, `POLLOUT`, both or 0. */
  watch(events: number): void {
    if (events === this.#events || this.#closed) return;
    this.#events = events;
    if (events === 0) this.#handle.stop();
    else this.#handle.start({ readable: !!(events & C.POLLIN), writable: !!(events & C.POLLOUT) }, this.#onPoll);
  }

  ref(): void {
    if (!this.#closed) this.#handle.ref();
  }

  unref(): void {
    if (!this.#closed) this.#handle.unref();
  }

  /** Call it before closing the socket. Any use of koffi's handle after this would crash the process. */
  close(): void {
    this.#closed = true;
    this.#handle.close();
  }

  // koffi calls this outside a callback scope of Node, where no promise would be run afterwards and no exception
  // reported. An immediate has such a scope, and runs in the same turn of the loop.
  readonly #onPoll = (status: number): void => {
    if (status < 0) this.#events = 0;
    defer(this.#ready);
  };
}
