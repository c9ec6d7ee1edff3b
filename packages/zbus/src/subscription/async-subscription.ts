import { Fifo } from '../collections/fifo.js';
import { ZbusError } from '../errors/zbus-error.js';
import { type Task, toPromise } from '../flow/task.js';
import { MAX_DELAY_MS, timers } from '../flow/timers.js';
import type { SubscriptionQueue } from './queue.js';
import type { Registration, Subscription } from './subscription.js';

/** What can be unsubscribed. */
export interface Closable {
  close(): Task;
}

interface Reader<T> {
  readonly resolve: (result: IteratorResult<T, undefined>) => void;
  readonly reject: (error: unknown) => void;
}

/** The error of a stream that waited too long. */
export function streamTimeout(timeoutMs: number): ZbusError {
  return new ZbusError('TIMEOUT', `a subscription received nothing in ${timeoutMs} ms`);
}

/** The handle of a callback on an async connection. */
export class AsyncRegistration implements Registration {
  readonly #closable: Closable;

  constructor(closable: Closable) {
    this.#closable = closable;
  }

  close(): Promise<void> {
    return toPromise(this.#closable.close());
  }

  [Symbol.dispose](): void {
    void this.close();
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }
}

/** A subscription's queue as an async iterator. */
export class AsyncSubscription<T> extends AsyncRegistration implements Subscription<T> {
  readonly #queue: SubscriptionQueue<T>;
  readonly #readers = new Fifo<Reader<T>>();
  #timer: NodeJS.Timeout | undefined;

  constructor(queue: SubscriptionQueue<T>) {
    super(queue);
    this.#queue = queue;
    queue.onChange = () => this.#readers.length > 0 && this.#serve();
  }

  get queued(): number {
    return this.#queue.queued;
  }

  get dropped(): number {
    return this.#queue.dropped;
  }

  next(): Promise<IteratorResult<T, undefined>> {
    const entry = this.#readers.length === 0 ? this.#queue.take() : undefined;
    if (entry !== undefined) return Promise.resolve({ done: false, value: entry.item as T });
    return new Promise((resolve, reject) => {
      this.#readers.push({ resolve, reject });
      this.#serve();
    });
  }

  async return(): Promise<IteratorResult<T, undefined>> {
    await this.close();
    return { done: true, value: undefined };
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  #serve(): void {
    const queue = this.#queue;
    while (this.#readers.length > 0) {
      const entry = queue.take();
      if (entry === undefined && !queue.ended) {
        if (queue.timeoutMs <= MAX_DELAY_MS)
          this.#timer ??= timers().setTimeout(() => queue.abort(streamTimeout(queue.timeoutMs)), queue.timeoutMs);
        return;
      }
      timers().clearTimeout(this.#timer);
      this.#timer = undefined;
      const { resolve, reject } = this.#readers.shift()!;
      try {
        if (entry === undefined) queue.throwFailure();
        resolve(entry === undefined ? { done: true, value: undefined } : { done: false, value: entry.item as T });
      } catch (error) {
        reject(error);
      }
    }
  }
}
