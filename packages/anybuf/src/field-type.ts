import { ProtobufError } from './protobuf-error.js';
import { type ScalarType, wireTypeOf } from './wire/scalar.js';
import { WireType } from './wire/tag.js';

/** What a field can hold: a scalar or a nested message. An enum is an `int32`. */
export type FieldType = ScalarType | 'message';

/** The types that protobuf allows as the key of a map. */
export type MapKeyType = Exclude<ScalarType, 'float' | 'double' | 'bytes'>;

export function wireTypeOfField(type: FieldType): WireType {
  return type === 'message' ? WireType.LEN : wireTypeOf(type);
}

export function checkMapKeyType(type: FieldType): void {
  if (type === 'float' || type === 'double' || type === 'bytes' || type === 'message') {
    throw new ProtobufError('INVALID_ARGUMENT', `a map's key is an integer, a bool or a string, not ${type}`);
  }
}

/** The same error with the field's number in its message. Any other error is returned as it is. */
export function inField(error: unknown, field: number): unknown {
  if (!(error instanceof ProtobufError) || error.code === 'INVALID_FIELD_NUMBER') return error;
  return new ProtobufError(error.code, `field ${field}: ${error.reason}`, { offset: error.offset });
}
