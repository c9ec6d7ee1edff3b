import { DBusError } from '../errors/dbus-error.js';
import { StandardError } from '../errors/standard-errors.js';
import { type Flow, Task } from '../flow/task.js';
import type { Link } from '../link/link.js';
import { onAbort } from '../link/wait.js';

/** About three seconds in all. */
const RETRY_DELAYS_MS = [50, 100, 200, 400, 800, 1600];

function isOneOf(error: unknown, names: readonly (keyof typeof StandardError)[]): boolean {
  return error instanceof DBusError && names.some((name) => StandardError[name] === error.errorName);
}

/** Whether a call failed because its service is not running. */
export function isAbsent(error: unknown): boolean {
  return isOneOf(error, ['ServiceUnknown', 'NameHasNoOwner']);
}

/** Libraries differ in how they refuse a call to an object that is not there. */
function isNotServed(error: unknown): boolean {
  return isOneOf(error, ['UnknownObject', 'UnknownInterface', 'UnknownMethod', 'UnknownProperty', 'InvalidArgs']);
}

/** Repeats `attempt` a few times while `isStarting`: many services take their name before their objects answer. */
export function* retryWhileStarting(link: Link, isStarting: () => boolean, attempt: () => Flow): Flow {
  for (const delayMs of RETRY_DELAYS_MS) {
    try {
      return yield* attempt();
    } catch (error) {
      if (!isNotServed(error) || !isStarting()) throw error;
    }
    const { signal } = link;
    const elapsed = new Task();
    const cancel = link.scheduler.after(delayMs, () => elapsed.resolve());
    const unwatch = onAbort(signal, () => elapsed.reject(signal.reason));
    try {
      yield* elapsed;
    } finally {
      cancel();
      unwatch();
    }
  }
  yield* attempt();
}
