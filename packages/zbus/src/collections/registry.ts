/** Functions of the program, in order of registration. */
export class Registry<T> {
  /** Replaced on each change, so that a run keeps the list that it started with, and a function may remove itself. */
  entries: readonly { readonly callback: T }[] = [];

  /** The handle's `remove` says whether the function was still there. */
  register(callback: T): Disposable & { remove(): boolean } {
    const entry = { callback };
    this.entries = [...this.entries, entry];
    const remove = (): boolean => {
      const had = this.entries.includes(entry);
      this.entries = this.entries.filter((other) => other !== entry);
      return had;
    };
    return { remove, [Symbol.dispose]: remove };
  }
}
