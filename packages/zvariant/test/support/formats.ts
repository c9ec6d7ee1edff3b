import type { Schema } from '@x/sval';
import { fromJson, toJson } from '@x/sval/json';
import { fromProtobuf, toProtobuf } from '@x/sval-protobuf';
import { fromBytes, toBytes } from '@x/zvariant';
import { GVARIANT } from './bytes.js';

/** Writes a value in each format, and reads it back. */
export const ROUND_TRIPS: Record<string, (schema: Schema, value: unknown) => unknown> = {
  'D-Bus': (schema, value) => fromBytes(schema, toBytes(schema, value)),
  GVariant: (schema, value) => fromBytes(schema, toBytes(schema, value, GVARIANT), GVARIANT),
  protobuf: (schema, value) => fromProtobuf(schema, toProtobuf(schema, value)),
  JSON: (schema, value) => fromJson(schema, toJson(schema.of(value))),
};
