import type { TypeNode } from '../type/node.js';
import { expected, isMap, isRecord } from './input.js';

type Entry = [key: unknown, value: unknown];

/** An index so large that an engine gives up on keeping an object's integer keys in a flat array. */
const SPARSE_INDEX = 2 ** 31;

/** Whether an object might treat a key as an integer, which has at most 16 digits. A UUID is longer. */
function mayBeIndex(key: string): boolean {
  const first = key.charCodeAt(0);
  return first <= 0x39 && first >= 0x30 && key.length <= 16;
}

/** Whether an object takes a key by plain assignment, and keeps it in its place. It may say no to some that it would. */
export function isOrdinaryKey(key: string): boolean {
  const first = key.charCodeAt(0);
  return first > 0x39 ? first !== 0x5f : first < 0x30;
}

/** Sets a key that came from the wire as an own property. */
export function setOwn(target: Record<string, unknown>, key: string, value: unknown): void {
  if (key === '__proto__') {
    Object.defineProperty(target, key, { value, writable: true, enumerable: true, configurable: true });
    return;
  }
  if (mayBeIndex(key) && key[0] !== '0' && !(SPARSE_INDEX in target)) {
    // Otherwise the one key "1000" reserves room for a thousand, and a small message fills the heap.
    target[SPARSE_INDEX] = undefined;
    delete target[SPARSE_INDEX];
  }
  target[key] = value;
}

/** Whether a dictionary with these keys takes an object as its input, beside a `Map`. */
export function takesObject(key: TypeNode): boolean {
  return 'sog'.includes(key.signature) || key.shape.kind === 'converted';
}

/** Checks the input of a dictionary type, and tells whether it is an object rather than a `Map`. */
export function isObjectInput(value: unknown, allowObject: boolean): value is Readonly<Record<string, unknown>> {
  if (allowObject && isRecord(value)) return true;
  if (isMap(value)) return false;
  throw expected(allowObject ? 'an object or a Map' : 'a Map', value);
}

/** The entries of a decoded dictionary of either kind. */
export function entriesOf(dict: unknown): Entry[] {
  return isMap(dict) ? [...dict] : Object.entries(dict as object);
}

// An object moves integer-like keys to the front, a Map turns the key -0 into 0, and neither holds a key twice. Where
// that would change the bytes, a decoded dictionary remembers its entries as they came, in a hidden property.

const AS_RECEIVED: unique symbol = Symbol.for('@x/zvariant.entries');

/** The keys and values of a dictionary as they came, in turn. */
export type Received = unknown[];

function startRemembering(dict: object): Received {
  const received = entriesOf(dict).flat();
  Object.defineProperty(dict, AS_RECEIVED, { value: received });
  return received;
}

/**
 * Adds a decoded entry to an object or a `Map`, where the later of two with one key wins. With `keepRepeats` the earlier
 * one is still encoded again. Pass each result as `received` to the next call for the same dictionary.
 */
export function addEntry(
  dict: object,
  key: unknown,
  value: unknown,
  received: Received | undefined,
  keepRepeats: boolean,
): Received | undefined {
  const asMap = dict instanceof Map;
  const moves = asMap ? Object.is(key, -0) : mayBeIndex(key as string);
  let log = received;
  if (moves || keepRepeats || log !== undefined) {
    const repeats = asMap ? dict.has(key) : Object.hasOwn(dict, key as string);
    if (repeats ? keepRepeats : moves || log !== undefined) {
      log ??= startRemembering(dict);
      log.push(key, value);
    }
  }
  if (asMap) dict.set(key, value);
  else setOwn(dict as Record<string, unknown>, key as string, value);
  return log;
}

/** Whether a dictionary remembers other entries than it shows, so that it must be encoded from `wireEntries`. */
export function remembersEntries(dict: object): boolean {
  return AS_RECEIVED in dict;
}

/**
 * The entries to encode: those that a decoded dictionary came with, and then those that were added since. A key that
 * was deleted is left out, and one that was set is there once.
 */
export function wireEntries(dict: object): Iterable<Entry> {
  const received = (dict as { [AS_RECEIVED]?: Received })[AS_RECEIVED];
  if (received === undefined) return isMap(dict) ? dict : Object.entries(dict);
  const current = new Map(entriesOf(dict));
  const lastAt = new Map<unknown, number>();
  for (let at = 0; at < received.length; at += 2) lastAt.set(received[at], at);
  const entries: Entry[] = [];
  for (let at = 0; at < received.length; at += 2) {
    const key = received[at];
    if (!current.has(key)) continue;
    const last = lastAt.get(key)!;
    if (at === last) entries.push([key, current.get(key)]);
    else if (Object.is(received[last + 1], current.get(key))) entries.push([key, received[at + 1]]);
  }
  for (const entry of current) if (!lastAt.has(entry[0])) entries.push(entry);
  return entries;
}
