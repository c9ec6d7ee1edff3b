import { checkSignal, onAbort } from '../link/abort.js';
import { ignore, type Reject } from '../link/operation.js';
import type { Release } from '../match/bus-rules.js';
import type { Sink, Source } from './source.js';

/** The tie between a source and its sink. It can be cut at any moment, even while the source is still starting. */
export class Attachment {
  private release: Release | undefined = undefined;
  private unwatch: (() => void) | undefined = undefined;
  private cut = false;

  /** Starts the source. An abort fails the start, or after it goes to `aborted`. */
  open<T>(
    source: Source<T>,
    sink: Sink<T>,
    signal: AbortSignal | undefined,
    aborted: Reject,
    resolve: () => void,
    reject: Reject,
  ): void {
    checkSignal(signal);
    let starting = true;
    const fail: Reject = (error) => {
      this.close();
      aborted(error);
      if (starting) reject(error);
      starting = false;
    };
    const started = (): void => {
      if (starting) resolve();
      starting = false;
    };
    this.release = source(sink, started, fail);
    if (this.cut) this.release();
    else if (signal?.aborted) fail(signal.reason);
    else if (signal !== undefined) this.unwatch = onAbort(signal, () => fail(signal.reason));
  }

  /** Stops the source, and calls back once the bus has stopped too. */
  close(done: () => void = ignore): void {
    this.cut = true;
    this.unwatch?.();
    if (this.release === undefined) done();
    else this.release(done);
  }
}
