import { BoundValue } from '../schema/create.js';
import { at, enter, leave, remainingDepth } from '../stream/trail.js';
import { compiledJson } from './compiled.js';
import { generalJson } from './general.js';
import { escapeText, keyText } from './quote.js';
import { endRun, RUN_LENGTH } from './run.js';

// A shortcut past the stream for what most data consists of: primitives, arrays and object literals.
// It must write exactly what `generalJson` would. An error leaves the trail open for `fromRoot` to close.

function arrayJson(array: readonly unknown[]): string {
  enter(array);
  let runs = '';
  let json = '[';
  for (let i = 0, { length } = array; i < length; i++) {
    if (json.length > RUN_LENGTH) {
      runs += endRun(json, ',');
      json = '';
    } else if (i > 0) json += ',';
    json += plainJson(array[i], i) ?? 'null';
  }
  leave();
  return `${runs + json}]`;
}

function objectJson(object: Readonly<Record<string, unknown>>): string {
  enter(object);
  let runs = '';
  let json = '{';
  let isFirst = true;
  for (const key of Object.keys(object)) {
    const value = plainJson(object[key], key);
    if (value === undefined) continue;
    const text = keyText(key);
    if (json.length > RUN_LENGTH) {
      runs += endRun(json, text.later);
      json = '';
    } else json += isFirst ? text.first : text.later;
    json += value;
    isFirst = false;
  }
  leave();
  return `${runs + json}}`;
}

/**
 * The key of a method by which a `ValueBag` writes its own JSON, which is six times as fast as streaming a snapshot.
 * It gives the text that streaming would, or `undefined` to be streamed after all.
 * The packages' versions may differ, so a change takes a new key.
 */
const OWN_JSON: unique symbol = Symbol.for('@x/sval.ownJson');
const QUOTING = { escapeText, keyText };

interface Container {
  readonly toJSON?: unknown;
  readonly streamTo?: unknown;
  [OWN_JSON]?(maxDepth: number, quoting: typeof QUOTING): string | undefined;
}

function containerJson(value: Container): string | undefined {
  if (value.toJSON === undefined && value.streamTo === undefined) {
    if (Array.isArray(value)) return arrayJson(value);
    if (Object.getPrototypeOf(value) === Object.prototype) return objectJson(value as Record<string, unknown>);
  }
  if (value instanceof BoundValue) return compiledJson(value);
  const own = typeof value.streamTo === 'function' ? value[OWN_JSON]?.(remainingDepth() - 1, QUOTING) : undefined;
  return own ?? generalJson(value);
}

/** The JSON of anything, or `undefined` for an absent value. `key` is its place in the innermost container. */
export function plainJson(value: unknown, key?: string | number): string | undefined {
  if (typeof value === 'string') return `"${escapeText(value)}"`;
  if (typeof value === 'number') return Number.isFinite(value) ? `${value}` : 'null';
  if (typeof value === 'boolean') return value ? 'true' : 'false';
  if (typeof value === 'bigint') return `${value}`;
  if (value === null) return 'null';
  if (value === undefined) return undefined;
  if (key !== undefined) at(key);
  return typeof value === 'object' ? containerJson(value) : generalJson(value);
}
