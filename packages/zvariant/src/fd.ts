import { ZvariantError } from './error.js';

const BRAND: unique symbol = Symbol.for('@x/zvariant.Fd');

interface Host {
  readonly process?: { getBuiltinModule?(id: string): unknown };
}

/**
 * A Unix file descriptor: the value of the type `h`.
 *
 * An owned descriptor is closed once it is sent, or by `close()`. A borrowed one is never closed from here. Garbage
 * collection closes neither, because the number may still be in use.
 */
export class Fd {
  /** Whether `close()` closes the descriptor itself. */
  readonly owned: boolean;
  #raw: number;

  private constructor(raw: number, owned: boolean) {
    if (typeof raw !== 'number' || (raw & 0x7fff_ffff) !== raw) {
      throw new ZvariantError('INVALID_ARGUMENT', `a descriptor is a non-negative integer, not ${String(raw)}`);
    }
    this.#raw = raw;
    this.owned = owned;
  }

  /** Wraps a descriptor that stays the caller's to close. Keep it open until it has been sent. */
  static borrow(raw: number): Fd {
    return new Fd(raw, false);
  }

  /** Takes over a descriptor: from now on only this `Fd` may close it. */
  static own(raw: number): Fd {
    return new Fd(raw, true);
  }

  /** The descriptor's number. Throws after `close()` or `release()`, when the number may mean another file. */
  get raw(): number {
    assertOpen(this);
    return this.#raw;
  }

  /** Whether `close()` or `release()` has been called. */
  get closed(): boolean {
    return this.#raw < 0;
  }

  /** Gives up the number without closing it, for a stream or socket that will. This `Fd` then counts as closed. */
  release(): number {
    const raw = this.raw;
    this.#raw = -1;
    return raw;
  }

  /** Closes an owned descriptor, and only forgets a borrowed one. A second call does nothing. */
  close(): void {
    if (this.closed) return;
    if (!this.owned) {
      this.release();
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

  /** `Fd(5)`, or `Fd(closed)`. */
  toString(): string {
    return `Fd(${this.toJSON() ?? 'closed'})`;
  }

  /** The number, or `null` once closed. */
  toJSON(): number | null {
    return this.closed ? null : this.#raw;
  }

  static {
    Object.defineProperties(Fd.prototype, {
      [BRAND]: { value: true },
      [Symbol.for('nodejs.util.inspect.custom')]: { value: Fd.prototype.toString },
    });
    // Recognises the descriptors of another copy of this package too.
    Object.defineProperty(Fd, Symbol.hasInstance, {
      value: (value: unknown): boolean => typeof value === 'object' && value !== null && BRAND in value,
    });
  }
}

/** Refuses an `Fd` that is closed. */
export function assertOpen(value: unknown): void {
  if (value instanceof Fd && value.closed) throw new ZvariantError('BAD_FD', 'the descriptor is closed');
}

/** Refuses an `fds` option that is not an array of `Fd`. */
export function checkFdTable(fds: unknown): void {
  if (Array.isArray(fds) && fds.every((fd) => fd instanceof Fd)) return;
  throw new ZvariantError('INVALID_ARGUMENT', 'fds is an array of Fd. Wrap a number, as in Fd.borrow(n) or Fd.own(n).');
}
