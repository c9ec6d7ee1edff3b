import type { Fd } from '@x/zvariant';
import { reasonOf } from '../errors/invalid-argument.js';
import { unsupported } from '../errors/unsupported.js';
import { ZbusError } from '../errors/zbus-error.js';
import { start } from '../flow/task.js';
import { now } from '../flow/timers.js';
import { blockingAttempt } from './connect-blocking.js';
import { requireLibc } from './native/libc.js';
import * as C from './native/linux.js';
import { PollTransport, WORKER_SLICE_MS } from './native/poll-transport.js';
import { acceptClient, pollOnce, type Socket } from './native/socket.js';
import { type AcceptOptions, type ListenOptions, timeoutOf } from './options.js';
import { admit, admitConnected, reportRefusal } from './server/admit.js';
import { type ListeningSocket, listenNatively, listenOnFirst } from './server/bind.js';
import type { Established } from './transport.js';

/** Runs {@link admitConnected} without the event loop. */
export function acceptBlocking(socket: Fd, options: AcceptOptions): Established {
  return start(admitConnected(socket, options, blockingAttempt)).result();
}

/** Listens on a socket or a list of addresses, without the event loop. */
export function listenBlocking(target: string | Fd, options: ListenOptions): BlockingListener {
  const libc = requireLibc('A blocking server');
  const listening = listenOnFirst(target, options, function* (place, guid) {
    if (place.kind === 'tcp') throw unsupported('a blocking server listens on Unix sockets only');
    const socket = yield* listenNatively(libc, place, blockingAttempt(Number.POSITIVE_INFINITY));
    return new BlockingListener(socket, guid, options);
  });
  return start(listening).result();
}

/** A listening socket that authenticates one client at a time, while its owner waits in {@link next}. */
export class BlockingListener {
  readonly address: string;
  readonly guid: string;
  readonly #options: ListenOptions;
  #listening: ListeningSocket | undefined;

  constructor(listening: ListeningSocket, guid: string, options: ListenOptions) {
    this.address = `${listening.address},guid=${guid}`;
    this.guid = guid;
    this.#options = options;
    this.#listening = listening;
  }

  /** The next client that is admitted, or `undefined` if none connects in time. */
  next(timeoutMs: number): Established | undefined {
    const deadline = now() + timeoutMs;
    do {
      const client = this.#nextSocket(deadline - now());
      const peer = client && this.#admit(new PollTransport(client, 'unix'));
      if (peer) return peer;
    } while (now() < deadline);
    return undefined;
  }

  close(): void {
    this.#listening?.close();
    this.#listening = undefined;
  }

  #nextSocket(timeoutMs: number): Socket | undefined {
    if (!this.#listening) throw new ZbusError('CLOSED', 'the server is closed');
    const { socket } = this.#listening;
    pollOnce(
      socket.libc,
      socket.fd,
      C.POLLIN,
      socket.libc.isMainThread ? timeoutMs : Math.min(timeoutMs, WORKER_SLICE_MS),
    );
    try {
      return acceptClient(socket);
    } catch (cause) {
      throw new ZbusError('LIMIT', `Cannot accept a client: ${reasonOf(cause)}`, { cause });
    }
  }

  #admit(transport: PollTransport): Established | undefined {
    const options = this.#options;
    const credentials = transport.credentials();
    try {
      return start(admit(transport, { guid: this.guid }, options, blockingAttempt(timeoutOf(options)))).result();
    } catch (error) {
      reportRefusal(options, error as ZbusError, credentials);
      return undefined;
    }
  }
}
