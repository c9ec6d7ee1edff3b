import type { Variant } from '@x/zvariant';
import type { Client } from '../driver/client.js';
import { DBusError } from '../errors/dbus-error.js';
import { StandardError } from '../errors/standard-errors.js';
import { ZbusError } from '../errors/zbus-error.js';
import { ObjectManager } from '../fdo/object-manager.js';
import { modelOf } from '../interface/define.js';
import { isDisconnection } from '../link/link.js';
import { all, ignore, type Operation, type Reject } from '../link/operation.js';
import type { Release } from '../match/bus-rules.js';
import type { Frame } from '../message/frame.js';
import { followProperties, keepable, type PropertyUpdate } from '../proxy/property-signals.js';
import { type Remote, senderOf, targetOf } from '../proxy/remote.js';
import { MirroredTree } from './mirrored-tree.js';

type Interfaces = Readonly<Record<string, Readonly<Record<string, Variant>>>>;
type Edit = (tree: MirroredTree) => void;

/** What a follower is told, and tells. */
export interface FollowerSettings {
  readonly maxEntries: number;
  readonly allowAbsent: boolean;
  /** It has stopped: with an error, or because the connection is over. */
  ended(error?: unknown): void;
}

const ABSENT: readonly string[] = [StandardError.ServiceUnknown, StandardError.NameHasNoOwner];

/** Keeps a tree equal to that of a remote ObjectManager. */
export class TreeFollower {
  readonly tree: MirroredTree = new MirroredTree();
  private readonly client: Client;
  private readonly remote: Remote;
  private readonly settings: FollowerSettings;
  private readonly releases: Release[] = [];
  /** The signals that have come since the snapshot was asked for. They may be newer than it, so they go on top. */
  private early: Edit[] | undefined = undefined;
  private loads = 0;
  private first: { readonly resolve: () => void; readonly reject: Reject } | undefined = undefined;
  private closed = false;

  constructor(client: Client, destination: string | undefined, path: string, settings: FollowerSettings) {
    this.client = client;
    this.remote = { client, destination, path, model: modelOf(ObjectManager) };
    this.settings = settings;
  }

  /** Subscribes, and calls back once the tree is there. After a failure the caller closes it. */
  start(resolve: () => void, reject: Reject): void {
    const { client } = this;
    const { destination, path } = this.remote;
    const end = (error?: unknown): void => this.stop(error);
    const rule = {
      type: 'signal',
      sender: senderOf(client, destination),
      interface: ObjectManager.name,
      path,
    } as const;
    const ownerChanged = (owner: string | undefined): void => this.ownerChanged(owner);
    const update = ({ path, interfaceName, values }: PropertyUpdate): void =>
      this.apply((tree) => tree.change(path, interfaceName, values));
    const steps: Operation<void>[] = [
      (added, failed) =>
        this.releases.push(
          client.router.add(
            { rule, ask: 'any-path', deliver: (frame) => this.signal(frame), ownerChanged, end },
            added,
            failed,
          ),
        ),
      (added, failed) =>
        this.releases.push(
          followProperties(client, destination, { pathNamespace: path }, { update, end }, added, failed),
        ),
    ];
    this.first = { resolve, reject };
    all(steps, () => this.load(false), reject);
  }

  close(done: () => void = ignore): void {
    this.closed = true;
    this.early = undefined;
    this.tree.onEvent = undefined;
    this.tree.clear();
    all(
      this.releases.map((release) => (released) => release(released)),
      done,
      done,
    );
  }

  private stop(error: unknown): void {
    if (this.closed) return;
    this.close();
    if (this.first !== undefined && error !== undefined) this.first.reject(error);
    else this.settings.ended(error);
  }

  private ownerChanged(owner: string | undefined): void {
    this.tree.clear();
    if (owner !== undefined) this.load(true);
    // While the first load is under way, its own outcome is still wanted.
    else if (this.first === undefined) this.abandonLoad();
  }

  private abandonLoad(): void {
    this.loads++;
    this.early = undefined;
  }

  private load(noAutoStart: boolean): void {
    if (this.closed) return;
    const load = ++this.loads;
    const { model } = this.remote;
    const method = model.methods.get('GetManagedObjects')!;
    const snapshotOf = (reply: Frame): Edit[] =>
      Object.entries(reply.read(method.output.body, true) as Record<string, Interfaces>).map(([path, interfaces]) =>
        additions(path, interfaces, reply),
      );
    const loaded = (snapshot: Edit[]): unknown => load === this.loads && this.finishLoad(snapshot);
    const failed: Reject = (error) => load === this.loads && this.failLoad(error);
    this.early = [];
    try {
      this.client.link.calls.call(
        targetOf(this.remote, model, method, snapshotOf),
        undefined,
        { noAutoStart },
        loaded,
        failed,
      );
    } catch (error) {
      failed(error);
    }
  }

  private finishLoad(snapshot: readonly Edit[]): void {
    if (this.closed) return;
    // Put together aside, so that nobody sees an object come and go that was gone already.
    const fresh = new MirroredTree();
    for (const edit of [...snapshot, ...this.early!]) edit(fresh);
    this.early = undefined;
    for (const { path, interfaceName, values } of fresh.entries())
      this.apply((tree) => tree.add(path, interfaceName, values));
    if (!this.closed) this.first?.resolve();
    this.first = undefined;
  }

  private failLoad(error: unknown): void {
    const absent = error instanceof DBusError && ABSENT.includes(error.errorName);
    if (this.first !== undefined && !(absent && this.settings.allowAbsent)) this.first.reject(error);
    else {
      // A new owner that has no manager yet will signal its objects when it has.
      if (!absent && !isDisconnection(error)) this.client.link.report(error);
      this.finishLoad([]);
    }
  }

  private signal(frame: Frame): void {
    const signal = this.remote.model.signals.get(frame.header.member!);
    if (signal === undefined) return;
    let edit: Edit;
    try {
      const { path, interfaces } = frame.read(signal.body, true) as { path: string; interfaces: Interfaces | string[] };
      edit = Array.isArray(interfaces)
        ? (tree) => interfaces.forEach((name) => void tree.remove(path, name))
        : additions(path, interfaces, frame);
    } catch (error) {
      this.client.link.report(error);
      return;
    }
    this.apply(edit);
  }

  private apply(edit: Edit): void {
    if (this.closed || this.loads === 0) return;
    if (this.early === undefined) edit(this.tree);
    else this.early.push(edit);
    const { maxEntries } = this.settings;
    if (Math.max(this.tree.size, this.early?.length ?? 0) > maxEntries)
      this.stop(
        new ZbusError(
          'LIMIT',
          `the mirror of ${this.remote.destination ?? 'the peer'} has grown past maxEntries (${maxEntries})`,
        ),
      );
  }
}

function additions(path: string, interfaces: Interfaces, frame: Frame): Edit {
  const added = Object.entries(interfaces).map(([name, values]) => [name, keepable(values, frame)] as const);
  return (tree) => {
    for (const [name, values] of added) tree.add(path, name, values);
  };
}
