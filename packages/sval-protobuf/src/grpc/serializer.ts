import type { Schema } from '@x/sval';
import { toProtobuf } from '../encode/to-protobuf.js';
import { asBuffer, type Bytes } from './metadata.js';

let refusals: unknown[] | undefined;

/** Encodes messages for grpc-js. */
export function serializer(schema: Schema): (value: unknown) => Bytes {
  return (value) => {
    try {
      return asBuffer(toProtobuf(schema, value));
    } catch (error) {
      refusals?.push(error);
      throw error;
    }
  };
}

/** Hands a message to grpc-js, and throws if it does not encode. grpc-js fails the call, but discards the reason. */
export function withRefusal(handOver: () => void): void {
  const outer = refusals;
  const own: unknown[] = [];
  refusals = own;
  try {
    handOver();
  } finally {
    refusals = outer;
  }
  if (own.length > 0) throw own[0];
}
