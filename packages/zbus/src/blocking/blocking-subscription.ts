import { checkLimit } from '../errors/invalid-argument.js';
import type { Flow } from '../flow/task.js';
import { type Closable, streamTimeout } from '../subscription/async-subscription.js';
import type { QueueEntry, SubscriptionQueue } from '../subscription/queue.js';
import type { BlockingRegistration, BlockingSubscription } from '../subscription/subscription.js';

/** What can block. */
export interface Waiter {
  run<T>(flow: Flow<T>): T;
  /** Handles messages until `isDone`. Gives `false` after the timeout, or when the connection is gone. */
  wait(isDone: () => boolean, timeoutMs: number): boolean;
}

/** The handle of a callback on a blocking connection. */
export class BlockingHandle implements BlockingRegistration {
  readonly #waiter: Waiter;
  readonly #closable: Closable;

  constructor(waiter: Waiter, closable: Closable) {
    this.#waiter = waiter;
    this.#closable = closable;
  }

  close(): void {
    this.#waiter.run(this.#close());
  }

  *#close(): Flow {
    yield* this.#closable.close();
  }

  [Symbol.dispose](): void {
    this.close();
  }
}

/** A subscription's queue as an iterator. */
export class BlockingStream<T> extends BlockingHandle implements BlockingSubscription<T> {
  readonly #waiter: Waiter;
  readonly #queue: SubscriptionQueue<T>;

  constructor(waiter: Waiter, queue: SubscriptionQueue<T>) {
    super(waiter, queue);
    this.#waiter = waiter;
    this.#queue = queue;
  }

  get queued(): number {
    return this.#queue.queued;
  }

  get dropped(): number {
    return this.#queue.dropped;
  }

  next(): IteratorResult<T, undefined> {
    const { timeoutMs } = this.#queue;
    const result = this.poll(timeoutMs);
    if (result !== undefined) return result;
    this.close();
    throw streamTimeout(timeoutMs);
  }

  poll(timeoutMs: number): IteratorResult<T, undefined> | undefined {
    const queue = this.#queue;
    let entry: QueueEntry<T> | undefined;
    const isReady = (): boolean => {
      entry = queue.take();
      return entry !== undefined || queue.ended;
    };
    if (!this.#waiter.wait(isReady, checkLimit('timeoutMs', timeoutMs, 0))) return undefined;
    if (entry !== undefined) return { done: false, value: entry.item as T };
    queue.throwFailure();
    return { done: true, value: undefined };
  }

  return(): IteratorResult<T, undefined> {
    this.close();
    return { done: true, value: undefined };
  }

  [Symbol.iterator](): this {
    return this;
  }
}
