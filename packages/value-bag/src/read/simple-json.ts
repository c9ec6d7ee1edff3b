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

type Copy = Json | undefined | typeof NOT_SIMPLE;

class Copier {
  #budget = BUDGET;

  copy(value: unknown, depth: number): Copy {
    if (typeof value === 'string') {
      this.#budget -= value.length;
      return wellFormed(value);
    }
    if (typeof value === 'number') return Number.isFinite(value) ? value : null;
    if (typeof value === 'boolean' || value === undefined || value === null) return value;
    if (typeof value === 'bigint') return BigInt.asIntN(65, value) === value ? primitiveJson(value) : NOT_SIMPLE;
    return typeof value === 'object' && depth < MAX_DEPTH ? this.#object(value, depth + 1) : NOT_SIMPLE;
  }

  #object(value: { toJSON?: unknown; streamTo?: unknown }, depth: number): Copy {
    const { toJSON, streamTo } = value;
    if (streamTo !== undefined) return NOT_SIMPLE;
    if (toJSON === Date.prototype.toJSON && value instanceof Date) return this.copy(value.toJSON(), MAX_DEPTH);
    if (toJSON !== undefined) return NOT_SIMPLE;
    if (Array.isArray(value)) return this.#array(value, depth);
    return Object.getPrototypeOf(value) === Object.prototype ? this.#record(value, depth) : NOT_SIMPLE;
  }

  #array(array: readonly unknown[], depth: number): Copy {
    const { length } = array;
    this.#budget -= length * COST_OF_A_VALUE;
    if (this.#budget < 0) return NOT_SIMPLE;
    const copy: Json[] = [];
    for (let i = 0; i < length; i++) {
      const element = this.copy(array[i], depth);
      if (element === NOT_SIMPLE || this.#budget < 0) return NOT_SIMPLE;
      copy.push(element ?? null);
    }
    return copy;
  }

  #record(record: Readonly<Record<string, unknown>>, depth: number): Copy {
    const copy: Record<string, Json> = {};
    // V8 reads the properties of a `for...in` loop by position, and drops this very form of the check for own ones.
    for (const key in record) {
      // biome-ignore lint/suspicious/noPrototypeBuiltins: see above
      if (!Object.prototype.hasOwnProperty.call(record, key)) continue;
      this.#budget -= COST_OF_A_VALUE + key.length;
      const field = this.copy(record[key], depth);
      if (field === NOT_SIMPLE || this.#budget < 0 || key === '__proto__' || !isWellFormed(key)) return NOT_SIMPLE;
      if (field !== undefined) copy[key] = field;
    }
    return copy;
  }
}

/** The JSON data of a simple value, or `undefined` for any other. */
export function simpleJson(capture: Capture): Json | undefined {
  if (capture.kind !== 'sval' && capture.kind !== 'json') return undefined;
  const copy = guarded<Copy>(
    capture,
    () => new Copier().copy(capture.value, 0),
    () => NOT_SIMPLE,
  );
  return copy === NOT_SIMPLE ? undefined : copy;
}
