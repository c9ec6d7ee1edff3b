import { expected, isMap, isRecord } from './input.js';

/** An index so large that an engine gives up on keeping an object's integer keys in a flat array. */
const SPARSE_INDEX = 2 ** 31;

/** Sets a key that came from the wire as an own property. */
export function setOwn(target: Record<string, unknown>, key: string, value: unknown): void {
  const first = key.charCodeAt(0);
  if (first === 0x5f && key === '__proto__') {
    Object.defineProperty(target, key, { value, writable: true, enumerable: true, configurable: true });
    return;
  }
  if (first <= 0x39 && first > 0x30 && !(SPARSE_INDEX in target)) {
    // Otherwise the one key "1000" reserves room for a thousand, and a small message fills the heap.
    target[SPARSE_INDEX] = undefined;
    delete target[SPARSE_INDEX];
  }
  target[key] = value;
}

/** Checks the input of a dictionary type, and tells whether it is an object rather than a `Map`. */
export function isObjectInput(value: unknown, allowObject: boolean): value is Readonly<Record<string, unknown>> {
  if (allowObject && isRecord(value)) return true;
  if (isMap(value)) return false;
  throw expected(allowObject ? 'an object or a Map' : 'a Map', value);
}

/** The entries of a decoded dictionary of either kind. */
export function entriesOf(dict: unknown): [unknown, unknown][] {
  return isMap(dict) ? [...dict] : Object.entries(dict as object);
}
