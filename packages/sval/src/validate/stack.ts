import type { SvalError } from '../error.js';
import { brandClass } from '../format/brand.js';
import { checkMaxDepth, errorHere, type StreamOptions, tooDeep } from '../stream/trail.js';

/** A place in the structure that a {@link Stack} has seen. */
export interface Position {
  /** How many maps and sequences are open around it: 0 at the root. */
  readonly depth: number;
  /** Whether it is a key of a map. */
  readonly isKey: boolean;
  /** Whether it is a value of a map. */
  readonly isValue: boolean;
  /** Whether it is an element of a sequence. */
  readonly isElem: boolean;
  /** Whether it is in a map that has no entry yet. */
  readonly isEmptyMap: boolean;
  /** Whether it is in a sequence that has no element yet. */
  readonly isEmptySeq: boolean;
}

type Place = 'root' | 'map' | 'key' | 'value' | 'seq' | 'elem';

/** One level. `done` says that the place has its data, or wants none. */
interface Slot {
  readonly place: Place;
  readonly done: boolean;
}

function expectation({ place, done }: Slot): string {
  if (!done) return `the data of the ${place === 'elem' ? 'element' : place}`;
  if (place === 'root') return 'nothing after the root value';
  if (place === 'key') return 'a map value';
  return place === 'map' || place === 'value'
    ? 'a map key or the end of the map'
    : 'an element or the end of the sequence';
}

/**
 * Checks that calls describe exactly one well-formed value, and tells a flat stream where it is.
 * A call that breaks a rule throws an {@link SvalError} and changes nothing.
 */
export class Stack {
  readonly #maxDepth: number;
  #outer: Slot[] = [];
  #slot: Slot = { place: 'root', done: false };

  /** Creates an empty stack. `maxDepth: Infinity` lifts the limit on open maps and sequences. */
  constructor(options?: StreamOptions) {
    this.#maxDepth = checkMaxDepth(options?.maxDepth);
  }

  /** Forgets everything, so that the stack can be used again. */
  clear(): void {
    this.#outer = [];
    this.#slot = { place: 'root', done: false };
  }

  /** An independent stack in the same state. */
  clone(): Stack {
    const copy = new Stack({ maxDepth: this.#maxDepth });
    copy.#outer = [...this.#outer];
    copy.#slot = this.#slot;
    return copy;
  }

  /** The current position. */
  current(): Position {
    const { place } = this.#slot;
    return {
      depth: this.#outer.length,
      isKey: place === 'key',
      isValue: place === 'value',
      isElem: place === 'elem',
      isEmptyMap: place === 'map',
      isEmptySeq: place === 'seq',
    };
  }

  /** Takes a value that is neither a map nor a sequence, and returns where it stands. */
  primitive(): Position {
    if (this.#slot.done) throw this.#unexpected('a value');
    return this.#move(this.#slot.place, true);
  }

  /** Opens a map, and returns where the map stands. */
  mapBegin(): Position {
    return this.#open('map', 'a map');
  }

  /** Starts a key, which the next value completes. */
  mapKey(): Position {
    this.#require('a map key', 'map', 'value');
    return this.#move('key', false);
  }

  /** Starts the value of the last key, which the next value completes. */
  mapValue(): Position {
    this.#require('a map value', 'key');
    return this.#move('value', false);
  }

  /** Closes the innermost map, and returns where it stood. */
  mapEnd(): Position {
    this.#require('the end of a map', 'map', 'value');
    return this.#move(this.#outer.pop()!.place, true);
  }

  /** Opens a sequence, and returns where the sequence stands. */
  seqBegin(): Position {
    return this.#open('seq', 'a sequence');
  }

  /** Starts an element, which the next value completes. */
  seqElem(): Position {
    this.#require('an element', 'seq', 'elem');
    return this.#move('elem', false);
  }

  /** Closes the innermost sequence, and returns where it stood. */
  seqEnd(): Position {
    this.#require('the end of a sequence', 'seq', 'elem');
    return this.#move(this.#outer.pop()!.place, true);
  }

  /** Whether the stack has seen one complete value. */
  canEnd(): boolean {
    return this.#slot.place === 'root' && this.#slot.done;
  }

  /** Checks that the value is complete, and clears the stack for the next one. */
  end(): void {
    this.#require('the end of the stream', 'root');
    this.clear();
  }

  #move(place: Place, done: boolean): Position {
    this.#slot = { place, done };
    return this.current();
  }

  #open(place: Place, what: string): Position {
    if (this.#slot.done) throw this.#unexpected(what);
    if (this.#outer.length >= this.#maxDepth) throw tooDeep(this.#maxDepth);
    const position = this.current();
    this.#outer.push(this.#slot);
    this.#slot = { place, done: true };
    return position;
  }

  #require(what: string, first: Place, later?: Place): void {
    const { place, done } = this.#slot;
    if (!done || (place !== first && place !== later)) throw this.#unexpected(what);
  }

  #unexpected(what: string): SvalError {
    return errorHere('INVALID_STRUCTURE', `expected ${expectation(this.#slot)}, got ${what}`);
  }

  static {
    brandClass(Stack, Symbol.for('@x/sval.Stack'));
  }
}
