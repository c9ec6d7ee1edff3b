import type { Flow } from '../flow/task.js';
import type { PropertyModel } from '../interface/model.js';
import type { Frame } from '../message/frame.js';
import type { Sink } from '../subscription/source.js';
import type { PropertyStreamOptions } from './handles.js';
import { type PropertyChange, PropertyStore, type StoreReader } from './property-store.js';
import { type Remote, readProperty, receivedValue } from './remote.js';
import { isAbsent, retryWhileStarting } from './service-start.js';

/** Puts each new value of one property into a sink. */
export class PropertyStream implements StoreReader {
  readonly names: readonly string[];
  private readonly remote: Remote;
  private readonly property: PropertyModel;
  private readonly sink: Sink<unknown>;
  private readonly store: PropertyStore;
  /** Whether the value has changed to one that the sink has not had. */
  private behind = false;
  /** Stands for the flow that fetches from the present owner. Each owner gets a new one, with all its retries. */
  private catchingUp: symbol | undefined = undefined;
  private hasDelivered = false;
  /** Whether the owner is new and has not answered yet. */
  private ownerIsStarting = false;

  constructor(remote: Remote, property: PropertyModel, sink: Sink<unknown>) {
    this.names = [property.name];
    this.remote = remote;
    this.property = property;
    this.sink = sink;
    this.store = PropertyStore.join(remote, this);
  }

  *start({ initial, allowAbsent }: PropertyStreamOptions): Flow {
    yield* this.store.subscribe(this, this.sink.scope);
    if (initial !== true) return;
    const isStarting = (): boolean => this.ownerIsStarting || allowAbsent === true;
    try {
      yield* retryWhileStarting(this.remote.client.link, isStarting, () => this.readInitial());
    } catch (error) {
      if (!allowAbsent || !isAbsent(error)) throw error;
    }
  }

  changed({ cause, previous, bytes }: PropertyChange): void {
    const { remote, property, store } = this;
    if (!previous.has(property.name) || (cause === 'reply' && !this.behind)) return;
    const { variant } = store.slots.get(property.name)!;
    if (variant !== undefined) this.deliver(() => receivedValue(remote, property, store.share(variant)), bytes);
    else if (cause !== 'reply') this.fallBehind();
  }

  ownerChanged(owner: string | undefined): void {
    this.behind = false;
    this.catchingUp = undefined;
    this.ownerIsStarting = owner !== undefined;
    if (owner !== undefined) this.fallBehind();
  }

  end(error?: unknown): void {
    this.sink.end(error);
  }

  /** A signal or a change of owner may overtake the reply, and then it has delivered the first value. */
  private *readInitial(): Flow {
    if (this.hasDelivered || this.sink.scope.closed) return;
    yield* this.store.fetch(this.property.name, undefined, (reply) => {
      if (this.hasDelivered || this.sink.scope.closed) return;
      const value = readProperty(reply, this.remote, this.property);
      this.hasDelivered = true;
      this.sink.put(value, reply.size);
    });
  }

  private fallBehind(): void {
    this.behind = true;
    if (this.catchingUp === undefined) this.remote.client.link.background(this.catchUp());
  }

  private *catchUp(): Flow {
    const { remote, property, store } = this;
    const flow = Symbol();
    const isWanted = (): boolean => this.catchingUp === flow && this.behind && !this.sink.scope.closed;
    // The store delivers a value through `changed`, unless it holds descriptors.
    const takeOwn = (reply: Frame, isLatest: boolean): void => {
      if (isLatest && isWanted() && store.slots.get(property.name)?.variant === undefined)
        this.deliver(() => readProperty(reply, remote, property), reply.size);
    };
    this.catchingUp = flow;
    try {
      const refresh = (): Flow => store.refresh(property.name, isWanted, takeOwn);
      yield* retryWhileStarting(remote.client.link, () => this.ownerIsStarting, refresh);
    } catch (error) {
      if (isWanted() && !isAbsent(error)) throw error;
    } finally {
      if (this.catchingUp === flow) this.catchingUp = undefined;
    }
  }

  private deliver(read: () => unknown, bytes: number): void {
    this.behind = this.store.isStale(this.property.name);
    this.ownerIsStarting = false;
    let value: unknown;
    try {
      value = read();
    } catch (error) {
      this.remote.client.link.report(error);
      return;
    }
    this.hasDelivered = true;
    this.sink.put(value, bytes);
  }
}
