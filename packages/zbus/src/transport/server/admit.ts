import { SaslServer } from '../../auth/server.js';
import { ZbusError } from '../../errors/zbus-error.js';
import type { BaseTransport } from '../base-transport.js';
import type { Deadline } from '../deadline.js';
import { messageOf } from '../failure.js';
import { handshake } from '../handshake.js';
import type { AcceptOptions } from '../options.js';
import { type Established, NO_FDS, type PeerCredentials } from '../transport.js';

/** Decides on a client from what the kernel says of it, and then runs the handshake. A refused one is closed. */
export async function admit(
  transport: BaseTransport,
  server: { readonly guid: string; readonly nonce?: Uint8Array | undefined },
  options: AcceptOptions,
  deadline: Deadline,
): Promise<Established> {
  const credentials = transport.credentials();
  try {
    checkClient(credentials, options);
  } catch (error) {
    // Nothing that it could say would change this, so it gets no time and no place among the unauthenticated.
    const answer = Buffer.from('REJECTED\r\n');
    transport.write(answer, answer.length, NO_FDS);
    void transport.close();
    throw error;
  }
  const anonymous = options.allowAnonymous === true;
  const sasl = new SaslServer({ ...server, uid: credentials?.uid, anonymous, unixFds: transport.canPassFds });
  return handshake(transport, sasl, deadline);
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
    throw refuse(`authorize threw (${messageOf(cause)})`, { cause });
  }
  if (verdict instanceof Promise) {
    // Left unhandled, a rejection would let any client end the process.
    verdict.catch(() => {});
    throw refuse('authorize returned a promise, and must decide at once');
  }
  if (verdict !== true) throw refuse(`authorize returned ${verdict === false ? verdict : typeof verdict}`);
}
