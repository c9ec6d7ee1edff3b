import { Registry } from '../collections/registry.js';
import type { Mode, Outcome } from '../driver/mode.js';
import { invalidArgument } from '../errors/invalid-argument.js';
import { unsupported } from '../errors/unsupported.js';
import { isThenable, Task, toPromise } from '../flow/task.js';
import type { Call, ServerHost } from './call.js';
import type { Caller } from './handlers.js';
import { AsyncStep } from './next.js';

/** What a call touches, as middleware sees it. */
export interface CallTarget {
  /** A method call, or the read or write of one property. `GetAll` and `GetManagedObjects` make a `'get'` for each. */
  readonly kind: 'method' | 'get' | 'set';
  /** The object. Inside `GetManagedObjects` it differs from `header.path`, which is the manager's. */
  readonly path: string;
  /** The interface that has the method or property, even if the message names none. */
  readonly interface: string;
  /** The name of the method or property on the wire. */
  readonly member: string;
  /** The arguments of a method by name, `{ value }` for a write, and `{}` for a read. */
  readonly args: Readonly<Record<string, unknown>>;
}

/** A function for `objectServer.use`, where handlers get a `Call`. */
export type MiddlewareOf<Call, M extends Mode> = (
  call: Call & Caller<M> & CallTarget,
  next: () => Outcome<M, unknown>,
) => unknown;

/** Middleware that is in use. */
export interface MiddlewareHandle extends Disposable {
  /** Stops using it. Calls that have started still pass through it. Returns `false` if it was removed already. */
  remove(): boolean;
}

type Middleware = (call: Call, next: () => unknown) => unknown;

/** The middleware of one object server, in order of registration. */
export class MiddlewareChain extends Registry<Middleware> {
  readonly #host: ServerHost;

  constructor(host: ServerHost) {
    super();
    this.#host = host;
  }

  get isEmpty(): boolean {
    return this.entries.length === 0;
  }

  add(middleware: Middleware): MiddlewareHandle {
    if (typeof middleware !== 'function') throw invalidArgument('middleware is a function of (call, next)');
    // It would go on to run the handler after the call had been answered with an error.
    if (this.#host.driver.blocking && Object.prototype.toString.call(middleware) === '[object AsyncFunction]')
      throw unsupported('a blocking connection cannot wait for async middleware. Make it synchronous.');
    return this.register(middleware);
  }

  /**
   * Runs `handler` inside the middleware, and returns the outcome or a promise of it. `skipped` is called if the
   * middleware has finished without reaching the handler.
   */
  run(call: Call, handler: () => unknown, skipped?: () => void): unknown {
    const { entries } = this;
    if (entries.length === 0) return handler();
    const { blocking } = this.#host.driver;
    let reached = false;
    const step = (index: number): unknown => {
      if (index === entries.length) {
        reached = true;
        return unwrapTask(handler(), blocking);
      }
      const { callback: middleware } = entries[index]!;
      const inner = (): unknown => step(index + 1);
      return blocking ? middleware(call, inner) : new AsyncStep(this.#host, call).run(middleware, inner);
    };
    if (skipped === undefined) return step(0);
    const finish = (): void => void (reached || skipped());
    let result: unknown;
    try {
      result = step(0);
      return isThenable(result) ? Promise.resolve(result).finally(finish) : result;
    } finally {
      if (!isThenable(result)) finish();
    }
  }
}

/** The standard interfaces return tasks, which middleware gets as a value or a promise. */
function unwrapTask(result: unknown, blocking: boolean): unknown {
  if (!(result instanceof Task)) return result;
  if (result.settled) return result.result();
  return blocking ? result : toPromise(result);
}
