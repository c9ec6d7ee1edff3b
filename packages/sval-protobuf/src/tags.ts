import { ProtobufError } from '@x/anybuf';
import type { ScalarType } from '@x/anybuf/wire';
import { Tag } from '@x/sval';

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
  fixed32: /* @__PURE__ */ new Tag('protobuf.fixed32'),
  fixed64: /* @__PURE__ */ new Tag('protobuf.fixed64'),
  zigzag: /* @__PURE__ */ new Tag('protobuf.zigzag'),
  packed: /* @__PURE__ */ new Tag('protobuf.packed'),
  group: /* @__PURE__ */ new Tag('protobuf.group'),
});

/** Wraps binary data that is an encoded message. */
export const ENCODED: Tag = /* @__PURE__ */ new Tag('protobuf.encoded');

/** Wraps a field of a `pb.message` that is not written when it is zero. */
export const IMPLICIT: Tag = /* @__PURE__ */ new Tag('protobuf.implicit');

/** What the tags around a value ask for. */
export interface Encoding {
  readonly integers: 'fixed32' | 'fixed64' | 'zigzag' | undefined;
  readonly isPacked: boolean;
  readonly isGroup: boolean;
  readonly isImplicit?: boolean;
}

export const PLAIN: Encoding = { integers: undefined, isPacked: false, isGroup: false };

/** The encoding one tag further in. */
export function withTag(encoding: Encoding, tag: Tag | undefined): Encoding {
  switch (tag?.name) {
    case 'protobuf.fixed32':
      return { ...encoding, integers: 'fixed32' };
    case 'protobuf.fixed64':
      return { ...encoding, integers: 'fixed64' };
    case 'protobuf.zigzag':
      return { ...encoding, integers: 'zigzag' };
    case 'protobuf.packed':
      return { ...encoding, isPacked: true };
    case 'protobuf.group':
      return { ...encoding, isGroup: true };
    case 'protobuf.implicit':
      return { ...encoding, isImplicit: true };
    default:
      return encoding;
  }
}

/** The encoding of a sequence's elements: packing stops at the sequence, and the rest goes on. */
export function ofElements(encoding: Encoding): Encoding {
  return encoding.isPacked || encoding.isImplicit ? { ...encoding, isPacked: false, isImplicit: false } : encoding;
}

/** Refuses tags on a value that they do not apply to. */
export function requirePlain({ integers, isPacked, isGroup }: Encoding, what: string, allowsGroup = false): void {
  const tag = isPacked ? 'packed' : isGroup && !allowsGroup ? 'group' : integers;
  if (tag !== undefined) throw new ProtobufError('UNSUPPORTED_TYPE', `the ${tag} tag does not apply to ${what}`);
}

/** The error for an element that a packed field cannot hold. */
export function notPackable(): ProtobufError {
  return new ProtobufError('UNSUPPORTED_TYPE', 'only numbers of up to 64 bits, booleans and enums can be packed');
}

/** The scalar type that an integer of up to 64 bits is written as. */
export function integerType(encoding: Encoding, isSigned: boolean, isWide: boolean): ScalarType {
  if (encoding.isPacked || encoding.isGroup) requirePlain(encoding, 'an integer');
  switch (encoding.integers) {
    case 'fixed32':
      return isSigned ? 'sfixed32' : 'fixed32';
    case 'fixed64':
      return isSigned ? 'sfixed64' : 'fixed64';
    case 'zigzag':
      return isWide || !isSigned ? 'sint64' : 'sint32';
    default:
      if (isSigned) return isWide ? 'int64' : 'int32';
      return isWide ? 'uint64' : 'uint32';
  }
}
