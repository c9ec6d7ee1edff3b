import { reasonOf } from './invalid-argument.js';
import { ZbusError } from './zbus-error.js';

/** The error that reports a failure of the program's own code. `what` says what happened, and where. */
export function handlerFailed(what: string, cause: unknown): ZbusError {
  return new ZbusError('HANDLER_FAILED', `${what}: ${reasonOf(cause)}`, { cause });
}
