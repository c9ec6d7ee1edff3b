import { quote, ZvariantError } from '../error.js';
import { describe, expected, isRecord } from './input.js';

/** A table from the names of a schema to what stands for them, which refuses any other name. */
export function byName<T>(entries: readonly (readonly [string, T])[]): (name: unknown) => T {
  const table = new Map<unknown, T>(entries);
  return (name) => {
    const found = table.get(name);
    if (found !== undefined) return found;
    throw expected(`one of ${entries.map(([each]) => quote(each)).join(', ')}`, name);
  };
}

/** A table from wire values to what they stand for, which refuses any other value. */
export function byWireValue<T>(entries: readonly (readonly [unknown, T])[]): (wire: unknown) => T {
  const table = new Map<unknown, T>(entries);
  return (wire) => {
    const found = table.get(wire);
    if (found !== undefined) return found;
    const known = entries.map(([each]) => (typeof each === 'string' ? quote(each) : each)).join(', ');
    throw new ZvariantError('TYPE_MISMATCH', `expected one of ${known}, got ${describe(wire)}`);
  };
}

/** Checks the input of a union. */
export function asCase(value: unknown): { readonly case?: unknown; readonly value?: unknown } {
  if (isRecord(value)) return value;
  throw expected('{ case, value }', value);
}
