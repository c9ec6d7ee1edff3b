import { parseAddressList } from '../address/parse.js';
import { type DirectEndpoint, readNonce, resolveEndpoint } from '../address/resolve.js';
import type { Conversation } from '../auth/conversation.js';
import { ZbusError } from '../errors/zbus-error.js';
import { spawnOnSocket } from './child.js';
import { handshakeTimeout } from './deadline.js';
import { AddressFailures, codeOf } from './failure.js';
import { clientFor, converse } from './handshake.js';
import { type Libc, requireLibc } from './native/libc.js';
import { STALL_MS } from './native/native-transport.js';
import { PollTransport } from './native/poll-transport.js';
import { connectUnix, pollOnce } from './native/socket.js';
import { connectTcp } from './native/tcp.js';
import { type ConnectOptions, mechanismsOf, timeoutOf, transportOf } from './options.js';
import type { BlockingTransport, Established } from './transport.js';

/** Connects and authenticates to the first address of the list that works, without the event loop. */
export function connectBlocking(list: string, options: ConnectOptions = {}): Established<BlockingTransport> {
  const [mechanisms, timeoutMs] = [mechanismsOf(options), timeoutOf(options)];
  if (transportOf(options) === 'net') {
    throw new ZbusError('UNSUPPORTED', 'A blocking connection cannot use node:net; leave out the option transport');
  }
  options.signal?.throwIfAborted();
  const addresses = parseAddressList(list);
  const libc = requireLibc('A blocking connection');
  const failures = new AddressFailures('connect to');
  for (const address of addresses) {
    const timeLeft = countDown(timeoutMs);
    let transport: PollTransport | undefined;
    try {
      const endpoint = resolveEndpoint(address, timeoutMs);
      const nonce = readNonce(endpoint);
      transport = dial(libc, endpoint, timeLeft);
      return handshake(transport, clientFor(transport, mechanisms, { guid: address.guid, nonce }), timeLeft);
    } catch (error) {
      void transport?.close();
      failures.add(address, error);
    }
  }
  throw failures.toError();
}

/** Makes a function that gives the time that is left, and throws when there is none. */
function countDown(timeoutMs: number): () => number {
  const start = process.hrtime.bigint();
  return () => {
    const left = timeoutMs - Number(process.hrtime.bigint() - start) / 1e6;
    if (left <= 0) throw handshakeTimeout(timeoutMs);
    return left;
  };
}

function dial(libc: Libc, endpoint: DirectEndpoint, timeLeft: () => number): PollTransport {
  if (endpoint.kind === 'tcp') return new PollTransport(connectTcp(libc, endpoint, timeLeft), 'tcp');
  if (endpoint.kind === 'exec') return spawnOnSocket(libc, endpoint, (ours) => new PollTransport(ours, 'child'));
  for (;;) {
    try {
      return new PollTransport(connectUnix(libc, endpoint), 'unix');
    } catch (error) {
      if (codeOf(error) !== 'EAGAIN') throw error;
      pollOnce(libc, -1, 0, Math.min(STALL_MS, timeLeft()));
    }
  }
}

function handshake(transport: PollTransport, client: Conversation, timeLeft: () => number): Established<PollTransport> {
  let established: Established<PollTransport> | undefined;
  const succeed = (result: Established<PollTransport>): void => {
    established = result;
  };
  converse(transport, client, succeed, (error) => {
    throw error;
  });
  while (!established) transport.wait(timeLeft());
  return established;
}
