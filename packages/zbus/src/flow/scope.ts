import { type Flow, start, Task } from './task.js';

/** Gives something up at once. It may return a task, which never fails, for when the bus has let go too. */
type Cleanup = () => unknown;

/**
 * What a subscription holds: routes, match rules, watches on names. A flow defers the release of each thing as it takes
 * it, so the subscription can be closed at any moment, even while it is still starting.
 */
export class Scope {
  closed = false;
  private readonly cleanups: Cleanup[] = [];
  private readonly releasing: Task<unknown>[] = [];

  /** Runs `cleanup` when the scope closes, or now if it has closed. */
  defer(cleanup: Cleanup): void {
    if (this.closed) cleanup();
    else this.cleanups.push(cleanup);
  }

  /** Runs the cleanups now, in their order, and settles when all have finished. */
  close(): Task {
    this.closed = true;
    for (const cleanup of this.cleanups.splice(0)) {
      const result = cleanup();
      if (result instanceof Task) this.releasing.push(result);
    }
    return start(this.released());
  }

  private *released(): Flow {
    for (const task of this.releasing) yield* task;
  }
}
