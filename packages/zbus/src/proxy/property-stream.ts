import type { Scope } from '../flow/scope.js';
import type { Flow } from '../flow/task.js';
import type { PropertyModel } from '../interface/model.js';
import type { Frame } from '../message/frame.js';
import type { Sink } from '../subscription/source.js';
import type { GoneOption } from './handles.js';
import { isOneOf } from './pacing.js';
import type { PropertyChange, PropertyStore, StoreReader } from './property-store.js';
import { type Remote, readProperty, receivedValue } from './remote.js';
import { RemoteService, type View } from './remote-service.js';

/** Puts each new value of one property into a sink. */
export class PropertyStream implements View, StoreReader {
  readonly names: readonly string[];
  readonly scope: Scope;
  readonly #remote: Remote;
  readonly #property: PropertyModel;
  readonly #sink: Sink<unknown>;
  readonly #options: Partial<GoneOption>;
  readonly #service: RemoteService;
  readonly #store: PropertyStore;
  /** Whether the value has changed to one that the sink has not had. */
  #isBehind = false;
  #delivered: 'nothing' | 'value' | 'gone' = 'nothing';

  constructor(remote: Remote, property: PropertyModel, sink: Sink<unknown>, options: Partial<GoneOption>) {
    this.names = [property.name];
    this.scope = sink.scope;
    this.#remote = remote;
    this.#property = property;
    this.#sink = sink;
    this.#options = options;
    this.#service = RemoteService.join(remote, this);
    this.#store = this.#service.joinStore(remote, this);
  }

  *start(): Flow {
    const { initial, allowAbsent, includeGone } = this.#options;
    yield* this.#service.feed(this, this.#store);
    try {
      if (initial === true) yield* this.#service.firstRead(this, allowAbsent === true, () => this.#readInitial());
    } catch (error) {
      if (includeGone !== true || !this.#saysGone(error)) throw error;
      if (this.#delivered === 'nothing') this.#put('gone', undefined, 0);
    }
  }

  changed({ cause, previous, bytes }: PropertyChange): void {
    const { name } = this.#property;
    if (!previous.has(name) || (cause === 'reply' && !this.#isBehind)) return;
    const variant = this.#store.get(name);
    if (variant !== undefined)
      this.#deliver(() => receivedValue(this.#remote, this.#property, this.#store.share(variant)), bytes);
    else if (cause === 'signal' || cause === 'lost') {
      this.#isBehind = true;
      this.#service.catchUp(this);
    }
  }

  ownerChanged(owner: string | undefined): void {
    this.#isBehind = owner !== undefined;
  }

  catchUp(): Flow {
    const { name } = this.#property;
    // The store delivers a value through `changed`, unless it holds descriptors.
    const takeOwn = (reply: Frame, isLatest: boolean): void => {
      if (isLatest && this.#isBehind && this.#store.get(name) === undefined)
        this.#deliver(() => readProperty(reply, this.#remote, this.#property), reply.size);
    };
    return this.#service.pacer.whileWanted(
      () => this.#isBehind,
      () => this.#store.refresh(name, takeOwn),
    );
  }

  failed(error: unknown): void {
    if (!this.#isBehind) return;
    if (!this.#saysGone(error)) this.#remote.client.link.reportUnlessGone(error);
    else if (this.#options.includeGone === true && this.#delivered !== 'gone') this.#put('gone', undefined, 0);
  }

  end(error?: unknown): void {
    this.#sink.end(error);
  }

  /** GLib and BlueZ answer "No such property" with `InvalidArgs`. */
  #saysGone(error: unknown): boolean {
    return this.#property.optional === true && isOneOf(error, ['UnknownProperty', 'InvalidArgs']);
  }

  /** A signal or a change of owner may overtake the reply, and then it has delivered the first value. */
  *#readInitial(): Flow {
    if (this.#delivered !== 'nothing') return;
    yield* this.#store.fetch(this.#property.name, undefined, (reply) => {
      if (this.#delivered === 'nothing' && !this.scope.closed)
        this.#put('value', readProperty(reply, this.#remote, this.#property), reply.size);
    });
  }

  #deliver(read: () => unknown, bytes: number): void {
    this.#isBehind = this.#store.isStale(this.#property.name);
    try {
      this.#put('value', read(), bytes);
    } catch (error) {
      this.#remote.client.link.report(error);
    }
  }

  #put(kind: 'value' | 'gone', value: unknown, bytes: number): void {
    this.#delivered = kind;
    this.#sink.put(value, bytes);
  }
}
