export { Any, packAny, unpackAny } from './any.js';
export { applyFieldMask } from './field-mask.js';
export {
  type Json,
  type JsonObject,
  ListValue,
  NullValue,
  Struct,
  structFromJson,
  structToJson,
  Value,
  valueFromJson,
  valueToJson,
} from './struct.js';
export { Duration, durationFromMs, durationToMs, Timestamp, timestampFromDate, timestampToDate } from './time.js';
export {
  BoolValue,
  BytesValue,
  DoubleValue,
  Empty,
  FieldMask,
  FloatValue,
  Int32Value,
  Int64Value,
  StringValue,
  UInt32Value,
  UInt64Value,
  type Wrapper,
} from './wrappers.js';
