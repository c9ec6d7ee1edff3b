import { DBusError } from '../errors/dbus-error.js';
import { callBus } from '../link/bus-methods.js';
import { all, ignore, type Operation, type Reject } from '../link/operation.js';
import type { PendingCalls } from '../link/pending-calls.js';

/** Gives up a hold on something shared, and calls back once the bus has let go too. Only its first call counts. */
export type Release = (done?: () => void) => void;

interface Entry {
  users: number;
  /** Who waits for the bus to confirm the rule. Absent once it has. */
  waiters: { readonly resolve: () => void; readonly reject: Reject }[] | undefined;
}

/** Makes a `Release` from what must happen only once. */
export function releaseOnce(release: (done: () => void) => void): Release {
  let held = true;
  return (done = ignore) => {
    const first = held;
    held = false;
    if (first) release(done);
    else done();
  };
}

/** The match rules on the bus. Each is added for its first user and removed with its last. */
export class BusRules {
  private readonly calls: PendingCalls;
  private readonly entries = new Map<string, Entry>();

  constructor(calls: PendingCalls) {
    this.calls = calls;
  }

  get size(): number {
    return this.entries.size;
  }

  has(text: string): boolean {
    return this.entries.has(text);
  }

  /** Holds a rule, and calls back once the bus applies it. */
  acquire(text: string, resolve: () => void, reject: Reject): Release {
    const known = this.entries.get(text);
    const entry: Entry = known ?? { users: 0, waiters: [] };
    entry.users++;
    if (entry.waiters === undefined) resolve();
    else entry.waiters.push({ resolve, reject });
    if (known === undefined) {
      this.entries.set(text, entry);
      this.add(text, entry);
    }
    return releaseOnce((done) => {
      if (--entry.users === 0 && this.forget(text, entry)) this.remove(text, done);
      else done();
    });
  }

  /** Adds every rule again, on a new connection. */
  restore(resolve: () => void, reject: Reject): void {
    const add =
      (text: string): Operation<void> =>
      (added, failed) =>
        callBus(this.calls, 'AddMatch', [text], added, failed);
    all([...this.entries.keys()].map(add), resolve, reject);
  }

  private add(text: string, entry: Entry): void {
    const confirmed = (): void => {
      const waiters = entry.waiters!;
      entry.waiters = undefined;
      for (const { resolve } of waiters) resolve();
    };
    callBus(this.calls, 'AddMatch', [text], confirmed, (error) => {
      // Short of a refusal, the bus may still add the rule.
      if (this.forget(text, entry) && !(error instanceof DBusError)) this.remove(text, ignore);
      for (const { reject } of entry.waiters!) reject(error);
    });
  }

  private forget(text: string, entry: Entry): boolean {
    return this.entries.get(text) === entry && this.entries.delete(text);
  }

  private remove(text: string, done: () => void): void {
    // It fails only when the rule is gone anyway.
    callBus(this.calls, 'RemoveMatch', [text], done, () => done());
  }
}
