import { brandClass } from '@x/sval/format';
import { ZvariantError } from './error.js';
import { expected } from './value/input.js';

interface Host {
  readonly process?: { getBuiltinModule?(id: string): unknown };
}

const CLOSED = -1;

function checkRaw(raw: number): number {
  if (typeof raw === 'number' && (raw & 0x7fff_ffff) === raw) return raw;
  throw new ZvariantError('INVALID_ARGUMENT', `a descriptor is a non-negative integer, not ${String(raw)}`);
}

/**
 * A Unix file descriptor: the value of the type `h`.
 *
 * An owned descriptor is closed once it is sent, or by `close()`. A borrowed one is never closed from here. Garbage
 * collection closes neither, because the number may still be in use.
 *
 * @example
 * ```ts
 * import { Fd, fromBytes, toBytes } from '@x/zvariant';
 *
 * const fds: Fd[] = [];
 * const bytes = toBytes('h', Fd.borrow(2), { fds }); // the index 0
 * console.log(fromBytes('h', bytes, { fds }).raw); // 2
 * ```
 */
export class Fd {
  /** Whether `close()` closes the descriptor itself. */
  readonly owned: boolean;
  /** The number, or the function that has yet to give it. */
  #raw: number | (() => number);
  readonly #handle: number | undefined;

  private constructor(raw: number | (() => number), owned: boolean, handle?: number) {
    this.#raw = raw;
    this.#handle = handle;
    this.owned = owned;
  }

  /** Wraps a descriptor that stays the caller's to close. Keep it open until it has been sent. */
  static borrow(raw: number): Fd {
    return new Fd(checkRaw(raw), false);
  }

  /** Takes over a descriptor: from now on only this `Fd` may close it. */
  static own(raw: number): Fd {
    return new Fd(checkRaw(raw), true);
  }

  /**
   * An `h` with no descriptor behind it, such as `handle 3` in a stored GVariant. It counts as closed, and encodes as
   * the number `handle`.
   */
  static unattached(handle: number): Fd {
    if (typeof handle === 'number' && (handle | 0) === handle) return new Fd(CLOSED, false, handle);
    throw new ZvariantError('INVALID_ARGUMENT', `a handle is a 32-bit integer, not ${String(handle)}`);
  }

  /** @internal See `deferredFd`. */
  static deferred(claim: () => number): Fd {
    return new Fd(claim, true);
  }

  /** The descriptor's number. Throws after `close()` or `release()`, when the number may mean another file. */
  get raw(): number {
    if (this.closed) throw notOpen(this);
    if (typeof this.#raw === 'function') this.#raw = checkRaw(this.#raw());
    return this.#raw;
  }

  /** The number that the data held, if no descriptor came with it. It is an index, and names no file of this process. */
  get handle(): number | undefined {
    return this.#handle;
  }

  /** Whether `close()` or `release()` has been called, or no descriptor was attached. */
  get closed(): boolean {
    return this.#raw === CLOSED;
  }

  /** Gives up the number without closing it, for a stream or socket that will. This `Fd` then counts as closed. */
  release(): number {
    const raw = this.raw;
    this.#raw = CLOSED;
    return raw;
  }

  /** Closes an owned descriptor, and only forgets a borrowed one. A second call does nothing. */
  close(): void {
    if (this.closed) return;
    if (!this.owned || !this.#canClaim()) {
      this.#raw = CLOSED;
      return;
    }
    const fs = (globalThis as Host).process?.getBuiltinModule?.('node:fs') as
      | { closeSync(fd: number): void }
      | undefined;
    if (!fs)
      throw new ZvariantError('BAD_FD', 'this runtime has no node:fs to close a descriptor with. Use release().');
    fs.closeSync(this.release());
  }

  /** Calls `close()`, for `using`. */
  [Symbol.dispose](): void {
    this.close();
  }

  /** `Fd(5)`, `Fd(closed)`, `Fd(handle 3)`, or `Fd(unread)` for a received one whose number was never asked for. */
  toString(): string {
    if (this.#handle !== undefined) return `Fd(handle ${this.#handle})`;
    return `Fd(${this.toJSON() ?? (this.closed ? 'closed' : 'unread')})`;
  }

  /** The number or the handle. It is `null` once closed, and while unread. */
  toJSON(): number | null {
    return this.#handle ?? (typeof this.#raw === 'number' && !this.closed ? this.#raw : null);
  }

  #canClaim(): boolean {
    try {
      return this.raw >= 0;
    } catch {
      return false;
    }
  }

  static {
    brandClass(Fd, Symbol.for('@x/zvariant.Fd'));
    Object.defineProperty(Fd.prototype, Symbol.for('nodejs.util.inspect.custom'), { value: Fd.prototype.toString });
  }
}

/**
 * An owned `Fd` whose number comes from `claim` at the first `raw`, `release()` or `close()`. Printing does not claim it.
 * What `claim` throws comes out of `raw` and `release()`, and `close()` then has nothing to close.
 */
export function deferredFd(claim: () => number): Fd {
  return Fd.deferred(claim);
}

function notOpen({ handle }: Fd): ZvariantError {
  const reason = handle === undefined ? 'the descriptor is closed' : `no descriptor came with the handle ${handle}`;
  return new ZvariantError('BAD_FD', reason);
}

/** Refuses an `Fd` that had a descriptor and is closed. */
export function assertOpen(value: unknown): void {
  if (value instanceof Fd && value.closed && value.handle === undefined) throw notOpen(value);
}

/** Checks the input of `h`. */
export function asFd(value: unknown): Fd {
  if (value instanceof Fd) return value;
  throw expected('an Fd, as in Fd.borrow(n) or Fd.own(n)', value);
}

/** Refuses an `fds` option that is not an array of `Fd`. */
export function checkFdTable(fds: unknown): void {
  if (Array.isArray(fds) && fds.every((fd) => fd instanceof Fd)) return;
  throw new ZvariantError('INVALID_ARGUMENT', 'fds is an array of Fd. Wrap a number, as in Fd.borrow(n) or Fd.own(n).');
}
