import { busName } from '@x/zbus-names';
import type { Variant } from '@x/zvariant';
import { type Client, listen, subscribe } from '../driver/client.js';
import { checkKeys, checkLimit, checkName, invalidArgument } from '../errors/invalid-argument.js';
import { ZbusError } from '../errors/zbus-error.js';
import { ObjectManager } from '../fdo/object-manager.js';
import { type Flow, toPromise } from '../flow/task.js';
import { modelOf } from '../interface/define.js';
import type { InterfaceDefinition } from '../interface/definition.js';
import type { PropertyValues } from '../interface/infer.js';
import type { InterfaceModel } from '../interface/model.js';
import { boundedWait, type WaitOptions } from '../link/wait.js';
import { checkPath } from '../message/envelope.js';
import type { InitialOption, InterfaceProxy } from '../proxy/handles.js';
import { createProxy } from '../proxy/proxy.js';
import { caseMismatches, receivedValue } from '../proxy/remote.js';
import { Broadcast, type Sink } from '../subscription/source.js';
import type { CallbackOptions, Registration, SubscribeOptions, Subscription } from '../subscription/subscription.js';
import { type MirrorEntry, MirroredTree, type TreeEvent } from './mirrored-tree.js';

/** Which ObjectManager to mirror. The timeout and the signal are for the first load. */
export interface MirrorOptions extends WaitOptions {
  /** The service. A peer-to-peer connection needs none. */
  readonly destination?: string | undefined;
  /** Where the service has its ObjectManager. `/` by default. */
  readonly path?: string;
  /** Starts empty if the service is not running, and fills when it comes. By default that is an error. */
  readonly allowAbsent?: boolean;
  /** How many interfaces and properties it may hold in all. Past that it ends with `LIMIT`. 1,048,576 by default. */
  readonly maxEntries?: number;
}

/** One interface of one mirrored object, as it was at one moment. */
export interface MirroredObject<D extends InterfaceDefinition> {
  /** The object. */
  readonly path: string;
  /** The declared properties that the service has given. */
  readonly properties: Readonly<PropertyValues<D>>;
  /** A proxy, to call the object and set its properties. */
  readonly proxy: InterfaceProxy<D>;
}

/** What has happened to one interface of one mirrored object. */
export interface MirrorChange<D extends InterfaceDefinition> extends MirroredObject<D> {
  /** Whether the interface has come, has changed or has gone. When it has gone, `properties` are its last. */
  readonly type: 'added' | 'changed' | 'removed';
  /** The properties that are new, different or gone. Empty unless the type is `'changed'`. */
  readonly changed: readonly (keyof PropertyValues<D> & string)[];
}

/** All that is kept for one definition. */
interface View {
  readonly definition: InterfaceDefinition;
  readonly model: InterfaceModel;
  readonly objects: WeakMap<
    MirrorEntry,
    { readonly version: number; readonly object: MirroredObject<InterfaceDefinition> }
  >;
  readonly changes: Broadcast<MirrorChange<InterfaceDefinition>>;
  /** A property that is declared in the wrong case is reported for one object, and not for each. */
  hasReportedCase: boolean;
  /** A value that does not fit is reported once, and not at each change of its object. */
  readonly reported: WeakSet<Variant>;
}

/** What an item is counted as in a queue, for each of its properties. */
const BYTES_PER_PROPERTY = 32;

/**
 * A live copy of the objects of a remote ObjectManager, read through interface definitions with no round trip.
 * It empties when the service goes, and fills again when one comes.
 */
export class ObjectMirror implements AsyncDisposable, Disposable {
  readonly #client: Client;
  readonly #destination: string | undefined;
  readonly #tree: MirroredTree;
  readonly #views = new Map<InterfaceDefinition, View>();
  #ended: ZbusError | undefined;

  private constructor(client: Client, options: MirrorOptions) {
    checkKeys('a mirror', options, ['destination', 'path', 'allowAbsent', 'maxEntries', 'timeoutMs', 'signal']);
    const { destination, path = '/', maxEntries = 0x10_0000 } = options;
    if (destination !== undefined) checkName(busName, destination);
    else if (client.isBus) throw invalidArgument('on a bus, a mirror needs a destination');
    const ended = (error?: unknown): void => {
      if (error !== undefined) client.link.report(error);
      this.#end(error);
    };
    this.#client = client;
    this.#destination = destination;
    this.#tree = new MirroredTree(
      { client, destination, path: checkPath(path), interfaceName: ObjectManager.name },
      { maxEntries: checkLimit('maxEntries', maxEntries), changed: (event) => this.#publish(event), ended },
    );
  }

  /** @internal */
  static *open(client: Client, options: MirrorOptions): Flow<ObjectMirror> {
    if (client.link.calls.gate === undefined) client.link.outbox.checkOpen();
    const mirror = new ObjectMirror(client, options);
    try {
      yield* boundedWait(client.link, 'loading a mirror', options, mirror.#tree.open(Boolean(options.allowAbsent)));
    } catch (error) {
      void mirror.close();
      throw error;
    }
    return mirror;
  }

  /** The paths of all objects. */
  paths(): string[] {
    return this.#tree.paths();
  }

  /** The names of an object's interfaces. */
  interfacesAt(path: string): string[] {
    return this.#tree.interfacesAt(path);
  }

  /** The object at a path, if it has the interface. */
  get<const D extends InterfaceDefinition>(path: string, definition: D): MirroredObject<D> | undefined {
    const view = this.#viewOf(definition);
    const entry = this.#tree.get(path, view.model.name);
    return entry && (this.#objectOf(view, entry) as never);
  }

  /** All objects that have the interface. */
  all<const D extends InterfaceDefinition>(definition: D): MirroredObject<D>[] {
    const view = this.#viewOf(definition);
    return this.#entriesOf(view).map((entry) => this.#objectOf(view, entry) as never);
  }

  /** Gives a stream of what happens to objects with the interface. With `initial`, those there now come as added. */
  changes<const D extends InterfaceDefinition>(
    definition: D,
    options?: InitialOption & SubscribeOptions,
  ): Promise<Subscription<MirrorChange<D>>> {
    return subscribe(this.#client, (sink) => this.#feed(sink, definition, options), options, ['initial']) as never;
  }

  /** Calls `listener` with what `changes` would give. */
  onChange<const D extends InterfaceDefinition>(
    definition: D,
    listener: (change: MirrorChange<D>) => unknown,
    options?: InitialOption & CallbackOptions,
  ): Promise<Registration> {
    const source = (sink: Sink<MirrorChange<D>>): Flow => this.#feed(sink, definition, options);
    return listen(this.#client, source, listener, options, ['initial']) as never;
  }

  /** Empties the mirror, ends its streams and removes its match rules. */
  close(): Promise<void> {
    this.#end();
    return toPromise(this.#tree.close());
  }

  /** Calls `close`. */
  [Symbol.dispose](): void {
    void this.close();
  }

  /** Calls `close`. */
  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  #end(error?: unknown): void {
    this.#ended ??= new ZbusError('CLOSED', 'the mirror is closed', { cause: error });
    for (const { changes } of this.#views.values()) changes.end(error);
  }

  *#feed(sink: Sink<unknown>, definition: InterfaceDefinition, options: InitialOption | undefined): Flow {
    if (this.#ended !== undefined) throw this.#ended;
    const view = this.#viewOf(definition);
    if (options?.initial)
      for (const entry of this.#entriesOf(view)) sink.put(this.#changeOf(view, 'added', entry, []), bytesOf(entry));
    yield* view.changes.source(sink);
  }

  #viewOf(definition: InterfaceDefinition): View {
    let view = this.#views.get(definition);
    if (view === undefined) {
      const model = modelOf(definition);
      view = {
        definition,
        model,
        objects: new WeakMap(),
        changes: new Broadcast(),
        hasReportedCase: false,
        reported: new WeakSet(),
      };
      this.#views.set(definition, view);
      for (const entry of this.#entriesOf(view)) this.#fetchInvalidated(entry, model, model.properties.keys());
    }
    return view;
  }

  #entriesOf({ model }: View): MirrorEntry[] {
    return this.#tree.paths().flatMap((path) => this.#tree.get(path, model.name) ?? []);
  }

  /** Only what is declared to invalidate is fetched: BlueZ invalidates a property to say that it is gone. */
  #fetchInvalidated(entry: MirrorEntry, model: InterfaceModel, names: Iterable<string>): void {
    for (const name of names)
      if (model.properties.get(name)?.emitsChanged === 'invalidates' && entry.store.isStale(name))
        this.#tree.refresh(entry, name);
  }

  #publish({ type, entry, names }: TreeEvent): void {
    for (const view of [...this.#views.values()]) {
      const { model, changes } = view;
      if (model.name !== entry.interfaceName) continue;
      this.#fetchInvalidated(entry, model, names);
      const changed = type === 'changed' ? names.flatMap((name) => model.properties.get(name)?.key ?? []) : [];
      if (changes.size > 0 && (type !== 'changed' || changed.length > 0))
        changes.put(this.#changeOf(view, type, entry, changed), bytesOf(entry));
    }
  }

  #changeOf(
    view: View,
    type: TreeEvent['type'],
    entry: MirrorEntry,
    changed: readonly string[],
  ): MirrorChange<InterfaceDefinition> {
    return { type, changed, ...this.#objectOf(view, entry) };
  }

  #objectOf(view: View, entry: MirrorEntry): MirroredObject<InterfaceDefinition> {
    const { definition, model, objects, reported } = view;
    const client = this.#client;
    const known = objects.get(entry);
    if (known?.version === entry.version) return known.object;
    const { path, version, values } = entry;
    if (known === undefined && !view.hasReportedCase) {
      const received = [...values.keys()].filter((name) => values.get(name) !== undefined);
      for (const error of caseMismatches(model, received)) {
        view.hasReportedCase = true;
        client.link.report(error);
      }
    }
    const properties: Record<string, unknown> = {};
    for (const property of model.properties.values()) {
      const variant = values.get(property.name);
      if (variant === undefined) continue;
      const isNew = !reported.has(variant);
      const report = (error: unknown): void => {
        reported.add(variant);
        if (isNew) client.link.report(error);
      };
      try {
        properties[property.key] = receivedValue({ model, client }, property, entry.store.share(variant), report);
      } catch (error) {
        report(error);
      }
    }
    const proxy =
      known?.object.proxy ?? (createProxy(client, definition, { destination: this.#destination, path }) as never);
    const object = { path, properties, proxy };
    objects.set(entry, { version, object });
    return object;
  }
}

function bytesOf(entry: MirrorEntry): number {
  return (entry.values.size + 1) * BYTES_PER_PROPERTY;
}
