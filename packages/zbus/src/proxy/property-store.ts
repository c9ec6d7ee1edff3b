import { Variant } from '@x/zvariant';
import { codecOf, Writer } from '@x/zvariant/wire';
import type { Client } from '../driver/client.js';
import { Properties } from '../fdo/properties.js';
import type { Scope } from '../flow/scope.js';
import { Semaphore } from '../flow/semaphore.js';
import { type Flow, Task } from '../flow/task.js';
import { modelOf } from '../interface/define.js';
import type { CallOptions } from '../link/pending-calls.js';
import type { Subscriber } from '../match/router.js';
import { readConverted } from '../message/convert-received.js';
import type { Frame } from '../message/frame.js';
import { callProperties, type RemoteAddress, senderOf } from './remote.js';

/** Properties by their names on the wire. */
export type Variants = Readonly<Record<string, Variant>>;

/** What is known of one property. Its times count the messages that the connection has received. */
export interface Slot {
  /** Absent after an invalidation, and for a value with descriptors, which each reader must fetch for itself. */
  variant: Variant | undefined;
  /** When its value was signalled, or when the call that brought it was sent. */
  valueAt: number;
  invalidatedAt: number;
  signalledAt: number;
  /** Settles when the Get that is under way is over, or has become useless. */
  fetching: Task | undefined;
}

/** What one message has done to a store. */
export interface PropertyChange {
  /** After `'lost'`, a signal that could not be read, every property is invalidated. */
  readonly cause: 'signal' | 'reply' | 'lost';
  /** The properties that it has touched, each with its variant from before. */
  readonly previous: ReadonlyMap<string, Variant | undefined>;
  readonly bytes: number;
}

/** A cache, a stream of changes or a mirror. It makes sure that the store gets the signals while it reads it. */
export interface StoreReader {
  /** The properties that the store must keep for it, or all that the service sends. */
  readonly names: readonly string[] | 'all';
  changed?(change: PropertyChange): void;
}

/** The rule of `PropertiesChanged`, less its sender and path. */
export const PROPERTIES_CHANGED = {
  type: 'signal',
  interface: 'org.freedesktop.DBus.Properties',
  member: 'PropertiesChanged',
} as const;

/** How many calls that the program did not ask for go to one service at a time. A system bus allows 128 in all. */
const BACKGROUND_CALLS = 32;

const services = new WeakMap<Client, Map<string, { stores: Map<string, PropertyStore>; calls: Semaphore }>>();

const emptySlot = (): Slot => ({
  variant: undefined,
  valueAt: -2,
  invalidatedAt: -1,
  signalledAt: -1,
  fetching: undefined,
});

/**
 * The properties of one remote interface, shared by all of a connection that follow them.
 *
 * A service may gather a reply, signal a change, and only then send the reply. So a reply counts from the time that its
 * call was sent, and a signal from the time that it came. Of a value, an invalidation and a reset, the latest wins.
 */
export class PropertyStore {
  /** A reset replaces the map, so whoever holds the old one still has the last values. */
  slots: Map<string, Slot> = new Map();
  private readonly address: RemoteAddress;
  private readonly calls: Semaphore;
  private readonly readers = new Set<StoreReader>();
  private readonly forget: () => void;
  private resetAt = -1;
  /** The last `PropertiesChanged`, read or lost. It comes once for each reader, and counts once. */
  private changedAt = -1;

  private constructor(address: RemoteAddress, calls: Semaphore, forget: () => void) {
    this.address = address;
    this.calls = calls;
    this.forget = forget;
  }

  /** The store of an interface, which lives until its last reader leaves. */
  static join(address: RemoteAddress, reader: StoreReader): PropertyStore {
    const { client, destination = '', path, interfaceName } = address;
    const byName = services.get(client) ?? new Map();
    const service = byName.get(destination) ?? { stores: new Map(), calls: new Semaphore(BACKGROUND_CALLS) };
    services.set(client, byName.set(destination, service));
    const key = `${path} ${interfaceName}`;
    const forget = (): unknown => service.stores.delete(key) && service.stores.size === 0 && byName.delete(destination);
    const store: PropertyStore = service.stores.get(key) ?? new PropertyStore(address, service.calls, forget);
    service.stores.set(key, store);
    store.readers.add(reader);
    if (reader.names !== 'all')
      for (const name of reader.names) store.slots.set(name, store.slots.get(name) ?? emptySlot());
    return store;
  }

  leave(reader: StoreReader): void {
    if (this.readers.delete(reader) && this.readers.size === 0) this.forget();
  }

  /** Feeds the store with the signals of its object until `scope` closes, for a reader that has no wider route. */
  subscribe(reader: StoreReader & Subscriber, scope: Scope): Flow {
    const { client, destination, path, interfaceName } = this.address;
    scope.defer(() => this.leave(reader));
    return client.router.add(
      {
        rule: { ...PROPERTIES_CHANGED, sender: senderOf(client, destination), path, args: { 0: interfaceName } },
        busRule: 'any-path',
        deliver: (frame) => this.takeSignal(frame),
        missed: () => this.invalidateAll(),
        ownerChanged: (owner, wasOwned) => {
          if (wasOwned) this.reset();
          reader.ownerChanged?.(owner, wasOwned);
        },
        end: (error) => reader.end(error),
      },
      scope,
    );
  }

  /** Whether the service has a newer value than the store, or may have. */
  isStale(name: string): boolean {
    const slot = this.slots.get(name);
    return slot === undefined || slot.valueAt < slot.invalidatedAt;
  }

  /** A variant of the store that a reader may hand to the program, which is free to change it. */
  share(variant: Variant): Variant {
    if (this.readers.size <= 1 || typeof variant.value !== 'object') return variant;
    return new Variant(variant.signature, new Variant(variant.signature, variant.value as never).as(variant.signature));
  }

  /** Takes a `PropertiesChanged`. */
  takeSignal(frame: Frame): void {
    if (this.changedAt === this.now) return;
    let signal: { changed: Variants; invalidated: readonly string[] };
    try {
      signal = readConverted(frame, modelOf(Properties).signals.get('PropertiesChanged')!.body, true) as never;
    } catch (error) {
      this.invalidateAll();
      this.address.client.link.report(error);
      return;
    }
    this.changedAt = this.now;
    this.takeValues(signal.changed, frame, signal.invalidated);
  }

  /** Takes the values and invalidations of a signal. */
  takeValues(values: Variants, frame: Frame, invalidated: readonly string[] = []): void {
    const { now } = this;
    const previous = new Map<string, Variant | undefined>();
    for (const name of [...Object.keys(values), ...invalidated]) {
      const slot = this.slotOf(name);
      if (slot === undefined || slot.signalledAt === now) continue;
      slot.signalledAt = now;
      previous.set(name, slot.variant);
      const isValue = Object.hasOwn(values, name);
      slot.variant = isValue ? keepable(values[name]!, frame) : undefined;
      slot[isValue ? 'valueAt' : 'invalidatedAt'] = now;
    }
    this.notify({ cause: 'signal', previous, bytes: frame.size });
  }

  /** Takes the values of a reply, except those that have changed since its call was sent. */
  takeReply(values: Variants, reply: Frame, sentAt: number): void {
    const untouched = Object.keys(values).filter((name) => (this.slots.get(name)?.invalidatedAt ?? -1) <= sentAt);
    this.store(untouched, values, reply, sentAt);
  }

  /** Takes a `PropertiesChanged` that could not be read. */
  invalidateAll(): void {
    const { now } = this;
    if (this.changedAt === now) return;
    this.changedAt = now;
    const previous = new Map<string, Variant | undefined>();
    for (const [name, slot] of this.slots) {
      previous.set(name, slot.variant);
      slot.variant = undefined;
      slot.invalidatedAt = now;
    }
    this.notify({ cause: 'lost', previous, bytes: 0 });
  }

  /**
   * Marks a property as stale after a Set, unless a signal has come since that was sent. The signal may come after the
   * reply, or never, and the service may have stored another value than it was given.
   */
  doubt(name: string, sentAt: number): void {
    const slot = this.slots.get(name);
    if (slot !== undefined && slot.signalledAt <= sentAt) slot.invalidatedAt = this.now;
  }

  /** Forgets all, as the object or its owner has gone. */
  reset(): void {
    if (this.resetAt === this.now) return;
    const old = this.slots;
    this.resetAt = this.now;
    this.slots = new Map();
    for (const { names } of this.readers)
      if (names !== 'all') for (const name of names) this.slots.set(name, emptySlot());
    for (const { fetching } of old.values()) fetching?.resolve();
  }

  /** Sends a Get, and keeps its value. `use` then makes the result from the reply, and is told if it is the latest. */
  fetch<T>(name: string, options: CallOptions | undefined, use: (reply: Frame, isLatest: boolean) => T): Task<T> {
    const sentAt = this.now;
    const slot = this.slotOf(name) ?? emptySlot();
    const fetching = new Task();
    slot.fetching = fetching;
    const result = callProperties(this.address, 'Get', { propertyName: name }, options, (reply) => {
      const variant = readConverted(reply, codecOf('v'), true) as Variant;
      // Even after a further invalidation, or a property that never rests would never be delivered. It stays stale.
      return use(reply, this.store([name], { [name]: variant }, reply, sentAt));
    });
    const finish = (): void => {
      if (slot.fetching === fetching) slot.fetching = undefined;
      fetching.resolve();
    };
    result.whenSettled(finish, finish);
    return result;
  }

  /** Fetches a property for as long as a reader wants it. One Get is under way at a time, and serves all readers. */
  *refresh(name: string, isWanted: () => boolean, use: (reply: Frame, isLatest: boolean) => void): Flow {
    while (isWanted()) {
      yield* this.calls.acquire();
      try {
        if (!isWanted()) return;
        const sentAt = this.now;
        const own = this.slots.get(name)?.fetching ? undefined : this.fetch(name, { noAutoStart: true }, use);
        yield* this.slots.get(name)?.fetching ?? [];
        // A failure says nothing of a value that has changed again since the Get was sent.
        if (own?.failed && (this.slots.get(name)?.invalidatedAt ?? -1) <= sentAt) own.result();
      } finally {
        this.calls.release();
      }
    }
  }

  /** Sends a GetAll, and keeps the values of `names`. Gives the names that came. */
  *load(names: readonly string[], options: CallOptions | undefined): Flow<string[]> {
    yield* this.calls.acquire();
    try {
      const sentAt = this.now;
      return yield* callProperties(this.address, 'GetAll', {}, options, (reply) => {
        const all = readConverted(reply, codecOf('a{sv}'), true) as Variants;
        this.takeReply(Object.fromEntries(Object.entries(all).filter(([name]) => names.includes(name))), reply, sentAt);
        return Object.keys(all);
      });
    } finally {
      this.calls.release();
    }
  }

  private get now(): number {
    return this.address.client.link.messagesReceived;
  }

  /** Only the properties that somebody reads take memory, whatever a peer sends. */
  private slotOf(name: string): Slot | undefined {
    if (!this.slots.has(name) && [...this.readers].some(({ names }) => names === 'all'))
      this.slots.set(name, emptySlot());
    return this.slots.get(name);
  }

  private store(names: readonly string[], values: Variants, reply: Frame, sentAt: number): boolean {
    if (this.resetAt > sentAt) return false;
    const previous = new Map<string, Variant | undefined>();
    for (const name of names) {
      const slot = this.slotOf(name);
      if (slot === undefined || slot.valueAt > sentAt) continue;
      previous.set(name, slot.variant);
      slot.variant = keepable(values[name]!, reply);
      slot.valueAt = sentAt;
    }
    this.notify({ cause: 'reply', previous, bytes: reply.size });
    return previous.size > 0;
  }

  private notify(change: PropertyChange): void {
    if (change.previous.size === 0) return;
    for (const reader of [...this.readers]) if (this.readers.has(reader)) reader.changed?.(change);
  }
}

/** A descriptor has one owner, so a value that holds one is not kept. */
function keepable(variant: Variant, frame: Frame): Variant | undefined {
  if (frame.fds.length === 0 || !/[hv]/.test(variant.signature)) return variant;
  const writer = new Writer();
  try {
    codecOf('v').write(writer, variant);
  } catch {
    // Only a handle can keep a received value from being encoded.
    return undefined;
  }
  return writer.fds.length === 0 ? variant : undefined;
}
