import type { Variant } from '@x/zvariant';
import { codecOf } from '@x/zvariant/wire';
import type { Client } from '../driver/client.js';
import { DBusError } from '../errors/dbus-error.js';
import type { InterfaceModel } from '../interface/model.js';
import type { Operation } from '../link/operation.js';
import { discardValue } from '../message/discard-value.js';
import { isKeepable } from '../proxy/property-signals.js';
import { Refresher } from '../proxy/refresher.js';
import { fetchVariant } from '../proxy/remote.js';
import type { MirrorEntry, MirroredTree, TreeEvent } from './mirrored-tree.js';

/** Fetches again the invalidated properties that a definition declares as `emitsChanged: 'invalidates'`. */
export class Invalidations {
  private readonly client: Client;
  private readonly destination: string | undefined;
  private readonly tree: MirroredTree;
  private readonly refreshers = new WeakMap<MirrorEntry, Map<string, Refresher<Variant | undefined>>>();
  private storing = false;

  constructor(client: Client, destination: string | undefined, tree: MirroredTree) {
    this.client = client;
    this.destination = destination;
    this.tree = tree;
  }

  /** Looks at an event of an interface that the program has given a definition for. */
  see({ type, entry, values }: TreeEvent, model: InterfaceModel): void {
    if (type === 'removed') for (const refresher of this.refreshers.get(entry)?.values() ?? []) refresher.cancel();
    else if (!this.storing) {
      for (const [name, variant] of values!) {
        if (variant !== undefined) this.refreshers.get(entry)?.get(name)?.cancel();
        else this.fetch(entry, model, name);
      }
    }
  }

  /** Fetches one property. Others stay absent, as BlueZ invalidates a property to say that it is gone. */
  fetch(entry: MirrorEntry, model: InterfaceModel, name: string): void {
    if (model.properties.get(name)?.emitsChanged !== 'invalidates') return;
    const byName = this.refreshers.get(entry) ?? new Map<string, Refresher<Variant | undefined>>();
    const refresher = byName.get(name) ?? this.refresherOf(entry, model, name);
    this.refreshers.set(entry, byName.set(name, refresher));
    refresher.invalidate();
  }

  private refresherOf(entry: MirrorEntry, model: InterfaceModel, name: string): Refresher<Variant | undefined> {
    const { client, destination, tree } = this;
    const get = fetchVariant(
      { client, destination, path: entry.path, model },
      name,
      { noAutoStart: true },
      (variant, reply) => (isKeepable(variant, reply) ? variant : void discardValue(codecOf('v'), variant)),
    );
    // A property that the service refuses is as absent as one that it leaves out of its listing.
    const fetch: Operation<Variant | undefined> = (resolve, reject) =>
      get(resolve, (error) => (error instanceof DBusError ? resolve(undefined) : reject(error)));
    return new Refresher(client, destination, fetch, (variant) => {
      if (variant === undefined || tree.get(entry.path, entry.interfaceName) !== entry) return;
      this.storing = true;
      tree.change(entry.path, entry.interfaceName, new Map([[name, variant]]));
      this.storing = false;
    });
  }
}
