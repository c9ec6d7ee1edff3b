import { ignore, isThenable } from '../flow/task.js';

/** A promise that `next()` returned, or that middleware derived from one. It notices whether it is used. */
class NextPromise extends Promise<unknown> {
  isUsed = false;
  step!: AsyncStep;

  static override get [Symbol.species](): PromiseConstructor {
    return Promise;
  }

  // biome-ignore lint/suspicious/noThenProperty: it is a promise
  override then<A, B>(
    fulfilled?: (value: unknown) => A | PromiseLike<A>,
    rejected?: (error: unknown) => B | PromiseLike<B>,
  ): Promise<A | B> {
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
  /** Whether the middleware has awaited or caught `next()`, and so decides what an error means. */
  isCaught = false;
  private readonly report: (error: unknown) => void;
  private readonly failures: { readonly promise: NextPromise; readonly error: unknown }[] = [];
  private rest: Promise<unknown> | undefined = undefined;
  private outcome: { readonly error?: unknown } | undefined = undefined;

  /** `report` gets an error that came too late to be the reply. */
  constructor(report: (error: unknown) => void) {
    this.report = report;
  }

  run(middleware: (next: () => unknown) => unknown, inner: () => unknown): unknown {
    let result: unknown;
    try {
      result = middleware(() => {
        this.rest = new Promise((resolve) => resolve(inner()));
        return this.watch(this.rest);
      });
    } catch (error) {
      this.finish({ error });
      throw error;
    }
    if (this.rest !== undefined || isThenable(result)) return this.settle(result === undefined ? this.rest : result);
    this.finish({});
    return result;
  }

  watch(source: Promise<unknown>): NextPromise {
    const promise: NextPromise = new NextPromise((resolve, reject) =>
      source.then(resolve, (error) => {
        Promise.prototype.then.call(promise, undefined, ignore);
        reject(error);
        this.failures.push({ promise, error });
        if (this.outcome !== undefined) this.finish(this.outcome);
      }),
    );
    promise.step = this;
    return promise;
  }

  private async settle(result: unknown): Promise<unknown> {
    try {
      let value = await result;
      if (value === undefined && !this.isCaught) value = await this.rest;
      const dropped = this.failures.find(({ promise }) => !promise.isUsed);
      if (dropped !== undefined) throw dropped.error;
      this.finish({});
      return value;
    } catch (error) {
      this.finish({ error });
      throw error;
    }
  }

  private finish(outcome: { readonly error?: unknown }): void {
    this.outcome = outcome;
    for (const { promise, error } of this.failures.splice(0))
      if (!promise.isUsed && error !== outcome.error) this.report(error);
  }
}
