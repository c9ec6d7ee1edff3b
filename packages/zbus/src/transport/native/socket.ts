import type { Fd } from '@x/zvariant';
import type { UnixEndpoint } from '../../address/endpoint.js';
import { invalidArgument } from '../../errors/invalid-argument.js';
import { ZbusError } from '../../errors/zbus-error.js';
import { Buffer, builtin } from '../../host.js';
import type { PeerCredentials } from '../transport.js';
import { checked, type Libc, systemError } from './libc.js';
import * as C from './linux.js';

/** The kernel lowers this to `net.core.somaxconn`. */
const BACKLOG = 4096;
const UNKNOWN_ID = 0xffff_ffff;
const STREAM = C.SOCK_STREAM | C.SOCK_CLOEXEC;

/** A socket that this thread owns. */
export class Socket {
  readonly libc: Libc;
  readonly fd: number;
  readonly #tracked: boolean;

  /**
   * Takes over `fd`. When a worker thread ends, Node closes only what the worker opened through `node:fs`. So there
   * the socket moves to such a number, or a terminated worker would stay on the bus and keep its names.
   */
  constructor(libc: Libc, fd: number) {
    const tracked = libc.isMainThread ? undefined : openPlaceholder();
    this.libc = libc;
    this.#tracked = tracked !== undefined && libc.dup3(fd, tracked, C.O_CLOEXEC) >= 0;
    this.fd = this.#tracked ? tracked! : fd;
    if (this.#tracked) libc.close(fd);
    else if (tracked !== undefined) builtin('node:fs').closeSync(tracked);
  }

  /** Opens a non-blocking stream socket and prepares it. It is closed again if `prepare` throws. */
  static open(libc: Libc, family: number, prepare: (fd: number) => void): Socket {
    const fd = checked(libc, 'socket', libc.socket(family, STREAM | C.SOCK_NONBLOCK, 0));
    try {
      prepare(fd);
    } catch (error) {
      libc.close(fd);
      throw error;
    }
    return new Socket(libc, fd);
  }

  /** Call it once. */
  close(): void {
    if (this.#tracked) builtin('node:fs').closeSync(this.fd);
    else this.libc.close(this.fd);
  }
}

function openPlaceholder(): number | undefined {
  try {
    return builtin('node:fs').openSync('/dev/null', 'r');
  } catch {
    return undefined;
  }
}

/** A `sockaddr_un`. An abstract name has no end mark: its length is part of it. */
function socketAddress({ name, abstract }: UnixEndpoint): Buffer {
  const address = Buffer.alloc(2 + name.length + 1);
  address.writeUInt16LE(C.AF_UNIX);
  address.set(name, abstract ? 3 : 2);
  return address;
}

/** Connects at once or throws. The code is `EAGAIN` while the listener's backlog is full, which cannot be polled for. */
export function connectUnix(libc: Libc, endpoint: UnixEndpoint): Socket {
  const address = socketAddress(endpoint);
  return Socket.open(libc, C.AF_UNIX, (fd) => checked(libc, 'connect', libc.connect(fd, address, address.length)));
}

/** Makes a listening socket. */
export function listenUnix(libc: Libc, endpoint: UnixEndpoint): Socket {
  const address = socketAddress(endpoint);
  return Socket.open(libc, C.AF_UNIX, (fd) => {
    checked(libc, 'bind', libc.bind(fd, address, address.length));
    checked(libc, 'listen', libc.listen(fd, BACKLOG));
  });
}

/** The next client that is waiting, if any. */
export function acceptClient({ libc, fd }: Socket): Socket | undefined {
  for (;;) {
    const client = libc.accept4(fd, null, null, C.SOCK_CLOEXEC | C.SOCK_NONBLOCK);
    if (client >= 0) return new Socket(libc, client);
    const errno = libc.koffi.errno();
    if (errno === C.EAGAIN) return undefined;
    if (errno !== C.EINTR && errno !== C.ECONNABORTED) throw systemError(libc, 'accept', errno);
  }
}

/**
 * Takes a stream socket that the program has, as a close-on-exec duplicate. An owned `Fd` is then closed, and a
 * borrowed one stays the caller's. If it is not the right kind of socket, it is left as it was.
 */
export function adoptSocket(libc: Libc, given: Fd, role: 'connected' | 'listening'): [Socket, 'unix' | 'tcp'] {
  const refuse = (reason: string): ZbusError => invalidArgument(`${given} ${reason}`);
  if (given.closed) throw refuse('is not an open descriptor');
  const fd = given.raw;
  const option = (name: number): number | undefined => readOption({ libc, fd }, name)?.readInt32LE(0);
  if (option(C.SO_TYPE) !== C.SOCK_STREAM) throw refuse('is not an open stream socket');
  const isUnix = option(C.SO_DOMAIN) === C.AF_UNIX;
  const isListening = option(C.SO_ACCEPTCONN) === 1;
  if (role === 'connected' && isListening) throw refuse('is a listening socket. Pass it to listen().');
  if (role === 'listening' && !isListening) throw refuse('is not listening. Pass a connected socket to accept().');
  if (role === 'listening' && !isUnix) throw refuse('is not a Unix socket');
  const copy = libc.fcntl(fd, C.F_DUPFD_CLOEXEC, 'int', 3);
  if (copy < 0) {
    const cause = systemError(libc, 'dup');
    throw new ZbusError('LIMIT', `this process has too many open files (ulimit -n) to use ${given}`, { cause });
  }
  // Another process may share a listening socket, and take the client that `poll` has announced.
  if (isListening) libc.fcntl(copy, C.F_SETFL, 'int', libc.fcntl(copy, C.F_GETFL, 'int', 0) | C.O_NONBLOCK);
  if (given.owned) given.close();
  return [new Socket(libc, copy), isUnix ? 'unix' : 'tcp'];
}

/** Where a Unix socket is bound. */
export function boundEndpoint({ libc, fd }: Socket): UnixEndpoint {
  const [address, length] = [Buffer.alloc(128), Uint32Array.of(128)];
  checked(libc, 'getsockname', libc.getsockname(fd, address, length));
  const abstract = address[2] === 0;
  const name = abstract ? address.subarray(3, length[0]) : address.subarray(2, address.indexOf(0, 2));
  return { kind: 'unix', name, abstract };
}

/** Two connected sockets. They are left blocking, as a child process expects; our own calls never wait. */
export function socketPair(libc: Libc): [Socket, Socket] {
  const fds = new Int32Array(2);
  checked(libc, 'socketpair', libc.socketpair(C.AF_UNIX, STREAM, 0, fds));
  return [new Socket(libc, fds[0]!), new Socket(libc, fds[1]!)];
}

const pollFd = new Int32Array(2);

/** Blocks until one of `events` happens. Returns what happened: 0 for a timeout or a signal. `fd` -1 just sleeps. */
export function pollOnce(libc: Libc, fd: number, events: number, timeoutMs: number): number {
  // A struct pollfd: the descriptor, then the wanted and the returned events as two 16-bit halves.
  pollFd[0] = fd;
  pollFd[1] = events;
  const ms = timeoutMs > 0 ? Math.min(Math.ceil(timeoutMs), 0x7fff_ffff) : 0;
  return libc.poll(pollFd, 1, ms) > 0 ? pollFd[1] >>> 16 : 0;
}

/** Asks the kernel who is at the other end of a Unix socket. */
export function readCredentials(socket: Socket): PeerCredentials | undefined {
  const ucred = readOption(socket, C.SO_PEERCRED);
  if (!ucred) return undefined;
  const [pid, uid, gid] = [ucred.readInt32LE(0), ucred.readUInt32LE(4), ucred.readUInt32LE(8)];
  if (uid === UNKNOWN_ID) return undefined;

  const groups = readOption(socket, C.SO_PEERGROUPS);
  const label = readOption(socket, C.SO_PEERSEC)?.toString().replace(/\0+$/, '');
  return Object.freeze({
    uid,
    gid,
    // A process outside our pid namespace has no number in it.
    ...(pid > 0 && { pid }),
    ...(groups && { groups: sortedGroups(gid, groups) }),
    ...(label && { securityLabel: label }),
  });
}

function sortedGroups(primary: number, list: Buffer): readonly number[] {
  const others = Array.from({ length: list.length / 4 }, (_, index) => list.readUInt32LE(4 * index));
  return Object.freeze([...new Set([primary, ...others])].sort((a, b) => a - b));
}

/** The value of a socket option, or `undefined` where this kernel does not have it. */
export function readOption({ libc, fd }: Pick<Socket, 'libc' | 'fd'>, name: number): Buffer | undefined {
  const length = Uint32Array.of(256);
  for (;;) {
    const value = Buffer.alloc(length[0]!);
    if (libc.getsockopt(fd, C.SOL_SOCKET, name, value, length) === 0) return value.subarray(0, length[0]);
    // With ERANGE, the kernel has put the size that it needs in `length`.
    if (libc.koffi.errno() !== C.ERANGE || length[0]! <= value.length) return undefined;
  }
}

/** Has the event loop watch a socket. It is level-triggered, and keeps the process alive only while it watches. */
export interface Watcher {
  /**
   * Sets what to watch for: `POLLIN`, `POLLOUT`, both or 0. The owner's callback runs when one of them, an error or a
   * hang-up may have happened, and must call this again.
   */
  watch(events: number): void;
  ref(): void;
  unref(): void;
  /** Call it before closing the socket. The other methods do nothing afterwards. */
  close(): void;
}
