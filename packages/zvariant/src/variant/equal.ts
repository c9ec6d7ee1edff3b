import { Fd } from '../fd.js';
import { entriesOf } from '../value/dictionary.js';
import { VARIANT_TYPE } from '../value/input.js';

interface Decoded {
  readonly signature: string;
  readonly value: unknown;
}

// Two `Fd` objects can wrap one descriptor.
function identity(value: unknown): unknown {
  return value instanceof Fd ? (value.toJSON() ?? value) : value;
}

/** Whether two decoded values of one signature are the same. The order of a dictionary's entries does not count. */
export function equalValues(a: unknown, b: unknown): boolean {
  if (Object.is(identity(a), identity(b))) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null || a instanceof Fd) return false;
  if (VARIANT_TYPE in a) {
    const [first, second] = [a, b] as [unknown, unknown] as [Decoded, Decoded];
    return first.signature === second.signature && equalValues(first.value, second.value);
  }
  if (Array.isArray(a) || a instanceof Uint8Array) {
    const list = b as readonly unknown[];
    return a.length === list.length && a.every((element, i) => equalValues(element, list[i]));
  }
  const entries = entriesOf(a);
  const others = new Map(entriesOf(b).map(([key, value]) => [identity(key), value]));
  return (
    entries.length === others.size &&
    entries.every(([key, value]) => others.has(identity(key)) && equalValues(value, others.get(identity(key))))
  );
}
