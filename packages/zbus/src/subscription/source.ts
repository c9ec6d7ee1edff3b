import type { Scope } from '../flow/scope.js';
import type { Flow } from '../flow/task.js';
import type { RouteRequest, Router } from '../match/router.js';
import type { Frame } from '../message/frame.js';

/** Where the items of a subscription go: a queue, or a callback. */
export interface Sink<T> {
  /** Closes when the subscription ends. A source defers the release of all that it holds here. */
  readonly scope: Scope;
  /** Takes an item that stands for about `bytes` on the wire. */
  put(item: T, bytes: number): void;
  /** Takes a message, which `decode` makes an item of, now or later. */
  putFrame(frame: Frame, decode: (frame: Frame) => T): void;
  /** No more will come. What has come is still delivered. */
  end(error?: unknown): void;
  /** No more will come, and what waits is dropped. */
  abort(error: unknown): void;
}

/** Starts feeding a sink. The flow ends once nothing can be missed. */
export type Source<T> = (sink: Sink<T>) => Flow;

/** Feeds a sink with the messages of a route. */
export function routeInto<T>(
  sink: Sink<T>,
  router: Router,
  request: Omit<RouteRequest, 'deliver' | 'end'>,
  decode: (frame: Frame) => T,
): Flow {
  const deliver = (frame: Frame): void => sink.putFrame(frame, decode);
  return router.add({ ...request, deliver, end: (error) => sink.end(error) }, sink.scope);
}

/** Events that arise in this process, for any number of sinks. */
export class Broadcast<T> {
  readonly #sinks = new Set<Sink<T>>();
  readonly source: Source<T> = (sink) => this.#feed(sink);

  get size(): number {
    return this.#sinks.size;
  }

  put(item: T, bytes = 0): void {
    for (const sink of [...this.#sinks]) if (this.#sinks.has(sink)) sink.put(item, bytes);
  }

  end(error?: unknown): void {
    for (const sink of [...this.#sinks]) sink.end(error);
  }

  *#feed(sink: Sink<T>): Flow {
    this.#sinks.add(sink);
    sink.scope.defer(() => this.#sinks.delete(sink));
  }
}
