import type { Client } from '../driver/client.js';
import { Scope } from '../flow/scope.js';
import { type Flow, start } from '../flow/task.js';
import type { RouteRequest, Subscriber } from '../match/router.js';
import { isOneOf, Pacer, sleep } from './pacing.js';
import { PROPERTIES_CHANGED, PropertyStore, type StoreReader } from './property-store.js';
import { type RemoteAddress, senderOf } from './remote.js';

/** A cache, a stream of a property or a mirror. It knows what it lacks, and its service decides when it reads that. */
export interface View extends Subscriber {
  /** The view belongs to its service until this closes, which also withdraws its work. */
  readonly scope: Scope;
  /** One attempt to read what the view lacks. */
  catchUp(): Flow;
  /** Takes the error of the last attempt, unless it only says that the service is not running. */
  failed?(error: unknown): void;
}

/** The work for one owner of a name. It begins while the name has no owner, as a call may start the service. */
class Tenure extends Scope {
  /** The views that are catching up. */
  readonly busy = new Set<View>();
}

/** About three seconds in all. */
const RETRY_DELAYS_MS = [50, 100, 200, 400, 800, 1600];

const services = /* @__PURE__ */ new WeakMap<Client, Map<string | undefined, RemoteService>>();

const isAbsent = (error: unknown): boolean => isOneOf(error, ['ServiceUnknown', 'NameHasNoOwner']);

/** Libraries differ in how they refuse a call to an object that is not there. */
const isNotServed = (error: unknown): boolean =>
  isOneOf(error, ['UnknownObject', 'UnknownInterface', 'UnknownMethod', 'UnknownProperty', 'InvalidArgs']);

/** What one connection knows of one destination. It alone follows the owner, and brings the views up to date. */
export class RemoteService {
  readonly pacer: Pacer;
  readonly #client: Client;
  readonly #destination: string | undefined;
  readonly #stores = new Map<string, PropertyStore>();
  readonly #views = new Set<View>();
  #tenure = new Tenure();
  /** `null` until the first change. */
  #owner: string | undefined | null = null;

  private constructor({ client, destination }: RemoteAddress) {
    this.#client = client;
    this.#destination = destination;
    this.pacer = new Pacer(client.link);
  }

  /** The service at an address, which lives until its last view closes. */
  static join(address: RemoteAddress, view: View): RemoteService {
    const { client, destination } = address;
    const byName = services.get(client) ?? new Map<string | undefined, RemoteService>();
    const service = byName.get(destination) ?? new RemoteService(address);
    services.set(client, byName.set(destination, service));
    service.#views.add(view);
    view.scope.defer(() => service.#views.delete(view) && service.#views.size === 0 && byName.delete(destination));
    return service;
  }

  /** The store of an interface, which lives until its last reader leaves. */
  joinStore(address: RemoteAddress, reader: StoreReader): PropertyStore {
    const key = `${address.path} ${address.interfaceName}`;
    const store = this.#stores.get(key) ?? new PropertyStore(address, () => this.#stores.delete(key));
    this.#stores.set(key, store);
    store.join(reader);
    return store;
  }

  /** Routes signals of the service for as long as a view lives. The flow ends once the bus sends them. */
  *route(view: View, request: Pick<RouteRequest, 'rule' | 'deliver' | 'missed'>): Flow {
    const { gate } = this.#client.link.calls;
    // Whoever waits for the view has a timeout of their own.
    if (gate !== undefined && !(yield* view.scope.run(gate.pass({ timeoutMs: Number.POSITIVE_INFINITY })))) return;
    const rule = { ...request.rule, sender: senderOf(this.#client, this.#destination) };
    const end: View['end'] = (error) => view.end(error);
    yield* this.#client.router.add(
      { ...request, rule, busRule: 'any-path', ownerChanged: this.#ownerChanged, end },
      view.scope,
    );
  }

  /** Feeds the store that a view has joined with the signals of its object, until the view closes and leaves it. */
  feed(view: View & StoreReader, store: PropertyStore): Flow {
    const { path, interfaceName } = store.address;
    view.scope.defer(() => store.leave(view));
    return this.route(view, {
      rule: { ...PROPERTIES_CHANGED, path, args: { 0: interfaceName } },
      deliver: (frame) => store.takeSignal(frame),
      missed: () => store.invalidateAll(),
    });
  }

  /** Runs a flow until the present owner goes or the view closes, and says whether it ran to its end. */
  *whileOwned(view: View, flow: Flow<unknown>): Flow<boolean> {
    const tenure = this.#tenure;
    return (yield* tenure.run(view.scope.run(flow))) && !view.scope.closed;
  }

  /** The read that a view starts with, which the program waits for. It ends early if the view closes. */
  *firstRead(view: View, allowAbsent: boolean, attempt: () => Flow): Flow {
    const owner = this.#owner;
    try {
      yield* view.scope.run(this.#retry(attempt, () => allowAbsent || this.#owner !== owner));
    } catch (error) {
      if (!allowAbsent || !isAbsent(error)) throw error;
    }
  }

  /** Lets a view read what it lacks from the present owner, unless it is doing so. */
  catchUp(view: View, ownerIsNew = false): void {
    if (!this.#tenure.busy.has(view)) start(this.whileOwned(view, this.#recover(view, ownerIsNew)));
  }

  *#recover(view: View, ownerIsNew: boolean): Flow {
    const { busy } = this.#tenure;
    busy.add(view);
    try {
      yield* this.#retry(
        () => view.catchUp(),
        () => ownerIsNew,
      );
    } catch (error) {
      if (!isAbsent(error)) view.failed?.(error);
    } finally {
      busy.delete(view);
    }
  }

  /** Repeats `attempt` a few times while `isStarting`: many services take their name before their objects answer. */
  *#retry(attempt: () => Flow, isStarting: () => boolean): Flow {
    for (const delayMs of RETRY_DELAYS_MS) {
      try {
        return yield* attempt();
      } catch (error) {
        if (!isNotServed(error) || !isStarting()) throw error;
      }
      yield* sleep(this.#client.link, delayMs);
    }
    yield* attempt();
  }

  /** Every route tells of a change, and the first one counts. */
  readonly #ownerChanged = (owner: string | undefined, wasOwned: boolean): void => {
    if (owner === this.#owner) return;
    const tenure = this.#tenure;
    const views = [...this.#views];
    this.#owner = owner;
    this.#tenure = wasOwned ? new Tenure() : tenure;
    if (wasOwned) for (const store of this.#stores.values()) store.reset();
    for (const view of views) view.ownerChanged?.(owner, wasOwned);
    if (wasOwned) tenure.close();
    if (owner !== undefined) for (const view of views) this.catchUp(view, true);
  };
}
