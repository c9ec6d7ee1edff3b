import type { Duplex } from 'node:stream';
import type { Fd } from '@x/zvariant';
import { SaslServer } from '../../auth/server.js';
import { reasonOf } from '../../errors/invalid-argument.js';
import { ZbusError } from '../../errors/zbus-error.js';
import { type Flow, ignore, isThenable } from '../../flow/task.js';
import { Buffer } from '../../host.js';
import type { Attempt, NewAttempt } from '../attempt.js';
import type { BaseTransport } from '../base-transport.js';
import { handshake } from '../handshake.js';
import { type AcceptOptions, checkAdmission, guidOf, type ListenOptions, timeoutOf } from '../options.js';
import { type Established, NO_FDS, type PeerCredentials } from '../transport.js';

/** Is the server on a stream or socket that is already connected. */
export function* admitConnected<T extends BaseTransport>(
  given: Duplex | Fd,
  options: AcceptOptions,
  newAttempt: NewAttempt<T>,
): Flow<Established<T>> {
  checkAdmission(options);
  const guid = guidOf(options);
  const attempt = newAttempt(timeoutOf(options));
  try {
    return yield* admit(attempt.adopt(given), { guid }, options, attempt);
  } finally {
    attempt.finish();
  }
}

/** Tells the program of a client that was refused. */
export function reportRefusal(
  options: ListenOptions,
  error: ZbusError,
  credentials: PeerCredentials | undefined,
): void {
  try {
    options.onRefused?.(error, credentials);
  } catch (thrown) {
    // Anyone who can reach the socket can cause this call, so a fault in it must not end the process.
    process.emitWarning(new ZbusError('HANDLER_FAILED', `onRefused threw: ${reasonOf(thrown)}`, { cause: thrown }));
  }
}

/** Decides on a client from what the kernel says of it, and then runs the handshake. A refused one is closed. */
export function* admit<T extends BaseTransport>(
  transport: T,
  server: { readonly guid: string; readonly nonce?: Uint8Array | undefined },
  options: AcceptOptions,
  attempt: Attempt<T>,
): Flow<Established<T>> {
  const credentials = transport.credentials();
  try {
    checkClient(credentials, options);
  } catch (error) {
    // No handshake could change this, so the client is dropped at once and does not count as unauthenticated.
    const answer = Buffer.from('REJECTED\r\n');
    transport.write(answer, answer.length, NO_FDS);
    void transport.close();
    throw error;
  }
  const anonymous = options.allowAnonymous === true;
  const sasl = new SaslServer({ ...server, uid: credentials?.uid, anonymous, unixFds: transport.canPassFds });
  return yield* handshake(transport, sasl, attempt);
}

function checkClient(credentials: PeerCredentials | undefined, { allowAnonymous, authorize }: AcceptOptions): void {
  const uid = credentials?.uid;
  const refuse = (reason: string, options?: ErrorOptions): ZbusError =>
    new ZbusError('AUTH_FAILED', `Refused a client${uid === undefined ? '' : ` of user ${uid}`}: ${reason}`, options);

  if (uid === undefined && allowAnonymous !== true) {
    throw refuse('this transport cannot tell who it is, and allowAnonymous is not set');
  }
  if (!authorize) {
    if (allowAnonymous === true || uid === process.geteuid?.()) return;
    throw refuse("only the server's own user is admitted, unless the option authorize says otherwise");
  }
  let verdict: unknown;
  try {
    verdict = authorize(credentials ?? {});
  } catch (cause) {
    throw refuse(`authorize threw (${reasonOf(cause)})`, { cause });
  }
  if (isThenable(verdict)) {
    // Left unhandled, a rejection would let any client end the process.
    verdict.then(ignore, ignore);
    throw refuse('authorize returned a promise, and must decide at once');
  }
  if (verdict !== true) throw refuse(`authorize returned ${verdict === false ? verdict : typeof verdict}`);
}
