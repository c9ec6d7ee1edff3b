import { type CallContext, ZbusError } from '@x/zbus';

/** A process. Its number may be reused and its user may change, so a bus name is the safer subject. */
export interface ProcessSubject {
  /** Tells it from the other subjects. */
  readonly kind: 'unix-process';
  /** The process's number. */
  readonly pid: number;
  /** When it started, in clock ticks since boot. */
  readonly startTime: bigint;
  /** The user that it acts as. */
  readonly uid: number;
}

/** A connection to the system bus. */
export interface BusNameSubject {
  /** Tells it from the other subjects. */
  readonly kind: 'system-bus-name';
  /** The connection's unique name. */
  readonly name: string;
}

/** A login session. */
export interface SessionSubject {
  /** Tells it from the other subjects. */
  readonly kind: 'unix-session';
  /** The session's name in logind, as in `XDG_SESSION_ID`. */
  readonly sessionId: string;
}

/** Whom a question to polkit is about. */
export type Subject = ProcessSubject | BusNameSubject | SessionSubject;

/** The subject for a unique name, such as `:1.42`. A well-known name is refused, as it can change hands. */
export function busNameSubject(name: string): BusNameSubject {
  if (typeof name === 'string' && name.startsWith(':')) return { kind: 'system-bus-name', name };
  throw new ZbusError('INVALID_ARGUMENT', `a subject needs a unique name, such as :1.42, not ${String(name)}`);
}

/** The subject for a login session. */
export function sessionSubject(sessionId: string): SessionSubject {
  if (typeof sessionId === 'string' && sessionId !== '') return { kind: 'unix-session', sessionId };
  throw new ZbusError('INVALID_ARGUMENT', `a session's id is a string that is not empty, not '${String(sessionId)}'`);
}

/**
 * The subject for whoever made a call: its unique name, which the bus vouches for and never gives out again.
 * Throws `UNSUPPORTED` on a peer-to-peer connection, where the peer can claim any name, and the reason of `call.signal`
 * once the connection has dropped, as a restarted bus gives the same names to others.
 */
export function senderSubject(call: CallContext): BusNameSubject {
  call.signal.throwIfAborted();
  if (call.connection.isBus) return busNameSubject(call.header.sender as string);
  throw new ZbusError(
    'UNSUPPORTED',
    'only a bus vouches for the sender of a call. For a direct peer, give processSubject its peerCredentials().',
  );
}
