import { ioTimers } from '../../host.js';
import { EventTransport } from '../native/event-transport.js';
import * as C from '../native/linux.js';
import { acceptClient, type Watcher } from '../native/socket.js';
import { watchSocket } from '../native/watcher.js';
import type { Acceptor, AcceptorEvents } from './acceptor.js';
import type { ListeningSocket } from './bind.js';

/** The socket stays readable while a client cannot be taken, so watching it would spin. */
const BACK_OFF_MS = 100;

/** Listens on a Unix socket through libc. */
export class NativeAcceptor implements Acceptor {
  readonly address: string;
  readonly #listening: ListeningSocket;
  readonly #watcher: Watcher;
  readonly #events: AcceptorEvents;
  #backOff: NodeJS.Timeout | undefined;
  #accepting = true;
  #closed = false;

  constructor(listening: ListeningSocket, events: AcceptorEvents) {
    this.address = listening.address;
    this.#events = events;
    this.#listening = listening;
    this.#watcher = watchSocket(listening.socket, () => this.#accept());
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
    ioTimers.clearTimeout(this.#backOff);
    this.#watcher.close();
    this.#listening.close();
  }

  #accept(): void {
    if (this.#closed || !this.#accepting) return;
    let client: EventTransport | undefined;
    try {
      const socket = acceptClient(this.#listening.socket);
      client = socket && new EventTransport(socket, 'unix');
    } catch (error) {
      this.#backOff = ioTimers.setTimeout(() => {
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
