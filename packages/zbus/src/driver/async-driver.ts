import { ignore, MAX_DELAY_MS, type Operation } from '../link/operation.js';
import type { Outbox } from '../link/outbox.js';
import { AsyncRegistration, AsyncSubscription, type Closable } from '../subscription/async-subscription.js';
import type { Mailbox } from '../subscription/mailbox.js';
import type { Driver } from './driver.js';

const WRITES_PER_TURN = 16;

/** Drives a connection from the event loop. */
export class AsyncDriver implements Driver {
  readonly blocking = false;
  readonly defer = undefined;
  /** One promise serves all the messages of a batch. */
  private batch: Promise<void> | undefined = undefined;
  private writes = 0;

  run<T>(operation: Operation<T>): Promise<T> {
    return new Promise(operation);
  }

  runFresh<T>(operation: Operation<T>): Promise<T> {
    return new Promise(operation);
  }

  written(outbox: Outbox): Promise<void> {
    if (this.batch !== undefined) return this.batch;
    let settled = false;
    const batch = new Promise<void>((resolve, reject) => {
      const settle = (error?: unknown): void => {
        settled = true;
        this.batch = undefined;
        if (error === undefined) this.fairly(resolve);
        else reject(error);
      };
      outbox.whenWritten(settle, settle);
    });
    batch.catch(ignore);
    if (!settled) this.batch = batch;
    return batch;
  }

  subscription<T>(mailbox: Mailbox<T>): AsyncSubscription<T> {
    return new AsyncSubscription(mailbox);
  }

  registration(closable: Closable): AsyncRegistration {
    return new AsyncRegistration(closable);
  }

  soon(task: () => void): void {
    // Queued from a promise's callback, this runs after all of them, however long their chains are.
    process.nextTick(task);
  }

  fairly(task: () => void): void {
    if (++this.writes % WRITES_PER_TURN === 0) setImmediate(task);
    else task();
  }

  after(delayMs: number, task: () => void): () => void {
    if (delayMs > MAX_DELAY_MS) return ignore;
    const timer = setTimeout(task, delayMs);
    return () => clearTimeout(timer);
  }
}
