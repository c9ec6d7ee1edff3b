import { brandClass } from '../brand.js';
import { ProtobufError } from '../protobuf-error.js';
import { copyOf } from './copy.js';
import { checkCount, isBytes, wrongArgument } from './input.js';
import { WireType } from './tag.js';
import { decodeUtf8 } from './utf8-decode.js';

const DEFAULT_MAX_DEPTH = 100;
const DEFAULT_MAX_BYTES = 128 * 1024 * 1024;

const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** The limits on input. */
export interface ReadLimits {
  /** How many levels of messages and groups may nest inside the outermost message. Default 100. */
  readonly maxDepth?: number | undefined;
  /** How long the input may be. Default 128 MiB. */
  readonly maxBytes?: number | undefined;
}

/**
 * Reads the protobuf wire format: until {@link done}, read a {@link tag} and then its value, or {@link skip} it.
 * Faulty input is refused with a `ProtobufError` that has the offset, and so is a number that does not fit the type
 * that it is read as. With the argument `truncate`, a varint that is too wide loses its upper bits instead, as it does
 * in protoc. No read passes the end of the message that the reader is in.
 *
 * @example
 * ```ts
 * import { makeTag, WireReader, WireType, WireWriter } from '@x/anybuf/wire';
 *
 * const bytes = new WireWriter().tag(1, WireType.VARINT).sint32(-2).tag(2, WireType.LEN).string('skipped').toBytes();
 * const reader = new WireReader(bytes);
 * while (!reader.done) {
 *   const tag = reader.tag();
 *   if (tag === makeTag(1, WireType.VARINT)) console.log(reader.sint32());
 *   else reader.skip(tag);
 * }
 * ```
 */
export class WireReader {
  readonly #bytes: Uint8Array;
  readonly #maxDepth: number;
  #offset = 0;
  #end = 0;
  #depth = 0;
  /** The upper half of the varint that `#varint64` read last. */
  #high = 0;
  /** For each depth at which a group is open, the tag that ends it. */
  #groupEnds: (number | undefined)[] | undefined;

  /** Starts at the first field of a message. The bytes are not copied. */
  constructor(bytes: Uint8Array, limits?: ReadLimits) {
    if (!isBytes(bytes)) throw wrongArgument('a message', 'a Uint8Array', bytes);
    const maxBytes = limits?.maxBytes === undefined ? DEFAULT_MAX_BYTES : checkCount('maxBytes', limits.maxBytes);
    if (bytes.length > maxBytes) {
      const reason = `the message has ${bytes.length} bytes, and maxBytes is ${maxBytes}`;
      throw new ProtobufError('TOO_LARGE', reason, { offset: maxBytes });
    }
    this.#maxDepth = limits?.maxDepth === undefined ? DEFAULT_MAX_DEPTH : checkCount('maxDepth', limits.maxDepth);
    this.#bytes = bytes;
    this.#end = bytes.length;
  }

  /** The position of the next byte in the input. */
  get offset(): number {
    return this.#offset;
  }

  /** Whether the current message or packed field has been read to its end. */
  get done(): boolean {
    return this.#offset >= this.#end;
  }

  /** Goes to a position that `offset` gave earlier, `depth` messages deep. Reads may then run to the input's end. */
  seek(offset: number, depth = 0): this {
    if (offset >>> 0 !== offset || offset > this.#bytes.length)
      throw wrongArgument('the offset', 'in the input', offset);
    this.#depth = checkCount('depth', depth);
    this.#offset = offset;
    this.#end = this.#bytes.length;
    this.#groupEnds = undefined;
    return this;
  }

  /** The input from a position that `offset` gave earlier up to the current one, without a copy. */
  viewFrom(offset: number): Uint8Array {
    if (offset >>> 0 !== offset || offset > this.#offset) throw wrongArgument('the offset', 'already read', offset);
    return this.#bytes.subarray(offset, this.#offset);
  }

  /** Reads the start of a field. `tag >>> 3` is its number and `tag & 7` its wire type. */
  tag(): number {
    const at = this.#offset;
    if (at < this.#end) {
      const byte = this.#bytes[at]!;
      if (byte < 0x80 && byte > 7 && (byte & 7) < 6) {
        this.#offset = at + 1;
        return byte;
      }
    }
    return this.#longTag();
  }

  /** Passes over the value of the field whose tag was just read, or over its whole group. */
  skip(tag: number, truncate?: boolean): void {
    let open: number[] | undefined;
    for (let next = tag; ; next = this.tag()) {
      const wireType = next & 7;
      if (wireType === WireType.VARINT) this.#varint64(truncate);
      else if (wireType === WireType.I64) this.#take(8);
      else if (wireType === WireType.I32) this.#take(4);
      else if (wireType === WireType.LEN) this.#take(this.#size());
      else if (wireType === WireType.START_GROUP) {
        open ??= [];
        if (this.#depth + open.push(next >>> 3) > this.#maxDepth) throw this.#tooDeep();
      } else if (open === undefined && next === this.#groupEnds?.[this.#depth]) {
        this.#groupEnds[this.#depth] = undefined;
        this.#end = this.#offset;
      } else if (open?.pop() !== next >>> 3) {
        const offset = Math.max(0, this.#offset - Math.ceil((32 - Math.clz32(next)) / 7));
        throw new ProtobufError('INVALID_TAG', `group ${next >>> 3} ends, but is not the open group`, { offset });
      }
      if (!open?.length) return;
      if (this.done) throw this.#truncated(`group ${open.at(-1)}`, this.#offset);
    }
  }

  /** Reads a length and enters the message that follows. Returns the mark to pass to {@link endMessage}. */
  beginMessage(): number {
    if (this.#depth++ >= this.#maxDepth) throw this.#tooDeep();
    return this.beginPacked();
  }

  /**
   * Enters the group that `tag` starts. Read it as a message: the reader is {@link done} once the tag that ends it has
   * been passed to {@link skip}. Returns the mark to pass to {@link endMessage}.
   */
  beginGroup(tag: number): number {
    if ((tag & 7) !== WireType.START_GROUP) throw wrongArgument('the tag', 'the start of a group', tag);
    if (this.#depth++ >= this.#maxDepth) throw this.#tooDeep();
    this.#groupEnds ??= [];
    this.#groupEnds[this.#depth] = tag + 1;
    return this.#end;
  }

  /** Returns to the enclosing message, past whatever is left of this message or group. */
  endMessage(mark: number): void {
    if (this.#groupEnds !== undefined) this.#finishGroup(this.#groupEnds);
    this.#depth--;
    this.endPacked(mark);
  }

  /** Reads a length and enters the packed values that follow. Returns the mark to pass to {@link endPacked}. */
  beginPacked(): number {
    const mark = this.#end;
    const size = this.#size();
    this.#end = this.#offset + size;
    return mark;
  }

  /** Returns to the enclosing message, past whatever is left of the packed values. */
  endPacked(mark: number): void {
    this.#offset = this.#end;
    this.#end = mark;
  }

  /** Reads a length and bytes, into a buffer of their own. */
  bytes(): Uint8Array<ArrayBuffer> {
    const size = this.#size();
    return copyOf(this.#bytes, this.#take(size), size);
  }

  /** Reads a length and UTF-8. */
  string(): string {
    const size = this.#size();
    const offset = this.#offset;
    this.#offset = offset + size;
    const text = decodeUtf8(this.#bytes, offset, offset + size);
    if (text === undefined) throw new ProtobufError('INVALID_UTF8', 'the string is not valid UTF-8', { offset });
    return text;
  }

  /** Reads a varint. Anything but zero is true. */
  bool(truncate?: boolean): boolean {
    return (this.#varint64(truncate) | this.#high) !== 0;
  }

  /** Reads a varint. */
  uint32(truncate?: boolean): number {
    const start = this.#offset;
    const low = this.#varint64(truncate);
    if (this.#high !== 0 && !truncate) throw this.#outOfRange('uint32', start);
    return low >>> 0;
  }

  /** Reads a varint. A negative number may have its 10 bytes, or only the 5 that some encoders write. */
  int32(truncate?: boolean): number {
    const start = this.#offset;
    const low = this.#varint64(truncate);
    if (this.#high !== 0 && this.#high !== low >> 31 && !truncate) throw this.#outOfRange('int32', start);
    return low;
  }

  /** Reads a zigzag varint. */
  sint32(truncate?: boolean): number {
    const start = this.#offset;
    const low = this.#varint64(truncate);
    if (this.#high !== 0 && !truncate) throw this.#outOfRange('sint32', start);
    return (low >>> 1) ^ -(low & 1);
  }

  /** Reads a varint. */
  uint64(truncate?: boolean): bigint {
    bits.setInt32(0, this.#varint64(truncate), true);
    bits.setInt32(4, this.#high, true);
    return bits.getBigUint64(0, true);
  }

  /** Reads a varint. */
  int64(truncate?: boolean): bigint {
    bits.setInt32(0, this.#varint64(truncate), true);
    bits.setInt32(4, this.#high, true);
    return bits.getBigInt64(0, true);
  }

  /** Reads a zigzag varint. */
  sint64(truncate?: boolean): bigint {
    const low = this.#varint64(truncate);
    const sign = -(low & 1);
    bits.setInt32(0, ((low >>> 1) | (this.#high << 31)) ^ sign, true);
    bits.setInt32(4, (this.#high >>> 1) ^ sign, true);
    return bits.getBigInt64(0, true);
  }

  /** Reads four bytes, unsigned. */
  fixed32(): number {
    return this.sfixed32() >>> 0;
  }

  /** Reads four bytes, signed. */
  sfixed32(): number {
    return this.#wordAt(this.#take(4));
  }

  /** Reads eight bytes, unsigned. */
  fixed64(): bigint {
    return this.#eightBytes().getBigUint64(0, true);
  }

  /** Reads eight bytes, signed. */
  sfixed64(): bigint {
    return this.#eightBytes().getBigInt64(0, true);
  }

  /** Reads a 32-bit float. */
  float(): number {
    bits.setInt32(0, this.sfixed32(), true);
    return bits.getFloat32(0, true);
  }

  /** Reads a 64-bit float. */
  double(): number {
    return this.#eightBytes().getFloat64(0, true);
  }

  #finishGroup(ends: readonly (number | undefined)[]): void {
    for (let end = ends[this.#depth]; end !== undefined; end = ends[this.#depth]) {
      if (this.done) throw this.#truncated(`group ${end >>> 3}`, this.#offset);
      this.skip(this.tag());
    }
  }

  #eightBytes(): DataView {
    const at = this.#take(8);
    bits.setInt32(0, this.#wordAt(at), true);
    bits.setInt32(4, this.#wordAt(at + 4), true);
    return bits;
  }

  #wordAt(at: number): number {
    const bytes = this.#bytes;
    return bytes[at]! | (bytes[at + 1]! << 8) | (bytes[at + 2]! << 16) | (bytes[at + 3]! << 24);
  }

  /** Passes over `size` bytes, and returns where they start. */
  #take(size: number): number {
    const start = this.#offset;
    if (size > this.#end - start) throw this.#truncated(`a value of ${size} bytes`, start);
    this.#offset = start + size;
    return start;
  }

  /** Reads a length, and checks that so many bytes follow. */
  #size(): number {
    const at = this.#offset;
    if (at < this.#end) {
      const byte = this.#bytes[at]!;
      if (byte < 0x80 && byte < this.#end - at) {
        this.#offset = at + 1;
        return byte;
      }
    }
    return this.#longSize();
  }

  #longSize(): number {
    const offset = this.#offset;
    const size = this.#varint64();
    const left = this.#end - this.#offset;
    if (this.#high === 0 && size >= 0 && size <= left) return size;
    const reason = `a length of ${this.seek(offset).uint64()} runs past the end of the message, which has ${left} bytes left`;
    throw new ProtobufError('TRUNCATED', reason, { offset });
  }

  #longTag(): number {
    const offset = this.#offset;
    const tag = this.#varint64() >>> 0;
    let reason: string;
    if (this.#high !== 0 || this.#offset - offset > 5) reason = 'the tag is longer than 32 bits';
    else if (tag < 8) reason = 'the tag has field number 0';
    else if ((tag & 7) > 5) reason = `field ${tag >>> 3} has wire type ${tag & 7}, which does not exist`;
    else return tag;
    throw new ProtobufError('INVALID_TAG', reason, { offset });
  }

  /** Returns the lower half of a varint as a signed word, and leaves the upper half in `#high`. */
  #varint64(truncate?: boolean): number {
    const at = this.#offset;
    const byte = at < this.#end ? this.#bytes[at]! : 0x80;
    if (byte > 0x7f) return this.#longVarint(truncate);
    this.#offset = at + 1;
    this.#high = 0;
    return byte;
  }

  #longVarint(truncate: boolean | undefined): number {
    const bytes = this.#bytes;
    const start = this.#offset;
    let low = 0;
    let high = 0;
    for (let at = start, shift = 0; at < this.#end; shift += 7) {
      const byte = bytes[at++]!;
      if (shift < 32) low |= (byte & 0x7f) << shift;
      if (shift >= 28) {
        if (shift === 63 && byte > (truncate ? 0x7f : 1)) throw this.#overlong(byte, start);
        high |= shift === 28 ? (byte & 0x7f) >> 4 : (byte & 0x7f) << (shift - 32);
      }
      if (byte < 0x80) {
        this.#offset = at;
        this.#high = high;
        return low;
      }
    }
    throw this.#truncated('a varint', start);
  }

  #overlong(lastByte: number, offset: number): ProtobufError {
    const reason = lastByte > 0x7f ? 'the varint is longer than 10 bytes' : 'the varint holds more than 64 bits';
    return new ProtobufError('INVALID_VARINT', reason, { offset });
  }

  #truncated(what: string, offset: number): ProtobufError {
    return new ProtobufError('TRUNCATED', `the message ends in the middle of ${what}`, { offset });
  }

  #outOfRange(type: 'uint32' | 'int32' | 'sint32', offset: number): ProtobufError {
    const wide = type.replace('32', '64') as 'uint64' | 'int64' | 'sint64';
    const reason = `${this.seek(offset)[wide]()} does not fit ${type}. Read it as ${wide}`;
    return new ProtobufError('OUT_OF_RANGE', reason, { offset });
  }

  #tooDeep(): ProtobufError {
    const reason = `messages nest more than ${this.#maxDepth} levels deep. Raise maxDepth to allow it`;
    return new ProtobufError('TOO_DEEP', reason, { offset: this.#offset });
  }

  static {
    brandClass(WireReader, Symbol.for('@x/anybuf.WireReader'));
  }
}
