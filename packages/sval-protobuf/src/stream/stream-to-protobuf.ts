import { isSchema, isValue, type Schema, type SchemaValue, type StreamOptions } from '@x/sval';
import { toProtobuf } from '../encode/to-protobuf.js';
import { once } from '../once.js';
import { planSchema } from '../plan/plan-schema.js';
import { greatestIn } from '../plan/reach.js';
import { finishWriter, takeWriter } from '../scratch-writer.js';
import { ROOT } from './cursor.js';
import { ProtoBuf } from './proto-buf.js';
import { ProtoBufStream } from './proto-buf-stream.js';

const messageIn = /* @__PURE__ */ greatestIn((plan) => plan.kind === 'message' && plan.message.keepsUnknown);

/** Whether a schema has a `pb.message` in it, whose rules the calls of a stream do not carry. */
const hasMessage = /* @__PURE__ */ once((schema: Schema): boolean => {
  try {
    return messageIn(planSchema(schema)) > 0;
  } catch {
    // A schema that cannot be planned as a whole may still have values that can be streamed.
    return false;
  }
});

/**
 * Encodes any `Value` or plain data as a protobuf message. What is not a message itself becomes field 1 of one.
 *
 * | plain data | written as |
 * | --- | --- |
 * | a safe integer; any other number | `int64`; `double` |
 * | a `bigint` | `int64` or `uint64`; beyond those, 16 bytes; beyond 128 bits, its digits as a `string` |
 * | an object | a message, with its properties numbered from 1 in their order |
 * | an array, a `Set` or a typed array; a `Map`; a `Uint8Array` | `repeated`; `map`; `bytes` |
 * | a `Date` | its ISO 8601 `string` |
 * | `null`, `undefined` | nothing, or an empty message where exactly one value is needed |
 *
 * So `1` and `1.5` have different wire types, and a missing property moves those after it: use a schema when the
 * receiver has a `.proto` file. A `Value` of your own chooses encodings with `protobufTags`, and each variant of its
 * enums needs an index. A copy of a `pb.message`'s stream, such as a `ValueBag` holds, has the fields in the order of
 * their declaration, and no unknown ones.
 *
 * @throws ProtobufError if protobuf cannot carry the value, and `SvalError` if the value cannot be streamed.
 */
export function streamToProtobuf(value: unknown, options?: StreamOptions): ProtoBuf<ArrayBuffer> {
  const bound = value as SchemaValue;
  if (isValue(value) && isSchema(bound.schema) && hasMessage(bound.schema)) {
    return new ProtoBuf(toProtobuf(bound.schema, bound.value, options));
  }
  const writer = takeWriter();
  ProtoBufStream.writeTo(writer, ROOT, value, options);
  return new ProtoBuf(finishWriter(writer));
}
