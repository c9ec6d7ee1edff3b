/**
 * Work of several steps, written as one generator that both connections can run: `yield* task` is its `await`.
 *
 * An async function would not do. A blocking connection has no event loop to resume it, and a flow must go on while its
 * reply is being dispatched, before the signal behind that reply in the same read.
 */
export type Flow<T = void> = Generator<Task<unknown>, T, void>;

type Settled<T> = { readonly value: T } | { readonly error: unknown };

/** The outcome of work that has started. It is a promise whose waiters run at once, in the order that they came. */
export class Task<T = void> {
  #outcome: Settled<T> | undefined;
  #waiters: (() => void)[] | undefined;

  get settled(): boolean {
    return this.#outcome !== undefined;
  }

  get failed(): boolean {
    return this.#outcome !== undefined && 'error' in this.#outcome;
  }

  /** Only the first outcome counts. */
  resolve(value: T): void {
    this.#settle({ value });
  }

  reject(error: unknown): void {
    this.#settle({ error });
  }

  /** The value of a settled task. Throws the error of one that failed. */
  result(): T {
    const outcome = this.#outcome!;
    if ('error' in outcome) throw outcome.error;
    return outcome.value;
  }

  /** Calls one of the two when there is an outcome, which may be now. Neither may throw. */
  whenSettled(resolved: (value: T) => void, rejected: (error: unknown) => void): void {
    const outcome = this.#outcome;
    if (outcome === undefined) {
      this.#waiters ??= [];
      this.#waiters.push(() => this.whenSettled(resolved, rejected));
    } else if ('error' in outcome) rejected(outcome.error);
    else resolved(outcome.value);
  }

  *[Symbol.iterator](): Flow<T> {
    if (this.#outcome === undefined) yield this;
    return this.result();
  }

  #settle(outcome: Settled<T>): void {
    if (this.#outcome !== undefined) return;
    this.#outcome = outcome;
    const waiters = this.#waiters;
    this.#waiters = undefined;
    if (waiters !== undefined) for (const waiter of waiters) waiter();
  }
}

/**
 * Runs a flow up to its first wait. Whatever it throws, at any step, rejects the task. To do several things at once,
 * start them all and then wait for each.
 */
export function start<T>(flow: Flow<T>): Task<T> {
  const task = new Task<T>();
  const resume = (): void => {
    let step: IteratorResult<Task<unknown>, T>;
    try {
      step = flow.next();
    } catch (error) {
      task.reject(error);
      return;
    }
    if (step.done) task.resolve(step.value);
    else step.value.whenSettled(resume, resume);
  };
  resume();
  return task;
}

/** Waits for what the program's code has returned. Only a promise takes any time. */
export function* awaited<T>(result: T | PromiseLike<T>): Flow<T> {
  if (!isThenable(result)) return result;
  const task = new Task<T>();
  Promise.resolve(result).then(
    (value) => task.resolve(value as T),
    (error) => task.reject(error),
  );
  return yield* task;
}

/** The outcome of a task, for the program to await. */
export function toPromise<T>(task: Task<T>): Promise<T> {
  return new Promise((resolve, reject) => task.whenSettled(resolve, reject));
}

/** Whether `value` is a promise, of any make. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof value === 'object' && value !== null && typeof (value as PromiseLike<unknown>).then === 'function';
}

/** For an outcome that nobody waits for. */
export function ignore(): void {}
