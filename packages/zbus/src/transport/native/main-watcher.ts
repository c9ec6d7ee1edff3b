import { defer } from '../defer.js';
import { C } from './abi.js';
import type { PollHandle } from './koffi.js';
import type { Socket } from './socket.js';
import type { Watcher } from './watcher.js';

// Node turns the event loop again while it shuts down. koffi aborts the process if it has an event to report then,
// as it may for a socket that was unref()ed. So nothing is watched from the exit event on.
const open = new Set<MainWatcher>();
const isExiting = (): boolean => (process as { _exiting?: boolean })._exiting === true;

function stopAll(): void {
  for (const watcher of open) watcher.watch(0);
}

/** Watches a socket of the main thread with koffi's poll handle. */
export class MainWatcher implements Watcher {
  readonly #ready: () => void;
  /** Any use of a handle after closing it would crash the process. */
  #handle: PollHandle | undefined;
  #events = 0;

  constructor(socket: Socket, ready: () => void) {
    this.#ready = ready;
    this.#handle = socket.libc.koffi.node.poll(socket.fd, {}, this.#onPoll);
    if (open.add(this).size === 1) process.on('exit', stopAll);
  }

  watch(events: number): void {
    if (events === this.#events) return;
    this.#events = events;
    if (events === 0 || isExiting()) this.#handle?.stop();
    else this.#handle?.start({ readable: !!(events & C.POLLIN), writable: !!(events & C.POLLOUT) }, this.#onPoll);
  }

  ref(): void {
    this.#handle?.ref();
  }

  unref(): void {
    this.#handle?.unref();
  }

  close(): void {
    this.#handle?.close();
    this.#handle = undefined;
    if (open.delete(this) && open.size === 0) process.off('exit', stopAll);
  }

  // koffi calls this outside a callback scope of Node, where no promise would be run afterwards and no exception
  // reported. An immediate has such a scope, and runs in the same turn of the loop.
  readonly #onPoll = (status: number): void => {
    if (status < 0) this.#events = 0;
    defer(this.#ready);
  };
}
