import type { StreamOptions } from '@x/sval';
import { finishWriter, takeWriter } from '../scratch-writer.js';
import { ROOT } from './cursor.js';
import { ProtoBuf } from './proto-buf.js';
import { ProtoBufStream } from './proto-buf-stream.js';

/**
 * Encodes any `Value` or plain data as a protobuf message. What is not a message itself becomes field 1 of one.
 *
 * @throws ProtobufError if protobuf cannot carry the value, and `SvalError` if the value cannot be streamed.
 */
export function streamToProtobuf(value: unknown, options?: StreamOptions): ProtoBuf<ArrayBuffer> {
  const writer = takeWriter();
  ProtoBufStream.writeTo(writer, ROOT, value, options);
  return new ProtoBuf(finishWriter(writer));
}
