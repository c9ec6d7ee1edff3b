import { Fd } from '@x/zvariant';
import type { Endpoint } from '../address/endpoint.js';
import { invalidArgument } from '../errors/invalid-argument.js';
import { unsupported } from '../errors/unsupported.js';
import { awaited, type Flow, start, type Task } from '../flow/task.js';
import { now } from '../flow/timers.js';
import { type Attempt, handshakeTimeout } from './attempt.js';
import { spawnOnSocket } from './child.js';
import { open } from './connect.js';
import { requireLibc } from './native/libc.js';
import { PollTransport } from './native/poll-transport.js';
import { adoptSocket, connectUnix, pollOnce } from './native/socket.js';
import { connectTcp } from './native/tcp.js';
import { type ConnectOptions, transportOf } from './options.js';
import type { BlockingTransport, Established } from './transport.js';

/** Runs {@link open} without the event loop. */
export function connectBlocking(target: string | Fd, options: ConnectOptions = {}): Established<BlockingTransport> {
  if (transportOf(options) === 'net')
    throw unsupported('A blocking connection cannot use node:net; leave out the option transport');
  return start(open(target, options, blockingAttempt)).result();
}

/** An attempt whose steps wait in `poll`, so a flow that uses it has finished when `start` returns. */
export function blockingAttempt(timeoutMs: number): Attempt<PollTransport> {
  const libc = requireLibc('A blocking connection');
  const deadline = now() + timeoutMs;
  const timeLeft = (): number => {
    const left = deadline - now();
    if (left <= 0) throw handshakeTimeout(timeoutMs);
    return left;
  };
  const dial = (endpoint: Endpoint): PollTransport => {
    if (endpoint.kind === 'exec') return spawnOnSocket(libc, endpoint, PollTransport);
    const socket = endpoint.kind === 'tcp' ? connectTcp(libc, endpoint, timeLeft) : connectUnix(libc, endpoint);
    return new PollTransport(socket, endpoint.kind);
  };
  return {
    dial: (endpoint) => awaited(dial(endpoint)),
    adopt(given) {
      if (given instanceof Fd) return new PollTransport(...adoptSocket(libc, given, 'connected'));
      throw invalidArgument('A blocking connection cannot use a stream. Pass an Fd, as in Fd.own(3).');
    },
    sleep: (ms) => awaited(void pollOnce(libc, -1, 0, Math.min(ms, timeLeft()))),
    *wait<V>(task: Task<V>, transport: PollTransport): Flow<V> {
      while (!task.settled) transport.wait(timeLeft());
      return yield* task;
    },
    finish() {},
  };
}
