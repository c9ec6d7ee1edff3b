import { generateGuid } from '../auth/guid.js';
import { reasonOf } from '../errors/invalid-argument.js';
import { unsupported } from '../errors/unsupported.js';
import { ZbusError } from '../errors/zbus-error.js';
import { BaseTransport, copyOf } from './base-transport.js';
import { EventTransport } from './native/event-transport.js';
import { type Libc, libcFor } from './native/libc.js';
import { type Socket, socketPair } from './native/socket.js';
import { type ConnectOptions, transportOf } from './options.js';
import { type Established, NO_FDS, type PeerCredentials, type Receiver, type Transport } from './transport.js';

/**
 * Makes two transports that are connected to each other: a socket pair where the native transport is in use, and
 * otherwise two ends in memory. Both are this process, so there is no handshake.
 */
export async function pair(options: Pick<ConnectOptions, 'transport'> = {}): Promise<[Established, Established]> {
  const libc = libcFor(transportOf(options));
  return libc ? nativePair(libc, EventTransport) : establish(MemoryTransport.pair());
}

/** Makes the two ends of a socket pair. */
export function nativePair(
  libc: Libc,
  NativeEnd: new (socket: Socket, peer: 'unix') => Transport,
): [Established, Established] {
  let sockets: Socket[] = [];
  let first: Transport | undefined;
  try {
    sockets = socketPair(libc);
    first = new NativeEnd(sockets.pop()!, 'unix');
    return establish([first, new NativeEnd(sockets.pop()!, 'unix')]);
  } catch (cause) {
    sockets.pop()?.close();
    void first?.close();
    throw new ZbusError('CONNECT_FAILED', `Cannot make a socket pair: ${reasonOf(cause)}`, { cause });
  }
}

function establish([first, second]: [Transport, Transport]): [Established, Established] {
  const agreement = { guid: generateGuid(), unixFds: first.canPassFds };
  return [
    { transport: first, ...agreement },
    { transport: second, ...agreement },
  ];
}

/** How much the peer may leave unread before writes count as queued. It plays the part of a socket's buffer. */
const BUFFER_BYTES = 256 * 1024;

/** One end of a connection inside this process. It holds no handle, so it never keeps the process alive. */
class MemoryTransport extends BaseTransport {
  readonly kind = 'stream';
  readonly canPassFds = false;
  #peer!: MemoryTransport;
  #unread = 0;
  #queued = false;

  /** Makes two ends that are connected to each other. */
  static pair(): [MemoryTransport, MemoryTransport] {
    const [first, second] = [new MemoryTransport(), new MemoryTransport()];
    first.#peer = second;
    second.#peer = first;
    return [first, second];
  }

  protected get pendingBytes(): number {
    return Math.max(0, this.#peer.#unread - BUFFER_BYTES);
  }

  override start(receiver: Receiver): void {
    super.start({
      data: (bytes, length, fds) => {
        this.#unread -= length;
        receiver.data(bytes, length, fds);
        this.#peer.#checkDrained();
      },
      drained: () => receiver.drained(),
      closed: (error) => receiver.closed(error),
    });
  }

  protected override send(bytes: Uint8Array, length: number, fds: readonly number[]): void {
    if (fds.length > 0) this.end(unsupported('an in-memory pair cannot pass descriptors'));
    if (!this.isOpen) return;
    this.#peer.#unread += length;
    this.#peer.hold({ bytes: copyOf(bytes, 0, length), fds: NO_FDS });
    this.#queued ||= this.queuedBytes > 0;
  }

  override credentials(): PeerCredentials {
    const { pid } = process;
    return process.geteuid && process.getegid ? { uid: process.geteuid(), gid: process.getegid(), pid } : { pid };
  }

  ref(): void {}

  unref(): void {}

  protected override updateInterest(): void {}

  protected override release(): undefined {
    this.#peer.end();
  }

  #checkDrained(): void {
    if (!this.#queued || this.queuedBytes > 0) return;
    this.#queued = false;
    this.notifyDrained();
  }
}
