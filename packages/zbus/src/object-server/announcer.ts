import { handlerFailed } from '../errors/handler-failed.js';
import { ObjectManager } from '../fdo/object-manager.js';
import { Properties } from '../fdo/properties.js';
import { type Flow, start, Task } from '../flow/task.js';
import { modelOf } from '../interface/define.js';
import type { InterfaceDefinition } from '../interface/definition.js';
import type { PropertyModel } from '../interface/model.js';
import type { Link } from '../link/link.js';
import { signalEnvelope } from '../message/envelope.js';
import { NO_REPLY } from '../message/header.js';
import type { Binding, PropertySource } from './binding.js';
import type { ServerHost } from './call.js';
import { dropUnsendable, dropValue, PropertyMap, readAll } from './properties.js';

type Values = Map<string, unknown>;

/** Properties of one interface that have changed. */
interface Change {
  readonly source: PropertySource;
  readonly properties: ReadonlySet<PropertyModel>;
}

/** A change to one object that has not been signalled yet. Consecutive ones of a kind are merged, unless `immediate`. */
type Announcement = (
  | { readonly kind: 'added' | 'removed'; readonly managers: readonly string[]; readonly bindings: Binding[] }
  | { readonly kind: 'changed'; readonly changes: Map<string, Change> }
  | { readonly kind: 'immediate'; readonly change: Change; readonly values: Task<Values | undefined>; isSent?: true }
) & {
  sent?: Task;
  /** The properties, as `interface.name`, whose values it leaves out, as they could take a client back. */
  overtaken?: Set<string>;
};

/** The announcements of one path. While one waits for an async getter, those behind it wait too, to keep their order. */
interface Queue {
  readonly waiting: Announcement[];
  sending: Announcement | undefined;
}

/** Sends `PropertiesChanged`, `InterfacesAdded` and `InterfacesRemoved`, once a tick. */
export class Announcer {
  readonly #host: ServerHost;
  readonly #link: Link;
  readonly #queues = new Map<string, Queue>();
  /** The paths that have gained an announcement since they were last flushed. */
  readonly #due = new Set<string>();
  #scheduled = false;
  /** Counts the changes whose values have been asked for. */
  #reads = 0;
  /** For the paths of replies that wait for a getter, the number of the read that each property was last signalled with. */
  readonly #watched = new Map<string, { replies: number; readonly reads: Map<PropertyModel, number> }>();

  constructor(host: ServerHost) {
    this.#host = host;
    this.#link = host.link;
  }

  /** An `immediate` change has its values read now, and a signal of its own. */
  changed(source: PropertySource, properties: readonly PropertyModel[], immediate = false): void {
    const { path, model } = source;
    const signalled = properties.filter(
      ({ name, emitsChanged }) =>
        model.properties.has(name) && (emitsChanged === true || emitsChanged === 'invalidates'),
    );
    if (signalled.length === 0) return;
    const change = { source, properties: new Set(signalled) };
    const last = this.#queues.get(path)?.waiting.at(-1);
    if (immediate) {
      this.introduce(path);
      this.#flushPath(path);
      this.#push(path, { kind: 'immediate', change, values: start(this.#readChanged(change, true)) });
      this.#flushPath(path);
    } else if (last?.kind === 'changed') {
      const earlier = last.changes.get(model.name)?.properties ?? [];
      last.changes.set(model.name, { source, properties: new Set([...earlier, ...signalled]) });
    } else this.#push(path, { kind: 'changed', changes: new Map([[model.name, change]]) });
  }

  interfaces(kind: 'added' | 'removed', binding: Binding, managers: readonly string[]): void {
    if (managers.length === 0) return;
    const last = this.#queues.get(binding.path)?.waiting.at(-1);
    if (last?.kind !== kind || String(last.managers) !== String(managers))
      this.#push(binding.path, { kind, managers, bindings: [binding] });
    else if (!last.bindings.includes(binding)) last.bindings.push(binding);
  }

  /** Sends all announcements now, as far as their getters allow. */
  flush(): void {
    if (this.#due.size > 0) for (const path of this.#due) this.#flushPath(path);
  }

  /** Makes sure that an object's `InterfacesAdded` goes ahead of its own signals. */
  introduce(path: string): void {
    if (this.#due.size > 0 && this.#queues.get(path)?.waiting.some(({ kind }) => kind === 'added')) this.flush();
  }

  /** Sends the announcements that a path has now. The task settles once those are sent, whatever comes later. */
  announce(path: string): Task | undefined {
    const queue = this.#queues.get(path);
    const last = queue?.waiting.at(-1) ?? queue?.sending;
    if (last === undefined) return undefined;
    last.sent ??= new Task();
    this.#flushPath(path);
    return last.sent;
  }

  /** A caller is about to get the value of a property, so no older one may follow in a signal that waits for a getter. */
  beforeReply(source: Binding, property: PropertyModel): void {
    const { path, model } = source;
    const queue = this.#queues.size > 0 ? this.#queues.get(path) : undefined;
    if (queue?.sending === undefined) return;
    const { sending, waiting } = queue;
    const latest = waiting.findLastIndex((later) => changeIn(later, model.name)?.properties.has(property));
    if (latest < 0) return;
    // The immediate values that are ready go ahead of the reply, so that they all arrive. None passes `InterfacesAdded`.
    for (const later of sending.kind === 'added' ? [] : waiting.filter(({ kind }) => kind !== 'changed')) {
      if (later.kind !== 'immediate' || !later.values.settled) break;
      overtake(sending, later.change);
      if (!later.isSent) this.#sendChange(later, later.change, later.values.result());
      later.isSent = true;
    }
    for (const older of [sending, ...waiting.slice(0, latest).filter(({ kind }) => kind === 'immediate')])
      overtake(older, { source, properties: new Set([property]) });
  }

  /** Waits for the values of a reply, and gives the properties of which a signal has had newer ones meanwhile. */
  *signalledDuring(values: Task<unknown>, bindings: readonly Binding[]): Flow<Map<Binding, PropertyModel[]>> {
    const since = this.#reads;
    for (const { path } of bindings) {
      const watch = this.#watched.get(path) ?? { replies: 0, reads: new Map() };
      this.#watched.set(path, watch);
      watch.replies++;
    }
    const signalled = new Map<Binding, PropertyModel[]>();
    // This waits for either outcome, and throws nothing.
    yield values;
    this.flush();
    for (const binding of bindings) {
      const watch = this.#watched.get(binding.path)!;
      const isNewer = (property: PropertyModel): boolean => (watch.reads.get(property) ?? 0) > since;
      signalled.set(binding, [...binding.model.properties.values()].filter(isNewer));
      if (--watch.replies === 0) this.#watched.delete(binding.path);
    }
    return signalled;
  }

  #push(path: string, announcement: Announcement): void {
    const queue = this.#queues.get(path) ?? { waiting: [], sending: undefined };
    this.#queues.set(path, queue);
    queue.waiting.push(announcement);
    this.#due.add(path);
    if (this.#scheduled) return;
    this.#scheduled = true;
    this.#link.scheduler.soon(() => {
      this.#scheduled = false;
      this.flush();
    });
  }

  #flushPath(path: string): void {
    this.#due.delete(path);
    const queue = this.#queues.get(path);
    if (queue !== undefined && queue.sending === undefined) start(this.#sendQueue(path, queue));
  }

  *#sendQueue(path: string, queue: Queue): Flow {
    for (let next = queue.waiting.shift(); next !== undefined; next = queue.waiting.shift()) {
      queue.sending = next;
      // What it reads only now would be newer than the immediate values behind it.
      for (const later of next.kind === 'immediate' ? [] : queue.waiting)
        if (later.kind === 'immediate') overtake(next, later.change);
      try {
        // Changes made with no connection are dropped: after a reconnection, clients start afresh with the new owner.
        if (this.#link.outbox.refusal === undefined) yield* this.#send(path, next);
      } catch (error) {
        this.#link.report(error);
      }
      next.sent?.resolve();
    }
    this.#queues.delete(path);
  }

  *#send(path: string, announcement: Announcement): Flow {
    if (announcement.kind === 'immediate') {
      if (!announcement.isSent) this.#sendChange(announcement, announcement.change, yield* announcement.values);
      return;
    }
    if (announcement.kind === 'changed') {
      const signals = [...announcement.changes.values()].map((change) => this.#readAndSend(announcement, change));
      // The getters of several interfaces wait side by side.
      for (const signal of signals.length === 1 ? signals : signals.map(start)) yield* signal;
      return;
    }
    const { kind, bindings, managers } = announcement;
    if (kind === 'removed') {
      const interfaces = bindings.map(({ model }) => model.name);
      for (const manager of managers)
        this.#emit(ObjectManager, 'InterfacesRemoved', manager, () => ({ path, interfaces }));
      return;
    }
    const values = new PropertyMap();
    for (const [binding, each] of yield* readAll({ host: this.#host }, bindings))
      values.set(binding.model.name, withoutOvertaken(announcement, binding, each));
    for (const manager of managers)
      this.#emit(ObjectManager, 'InterfacesAdded', manager, (interfaces) => ({ path, interfaces }), values, path);
  }

  /** The new values, or `undefined` if a subtree has no object at the path. */
  *#readChanged({ source, properties }: Change, snapshot: boolean): Flow<Values | undefined> {
    const read = ++this.#reads;
    try {
      const binding = source.resolve === undefined ? (source as Binding) : yield* source.resolve();
      if (binding === undefined) return undefined;
      const hasValue = ({ name, emitsChanged }: PropertyModel): boolean =>
        emitsChanged === true && binding.model.properties.has(name);
      const values = yield* readAll({ host: this.#host, snapshot }, [binding], () => [...properties].filter(hasValue));
      if (this.#watched.size > 0)
        for (const property of properties) this.#watched.get(source.path)?.reads.set(property, read);
      return values.get(binding);
    } catch (cause) {
      this.#link.report(handlerFailed(`${source.model.name} at ${source.path} could not be resolved`, cause));
      return new Map();
    }
  }

  *#readAndSend(announcement: Announcement, change: Change): Flow {
    this.#sendChange(announcement, change, yield* this.#readChanged(change, false));
  }

  #sendChange(announcement: Announcement, { source, properties }: Change, values: Values | undefined): void {
    if (values === undefined) return;
    // A property whose value is left out is invalidated, so that caches still hear that theirs is old.
    const argsOf = (changed: Values): object => ({
      interfaceName: source.model.name,
      changed,
      invalidated:
        changed.size === properties.size
          ? []
          : [...properties].map(({ name }) => name).filter((name) => !changed.has(name)),
    });
    if (
      !this.#emit(Properties, 'PropertiesChanged', source.path, argsOf, withoutOvertaken(announcement, source, values))
    )
      this.#emit(Properties, 'PropertiesChanged', source.path, argsOf);
  }

  /** Sends a signal about the object at `subject`, without the values that cannot be sent. Returns false if it failed. */
  #emit(
    definition: InterfaceDefinition,
    member: string,
    path: string,
    argsOf: (values: Values) => object,
    values: Values = new Map(),
    subject = path,
  ): boolean {
    const { outbox } = this.#link;
    if (outbox.refusal !== undefined) return true;
    const { body } = modelOf(definition).signals.get(member)!;
    try {
      outbox.send(signalEnvelope({ path, interface: definition.name, member }), NO_REPLY, body, argsOf(values), false);
      return true;
    } catch (cause) {
      if (dropUnsendable(this.#host, `${member} for ${subject}`, body, values, argsOf))
        return this.#emit(definition, member, path, argsOf, values, subject);
      this.#link.report(handlerFailed(`${member} could not be sent from ${path}`, cause));
      return false;
    }
  }
}

function changeIn(announcement: Announcement, interfaceName: string): Change | undefined {
  if (announcement.kind === 'changed') return announcement.changes.get(interfaceName);
  return announcement.kind === 'immediate' ? announcement.change : undefined;
}

function overtake(announcement: Announcement, { source, properties }: Change): void {
  announcement.overtaken ??= new Set();
  for (const { name } of properties) announcement.overtaken.add(`${source.model.name}.${name}`);
}

function withoutOvertaken({ overtaken }: Announcement, { model }: PropertySource, values: Values): Values {
  if (overtaken !== undefined)
    for (const name of values.keys()) if (overtaken.has(`${model.name}.${name}`)) dropValue(values, name);
  return values;
}
