import { listen, subscribe } from '../driver/client.js';
import type { PropertyModel } from '../interface/model.js';
import { ignore } from '../link/operation.js';
import type { CallOptions } from '../link/pending-calls.js';
import type { Source } from '../subscription/source.js';
import type { CallbackOptions, SubscribeOptions } from '../subscription/subscription.js';
import type { InitialOption } from './handles.js';
import { PropertyCache } from './property-cache.js';
import { propertyChanges } from './property-changes.js';
import { getProperty, type Remote, setProperty } from './remote.js';

/** Closes the cache of a proxy that was dropped without `$close`, which its route would keep alive for ever. */
const forgotten = /* @__PURE__ */ new FinalizationRegistry<PropertyCache>((cache) => cache.close());

/** What a proxy and its property handles share. Nothing inside the connection refers to it. */
export interface PropertyAccess {
  readonly remote: Remote;
  readonly cache: PropertyCache | undefined;
}

export function propertyAccess(remote: Remote, cached: boolean): PropertyAccess {
  const access = { remote, cache: cached ? new PropertyCache(remote) : undefined };
  if (access.cache !== undefined) forgotten.register(access, access.cache);
  return access;
}

/** One entry of `$properties`. Access is checked by the types and by the service, which knows best. */
export class RemoteProperty {
  readonly #access: PropertyAccess;
  readonly #property: PropertyModel;

  constructor(access: PropertyAccess, property: PropertyModel) {
    this.#access = access;
    this.#property = property;
  }

  get cached(): unknown {
    return this.#access.cache?.cached(this.#property);
  }

  get(options?: CallOptions): unknown {
    const { remote, cache } = this.#access;
    const { driver } = remote.client;
    if (cache === undefined) return driver.run(getProperty(remote, this.#property, options));
    return driver.runFresh((resolve, reject) => cache.get(this.#property, options, resolve, reject));
  }

  set(value: unknown, options?: CallOptions): unknown {
    const { remote, cache } = this.#access;
    return remote.client.driver.run<void>((resolve, reject) => {
      if (cache === undefined) setProperty(remote, this.#property, value, options, resolve, reject);
      else cache.set(this.#property, value, options, resolve, reject);
    });
  }

  changes(options?: InitialOption & SubscribeOptions): unknown {
    return subscribe(this.#access.remote.client, () => this.#source(options), options);
  }

  onChange(listener: (value: unknown) => unknown, options?: InitialOption & CallbackOptions): unknown {
    return listen(this.#access.remote.client, () => this.#source(options), listener, options);
  }

  #source(options: InitialOption | undefined): Source<unknown> {
    const { remote, cache } = this.#access;
    // Routes are served in the order they were added, so the cache has each value before a listener hears of it.
    cache?.load({ noAutoStart: true }, ignore, ignore);
    return propertyChanges(remote, this.#property, options?.initial === true);
  }
}
