import type { Reject } from '../link/operation.js';
import { type Release, releaseOnce } from '../match/bus-rules.js';
import type { Frame } from '../message/frame.js';

/** Where the items of a subscription go: a queue, or a callback. */
export interface Sink<T> {
  /** Takes an item that stands for about `bytes` on the wire. */
  put(item: T, bytes: number): void;
  /** Takes a message, which `decode` makes an item of, now or later. */
  putFrame(frame: Frame, decode: (frame: Frame) => T): void;
  /** No more will come. */
  end(error?: unknown): void;
}

/** Starts feeding a sink, and calls back once nothing can be missed. After a failure the caller releases it. */
export type Source<T> = (sink: Sink<T>, resolve: () => void, reject: Reject) => Release;

/** Events that arise in this process, for any number of sinks. */
export class Broadcast<T> {
  private readonly sinks = new Set<Sink<T>>();

  get size(): number {
    return this.sinks.size;
  }

  readonly source: Source<T> = (sink, resolve) => {
    this.sinks.add(sink);
    resolve();
    return releaseOnce((done) => {
      this.sinks.delete(sink);
      done();
    });
  };

  put(item: T, bytes = 0): void {
    for (const sink of [...this.sinks]) if (this.sinks.has(sink)) sink.put(item, bytes);
  }

  end(error?: unknown): void {
    for (const sink of [...this.sinks]) sink.end(error);
    this.sinks.clear();
  }
}
