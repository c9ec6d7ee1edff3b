import type { Flow } from '../flow/task.js';
import type { Outbox } from '../link/outbox.js';
import type { Scheduler } from '../link/scheduler.js';
import type { Closable } from '../subscription/async-subscription.js';
import type { SubscriptionQueue } from '../subscription/queue.js';

/** Sends one call, whose outcome goes to the callbacks. It may throw. */
export type SendCall<T> = (resolve: (value: T) => void, reject: (error: unknown) => void) => void;

/**
 * Gives the core's work the shape that the program sees. Each result is a promise or a plain value, as the
 * connection's mode has it, so the types are put on where the public API meets the driver.
 */
export interface Driver extends Scheduler {
  run<T>(flow: Flow<T>): unknown;
  /** Like `run`, for a flow that may answer from a cache: what has arrived is read first. */
  runFresh<T>(flow: Flow<T>): unknown;
  /** Like `run`, for a single method call, which is too frequent to pay for a flow. */
  call<T>(send: SendCall<T>): unknown;
  /** Runs a function of the program from within a flow, at a moment when it may use the connection. */
  callProgram<T>(code: () => T | PromiseLike<T>): Flow<T>;
  /** The outcome of writing what the outbox holds. The program may ignore it, even if it fails. */
  written(outbox: Outbox): unknown;
  subscription<T>(queue: SubscriptionQueue<T>): unknown;
  registration(closable: Closable): unknown;
}
