import type { Variant } from '@x/zvariant';
import { DBusError } from '../errors/dbus-error.js';
import { Scope } from '../flow/scope.js';
import { type Flow, ignore, start, type Task } from '../flow/task.js';
import type { PropertyModel } from '../interface/model.js';
import type { CallOptions } from '../link/pending-calls.js';
import { boundedWait, checkSignal } from '../link/wait.js';
import type { PropertyChange, PropertyStore, StoreReader } from './property-store.js';
import { caseMismatches, type Remote, readProperty, receivedValue, setProperty } from './remote.js';
import { RemoteService, type View } from './remote-service.js';

/** The properties of a proxy with `cacheProperties`: its store's values, in their declared types. */
export class PropertyCache implements View, StoreReader {
  readonly scope: Scope = new Scope();
  readonly names: readonly string[];
  readonly #store: PropertyStore;
  readonly #remote: Remote;
  readonly #service: RemoteService;
  readonly #subscribed: Task;
  readonly #typed = new WeakMap<Variant, unknown>();
  /** The GetAll for the present owner. One that waits for a turn in the background does not count yet. */
  #loading: Task<unknown> | undefined;

  constructor(remote: Remote) {
    this.#remote = remote;
    this.names = [...remote.model.properties.values()].flatMap((each) => (each.cache ? each.name : []));
    this.#service = RemoteService.join(remote, this);
    this.#store = this.#service.joinStore(remote, this);
    this.#subscribed = start(this.#service.feed(this, this.#store));
    this.#subscribed.whenSettled(ignore, () => this.end());
  }

  cached(property: PropertyModel): unknown {
    const store = this.#store;
    const typed = this.#typed;
    const variant = store.get(property.name);
    if (variant === undefined || store.isStale(property.name) || this.scope.closed) return undefined;
    try {
      if (!typed.has(variant)) typed.set(variant, receivedValue(this.#remote, property, store.share(variant)));
    } catch {
      // Whoever asks for a value of the wrong type gets the error from Get.
    }
    return typed.get(variant);
  }

  *get(property: PropertyModel, options: CallOptions | undefined): Flow<unknown> {
    const remote = this.#remote;
    const store = this.#store;
    const { name } = property;
    checkSignal(options?.signal);
    if (!this.#loading?.settled || store.isStale(name))
      yield* boundedWait(
        remote.client.link,
        `reading ${remote.model.name}.${name}`,
        options,
        this.#ready(name, options),
      );
    const value = this.cached(property);
    if (value !== undefined) return value;
    return yield* store.fetch(name, options, (reply) => this.cached(property) ?? readProperty(reply, remote, property));
  }

  *set(property: PropertyModel, value: unknown, options: CallOptions | undefined): Flow {
    const sentAt = this.#remote.client.link.messagesReceived;
    yield* setProperty(this.#remote, property, value, options);
    this.#store.markStale(property.name, sentAt);
  }

  /** Fills the cache in the background. */
  preload(): void {
    this.#subscribed.whenSettled(() => this.#service.catchUp(this), ignore);
  }

  changed({ cause }: PropertyChange): void {
    if (cause === 'reset') this.#loading = undefined;
  }

  ownerChanged(): void {
    // A load that has started the service goes on.
    if (this.#loading?.settled) this.#loading = undefined;
  }

  *catchUp(): Flow {
    if (this.#loading?.settled === false) yield* this.#loading;
    yield* this.#service.pacer.whileWanted(
      () => this.#loading?.failed !== false,
      () => this.#reload(),
    );
  }

  /** The next read tries again, and gets the error itself. */
  failed(): void {
    if (this.#loading?.failed) this.#loading = undefined;
  }

  end(): void {
    this.scope.close();
  }

  /** Loads unless that is done, and waits for the calls under way that may bring the property. */
  *#ready(name: string, options: CallOptions | undefined): Flow {
    yield* this.#subscribed;
    // The load is shared, so only the flags of the first caller go into it.
    const { noAutoStart, allowInteractiveAuthorization } = options ?? {};
    const load = (): Flow => this.#load({ noAutoStart, allowInteractiveAuthorization });
    this.#loading ??= start(this.scope.run(this.#service.pacer.ask(this.scope, load)));
    try {
      yield* this.#loading;
    } catch (error) {
      // A service that refuses GetAll may still answer Get, and if it is missing then Get says so.
      if (error instanceof DBusError) return;
      this.failed();
      throw error;
    }
    if (this.#store.isStale(name)) yield* this.#store.fetching(name) ?? [];
  }

  *#reload(): Flow {
    this.#loading = start(this.#service.whileOwned(this, this.#load({ noAutoStart: true })));
    yield* this.#loading;
  }

  *#load(options: CallOptions): Flow {
    const names = yield* this.#store.load(this.names, options);
    for (const error of caseMismatches(this.#remote.model, names)) this.#remote.client.link.report(error);
  }
}
