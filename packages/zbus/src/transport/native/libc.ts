import { unsupported } from '../../errors/unsupported.js';
import type { ZbusError } from '../../errors/zbus-error.js';
import { builtin } from '../../host.js';
import { type Layout, layoutFor, WORD_BYTES } from './abi.js';
import { type Koffi, koffiFault, loadKoffi } from './koffi.js';

type Memory = ArrayBufferView | null;

/** The C library of this process. A call that fails returns -1, and `koffi.errno()` then says why. */
export interface Libc {
  readonly koffi: Koffi;
  readonly wordBytes: 4 | 8;
  readonly layout: Layout;
  /** False in a worker, which can be terminated at any moment. */
  readonly isMainThread: boolean;
  socket(domain: number, type: number, protocol: number): number;
  socketpair(domain: number, type: number, protocol: number, fds: Memory): number;
  connect(fd: number, address: Memory, length: number): number;
  bind(fd: number, address: Memory, length: number): number;
  listen(fd: number, backlog: number): number;
  accept4(fd: number, address: null, length: null, flags: number): number;
  getsockname(fd: number, address: Memory, length: Memory): number;
  getsockopt(fd: number, level: number, name: number, value: Memory, length: Memory): number;
  setsockopt(fd: number, level: number, name: number, value: Memory, length: number): number;
  send(fd: number, bytes: Memory, length: number, flags: number): number;
  sendmsg(fd: number, header: Memory, flags: number): number;
  recvmsg(fd: number, header: Memory, flags: number): number;
  poll(fds: Memory, count: number, timeoutMs: number): number;
  shutdown(fd: number, how: number): number;
  fcntl(fd: number, command: number, argumentType: 'int', argument: number): number;
  dup3(from: number, to: number, flags: number): number;
  close(fd: number): number;
  getaddrinfo(host: string, port: string, hints: Memory, result: Memory): number;
  freeaddrinfo(list: bigint): void;
  gai_strerror(code: number): string;
}

let loaded: Libc | { readonly obstacle: string; readonly cause?: unknown } | undefined;

/** The C library, loaded on first use. Throws `UNSUPPORTED`, naming `feature`, where it cannot be had. */
export function requireLibc(feature: string): Libc {
  loaded ??= load();
  if ('koffi' in loaded) return loaded;
  const { obstacle, cause } = loaded;
  throw unsupported(`${feature} needs the native transport, ${obstacle}`, cause ? { cause } : {});
}

/** The C library for sockets that the event loop watches, or `undefined` where `node:net` has to serve. */
export function libcFor(choice: 'auto' | 'native' | 'net'): Libc | undefined {
  if (choice === 'native') return requireEventLibc('the option transport: "native"');
  if (choice === 'net' || !canWatch()) return undefined;
  loaded ??= load();
  return 'koffi' in loaded ? loaded : undefined;
}

/** As {@link requireLibc}, for sockets that the event loop watches. */
export function requireEventLibc(feature: string): Libc {
  if (canWatch()) return requireLibc(feature);
  throw unsupported(`${feature} needs the native transport, ${CANNOT_WATCH}`);
}

/** The error for a feature that `node:net` lacks. If the native transport is absent, it throws why. */
export function needsNative(feature: string): ZbusError {
  requireEventLibc(feature);
  return unsupported(`${feature} needs the native transport; leave out the option transport: "net"`);
}

/** Says why a connection has no descriptors or credentials. It does not load koffi, which the program may have ruled out. */
export function needsUnixSocket(what: 'descriptors' | 'credentials'): string {
  const obstacle = canWatch() ? loaded && 'obstacle' in loaded && loaded.obstacle : CANNOT_WATCH;
  return `${what} need a Unix socket and the native transport, ${obstacle || 'which the option transport: "net" turns off'}`;
}

/** Closes descriptors that nobody else holds. Linux releases one even when `close` reports an error. */
export function closeFds(fds: readonly number[]): void {
  for (const fd of fds) requireLibc('closing a descriptor').close(fd);
}

/** An error in the style of Node's own, for the call that has just failed. */
export function systemError(libc: Libc, syscall: string, errno: number = libc.koffi.errno()): NodeJS.ErrnoException {
  const [code, text] = builtin('node:util').getSystemErrorMap().get(-errno) ?? [`E${errno}`, 'failed'];
  return Object.assign(new Error(`${syscall} ${code}: ${text}`), { code, errno: -errno, syscall });
}

/** Returns the result of a call, or throws if it failed. */
export function checked(libc: Libc, syscall: string, result: number): number {
  if (result < 0) throw systemError(libc, syscall);
  return result;
}

const CANNOT_WATCH = "which runs on Node, Electron and Bun's main thread only";

// Bun and Deno lack Node's event loop. Bun gets a thread in its place, which a terminated worker would leave behind.
function canWatch(): boolean {
  const { bun, deno } = process.versions;
  return bun ? builtin('node:worker_threads').isMainThread : !deno;
}

function load(): NonNullable<typeof loaded> {
  const wordBytes = WORD_BYTES[process.arch];
  if (process.platform !== 'linux' || !wordBytes) {
    return { obstacle: `which does not support ${process.platform} on ${process.arch}` };
  }
  try {
    return bind(loadKoffi(), wordBytes);
  } catch (cause) {
    return { obstacle: `whose optional dependency koffi ${koffiFault(cause)}`, cause };
  }
}

// Asking the kernel is quicker than loading node:worker_threads, and it knows Electron's web workers too.
function isMainThread(gettid: () => number): boolean {
  try {
    return gettid() === process.pid;
  } catch {
    // glibc has had the function since 2.30.
    return builtin('node:worker_threads').isMainThread;
  }
}

function bind(koffi: Koffi, wordBytes: 4 | 8): Libc {
  // The process's own symbols, which saves knowing whether the library is glibc or musl.
  const library = koffi.load(null);
  const declare = <F>(result: string, name: string, ...parameters: string[]): F =>
    library.func<F>(name, result, parameters);
  // Declaring takes time, and a client needs few of the functions.
  const later = <F>(...prototype: Parameters<typeof declare>): F => {
    let declared: ((...args: unknown[]) => unknown) | undefined;
    return ((...args: unknown[]) => {
      declared ??= declare<NonNullable<typeof declared>>(...prototype);
      return declared(...args);
    }) as F;
  };
  return {
    koffi,
    wordBytes,
    layout: layoutFor(wordBytes),
    isMainThread: isMainThread(() => declare<() => number>('int', 'gettid')()),
    socket: declare('int', 'socket', 'int', 'int', 'int'),
    socketpair: later('int', 'socketpair', 'int', 'int', 'int', 'void *'),
    connect: declare('int', 'connect', 'int', 'void *', 'uint32_t'),
    bind: later('int', 'bind', 'int', 'void *', 'uint32_t'),
    listen: later('int', 'listen', 'int', 'int'),
    accept4: later('int', 'accept4', 'int', 'void *', 'void *', 'int'),
    getsockname: later('int', 'getsockname', 'int', 'void *', 'void *'),
    getsockopt: later('int', 'getsockopt', 'int', 'int', 'int', 'void *', 'void *'),
    setsockopt: later('int', 'setsockopt', 'int', 'int', 'int', 'void *', 'uint32_t'),
    send: declare('long', 'send', 'int', 'void *', 'size_t', 'int'),
    sendmsg: later('long', 'sendmsg', 'int', 'void *', 'int'),
    recvmsg: declare('long', 'recvmsg', 'int', 'void *', 'int'),
    poll: declare('int', 'poll', 'void *', 'unsigned long', 'int'),
    shutdown: later('int', 'shutdown', 'int', 'int'),
    fcntl: later('int', 'fcntl', 'int', 'int', '...'),
    dup3: later('int', 'dup3', 'int', 'int', 'int'),
    close: declare('int', 'close', 'int'),
    getaddrinfo: later('int', 'getaddrinfo', 'str', 'str', 'void *', 'void *'),
    freeaddrinfo: later('void', 'freeaddrinfo', 'void *'),
    gai_strerror: later('str', 'gai_strerror', 'int'),
  };
}
