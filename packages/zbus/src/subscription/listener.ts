import { reasonOf } from '../errors/invalid-argument.js';
import { ZbusError } from '../errors/zbus-error.js';
import { ignore, isThenable, type Reject } from '../link/operation.js';
import type { Scheduler } from '../link/scheduler.js';
import type { Frame } from '../message/frame.js';
import { Attachment } from './attachment.js';
import type { Sink, Source } from './source.js';

/** What a listener needs of its connection. */
export interface ListenerHost {
  report(error: unknown): void;
  readonly defer: Scheduler['defer'];
}

/** Hands each item to a callback, and keeps the callback's failures to itself. */
export class Listener<T> implements Sink<T> {
  private readonly host: ListenerHost;
  private readonly callback: (item: T) => unknown;
  private readonly attachment = new Attachment();
  private closed = false;

  constructor(host: ListenerHost, callback: (item: T) => unknown) {
    if (typeof callback !== 'function') throw new ZbusError('INVALID_ARGUMENT', 'a listener must be a function');
    this.host = host;
    this.callback = callback;
  }

  open(source: Source<T>, signal: AbortSignal | undefined, resolve: () => void, reject: Reject): void {
    this.attachment.open(source, this, signal, () => this.close(ignore), resolve, reject);
  }

  put(item: T, bytes: number): void {
    if (this.host.defer === undefined) this.invoke(item);
    else this.later(() => this.invoke(item), bytes, 0);
  }

  putFrame(frame: Frame, decode: (frame: Frame) => T): void {
    if (this.host.defer === undefined) {
      this.decodeAndInvoke(frame, decode);
      return;
    }
    frame.retain();
    const job = (): void => {
      this.decodeAndInvoke(frame, decode);
      frame.release();
    };
    if (!this.later(job, frame.size, frame.fds.length)) frame.release();
  }

  end(error?: unknown): void {
    this.attachment.close();
    if (error !== undefined) this.host.report(error);
  }

  close(done: () => void): void {
    this.closed = true;
    this.attachment.close(done);
  }

  private later(job: () => void, bytes: number, fds: number): boolean {
    if (this.host.defer!(job, bytes, fds)) return true;
    this.host.report(
      new ZbusError('OVERFLOW', 'a listener missed an event: too many wait behind a callback that is still running'),
    );
    return false;
  }

  private decodeAndInvoke(frame: Frame, decode: (frame: Frame) => T): void {
    if (this.closed) return;
    let item: T;
    try {
      item = decode(frame);
    } catch (error) {
      this.host.report(error);
      return;
    }
    this.invoke(item);
  }

  private invoke(item: T): void {
    if (this.closed) return;
    const { callback } = this;
    try {
      const result = callback(item);
      if (isThenable(result)) result.then(undefined, (cause) => this.failed(cause));
    } catch (cause) {
      this.failed(cause);
    }
  }

  private failed(cause: unknown): void {
    this.host.report(new ZbusError('HANDLER_FAILED', `a listener threw: ${reasonOf(cause)}`, { cause }));
  }
}
