import { generateGuid } from '../auth/guid.js';
import { ZbusError } from '../errors/zbus-error.js';
import { messageOf } from './failure.js';
import { MemoryTransport } from './memory-transport.js';
import { EventTransport } from './native/event-transport.js';
import { type Libc, libcFor } from './native/libc.js';
import { type Socket, socketPair } from './native/socket.js';
import { type ConnectOptions, transportOf } from './options.js';
import type { Established, Transport } from './transport.js';

/**
 * Makes two transports that are connected to each other: a socket pair where the native transport is in use, and
 * otherwise two ends in memory. Both are this process, so there is no handshake.
 */
export async function pair(options: Pick<ConnectOptions, 'transport'> = {}): Promise<[Established, Established]> {
  const libc = libcFor(transportOf(options));
  const [first, second] = libc ? nativePair(libc) : MemoryTransport.pair();
  const agreement = { guid: generateGuid(), unixFds: first.canPassFds, mechanism: 'EXTERNAL' } as const;
  return [
    { transport: first, ...agreement },
    { transport: second, ...agreement },
  ];
}

function nativePair(libc: Libc): [Transport, Transport] {
  let sockets: Socket[] = [];
  let first: Transport | undefined;
  try {
    sockets = socketPair(libc);
    first = new EventTransport(sockets.pop()!, 'unix');
    return [first, new EventTransport(sockets.pop()!, 'unix')];
  } catch (cause) {
    sockets.pop()?.close();
    void first?.close();
    throw new ZbusError('CONNECT_FAILED', `Cannot make a socket pair: ${messageOf(cause)}`, { cause });
  }
}
