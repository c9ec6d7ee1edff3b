import { DBusError } from '../errors/dbus-error.js';
import { StandardError } from '../errors/standard-errors.js';
import type { Scope } from '../flow/scope.js';
import { type Flow, start, type Task } from '../flow/task.js';
import { callBus } from '../link/bus-methods.js';
import type { Callee, PendingCalls } from '../link/pending-calls.js';
import { BUS_NAME, BUS_PATH } from '../message/header.js';
import type { BusRules } from './bus-rules.js';
import { ruleText } from './rule-text.js';

/** Is called when a name changes hands. `wasOwned` is false when its first owner comes, or one after a gap. */
export type OwnerListener = (owner: string | undefined, wasOwned: boolean) => void;

/** Who owns a name, kept up to date. */
export interface OwnerWatch {
  /** Replaced on each change, so that a call can keep the owner that it was sent to. */
  readonly current: Callee;
}

interface WatchedName extends OwnerWatch {
  current: { owner: string | undefined; next: Callee | undefined };
  /** Whether the first lookup has been answered. */
  known: boolean;
  lookup: Task | undefined;
  readonly watchers: Set<{ readonly listener: OwnerListener | undefined }>;
}

const OWNER_CHANGED = {
  type: 'signal',
  sender: BUS_NAME,
  interface: BUS_NAME,
  member: 'NameOwnerChanged',
  path: BUS_PATH,
} as const;

/** Asks the bus who owns `name`. */
export function* lookUpOwner(calls: PendingCalls, name: string): Flow<string | undefined> {
  try {
    return yield* callBus<string>(calls, 'GetNameOwner', [name]);
  } catch (error) {
    if (error instanceof DBusError && error.errorName === StandardError.NameHasNoOwner) return undefined;
    throw error;
  }
}

/** Follows the owners of the names that subscriptions and caches depend on, with one match rule a name. */
export class NameOwners {
  readonly #calls: PendingCalls;
  readonly #rules: BusRules;
  readonly #names = new Map<string, WatchedName>();

  constructor(calls: PendingCalls, rules: BusRules) {
    this.#calls = calls;
    this.#rules = rules;
  }

  /** The watch on `name`, if somebody holds one. */
  get(name: string): OwnerWatch | undefined {
    return this.#names.get(name);
  }

  /** Follows `name` until `scope` closes. The flow ends once the owner is known, and `listener` hears of later ones. */
  *watch(name: string, listener: OwnerListener | undefined, scope: Scope): Flow {
    const watched: WatchedName = this.#names.get(name) ?? {
      current: { owner: undefined, next: undefined },
      known: false,
      lookup: undefined,
      watchers: new Set(),
    };
    const watcher = { listener };
    this.#names.set(name, watched);
    watched.watchers.add(watcher);
    scope.defer(() => watched.watchers.delete(watcher) && watched.watchers.size === 0 && this.#names.delete(name));
    const added = this.#rules.hold(ruleText({ ...OWNER_CHANGED, args: { 0: name } }), scope);
    // The lookup is sent after the rule, so that no change falls between the two.
    if (!watched.known && watched.lookup?.settled !== false) watched.lookup = start(this.#lookUp(name, watched));
    yield* added;
    if (!watched.known) yield* watched.lookup!;
  }

  /** Takes the bus's NameOwnerChanged. */
  changed(name: string, owner: string | undefined): void {
    const watched = this.#names.get(name);
    if (watched?.known) this.#update(watched, owner);
  }

  /** The connection is gone, and with it every owner. */
  reset(): void {
    for (const name of [...this.#names.keys()]) this.changed(name, undefined);
  }

  /** Looks every name up again, on a new connection that has the rules. */
  *restore(): Flow {
    for (const lookup of [...this.#names].map(([name, watched]) => start(this.#lookUp(name, watched)))) yield* lookup;
  }

  *#lookUp(name: string, watched: WatchedName): Flow {
    const owner = yield* lookUpOwner(this.#calls, name);
    if (watched.known) this.#update(watched, owner);
    else watched.current.owner = owner;
    watched.known = true;
  }

  #update(watched: WatchedName, owner: string | undefined): void {
    const { current: previous, watchers } = watched;
    if (previous.owner === owner) return;
    previous.next = watched.current = { owner, next: undefined };
    for (const watcher of [...watchers])
      if (watchers.has(watcher)) watcher.listener?.(owner, previous.owner !== undefined);
  }
}
