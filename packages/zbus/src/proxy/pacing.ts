import { DBusError } from '../errors/dbus-error.js';
import { StandardError } from '../errors/standard-errors.js';
import type { Scope } from '../flow/scope.js';
import { Semaphore } from '../flow/semaphore.js';
import { type Flow, ignore, Task } from '../flow/task.js';
import type { Link } from '../link/link.js';
import type { CallOptions } from '../link/pending-calls.js';
import { onAbort } from '../link/wait.js';

// A system bus lets a connection wait for 128 replies in all.
const BACKGROUND_CALLS = 32;
const ASKED_CALLS = 64;

const TICK_MS = 50;
const OVERTAKERS_PER_TICK = 8;

/** Whether a call was answered with one of the standard errors `names`. */
export function isOneOf(error: unknown, names: readonly (keyof typeof StandardError)[]): boolean {
  return error instanceof DBusError && names.some((name) => StandardError[name] === error.errorName);
}

/** Waits for `delayMs` or for `sooner`, and throws if the connection goes meanwhile. */
export function* sleep({ scheduler, signal }: Link, delayMs: number, sooner?: Task): Flow {
  const over = new Task();
  const cancel = scheduler.after(delayMs, () => over.resolve());
  const unwatch = onAbort(signal, () => over.reject(signal.reason));
  sooner?.whenSettled(() => over.resolve(), ignore);
  try {
    yield* over;
  } finally {
    cancel();
    unwatch();
  }
}

/** Sends a call that the connection forgets if the flow is withdrawn. A signal in `options` takes that role instead. */
export function* withdrawable<T>(options: CallOptions | undefined, send: (options: CallOptions) => Task<T>): Flow<T> {
  const controller = new AbortController();
  const call = send({ ...options, signal: options?.signal ?? controller.signal });
  try {
    return yield* call;
  } finally {
    if (!call.settled) controller.abort(null);
  }
}

/** Spreads out the calls that caches, streams and mirrors make to one service, to stay within the limits of a bus. */
export class Pacer {
  readonly #link: Link;
  readonly #background = new Semaphore(BACKGROUND_CALLS);
  readonly #asked = new Semaphore(ASKED_CALLS);
  #askedCount = 0;
  #finishedCount = 0;

  constructor(link: Link) {
    this.#link = link;
  }

  /** Makes a call that nobody waits for, each time in its turn, for as long as it is wanted. */
  *whileWanted(isWanted: () => boolean, call: () => Flow<unknown>): Flow {
    while (isWanted()) {
      const turn = this.#background.acquire();
      try {
        yield* turn;
        if (isWanted()) yield* call();
      } finally {
        this.#background.withdraw(turn);
      }
    }
  }

  /** Makes a call that the program waits for. It needs a turn only while the calls ahead of it are being answered. */
  *ask(scope: Scope, call: () => Flow): Flow {
    const turn = this.#asked.acquire();
    try {
      try {
        if (yield* this.#isStuck(turn)) return yield* call();
      } catch (error) {
        if (!isOneOf(error, ['LimitsExceeded'])) throw error;
      }
      yield* turn;
      yield* call();
    } finally {
      if (turn.settled) this.#finishedCount++;
      // Reads that give up together would otherwise each let the next one out, just before that gives up too.
      if (scope.closed && turn.settled) this.#link.scheduler.after(1, () => this.#asked.release());
      else this.#asked.withdraw(turn);
    }
  }

  /**
   * Waits for a turn, unless no answer comes for two ticks. The newest calls give up first, and the others a few at a
   * time, so that a service which only pauses does not get them all at once.
   */
  *#isStuck(turn: Task): Flow<boolean> {
    const place = ++this.#askedCount;
    let patience: number | undefined;
    for (let silentTicks = 0; !turn.settled && silentTicks < (patience ?? 1); ) {
      const finishedCount = this.#finishedCount;
      yield* sleep(this.#link, TICK_MS, turn);
      patience ??= 2 + Math.floor((this.#askedCount - place) / OVERTAKERS_PER_TICK);
      silentTicks = this.#finishedCount === finishedCount ? silentTicks + 1 : 0;
    }
    return !turn.settled;
  }
}
