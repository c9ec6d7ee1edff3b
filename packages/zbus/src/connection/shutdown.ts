import { type Flow, ignore, Task } from '../flow/task.js';
import { boundedWait, type WaitOptions } from '../link/wait.js';
import type { Core } from './core.js';

/** Gives up the names, starts no more incoming calls, waits for those in progress and for the connection's own, and closes. */
export function* shutDownGracefully(core: Core, options: WaitOptions | undefined): Flow {
  try {
    yield* boundedWait(core.link, 'finishing the calls in progress', options, finishCalls(core));
  } finally {
    yield* core.close();
  }
}

function* finishCalls(core: Core): Flow {
  const { link, dispatcher, driver } = core;
  // What waits for a lazy connection is in progress too. If connecting fails, that gets the error.
  try {
    yield* link.calls.gate?.attempt ?? [];
  } catch {
    return;
  }
  // Clients believe a signal only from the owner of the name.
  dispatcher.announcer.flush();
  // Until the bus has answered, calls to the names still come here and are served. Later ones start another instance.
  if (core.isBus) yield* core.names.releaseAll();
  const isIdle = (): boolean => link.calls.size === 0 && dispatcher.inProgress.count === 0;
  const finished = new Task();
  const before = link.calls.onIdle;
  const check = (): void => {
    before?.();
    // One turn of the event loop later, as whoever awaited the last call may make another.
    if (isIdle()) driver.after(0, () => isIdle() && finished.resolve());
  };
  dispatcher.draining = true;
  link.calls.onIdle = dispatcher.inProgress.onIdle = check;
  core.closed.whenSettled(() => finished.resolve(), ignore);
  check();
  yield* finished;
}
