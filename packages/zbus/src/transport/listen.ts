import type { Duplex } from 'node:stream';
import { parseAddressList } from '../address/parse.js';
import { ZbusError } from '../errors/zbus-error.js';
import { AsyncAttempt, promiseOf } from './attempt.js';
import type { BaseTransport } from './base-transport.js';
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
    const listener = new AuthenticatingListener(guidOf({ guid: options.guid ?? address.guid }), options, accept);
    try {
      listener.acceptor = await openAcceptor(address, choice, options.allowAnonymous === true, listener);
      return listener;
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
  const attempt = new AsyncAttempt('net', timeoutMs, options.signal);
  return promiseOf(admit<BaseTransport>(transport, { guid }, options, attempt)).finally(() => attempt.finish());
}

/** Holds the clients of an acceptor until they have authenticated. */
class AuthenticatingListener implements Listener, AcceptorEvents {
  readonly guid: string;
  acceptor!: Acceptor;
  readonly #options: ListenOptions;
  readonly #accept: (peer: Established) => void;
  readonly #timeoutMs: number;
  readonly #maxHandshaking: number;
  readonly #handshaking = new Map<BaseTransport, AsyncAttempt>();
  #referenced = true;
  #closed: Promise<void> | undefined;

  constructor(guid: string, options: ListenOptions, accept: (peer: Established) => void) {
    this.guid = guid;
    this.#options = options;
    this.#accept = accept;
    this.#timeoutMs = timeoutOf(options);
    this.#maxHandshaking = maxUnauthenticatedOf(options);
  }

  get address(): string {
    return `${this.acceptor.address},guid=${this.guid}`;
  }

  ref(): void {
    this.#referenced = true;
    this.acceptor.ref();
    for (const transport of this.#handshaking.keys()) transport.ref();
  }

  unref(): void {
    this.#referenced = false;
    this.acceptor.unref();
    for (const transport of this.#handshaking.keys()) transport.unref();
  }

  close(): Promise<void> {
    if (this.#closed) return this.#closed;
    this.acceptor.close();
    for (const attempt of this.#handshaking.values())
      attempt.cancel(new ZbusError('CLOSED', 'the listener was closed'));
    this.#closed = Promise.all(Array.from(this.#handshaking.keys(), (transport) => transport.close())).then(() => {});
    return this.#closed;
  }

  client(transport: BaseTransport): void {
    const credentials = transport.credentials();
    if (this.#handshaking.size >= this.#maxHandshaking) {
      void transport.close();
      const reason = `Refused a client: ${this.#maxHandshaking} others are still in the handshake (maxUnauthenticated)`;
      this.#refused(new ZbusError('LIMIT', reason), credentials);
      return;
    }
    const attempt = new AsyncAttempt('net', this.#timeoutMs);
    attempt.unref();
    if (!this.#referenced) transport.unref();
    this.#handshaking.set(transport, attempt);
    this.acceptor.setAccepting(this.#handshaking.size < this.#maxHandshaking);

    const leave = (): void => {
      attempt.finish();
      this.#handshaking.delete(transport);
      this.acceptor.setAccepting(true);
    };
    promiseOf(admit(transport, { guid: this.guid, nonce: this.acceptor.nonce }, this.#options, attempt)).then(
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
