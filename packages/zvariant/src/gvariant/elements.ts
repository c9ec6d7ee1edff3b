import { type Reader, refuse } from '../wire/reader.js';
import type { Layout } from './codec.js';
import { childEnd, enterFrame, offsetTable, offsetWidth } from './framing.js';

/** The most that a JavaScript `Map` holds. An engine aborts, rather than throws, on a far longer array. */
const MAX_ELEMENTS = 2 ** 24;

/** Finds the elements of one encoded array. */
export class Elements {
  /** How many there are. */
  readonly count: number;
  readonly #reader: Reader;
  readonly #start: number;
  readonly #fixedSize: number;
  readonly #width: number;
  readonly #table: number;

  /** Aligns the reader for an array of `element` that reaches to `end`. */
  constructor(reader: Reader, { alignment, fixedSize }: Layout, end: number) {
    const start = enterFrame(reader, alignment, end);
    const width = offsetWidth(end - start);
    let table = end;
    if (fixedSize === 0 && start < end) {
      // The last offset is the end of the last element, and so the start of the offsets.
      table = childEnd(reader, start, end - width, width, end - width);
    }
    const step = fixedSize || width;
    const span = end - (fixedSize === 0 ? table : start);
    if (span % step !== 0) {
      throw refuse(reader, `an array ends inside ${fixedSize === 0 ? 'an offset' : 'an element'}`, end);
    }
    this.count = span / step;
    if (this.count > MAX_ELEMENTS) throw refuse(reader, `an array has over ${MAX_ELEMENTS} elements`, start, 'LIMIT');
    if (fixedSize === 0) offsetTable(reader, start, end, this.count);
    this.#reader = reader;
    this.#start = start;
    this.#fixedSize = fixedSize;
    this.#width = width;
    this.#table = table;
  }

  /** The index where element `i` ends. The reader must be at the end of the one before. */
  endOf(i: number): number {
    if (this.#fixedSize !== 0) return this.#reader.offset + this.#fixedSize;
    return childEnd(this.#reader, this.#start, this.#table + i * this.#width, this.#width, this.#table);
  }
}
