import { rejectionWithCallerFrames } from '../errors/caller-frames.js';
import { awaited, type Flow, ignore, start, type Task } from '../flow/task.js';
import { MAX_DELAY_MS, timers } from '../flow/timers.js';
import { defer, ioTimers, isFake } from '../host.js';
import type { Outbox } from '../link/outbox.js';
import { AsyncRegistration, AsyncSubscription, type Closable } from '../subscription/async-subscription.js';
import type { SubscriptionQueue } from '../subscription/queue.js';
import type { Driver, SendCall } from './driver.js';

const WRITES_PER_TURN = 16;

/** Drives a connection from the event loop. */
export class AsyncDriver implements Driver {
  readonly blocking = false;
  readonly defer = undefined;
  /** One promise serves all the messages of a write. */
  #lastWrite: { readonly task: Task; readonly promise: Promise<void> } | undefined;
  #writes = 0;
  /** Remembered, as telling a fake costs too much for every tick. */
  #realNextTick: unknown;

  run<T>(flow: Flow<T>): Promise<T> {
    return this.call((resolve, reject) => start(flow).whenSettled(resolve, reject));
  }

  runFresh<T>(flow: Flow<T>): Promise<T> {
    return this.run(flow);
  }

  call<T>(send: SendCall<T>): Promise<T> {
    return new Promise((resolve) => send(resolve, (error) => resolve(rejectionWithCallerFrames(error))));
  }

  *callProgram<T>(code: () => T | PromiseLike<T>): Flow<T> {
    return yield* awaited(code());
  }

  written(outbox: Outbox): Promise<void> {
    const task = outbox.written();
    if (this.#lastWrite?.task !== task) {
      const promise = new Promise<void>((resolve, reject) => task.whenSettled(() => this.afterWrite(resolve), reject));
      promise.catch(ignore);
      this.#lastWrite = { task, promise };
    }
    return this.#lastWrite.promise;
  }

  subscription<T>(queue: SubscriptionQueue<T>): AsyncSubscription<T> {
    return new AsyncSubscription(queue);
  }

  registration(closable: Closable): AsyncRegistration {
    return new AsyncRegistration(closable);
  }

  soon(callback: () => void): void {
    const { nextTick } = process;
    if (nextTick !== this.#realNextTick && !isFake(nextTick)) this.#realNextTick = nextTick;
    // Queued from a promise's callback, this runs after all of them, however long their chains are.
    if (nextTick === this.#realNextTick) process.nextTick(callback);
    else defer(callback);
  }

  afterWrite(callback: () => void): void {
    if (++this.#writes % WRITES_PER_TURN === 0) defer(callback);
    else callback();
  }

  after(delayMs: number, callback: () => void): () => void {
    if (delayMs > MAX_DELAY_MS) return ignore;
    // So short a delay only waits for a turn of the event loop, which a test with fake timers does not expect to advance.
    const clock = delayMs <= 1 ? ioTimers : timers();
    const timer = clock.setTimeout(callback, delayMs);
    return () => clock.clearTimeout(timer);
  }
}
