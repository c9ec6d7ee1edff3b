/** Something that is due at a time. */
export interface Due {
  readonly deadline: number;
  /** Where the heap has it. */
  heapIndex: number;
}

/** A binary heap, earliest first, from which any entry can be removed. */
export class DeadlineHeap<T extends Due> {
  readonly #entries: T[] = [];

  get first(): T | undefined {
    return this.#entries[0];
  }

  add(entry: T): void {
    this.#entries.push(entry);
    this.#raise(entry, this.#entries.length - 1);
  }

  remove(entry: T): void {
    const last = this.#entries.pop()!;
    if (last !== entry) this.#raise(last, this.#sink(entry.heapIndex));
  }

  /** Moves the hole at `index` down to a leaf, and gives its place. */
  #sink(index: number): number {
    const entries = this.#entries;
    let hole = index;
    for (let child = 2 * hole + 1; child < entries.length; child = 2 * hole + 1) {
      if (child + 1 < entries.length && entries[child + 1]!.deadline < entries[child]!.deadline) child++;
      this.#place(entries[child]!, hole);
      hole = child;
    }
    return hole;
  }

  #raise(entry: T, index: number): void {
    let hole = index;
    while (hole > 0) {
      const parent = this.#entries[(hole - 1) >> 1]!;
      if (parent.deadline <= entry.deadline) break;
      this.#place(parent, hole);
      hole = (hole - 1) >> 1;
    }
    this.#place(entry, hole);
  }

  #place(entry: T, index: number): void {
    this.#entries[index] = entry;
    entry.heapIndex = index;
  }
}
