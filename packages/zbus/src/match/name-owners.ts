import { DBusError } from '../errors/dbus-error.js';
import { StandardError } from '../errors/standard-errors.js';
import { callBus } from '../link/bus-methods.js';
import { all, type Operation, type Reject } from '../link/operation.js';
import type { Callee, PendingCalls } from '../link/pending-calls.js';
import { BUS_NAME, BUS_PATH } from '../message/header.js';
import { type BusRules, type Release, releaseOnce } from './bus-rules.js';
import { ruleText } from './format-rule.js';

/** Who owns a name, kept up to date. */
export interface OwnerWatch {
  /** Replaced on each change, so that a call can keep the owner that it was sent to. */
  readonly current: Callee;
}

interface Entry extends OwnerWatch {
  current: { owner: string | undefined; next: Callee | undefined };
  /** Whether the first lookup has been answered. */
  known: boolean;
  readonly listeners: Set<{ readonly changed: ((owner: string | undefined) => void) | undefined }>;
}

/** Asks the bus who owns `name`. */
export function lookUpOwner(
  calls: PendingCalls,
  name: string,
  resolve: (owner: string | undefined) => void,
  reject: Reject,
): void {
  callBus(calls, 'GetNameOwner', [name], resolve, (error) => {
    if (error instanceof DBusError && error.errorName === StandardError.NameHasNoOwner) resolve(undefined);
    else reject(error);
  });
}

/** Follows the owners of the names that subscriptions and caches depend on, with one match rule a name. */
export class NameOwners {
  private readonly calls: PendingCalls;
  private readonly rules: BusRules;
  private readonly entries = new Map<string, Entry>();

  constructor(calls: PendingCalls, rules: BusRules) {
    this.calls = calls;
    this.rules = rules;
  }

  /** The watch on `name`, if somebody holds one. */
  get(name: string): OwnerWatch | undefined {
    return this.entries.get(name);
  }

  /** Follows `name`, calls back once its owner is known, and calls `changed` for each change after that. */
  watch(
    name: string,
    changed: ((owner: string | undefined) => void) | undefined,
    resolve: () => void,
    reject: Reject,
  ): Release {
    const entry: Entry = this.entries.get(name) ?? {
      current: { owner: undefined, next: undefined },
      known: false,
      listeners: new Set(),
    };
    this.entries.set(name, entry);
    const listener = { changed };
    entry.listeners.add(listener);
    const rule = ruleText({
      type: 'signal',
      sender: BUS_NAME,
      interface: BUS_NAME,
      member: 'NameOwnerChanged',
      path: BUS_PATH,
      args: { 0: name },
    });
    let releaseRule: Release | undefined;
    const steps: Operation<void>[] = [(added, failed) => (releaseRule = this.rules.acquire(rule, added, failed))];
    // The lookup comes after the rule, so that no change falls between the two.
    if (!entry.known) steps.push(this.lookUp(name, entry));
    all(steps, resolve, reject);
    return releaseOnce((done) => {
      entry.listeners.delete(listener);
      if (entry.listeners.size === 0) this.entries.delete(name);
      releaseRule!(done);
    });
  }

  /** Takes the bus's NameOwnerChanged. */
  changed(name: string, owner: string | undefined): void {
    const entry = this.entries.get(name);
    if (entry?.known) this.update(entry, owner);
  }

  /** The connection is gone, and with it every owner. */
  reset(): void {
    for (const name of [...this.entries.keys()]) this.changed(name, undefined);
  }

  /** Looks every name up again, on a new connection that has the rules. */
  restore(resolve: () => void, reject: Reject): void {
    all(
      [...this.entries].map(([name, entry]) => this.lookUp(name, entry)),
      resolve,
      reject,
    );
  }

  private lookUp(name: string, entry: Entry): Operation<void> {
    return (resolve, reject) => {
      const answered = (owner: string | undefined): void => {
        if (entry.known) this.update(entry, owner);
        else entry.current.owner = owner;
        entry.known = true;
        resolve();
      };
      lookUpOwner(this.calls, name, answered, reject);
    };
  }

  private update(entry: Entry, owner: string | undefined): void {
    if (entry.current.owner === owner) return;
    const next = { owner, next: undefined };
    entry.current.next = next;
    entry.current = next;
    for (const listener of [...entry.listeners]) if (entry.listeners.has(listener)) listener.changed?.(owner);
  }
}
