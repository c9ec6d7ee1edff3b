import type { Duplex } from 'node:stream';
import { parseAddressList } from '../address/parse.js';
import { ZbusError } from '../errors/zbus-error.js';
import type { BaseTransport } from './base-transport.js';
import { Deadline } from './deadline.js';
import { AddressFailures, messageOf } from './failure.js';
import {
  type AcceptOptions,
  checkAdmission,
  guidOf,
  type ListenOptions,
  maxUnauthenticatedOf,
  timeoutOf,
  transportOf,
} from './options.js';
import type { Acceptor, AcceptorEvents } from './server/acceptor.js';
import { admit } from './server/admit.js';
import { openAcceptor } from './server/open-acceptor.js';
import { adoptDuplex } from './stream-transport.js';
import type { Established, PeerCredentials } from './transport.js';

export type { AcceptOptions, ListenOptions } from './options.js';

/** A socket that authenticates the clients that connect to it. */
export interface Listener {
  /** Where clients connect to, with the `guid`. */
  readonly address: string;
  readonly guid: string;
  ref(): void;
  /** Lets the process exit although the socket is listening or clients are in the handshake. */
  unref(): void;
  /** Stops listening, drops the clients that are in the handshake and removes the socket file. Others are untouched. */
  close(): Promise<void>;
}

/** Listens on the first address of the list that works, and calls `accept` with each client that is admitted. */
export async function listen(
  list: string,
  options: ListenOptions,
  accept: (peer: Established) => void,
): Promise<Listener> {
  checkAdmission(options);
  const choice = transportOf(options);
  const failures = new AddressFailures('listen on');
  for (const address of parseAddressList(list)) {
    const gate = new Gate(guidOf({ guid: options.guid ?? address.guid }), options, accept);
    try {
      gate.acceptor = await openAcceptor(address, choice, options.allowAnonymous === true, gate);
      return gate;
    } catch (error) {
      failures.add(address, error);
    }
  }
  throw failures.toError();
}

/** Authenticates the client at the other end of a stream, which then belongs to the transport. */
export async function acceptStream(
  duplex: Duplex,
  options: AcceptOptions & { readonly signal?: AbortSignal | undefined } = {},
): Promise<Established> {
  checkAdmission(options);
  const [guid, timeoutMs] = [guidOf(options), timeoutOf(options)];
  const transport = adoptDuplex(duplex);
  const deadline = new Deadline(timeoutMs, options.signal);
  return admit(transport, { guid }, options, deadline).finally(() => deadline.clear());
}

/** Holds the clients of an acceptor until they have authenticated. */
class Gate implements Listener, AcceptorEvents {
  readonly guid: string;
  acceptor!: Acceptor;
  readonly #options: ListenOptions;
  readonly #accept: (peer: Established) => void;
  readonly #timeoutMs: number;
  readonly #maxWaiting: number;
  readonly #waiting = new Map<BaseTransport, Deadline>();
  #referenced = true;
  #closed: Promise<void> | undefined;

  constructor(guid: string, options: ListenOptions, accept: (peer: Established) => void) {
    this.guid = guid;
    this.#options = options;
    this.#accept = accept;
    this.#timeoutMs = timeoutOf(options);
    this.#maxWaiting = maxUnauthenticatedOf(options);
  }

  get address(): string {
    return `${this.acceptor.address},guid=${this.guid}`;
  }

  ref(): void {
    this.#referenced = true;
    this.acceptor.ref();
    for (const transport of this.#waiting.keys()) transport.ref();
  }

  unref(): void {
    this.#referenced = false;
    this.acceptor.unref();
    for (const transport of this.#waiting.keys()) transport.unref();
  }

  close(): Promise<void> {
    if (this.#closed) return this.#closed;
    this.acceptor.close();
    for (const deadline of this.#waiting.values()) deadline.expire(new ZbusError('CLOSED', 'the listener was closed'));
    this.#closed = Promise.all(Array.from(this.#waiting.keys(), (transport) => transport.close())).then(() => {});
    return this.#closed;
  }

  client(transport: BaseTransport): void {
    const credentials = transport.credentials();
    if (this.#waiting.size >= this.#maxWaiting) {
      void transport.close();
      const reason = `Refused a client: ${this.#maxWaiting} others are still in the handshake (maxUnauthenticated)`;
      this.#refused(new ZbusError('LIMIT', reason), credentials);
      return;
    }
    const deadline = new Deadline(this.#timeoutMs);
    deadline.unref();
    if (!this.#referenced) transport.unref();
    this.#waiting.set(transport, deadline);
    this.acceptor.setAccepting(this.#waiting.size < this.#maxWaiting);

    const leave = (): void => {
      deadline.clear();
      this.#waiting.delete(transport);
      this.acceptor.setAccepting(true);
    };
    admit(transport, { guid: this.guid, nonce: this.acceptor.nonce }, this.#options, deadline).then(
      (peer) => {
        leave();
        transport.ref();
        if (!this.#closed) this.#accept(peer);
      },
      (error: ZbusError) => {
        leave();
        this.#refused(error, credentials);
      },
    );
  }

  failed(cause: unknown): void {
    this.#refused(new ZbusError('LIMIT', `Cannot accept a client: ${messageOf(cause)}`, { cause }), undefined);
  }

  #refused(error: ZbusError, credentials: PeerCredentials | undefined): void {
    if (this.#closed) return;
    try {
      this.#options.onRefused?.(error, credentials);
    } catch (thrown) {
      // Anyone who can reach the socket can cause this call, so a fault in it must not end the process.
      process.emitWarning(new ZbusError('HANDLER_FAILED', `onRefused threw: ${messageOf(thrown)}`, { cause: thrown }));
    }
  }
}
