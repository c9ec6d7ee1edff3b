import type { WireWriter } from '@x/anybuf/wire';
import type { InferInput, Schema, StreamOptions } from '@x/sval';
import { located } from '../error-path.js';
import { INLINE } from '../field-number.js';
import type { InferProtobuf } from '../infer.js';
import { limitOf } from '../limit.js';
import { once } from '../once.js';
import { planSchema } from '../plan/plan-schema.js';
import { finishWriter, takeWriter } from '../scratch-writer.js';
import { deeper } from './check.js';
import { fieldWriter, type Write } from './closures.js';
import { generateWriter } from './generated.js';

/** The same as sval's, so that both paths to protobuf take the same values. */
export const DEFAULT_MAX_DEPTH = 512;

const encoderOf = /* @__PURE__ */ once(compile);

function compile(schema: Schema): Write {
  const plan = planSchema(schema);
  const exact = fieldWriter(plan, INLINE);
  const fast = generateWriter(plan);
  if (fast === undefined) return exact;
  return (writer, value, room) => {
    const start = writer.length;
    try {
      fast(writer, value, room);
    } catch (error) {
      // The closures meet the same fault, and say where it is.
      exact(writer.reset(start), value, room);
      throw error;
    }
  };
}

/**
 * Appends the fields of a message that a stream has met. It uses the closures alone: a stream can be inside another
 * message, and at every level generated code would try a faulty value twice.
 */
export function writeStreamed(writer: WireWriter, schema: Schema, value: unknown, options?: StreamOptions): void {
  try {
    fieldWriter(planSchema(schema), INLINE)(writer, value, deeper(options?.maxDepth ?? DEFAULT_MAX_DEPTH));
  } catch (error) {
    throw located(error, schema);
  }
}

/**
 * Appends the fields of a message to a writer of your own: to reuse its buffer, or to put a frame around the message.
 * It takes what {@link toProtobuf} takes. If it throws, nothing has been appended.
 *
 * @example
 * ```ts
 * import { t } from '@x/sval';
 * import { pb, WireWriter, writeProtobuf } from '@x/sval-protobuf';
 *
 * const Tick = pb.message({ count: t.u32 });
 * const writer = new WireWriter({ capacity: 4096 });
 * for (const count of [1, 2]) {
 *   const mark = writer.begin(); // each message gets its length in front
 *   writeProtobuf(writer, Tick, { count });
 *   writer.end(mark);
 * }
 * console.log(writer.view()); // 02 08 01 02 08 02, valid until the next write or reset
 * ```
 */
export function writeProtobuf<S extends Schema>(
  writer: WireWriter,
  schema: S,
  value: InferInput<S> | InferProtobuf<S>,
  options?: StreamOptions,
): void {
  const maxDepth = limitOf('maxDepth', options?.maxDepth, DEFAULT_MAX_DEPTH);
  const start = writer.length;
  try {
    encoderOf(schema)(writer, value, maxDepth);
  } catch (error) {
    writer.reset(start);
    throw located(error, schema);
  }
}

/**
 * Encodes a value as a protobuf message, with an encoder that is compiled once for each schema. The bytes are those
 * of `streamToProtobuf(schema.of(value))`, in a buffer of their own, and are the same in every release.
 *
 * - A field's number is its position from 1, unless `.index(n)` sets it. That does not move the fields after it, and
 *   each member of a flattened field takes a position. A number that protobuf does not allow is refused on first use.
 * - An option of a sequence or map is that repeated field, so an empty one comes back as `undefined`. At the top level
 *   an option of a message is that message, and no bytes when it is absent.
 * - A map whose keys protobuf does not allow is `repeated` entries with the fields 1 and 2.
 * - `t.lazy`, `t.custom` and the schemas of `@x/zvariant` are what they are built from. `t.any`, `z.variant` and `z.fd`
 *   are written as `streamToProtobuf` writes their values, and cannot be decoded.
 *
 * @throws ProtobufError with the path, if the value does not match the schema or the schema does not suit protobuf.
 */
export function toProtobuf<S extends Schema>(
  schema: S,
  value: InferInput<S> | InferProtobuf<S>,
  options?: StreamOptions,
): Uint8Array<ArrayBuffer> {
  const writer = takeWriter();
  writeProtobuf(writer, schema, value, options);
  return finishWriter(writer);
}
