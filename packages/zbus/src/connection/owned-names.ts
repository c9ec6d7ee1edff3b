import { wellKnownName } from '@x/zbus-names';
import { DBusError } from '../errors/dbus-error.js';
import { checkKeys, checkName } from '../errors/invalid-argument.js';
import { ZbusError } from '../errors/zbus-error.js';
import { type Flow, start } from '../flow/task.js';
import { callBus } from '../link/bus-methods.js';
import { isDisconnection, type Link } from '../link/link.js';
import type { WaitOptions } from '../link/wait.js';
import { Broadcast } from '../subscription/source.js';

/** How to ask for a name. */
export interface RequestNameOptions extends WaitOptions {
  /** Lets a later request with `replaceExisting` take the name away. */
  readonly allowReplacement?: boolean;
  /** Takes the name from its owner, if that one allows it. */
  readonly replaceExisting?: boolean;
  /** Waits in the name's queue, now or after being replaced, instead of failing with `NAME_TAKEN`. */
  readonly queue?: boolean;
}

/** Where a request for a name has got to. */
export type RequestNameResult = 'primary-owner' | 'already-owner' | 'in-queue';

const ALLOW_REPLACEMENT = 1;
const REPLACE_EXISTING = 2;
const DO_NOT_QUEUE = 4;
/** The replies of RequestName by their numbers. 3 says that the name is taken. */
const RESULTS: readonly (RequestNameResult | undefined)[] = [
  undefined,
  'primary-owner',
  'in-queue',
  undefined,
  'already-owner',
];
const RELEASED = 1;

/** The well-known names that a connection has, and those that it wants back after a reconnection. */
export class OwnedNames {
  readonly acquired: Broadcast<string> = new Broadcast();
  readonly lost: Broadcast<string> = new Broadcast();
  readonly #link: Link;
  readonly #isBus: boolean;
  readonly #owned = new Set<string>();
  /** The flags of each request that still stands. */
  readonly #wanted = new Map<string, number>();
  /** The names whose release the bus has not answered yet. Their NameLost says nothing of a later request. */
  readonly #releasing: string[] = [];

  constructor(link: Link, isBus: boolean) {
    this.#link = link;
    this.#isBus = isBus;
  }

  has(name: string): boolean {
    return this.#owned.has(name);
  }

  *request(name: string, options: RequestNameOptions): Flow<RequestNameResult> {
    checkName(wellKnownName, name);
    checkKeys('a request for a name', options, ['allowReplacement', 'replaceExisting', 'queue', 'timeoutMs', 'signal']);
    const { allowReplacement, replaceExisting, queue, timeoutMs, signal } = options;
    const flags =
      (allowReplacement ? ALLOW_REPLACEMENT : 0) |
      (replaceExisting ? REPLACE_EXISTING : 0) |
      (queue ? 0 : DO_NOT_QUEUE);
    if (this.#isBus) return yield* this.#ask(name, flags, { timeoutMs, signal });
    // Between two peers nobody hands out names: a connection only says what it is.
    this.#link.outbox.checkOpen();
    if (this.#owned.has(name)) return 'already-owner';
    this.gain(name);
    return 'primary-owner';
  }

  *release(name: string, options: WaitOptions | undefined): Flow<boolean> {
    checkName(wellKnownName, name);
    this.#wanted.delete(name);
    if (!this.#isBus) return this.#lose(name);
    this.#releasing.push(name);
    try {
      return (yield* callBus<number>(this.#link.calls, 'ReleaseName', [name], options)) === RELEASED;
    } finally {
      this.#releasing.splice(this.#releasing.indexOf(name), 1);
    }
  }

  /** Gives up every name and every place in a queue. A failure is ignored, as closing gives them up too. */
  *releaseAll(): Flow {
    const names = new Set([...this.#owned, ...this.#wanted.keys()]);
    const releases = [...names].map((name) => start(this.release(name, undefined)));
    try {
      for (const release of releases) yield* release;
    } catch {
      return;
    }
  }

  /** Takes the bus's NameAcquired. The locks of this library's helpers are not the program's names. */
  gain(name: string): void {
    if (name.startsWith(':') || name.startsWith('zbus.Lock.') || this.#owned.has(name)) return;
    this.#owned.add(name);
    this.acquired.put(name);
  }

  /** Takes the bus's NameLost. A name that was taken away is not asked for again, unless it is queued for. */
  replaced(name: string): void {
    if (((this.#wanted.get(name) ?? 0) & DO_NOT_QUEUE) !== 0 && !this.#releasing.includes(name))
      this.#wanted.delete(name);
    this.#lose(name);
  }

  /** The connection to the bus is gone, and with it every name. */
  reset(): void {
    if (this.#isBus) for (const name of [...this.#owned]) this.#lose(name);
  }

  /** Asks a new bus for the names. One that cannot be had is reported, and does not cost the connection. */
  *restore(): Flow {
    for (const request of [...this.#wanted].map(([name, flags]) => start(this.#ask(name, flags, undefined)))) {
      try {
        yield* request;
      } catch (error) {
        if (isDisconnection(error)) throw error;
        this.#link.report(error);
      }
    }
  }

  *#ask(name: string, flags: number, options: WaitOptions | undefined): Flow<RequestNameResult> {
    // Noted before the reply, so that a release in between has the last word.
    const wasWanted = this.#wanted.has(name);
    this.#wanted.set(name, flags);
    let result: RequestNameResult | undefined;
    try {
      result = RESULTS[yield* callBus<number>(this.#link.calls, 'RequestName', [name, flags], options)];
    } catch (error) {
      if (!wasWanted || error instanceof DBusError) this.#wanted.delete(name);
      throw error;
    }
    if (result !== undefined) return result;
    this.#wanted.delete(name);
    throw new ZbusError(
      'NAME_TAKEN',
      `the name ${name} is owned by another connection. Pass queue: true to wait for it.`,
    );
  }

  #lose(name: string): boolean {
    const had = this.#owned.delete(name);
    if (had) this.lost.put(name);
    return had;
  }
}
