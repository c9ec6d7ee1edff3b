import type { Fd } from '@x/zvariant';
import type { AuthMechanism } from '../auth/conversation.js';

/** The most descriptors that Linux carries in one `sendmsg`, and so the most that one write may have. */
export const MAX_FDS_PER_WRITE = 253;

/** The descriptors of a read or write that has none. */
export const NO_FDS: readonly never[] = [];

/** Who is at the other end of a socket, as the kernel recorded it on connecting. What it does not know is absent. */
export interface PeerCredentials {
  /** The effective user. */
  readonly uid?: number;
  /** The effective primary group. */
  readonly gid?: number;
  /** The process. It may have exited since, and its number may have been reused. */
  readonly pid?: number;
  /** The primary and supplementary groups, in ascending order. */
  readonly groups?: readonly number[];
  /** The SELinux context, AppArmor profile or Smack label. */
  readonly securityLabel?: string;
}

/** What a transport reports to. Each callback may write, pause or close. */
export interface Receiver {
  /**
   * The first `length` bytes are valid only during the call. The receiver owns `fds`, which are close-on-exec and
   * come no later than the last byte of their message.
   */
  data(bytes: Uint8Array, length: number, fds: readonly number[]): void;
  /** The write queue has become empty. */
  drained(): void;
  /**
   * The peer hung up (no error), or the transport failed (a `ZbusError`). Everything is already released. It comes
   * once, after all data, never after `close()` and never from inside `write()`.
   */
  closed(error?: Error): void;
}

/** An ordered stream of bytes, and perhaps descriptors, to one peer. */
export interface Transport {
  readonly kind: 'native' | 'net' | 'stream';
  readonly canPassFds: boolean;
  /** Bytes that the kernel or stream has not accepted. Those that a failure dropped count until `closed`. */
  readonly queuedBytes: number;
  /** Starts reading. The receiver is not called from inside. */
  start(receiver: Receiver): void;
  /**
   * Never throws or blocks. `bytes` and `fds` stay the caller's, and need be valid only during the call. The
   * descriptors travel with the first byte. They must be open and at most {@link MAX_FDS_PER_WRITE}, or the
   * transport fails.
   */
  write(bytes: Uint8Array, length: number, fds: readonly number[]): void;
  /** Stops `data` until `resume()`. If the transport ends meanwhile, what it holds comes before `closed`. */
  pause(): void;
  resume(): void;
  ref(): void;
  unref(): void;
  /** Drops the write queue and releases everything. What the kernel or stream has accepted still reaches the peer. */
  close(): Promise<void>;
  credentials(): PeerCredentials | undefined;
  /** The socket, borrowed. The `Fd` counts as closed once the transport is. */
  descriptor(): Fd | undefined;
}

/** A transport that uses no event loop. Its `close()` has finished by the time it returns. */
export interface BlockingTransport extends Transport {
  /**
   * Waits in `poll` until there is something to read, or room for queued bytes, does that I/O, calls the receiver
   * and returns. It may return early. `timeoutMs` may be `Infinity`. A receiver may call it again from inside.
   */
  wait(timeoutMs: number): void;
}

/** An authenticated transport. Whatever followed the handshake goes to the receiver after `start()`. */
export interface Established<T extends Transport = Transport> {
  readonly transport: T;
  /** The server's identity. */
  readonly guid: string;
  /** Whether descriptors can be sent. */
  readonly unixFds: boolean;
  /** Absent where there was no handshake. */
  readonly mechanism?: AuthMechanism;
}
