import type { Operation } from '../link/operation.js';
import type { Outbox } from '../link/outbox.js';
import type { Scheduler } from '../link/scheduler.js';
import type { Closable } from '../subscription/async-subscription.js';
import type { Mailbox } from '../subscription/mailbox.js';

/**
 * Gives the core's callbacks the shape that the program sees. Each result is a promise or a plain value, as the
 * connection's mode has it, so the types are put on where the public API meets the driver.
 */
export interface Driver extends Scheduler {
  run<T>(operation: Operation<T>): unknown;
  /** Like `run`, for an operation that may answer from a cache: what has arrived is read first. */
  runFresh<T>(operation: Operation<T>): unknown;
  /** The outcome of writing what the outbox holds. The program may ignore it, even if it fails. */
  written(outbox: Outbox): unknown;
  subscription<T>(mailbox: Mailbox<T>): unknown;
  registration(closable: Closable): unknown;
}
