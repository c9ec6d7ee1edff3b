import { SaslClient } from '../auth/client.js';
import type { Conversation } from '../auth/conversation.js';
import { answerCookieChallenge, readKeyring } from '../auth/cookie.js';
import type { AuthMechanism } from '../auth/mechanism.js';
import { ZbusError } from '../errors/zbus-error.js';
import { type BaseTransport, copyOf } from './base-transport.js';
import type { Deadline } from './deadline.js';
import { closeFds } from './native/libc.js';
import { type Established, NO_FDS } from './transport.js';

/** Makes the client's side of the exchange for this process. */
export function clientFor(
  transport: BaseTransport,
  mechanisms: readonly AuthMechanism[],
  server: { readonly guid?: string | undefined; readonly nonce?: Uint8Array | undefined } = {},
): SaslClient {
  return new SaslClient({
    ...server,
    mechanisms,
    uid: process.geteuid?.(),
    unixFds: transport.canPassFds,
    answerCookie: (challenge) => answerCookieChallenge(challenge, readKeyring),
  });
}

/**
 * Runs a conversation over a transport, for as long as something drives that transport. It calls one of the two
 * callbacks, once, unless the caller closes the transport first. After a failure the caller closes it.
 */
export function converse<T extends BaseTransport>(
  transport: T,
  conversation: Conversation,
  succeed: (established: Established<T>) => void,
  fail: (error: unknown) => void,
): void {
  const flush = (): void => {
    const output = conversation.takeOutput();
    if (output.length > 0) transport.write(output, output.length, NO_FDS);
  };
  transport.start({
    data(bytes, length, fds) {
      let used: number;
      try {
        used = conversation.feed(bytes.subarray(0, length));
        // Descriptors are in order only when they belong to a message that came in the same read.
        if (fds.length > 0 && !(conversation.agreement?.unixFds && used < length)) {
          throw new ZbusError('PROTOCOL', 'the peer sent descriptors during the handshake');
        }
      } catch (error) {
        closeFds(fds);
        transport.detach({ bytes: new Uint8Array(), fds: NO_FDS });
        fail(error);
        return;
      }
      const { agreement } = conversation;
      if (agreement) transport.detach({ bytes: copyOf(bytes, used, length), fds });
      flush();
      if (agreement) succeed({ transport, ...agreement });
    },
    drained() {},
    closed(cause) {
      const { refusal } = conversation;
      if (refusal) fail(new ZbusError('AUTH_FAILED', refusal));
      else if (cause instanceof ZbusError && cause.code !== 'DISCONNECTED') fail(cause);
      else fail(new ZbusError('DISCONNECTED', 'the peer hung up during the handshake', cause && { cause }));
    },
  });
  flush();
}

/** Authenticates over a transport that the event loop drives. On failure the transport is closed. */
export async function handshake(
  transport: BaseTransport,
  conversation: Conversation,
  deadline: Deadline,
): Promise<Established> {
  try {
    return await deadline.race<Established>((resolve, reject) => converse(transport, conversation, resolve, reject));
  } catch (error) {
    void transport.close();
    throw error;
  }
}
