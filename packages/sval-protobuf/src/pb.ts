import { type Schema, t } from '@x/sval';
import { protobufTags } from './tags.js';

/** The type of {@link pb}. */
export interface ProtobufSchemas {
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

function createSchemas(): ProtobufSchemas {
  return Object.freeze<ProtobufSchemas>({
    sint32: t.i32.tag(protobufTags.zigzag),
    sint64: t.i64.tag(protobufTags.zigzag),
    fixed32: t.u32.tag(protobufTags.fixed32),
    fixed64: t.u64.tag(protobufTags.fixed64),
    sfixed32: t.i32.tag(protobufTags.fixed32),
    sfixed64: t.i64.tag(protobufTags.fixed64),
    packed: (element) => t.seq(element).tag(protobufTags.packed),
  });
}

/** The schemas for protobuf's own encodings. To every other format they are plain integers and sequences. */
export const pb: ProtobufSchemas = /* @__PURE__ */ createSchemas();
