import { Fifo } from '../collections/fifo.js';
import { ZbusError } from '../errors/zbus-error.js';
import { MAX_DELAY_MS, type Reject } from '../link/operation.js';
import type { Mailbox } from './mailbox.js';
import type { Registration, Subscription } from './subscription.js';

/** What can be unsubscribed. */
export interface Closable {
  close(done: () => void): void;
}

interface Reader<T> {
  readonly resolve: (result: IteratorResult<T, undefined>) => void;
  readonly reject: Reject;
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
    return new Promise((resolve) => this.#closable.close(() => resolve()));
  }

  [Symbol.dispose](): void {
    void this.close();
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }
}

/** A mailbox as an async iterator. */
export class AsyncSubscription<T> extends AsyncRegistration implements Subscription<T> {
  readonly #mailbox: Mailbox<T>;
  readonly #readers = new Fifo<Reader<T>>();
  #timer: NodeJS.Timeout | undefined;

  constructor(mailbox: Mailbox<T>) {
    super(mailbox);
    this.#mailbox = mailbox;
    mailbox.onChange = () => this.#readers.length > 0 && this.#serve();
  }

  get queued(): number {
    return this.#mailbox.queued;
  }

  get dropped(): number {
    return this.#mailbox.dropped;
  }

  next(): Promise<IteratorResult<T, undefined>> {
    const letter = this.#readers.length === 0 ? this.#mailbox.take() : undefined;
    if (letter !== undefined) return Promise.resolve({ done: false, value: letter.item as T });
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
    const mailbox = this.#mailbox;
    while (this.#readers.length > 0) {
      const letter = mailbox.take();
      if (letter === undefined && !mailbox.ended) {
        if (mailbox.timeoutMs <= MAX_DELAY_MS)
          this.#timer ??= setTimeout(() => mailbox.abort(streamTimeout(mailbox.timeoutMs)), mailbox.timeoutMs);
        return;
      }
      clearTimeout(this.#timer);
      this.#timer = undefined;
      const { resolve, reject } = this.#readers.shift()!;
      try {
        if (letter === undefined) mailbox.throwFailure();
        resolve(letter === undefined ? { done: true, value: undefined } : { done: false, value: letter.item as T });
      } catch (error) {
        reject(error);
      }
    }
  }
}
