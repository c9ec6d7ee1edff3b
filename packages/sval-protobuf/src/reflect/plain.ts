import { WireReader } from '@x/anybuf/wire';
import type { Schema } from '@x/sval';
import { bodyReader } from '../decode/closures.js';
import type { FromProtobufOptions } from '../decode/from-protobuf.js';
import { checkMemory } from '../decode/memory.js';
import { revived, reviverOf } from '../decode/revive.js';
import { toProtobuf } from '../encode/to-protobuf.js';
import { planSchema } from '../plan/plan-schema.js';
import { finishUnknown } from '../unknown-fields.js';
import { viewOfSchema } from './view.js';

// Between plain values, which views deal in, and the caller's values and bytes. Errors still need `located`.

/** The plain message in some bytes, which may have come from a stranger inside an `Any` or an extension. */
export function decodePlain(schema: Schema, bytes: Uint8Array, limits?: FromProtobufOptions): unknown {
  const { message } = viewOfSchema(schema);
  checkMemory(message, bytes, limits);
  try {
    return bodyReader(message)(new WireReader(bytes, limits), undefined);
  } finally {
    finishUnknown();
  }
}

/** Checks a caller's value as the binary encoder does, and gives it as a plain message. */
export function toPlain(schema: Schema, value: unknown, maxDepth?: number): unknown {
  const unlimited = { maxDepth: Number.MAX_SAFE_INTEGER, maxBytes: Number.MAX_SAFE_INTEGER, maxDecodedBytes: Infinity };
  return decodePlain(schema, toProtobuf(schema, value, { maxDepth }), unlimited);
}

/** The caller's value for a plain message, which it may change. It runs conversions and checks required fields. */
export function fromPlain(schema: Schema, plain: unknown, unknownCases: 'keep' | 'refuse' = 'keep'): unknown {
  return revived(reviverOf(planSchema(schema), unknownCases), plain);
}

/** The bytes of a plain message, for an `Any`. */
export function encodePlain(schema: Schema, plain: unknown): Uint8Array {
  // The reader of the text has held the depth to its own limit.
  return toProtobuf(schema, fromPlain(schema, plain), { maxDepth: Number.MAX_SAFE_INTEGER });
}
