import type { Variant } from '@x/zvariant';
import { DBusError } from '../errors/dbus-error.js';
import { Scope } from '../flow/scope.js';
import { type Flow, start, type Task } from '../flow/task.js';
import type { PropertyModel } from '../interface/model.js';
import type { CallOptions } from '../link/pending-calls.js';
import { boundedWait, checkSignal } from '../link/wait.js';
import { PropertyStore, type StoreReader } from './property-store.js';
import { caseMismatches, getProperty, type Remote, readProperty, receivedValue, setProperty } from './remote.js';
import { retryWhileStarting } from './service-start.js';

/** The properties of a proxy with `cacheProperties`: its store's values, in their declared types. */
export class PropertyCache implements StoreReader {
  readonly names: readonly string[];
  private readonly remote: Remote;
  private readonly typed = new WeakMap<Variant, unknown>();
  private subscription: { readonly store: PropertyStore; readonly scope: Scope; readonly ready: Task } | undefined;
  /** The GetAll for the present owner, which gives the service's refusal if there was one. */
  private loading: Task<DBusError | undefined> | undefined = undefined;
  private closed = false;

  constructor(remote: Remote) {
    this.remote = remote;
    this.names = [...remote.model.properties.values()].flatMap((each) =>
      each.emitsChanged === false ? [] : each.name,
    );
  }

  cached(property: PropertyModel): unknown {
    const store = this.subscription?.store;
    const variant = store?.slots.get(property.name)?.variant;
    if (variant === undefined || property.emitsChanged === false || store!.isStale(property.name)) return undefined;
    try {
      if (!this.typed.has(variant))
        this.typed.set(variant, receivedValue(this.remote, property, store!.share(variant)));
    } catch {
      // Whoever asks for a value of the wrong type gets the error from Get.
    }
    return this.typed.get(variant);
  }

  *get(property: PropertyModel, options: CallOptions | undefined): Flow<unknown> {
    const { remote } = this;
    const { name } = property;
    checkSignal(options?.signal);
    if (this.closed || property.emitsChanged === false) return yield* getProperty(remote, property, options);
    if (this.cached(property) === undefined || !this.loading?.settled)
      yield* boundedWait(remote.client.link, `reading ${remote.model.name}.${name}`, options, this.fill(name, options));
    const value = this.cached(property);
    if (value !== undefined) return value;
    if (this.subscription === undefined) return yield* getProperty(remote, property, options);
    return yield* this.subscription.store.fetch(
      name,
      options,
      (reply) => this.cached(property) ?? readProperty(reply, remote, property),
    );
  }

  *set(property: PropertyModel, value: unknown, options: CallOptions | undefined): Flow {
    const sentAt = this.remote.client.link.messagesReceived;
    yield* setProperty(this.remote, property, value, options);
    this.subscription?.store.doubt(property.name, sentAt);
  }

  /** Subscribes and reads all properties, unless that is done or under way. */
  load(options: CallOptions | undefined): Task<DBusError | undefined> {
    if (this.loading?.failed !== false) this.loading = start(this.readAll(options));
    return this.loading!;
  }

  close(): void {
    this.closed = true;
    this.end();
  }

  ownerChanged(owner: string | undefined, wasOwned: boolean): void {
    // A load that has started the service goes on.
    if (wasOwned || this.loading?.settled) this.loading = undefined;
    if (owner !== undefined)
      start(
        retryWhileStarting(
          this.remote.client.link,
          () => true,
          () => this.reload(),
        ),
      );
  }

  end(): void {
    this.subscription?.scope.close();
    this.subscription = this.loading = undefined;
  }

  /** Waits for the calls under way that may bring the property. */
  private *fill(name: string, options: CallOptions | undefined): Flow {
    yield* this.load(options);
    const store = this.subscription?.store;
    if (store?.isStale(name)) yield* store.slots.get(name)?.fetching ?? [];
  }

  private *readAll(options: CallOptions | undefined): Flow<DBusError | undefined> {
    if (this.closed) return undefined;
    if (this.subscription === undefined) {
      const scope = new Scope();
      const store = PropertyStore.join(this.remote, this);
      this.subscription = { store, scope, ready: start(store.subscribe(this, scope)) };
    }
    const { subscription } = this;
    try {
      yield* subscription.ready;
    } catch (error) {
      if (this.subscription === subscription) this.end();
      throw error;
    }
    try {
      // The load is shared, so only the flags of the first caller go into it.
      const { noAutoStart, allowInteractiveAuthorization } = options ?? {};
      const names = yield* subscription.store.load(this.names, { noAutoStart, allowInteractiveAuthorization });
      for (const error of caseMismatches(this.remote.model, names)) this.remote.client.link.report(error);
      return undefined;
    } catch (error) {
      // A service that refuses GetAll may still answer Get, and if it is missing then Get says so.
      if (error instanceof DBusError) return error;
      throw error;
    }
  }

  private *reload(): Flow {
    const loading = this.load({ noAutoStart: true });
    const refusal = yield* loading;
    if (refusal === undefined) return;
    if (this.loading === loading) this.loading = undefined;
    throw refusal;
  }
}
