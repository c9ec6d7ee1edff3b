import { wellKnownName } from '@x/zbus-names';
import { DBusError } from '../errors/dbus-error.js';
import { checkKeys, checkName } from '../errors/invalid-argument.js';
import { ZbusError } from '../errors/zbus-error.js';
import { callBus } from '../link/bus-methods.js';
import { isDisconnection, type Link } from '../link/link.js';
import { all, type Operation, type Reject } from '../link/operation.js';
import type { WaitOptions } from '../link/pending-calls.js';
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
  private readonly link: Link;
  private readonly isBus: boolean;
  private readonly owned = new Set<string>();
  /** The flags of each request that still stands. */
  private readonly wanted = new Map<string, number>();
  /** The names whose release the bus has not answered yet. Their NameLost says nothing of a later request. */
  private readonly releasing: string[] = [];

  constructor(link: Link, isBus: boolean) {
    this.link = link;
    this.isBus = isBus;
  }

  has(name: string): boolean {
    return this.owned.has(name);
  }

  request(name: string, options: RequestNameOptions): Operation<RequestNameResult> {
    return (resolve, reject) => {
      checkName(wellKnownName, name);
      checkKeys('a request for a name', options, [
        'allowReplacement',
        'replaceExisting',
        'queue',
        'timeoutMs',
        'signal',
      ]);
      const flags =
        (options.allowReplacement ? ALLOW_REPLACEMENT : 0) |
        (options.replaceExisting ? REPLACE_EXISTING : 0) |
        (options.queue ? 0 : DO_NOT_QUEUE);
      if (this.isBus) return this.ask(name, flags, options, resolve, reject);
      // Between two peers nobody hands out names: a connection only says what it is.
      this.link.outbox.checkOpen();
      const result = this.owned.has(name) ? 'already-owner' : 'primary-owner';
      this.gain(name);
      resolve(result);
    };
  }

  release(name: string, options: WaitOptions | undefined): Operation<boolean> {
    return (resolve, reject) => {
      checkName(wellKnownName, name);
      this.wanted.delete(name);
      if (!this.isBus) return resolve(this.lose(name));
      const answered =
        <T>(settle: (outcome: T) => void) =>
        (outcome: T): void => {
          this.releasing.splice(this.releasing.indexOf(name), 1);
          settle(outcome);
        };
      this.releasing.push(name);
      callBus(
        this.link.calls,
        'ReleaseName',
        [name],
        answered((reply) => resolve(reply === RELEASED)),
        answered(reject),
        options,
      );
    };
  }

  /** Takes the bus's NameAcquired. */
  gain(name: string): void {
    if (name.startsWith(':') || this.owned.has(name)) return;
    this.owned.add(name);
    this.acquired.put(name);
  }

  /** Takes the bus's NameLost. A name that was taken away is not asked for again, unless it is queued for. */
  replaced(name: string): void {
    if (((this.wanted.get(name) ?? 0) & DO_NOT_QUEUE) !== 0 && !this.releasing.includes(name)) this.wanted.delete(name);
    this.lose(name);
  }

  /** The connection to the bus is gone, and with it every name. */
  reset(): void {
    if (this.isBus) for (const name of [...this.owned]) this.lose(name);
  }

  /** Asks a new bus for the names. One that cannot be had is reported, and does not cost the connection. */
  restore(resolve: () => void, reject: Reject): void {
    const again =
      ([name, flags]: [string, number]): Operation<void> =>
      (done, failed) =>
        this.ask(
          name,
          flags,
          undefined,
          () => done(),
          (error) => {
            if (isDisconnection(error)) return failed(error);
            this.link.report(error);
            done();
          },
        );
    all([...this.wanted].map(again), resolve, reject);
  }

  private ask(
    name: string,
    flags: number,
    options: WaitOptions | undefined,
    resolve: (result: RequestNameResult) => void,
    reject: Reject,
  ): void {
    // Noted before the reply, so that a release in between has the last word.
    const before = this.wanted.has(name);
    this.wanted.set(name, flags);
    const answered = (reply: number): void => {
      const result = RESULTS[reply];
      if (result !== undefined) {
        resolve(result);
        return;
      }
      this.wanted.delete(name);
      reject(
        new ZbusError(
          'NAME_TAKEN',
          `the name ${name} is owned by another connection. Pass queue: true to wait for it.`,
        ),
      );
    };
    const failed: Reject = (error) => {
      if (!before || error instanceof DBusError) this.wanted.delete(name);
      reject(error);
    };
    const { timeoutMs, signal } = options ?? {};
    callBus(this.link.calls, 'RequestName', [name, flags], answered, failed, { timeoutMs, signal });
  }

  private lose(name: string): boolean {
    const had = this.owned.delete(name);
    if (had) this.lost.put(name);
    return had;
  }
}
