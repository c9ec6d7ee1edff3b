import { builtin } from '../../host.js';
import { checked, type Libc } from './libc.js';
import * as C from './linux.js';
import type { Socket, Watcher } from './socket.js';

// It calls `epoll_wait` by address, so it has no library or package to find.
const THREAD = `const{parentPort,workerData:[ptr,epoll]}=require('worker_threads'),event=new Int32Array(4),
wait=require('bun:ffi').CFunction({ptr,args:['int','ptr','int','int'],returns:'int'});
for(;;)if(wait(epoll,event,1,-1)>0)parentPort.postMessage(event[2])`;

/** Starts the thread, and gives the function that makes its watchers. */
function startThread(libc: Libc): typeof watchOnBun {
  type Call = (...args: unknown[]) => number;
  const library = libc.koffi.load(null);
  const control = library.func<Call>('epoll_ctl', 'int', ['int', 'int', 'int', 'void *']);
  const wait = library.func<Call>('dlsym', 'uintptr_t', ['void *', 'str'])(null, 'epoll_wait');
  const epoll = checked(libc, 'epoll_create1', library.func<Call>('epoll_create1', 'int', ['int'])(C.O_CLOEXEC));
  const { Worker } = builtin('node:worker_threads');
  const thread = new Worker(THREAD, { eval: true, workerData: [Number(wait), epoll] });
  const callbacks = new Map<number, () => void>();
  /** The sockets that keep the process alive. */
  const holding = new Set<number>();
  thread.on('message', (fd: number) => callbacks.get(fd)?.()).unref();

  return ({ fd }, ready) => {
    // An event's data is at offset 4 on x64 and at 8 on arm64. With the descriptor at both, the thread finds it at 8.
    const arm = (operation: number, events: number) =>
      checked(libc, 'epoll_ctl', control(epoll, operation, fd, Int32Array.of(events | C.EPOLLONESHOT, fd, fd, 0)));
    let [open, referenced, armed] = [true, true, 0];
    function update(events: number): void {
      if (!open) return;
      if (events !== armed) arm(C.EPOLL_CTL_MOD, events);
      armed = events;
      holding[referenced && events ? 'add' : 'delete'](fd);
      thread[holding.size > 0 ? 'ref' : 'unref']();
    }
    function reference(value: boolean): void {
      referenced = value;
      update(armed);
    }
    arm(C.EPOLL_CTL_ADD, 0);
    callbacks.set(fd, () => {
      // Each event disarms the socket, so that the thread does not report it again before it has been read.
      armed = 0;
      ready();
    });
    return {
      watch: update,
      ref: () => reference(true),
      unref: () => reference(false),
      close() {
        if (!open) return;
        update(0);
        open = false;
        callbacks.delete(fd);
        arm(C.EPOLL_CTL_DEL, 0);
      },
    };
  };
}

let watch: typeof watchOnBun | undefined;

/** Bun's event loop cannot watch a socket without reading it. So one thread waits for all of the process's sockets. */
export function watchOnBun(socket: Socket, ready: () => void): Watcher {
  watch ??= startThread(socket.libc);
  return watch(socket, ready);
}
