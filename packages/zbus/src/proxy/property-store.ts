import type { Variant } from '@x/zvariant';
import { codecOf, createVariant, Writer } from '@x/zvariant/wire';
import { Properties } from '../fdo/properties.js';
import { type Flow, Task } from '../flow/task.js';
import { modelOf } from '../interface/define.js';
import type { CallOptions } from '../link/pending-calls.js';
import { readConverted } from '../message/convert-received.js';
import type { Frame } from '../message/frame.js';
import { withdrawable } from './pacing.js';
import { callProperties, type RemoteAddress } from './remote.js';

/** Properties by their names on the wire. */
export type Variants = Readonly<Record<string, Variant>>;

/** Properties by their names on the wire, each with its value if that is known. */
export type Known = ReadonlyMap<string, Variant | undefined>;

/** What is known of one property. Its times count the messages that the connection has received. */
interface Slot {
  /** Absent after an invalidation, and for a value with descriptors, which each reader must fetch for itself. */
  variant: Variant | undefined;
  /** When its value was signalled, or when the call that brought it was sent. */
  valueAt: number;
  invalidatedAt: number;
  signalledAt: number;
  /** Settles when the Get that is under way is over. */
  fetching: Task | undefined;
}

/** What one message has done to a store. */
export interface PropertyChange {
  /** After `'lost'`, a signal that could not be read, every property is invalidated. */
  readonly cause: 'signal' | 'reply' | 'lost' | 'reset';
  /** The properties that it has touched, each with its variant from before. */
  readonly previous: Known;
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
  readonly address: RemoteAddress;
  readonly #slots = new Map<string, Slot>();
  readonly #readers = new Set<StoreReader>();
  readonly #forget: () => void;
  #resetAt = -1;
  /** The last `PropertiesChanged`, read or lost. It comes once for each reader, and counts once. */
  #changedAt = -1;

  /** `forget` is called when the last reader has left. */
  constructor(address: RemoteAddress, forget: () => void) {
    this.address = address;
    this.#forget = forget;
  }

  join(reader: StoreReader): void {
    this.#readers.add(reader);
    this.#addSlots(reader);
  }

  leave(reader: StoreReader): void {
    if (this.#readers.delete(reader) && this.#readers.size === 0) this.#forget();
  }

  get size(): number {
    return this.#slots.size;
  }

  /** The last value of a property, which may be stale. */
  get(name: string): Variant | undefined {
    return this.#slots.get(name)?.variant;
  }

  keys(): MapIterator<string> {
    return this.#slots.keys();
  }

  /** The Get of a property that is under way, if there is one. It never fails. */
  fetching(name: string): Task | undefined {
    return this.#slots.get(name)?.fetching;
  }

  /** Whether the service has a newer value than the store, or may have. */
  isStale(name: string): boolean {
    const slot = this.#slots.get(name);
    return slot === undefined || slot.valueAt < slot.invalidatedAt;
  }

  /** A variant of the store that a reader may hand to the program, which is free to change it. */
  share(variant: Variant): Variant {
    if (this.#readers.size <= 1 || typeof variant.value !== 'object') return variant;
    return createVariant(variant.signature, createVariant(variant.signature, variant.value).as(variant.signature));
  }

  /** Takes a `PropertiesChanged`. */
  takeSignal(frame: Frame): void {
    if (this.#changedAt === this.#now) return;
    let signal: { changed: Variants; invalidated: readonly string[] };
    try {
      signal = readConverted(frame, modelOf(Properties).signals.get('PropertiesChanged')!.body, true) as never;
    } catch (error) {
      this.invalidateAll();
      this.address.client.link.report(error);
      return;
    }
    this.#changedAt = this.#now;
    this.takeValues(signal.changed, frame, signal.invalidated);
  }

  /** Takes the values and invalidations of a signal. */
  takeValues(values: Variants, frame: Frame, invalidated: readonly string[] = []): void {
    const now = this.#now;
    const previous = new Map<string, Variant | undefined>();
    for (const name of [...Object.keys(values), ...invalidated]) {
      const slot = this.#slotOf(name);
      if (slot === undefined || slot.signalledAt === now) continue;
      slot.signalledAt = now;
      previous.set(name, slot.variant);
      const isValue = Object.hasOwn(values, name);
      slot.variant = isValue ? keepable(values[name]!, frame) : undefined;
      slot[isValue ? 'valueAt' : 'invalidatedAt'] = now;
    }
    this.#notify({ cause: 'signal', previous, bytes: frame.size });
  }

  /** Takes the values of a reply, except those that have changed since its call was sent. */
  takeReply(values: Variants, reply: Frame, sentAt: number): void {
    const untouched = Object.keys(values).filter((name) => (this.#slots.get(name)?.invalidatedAt ?? -1) <= sentAt);
    this.#store(untouched, values, reply, sentAt);
  }

  /** Takes a `PropertiesChanged` that could not be read. */
  invalidateAll(): void {
    const now = this.#now;
    if (this.#changedAt === now) return;
    this.#changedAt = now;
    const previous = this.#snapshot();
    for (const slot of this.#slots.values()) {
      slot.variant = undefined;
      slot.invalidatedAt = now;
    }
    this.#notify({ cause: 'lost', previous, bytes: 0 });
  }

  /**
   * Marks a property as stale after a Set, unless a signal has come since that was sent. The signal may come after the
   * reply, or never, and the service may have stored another value than it was given.
   */
  markStale(name: string, sentAt: number): void {
    const slot = this.#slots.get(name);
    if (slot !== undefined && slot.signalledAt <= sentAt) slot.invalidatedAt = this.#now;
  }

  /** Forgets all, as the object or its owner has gone. */
  reset(): void {
    if (this.#resetAt === this.#now) return;
    const previous = this.#snapshot();
    this.#resetAt = this.#now;
    this.#slots.clear();
    for (const reader of this.#readers) this.#addSlots(reader);
    this.#notify({ cause: 'reset', previous, bytes: 0 });
  }

  /** Sends a Get, and keeps its value. `use` then makes the result from the reply, and is told if it is the latest. */
  *fetch<T>(name: string, options: CallOptions | undefined, use: (reply: Frame, isLatest: boolean) => T): Flow<T> {
    const sentAt = this.#now;
    const slot = this.#slotOf(name) ?? emptySlot();
    const fetching = new Task();
    const take = (reply: Frame): T => {
      const variant = readConverted(reply, codecOf('v'), true) as Variant;
      // Even after a further invalidation, or a property that never rests would never be delivered. It stays stale.
      return use(reply, this.#store([name], { [name]: variant }, reply, sentAt));
    };
    slot.fetching = fetching;
    try {
      return yield* withdrawable(options, (all) =>
        callProperties(this.address, 'Get', { propertyName: name }, all, take),
      );
    } finally {
      if (slot.fetching === fetching) slot.fetching = undefined;
      fetching.resolve();
    }
  }

  /** Like `fetch`, for no caller. If a Get is under way, it waits for that instead, as one serves all readers. */
  *refresh(name: string, use: (reply: Frame, isLatest: boolean) => void): Flow {
    const sentAt = this.#now;
    try {
      yield* this.fetching(name) ?? this.fetch(name, { noAutoStart: true }, use);
    } catch (error) {
      // A failure says nothing of a value that has changed again since the Get was sent.
      if ((this.#slots.get(name)?.invalidatedAt ?? -1) <= sentAt) throw error;
    }
  }

  /** Sends a GetAll, and keeps the values of `names`. Gives the names that came. */
  *load(names: readonly string[], options: CallOptions): Flow<string[]> {
    const sentAt = this.#now;
    const take = (reply: Frame): string[] => {
      const all = readConverted(reply, codecOf('a{sv}'), true) as Variants;
      this.takeReply(Object.fromEntries(Object.entries(all).filter(([name]) => names.includes(name))), reply, sentAt);
      return Object.keys(all);
    };
    return yield* withdrawable(options, (all) => callProperties(this.address, 'GetAll', {}, all, take));
  }

  get #now(): number {
    return this.address.client.link.messagesReceived;
  }

  #snapshot(): Known {
    return new Map([...this.#slots].map(([name, { variant }]) => [name, variant]));
  }

  #addSlots({ names }: StoreReader): void {
    if (names !== 'all') for (const name of names) if (!this.#slots.has(name)) this.#slots.set(name, emptySlot());
  }

  /** Only the properties that somebody reads take memory, whatever a peer sends. */
  #slotOf(name: string): Slot | undefined {
    if (!this.#slots.has(name) && [...this.#readers].some(({ names }) => names === 'all'))
      this.#slots.set(name, emptySlot());
    return this.#slots.get(name);
  }

  #store(names: readonly string[], values: Variants, reply: Frame, sentAt: number): boolean {
    if (this.#resetAt > sentAt) return false;
    const previous = new Map<string, Variant | undefined>();
    for (const name of names) {
      const slot = this.#slotOf(name);
      if (slot === undefined || slot.valueAt > sentAt) continue;
      previous.set(name, slot.variant);
      slot.variant = keepable(values[name]!, reply);
      slot.valueAt = sentAt;
    }
    this.#notify({ cause: 'reply', previous, bytes: reply.size });
    return previous.size > 0;
  }

  #notify(change: PropertyChange): void {
    if (change.previous.size === 0) return;
    for (const reader of [...this.#readers]) if (this.#readers.has(reader)) reader.changed?.(change);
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
