import { isSchema, type Schema, type Shape, t } from '@x/sval';
import { describeValue } from '@x/sval/format';
import { withNote } from './annotations.js';
import type { UnknownEnum } from './infer.js';
import { type EnumOptions, protobufEnum } from './message/enum.js';
import type { MessageInput, MessageOutput } from './message/infer.js';
import { invalidSchema } from './message/invalid.js';
import { type MessageOptions, message } from './message/message.js';
import { protobufTags } from './tags.js';

/** The type of {@link pb}. */
export interface ProtobufSchemas {
  /**
   * A record under protobuf's own rules, which encodes to the bytes that protoc writes.
   *
   * - Fields are written in the order of their numbers, and any may be left out of the input.
   * - A zero, `false` or an empty string is not written, unless the field is a `t.option` or the case of a union.
   * - A field that holds a message is optional, with or without `t.option`. So is a `t.custom` around a message.
   * - Sequences of numbers, booleans and enums are packed, and enums are open.
   * - Unknown fields are kept in `$unknown` and written back. A varint that is too wide is cut to size.
   *
   * @example
   * ```ts
   * import { t } from '@x/sval';
   * import { fromProtobuf, pb, toProtobuf } from '@x/sval-protobuf';
   *
   * const Order = pb.message({ id: t.u64.index(1), note: t.option(t.text).index(2), sizes: t.seq(t.u32).index(3) });
   * console.log(fromProtobuf(Order, toProtobuf(Order, { id: 7n }))); // { id: 7n, sizes: [] }
   * ```
   */
  message<S extends Shape>(fields: S, options?: MessageOptions): Schema<MessageOutput<S>, MessageInput<S>>;
  /** An enum that may be closed, and in which several names may have one number. Decoding gives the first of them. */
  enum<N extends string>(numbers: Readonly<Record<N, number>>, options?: EnumOptions): Schema<N | UnknownEnum>;
  /** A `required` field of a `pb.message`. A message without it is refused, in both directions. */
  required<O, I>(field: Schema<O, I>): Schema<O, I>;
  /**
   * An `optional` field of a `pb.message` with a declared default. While it is not set, a decoded message inherits the
   * default and the field is not written; `Object.hasOwn` tells whether it is set. A spread or a `structuredClone`
   * copies only what is set, so it encodes the same but does not read as the default until it has been through `parse`.
   */
  default<O, I>(field: Schema<O, I>, value: NoInfer<I>): Schema<O, I>;
  /**
   * A field with the `name` that it has in the `.proto` file, and its `json_name` if it has one. ProtoJSON, the text
   * format and field masks use them, and other formats do not. Without this, the name is the key in snake_case.
   */
  named<O, I>(field: Schema<O, I>, name: string, jsonName?: string): Schema<O, I>;
  /** A message between a start tag and an end tag: a `group` of proto2, or a `DELIMITED` field of an edition. */
  group<O, I>(message: Schema<O, I>): Schema<O, I>;
  /** A sequence with a tag before each element, as proto2 writes them, even in a `pb.message`. */
  expanded<O, I>(element: Schema<O, I>): Schema<O[], readonly I[]>;
  /** An `i32` as a zigzag varint, which is short for small negative numbers too. */
  readonly sint32: Schema<number>;
  /** An `i64` as a zigzag varint, which is short for small negative numbers too. */
  readonly sint64: Schema<bigint, bigint | number>;
  /** A `u32` as four bytes. */
  readonly fixed32: Schema<number>;
  /** A `u64` as eight bytes. */
  readonly fixed64: Schema<bigint, bigint | number>;
  /** An `i32` as four bytes. */
  readonly sfixed32: Schema<number>;
  /** An `i64` as eight bytes. */
  readonly sfixed64: Schema<bigint, bigint | number>;
  /** A sequence of numbers, booleans or enums as one length-delimited field, as proto3 writes them. */
  packed<O, I>(element: Schema<O, I>): Schema<O[], readonly I[]>;
}

/** Refuses what protobuf gives no presence of its own to declare. */
function requireSingular(field: Schema, caller: string): void {
  if (!isSchema(field)) throw invalidSchema(`${caller} takes a schema, not ${describeValue(field)}`);
  const { kind } = field.node;
  if (kind !== 'option' && kind !== 'seq' && kind !== 'map' && !field.modifiers.flatten) return;
  throw invalidSchema(
    `${caller} takes a single value, not ${field.modifiers.flatten ? 'a flattened field' : `t.${kind}`}`,
  );
}

function createSchemas(): ProtobufSchemas {
  const { fixed32, fixed64, zigzag, packed, group } = protobufTags;
  return Object.freeze<ProtobufSchemas>({
    message: message as ProtobufSchemas['message'],
    enum: protobufEnum as ProtobufSchemas['enum'],
    required(field) {
      requireSingular(field as Schema, 'pb.required');
      return withNote(field, 'required', true);
    },
    default(field, value) {
      requireSingular(field as Schema, 'pb.default');
      return withNote(field, 'default', { value: field.parse(value) });
    },
    named: (field, name, jsonName) => withNote(field, 'names', { name, jsonName }),
    group: (nested) => nested.tag(group),
    expanded: (element) => withNote(t.seq(element), 'expanded', true),
    sint32: t.i32.tag(zigzag),
    sint64: t.i64.tag(zigzag),
    fixed32: t.u32.tag(fixed32),
    fixed64: t.u64.tag(fixed64),
    sfixed32: t.i32.tag(fixed32),
    sfixed64: t.i64.tag(fixed64),
    packed: (element) => t.seq(element).tag(packed),
  });
}

/** Protobuf's messages and encodings, as schemas. To other formats they are plain records, integers and sequences. */
export const pb: ProtobufSchemas = /* @__PURE__ */ createSchemas();
