import { type Stream, type Token, TokenStream, tags, type Value, ValueBuffer } from '@x/sval';
import { toDebug } from '@x/sval/fmt';
import { toJson } from '@x/sval/json';
import { type Primitive, scalarOf } from './scalar.js';

/** What `JSON.parse` can return. */
export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

/** A primitive as JSON data: an integer is a number if it is safe, and a string of digits otherwise. */
export function primitiveJson(value: Primitive): Json {
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  return typeof value === 'number' && !Number.isFinite(value) ? null : value;
}

const call = (target: Stream, [method, ...args]: Token): void => Reflect.apply(target[method], target, args);

/** Rewrites what `JSON.parse` would round, and the map keys that JSON cannot write, as text. */
class JsonSafeStream extends TokenStream {
  readonly #target: Stream;
  /** The key or the tagged number that is being gathered, and how many of its beginnings are still open. */
  #part: ValueBuffer | undefined;
  #open = 0;

  constructor(target: Stream) {
    super();
    this.#target = target;
  }

  protected override token(token: Token): void {
    if (token[0] === 'mapKeyBegin' || (token[0] === 'taggedBegin' && tags.number.equals(token[1]))) {
      this.#part ??= new ValueBuffer();
    }
    if (this.#part !== undefined) this.#gather(this.#part, token);
    else if (typeof token[1] === 'bigint') this.#target.value(primitiveJson(token[1]));
    else call(this.#target, token);
  }

  #gather(part: ValueBuffer, token: Token): void {
    const [method] = token;
    if (method.endsWith('Begin')) this.#open++;
    else if (method.endsWith('End')) this.#open--;
    const isOutermostKey = method === 'mapKeyBegin' ? this.#open === 1 : method === 'mapKeyEnd' && this.#open === 0;
    if (!isOutermostKey) call(part, token);
    if (this.#open > 0) return;
    this.#part = undefined;
    const scalar = scalarOf(part);
    const isPrimitive = scalar !== undefined && !(scalar instanceof Uint8Array);
    if (!isOutermostKey) {
      this.#target.value(isPrimitive ? primitiveJson(scalar) : toDebug(part));
      return;
    }
    this.#target.mapKeyBegin();
    this.#target.text(isPrimitive ? String(scalar) : toDebug(part));
    this.#target.mapKeyEnd();
  }
}

/** A snapshot as data that `JSON.stringify` writes without loss or error. */
export function jsonOf(snapshot: ValueBuffer): Json {
  const safe: Value = { streamTo: (target) => snapshot.streamTo(new JsonSafeStream(target)) };
  return JSON.parse(toJson(safe));
}
