import type { MatchRule } from './rule.js';

/** Entries indexed by the path or path namespace of their rule, so that a message meets only those that can match. */
export class RouteTable<T extends { readonly rule: MatchRule }> {
  readonly #byPath = new Map<string, Set<T>>();
  readonly #byNamespace = new Map<string, Set<T>>();
  readonly #anywhere = new Set<T>();
  #longestNamespace = 0;

  add(entry: T): void {
    const { path, pathNamespace } = entry.rule;
    const key = path ?? pathNamespace;
    if (key === undefined) {
      this.#anywhere.add(entry);
      return;
    }
    const index = path === undefined ? this.#byNamespace : this.#byPath;
    index.set(key, (index.get(key) ?? new Set<T>()).add(entry));
    if (path === undefined) this.#longestNamespace = Math.max(this.#longestNamespace, key.length);
  }

  delete(entry: T): void {
    const { path, pathNamespace } = entry.rule;
    this.#anywhere.delete(entry);
    const key = path ?? pathNamespace ?? '';
    const index = path === undefined ? this.#byNamespace : this.#byPath;
    const entries = index.get(key);
    if (entries?.delete(entry) && entries.size === 0) index.delete(key);
  }

  /** Calls `visit` with each group of entries whose rule admits `path`. */
  forPath<C>(path: string | undefined, visit: (entries: Set<T>, context: C) => void, context: C): void {
    if (this.#anywhere.size > 0) visit(this.#anywhere, context);
    if (path === undefined) return;
    if (this.#byNamespace.size > 0) {
      // From the root down, and no deeper than any namespace goes: a path can be megabytes long.
      for (let end = 1; end <= this.#longestNamespace; ) {
        const entries = this.#byNamespace.get(path.slice(0, end));
        if (entries !== undefined) visit(entries, context);
        if (end >= path.length) break;
        const slash = path.indexOf('/', end + 1);
        end = slash < 0 ? path.length : slash;
      }
    }
    const entries = this.#byPath.get(path);
    if (entries !== undefined) visit(entries, context);
  }
}
