import { Fd } from '@x/zvariant';
import { Fifo } from '../../collections/fifo.js';
import { invalidArgument } from '../../errors/invalid-argument.js';
import { ZbusError } from '../../errors/zbus-error.js';
import { BaseTransport, type Chunk, copyOf } from '../base-transport.js';
import { lostConnection } from '../failure.js';
import { MAX_FDS_PER_WRITE, NO_FDS, type PeerCredentials } from '../transport.js';
import { closeFds, systemError } from './libc.js';
import * as C from './linux.js';
import { Inbox, sendSome } from './message-io.js';
import { readCredentials, type Socket } from './socket.js';

/** How long to wait when the kernel is short of something that `poll` cannot report. */
export const STALL_MS = 10;
/** Reads in one go, so that a busy peer cannot starve the rest of the program. */
const MAX_READS = 16;

/** What is behind a socket. The credentials of a child's socket pair would be our own, so it has none. */
export type Peer = 'unix' | 'child' | 'tcp';

/** Reads and writes a socket through libc. A subclass says when the socket is ready. */
export abstract class NativeTransport extends BaseTransport {
  readonly kind = 'native';
  readonly canPassFds: boolean;
  protected pendingBytes = 0;
  protected readonly socket: Socket;
  /** Whether the last send failed for lack of memory, or because this user has too many descriptors in flight. */
  protected stalled = false;
  readonly #peer: Peer;
  /** What the kernel has not taken is `#next` and then `#queue`. The descriptors in them are our own duplicates. */
  #next: Chunk | undefined;
  readonly #queue = new Fifo<Chunk>();
  #credentials: PeerCredentials | undefined;
  #borrowed: Fd | undefined;

  constructor(socket: Socket, peer: Peer) {
    super();
    this.socket = socket;
    this.#peer = peer;
    this.canPassFds = peer !== 'tcp';
  }

  override credentials(): PeerCredentials | undefined {
    if (this.isOpen && this.#peer === 'unix') this.#credentials ??= readCredentials(this.socket);
    return this.#credentials;
  }

  override descriptor(): Fd | undefined {
    if (this.isOpen && (this.#borrowed?.closed ?? true)) this.#borrowed = Fd.borrow(this.socket.fd);
    return this.isOpen ? this.#borrowed : undefined;
  }

  protected override send(bytes: Uint8Array, length: number, fds: readonly number[]): void {
    if (fds.length > MAX_FDS_PER_WRITE) {
      this.#abandon(new ZbusError('LIMIT', `a message can carry ${MAX_FDS_PER_WRITE} descriptors, not ${fds.length}`));
    }
    if (!this.isOpen) return;
    const sent = this.pendingBytes === 0 ? this.#trySend(bytes, length, fds) : 0;
    if (sent === length || !this.isOpen) return;
    const kept = sent === 0 ? this.#duplicate(fds) : NO_FDS;
    if (!this.isOpen) return;
    this.#queue.push({ bytes: copyOf(bytes, sent, length), fds: kept });
    this.pendingBytes += length - sent;
    this.updateInterest();
  }

  /** What to wait for: `POLLIN`, `POLLOUT`, both or 0. */
  protected get pollEvents(): number {
    return (this.wantsData ? C.POLLIN : 0) | (this.queuedBytes > 0 && !this.stalled ? C.POLLOUT : 0);
  }

  /** Sends as much of the queue as there is room for. */
  protected flush(): void {
    if (this.pendingBytes === 0) return;
    while (this.pendingBytes > 0) {
      this.#next ??= this.#queue.shift()!;
      const { bytes, fds } = this.#next;
      const sent = this.#trySend(bytes, bytes.length, fds);
      if (sent === 0) return;
      closeFds(fds);
      this.pendingBytes -= sent;
      this.#next = sent < bytes.length ? { bytes: bytes.subarray(sent), fds: NO_FDS } : undefined;
      if (this.#next) return;
    }
    this.notifyDrained();
  }

  /** Reads what has arrived and passes it on. */
  protected read(): void {
    const inbox = Inbox.borrow(this.socket.libc);
    try {
      for (let reads = 0; reads < MAX_READS && this.wantsData; reads++) {
        const count = inbox.receive(this.socket.fd);
        if (typeof count !== 'number') this.end(count);
        else if (count === 0) this.end();
        else if (count === -C.EAGAIN) return;
        else if (count < 0) this.end(lostConnection(systemError(this.socket.libc, 'recvmsg', -count)));
        else {
          this.deliver(inbox.bytes, count, inbox.fds);
          // A short read emptied the socket, unless the kernel stopped it after some descriptors. Asking again
          // would cost a system call for each message.
          if (count < inbox.bytes.length && inbox.fds.length === 0) return;
        }
      }
    } finally {
      inbox.giveBack();
    }
  }

  protected override release(): undefined {
    for (const chunk of [this.#next, ...this.#queue.drain()]) closeFds(chunk?.fds ?? NO_FDS);
    this.#next = undefined;
    this.pendingBytes = 0;
    this.#borrowed?.close();
    this.socket.close();
  }

  /** Returns how many bytes the kernel took. A failure ends the transport. */
  #trySend(bytes: Uint8Array, length: number, fds: readonly number[]): number {
    const sent = sendSome(this.socket.libc, this.socket.fd, bytes, length, fds);
    this.stalled = sent === -C.ETOOMANYREFS || sent === -C.ENOBUFS || sent === -C.ENOMEM;
    if (sent >= 0) return sent;
    if (sent !== -C.EAGAIN && !this.stalled) this.#abandon(this.#writeError('sendmsg', -sent));
    return 0;
  }

  #duplicate(fds: readonly number[]): readonly number[] {
    if (fds.length === 0) return NO_FDS;
    const { libc } = this.socket;
    const copies: number[] = [];
    for (const fd of fds) {
      const copy = libc.fcntl(fd, C.F_DUPFD_CLOEXEC, 'int', 3);
      if (copy < 0) {
        this.#abandon(this.#writeError('dup', libc.koffi.errno()));
        closeFds(copies);
        return NO_FDS;
      }
      copies.push(copy);
    }
    return copies;
  }

  #writeError(syscall: 'sendmsg' | 'dup', errno: number): ZbusError {
    const cause = systemError(this.socket.libc, syscall, errno);
    if (errno === C.EBADF) return invalidArgument('a descriptor to be sent is not open', { cause });
    if (syscall === 'sendmsg') return lostConnection(cause);
    return new ZbusError('LIMIT', 'this process has too many open files (ulimit -n) to queue a descriptor', { cause });
  }

  /** Ends after a failed write. A peer that has hung up may have left unread messages in the socket. */
  #abandon(error: ZbusError): void {
    if (!this.isOpen) return;
    const { libc, fd } = this.socket;
    const inbox = Inbox.borrow(libc);
    // Nothing more can arrive after this, so the loop ends.
    libc.shutdown(fd, C.SHUT_RD);
    for (let count = inbox.receive(fd); typeof count === 'number' && count > 0; count = inbox.receive(fd)) {
      this.hold({ bytes: copyOf(inbox.bytes, 0, count), fds: inbox.fds });
    }
    inbox.giveBack();
    this.end(error);
  }
}
