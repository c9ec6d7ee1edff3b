import { type Capture, guarded } from '../capture.js';
import { isWellFormed, wellFormed } from '../snapshot/mark.js';
import { type Json, primitiveJson } from './json.js';

// A shortcut past the snapshot for what most log fields are: object literals, arrays, dates and primitives. It gives
// exactly what the snapshot would, and gives up on everything that needs a mark or could come near a limit.

const MAX_DEPTH = 16;
/** Each value costs its characters and this much more, which keeps the number of tokens far below its limit too. */
const COST_OF_A_VALUE = 32;
const BUDGET = 1024 * 1024;

/** Says that the value must be read again, through a snapshot. */
const NOT_SIMPLE = Symbol('not simple');

/** What a value is read as. `undefined` stands for an absent one. */
type Read<T> = T | undefined | typeof NOT_SIMPLE;

type Fields = Readonly<Record<string, unknown>>;

const fitsAnInteger = (value: bigint): boolean => BigInt.asIntN(65, value) === value;

function simpleKind(value: { toJSON?: unknown; streamTo?: unknown }): 'record' | 'array' | 'date' | undefined {
  const { toJSON, streamTo } = value;
  if (streamTo !== undefined) return undefined;
  if (toJSON !== undefined) return toJSON === Date.prototype.toJSON && value instanceof Date ? 'date' : undefined;
  if (Array.isArray(value)) return 'array';
  return Object.getPrototypeOf(value) === Object.prototype ? 'record' : undefined;
}

/** Reads a value as JSON data. `depth` is how many more containers may be opened. */
class Copier {
  #budget = BUDGET;

  read(value: unknown, depth: number): Read<Json> {
    if (typeof value === 'string') {
      this.#budget -= value.length;
      return wellFormed(value);
    }
    if (typeof value === 'number') return Number.isFinite(value) ? value : null;
    if (typeof value === 'boolean' || value === undefined || value === null) return value;
    if (typeof value === 'bigint') return fitsAnInteger(value) ? primitiveJson(value) : NOT_SIMPLE;
    const kind = typeof value === 'object' && depth > 0 ? simpleKind(value) : undefined;
    if (kind === 'record') return this.#record(value as Fields, depth - 1);
    if (kind === 'array') return this.#array(value as unknown[], depth - 1);
    return kind === 'date' ? this.read((value as Date).toJSON(), 0) : NOT_SIMPLE;
  }

  #array(array: readonly unknown[], depth: number): Read<Json> {
    const { length } = array;
    this.#budget -= length * COST_OF_A_VALUE;
    if (this.#budget < 0) return NOT_SIMPLE;
    const copy: Json[] = [];
    for (let i = 0; i < length; i++) {
      const element = this.read(array[i], depth);
      if (element === NOT_SIMPLE || this.#budget < 0) return NOT_SIMPLE;
      copy.push(element ?? null);
    }
    return copy;
  }

  #record(record: Fields, depth: number): Read<Json> {
    const copy: Record<string, Json> = {};
    // V8 reads the properties of a `for...in` loop by position, and drops this very form of the check for own ones.
    for (const key in record) {
      // biome-ignore lint/suspicious/noPrototypeBuiltins: see above
      if (!Object.prototype.hasOwnProperty.call(record, key)) continue;
      this.#budget -= COST_OF_A_VALUE + key.length;
      const field = this.read(record[key], depth);
      if (field === NOT_SIMPLE || this.#budget < 0 || key === '__proto__' || !isWellFormed(key)) return NOT_SIMPLE;
      if (field !== undefined) copy[key] = field;
    }
    return copy;
  }
}

/** What sval's `toJson` lends for writing strings. */
export interface Quoting {
  /** The inside of a JSON string. */
  escapeText(text: string): string;
  /** `"key":` and `,"key":` */
  keyText(key: string): { readonly first: string; readonly later: string };
}

/** As {@link Copier}, but gives the text, in which an integer keeps all its digits. */
class Printer {
  #budget = BUDGET;
  readonly #quoting: Quoting;

  constructor(quoting: Quoting) {
    this.#quoting = quoting;
  }

  read(value: unknown, depth: number): Read<string> {
    if (typeof value === 'string') {
      this.#budget -= value.length;
      if (this.#budget < 0) return NOT_SIMPLE;
      // A lone surrogate is among what gets escaped, so text that stays as it is has none.
      const escaped = this.#quoting.escapeText(value);
      return escaped.length === value.length || isWellFormed(value) ? `"${escaped}"` : NOT_SIMPLE;
    }
    if (typeof value === 'number') return Number.isFinite(value) ? `${value}` : 'null';
    if (typeof value === 'boolean') return value ? 'true' : 'false';
    if (value === undefined) return undefined;
    if (value === null) return 'null';
    if (typeof value === 'bigint') return fitsAnInteger(value) ? `${value}` : NOT_SIMPLE;
    const kind = typeof value === 'object' && depth > 0 ? simpleKind(value) : undefined;
    if (kind === 'record') return this.#record(value as Fields, depth - 1);
    if (kind === 'array') return this.#array(value as unknown[], depth - 1);
    return kind === 'date' ? this.read((value as Date).toJSON(), 0) : NOT_SIMPLE;
  }

  #array(array: readonly unknown[], depth: number): Read<string> {
    const { length } = array;
    this.#budget -= length * COST_OF_A_VALUE;
    let json = '[';
    for (let i = 0; i < length; i++) {
      const element = this.#budget < 0 ? NOT_SIMPLE : (this.read(array[i], depth) ?? 'null');
      if (element === NOT_SIMPLE) return NOT_SIMPLE;
      json += i === 0 ? element : `,${element}`;
    }
    return `${json}]`;
  }

  #record(record: Fields, depth: number): Read<string> {
    let json = '{';
    for (const key in record) {
      // biome-ignore lint/suspicious/noPrototypeBuiltins: as in Copier
      if (!Object.prototype.hasOwnProperty.call(record, key)) continue;
      this.#budget -= COST_OF_A_VALUE + key.length;
      const field = this.#budget < 0 ? NOT_SIMPLE : this.read(record[key], depth);
      if (field === NOT_SIMPLE) return NOT_SIMPLE;
      if (field === undefined) continue;
      const { first, later } = this.#quoting.keyText(key);
      if (first.length > key.length + '"":'.length && !isWellFormed(key)) return NOT_SIMPLE;
      json += (json.length === 1 ? first : later) + field;
    }
    return `${json}}`;
  }
}

function ifSimple<T>(capture: Capture, read: () => Read<T>): T | undefined {
  if (capture.kind !== 'sval' && capture.kind !== 'json') return undefined;
  const result = guarded<Read<T>>(capture, read, () => NOT_SIMPLE);
  return result === NOT_SIMPLE ? undefined : result;
}

/** The JSON data of a simple value, or `undefined` for any other. */
export function simpleJson(capture: Capture): Json | undefined {
  return ifSimple(capture, () => new Copier().read(capture.value, MAX_DEPTH));
}

/** The JSON text of a simple value that nests no deeper than `maxDepth`, or `undefined` for any other. */
export function simpleJsonText(capture: Capture, maxDepth: number, quoting: Quoting): string | undefined {
  return ifSimple(capture, () => new Printer(quoting).read(capture.value, Math.min(maxDepth, MAX_DEPTH)));
}
