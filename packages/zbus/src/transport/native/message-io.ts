import { ZbusError } from '../../errors/zbus-error.js';
import { Buffer } from '../../host.js';
import { MAX_FDS_PER_WRITE, NO_FDS } from '../transport.js';
import { closeFds, type Libc } from './libc.js';
import * as C from './linux.js';

const SEND_FLAGS = C.MSG_DONTWAIT | C.MSG_NOSIGNAL;
const RECEIVE_FLAGS = C.MSG_DONTWAIT | C.MSG_CMSG_CLOEXEC;

/**
 * A `msghdr` with one `iovec` and room for a full `SCM_RIGHTS` message, in one block that never moves. Lengths are
 * written as 32 bits: the upper half of a 64-bit one is zero from the start, and the kernel leaves it so.
 */
class MessageHeader {
  readonly block: Buffer;
  readonly #libc: Libc;
  readonly #view: DataView;
  readonly #iovec: number;
  readonly #control: number;

  constructor(libc: Libc) {
    const { msghdr, iovec } = libc.layout;
    this.#libc = libc;
    this.#iovec = msghdr.sizeof;
    this.#control = msghdr.sizeof + iovec.sizeof;
    this.block = Buffer.from(new ArrayBuffer(this.#control + this.#space(MAX_FDS_PER_WRITE)));
    this.#view = new DataView(this.block.buffer);
    this.#setPointer(msghdr.msg_iov, this.block.subarray(this.#iovec));
    this.#view.setUint32(msghdr.msg_iovlen, 1, true);
    this.#setPointer(msghdr.msg_control, this.block.subarray(this.#control));
  }

  /** The caller must keep `bytes` alive for as long as the header is used. */
  setBytes(bytes: Uint8Array, length: number): void {
    const { iovec } = this.#libc.layout;
    this.#setPointer(this.#iovec + iovec.iov_base, bytes);
    this.#view.setUint32(this.#iovec + iovec.iov_len, length, true);
  }

  setFds(fds: readonly number[]): void {
    const { msghdr, cmsghdr } = this.#libc.layout;
    const [view, at] = [this.#view, this.#control];
    view.setUint32(msghdr.msg_controllen, this.#space(fds.length), true);
    view.setUint32(at + cmsghdr.cmsg_len, cmsghdr.sizeof + 4 * fds.length, true);
    view.setInt32(at + cmsghdr.cmsg_level, C.SOL_SOCKET, true);
    view.setInt32(at + cmsghdr.cmsg_type, C.SCM_RIGHTS, true);
    for (const [index, fd] of fds.entries()) view.setInt32(at + cmsghdr.sizeof + 4 * index, fd, true);
  }

  /** `recvmsg` overwrites the room for control messages with how much of it was used. */
  makeRoomForFds(): void {
    this.#view.setUint32(this.#libc.layout.msghdr.msg_controllen, this.block.length - this.#control, true);
  }

  get truncated(): boolean {
    return (this.#view.getInt32(this.#libc.layout.msghdr.msg_flags, true) & C.MSG_CTRUNC) !== 0;
  }

  receivedFds(): readonly number[] {
    const { msghdr, cmsghdr } = this.#libc.layout;
    const view = this.#view;
    const end = this.#control + view.getUint32(msghdr.msg_controllen, true);
    if (end === this.#control) return NO_FDS;
    const fds: number[] = [];
    for (let at = this.#control; at + cmsghdr.sizeof <= end; ) {
      const length = view.getUint32(at + cmsghdr.cmsg_len, true);
      const isRights =
        view.getInt32(at + cmsghdr.cmsg_level, true) === C.SOL_SOCKET &&
        view.getInt32(at + cmsghdr.cmsg_type, true) === C.SCM_RIGHTS;
      for (let slot = cmsghdr.sizeof; isRights && slot + 4 <= length; slot += 4) {
        fds.push(view.getInt32(at + slot, true));
      }
      at += this.#align(Math.max(length, cmsghdr.sizeof));
    }
    return fds;
  }

  /** CMSG_SPACE for so many descriptors. */
  #space(count: number): number {
    return this.#libc.layout.cmsghdr.sizeof + this.#align(4 * count);
  }

  /** CMSG_ALIGN. */
  #align(length: number): number {
    return (length + this.#libc.wordBytes - 1) & -this.#libc.wordBytes;
  }

  #setPointer(offset: number, target: Uint8Array): void {
    const address = this.#libc.koffi.address(target);
    if (this.#libc.wordBytes === 8) this.#view.setBigUint64(offset, address, true);
    else this.#view.setUint32(offset, Number(BigInt.asUintN(32, address)), true);
  }
}

let sendHeader: MessageHeader | undefined;

/** Sends what the socket has room for, and returns that count or minus the `errno`. Any success sends all of `fds`. */
export function sendSome(libc: Libc, fd: number, bytes: Uint8Array, length: number, fds: readonly number[]): number {
  let header: MessageHeader | undefined;
  if (fds.length > 0) {
    header = sendHeader ??= new MessageHeader(libc);
    header.setBytes(bytes, length);
    header.setFds(fds);
  }
  for (;;) {
    const sent = header ? libc.sendmsg(fd, header.block, SEND_FLAGS) : libc.send(fd, bytes, length, SEND_FLAGS);
    if (sent >= 0) return sent;
    const errno = libc.koffi.errno();
    if (errno !== C.EINTR) return -errno;
  }
}

/** A receive buffer. All sockets share one, and take another only to read from inside a receiver's callback. */
export class Inbox {
  static readonly #idle: Inbox[] = [];
  /** Larger than a socket's default buffer, so that one read empties it. */
  readonly bytes: Buffer = Buffer.alloc(256 * 1024);
  /** The descriptors of the last read. */
  fds: readonly number[] = NO_FDS;
  readonly #libc: Libc;
  readonly #header: MessageHeader;

  private constructor(libc: Libc) {
    this.#libc = libc;
    this.#header = new MessageHeader(libc);
    this.#header.setBytes(this.bytes, this.bytes.length);
  }

  static borrow(libc: Libc): Inbox {
    return Inbox.#idle.pop() ?? new Inbox(libc);
  }

  giveBack(): void {
    if (Inbox.#idle.length < 2) Inbox.#idle.push(this);
  }

  /** Reads once. Returns the count, 0 at the end of input, minus the `errno`, or an error if descriptors were lost. */
  receive(fd: number): number | ZbusError {
    const header = this.#header;
    for (;;) {
      header.makeRoomForFds();
      const count = this.#libc.recvmsg(fd, header.block, RECEIVE_FLAGS);
      if (count < 0) {
        const errno = this.#libc.koffi.errno();
        if (errno === C.EINTR) continue;
        return -errno;
      }
      this.fds = header.receivedFds();
      if (!header.truncated) return count;
      // Later descriptors would be matched with the wrong messages, so the stream cannot go on.
      closeFds(this.fds);
      return new ZbusError(
        'LIMIT',
        'the kernel dropped descriptors that the peer sent: this process has too many open files (ulimit -n), ' +
          'or a security policy refused them',
      );
    }
  }
}
