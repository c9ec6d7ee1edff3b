import type { Variant } from '@x/zvariant';

/** The properties of one interface of one object, by wire name. */
export type Values = ReadonlyMap<string, Variant | undefined>;

/** One interface of one object. */
export interface MirrorEntry {
  readonly path: string;
  readonly interfaceName: string;
  readonly values: Map<string, Variant>;
  /** Counts its changes, so that a view of it can tell when it is old. */
  version: number;
}

/** What has happened to an entry. `values` are those that changed; an invalidated one is `undefined`. */
export interface TreeEvent {
  readonly type: 'added' | 'changed' | 'removed';
  readonly entry: MirrorEntry;
  readonly values?: Values;
}

/** A copy of a remote tree of objects, with no types. */
export class MirroredTree {
  /** Hears of each change after it is made. */
  onEvent: ((event: TreeEvent) => void) | undefined = undefined;
  /** How many interfaces and properties it holds. */
  size = 0;
  private readonly objects = new Map<string, Map<string, MirrorEntry>>();

  paths(): string[] {
    return [...this.objects.keys()];
  }

  interfacesAt(path: string): string[] {
    return [...(this.objects.get(path)?.keys() ?? [])];
  }

  get(path: string, interfaceName: string): MirrorEntry | undefined {
    return this.objects.get(path)?.get(interfaceName);
  }

  entries(): MirrorEntry[] {
    return [...this.objects.values()].flatMap((interfaces) => [...interfaces.values()]);
  }

  add(path: string, interfaceName: string, values: Values): void {
    if (this.get(path, interfaceName) !== undefined) {
      this.change(path, interfaceName, values);
      return;
    }
    const entry: MirrorEntry = { path, interfaceName, values: new Map(), version: 0 };
    this.objects.set(path, (this.objects.get(path) ?? new Map<string, MirrorEntry>()).set(interfaceName, entry));
    this.size++;
    this.write(entry, values);
    this.onEvent?.({ type: 'added', entry, values });
  }

  change(path: string, interfaceName: string, values: Values): void {
    const entry = this.get(path, interfaceName);
    if (entry === undefined) return;
    this.write(entry, values);
    this.onEvent?.({ type: 'changed', entry, values });
  }

  remove(path: string, interfaceName: string): void {
    const interfaces = this.objects.get(path);
    const entry = interfaces?.get(interfaceName);
    if (entry === undefined) return;
    interfaces!.delete(interfaceName);
    if (interfaces!.size === 0) this.objects.delete(path);
    this.size -= 1 + entry.values.size;
    this.onEvent?.({ type: 'removed', entry });
  }

  /** Removes everything, children before their parents where they were added after them. */
  clear(): void {
    for (const { path, interfaceName } of this.entries().reverse()) this.remove(path, interfaceName);
  }

  private write(entry: MirrorEntry, values: Values): void {
    this.size -= entry.values.size;
    for (const [name, variant] of values) {
      if (variant === undefined) entry.values.delete(name);
      else entry.values.set(name, variant);
    }
    this.size += entry.values.size;
    entry.version++;
  }
}
