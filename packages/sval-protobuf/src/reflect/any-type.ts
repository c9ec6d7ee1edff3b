import { ProtobufError } from '@x/anybuf';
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

/** As {@link schemaOfUrl}, where the message cannot be done without. */
export function requireType(index: TypeIndex, typeUrl: string): Schema {
  const isUrl = typeUrl.includes('/');
  const schema = isUrl ? schemaOfUrl(index, typeUrl) : undefined;
  if (schema !== undefined) return schema;
  const fault = isUrl ? 'not in the registry. Pass a registry that has it' : 'no type URL, because it has no slash';
  throw new ProtobufError('INVALID_VALUE', `the Any holds ${JSON.stringify(typeUrl.slice(0, 200))}, which is ${fault}`);
}
