import { MainWatcher } from './main-watcher.js';
import type { Socket } from './socket.js';
import type { Watcher } from './watcher.js';
import { WorkerWatcher } from './worker-watcher.js';

/** Makes the watcher that is safe on this thread. If that fails, the socket is closed. */
export function watchSocket(socket: Socket, ready: () => void): Watcher {
  try {
    return socket.libc.isMainThread ? new MainWatcher(socket, ready) : new WorkerWatcher(socket, ready);
  } catch (error) {
    socket.close();
    throw error;
  }
}
