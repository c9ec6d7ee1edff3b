import type { Schema } from '@x/sval';
import { ZvariantError } from '../error.js';
import { annotated } from '../schema/annotation.js';
import { guarded } from '../schema/to-type.js';
import type { Meter } from '../type/node.js';
import { costOfValue, memoryLimit, SURELY_FITS } from '../wire/memory.js';
import { carriedAs } from './rewrite.js';

// An empty `a{sv}` stands for a whole message of zeros, so these count towards `maxDecodedBytes` too. A conversion may
// start others, and all of them add to the meter of the outermost.

let active: Meter | undefined;

/** As `carriedAs`, for a `decode` that may come to call `implied`. */
export function metered<Value, Wire>(
  inner: Schema,
  encode: (value: Value) => unknown,
  decode: (wire: Wire) => unknown,
): Schema {
  const run = guarded(decode as (wire: unknown) => unknown, 'TYPE_MISMATCH');
  function fromWire(wire: unknown, meter: Meter = { decodedBytes: 0 }): unknown {
    const outer = active;
    active ??= meter;
    try {
      return run(wire);
    } finally {
      active = outer;
    }
  }
  return annotated(carriedAs(inner, encode, decode), { kind: 'metered', fromWire });
}

/** Counts a value that stands for a missing entry, and gives it back. */
export function implied<T>(value: T): T {
  if (active === undefined || value === undefined) return value;
  active.decodedBytes += costOfValue(value);
  // A connection checks a message by its signature and then reads it with no limit, which says nothing about zeros.
  const given = Number.isFinite(active.maxDecodedBytes) ? active.maxDecodedBytes : undefined;
  if (active.decodedBytes <= (given ?? SURELY_FITS) || active.decodedBytes <= memoryLimit(given)) return value;
  const reason = `the decoded value would take more than ${memoryLimit(given)} bytes of memory, which is maxDecodedBytes`;
  throw new ZvariantError('LIMIT', reason);
}
