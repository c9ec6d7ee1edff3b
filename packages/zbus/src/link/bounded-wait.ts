import { checkLimit } from '../errors/invalid-argument.js';
import { ZbusError } from '../errors/zbus-error.js';
import { checkSignal, onAbort } from './abort.js';
import type { Link } from './link.js';
import type { Operation, Reject } from './operation.js';
import type { WaitOptions } from './pending-calls.js';

/** Waits for `operation` no longer than the options allow. The operation itself goes on. */
export function boundedWait<T>(
  link: Link,
  what: string,
  options: WaitOptions | undefined,
  operation: Operation<T>,
  resolve: (value: T) => void,
  reject: Reject,
): void {
  const signal = options?.signal;
  const timeoutMs = checkLimit('timeoutMs', options?.timeoutMs ?? link.limits.timeoutMs, 0);
  checkSignal(signal);
  let waiting = true;
  const once =
    <V>(settle: (outcome: V) => void) =>
    (outcome: V): void => {
      if (!waiting) return;
      waiting = false;
      cancel();
      unwatch?.();
      settle(outcome);
    };
  const fail = once(reject);
  const cancel = link.scheduler.after(timeoutMs, () =>
    fail(new ZbusError('TIMEOUT', `${what} took more than ${timeoutMs} ms`)),
  );
  const unwatch = signal && onAbort(signal, () => fail(signal.reason));
  operation(once(resolve), fail);
}
