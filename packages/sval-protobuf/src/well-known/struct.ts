import { ProtobufError } from '@x/anybuf';
import { type Schema, t } from '@x/sval';
import { describeValue } from '@x/sval/format';
import { checkArray, checkRecord, deeper } from '../encode/check.js';
import { located, under } from '../error-path.js';
import type { UnknownCase, UnknownEnum, UnknownFields } from '../infer.js';
import type { MessageInit, MessageSchema } from '../message/infer.js';
import { pb } from '../pb.js';

/** What `JSON.parse` can return. */
export type Json = null | boolean | number | string | Json[] | JsonObject;

/** A JSON object. */
export interface JsonObject {
  /** A member. */
  [key: string]: Json;
}

/** JSON's `null`. */
export type NullValue = 'NULL_VALUE' | UnknownEnum;
/** The schema of `google.protobuf.NullValue`. */
export const NullValue: Schema<NullValue> = /* @__PURE__ */ pb.enum(
  { NULL_VALUE: 0 },
  { name: 'google.protobuf.NullValue' },
);

/** A JSON value, as a message. */
export interface Value extends UnknownFields {
  /** The value, by its type. */
  kind:
    | { case: 'nullValue'; value: NullValue }
    | { case: 'numberValue'; value: number }
    | { case: 'stringValue'; value: string }
    | { case: 'boolValue'; value: boolean }
    | { case: 'structValue'; value: Struct }
    | { case: 'listValue'; value: ListValue }
    | UnknownCase;
}
/** The schema of `google.protobuf.Value`. */
export const Value: MessageSchema<Value> = pb.message(
  {
    kind: t
      .union({
        nullValue: NullValue,
        numberValue: t.f64,
        stringValue: t.text,
        boolValue: t.bool,
        structValue: t.lazy(() => Struct),
        listValue: t.lazy(() => ListValue),
      })
      .flatten(),
  },
  { name: 'google.protobuf.Value' },
);

/** A JSON object, as a message. */
export interface Struct extends UnknownFields {
  /** The members. */
  fields: Map<string, Value>;
}
/** The schema of `google.protobuf.Struct`. */
export const Struct: MessageSchema<Struct> = pb.message(
  { fields: t.map(t.text, Value) },
  { name: 'google.protobuf.Struct' },
);

/** A JSON array, as a message. */
export interface ListValue extends UnknownFields {
  /** The elements. */
  values: Value[];
}
/** The schema of `google.protobuf.ListValue`. */
export const ListValue: MessageSchema<ListValue> = pb.message(
  { values: t.seq(Value) },
  { name: 'google.protobuf.ListValue' },
);

/** The same as that of the encoder, which could not write a deeper value anyway. */
const MAX_DEPTH = 512;

function refuse(what: string, value: unknown): never {
  throw new ProtobufError('INVALID_VALUE', `expected ${what}, got ${describeValue(value)}`);
}

function at<T, R>(step: string | number, convert: (value: T, room: number) => R, value: T, room: number): R {
  try {
    return convert(value, deeper(room));
  } catch (error) {
    throw under(error, [step]);
  }
}

function fromRoot<T, R>(convert: (value: T, room: number) => R, value: T): R {
  try {
    return convert(value, MAX_DEPTH);
  } catch (error) {
    throw located(error);
  }
}

/** An object of any realm with no class, so that its own properties are all of its data. */
export function isPlainObject(json: unknown): json is object {
  if (typeof json !== 'object' || json === null) return false;
  const prototype = Object.getPrototypeOf(json);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

function toStruct(json: unknown, room: number): Struct {
  if (!isPlainObject(json)) refuse('a plain object', json);
  const members = Object.entries(json).filter(([, member]) => member !== undefined);
  return { fields: new Map(members.map(([key, member]) => [key, at(key, toValue, member, room)])) };
}

function toValue(json: unknown, room: number): Value {
  if (json === null) return { kind: { case: 'nullValue', value: 'NULL_VALUE' } };
  if (typeof json === 'boolean') return { kind: { case: 'boolValue', value: json } };
  if (typeof json === 'string') return { kind: { case: 'stringValue', value: json } };
  if (Number.isFinite(json)) return { kind: { case: 'numberValue', value: json as number } };
  if (isPlainObject(json)) return { kind: { case: 'structValue', value: toStruct(json, room) } };
  if (!Array.isArray(json)) refuse('a JSON value', json);
  const values = Array.from(json, (element, position) => at(position, toValue, element, room));
  return { kind: { case: 'listValue', value: { values } } };
}

function fromStruct(struct: MessageInit<Struct>, room: number): JsonObject {
  checkRecord(struct);
  const { fields = {} } = struct;
  const members = (fields instanceof Map ? fields : t.map(t.text, t.any).parse(fields)) as Map<string, Value>;
  return Object.fromEntries(Array.from(members, ([key, member]) => [key, at(key, fromValue, member, room)]));
}

function fromList(list: MessageInit<ListValue>, room: number): Json[] {
  checkRecord(list);
  const { values = [] } = list;
  checkArray(values);
  return Array.from(values, (element, position) => at(position, fromValue, element, room));
}

function fromValue(value: MessageInit<Value>, room: number): Json {
  checkRecord(value);
  const { kind } = value;
  switch (kind?.case) {
    case 'nullValue':
      return null;
    case 'numberValue':
      return Number.isFinite(kind.value) ? kind.value : refuse('a number that JSON has', kind.value);
    case 'stringValue':
      return t.text.parse(kind.value);
    case 'boolValue':
      return t.bool.parse(kind.value);
    case 'structValue':
      return fromStruct(kind.value, room);
    case 'listValue':
      return fromList(kind.value, room);
    default:
      throw new ProtobufError('UNKNOWN_CASE', 'the Value has no kind');
  }
}

/**
 * The `Struct` of a plain object. A property that is `undefined` is left out.
 *
 * @throws ProtobufError with the path to what JSON cannot hold, such as `NaN`, a `bigint` or a `Date`.
 * @example
 * ```ts
 * import { structFromJson, structToJson } from '@x/sval-protobuf/well-known';
 *
 * console.log(structToJson(structFromJson({ tags: ['a', null], size: 1.5 })));
 * ```
 */
export function structFromJson(json: object): Struct {
  return fromRoot(toStruct, json);
}

/**
 * The plain object of a `Struct`.
 *
 * @throws ProtobufError with the path to a `Value` that has no kind, or a number that is not finite.
 */
export function structToJson(struct: MessageInit<Struct>): JsonObject {
  return fromRoot(fromStruct, struct);
}

/** The `Value` of any JSON, by the rules of {@link structFromJson}. */
export function valueFromJson(json: unknown): Value {
  return fromRoot(toValue, json);
}

/** The JSON of a `Value`, by the rules of {@link structToJson}. */
export function valueToJson(value: MessageInit<Value>): Json {
  return fromRoot(fromValue, value);
}
