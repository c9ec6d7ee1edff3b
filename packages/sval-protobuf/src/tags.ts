import { ProtobufError } from '@x/anybuf';
import type { ScalarType } from '@x/anybuf/wire';
import { Tag } from '@x/sval';

const tagOf = (name: string): Tag => new Tag(`protobuf.${name}`);

/** The tags that choose an encoding. Other formats ignore them. */
export const protobufTags: {
  /** Writes an integer as four bytes. Around a sequence or an option, it applies to the integers inside. */
  readonly fixed32: Tag;
  /** Writes an integer as eight bytes. Around a sequence or an option, it applies to the integers inside. */
  readonly fixed64: Tag;
  /** Writes an integer as a zigzag varint. Around a sequence or an option, it applies to the integers inside. */
  readonly zigzag: Tag;
  /** Writes a sequence of numbers, booleans or enums as one length-delimited field. */
  readonly packed: Tag;
  /** Writes a message between a start tag and an end tag. Around a sequence or an option, it applies inside. */
  readonly group: Tag;
} = /* @__PURE__ */ Object.freeze({
  fixed32: /* @__PURE__ */ tagOf('fixed32'),
  fixed64: /* @__PURE__ */ tagOf('fixed64'),
  zigzag: /* @__PURE__ */ tagOf('zigzag'),
  packed: /* @__PURE__ */ tagOf('packed'),
  group: /* @__PURE__ */ tagOf('group'),
});

/** Wraps binary data that is an encoded message. */
export const ENCODED: Tag = /* @__PURE__ */ tagOf('encoded');

/** Wraps a field of a `pb.message` that is not written when it is zero. */
export const IMPLICIT: Tag = /* @__PURE__ */ tagOf('implicit');

/** What the tags around a value ask for, as a set of the flags below. */
export type Encoding = number;

export const PLAIN = 0;
export const PACKED = 1;
export const GROUP = 2;
export const FIXED32 = 4;
export const FIXED64 = 8;
export const ZIGZAG = 16;
export const SKIPS_ZERO = 32;
/** The flags for integers, of which the innermost counts. */
export const INTEGERS: number = FIXED32 | FIXED64 | ZIGZAG;

/** The tag of each flag, from the lowest bit up. */
const TAG_NAMES = ['packed', 'group', 'fixed32', 'fixed64', 'zigzag', 'implicit'];
const FLAG_TAGS = /* @__PURE__ */ TAG_NAMES.map(tagOf);

/** The encoding one tag further in. */
export function withTag(encoding: Encoding, tag: Tag | undefined): Encoding {
  const bit = tag ? FLAG_TAGS.findIndex((each) => each.equals(tag)) : -1;
  if (bit < 0) return encoding;
  return ((1 << bit) & INTEGERS ? encoding & ~INTEGERS : encoding) | (1 << bit);
}

/** The encoding of a sequence's elements: packing stops at the sequence, and the rest goes on. */
export function ofElements(encoding: Encoding): Encoding {
  return encoding & ~(PACKED | SKIPS_ZERO);
}

/** The error for a schema or a tag that asks for what protobuf cannot express. */
export function unsupported(reason: string): ProtobufError {
  return new ProtobufError('UNSUPPORTED_TYPE', reason);
}

/** Refuses tags on a value that they do not apply to, which is any tag but those that are `allowed`. */
export function requirePlain(encoding: Encoding, what: string, allowed: Encoding = PLAIN): void {
  const refused = encoding & ~(allowed | SKIPS_ZERO);
  if (refused === 0) return;
  const tag = TAG_NAMES.find((_, bit) => refused & (1 << bit));
  throw unsupported(`the ${tag} tag does not apply to ${what}`);
}

/** The error for an element that a packed field cannot hold. */
export function notPackable(): ProtobufError {
  return unsupported('only numbers of up to 64 bits, booleans and enums can be packed');
}

/** The scalar type that an integer of up to 64 bits is written as. */
export function integerType(encoding: Encoding, isSigned: boolean, isWide: boolean): ScalarType {
  requirePlain(encoding, 'an integer', INTEGERS);
  if (encoding & FIXED32) return isSigned ? 'sfixed32' : 'fixed32';
  if (encoding & FIXED64) return isSigned ? 'sfixed64' : 'fixed64';
  if (encoding & ZIGZAG) return isWide || !isSigned ? 'sint64' : 'sint32';
  if (isSigned) return isWide ? 'int64' : 'int32';
  return isWide ? 'uint64' : 'uint32';
}
