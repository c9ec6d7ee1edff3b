import { ZbusError } from '../errors/zbus-error.js';

/** The error for a connection attempt that ran out of time. */
export function handshakeTimeout(timeoutMs: number): ZbusError {
  return new ZbusError('TIMEOUT', `the handshake did not finish within ${timeoutMs} ms (handshakeTimeoutMs)`);
}

/** The time limit and abort signal of one connection attempt, whose steps run one after another. */
export class Deadline {
  readonly #timer: NodeJS.Timeout | undefined;
  readonly #signal: AbortSignal | undefined;
  readonly #onAbort = (): void => this.expire(this.#signal?.reason);
  #expiry: { readonly reason: unknown } | undefined;
  #interrupt: ((reason: unknown) => void) | undefined;

  constructor(timeoutMs: number, signal?: AbortSignal) {
    this.#signal = signal;
    if (signal?.aborted) this.#onAbort();
    signal?.addEventListener('abort', this.#onAbort);
    if (Number.isFinite(timeoutMs)) this.#timer = setTimeout(() => this.expire(handshakeTimeout(timeoutMs)), timeoutMs);
  }

  /** Runs one step, and rejects as soon as the attempt is over. The caller then undoes what the step began. */
  race<T>(step: (resolve: (value: T) => void, reject: (error: unknown) => void) => void): Promise<T> {
    return new Promise((resolve, reject) => {
      this.#interrupt = reject;
      if (this.#expiry) reject(this.#expiry.reason);
      else step(resolve, reject);
    });
  }

  /** Ends the attempt now. */
  expire(reason: unknown): void {
    this.#expiry ??= { reason };
    this.#interrupt?.(this.#expiry.reason);
  }

  /** Lets the process exit while the attempt is running. */
  unref(): void {
    this.#timer?.unref();
  }

  /** Releases the timer and the listener. */
  clear(): void {
    clearTimeout(this.#timer);
    this.#signal?.removeEventListener('abort', this.#onAbort);
  }
}
