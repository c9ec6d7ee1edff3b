import { toDebug } from '../fmt/to-debug.js';
import { jsonData } from '../json/data.js';
import type { Value } from './value.js';

/** Marks a `Value` whose `toJSON` only repeats what it streams, so that value-bag's `captureJson` streams it instead. */
const DERIVED_JSON = Symbol.for('@x/sval.derivedJson');

/**
 * Makes `JSON.stringify` and `console.log` show the values of a class as what they stream, and not as their insides.
 * `console.log` must not throw, so a value that cannot stream shows as its error and as `dataOf` it.
 */
export function showAsValue<V extends Value>(type: { readonly prototype: V }, dataOf: (value: V) => unknown): void {
  const method = (value: (this: V) => unknown): PropertyDescriptor => ({ value, writable: true, configurable: true });
  Object.defineProperties(type.prototype, {
    [DERIVED_JSON]: { value: true },
    toJSON: method(function () {
      return jsonData(this);
    }),
    [Symbol.for('nodejs.util.inspect.custom')]: method(function () {
      try {
        return toDebug(this);
      } catch (error) {
        return { error: error instanceof Error ? error.message : error, data: dataOf(this) };
      }
    }),
  });
}
