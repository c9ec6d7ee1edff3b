import type { Variant } from '@x/zvariant';
import { DBusError } from '../errors/dbus-error.js';
import { reasonOf } from '../errors/invalid-argument.js';
import { ZbusError } from '../errors/zbus-error.js';
import { ObjectManager } from '../fdo/object-manager.js';
import { Properties } from '../fdo/properties.js';
import { modelOf } from '../interface/define.js';
import type { InterfaceDefinition } from '../interface/definition.js';
import type { PropertyModel } from '../interface/model.js';
import type { Link } from '../link/link.js';
import { isThenable } from '../link/operation.js';
import { signalEnvelope } from '../message/envelope.js';
import { NO_REPLY } from '../message/header.js';
import type { Binding } from './binding.js';
import { type Eventually, gather, type OnFailure, readInterfaces, readProperty } from './read-properties.js';

/** News of one path that has not been sent yet. News of one kind that follow each other are merged. */
type News =
  | { readonly kind: 'added' | 'removed'; readonly managers: readonly string[]; readonly bindings: Set<Binding> }
  | { readonly kind: 'changed'; readonly properties: Map<Binding, Set<PropertyModel>> };

interface Backlog {
  readonly news: News[];
  /** Present while async getters are being read. Later news of the path wait, so that its signals keep their order. */
  reading: Promise<void> | undefined;
  /** Who waits for news that have not been started on. */
  readonly waiters: Map<News, (() => void)[]>;
}

/** Sends `PropertiesChanged`, `InterfacesAdded` and `InterfacesRemoved`, once a tick. */
export class Announcer {
  private readonly link: Link;
  private readonly backlogs = new Map<string, Backlog>();
  /** The paths with news that nothing holds up. */
  private readonly due = new Set<string>();
  private scheduled = false;

  constructor(link: Link) {
    this.link = link;
  }

  changed(path: string, binding: Binding, properties: readonly PropertyModel[]): void {
    const signalled = properties.filter(({ emitsChanged }) => emitsChanged === true || emitsChanged === 'invalidates');
    if (signalled.length === 0) return;
    const { news } = this.backlogOf(path);
    let last = news.at(-1);
    if (last?.kind !== 'changed') {
      last = { kind: 'changed', properties: new Map() };
      news.push(last);
    }
    last.properties.set(binding, new Set([...(last.properties.get(binding) ?? []), ...signalled]));
    this.schedule(path);
  }

  interfaces(kind: 'added' | 'removed', path: string, binding: Binding, managers: readonly string[]): void {
    if (managers.length === 0) return;
    const { news } = this.backlogOf(path);
    const last = news.at(-1);
    if (last?.kind === kind && String(last.managers) === String(managers)) last.bindings.add(binding);
    else news.push({ kind, managers, bindings: new Set([binding]) });
    this.schedule(path);
  }

  /** Sends all news now, as far as their getters allow. */
  flush(): void {
    if (this.due.size > 0) for (const path of this.due) this.flushPath(path);
  }

  /** Makes sure that an object has been introduced before it signals. */
  introduce(path: string): void {
    if (this.due.size > 0 && this.backlogs.get(path)?.news.some(({ kind }) => kind === 'added')) this.flush();
  }

  /** Sends the news that a path has now. There is a promise if they must wait for a getter; later news are not waited for. */
  announce(path: string): Promise<void> | undefined {
    this.flushPath(path);
    const backlog = this.backlogs.get(path);
    const last = backlog?.news.at(-1);
    if (last === undefined) return backlog?.reading;
    const waiters = backlog!.waiters.get(last) ?? [];
    backlog!.waiters.set(last, waiters);
    return new Promise((resolve) => waiters.push(resolve));
  }

  private flushPath(path: string): void {
    const backlog = this.backlogs.get(path);
    this.due.delete(path);
    if (backlog === undefined) return;
    while (backlog.reading === undefined && backlog.news.length > 0) {
      const news = backlog.news.shift()!;
      const sent = (): void => {
        for (const waiter of backlog.waiters.get(news) ?? []) waiter();
        backlog.waiters.delete(news);
      };
      const sending = this.send(path, news);
      if (!isThenable(sending)) sent();
      else {
        backlog.reading = Promise.resolve(sending).then(() => {
          sent();
          backlog.reading = undefined;
          this.flushPath(path);
        });
      }
    }
    if (backlog.reading === undefined) this.backlogs.delete(path);
  }

  private backlogOf(path: string): Backlog {
    const backlog = this.backlogs.get(path) ?? { news: [], reading: undefined, waiters: new Map() };
    this.backlogs.set(path, backlog);
    return backlog;
  }

  private schedule(path: string): void {
    this.due.add(path);
    if (this.scheduled) return;
    this.scheduled = true;
    this.link.scheduler.soon(() => {
      this.scheduled = false;
      this.flush();
    });
  }

  private readonly leaveOut: OnFailure = (error) => void (error instanceof DBusError || this.link.report(error));

  private send(path: string, news: News): Eventually<unknown> {
    // Nobody hears of changes while there is no connection. After it, every client starts afresh with the new owner.
    if (this.link.outbox.refusal !== undefined) return undefined;
    if (news.kind === 'changed')
      return gather(
        news.properties,
        ([binding]) => binding.model.name,
        ([binding, properties]) => this.sendChanges(path, binding, properties),
      );
    const tell = (member: string, interfaces: unknown): void => {
      for (const manager of news.managers) this.emit(ObjectManager, member, manager, { path, interfaces });
    };
    if (news.kind === 'removed')
      return tell(
        'InterfacesRemoved',
        [...news.bindings].map(({ model }) => model.name),
      );
    return whenRead(readInterfaces(news.bindings, undefined, this.leaveOut), (interfaces) =>
      tell('InterfacesAdded', interfaces),
    );
  }

  private sendChanges(path: string, binding: Binding, properties: ReadonlySet<PropertyModel>): Eventually<void> {
    const read = (property: PropertyModel): Eventually<Variant | undefined> =>
      property.emitsChanged === true && property.access !== 'write'
        ? readProperty(binding, property, undefined, this.leaveOut)
        : undefined;
    const tell = (changed: ReadonlyMap<string, Variant>): boolean => {
      const invalidated = [...properties].map(({ name }) => name).filter((name) => !changed.has(name));
      return this.emit(Properties, 'PropertiesChanged', path, {
        interfaceName: binding.model.name,
        changed,
        invalidated,
      });
    };
    // If the values cannot be sent, caches must still hear that theirs are old.
    return whenRead(
      gather(properties, ({ name }) => name, read),
      (changed) => tell(changed) || tell(new Map()),
    );
  }

  private emit(definition: InterfaceDefinition, member: string, path: string, args: object): boolean {
    const { outbox } = this.link;
    if (outbox.refusal !== undefined) return true;
    try {
      const { body } = modelOf(definition).signals.get(member)!;
      outbox.send(signalEnvelope({ path, interface: definition.name, member }), NO_REPLY, body, args, false);
      return true;
    } catch (cause) {
      this.link.report(
        new ZbusError('HANDLER_FAILED', `${member} could not be sent from ${path}: ${reasonOf(cause)}`, { cause }),
      );
      return false;
    }
  }
}

function whenRead<T>(value: Eventually<T>, use: (value: T) => unknown): Eventually<void> {
  return value instanceof Promise ? value.then((read) => void use(read)) : void use(value);
}
