import type { Schema } from '@x/sval';
import { Any } from '../well-known/any.js';
import { ListValue, Struct, Value } from '../well-known/struct.js';
import { Duration, Timestamp } from '../well-known/time.js';
import {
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
} from '../well-known/wrappers.js';
import { TypeIndex } from './registry.js';

let wellKnown: TypeIndex | undefined;

/** The message that the type URL of an `Any` names. The well-known types need no registry. */
export function schemaOfUrl(index: TypeIndex, typeUrl: string): Schema | undefined {
  const name = typeUrl.slice(typeUrl.lastIndexOf('/') + 1);
  wellKnown ??= new TypeIndex([
    ...[Any, Duration, Empty, FieldMask, ListValue, Struct, Timestamp, Value],
    ...[BoolValue, BytesValue, DoubleValue, FloatValue, Int32Value, Int64Value, StringValue, UInt32Value, UInt64Value],
  ]);
  return index.message(name) ?? wellKnown.message(name);
}
