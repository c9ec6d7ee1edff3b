const SLOTS = 256;

/**
 * Entries by their serial, for serials that count up and are mostly deleted soon.
 *
 * A `Map` alone is slow at this. It replaces its table every few deletions and links the old one to the new, so once
 * one table is in the old generation, all later ones and their entries survive until a full garbage collection.
 */
export class SerialTable<T extends { readonly serial: number }> {
  size = 0;
  readonly #slots = new Array<T | undefined>(SLOTS).fill(undefined);
  /** The entries whose slot a later one has taken. */
  readonly #displaced = new Map<number, T>();

  get(serial: number): T | undefined {
    const entry = this.#slots[serial % SLOTS];
    return entry?.serial === serial ? entry : this.#displaced.get(serial);
  }

  /** The serial must not be in use. */
  add(entry: T): void {
    const earlier = this.#slots[entry.serial % SLOTS];
    if (earlier !== undefined) this.#displaced.set(earlier.serial, earlier);
    this.#slots[entry.serial % SLOTS] = entry;
    this.size++;
  }

  /** Says whether the entry was there. */
  delete(entry: T): boolean {
    if (this.#slots[entry.serial % SLOTS] === entry) this.#slots[entry.serial % SLOTS] = undefined;
    else if (!this.#displaced.delete(entry.serial)) return false;
    this.size--;
    return true;
  }

  /** A copy of the entries, by rising serial. */
  values(): T[] {
    const entries = [...this.#displaced.values(), ...this.#slots.filter((entry) => entry !== undefined)];
    return entries.sort((a, b) => a.serial - b.serial);
  }
}
