/** Takes the failure of an operation. */
export type Reject = (error: unknown) => void;

/**
 * Work that settles once, by a callback or by throwing. It has the shape of a promise's executor, so the async driver
 * passes it to `new Promise` and the blocking one waits for it.
 */
export type Operation<T> = (resolve: (value: T) => void, reject: Reject) => void;

/** For an outcome that nobody waits for. */
export function ignore(): void {}

/** Whether `value` is a promise, of any make. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof value === 'object' && value !== null && typeof (value as PromiseLike<unknown>).then === 'function';
}

/** Runs the program's code, and hands on its outcome: at once unless that is a promise. */
export function attempt<T>(code: () => T | PromiseLike<T>, resolve: (value: T) => void, reject: Reject): void {
  let result: T | PromiseLike<T>;
  try {
    result = code();
    if (isThenable(result)) {
      Promise.resolve(result).then(resolve, reject);
      return;
    }
  } catch (error) {
    reject(error);
    return;
  }
  resolve(result);
}

/** Starts all the operations, and settles with the first failure or once all have succeeded. */
export function all(operations: readonly Operation<void>[], resolve: () => void, reject: Reject): void {
  let left = operations.length + 1;
  const succeed = (): void => {
    if (--left === 0) resolve();
  };
  const fail: Reject = (error) => {
    if (left <= 0) return;
    left = -1;
    reject(error);
  };
  for (const operation of operations) if (left > 0) operation(succeed, fail);
  succeed();
}

/** Milliseconds on a clock that never goes back. */
export function now(): number {
  // Unlike `performance`, this loads no module.
  return process.uptime() * 1000;
}

/** The longest delay that `setTimeout` honours. */
export const MAX_DELAY_MS = 0x7fff_ffff;
