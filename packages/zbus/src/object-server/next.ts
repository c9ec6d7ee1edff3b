import { handlerFailed } from '../errors/handler-failed.js';
import { ignore, isThenable } from '../flow/task.js';
import type { Call, ServerHost } from './call.js';

type Reaction<T> = ((outcome: unknown) => T | PromiseLike<T>) | undefined | null;

/** A promise from `next()` that may reject, or one that middleware derived from it. It notices whether it is used. */
class NextPromise extends Promise<unknown> {
  isUsed = false;
  step!: AsyncStep;

  static override get [Symbol.species](): PromiseConstructor {
    return Promise;
  }

  // biome-ignore lint/suspicious/noThenProperty: it is a promise
  override then<A, B>(fulfilled?: Reaction<A>, rejected?: Reaction<B>): Promise<A | B> {
    this.isUsed = true;
    this.step.isCaught ||= typeof rejected === 'function';
    return this.step.watch(super.then(fulfilled, rejected)) as Promise<A | B>;
  }

  override finally(callback?: () => void): Promise<unknown> {
    this.isUsed = true;
    return this.step.watch(super.then().finally(callback));
  }
}

/** One middleware's part in one call on an async connection. No error behind `next()` is lost or goes unhandled. */
export class AsyncStep {
  /** Whether the middleware has awaited or caught a promise that may reject, and so decides what that means. */
  isCaught = false;
  readonly #host: ServerHost;
  readonly #call: Call;
  readonly #failures: { readonly promise: NextPromise; readonly error: unknown }[] = [];
  /** The outcome of the last `next()`. */
  #rest: Promise<unknown> | undefined;
  #mayReject = false;
  #answer: { readonly error?: unknown } | undefined;

  constructor(host: ServerHost, call: Call) {
    this.#host = host;
    this.#call = call;
  }

  run(middleware: (call: Call, next: () => unknown) => unknown, inner: () => unknown): unknown {
    let result: unknown;
    try {
      result = middleware(this.#call, () => this.#next(inner));
    } catch (error) {
      return this.#fail(error);
    }
    if (result === undefined) result = this.#rest;
    // Nothing is left to watch if the handler has succeeded already, or the middleware has answered without it.
    if (this.#rest === undefined ? !isThenable(result) : !this.#mayReject) return this.#succeed(result);
    return Promise.resolve(result).then(
      (value) =>
        value === undefined && !this.isCaught && this.#rest ? this.#succeedAfterRest() : this.#succeed(value),
      (error) => this.#fail(error),
    );
  }

  watch(source: Promise<unknown>): NextPromise {
    const promise: NextPromise = new NextPromise((resolve, reject) =>
      source.then(resolve, (error) => {
        Promise.prototype.then.call(promise, undefined, ignore);
        reject(error);
        this.#failures.push({ promise, error });
        if (this.#answer !== undefined) this.#reportDropped();
      }),
    );
    promise.step = this;
    return promise;
  }

  #next(inner: () => unknown): Promise<unknown> {
    try {
      const result = inner();
      this.#rest = Promise.resolve(result);
      if (!isThenable(result)) return this.#rest;
    } catch (error) {
      this.#rest = Promise.reject(error);
    }
    this.#mayReject = true;
    return this.watch(this.#rest);
  }

  /** The middleware may have dropped `next()`, whose error is then the reply. */
  #succeedAfterRest(): Promise<unknown> {
    return this.#rest!.then(
      () => this.#succeed(undefined),
      (error) => this.#fail(error),
    );
  }

  #succeed(value: unknown): unknown {
    for (const { promise, error } of this.#failures) if (!promise.isUsed) return this.#fail(error);
    this.#answer = {};
    return value;
  }

  #fail(error: unknown): never {
    this.#answer = { error };
    this.#reportDropped();
    throw error;
  }

  #reportDropped(): void {
    const what = `${this.#call.member} at ${this.#call.path} failed after middleware had answered`;
    for (const { promise, error } of this.#failures.splice(0))
      if (!promise.isUsed && error !== this.#answer!.error) this.#host.link.report(handlerFailed(what, error));
  }
}
