import type { Schema } from '@x/sval';
import { ZvariantError } from '../error.js';
import { annotated } from '../schema/annotation.js';
import { guarded } from '../schema/to-type.js';
import type { Conversion, Meter } from '../type/node.js';
import { costOfValue, memoryLimit, SURELY_FITS } from '../wire/memory.js';
import type { Reader } from '../wire/reader.js';
import { carriedAs, same } from './rewrite.js';

// An empty `a{sv}` stands for a whole message of zeros, so these count towards `maxDecodedBytes` too. A conversion may
// start others, and all of them add to the meter of the outermost.

let active: Meter | undefined;

/** As `carriedAs`, for a `decode` that may come to call `implied`. `finish` gets what `encode` gives, and its place. */
export function metered<Value, Wire>(
  inner: Schema,
  encode: (value: Value) => unknown,
  decode: (wire: Wire) => unknown,
  finish: Conversion['toWire'] = same,
): Schema {
  const prepare = guarded(encode as (value: unknown) => unknown, 'INVALID_VALUE');
  const toWire: Conversion['toWire'] = (value, depth, format) => finish(prepare(value), depth, format);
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
  return annotated(carriedAs(inner, encode, decode), { kind: 'conversion', toWire, fromWire });
}

/** A connection checks a message by its signature and then reads it with no limit, which says nothing about the rest. */
function limitOf({ maxDecodedBytes }: Meter): number | undefined {
  return Number.isFinite(maxDecodedBytes) ? maxDecodedBytes : undefined;
}

/** Runs `read`, and counts the bytes of `reader` and all that it decodes. */
export function readMetered<T>(reader: Reader, read: () => T): T {
  const meter = active ?? { decodedBytes: 0 };
  reader.maxDecodedBytes = limitOf(meter);
  reader.decodedBytes = meter.decodedBytes + reader.end;
  const value = read();
  meter.decodedBytes = reader.decodedBytes;
  return value;
}

/** Counts a value that stands for a missing entry, and gives it back. */
export function implied<T>(value: T): T {
  if (active === undefined || value === undefined) return value;
  active.decodedBytes += costOfValue(value);
  const given = limitOf(active);
  if (active.decodedBytes <= (given ?? SURELY_FITS) || active.decodedBytes <= memoryLimit(given)) return value;
  const reason = `the decoded value would take more than ${memoryLimit(given)} bytes of memory, which is maxDecodedBytes`;
  throw new ZvariantError('LIMIT', reason);
}
