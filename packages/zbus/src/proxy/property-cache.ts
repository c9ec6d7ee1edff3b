import type { Variant } from '@x/zvariant';
import { codecOf } from '@x/zvariant/wire';
import { DBusError } from '../errors/dbus-error.js';
import type { PropertyModel } from '../interface/model.js';
import { propertyValue } from '../interface/property-value.js';
import { checkSignal } from '../link/abort.js';
import { boundedWait } from '../link/bounded-wait.js';
import { ignore, type Operation, type Reject } from '../link/operation.js';
import type { CallOptions } from '../link/pending-calls.js';
import type { Release } from '../match/bus-rules.js';
import type { Frame } from '../message/frame.js';
import { followProperties, isKeepable, type PropertyFollower, type PropertyUpdate } from './property-signals.js';
import { fetchAll, fetchVariant, getProperty, type Remote, setProperty } from './remote.js';

/**
 * The declared properties of one remote interface, kept up to date by signals.
 *
 * A service may gather a reply, signal a change, and only then send the reply. So a reply never overwrites a property
 * that was touched after its call was sent. A clock that ticks at each event tells which came first.
 */
export class PropertyCache implements PropertyFollower {
  private readonly remote: Remote;
  private readonly values = new Map<string, unknown>();
  private readonly touchedAt = new Map<string, number>();
  private clock = 0;
  private ownerChangedAt = 0;
  private owner: string | undefined = undefined;
  private release: Release | undefined = undefined;
  private following = false;
  private loaded = false;
  /** Who waits for the load that is under way. */
  private waiters: { readonly resolve: () => void; readonly reject: Reject }[] | undefined = undefined;
  private closed = false;

  constructor(remote: Remote) {
    this.remote = remote;
  }

  cached(property: PropertyModel): unknown {
    return this.values.get(property.name);
  }

  get(
    property: PropertyModel,
    options: CallOptions | undefined,
    resolve: (value: unknown) => void,
    reject: Reject,
  ): void {
    checkSignal(options?.signal);
    if (this.closed || property.emitsChanged === false) getProperty(this.remote, property, options)(resolve, reject);
    else if (this.loaded) this.lookUp(property, options)(resolve, reject);
    else {
      const operation: Operation<unknown> = (found, failed) =>
        this.load(options, () => this.lookUp(property, options)(found, failed), failed);
      boundedWait(
        this.remote.client.link,
        `reading ${this.remote.model.name}.${property.name}`,
        options,
        operation,
        resolve,
        reject,
      );
    }
  }

  set(
    property: PropertyModel,
    value: unknown,
    options: CallOptions | undefined,
    resolve: () => void,
    reject: Reject,
  ): void {
    const sentAt = this.clock;
    // The signal may come after the reply, or never, and the service may have stored another value than it was given.
    const forget = (): void => {
      if ((this.touchedAt.get(property.name) ?? 0) <= sentAt) this.touch(property, undefined);
    };
    const done = (): void => {
      forget();
      resolve();
    };
    setProperty(this.remote, property, value, options, done, reject);
  }

  /** Subscribes and reads all properties, unless that is done or under way. */
  load(options: CallOptions | undefined, resolve: () => void, reject: Reject): void {
    if (this.loaded || this.closed) resolve();
    else if (this.waiters !== undefined) this.waiters.push({ resolve, reject });
    else {
      this.waiters = [{ resolve, reject }];
      // The load is shared, so only the flags of the first caller go into it.
      const flags = options && {
        noAutoStart: options.noAutoStart,
        allowInteractiveAuthorization: options.allowInteractiveAuthorization,
      };
      if (this.following) this.readAll(flags);
      else this.follow(flags);
    }
  }

  close(): void {
    this.closed = true;
    this.end();
  }

  update({ values }: PropertyUpdate): void {
    for (const [name, variant] of values) {
      const property = this.remote.model.properties.get(name);
      if (property !== undefined) this.touch(property, variant);
    }
  }

  ownerChanged(owner: string | undefined): void {
    this.clear();
    this.owner = owner;
    if (owner !== undefined) this.load({ noAutoStart: true }, ignore, ignore);
  }

  end(): void {
    this.release?.();
    this.release = undefined;
    this.following = false;
    this.clear();
  }

  private clear(): void {
    this.values.clear();
    this.touchedAt.clear();
    this.loaded = false;
    this.owner = undefined;
    this.ownerChangedAt = ++this.clock;
  }

  private follow(options: CallOptions | undefined): void {
    const { client, destination, path, model } = this.remote;
    const subscribed = (): void => {
      this.following = !this.closed;
      this.readAll(options);
    };
    const failed: Reject = (error) => {
      this.end();
      this.settle(({ reject }) => reject(error));
    };
    const release = followProperties(client, destination, { path, args: { 0: model.name } }, this, subscribed, failed);
    if (this.following || this.waiters !== undefined) this.release = release;
    else release();
  }

  private readAll(options: CallOptions | undefined): void {
    const { client, destination, model } = this.remote;
    client.background.run(destination ?? '', (done) => {
      const sentAt = this.clock;
      const store = (reply: Frame): void => {
        const variants = reply.read(codecOf('a{sv}'), true) as Record<string, Variant>;
        for (const property of model.properties.values())
          if (Object.hasOwn(variants, property.name)) this.offer(property, variants[property.name]!, reply, sentAt);
      };
      const finish = (error?: unknown): void => {
        // A service that refuses GetAll may still answer Get, and if it is missing then Get says so.
        const usable = error === undefined || error instanceof DBusError;
        this.loaded = usable && this.following;
        done();
        this.settle(({ resolve, reject }) => (usable ? resolve() : reject(error)));
      };
      fetchAll(this.remote, options, store)(() => finish(), finish);
    });
  }

  private settle(tell: (waiter: { readonly resolve: () => void; readonly reject: Reject }) => void): void {
    const waiters = this.waiters ?? [];
    this.waiters = undefined;
    for (const waiter of waiters) tell(waiter);
  }

  private lookUp(property: PropertyModel, options: CallOptions | undefined): Operation<unknown> {
    if (this.values.has(property.name)) return (resolve) => resolve(this.values.get(property.name));
    const sentAt = this.clock;
    return fetchVariant(this.remote, property.name, options, (variant, reply) => {
      this.offer(property, variant, reply, sentAt);
      return propertyValue(this.remote.model, property, variant);
    });
  }

  /** Keeps a value from a reply, unless something has happened since its call was sent. */
  private offer(property: PropertyModel, variant: Variant, reply: Frame, sentAt: number): void {
    const fromOwner = this.ownerChangedAt <= sentAt || (this.owner !== undefined && this.owner === reply.header.sender);
    const untouched = (this.touchedAt.get(property.name) ?? 0) <= sentAt;
    if (this.following && fromOwner && untouched && isKeepable(variant, reply)) this.store(property, variant);
  }

  private touch(property: PropertyModel, variant: Variant | undefined): void {
    this.touchedAt.set(property.name, ++this.clock);
    this.values.delete(property.name);
    if (variant !== undefined) this.store(property, variant);
  }

  private store(property: PropertyModel, variant: Variant): void {
    if (property.emitsChanged === false) return;
    try {
      this.values.set(property.name, propertyValue(this.remote.model, property, variant));
    } catch {
      // A value of the wrong type is not kept, so whoever asks for it gets the error from Get.
    }
  }
}
