import { Scope } from '../flow/scope.js';
import { type Flow, start, Task } from '../flow/task.js';
import { now } from '../flow/timers.js';
import type { Callee, PendingCalls, ReplyGuard } from '../link/pending-calls.js';
import type { Scheduler } from '../link/scheduler.js';
import type { Frame } from '../message/frame.js';
import { BUS_NAME, type Header } from '../message/header.js';
import { lookUpOwner, type NameOwners } from './name-owners.js';

/** How long the answer to a lookup is believed. */
const FRESH_MS = 1000;
const MAX_LOOKUPS = 256;
const THE_BUS: Callee = { owner: BUS_NAME, next: undefined };

/** What the bus said of a name's owner, for the calls that were sent on the strength of it. */
class Lookup implements Callee {
  owner: string | undefined;
  next: Callee | undefined;
  readonly expires = now() + FRESH_MS;
  calls = 0;
  /** Holds the watch on the name while its service starts. */
  watch: Scope | undefined;

  constructor(owner: string | undefined) {
    this.owner = owner;
  }

  count(change: 1 | -1): void {
    this.calls += change;
    if (this.calls === 0) this.watch?.close();
  }
}

/**
 * Keeps a stranger from answering a call. A session bus relays a reply from anybody who guesses the serial, so the
 * sender is compared with the owners that the name has had since the call.
 *
 * A name that no subscription follows is looked up just ahead of the call, in the same write. That costs no round trip,
 * and leaves no match rule behind. Only while a call waits for its service to start is the name followed.
 */
export class BusReplyGuard implements ReplyGuard {
  readonly #calls: PendingCalls;
  readonly #owners: NameOwners;
  readonly #scheduler: Scheduler;
  readonly #lookups = new Map<string, Lookup>();
  /** The replies that wait for a second lookup, so that one peer cannot pile up more than one for each call. */
  readonly #held = new Set<string>();
  /** The second lookups that are under way, each shared by all replies that come before its answer. */
  readonly #rechecks = new Map<string, Task<Lookup>>();

  constructor(calls: PendingCalls, owners: NameOwners, scheduler: Scheduler) {
    this.#calls = calls;
    this.#owners = owners;
    this.#scheduler = scheduler;
  }

  expect(destination: string | undefined): Callee {
    if (destination === undefined || destination === BUS_NAME) return THE_BUS;
    if (destination.startsWith(':')) return { owner: destination, next: undefined };
    const known = this.#lookups.get(destination);
    // Calls that wait for a start share the lookup that holds the watch, or it would end with the first of them.
    if (known?.watch !== undefined && known.calls > 0) return known;
    const watch = this.#owners.get(destination);
    if (watch !== undefined) return watch.current;
    if (known !== undefined && known.watch === undefined && now() < known.expires) return known;
    const lookup = this.#remember(destination, undefined);
    start(this.#findOwner(destination, lookup));
    return lookup;
  }

  review(destination: string | undefined, callee: Callee, reply: Header, accept: () => void, frame?: Frame): void {
    const { sender, type } = reply;
    if (sender === undefined || (sender === BUS_NAME && type === 'error')) {
      // The bus itself speaks, for a peer that is missing, forbidden or gone.
      this.#lookups.delete(destination ?? '');
      accept();
    } else if (destination !== undefined && destination !== BUS_NAME && !destination.startsWith(':')) {
      let last = callee;
      while (last.owner !== sender && last.next !== undefined) last = last.next;
      const current = this.#owners.get(destination)?.current;
      if (last.owner === sender || current?.owner === sender) accept();
      // If the owners lead up to the present one, they are all there have been, and the sender is a stranger.
      else if (last !== current) start(this.#askAgain(destination, last, reply, accept, frame));
    }
  }

  /** Forgets the owners on a connection that is gone. */
  reset(): void {
    this.#lookups.clear();
  }

  /** If this fails, the reply finds no owner noted, and the bus is asked again. */
  *#findOwner(name: string, lookup: Lookup): Flow {
    lookup.owner = yield* lookUpOwner(this.#calls, name);
    if (lookup.owner !== undefined) return;
    // If there is no such service, the rest of this read holds the bus's error.
    const restOfRead = new Task();
    this.#scheduler.soon(() => restOfRead.resolve());
    yield* restOfRead;
    if (lookup.calls === 0) {
      if (this.#lookups.get(name) === lookup) this.#lookups.delete(name);
      return;
    }
    lookup.watch = new Scope();
    try {
      yield* this.#owners.watch(name, undefined, lookup.watch);
      lookup.next = this.#owners.get(name)?.current;
    } catch {
      lookup.watch.close();
    }
  }

  /** The owner may have changed since the lookup. */
  *#askAgain(name: string, callee: Callee, reply: Header, accept: () => void, frame: Frame | undefined): Flow {
    const { sender, replySerial } = reply;
    const key = `${replySerial} ${sender}`;
    if (this.#held.has(key)) return;
    this.#held.add(key);
    frame?.retain();
    try {
      const recheck = this.#rechecks.get(name) ?? start(this.#recheck(name));
      if (!recheck.settled) this.#rechecks.set(name, recheck);
      const fresh = yield* recheck;
      const { owner } = fresh;
      // The other calls that were sent to the old owner need not ask again.
      if (owner !== undefined && callee instanceof Lookup) callee.next ??= fresh;
      // A service may exit right after it replies, so with no owner left the reply is accepted.
      if (owner === undefined || owner === sender) accept();
    } finally {
      this.#held.delete(key);
      frame?.release();
    }
  }

  *#recheck(name: string): Flow<Lookup> {
    try {
      const owner = yield* lookUpOwner(this.#calls, name);
      return owner === undefined ? new Lookup(owner) : this.#remember(name, owner);
    } finally {
      this.#rechecks.delete(name);
    }
  }

  #remember(name: string, owner: string | undefined): Lookup {
    if (this.#lookups.size >= MAX_LOOKUPS) this.#lookups.clear();
    const lookup = new Lookup(owner);
    this.#lookups.set(name, lookup);
    return lookup;
  }
}
