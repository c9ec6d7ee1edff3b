import type { Socket as NetSocket, SocketConstructorOpts } from 'node:net';
import { C } from './abi.js';
import { checked } from './libc.js';
import { pollOnce, type Socket } from './socket.js';
import type { Watcher } from './watcher.js';

/** The longest pause between two attempts to write to a socket that stays full. */
const MAX_RETRY_MS = 32;

/**
 * Watches a socket of a worker thread. A worker is terminated with no notice, and koffi's poll handle aborts the whole
 * process if it has an event to report just then, so Node's own handles serve here.
 *
 * For reading, a `net.Socket` gets a duplicate of the descriptor and a buffer of no length. libuv then reports ENOBUFS
 * whenever it could read, and reads nothing. Node has no such notice for writing, so a full socket is tried on a timer.
 */
export class WorkerWatcher implements Watcher {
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
    const stream = new (process.getBuiltinModule('node:net').Socket)(options as SocketConstructorOpts);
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
    clearTimeout(this.#timer);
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
    this.#timer = setTimeout(() => {
      const hasRoom = pollOnce(this.#socket.libc, this.#socket.fd, C.POLLOUT, 0) !== 0;
      this.#retryAfter(hasRoom ? 1 : Math.min(2 * ms, MAX_RETRY_MS));
      if (hasRoom) this.#ready();
    }, ms);
    if (!this.#referenced) this.#timer.unref();
  }
}
