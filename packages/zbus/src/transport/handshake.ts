import { type ClientSettings, SaslClient } from '../auth/client.js';
import type { Agreement, Conversation } from '../auth/conversation.js';
import { answerCookieChallenge, readKeyring } from '../auth/cookie.js';
import { ZbusError } from '../errors/zbus-error.js';
import { type Flow, Task } from '../flow/task.js';
import type { Attempt } from './attempt.js';
import { type BaseTransport, copyOf } from './base-transport.js';
import { closeFds } from './native/libc.js';
import { type Established, NO_FDS } from './transport.js';

/**
 * Runs the client's side of the handshake, as this process's user. Ask for `unixFds` even if the transport drops
 * descriptors: dbus-broker disconnects a client that has not asked as soon as a reply to it holds one.
 */
export function authenticate<T extends BaseTransport>(
  transport: T,
  settings: Pick<ClientSettings, 'mechanisms' | 'guid' | 'nonce' | 'unixFds'>,
  attempt: Attempt<T>,
): Flow<Established<T>> {
  const client = new SaslClient({
    ...settings,
    uid: process.geteuid?.(),
    answerCookie: (challenge) => answerCookieChallenge(challenge, readKeyring),
  });
  return handshake(transport, client, attempt);
}

/** Runs either side of the handshake over a transport. On failure the transport is closed. */
export function* handshake<T extends BaseTransport>(
  transport: T,
  conversation: Conversation,
  attempt: Attempt<T>,
): Flow<Established<T>> {
  const agreed = new Task<Agreement>();
  const flush = (): void => {
    const output = conversation.takeOutput();
    if (output.length > 0) transport.write(output, output.length, NO_FDS);
  };
  const data = (bytes: Uint8Array, length: number, fds: readonly number[]): void => {
    let unclaimed = fds;
    try {
      const used = conversation.feed(bytes.subarray(0, length));
      const { agreement } = conversation;
      // Descriptors are allowed only for a message that came in the same read as the last line.
      if (fds.length > 0 && !(agreement?.unixFds && used < length))
        throw new ZbusError('PROTOCOL', 'the peer sent descriptors during the handshake');
      unclaimed = NO_FDS;
      if (agreement) transport.detach({ bytes: copyOf(bytes, used, length), fds });
      flush();
      if (agreement) agreed.resolve(agreement);
    } catch (error) {
      closeFds(unclaimed);
      agreed.reject(error);
      void transport.close();
    }
  };
  try {
    transport.start({ data, drained() {}, closed: (cause) => agreed.reject(hangUpError(conversation, cause)) });
    flush();
    const agreement = yield* attempt.wait(agreed, transport);
    return { ...agreement, transport, unixFds: agreement.unixFds && transport.canPassFds };
  } catch (error) {
    void transport.close();
    throw error;
  }
}

function hangUpError({ refusal }: Conversation, cause: Error | undefined): ZbusError {
  if (refusal) return new ZbusError('AUTH_FAILED', refusal);
  if (cause instanceof ZbusError && cause.code !== 'DISCONNECTED') return cause;
  return new ZbusError('DISCONNECTED', 'the peer hung up during the handshake', cause && { cause });
}
