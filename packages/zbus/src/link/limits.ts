import { checkLimit } from '../errors/invalid-argument.js';
import { maxOpenFiles } from '../host.js';
import { MAX_MESSAGE_BYTES } from '../message/header.js';
import { MAX_FDS_PER_WRITE } from '../transport/transport.js';

/** The limits of one connection. `Infinity` lifts a limit as far as the protocol allows. */
export interface ConnectionLimits {
  /** How long a call waits for its reply. 25 seconds by default. */
  readonly timeoutMs?: number;
  /** How many messages a subscription holds unread. 65,536 by default. */
  readonly maxQueued?: number;
  /** How many bytes a subscription holds unread, and how many the calls in progress may have come in. 64 MiB by default. */
  readonly maxQueuedBytes?: number;
  /** How many descriptors may come with either of those. A quarter of the process's limit on open files by default. */
  readonly maxQueuedFds?: number;
  /** How much heap the values of one message may take, by an estimate. A quarter of the heap's limit by default. */
  readonly maxDecodedBytes?: number;
  /** The size of a message. 128 MiB by default, but 32 MiB for what is sent to the system bus, which allows no more. */
  readonly maxMessageBytes?: number;
  /** The descriptors of a message. 253 by default, but 16 for what is sent to a bus, which allows no more. */
  readonly maxMessageFds?: number;
  /** How many calls may wait for a reply. 1,048,576 by default. */
  readonly maxPendingCalls?: number;
  /** How many incoming calls may be running or waiting their turn. 65,536 by default. */
  readonly maxCallsInProgress?: number;
  /** How many bytes may wait for a peer that does not read. 256 MiB by default. */
  readonly maxWriteQueueBytes?: number;
}

/** Whom a connection talks to, which decides what it may send. */
export type PeerKind = 'peer' | 'bus' | 'system-bus';

type FixedLimits = Required<Omit<ConnectionLimits, 'maxQueuedFds' | 'maxDecodedBytes'>>;

/** The limits in force. */
export interface Limits extends FixedLimits {
  /** Looked up when first needed, which most connections never come to. */
  readonly maxQueuedFds: () => number;
  readonly maxDecodedBytes: number | undefined;
  maxQueued: number;
  readonly maxSentBytes: number;
  readonly maxSentFds: number;
}

const MiB = 0x10_0000;
const DEFAULTS: FixedLimits = {
  timeoutMs: 25_000,
  maxQueued: 0x1_0000,
  maxQueuedBytes: 64 * MiB,
  maxMessageBytes: MAX_MESSAGE_BYTES,
  maxMessageFds: MAX_FDS_PER_WRITE,
  maxPendingCalls: 0x10_0000,
  maxCallsInProgress: 0x1_0000,
  maxWriteQueueBytes: 256 * MiB,
};

/** The names of the options. */
export const LIMIT_KEYS: readonly string[] = [...Object.keys(DEFAULTS), 'maxQueuedFds', 'maxDecodedBytes'];

/** Checks the limits that are given, and fills in the others. */
export function resolveLimits(given: ConnectionLimits, peer: PeerKind): Limits {
  const limits = { ...DEFAULTS };
  for (const name of Object.keys(DEFAULTS) as (keyof FixedLimits)[])
    limits[name] = checkLimit(name, given[name] ?? DEFAULTS[name], name === 'maxMessageFds' ? 0 : 1);
  limits.maxMessageBytes = Math.min(limits.maxMessageBytes, MAX_MESSAGE_BYTES);
  limits.maxMessageFds = Math.min(limits.maxMessageFds, MAX_FDS_PER_WRITE);
  const { maxQueuedFds, maxDecodedBytes } = given;
  if (maxQueuedFds !== undefined) checkLimit('maxQueuedFds', maxQueuedFds);
  if (maxDecodedBytes !== undefined) checkLimit('maxDecodedBytes', maxDecodedBytes);
  return {
    ...limits,
    maxQueuedFds: () => maxQueuedFds ?? Math.floor(maxOpenFiles() / 4),
    maxDecodedBytes,
    // A bus does not tell its limits, and disconnects whoever passes them. These are dbus-daemon's defaults.
    maxSentBytes: peer === 'system-bus' && given.maxMessageBytes === undefined ? 32 * MiB : limits.maxMessageBytes,
    maxSentFds: peer !== 'peer' && given.maxMessageFds === undefined ? 16 : limits.maxMessageFds,
  };
}
