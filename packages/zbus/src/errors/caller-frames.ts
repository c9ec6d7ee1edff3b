import { DBusError } from './dbus-error.js';
import { ZbusError } from './zbus-error.js';

/** An error that several calls fail with keeps the frames of the first, and does not grow with each. */
const extended = new WeakSet<Error>();

/**
 * Adds the frames of the running code, from the caller of `below` on, to an error of this package. It was made while
 * the socket was being read or a timer ran, so its own stack does not show who made the call.
 */
export function addCallerFrames(error: unknown, below: (...args: never[]) => unknown): void {
  if (!(error instanceof DBusError || error instanceof ZbusError) || extended.has(error)) return;
  extended.add(error);
  const here: { stack?: unknown } = {};
  Error.captureStackTrace?.(here, below);
  const { stack } = error;
  if (typeof stack !== 'string' || typeof here.stack !== 'string') return;
  const frames = here.stack.split('\n').filter((line) => /^\s+at /.test(line) && !stack.includes(line));
  error.stack = [stack, ...frames].join('\n');
}

/**
 * Resolving a promise with this rejects it with `error`, which gains the frames of the code that awaits that promise.
 * V8 finds those only from inside a promise's callback, and only once the promises are chained, which takes one turn.
 */
export async function rejectionWithCallerFrames(error: unknown): Promise<never> {
  await undefined;
  await undefined;
  addCallerFrames(error, rejectionWithCallerFrames);
  throw error;
}
