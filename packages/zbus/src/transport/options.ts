import { type AuthMechanism, MECHANISMS } from '../auth/conversation.js';
import { generateGuid, isGuid } from '../auth/guid.js';
import { checkKeys, invalidArgument } from '../errors/invalid-argument.js';
import type { ZbusError } from '../errors/zbus-error.js';
import { MAX_DELAY_MS } from '../flow/timers.js';
import type { PeerCredentials } from './transport.js';

/**
 * What carries a Unix socket.
 *
 * - `native`: system calls through the optional dependency `koffi`, on Linux. Only this passes descriptors, reads the
 *   peer's credentials and reaches abstract sockets on every version of Node.
 * - `net`: `node:net`. `koffi` is never loaded.
 * - `auto`: `native` where it loads, and `net` otherwise.
 */
export type TransportChoice = 'auto' | 'native' | 'net';

/** How a client reaches a server and proves who it is. */
export interface ConnectOptions {
  /** What carries a Unix socket. The default is `auto`. */
  readonly transport?: TransportChoice | undefined;
  /**
   * The mechanisms to try, in order. Those that the server does not offer are left out. The default is `EXTERNAL`,
   * `DBUS_COOKIE_SHA1`, `ANONYMOUS`.
   */
  readonly auth?: readonly AuthMechanism[] | undefined;
  /** How long each address may take to connect and authenticate, or to have room in its backlog. 25,000 by default. */
  readonly handshakeTimeoutMs?: number | undefined;
  /**
   * Skips the handshake, for a stream or an `Fd` on which it has already taken place or whose other end skips it too.
   * An object says what was agreed: the server's `guid`, which is otherwise all zeros, and `unixFds: false` if
   * descriptors were not.
   */
  readonly authenticated?: boolean | { readonly guid?: string; readonly unixFds?: boolean } | undefined;
  /** Gives up connecting, and rejects with the signal's reason. It has no effect once the connection is made. */
  readonly signal?: AbortSignal | undefined;
}

/** Whom a peer-to-peer server admits. */
export interface AcceptOptions {
  /** The server's identity, as 32 hex digits. The default is a random one. */
  readonly guid?: string | undefined;
  /**
   * Admits clients that prove nothing, which means everyone who can reach the socket unless `authorize` narrows it.
   * It is needed wherever the kernel cannot say who the client is: TCP, `node:net` and a caller's stream.
   */
  readonly allowAnonymous?: boolean | undefined;
  /**
   * Decides on each client in place of the rule that it must be this process's user. It gets what the kernel knows,
   * which for an anonymous TCP client is nothing. Only `true` admits: a promise or an exception refuses.
   */
  readonly authorize?: ((credentials: PeerCredentials) => boolean) | undefined;
  /** How long a client may take to authenticate. The default is 25,000. */
  readonly handshakeTimeoutMs?: number | undefined;
}

/** How a peer-to-peer server listens, and whom it admits. */
export interface ListenOptions extends AcceptOptions {
  /** What carries a Unix socket. The default is `auto`. */
  readonly transport?: TransportChoice | undefined;
  /**
   * How many clients may be in the handshake at once. The default is 64. Further ones wait in the kernel's backlog
   * on the native transport, and are refused on `node:net`.
   */
  readonly maxUnauthenticated?: number | undefined;
  /** Hears of each client that was turned away or did not finish the handshake, and why. */
  readonly onRefused?: ((error: ZbusError, credentials: PeerCredentials | undefined) => void) | undefined;
}

function invalid(option: string, rule: string, value: unknown): ZbusError {
  const found = typeof value === 'string' || Array.isArray(value) ? JSON.stringify(value) : String(value);
  return invalidArgument(`The option ${option} must be ${rule}, got ${found}`);
}

/** The checked `transport` option. */
export function transportOf({ transport = 'auto' }: Pick<ConnectOptions, 'transport'>): TransportChoice {
  if (transport === 'auto' || transport === 'native' || transport === 'net') return transport;
  throw invalid('transport', '"auto", "native" or "net"', transport);
}

/** The checked `auth` option. */
export function mechanismsOf({ auth = MECHANISMS }: ConnectOptions): readonly AuthMechanism[] {
  if (Array.isArray(auth) && auth.length > 0 && auth.every((name) => MECHANISMS.includes(name))) {
    return [...new Set(auth)];
  }
  throw invalid('auth', `a list of one or more of ${MECHANISMS.join(', ')}`, auth);
}

/** The checked `handshakeTimeoutMs` option. A time that no timer can hold is `Infinity`. */
export function timeoutOf({ handshakeTimeoutMs: ms = 25_000 }: Pick<ConnectOptions, 'handshakeTimeoutMs'>): number {
  if (typeof ms === 'number' && ms > 0) return ms > MAX_DELAY_MS ? Number.POSITIVE_INFINITY : ms;
  throw invalid('handshakeTimeoutMs', 'a positive number or Infinity', ms);
}

/** The checked `guid` option. */
export function guidOf({ guid = generateGuid() }: Pick<AcceptOptions, 'guid'>): string {
  if (isGuid(guid)) return guid.toLowerCase();
  throw invalid('guid', '32 hex digits', guid);
}

/** The checked `authenticated` option: what stands for the handshake's result, if there is to be none. */
export function agreementOf({ authenticated = false }: ConnectOptions): { guid: string; unixFds: boolean } | undefined {
  if (authenticated === false) return undefined;
  const given = authenticated === true ? {} : authenticated;
  checkKeys('the option authenticated', given, ['guid', 'unixFds']);
  const { guid = '0'.repeat(32), unixFds = true } = given;
  if (typeof unixFds !== 'boolean') throw invalid('unixFds', 'a boolean', unixFds);
  return { guid: guidOf({ guid }), unixFds };
}

/** Checks the options that decide whom a server admits, so that a mistake shows before the first client. */
export function checkAdmission({ allowAnonymous = false, authorize, onRefused }: ListenOptions): void {
  if (typeof allowAnonymous !== 'boolean') throw invalid('allowAnonymous', 'a boolean', allowAnonymous);
  for (const [option, hook] of Object.entries({ authorize, onRefused })) {
    if (hook !== undefined && typeof hook !== 'function') throw invalid(option, 'a function', hook);
  }
}

/** The checked `maxUnauthenticated` option. */
export function maxUnauthenticatedOf({ maxUnauthenticated: max = 64 }: ListenOptions): number {
  if (max >= 1 && (Number.isInteger(max) || max === Number.POSITIVE_INFINITY)) return max;
  throw invalid('maxUnauthenticated', 'a positive integer or Infinity', max);
}
