import type { Socket as NetSocket, SocketConstructorOpts } from 'node:net';
import { Buffer, builtin, defer, ioTimers } from '../../host.js';
import { watchOnBun } from './bun-watcher.js';
import type { PollHandle } from './koffi.js';
import { checked } from './libc.js';
import * as C from './linux.js';
import { pollOnce, type Socket, type Watcher } from './socket.js';

/** Makes the watcher that is safe on this thread. If that fails, the socket is closed. */
export function watchSocket(socket: Socket, ready: () => void): Watcher {
  try {
    if (process.versions.bun) return watchOnBun(socket, ready);
    return socket.libc.isMainThread ? new MainWatcher(socket, ready) : new WorkerWatcher(socket, ready);
  } catch (error) {
    socket.close();
    throw error;
  }
}

// Node turns the event loop again while it shuts down. koffi aborts the process if it has an event to report then,
// as it may for a socket that was unref()ed. So nothing is watched from the exit event on.
const open = new Set<MainWatcher>();
const isExiting = (): boolean => (process as { _exiting?: boolean })._exiting === true;

function stopAll(): void {
  for (const watcher of open) watcher.watch(0);
}

/** Watches a socket of the main thread with koffi's poll handle. */
class MainWatcher implements Watcher {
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

/** The longest pause between two attempts to write to a socket that stays full. */
const MAX_RETRY_MS = 32;

/**
 * Watches a socket of a worker thread. A worker is terminated with no notice, and koffi's poll handle aborts the whole
 * process if it has an event to report just then, so Node's own handles serve here.
 *
 * For reading, a `net.Socket` gets a duplicate of the descriptor and a buffer of no length. libuv then reports ENOBUFS
 * whenever it could read, and reads nothing. Node has no such notice for writing, so a full socket is tried on a timer.
 */
class WorkerWatcher implements Watcher {
  readonly #ready: () => void;
  readonly #socket: Socket;
  readonly #stream: NetSocket;
  #timer: NodeJS.Timeout | undefined;
  #events = 0;
  #referenced = true;
  #closed = false;

  constructor(socket: Socket, ready: () => void) {
    const { libc } = socket;
    const fd = checked(libc, 'dup', libc.fcntl(socket.fd, C.F_DUPFD_CLOEXEC, 'int', 3));
    const options = { fd, readable: true, writable: false, onread: { buffer: Buffer.alloc(0), callback: () => true } };
    const stream = new (builtin('node:net').Socket)(options as SocketConstructorOpts);
    // Node takes ENOBUFS for a failure, and so reports it by destroying the stream.
    stream.destroy = () => {
      if (this.#events & C.POLLIN) ready();
      else stream.pause();
      return stream;
    };
    this.#ready = ready;
    this.#socket = socket;
    this.#stream = stream.pause();
  }

  watch(events: number): void {
    if (this.#closed) return;
    const changed = events ^ this.#events;
    this.#events = events;
    if (changed & C.POLLIN) this.#stream[events & C.POLLIN ? 'resume' : 'pause']();
    if (!(changed & C.POLLOUT)) return;
    ioTimers.clearTimeout(this.#timer);
    if (events & C.POLLOUT) this.#retryAfter(1);
  }

  ref(): void {
    this.#referenced = true;
    this.#timer?.ref();
    if (!this.#closed) this.#stream.ref();
  }

  unref(): void {
    this.#referenced = false;
    this.#timer?.unref();
    if (!this.#closed) this.#stream.unref();
  }

  close(): void {
    this.watch(0);
    this.#closed = true;
    Object.getPrototypeOf(this.#stream).destroy.call(this.#stream);
  }

  #retryAfter(ms: number): void {
    this.#timer = ioTimers.setTimeout(() => {
      const hasRoom = pollOnce(this.#socket.libc, this.#socket.fd, C.POLLOUT, 0) !== 0;
      this.#retryAfter(hasRoom ? 1 : Math.min(2 * ms, MAX_RETRY_MS));
      if (hasRoom) this.#ready();
    }, ms);
    if (!this.#referenced) this.#timer.unref();
  }
}
