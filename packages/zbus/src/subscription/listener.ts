import { handlerFailed } from '../errors/handler-failed.js';
import { invalidArgument } from '../errors/invalid-argument.js';
import { ZbusError } from '../errors/zbus-error.js';
import { Scope } from '../flow/scope.js';
import { isThenable, type Task } from '../flow/task.js';
import type { Link } from '../link/link.js';
import type { Frame } from '../message/frame.js';
import type { Sink } from './source.js';

/** Hands each item to a callback, and keeps the callback's failures to itself. */
export class Listener<T> implements Sink<T> {
  readonly scope: Scope = new Scope();
  readonly #link: Link;
  readonly #callback: (item: T) => unknown;
  #closed = false;

  constructor(link: Link, callback: (item: T) => unknown) {
    if (typeof callback !== 'function') throw invalidArgument('a listener must be a function');
    this.#link = link;
    this.#callback = callback;
  }

  put(item: T, bytes: number): void {
    if (this.#link.defer === undefined) this.#invoke(item);
    else this.#later(() => this.#invoke(item), bytes, 0);
  }

  putFrame(frame: Frame, decode: (frame: Frame) => T): void {
    if (this.#link.defer === undefined) {
      this.#decodeAndInvoke(frame, decode);
      return;
    }
    frame.retain();
    const job = (): void => {
      this.#decodeAndInvoke(frame, decode);
      frame.release();
    };
    if (!this.#later(job, frame.size, frame.fds.length)) frame.release();
  }

  end(error?: unknown): void {
    this.scope.close();
    if (error !== undefined) this.#link.report(error);
  }

  abort(): void {
    this.close();
  }

  close(): Task {
    this.#closed = true;
    return this.scope.close();
  }

  #later(job: () => void, bytes: number, fds: number): boolean {
    if (this.#link.defer!(job, bytes, fds)) return true;
    this.#link.report(
      new ZbusError('OVERFLOW', 'a listener missed an event: too many wait behind a callback that is still running'),
    );
    return false;
  }

  #decodeAndInvoke(frame: Frame, decode: (frame: Frame) => T): void {
    if (this.#closed) return;
    let item: T;
    try {
      item = decode(frame);
    } catch (error) {
      this.#link.report(error);
      return;
    }
    this.#invoke(item);
  }

  #invoke(item: T): void {
    if (this.#closed) return;
    const callback = this.#callback;
    try {
      const result = callback(item);
      if (isThenable(result)) result.then(undefined, (cause) => this.#failed(cause));
    } catch (cause) {
      this.#failed(cause);
    }
  }

  #failed(cause: unknown): void {
    this.#link.report(handlerFailed('a listener threw', cause));
  }
}
