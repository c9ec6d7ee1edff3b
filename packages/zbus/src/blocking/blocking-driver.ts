import { Fifo } from '../collections/fifo.js';
import type { Driver, SendCall } from '../driver/driver.js';
import { addCallerFrames } from '../errors/caller-frames.js';
import { unsupported } from '../errors/unsupported.js';
import { ZbusError } from '../errors/zbus-error.js';
import { type Flow, ignore, start, Task } from '../flow/task.js';
import { now } from '../flow/timers.js';
import { isDisconnection, type Link } from '../link/link.js';
import { Load } from '../link/load.js';
import type { Outbox } from '../link/outbox.js';
import type { Closable } from '../subscription/async-subscription.js';
import type { SubscriptionQueue } from '../subscription/queue.js';
import type { BlockingTransport } from '../transport/transport.js';
import { BlockingHandle, BlockingStream, type Waiter } from './blocking-subscription.js';

interface Timer {
  readonly due: number;
  readonly callback: () => void;
}

/**
 * Drives a connection with no event loop: whoever needs something waits in `poll` until it is there.
 *
 * The program's handlers and listeners run between reads, one at a time, so they can make blocking calls themselves.
 */
export class BlockingDriver implements Driver, Waiter {
  readonly blocking = true;
  link!: Link;
  /** The other end of a pair. It is in this thread too, so it can answer only while this one gives it turns. */
  partner: BlockingDriver | undefined;
  /** Whether one of the program's handlers or listeners is running. */
  inJob = false;
  readonly #callbacks = new Fifo<() => void>();
  readonly #jobs = new Fifo<{ readonly job: () => void; readonly bytes: number; readonly fds: number }>();
  readonly #timers = new Set<Timer>();
  readonly #load = new Load();
  /** How many flows and waits are under way. With none, nothing would ever run a callback later. */
  #depth = 0;
  #reading = false;

  run<T>(flow: Flow<T>): T {
    this.#checkNotReading();
    this.#depth++;
    const task = start(flow);
    this.#depth--;
    if (!this.wait(() => task.settled, Number.POSITIVE_INFINITY))
      throw new ZbusError('DISCONNECTED', 'the connection is gone');
    task.whenSettled(ignore, (error) => addCallerFrames(error, this.run));
    return task.result();
  }

  call<T>(send: SendCall<T>): T {
    return this.run(replyTo(send));
  }

  *callProgram<T>(code: () => T | PromiseLike<T>): Flow<T> {
    const betweenReads = new Task();
    this.soon(() => betweenReads.resolve());
    yield* betweenReads;
    return code() as T;
  }

  runFresh<T>(flow: Flow<T>): T {
    this.#checkNotReading();
    // Until a read brings nothing, or for as long as a flood of signals could otherwise go on.
    for (let reads = 0, seen = -1; seen !== this.link.messagesReceived && reads < 1024; reads++) {
      seen = this.link.messagesReceived;
      this.wait(() => false, 0);
    }
    return this.run(flow);
  }

  written(outbox: Outbox): void {
    try {
      this.run(outbox.written()[Symbol.iterator]());
    } catch (error) {
      // The next wait tells of that.
      if (!isDisconnection(error)) throw error;
    }
  }

  subscription<T>(queue: SubscriptionQueue<T>): BlockingStream<T> {
    return new BlockingStream(this, queue);
  }

  registration(closable: Closable): BlockingHandle {
    return new BlockingHandle(this, closable);
  }

  soon(callback: () => void): void {
    if (this.#depth === 0) callback();
    else this.#callbacks.push(callback);
  }

  afterWrite(callback: () => void): void {
    callback();
  }

  after(delayMs: number, callback: () => void): () => void {
    if (delayMs === Number.POSITIVE_INFINITY) return ignore;
    const timer = { due: now() + delayMs, callback };
    this.#timers.add(timer);
    return () => this.#timers.delete(timer);
  }

  readonly defer = (job: () => void, bytes: number, fds: number): boolean => {
    if (this.#load.excess(bytes, fds, this.link.limits) !== undefined) return false;
    this.#load.add(bytes, fds);
    this.#jobs.push({ job, bytes, fds });
    return true;
  };

  wait(isDone: () => boolean, timeoutMs: number): boolean {
    this.#checkNotReading();
    const deadline = now() + timeoutMs;
    this.#depth++;
    try {
      for (let hasRead = false; ; hasRead = true) {
        this.#work();
        if (isDone()) return true;
        if (this.link.transport === undefined || (hasRead && now() >= deadline)) return false;
        this.#read(this.partner ? this.partner.#takeTurn(deadline) : deadline);
      }
    } finally {
      this.#depth--;
    }
  }

  /** Runs all that is ready, and writes what it sent. */
  #work(): void {
    for (;;) {
      while (this.#callbacks.length > 0) this.#callbacks.shift()!();
      const next = this.inJob ? undefined : this.#jobs.shift();
      if (next === undefined) return;
      this.#load.remove(next.bytes, next.fds);
      this.inJob = true;
      try {
        next.job();
      } finally {
        this.inJob = false;
      }
    }
  }

  /** Handles what has arrived, for the partner that is waiting. Returns until when the partner may then block. */
  #takeTurn(deadline: number): number {
    if (this.#reading) return deadline;
    const before = this.link.messagesReceived;
    const wasRunnable =
      this.#callbacks.length > 0 || (!this.inJob && this.#jobs.length > 0) || this.#nextDue() <= now();
    this.#depth++;
    try {
      this.#read(0);
      this.#work();
    } finally {
      this.#depth--;
    }
    // What ran here may have waited itself, and so read what the partner is waiting for.
    return wasRunnable || this.link.messagesReceived !== before ? 0 : Math.min(deadline, this.#nextDue());
  }

  #nextDue(): number {
    let due = this.link.calls.nextDeadline;
    for (const timer of this.#timers) due = Math.min(due, timer.due);
    return due;
  }

  #read(deadline: number): void {
    const { calls, transport } = this.link;
    const due = Math.min(deadline, this.#nextDue());
    this.#reading = true;
    try {
      (transport as BlockingTransport | undefined)?.wait(Math.max(0, due - now()));
    } finally {
      this.#reading = false;
    }
    const time = now();
    calls.expire(time);
    for (const timer of this.#timers) if (timer.due <= time && this.#timers.delete(timer)) timer.callback();
  }

  #checkNotReading(): void {
    if (this.#reading)
      throw unsupported(
        'a blocking connection cannot be used from onError or a diagnostics channel while it is reading',
      );
  }
}

function* replyTo<T>(send: SendCall<T>): Flow<T> {
  const reply = new Task<T>();
  send(
    (value) => reply.resolve(value),
    (error) => reply.reject(error),
  );
  return yield* reply;
}
