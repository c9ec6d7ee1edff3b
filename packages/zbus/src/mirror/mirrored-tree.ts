import type { Variant } from '@x/zvariant';
import { DBusError } from '../errors/dbus-error.js';
import { ZbusError } from '../errors/zbus-error.js';
import { ObjectManager } from '../fdo/object-manager.js';
import { Scope } from '../flow/scope.js';
import { type Flow, ignore, start, type Task } from '../flow/task.js';
import { modelOf } from '../interface/define.js';
import type { RouteRequest } from '../match/router.js';
import { readConverted } from '../message/convert-received.js';
import type { Frame } from '../message/frame.js';
import {
  PROPERTIES_CHANGED,
  type PropertyChange,
  PropertyStore,
  type Slot,
  type StoreReader,
  type Variants,
} from '../proxy/property-store.js';
import { type RemoteAddress, senderOf, targetOf } from '../proxy/remote.js';
import { isAbsent, retryWhileStarting } from '../proxy/service-start.js';

type Interfaces = Readonly<Record<string, Variants>>;

/** What has happened to an entry. `names` are the properties that are new, different or gone. */
export interface TreeEvent {
  readonly type: 'added' | 'changed' | 'removed';
  readonly entry: MirrorEntry;
  readonly names: readonly string[];
}

/** What a tree is told, and tells. */
export interface TreeSettings {
  readonly maxEntries: number;
  /** Hears of each change after it is made. */
  changed(event: TreeEvent): void;
  /** It has stopped: with an error, or because the connection is over. */
  ended(error?: unknown): void;
}

/** One interface of one object. */
export class MirrorEntry implements StoreReader {
  readonly names = 'all';
  readonly path: string;
  readonly interfaceName: string;
  readonly store: PropertyStore;
  readonly changed: (change: PropertyChange) => void;
  /** The store's slots at the last change, which outlast its reset. */
  slots: ReadonlyMap<string, Slot>;
  /** Counts its changes, so that a view of it can tell when it is old. */
  version = 0;
  /** While the tree loads, signals can tell of an entry that is `'unknown'` yet, or `'added'` but not yet `'listed'`. */
  state: 'unknown' | 'added' | 'listed' = 'unknown';
  /** When the service last said that it is there, and that it is gone, by the count of received messages. */
  seenAt = -1;
  removedAt = -1;
  /** What it counts towards `maxEntries`. */
  size = 0;
  private refreshing: Set<string> | undefined = undefined;

  constructor(address: RemoteAddress, changed: (entry: MirrorEntry, change: PropertyChange) => void) {
    this.path = address.path;
    this.interfaceName = address.interfaceName;
    this.changed = (change) => changed(this, change);
    this.store = PropertyStore.join(address, this);
    this.slots = this.store.slots;
  }

  /** Fetches a property if it is stale. */
  *refresh(name: string): Flow {
    this.refreshing ??= new Set();
    if (this.refreshing.has(name)) return;
    this.refreshing.add(name);
    try {
      yield* this.store.refresh(name, () => this.state === 'listed' && this.store.isStale(name), ignore);
    } catch (error) {
      // A property that the service refuses is as absent as one that it leaves out of its listing.
      if (!(error instanceof DBusError)) throw error;
    } finally {
      this.refreshing.delete(name);
    }
  }
}

/** The objects and interfaces of a remote ObjectManager. Their properties lie in the connection's stores. */
export class MirroredTree {
  private readonly manager: RemoteAddress;
  private readonly settings: TreeSettings;
  private readonly scope = new Scope();
  private readonly objects = new Map<string, Map<string, MirrorEntry>>();
  private size = 0;
  private state: 'subscribing' | 'first-load' | 'open' = 'subscribing';
  private failure: unknown = undefined;
  /** The load for the present owner. */
  private load: Task | undefined = undefined;
  /** Counts the owners that have gone, so that a load can tell that it is too late. */
  private generation = 0;
  /** Whether a GetManagedObjects is under way. Until its reply, signals change the entries but list none. */
  private isLoading = false;
  private ownerIsStarting = false;
  /** Whether objects have come or gone unseen since the last load was asked for. */
  private isBehind = false;
  private catchingUp = false;

  constructor(manager: RemoteAddress, settings: TreeSettings) {
    this.manager = manager;
    this.settings = settings;
  }

  paths(): string[] {
    return [...this.objects.keys()].filter((path) => this.interfacesAt(path).length > 0);
  }

  interfacesAt(path: string): string[] {
    return [...(this.objects.get(path)?.keys() ?? [])].filter((name) => this.get(path, name));
  }

  get(path: string, interfaceName: string): MirrorEntry | undefined {
    const entry = this.objects.get(path)?.get(interfaceName);
    return entry?.state === 'listed' ? entry : undefined;
  }

  /** Subscribes and loads the tree. After a failure the caller closes it. */
  *open(allowAbsent: boolean): Flow {
    const { client, destination, path } = this.manager;
    const sender = senderOf(client, destination);
    const common = { busRule: 'any-path', end: (error?: unknown) => this.stop(error) } as const;
    const routes: RouteRequest[] = [
      {
        ...common,
        rule: { type: 'signal', sender, interface: ObjectManager.name, pathNamespace: path },
        deliver: (frame) => this.takeManagerSignal(frame),
        missed: () => this.lostSignal(),
        ownerChanged: (owner, wasOwned) => this.ownerChanged(owner, wasOwned),
      },
      {
        ...common,
        rule: { ...PROPERTIES_CHANGED, sender, pathNamespace: path },
        deliver: (frame) => this.takePropertiesChanged(frame),
        missed: (header) => this.invalidateObject(header.path!),
      },
    ];
    for (const added of routes.map((route) => start(client.router.add(route, this.scope)))) yield* added;
    this.state = 'first-load';
    this.ownerIsStarting = allowAbsent;
    this.load = start(this.loadWhenServed(false));
    // If the name changes hands meanwhile, the load from the new owner counts.
    for (let awaited: Task | undefined; awaited !== this.load; ) {
      awaited = this.load;
      try {
        yield* awaited;
      } catch (error) {
        if (awaited === this.load && !(allowAbsent && isAbsent(error))) throw error;
      }
    }
    if (this.failure !== undefined) throw this.failure;
    this.state = 'open';
  }

  close(): Task {
    const released = this.scope.close();
    for (const entry of this.entries()) this.drop(entry);
    return released;
  }

  private stop(error: unknown): void {
    if (this.scope.closed) return;
    this.close();
    this.failure = error;
    if (this.state === 'open' || error === undefined) this.settings.ended(error);
  }

  private ownerChanged(owner: string | undefined, wasOwned: boolean): void {
    if (this.state === 'subscribing') return;
    if (wasOwned) {
      this.generation++;
      this.isLoading = false;
      // Children go before their parents, where they were added after them.
      const entries = this.entries().reverse();
      for (const { store } of entries) store.reset();
      for (const entry of entries) this.remove(entry);
    }
    this.ownerIsStarting = owner !== undefined;
    // A load that has started the service goes on.
    if (owner === undefined || this.isLoading) return;
    const load = start(this.loadWhenServed(true));
    this.load = load;
    load.whenSettled(ignore, (error) => {
      // The owner may still signal its objects later.
      if (this.state === 'open' && !isAbsent(error)) this.manager.client.link.reportUnlessGone(error);
    });
  }

  /** An `InterfacesAdded` or `InterfacesRemoved` could not be read, so the service is asked what it has now. */
  private lostSignal(): void {
    this.isBehind = true;
    if (!this.catchingUp) this.manager.client.link.background(this.catchUp());
  }

  private *catchUp(): Flow {
    this.catchingUp = true;
    try {
      while (this.isBehind && this.load !== undefined && !this.scope.closed) {
        if (this.isLoading) yield* this.load;
        this.isBehind = false;
        const sentAt = this.manager.client.link.messagesReceived;
        this.load = start(this.loadWhenServed(true));
        yield* this.load;
        for (const entry of this.entries().reverse()) {
          if (entry.state !== 'listed' || entry.seenAt >= sentAt) continue;
          entry.store.reset();
          this.remove(entry);
        }
      }
    } finally {
      this.catchingUp = false;
    }
  }

  private *loadWhenServed(noAutoStart: boolean): Flow {
    const { generation } = this;
    const isWanted = (): boolean => generation === this.generation && !this.scope.closed;
    const attempt = (): Flow => this.readSnapshot(noAutoStart, isWanted);
    try {
      yield* retryWhileStarting(this.manager.client.link, () => this.ownerIsStarting && isWanted(), attempt);
    } catch (error) {
      if (isWanted() || this.state !== 'open') throw error;
    }
  }

  private *readSnapshot(noAutoStart: boolean, isWanted: () => boolean): Flow {
    if (!isWanted()) return;
    const { link } = this.manager.client;
    const model = modelOf(ObjectManager);
    const method = model.methods.get('GetManagedObjects')!;
    const sentAt = link.messagesReceived;
    const take = (reply: Frame): void => {
      const objects = readConverted(reply, method.output.body, true) as Record<string, Interfaces>;
      for (const [path, interfaces] of Object.entries(objects)) {
        for (const [name, values] of Object.entries(interfaces)) {
          if (!isWanted()) return;
          const entry = this.entryOf(path, name);
          if (entry.removedAt > sentAt) continue;
          entry.seenAt = Math.max(entry.seenAt, sentAt);
          entry.store.takeReply(values, reply, sentAt);
          this.list(entry);
        }
      }
    };
    this.isLoading = true;
    try {
      yield* link.calls.request(targetOf(this.manager, model, method, take), undefined, { noAutoStart });
    } finally {
      if (isWanted()) {
        this.isLoading = false;
        for (const entry of this.entries()) entry.state === 'unknown' ? this.drop(entry) : this.list(entry);
      }
    }
  }

  private takeManagerSignal(frame: Frame): void {
    const signal = modelOf(ObjectManager).signals.get(frame.header.member!);
    if (signal === undefined || this.state === 'subscribing') return;
    let args: { path: string; interfaces: Interfaces | string[] };
    try {
      args = readConverted(frame, signal.body, true) as never;
    } catch (error) {
      this.manager.client.link.report(error);
      this.lostSignal();
      return;
    }
    const { path, interfaces } = args;
    // Some services send it from the object itself. From any other path, it is another manager's.
    if (frame.header.path !== this.manager.path && frame.header.path !== path) return;
    for (const name of Array.isArray(interfaces) ? interfaces : Object.keys(interfaces)) {
      if (this.scope.closed) return;
      const entry = this.entryOf(path, name);
      if (Array.isArray(interfaces)) {
        entry.store.reset();
        this.remove(entry);
      } else {
        entry.seenAt = this.manager.client.link.messagesReceived;
        entry.store.takeValues(interfaces[name]!, frame);
        if (!this.isLoading) this.list(entry);
        else if (entry.state === 'unknown') entry.state = 'added';
      }
      this.count(entry);
    }
  }

  private takePropertiesChanged(frame: Frame): void {
    const path = frame.header.path!;
    const name = frame.textArgument(0, false);
    if (name === undefined) {
      const reason = `PropertiesChanged at ${path} has the signature '${frame.header.signature}', and names no interface`;
      this.manager.client.link.report(new ZbusError('SIGNATURE_MISMATCH', reason));
      this.invalidateObject(path);
      return;
    }
    const entry = this.isLoading ? this.entryOf(path, name) : this.get(path, name);
    entry?.store.takeSignal(frame);
    if (entry !== undefined) this.count(entry);
  }

  private invalidateObject(path: string): void {
    for (const { store } of [...(this.objects.get(path)?.values() ?? [])]) store.invalidateAll();
  }

  private readonly entryChanged = (entry: MirrorEntry, { cause, previous }: PropertyChange): void => {
    entry.slots = entry.store.slots;
    const isRepeated = (name: string, before: Variant | undefined): boolean => {
      const { variant } = entry.slots.get(name)!;
      return cause !== 'signal' && (before?.equals(variant) ?? variant === undefined);
    };
    if (!this.count(entry) || entry.state !== 'listed') return;
    const names = [...previous].flatMap(([name, before]) => (isRepeated(name, before) ? [] : name));
    if (names.length === 0) return;
    entry.version++;
    this.settings.changed({ type: 'changed', entry, names });
    if (cause === 'lost') for (const name of names) this.manager.client.link.background(entry.refresh(name));
  };

  private entries(): MirrorEntry[] {
    return [...this.objects.values()].flatMap((interfaces) => [...interfaces.values()]);
  }

  private entryOf(path: string, interfaceName: string): MirrorEntry {
    const interfaces = this.objects.get(path) ?? new Map<string, MirrorEntry>();
    const entry =
      interfaces.get(interfaceName) ?? new MirrorEntry({ ...this.manager, path, interfaceName }, this.entryChanged);
    this.objects.set(path, interfaces.set(interfaceName, entry));
    return entry;
  }

  private list(entry: MirrorEntry): void {
    if (entry.state === 'listed' || !this.count(entry)) return;
    entry.state = 'listed';
    entry.slots = entry.store.slots;
    entry.version++;
    this.settings.changed({ type: 'added', entry, names: [...entry.slots.keys()] });
  }

  private remove(entry: MirrorEntry): void {
    const wasListed = entry.state === 'listed';
    entry.state = 'unknown';
    entry.removedAt = this.manager.client.link.messagesReceived;
    // While a snapshot is under way, the entry stays to say that the snapshot's copy of it is old.
    if (!this.isLoading) this.drop(entry);
    if (wasListed) this.settings.changed({ type: 'removed', entry, names: [] });
  }

  private drop(entry: MirrorEntry): void {
    const interfaces = this.objects.get(entry.path);
    if (!interfaces?.delete(entry.interfaceName)) return;
    if (interfaces.size === 0) this.objects.delete(entry.path);
    entry.state = 'unknown';
    entry.store.leave(entry);
    this.size -= entry.size;
  }

  /** Counts an entry anew, and stops past `maxEntries`. Says whether the entry is still in the tree. */
  private count(entry: MirrorEntry): boolean {
    if (this.objects.get(entry.path)?.get(entry.interfaceName) !== entry) return false;
    this.size += 1 + entry.store.slots.size - entry.size;
    entry.size = 1 + entry.store.slots.size;
    const { maxEntries } = this.settings;
    if (this.size <= maxEntries) return true;
    const reason = `the mirror of ${this.manager.destination ?? 'the peer'} has grown past maxEntries (${maxEntries})`;
    this.stop(new ZbusError('LIMIT', reason));
    return false;
  }
}
