import type { Driver } from '../driver/driver.js';
import { checkKeys, invalidArgument } from '../errors/invalid-argument.js';
import { type ConnectionLimits, LIMIT_KEYS, type PeerKind, resolveLimits } from '../link/limits.js';
import type { CoreSettings } from './core.js';

/** What every connection can be given, however it is made. */
export interface CommonOptions extends ConnectionLimits {
  /**
   * Takes the errors that no call can reject with: a handler or listener that threw, a signal with the wrong types.
   * By default they are printed with `console.error`.
   */
  readonly onError?: (error: Error) => void;
  /**
   * How an async connection reads a flood of tens of thousands of messages a second. Fewer reads cost less CPU time.
   *
   * - By default, a flood of nothing but signals is read on a timer of 1 ms, and the event loop goes on meanwhile.
   * - `true` is for a process that does nothing but D-Bus. In any flood it sleeps for up to 0.4 ms between reads. The
   *   whole thread stops meanwhile: timers, HTTP requests and all else on the event loop wait.
   * - `false` reads every message as soon as it comes.
   */
  readonly batchReads?: boolean;
}

/** What happens between the handshake and the moment that a new connection is handed over. */
export interface OpenOptions<Connection> {
  /** The other end is a peer and not a bus: there is no Hello, no names and no match rules. */
  readonly p2p?: boolean;
  /** Serves objects before any call can arrive, and before `names` are requested. */
  readonly serve?: (connection: Connection) => void;
  /** Names to request. If one is taken, connecting fails with `NAME_TAKEN`. */
  readonly names?: readonly string[];
}

/** The options that every way of connecting to an address has, beside the common ones. */
export const CONNECT_KEYS: readonly string[] = ['p2p', 'serve', 'names', 'auth', 'authenticated', 'handshakeTimeoutMs'];

/** The options that every way of being a peer's server has. */
export const ACCEPT_KEYS: readonly string[] = ['guid', 'allowAnonymous', 'authorize', 'handshakeTimeoutMs'];

/** Checks the options, before anything is opened. */
export function coreSettings(
  options: CommonOptions,
  otherKeys: readonly string[],
  peer: PeerKind,
  driver: Driver,
): CoreSettings {
  checkKeys('a connection', options, [...otherKeys, 'onError', 'batchReads', ...LIMIT_KEYS]);
  const { onError } = options;
  if (onError !== undefined && typeof onError !== 'function') throw invalidArgument('onError must be a function');
  return {
    driver,
    limits: resolveLimits(options, peer),
    isBus: peer !== 'peer',
    batchReads: driver.blocking ? false : options.batchReads,
    onError,
  };
}
