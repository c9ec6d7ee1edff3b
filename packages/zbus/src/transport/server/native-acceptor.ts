import type { UnixEndpoint } from '../../address/endpoint.js';
import { formatAddress } from '../../address/listenable.js';
import { timers } from '../../flow/timers.js';
import { C } from '../native/abi.js';
import { EventTransport } from '../native/event-transport.js';
import type { Libc } from '../native/libc.js';
import { acceptClient, listenUnix, type Socket } from '../native/socket.js';
import { type Watcher, watchSocket } from '../native/watcher.js';
import type { Acceptor, AcceptorEvents } from './acceptor.js';

/** The socket stays readable while a client cannot be taken, so watching it would spin. */
const BACK_OFF_MS = 100;

/** Listens on a Unix socket through libc. */
export class NativeAcceptor implements Acceptor {
  readonly address: string;
  readonly #socket: Socket;
  readonly #watcher: Watcher;
  readonly #events: AcceptorEvents;
  readonly #removeFile: (() => void) | undefined;
  #backOff: NodeJS.Timeout | undefined;
  #accepting = true;
  #closed = false;

  constructor(libc: Libc, endpoint: UnixEndpoint, events: AcceptorEvents) {
    this.address = formatAddress(endpoint);
    this.#events = events;
    this.#socket = listenUnix(libc, endpoint);
    this.#removeFile = endpoint.abstract ? undefined : removerOf(endpoint.name);
    this.#watcher = watchSocket(this.#socket, () => this.#accept());
    this.#update();
  }

  setAccepting(accepting: boolean): void {
    this.#accepting = accepting;
    this.#update();
  }

  ref(): void {
    this.#watcher.ref();
  }

  unref(): void {
    this.#watcher.unref();
  }

  close(): void {
    this.#closed = true;
    timers().clearTimeout(this.#backOff);
    this.#removeFile?.();
    this.#watcher.close();
    this.#socket.close();
  }

  #accept(): void {
    if (this.#closed || !this.#accepting) return;
    let client: EventTransport | undefined;
    try {
      const socket = acceptClient(this.#socket);
      client = socket && new EventTransport(socket, 'unix');
    } catch (error) {
      this.#backOff = timers().setTimeout(() => {
        this.#backOff = undefined;
        this.#update();
      }, BACK_OFF_MS);
      this.#update();
      this.#events.failed(error);
      return;
    }
    this.#update();
    if (client) this.#events.client(client);
  }

  #update(): void {
    this.#watcher.watch(this.#accepting && !this.#backOff ? C.POLLIN : 0);
  }
}

/** Makes a function that removes the socket file, unless another server has put its own there since. */
function removerOf(path: Buffer): () => void {
  const { lstatSync, unlinkSync } = process.getBuiltinModule('node:fs');
  const inode = lstatSync(path, { throwIfNoEntry: false })?.ino;
  return () => {
    try {
      if (lstatSync(path).ino === inode) unlinkSync(path);
    } catch {
      // It is gone, or the process has dropped the right to remove it. The next server replaces a stale file.
    }
  };
}
