import { type Flow, start, Task } from './task.js';

/** Gives something up at once. It may return a task, which never fails, for when the bus has let go too. */
type Cleanup = () => unknown;

/**
 * What a subscription holds: routes, match rules, watches on names. A flow defers the release of each thing as it takes
 * it, so the subscription can be closed at any moment, even while it is still starting.
 */
export class Scope {
  closed = false;
  readonly #cleanups: Cleanup[] = [];
  readonly #releasing: Task<unknown>[] = [];
  /** Wakes each flow that waits in `run`. */
  #waiting: Set<Task> | undefined;

  /** Runs `cleanup` when the scope closes, or now if it has closed. */
  defer(cleanup: Cleanup): void {
    if (this.closed) cleanup();
    else this.#cleanups.push(cleanup);
  }

  /**
   * Runs a flow until it ends or the scope closes, and says whether it ran to its end. A flow that is withdrawn takes no
   * further step. Only its `finally` blocks run, and they must not wait.
   */
  *run(flow: Flow<unknown>): Flow<boolean> {
    this.#waiting ??= new Set();
    try {
      while (!this.closed) {
        const step = flow.next();
        if (step.done) return true;
        if (this.closed) break;
        const woken = new Task();
        const wake = woken.resolve.bind(woken, undefined);
        step.value.whenSettled(wake, wake);
        this.#waiting.add(woken);
        try {
          yield* woken;
        } finally {
          this.#waiting.delete(woken);
        }
      }
      return false;
    } finally {
      flow.return(undefined);
    }
  }

  /** Withdraws the flows and runs the cleanups now, in their order. Settles when all have finished. */
  close(): Task {
    this.closed = true;
    for (const woken of this.#waiting ?? []) woken.resolve();
    for (const cleanup of this.#cleanups.splice(0)) {
      const result = cleanup();
      if (result instanceof Task) this.#releasing.push(result);
    }
    return start(this.#released());
  }

  *#released(): Flow {
    for (const task of this.#releasing) yield* task;
  }
}
