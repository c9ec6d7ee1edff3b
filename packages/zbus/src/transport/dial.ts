import type { NetConnectOpts } from 'node:net';
import type { UnixEndpoint } from '../address/endpoint.js';
import type { DirectEndpoint } from '../address/resolve.js';
import type { BaseTransport } from './base-transport.js';
import { spawnOnPipes, spawnOnSocket } from './child.js';
import type { Deadline } from './deadline.js';
import { codeOf } from './failure.js';
import { EventTransport } from './native/event-transport.js';
import { libcFor } from './native/libc.js';
import { STALL_MS } from './native/native-transport.js';
import { connectUnix } from './native/socket.js';
import { netPathOf } from './net-path.js';
import type { TransportChoice } from './options.js';
import { StreamTransport } from './stream-transport.js';

/** Opens a transport that the event loop drives. */
export async function dial(
  endpoint: DirectEndpoint,
  choice: TransportChoice,
  deadline: Deadline,
): Promise<BaseTransport> {
  if (endpoint.kind === 'tcp') {
    const { host, port, family } = endpoint;
    return dialNet({ host, port, family, noDelay: true }, deadline);
  }
  if (endpoint.kind === 'exec') {
    const libc = libcFor(choice);
    return libc ? spawnOnSocket(libc, endpoint, (ours) => new EventTransport(ours, 'child')) : spawnOnPipes(endpoint);
  }
  for (;;) {
    try {
      return await dialUnix(endpoint, choice, deadline);
    } catch (error) {
      // The listener's backlog is full, and nothing announces when it has room again.
      if (codeOf(error) !== 'EAGAIN') throw error;
      await deadline.race<void>((resolve) => setTimeout(resolve, STALL_MS));
    }
  }
}

/** Makes one attempt to connect to a Unix socket. */
export async function dialUnix(
  endpoint: UnixEndpoint,
  choice: TransportChoice,
  deadline: Deadline,
): Promise<BaseTransport> {
  const libc = libcFor(choice);
  if (libc) return new EventTransport(connectUnix(libc, endpoint), 'unix');
  return dialNet({ path: netPathOf(endpoint) }, deadline);
}

async function dialNet(target: NetConnectOpts, deadline: Deadline): Promise<BaseTransport> {
  const socket = process.getBuiltinModule('node:net').connect(target);
  socket.on('error', () => {});
  try {
    await deadline.race<void>((resolve, reject) => socket.once('connect', resolve).once('error', reject));
  } catch (error) {
    socket.destroy();
    throw error;
  }
  return new StreamTransport('net', socket, socket);
}
