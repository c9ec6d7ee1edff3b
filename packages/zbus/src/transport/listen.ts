import type { Duplex } from 'node:stream';
import type { Fd } from '@x/zvariant';
import type { Listenable } from '../address/listenable.js';
import { reasonOf } from '../errors/invalid-argument.js';
import { unsupported } from '../errors/unsupported.js';
import { ZbusError } from '../errors/zbus-error.js';
import { awaited, type Flow } from '../flow/task.js';
import { AsyncAttempt, promiseOf } from './attempt.js';
import type { BaseTransport } from './base-transport.js';
import { libcFor, needsNative, requireEventLibc } from './native/libc.js';
import {
  type AcceptOptions,
  type ListenOptions,
  maxUnauthenticatedOf,
  type TransportChoice,
  timeoutOf,
  transportOf,
} from './options.js';
import type { Acceptor, AcceptorEvents } from './server/acceptor.js';
import { admit, admitConnected, reportRefusal } from './server/admit.js';
import { listenNatively, listenOnFirst, replacingStale } from './server/bind.js';
import { NativeAcceptor } from './server/native-acceptor.js';
import { listenOnPath, listenOnPort } from './server/net-acceptor.js';
import type { Established, PeerCredentials } from './transport.js';

export type { ListenOptions } from './options.js';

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

/** Listens on a socket or a list of addresses, and calls `onPeer` with each client that is admitted. */
export async function listen(
  target: string | Fd,
  options: ListenOptions,
  onPeer: (peer: Established) => void,
): Promise<Listener> {
  const choice = transportOf(options);
  return promiseOf(
    listenOnFirst(target, options, function* (place, guid) {
      const listener = new AuthenticatingListener(guid, options, onPeer);
      listener.acceptor = yield* openAcceptor(place, choice, options.allowAnonymous === true, listener);
      return listener;
    }),
  );
}

/** Runs {@link admitConnected} on the event loop. */
export function accept(
  given: Duplex | Fd,
  options: AcceptOptions & { readonly signal?: AbortSignal | undefined } = {},
): Promise<Established> {
  return promiseOf(admitConnected(given, options, (timeoutMs) => new AsyncAttempt('auto', timeoutMs, options.signal)));
}

/** Starts listening. Throws if the options could never admit a client at this place. */
function* openAcceptor(
  place: Listenable,
  choice: TransportChoice,
  allowAnonymous: boolean,
  events: AcceptorEvents,
): Flow<Acceptor> {
  const probe = new AsyncAttempt(choice, Number.POSITIVE_INFINITY);
  const libc = place.kind !== 'tcp' && libcFor(choice);
  if (libc) return new NativeAcceptor(yield* listenNatively(libc, place, probe), events);
  if (place.kind === 'inherited') throw needsNative('listening on an inherited socket');
  if (!allowAnonymous) {
    const isUnix = place.kind === 'unix';
    if (isUnix && choice === 'auto') requireEventLibc('without allowAnonymous, checking who a client is');
    const advice = 'Set allowAnonymous to admit everyone who can reach it.';
    throw unsupported(`${isUnix ? 'node:net' : 'TCP'} cannot tell who a client is. ${advice}`);
  }
  if (place.kind === 'tcp') return yield* awaited(listenOnPort(place, events));
  return yield* replacingStale(place, probe, () => listenOnPath(place, events));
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
    this.#refused(new ZbusError('LIMIT', `Cannot accept a client: ${reasonOf(cause)}`, { cause }), undefined);
  }

  #refused(error: ZbusError, credentials: PeerCredentials | undefined): void {
    if (!this.#closed) reportRefusal(this.#options, error, credentials);
  }
}
