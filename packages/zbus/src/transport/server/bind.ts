import { Fd } from '@x/zvariant';
import type { UnixEndpoint } from '../../address/endpoint.js';
import { formatAddress, type InheritedSocket, type Listenable, listenableOf } from '../../address/listenable.js';
import { parseAddressList } from '../../address/parse.js';
import { awaited, type Flow } from '../../flow/task.js';
import { builtin } from '../../host.js';
import type { Attempt } from '../attempt.js';
import type { BaseTransport } from '../base-transport.js';
import { AddressFailures, codeOf } from '../failure.js';
import type { Libc } from '../native/libc.js';
import { adoptSocket, boundEndpoint, listenUnix, type Socket } from '../native/socket.js';
import { checkAdmission, guidOf, type ListenOptions, timeoutOf } from '../options.js';

/** A native Unix socket that is listening. */
export interface ListeningSocket {
  readonly socket: Socket;
  /** Where a client connects to, without the `guid`. */
  readonly address: string;
  /** Closes it, and removes its file unless it was inherited. Call it once. */
  close(): void;
}

/** Gives what `listen` makes of an inherited socket, or of the first address of a list for which it works. */
export function* listenOnFirst<T>(
  target: string | Fd,
  options: ListenOptions,
  listen: (place: Listenable, guid: string) => Flow<T>,
): Flow<T> {
  checkAdmission(options);
  timeoutOf(options);
  if (target instanceof Fd) return yield* listen({ kind: 'inherited', fd: target }, guidOf(options));
  const failures = new AddressFailures('listen on');
  for (const address of parseAddressList(target)) {
    const guid = guidOf({ guid: options.guid ?? address.guid });
    try {
      return yield* listen(listenableOf(address), guid);
    } catch (error) {
      failures.add(address, error);
    }
  }
  throw failures.toError();
}

/** Listens through libc. `probe` is for trying a socket file that is in the way. */
export function* listenNatively<T extends BaseTransport>(
  libc: Libc,
  place: UnixEndpoint | InheritedSocket,
  probe: Attempt<T>,
): Flow<ListeningSocket> {
  if (place.kind === 'inherited') {
    const [socket] = adoptSocket(libc, place.fd, 'listening');
    return { socket, address: formatAddress(boundEndpoint(socket)), close: () => socket.close() };
  }
  const socket = yield* replacingStale(place, probe, () => listenUnix(libc, place));
  const removeFile = place.abstract ? undefined : removerOf(place.name);
  const close = (): void => {
    removeFile?.();
    socket.close();
  };
  return { socket, address: formatAddress(place), close };
}

/** Runs `bind`, and once more if a socket file that a crashed server left behind was in the way. */
export function* replacingStale<V, T extends BaseTransport>(
  endpoint: UnixEndpoint,
  probe: Attempt<T>,
  bind: () => V | Promise<V>,
): Flow<V> {
  try {
    return yield* awaited(bind());
  } catch (error) {
    if (codeOf(error) !== 'EADDRINUSE' || !(yield* isStale(endpoint, probe))) throw error;
    builtin('node:fs').rmSync(endpoint.name, { force: true });
    return yield* awaited(bind());
  }
}

function* isStale<T extends BaseTransport>(endpoint: UnixEndpoint, probe: Attempt<T>): Flow<boolean> {
  if (endpoint.abstract || !builtin('node:fs').lstatSync(endpoint.name).isSocket()) return false;
  try {
    void (yield* probe.dial(endpoint)).close();
    return false;
  } catch (error) {
    return codeOf(error) === 'ECONNREFUSED';
  }
}

/** Makes a function that removes the socket file, unless another server has put its own there since. */
function removerOf(path: Buffer): () => void {
  const { lstatSync, unlinkSync } = builtin('node:fs');
  const inode = lstatSync(path, { throwIfNoEntry: false })?.ino;
  return () => {
    try {
      if (lstatSync(path).ino === inode) unlinkSync(path);
    } catch {
      // It is gone, or the process has dropped the right to remove it. The next server replaces a stale file.
    }
  };
}
