import { checkLimit } from '../errors/invalid-argument.js';
import type { Operation } from '../link/operation.js';
import { type Closable, streamTimeout } from '../subscription/async-subscription.js';
import type { Letter, Mailbox } from '../subscription/mailbox.js';
import type { BlockingRegistration, BlockingSubscription } from '../subscription/subscription.js';

/** What can block. */
export interface Waiter {
  run<T>(operation: Operation<T>): T;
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
    this.#waiter.run<void>((resolve) => this.#closable.close(resolve));
  }

  [Symbol.dispose](): void {
    this.close();
  }
}

/** A mailbox as an iterator. */
export class BlockingStream<T> extends BlockingHandle implements BlockingSubscription<T> {
  readonly #waiter: Waiter;
  readonly #mailbox: Mailbox<T>;

  constructor(waiter: Waiter, mailbox: Mailbox<T>) {
    super(waiter, mailbox);
    this.#waiter = waiter;
    this.#mailbox = mailbox;
  }

  get queued(): number {
    return this.#mailbox.queued;
  }

  get dropped(): number {
    return this.#mailbox.dropped;
  }

  next(): IteratorResult<T, undefined> {
    const { timeoutMs } = this.#mailbox;
    const result = this.poll(timeoutMs);
    if (result !== undefined) return result;
    this.close();
    throw streamTimeout(timeoutMs);
  }

  poll(timeoutMs: number): IteratorResult<T, undefined> | undefined {
    const mailbox = this.#mailbox;
    let letter: Letter<T> | undefined;
    const isReady = (): boolean => {
      letter = mailbox.take();
      return letter !== undefined || mailbox.ended;
    };
    if (!this.#waiter.wait(isReady, checkLimit('timeoutMs', timeoutMs, 0))) return undefined;
    if (letter !== undefined) return { done: false, value: letter.item as T };
    mailbox.throwFailure();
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
