import { isValue, type Stream, tags, type Value, ValueBuffer } from '@x/sval';
import { hasBrand } from '@x/sval/format';
import { isError } from '../capture.js';
import { drain } from './drain.js';

const ITERATOR = '[Iterator]';
const ERROR_KEYS = ['name', 'message', 'stack', 'cause'];

/** Marks the values of sval itself, whose `toJSON` says less than their stream does. */
const DERIVED_JSON = Symbol.for('@x/sval.derivedJson');

const hasDerivedJson = (value: object): boolean => value instanceof ValueBuffer || hasBrand(value, DERIVED_JSON);

const hasToJson = (value: object): value is { toJSON(key: string): unknown } =>
  typeof (value as { toJSON?: unknown }).toJSON === 'function';

/** An error's own `toJSON` decides on its other properties, which it may hide on purpose, but not on these four. */
function streamError(stream: Stream, error: Error & { toJSON(key: string): unknown }): void {
  const json: object = Object(error.toJSON(''));
  const kept = ERROR_KEYS.filter((key) => key in error);
  const others = json instanceof String ? [] : Object.keys(json).filter((key) => !kept.includes(key));
  stream.recordBegin(tags.error, error.constructor.name);
  for (const key of [...kept, ...others]) {
    stream.recordValueBegin(undefined, key);
    stream.value(Reflect.get(kept.includes(key) ? error : json, key));
    stream.recordValueEnd(undefined, key);
  }
  stream.recordEnd(tags.error, error.constructor.name);
}

interface Collection extends Iterable<unknown> {
  entries(): Iterable<readonly [unknown, unknown]>;
}

/** A name that repeats, as in `a=1&a=2`, gets an array of its values. */
function grouped(entries: Iterable<readonly [unknown, unknown]>): Map<unknown, unknown> {
  const groups = new Map<unknown, unknown[]>();
  for (const [name, value] of entries) {
    if (groups.get(name)?.push(value) === undefined) groups.set(name, [value]);
  }
  return new Map(Array.from(groups, ([name, values]) => [name, values.length === 1 ? values[0] : values]));
}

/**
 * An object such as `Headers` or `URLSearchParams` has no properties, and shows its data only to a loop. Looping over
 * just any iterable could use it up, so this takes only collections, which are known by their `entries` method.
 */
function iterableStandIn(
  value: Partial<Collection & Iterator<unknown>> & Iterable<unknown>,
): Value | string | undefined {
  if (Array.isArray(value) || ArrayBuffer.isView(value) || isValue(value)) return undefined;
  const tag = Object.prototype.toString.call(value).slice('[object '.length, -1);
  if (tag === 'Map' || tag === 'Set' || tag === 'String' || value instanceof Map || value instanceof Set)
    return undefined;
  if (tag === 'Object' && Object.keys(value).length > 0) return undefined;
  if (Object.getPrototypeOf(value) === Object.prototype) return undefined;
  if (typeof value.next === 'function') return ITERATOR;
  if (typeof value.entries !== 'function') return undefined;
  // One iterator for every loop means that a loop uses it up.
  const iterator = value[Symbol.iterator]();
  if (iterator === value[Symbol.iterator]()) return ITERATOR;
  return {
    streamTo(stream) {
      const elements = drain(value);
      const holdsPairs = Object.is(value[Symbol.iterator], value.entries) && elements.every(Array.isArray);
      stream.value(holdsPairs ? grouped(elements as [unknown, unknown][]) : elements);
    },
  };
}

/**
 * What to stream in place of an object that sval would read in a way that tells a log's reader too little, or
 * `undefined` for any other object. `prefersJson` puts `toJSON` before `streamTo` and before a Buffer's bytes.
 */
export function standInFor(value: object, prefersJson: boolean): Value | string | undefined {
  if (!hasToJson(value)) {
    if (typeof value === 'function') return value.name ? `[Function ${value.name}]` : '[Function]';
    if (value instanceof RegExp) return String(value);
    return Symbol.iterator in value ? iterableStandIn(value as Iterable<unknown>) : undefined;
  }
  if (prefersJson && !hasDerivedJson(value)) {
    return isValue(value) || ArrayBuffer.isView(value)
      ? { streamTo: (stream) => stream.value(value.toJSON('')) }
      : undefined;
  }
  return isError(value) && !isValue(value) ? { streamTo: (stream) => streamError(stream, value) } : undefined;
}
