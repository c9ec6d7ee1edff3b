export { Anybuf, type FieldInput } from './anybuf.js';
export { Bufany, type FieldValue } from './bufany.js';
export type { FieldType, MapKeyType } from './field-type.js';
export { ProtobufError, type ProtobufErrorCode, type ProtobufErrorOptions } from './protobuf-error.js';
export type { ReadLimits } from './wire/reader.js';
export type { ScalarInput, ScalarType, ScalarValues } from './wire/scalar.js';
