import type { Variant } from '@x/zvariant';
import { DBusError } from '../errors/dbus-error.js';
import { strayValue } from '../errors/stray-value.js';
import { ZbusError } from '../errors/zbus-error.js';
import { ObjectManager } from '../fdo/object-manager.js';
import { Scope } from '../flow/scope.js';
import { type Flow, ignore, start, type Task } from '../flow/task.js';
import { modelOf } from '../interface/define.js';
import type { Link } from '../link/link.js';
import { readConverted } from '../message/convert-received.js';
import type { Frame } from '../message/frame.js';
import { withdrawable } from '../proxy/pacing.js';
import {
  type Known,
  PROPERTIES_CHANGED,
  type PropertyChange,
  type PropertyStore,
  type StoreReader,
  type Variants,
} from '../proxy/property-store.js';
import { type RemoteAddress, targetOf } from '../proxy/remote.js';
import { RemoteService, type View } from '../proxy/remote-service.js';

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
  /** Its last values, from when the store was reset until the store has new ones. */
  last: Known | undefined;
  /** Counts its changes, so that a view of it can tell when it is old. */
  version = 0;
  /** While the tree loads, signals can tell of an entry that is `'unknown'` yet, or `'added'` but not yet `'listed'`. */
  state: 'unknown' | 'added' | 'listed' = 'unknown';
  /** When the service last said that it is there, and that it is gone, by the count of received messages. */
  seenAt = -1;
  removedAt = -1;
  /** What it counts towards `maxEntries`. */
  size = 0;
  /** The properties that are being fetched. */
  refreshing: Set<string> | undefined;

  constructor(
    service: RemoteService,
    address: RemoteAddress,
    changed: (entry: MirrorEntry, change: PropertyChange) => void,
  ) {
    this.path = address.path;
    this.interfaceName = address.interfaceName;
    this.changed = (change) => changed(this, change);
    this.store = service.joinStore(address, this);
  }

  get values(): Pick<Known, 'get' | 'keys' | 'size'> {
    return this.last ?? this.store;
  }
}

/** The objects and interfaces of a remote ObjectManager. Their properties lie in the service's stores. */
export class MirroredTree implements View {
  readonly scope: Scope = new Scope();
  readonly #manager: RemoteAddress;
  readonly #link: Link;
  readonly #settings: TreeSettings;
  readonly #service: RemoteService;
  readonly #objects = new Map<string, Map<string, MirrorEntry>>();
  #size = 0;
  #isOpen = false;
  #failure: unknown = undefined;
  /** Whether a GetManagedObjects is under way. Until its reply, signals change the entries but list none. */
  #isLoading = false;
  /** When objects last came or went unseen, by the count of received messages. */
  #lostAt = -1;

  constructor(manager: RemoteAddress, settings: TreeSettings) {
    this.#manager = manager;
    this.#link = manager.client.link;
    this.#settings = settings;
    this.#service = RemoteService.join(manager, this);
  }

  paths(): string[] {
    return [...this.#objects.keys()].filter((path) => this.interfacesAt(path).length > 0);
  }

  interfacesAt(path: string): string[] {
    return [...(this.#objects.get(path)?.keys() ?? [])].filter((name) => this.get(path, name));
  }

  get(path: string, interfaceName: string): MirrorEntry | undefined {
    const entry = this.#objects.get(path)?.get(interfaceName);
    return entry?.state === 'listed' ? entry : undefined;
  }

  /** Subscribes and loads the tree. After a failure the caller closes it. */
  *open(allowAbsent: boolean): Flow {
    const pathNamespace = this.#manager.path;
    const routes = [
      this.#service.route(this, {
        rule: { type: 'signal', interface: ObjectManager.name, pathNamespace },
        deliver: (frame) => this.#takeManagerSignal(frame),
        missed: () => this.#lostSignal(),
      }),
      this.#service.route(this, {
        rule: { ...PROPERTIES_CHANGED, pathNamespace },
        deliver: (frame) => this.#takePropertiesChanged(frame),
        missed: (header) => this.#invalidateObject(header.path!),
      }),
    ];
    for (const added of routes.map(start)) yield* added;
    yield* this.#service.firstRead(this, allowAbsent, () => this.#firstLoad());
    if (this.#failure !== undefined) throw this.#failure;
    this.#isOpen = true;
  }

  close(): Task {
    for (const entry of this.#entries()) this.#drop(entry);
    return this.scope.close();
  }

  /** Fetches a property of an entry if it is stale. */
  refresh(entry: MirrorEntry, name: string): void {
    if (!entry.refreshing?.has(name)) this.#link.background(this.#service.whileOwned(this, this.#fetch(entry, name)));
  }

  ownerChanged(_owner: string | undefined, wasOwned: boolean): void {
    // Children go before their parents, where they were added after them.
    if (wasOwned) for (const entry of this.#entries().reverse()) this.#remove(entry);
  }

  *catchUp(): Flow {
    if (this.#isOpen) yield* this.#load(true);
  }

  failed(error: unknown): void {
    this.#link.reportUnlessGone(error);
  }

  end(error: unknown): void {
    if (this.scope.closed) return;
    this.#failure = error;
    this.close();
    if (this.#isOpen || error === undefined) this.#settings.ended(error);
  }

  /** An `InterfacesAdded` or `InterfacesRemoved` could not be read, so the service is asked what it has now. */
  #lostSignal(): void {
    this.#lostAt = this.#link.messagesReceived;
    this.#service.catchUp(this);
  }

  *#fetch(entry: MirrorEntry, name: string): Flow {
    const isWanted = (): boolean => entry.state === 'listed' && entry.store.isStale(name);
    entry.refreshing ??= new Set();
    entry.refreshing.add(name);
    try {
      yield* this.#service.pacer.whileWanted(isWanted, () => entry.store.refresh(name, ignore));
    } catch (error) {
      // A property that the service refuses is as absent as one that it leaves out of its listing.
      if (!(error instanceof DBusError)) throw error;
    } finally {
      entry.refreshing.delete(name);
    }
  }

  /** If the owner goes meanwhile, the next one is asked, but none is started. */
  *#firstLoad(): Flow {
    let isLoaded = yield* this.#service.whileOwned(this, this.#load(false));
    while (!isLoaded && !this.scope.closed) isLoaded = yield* this.#service.whileOwned(this, this.#load(true));
  }

  *#load(noAutoStart: boolean): Flow {
    let sentAt: number;
    do {
      sentAt = this.#link.messagesReceived;
      yield* this.#readSnapshot(noAutoStart, sentAt);
      for (const entry of this.#entries().reverse()) {
        if (entry.seenAt >= sentAt) continue;
        entry.store.reset();
        this.#remove(entry);
      }
    } while (this.#lostAt > sentAt && !this.scope.closed);
  }

  *#readSnapshot(noAutoStart: boolean, sentAt: number): Flow {
    const model = modelOf(ObjectManager);
    const method = model.methods.get('GetManagedObjects')!;
    const take = (reply: Frame): void => {
      const objects = readConverted(reply, method.output.body, true) as Record<string, Interfaces>;
      for (const [path, interfaces] of Object.entries(objects)) {
        for (const [name, values] of Object.entries(interfaces)) {
          if (this.scope.closed) return;
          const entry = this.#entryOf(path, name);
          if (entry.removedAt > sentAt) continue;
          entry.seenAt = Math.max(entry.seenAt, sentAt);
          entry.store.takeReply(values, reply, sentAt);
          this.#list(entry);
        }
      }
    };
    const target = targetOf(this.#manager, model, method, take);
    this.#isLoading = true;
    try {
      yield* withdrawable({ noAutoStart }, (options) => this.#link.calls.request(target, undefined, options));
    } finally {
      this.#isLoading = false;
      for (const entry of this.#entries()) entry.state === 'unknown' ? this.#drop(entry) : this.#list(entry);
    }
  }

  #takeManagerSignal(frame: Frame): void {
    const signal = modelOf(ObjectManager).signals.get(frame.header.member!);
    if (signal === undefined) return;
    let args: { path: string; interfaces: Interfaces | string[] };
    try {
      args = readConverted(frame, signal.body, true) as never;
    } catch (error) {
      this.#link.report(error);
      this.#lostSignal();
      return;
    }
    const { path, interfaces } = args;
    // Some services send it from the object itself. From any other path, it is another manager's.
    if (frame.header.path !== this.#manager.path && frame.header.path !== path) return;
    for (const name of Array.isArray(interfaces) ? interfaces : Object.keys(interfaces)) {
      if (this.scope.closed) return;
      const entry = this.#entryOf(path, name);
      if (Array.isArray(interfaces)) {
        entry.store.reset();
        this.#remove(entry);
      } else {
        entry.seenAt = this.#link.messagesReceived;
        entry.store.takeValues(interfaces[name]!, frame);
        if (!this.#isLoading) this.#list(entry);
        else if (entry.state === 'unknown') entry.state = 'added';
      }
      this.#count(entry);
    }
  }

  #takePropertiesChanged(frame: Frame): void {
    const path = frame.header.path!;
    const name = frame.textArgument(0, false);
    if (name === undefined) {
      const reason = `PropertiesChanged at ${path} has the signature '${frame.header.signature}', and names no interface`;
      this.#link.report(strayValue('PropertiesChanged', reason));
      this.#invalidateObject(path);
      return;
    }
    const entry = this.#isLoading ? this.#entryOf(path, name) : this.get(path, name);
    entry?.store.takeSignal(frame);
    if (entry !== undefined) this.#count(entry);
  }

  #invalidateObject(path: string): void {
    for (const { store } of [...(this.#objects.get(path)?.values() ?? [])]) store.invalidateAll();
  }

  readonly #entryChanged = (entry: MirrorEntry, { cause, previous }: PropertyChange): void => {
    entry.last = cause === 'reset' ? (entry.last ?? previous) : undefined;
    if (cause === 'reset') return;
    const isRepeated = (name: string, before: Variant | undefined): boolean => {
      const variant = entry.store.get(name);
      return cause !== 'signal' && (before?.equals(variant) ?? variant === undefined);
    };
    if (!this.#count(entry) || entry.state !== 'listed') return;
    const names = [...previous].flatMap(([name, before]) => (isRepeated(name, before) ? [] : name));
    if (names.length === 0) return;
    entry.version++;
    this.#settings.changed({ type: 'changed', entry, names });
    if (cause === 'lost') for (const name of names) this.refresh(entry, name);
  };

  #entries(): MirrorEntry[] {
    return [...this.#objects.values()].flatMap((interfaces) => [...interfaces.values()]);
  }

  #entryOf(path: string, interfaceName: string): MirrorEntry {
    const interfaces = this.#objects.get(path) ?? new Map<string, MirrorEntry>();
    const entry =
      interfaces.get(interfaceName) ??
      new MirrorEntry(this.#service, { ...this.#manager, path, interfaceName }, this.#entryChanged);
    this.#objects.set(path, interfaces.set(interfaceName, entry));
    return entry;
  }

  #list(entry: MirrorEntry): void {
    if (entry.state === 'listed' || !this.#count(entry)) return;
    entry.state = 'listed';
    entry.last = undefined;
    entry.version++;
    this.#settings.changed({ type: 'added', entry, names: [...entry.values.keys()] });
  }

  #remove(entry: MirrorEntry): void {
    const wasListed = entry.state === 'listed';
    entry.state = 'unknown';
    entry.removedAt = this.#link.messagesReceived;
    // While a snapshot is under way, the entry stays to say that the snapshot's copy of it is old.
    if (!this.#isLoading) this.#drop(entry);
    if (wasListed) this.#settings.changed({ type: 'removed', entry, names: [] });
  }

  #drop(entry: MirrorEntry): void {
    const interfaces = this.#objects.get(entry.path);
    if (!interfaces?.delete(entry.interfaceName)) return;
    if (interfaces.size === 0) this.#objects.delete(entry.path);
    entry.state = 'unknown';
    entry.store.leave(entry);
    this.#size -= entry.size;
  }

  /** Counts an entry anew, and stops past `maxEntries`. Says whether the entry is still in the tree. */
  #count(entry: MirrorEntry): boolean {
    if (this.#objects.get(entry.path)?.get(entry.interfaceName) !== entry) return false;
    this.#size += 1 + entry.store.size - entry.size;
    entry.size = 1 + entry.store.size;
    const { maxEntries } = this.#settings;
    if (this.#size <= maxEntries) return true;
    const reason = `the mirror of ${this.#manager.destination ?? 'the peer'} has grown past maxEntries (${maxEntries})`;
    this.end(new ZbusError('LIMIT', reason));
    return false;
  }
}
