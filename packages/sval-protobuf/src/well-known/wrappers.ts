import { type Schema, t } from '@x/sval';
import type { UnknownFields } from '../infer.js';
import type { MessageSchema } from '../message/infer.js';
import { pb } from '../pb.js';

/** A message with no fields. */
export interface Empty extends UnknownFields {}
/** The schema of `google.protobuf.Empty`. */
export const Empty: MessageSchema<Empty> = /* @__PURE__ */ pb.message({}, { name: 'google.protobuf.Empty' });

/** A selection of the fields of some message. */
export interface FieldMask extends UnknownFields {
  /** Each field by its name in the `.proto` file, with dots between nested ones. */
  paths: string[];
}
/** The schema of `google.protobuf.FieldMask`. */
export const FieldMask: MessageSchema<FieldMask> = /* @__PURE__ */ pb.message(
  { paths: /* @__PURE__ */ t.seq(t.text) },
  { name: 'google.protobuf.FieldMask' },
);

/** A message that gives a scalar presence. */
export interface Wrapper<T> extends UnknownFields {
  /** The scalar. */
  value: T;
}

function wrapper<T>(name: string, value: Schema<T, never>): MessageSchema<Wrapper<T>> {
  return pb.message({ value: value as Schema }, { name: `google.protobuf.${name}` }) as never;
}

/** One `double` value in a message of its own. */
export type DoubleValue = Wrapper<number>;
/** The schema of `google.protobuf.DoubleValue`. */
export const DoubleValue: MessageSchema<DoubleValue> = /* @__PURE__ */ wrapper('DoubleValue', t.f64);

/** One `float` value in a message of its own. */
export type FloatValue = Wrapper<number>;
/** The schema of `google.protobuf.FloatValue`. */
export const FloatValue: MessageSchema<FloatValue> = /* @__PURE__ */ wrapper('FloatValue', t.f32);

/** One `int64` value in a message of its own. */
export type Int64Value = Wrapper<bigint>;
/** The schema of `google.protobuf.Int64Value`. */
export const Int64Value: MessageSchema<Int64Value> = /* @__PURE__ */ wrapper('Int64Value', t.i64);

/** One `uint64` value in a message of its own. */
export type UInt64Value = Wrapper<bigint>;
/** The schema of `google.protobuf.UInt64Value`. */
export const UInt64Value: MessageSchema<UInt64Value> = /* @__PURE__ */ wrapper('UInt64Value', t.u64);

/** One `int32` value in a message of its own. */
export type Int32Value = Wrapper<number>;
/** The schema of `google.protobuf.Int32Value`. */
export const Int32Value: MessageSchema<Int32Value> = /* @__PURE__ */ wrapper('Int32Value', t.i32);

/** One `uint32` value in a message of its own. */
export type UInt32Value = Wrapper<number>;
/** The schema of `google.protobuf.UInt32Value`. */
export const UInt32Value: MessageSchema<UInt32Value> = /* @__PURE__ */ wrapper('UInt32Value', t.u32);

/** One `bool` value in a message of its own. */
export type BoolValue = Wrapper<boolean>;
/** The schema of `google.protobuf.BoolValue`. */
export const BoolValue: MessageSchema<BoolValue> = /* @__PURE__ */ wrapper('BoolValue', t.bool);

/** One `string` value in a message of its own. */
export type StringValue = Wrapper<string>;
/** The schema of `google.protobuf.StringValue`. */
export const StringValue: MessageSchema<StringValue> = /* @__PURE__ */ wrapper('StringValue', t.text);

/** One `bytes` value in a message of its own. */
export type BytesValue = Wrapper<Uint8Array>;
/** The schema of `google.protobuf.BytesValue`. */
export const BytesValue: MessageSchema<BytesValue> = /* @__PURE__ */ wrapper('BytesValue', t.binary);
