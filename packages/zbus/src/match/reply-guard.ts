import { ignore, now } from '../link/operation.js';
import type { Callee, PendingCalls, ReplyGuard } from '../link/pending-calls.js';
import type { Frame } from '../message/frame.js';
import { BUS_NAME } from '../message/header.js';
import { lookUpOwner, type NameOwners } from './name-owners.js';

interface Lookup {
  owner: string | undefined;
  readonly expires: number;
}

/** How long the answer to a lookup is believed. */
const FRESH_MS = 1000;
const MAX_LOOKUPS = 256;
const THE_BUS: Callee = { owner: BUS_NAME };

/**
 * Keeps a stranger from answering a call. A session bus relays a reply from anybody who guesses the serial, so the
 * sender is compared with the owner of the name that was called.
 *
 * A name that no subscription follows is looked up just ahead of the call, in the same write. That costs no round trip,
 * and leaves no match rule behind.
 */
export class BusReplyGuard implements ReplyGuard {
  private readonly calls: PendingCalls;
  private readonly owners: NameOwners;
  private readonly lookups = new Map<string, Lookup>();

  constructor(calls: PendingCalls, owners: NameOwners) {
    this.calls = calls;
    this.owners = owners;
  }

  expect(destination: string | undefined): Callee {
    if (destination === undefined || destination === BUS_NAME) return THE_BUS;
    if (destination.startsWith(':')) return { owner: destination };
    const watch = this.owners.get(destination);
    if (watch !== undefined) return watch.current;
    const known = this.lookups.get(destination);
    if (known !== undefined && now() < known.expires) return known;
    const lookup = this.remember(destination, undefined);
    lookUpOwner(this.calls, destination, (owner) => (lookup.owner = owner), ignore);
    return lookup;
  }

  review(destination: string | undefined, reply: Frame, accept: () => void): void {
    const { sender, type } = reply.header;
    if (sender === undefined || (sender === BUS_NAME && type === 'error')) {
      // The bus itself speaks, for a peer that is missing, forbidden or gone.
      this.lookups.delete(destination ?? '');
      accept();
    } else if (destination !== undefined && destination !== BUS_NAME && !destination.startsWith(':')) {
      if (this.owners.get(destination)?.current.owner === sender) accept();
      else this.askAgain(destination, reply, accept);
    }
  }

  /** Forgets the owners on a connection that is gone. */
  reset(): void {
    this.lookups.clear();
  }

  /** The owner may have changed since the lookup, or have been started by the call. */
  private askAgain(name: string, reply: Frame, accept: () => void): void {
    reply.retain();
    const answered = (owner: string | undefined): void => {
      if (owner !== undefined) this.remember(name, owner);
      // With no owner left, the sender is taken for a service that was started, answered and quit.
      if (owner === undefined || owner === reply.header.sender) accept();
      reply.release();
    };
    lookUpOwner(this.calls, name, answered, () => reply.release());
  }

  private remember(name: string, owner: string | undefined): Lookup {
    if (this.lookups.size >= MAX_LOOKUPS) this.lookups.clear();
    const lookup = { owner, expires: now() + FRESH_MS };
    this.lookups.set(name, lookup);
    return lookup;
  }
}
