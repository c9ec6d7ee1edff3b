import { brandClass } from '../brand.js';
import { ProtobufError } from '../protobuf-error.js';
import { copyOf } from './copy.js';
import { checkCount, isBytes, misfit, wrongArgument } from './input.js';
import { makeTag, type WireType } from './tag.js';
import { encodeAscii, encodeUtf8 } from './utf8-encode.js';

/** No implementation of protobuf reads a longer message. */
const MAX_MESSAGE_BYTES = 0x7fff_ffff;
/** Below this length a loop copies faster than a call into the runtime. */
const SHORT_COPY = 32;
/** The same for ASCII text. Its length must fit one byte. */
const SHORT_STRING = 96;

const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

function varintSize(value: number): number {
  return (((31 - Math.clz32(value | 1)) / 7) | 0) + 1;
}

function putVarint(bytes: Uint8Array, start: number, value: number): number {
  let at = start;
  let rest = value;
  for (; rest > 0x7f; rest >>>= 7) bytes[at++] = rest | 0x80;
  bytes[at] = rest;
  return at + 1;
}

function sizeOf(value: Uint8Array): number {
  if (!isBytes(value)) throw misfit(value, 'bytes, which takes a Uint8Array');
  return value.length;
}

/** Leaves a checked 64-bit integer in `bits`. */
function loadBits(value: bigint | number, isSigned: boolean, type: string): void {
  if (typeof value === 'bigint') {
    if ((isSigned ? BigInt.asIntN(64, value) : BigInt.asUintN(64, value)) !== value) throw misfit(value, type);
    bits.setBigUint64(0, value, true);
  } else {
    if (!Number.isSafeInteger(value) || (value < 0 && !isSigned)) throw misfit(value, type);
    bits.setInt32(0, value, true);
    bits.setInt32(4, Math.floor(value / 0x1_0000_0000), true);
  }
}

/** How a {@link WireWriter} starts. */
export interface WireWriterOptions {
  /** How many bytes to make room for at first. The buffer grows as needed. Default 64. */
  readonly capacity?: number | undefined;
}

/**
 * Writes the protobuf wire format into one growing buffer. A field is a {@link tag} and then one value; a value of
 * unknown length goes between {@link begin} and {@link end}. A value that does not fit its type is refused with a
 * `ProtobufError`, and nothing of it is written.
 */
export class WireWriter {
  #bytes: Uint8Array;
  #length = 0;
  #capacity = 0;
  /** Made on first use: for a small buffer it costs more than the rest of the message. */
  #dataView: DataView | undefined;

  /** Starts an empty message. */
  constructor({ capacity = 64 }: WireWriterOptions = {}) {
    this.#bytes = new Uint8Array(Math.min(checkCount('capacity', capacity), MAX_MESSAGE_BYTES));
    this.#capacity = this.#bytes.length;
  }

  /** How many bytes have been written. */
  get length(): number {
    return this.#length;
  }

  /** How many bytes the buffer holds before it has to grow. */
  get capacity(): number {
    return this.#capacity;
  }

  /** Drops everything after the first `length` bytes, by default everything, and keeps the buffer for reuse. */
  reset(length = 0): this {
    if (length >>> 0 !== length || length > this.#length)
      throw wrongArgument('the length', `from 0 to ${this.#length}`, length);
    this.#length = length;
    return this;
  }

  /** A copy of what has been written, in a buffer of its own. */
  toBytes(): Uint8Array<ArrayBuffer> {
    return copyOf(this.#bytes, 0, this.#length);
  }

  /** What has been written, without a copy. It is valid until the next write or reset. */
  view(): Uint8Array {
    return this.#bytes.subarray(0, this.#length);
  }

  /** Starts a field. */
  tag(fieldNumber: number, wireType: WireType): this {
    return this.uint32(makeTag(fieldNumber, wireType));
  }

  /** Starts a length-delimited value, and returns the mark to pass to {@link end}. Such values may nest. */
  begin(): number {
    if (this.#length >= this.#capacity) this.#grow(1);
    return ++this.#length;
  }

  /** Ends the innermost length-delimited value, and puts its length in front of it. */
  end(mark: number): this {
    const size = this.#length - mark;
    if (size >= 0 && size < 0x80 && mark > 0) this.#bytes[mark - 1] = size;
    else this.#putLength(mark, 1);
    return this;
  }

  /** Writes bytes as they are, with no length. */
  raw(value: Uint8Array): this {
    return this.#copy(value, sizeOf(value));
  }

  /** Writes a length and bytes. */
  bytes(value: Uint8Array): this {
    const size = sizeOf(value);
    return this.uint32(size).#copy(value, size);
  }

  /** Writes a length and UTF-8. A lone surrogate is refused. */
  string(value: string): this {
    if (typeof value !== 'string') throw misfit(value, 'string');
    const size = value.length;
    if (size > SHORT_STRING) return this.#anyString(value);
    if (!encodeAscii(value, this.#reserveView(size + 1), this.#length)) return this.#anyString(value);
    this.#length += size + 1;
    return this;
  }

  /** Writes a varint, 0 or 1. */
  bool(value: boolean): this {
    if (typeof value !== 'boolean') throw misfit(value, 'bool');
    return this.uint32(value ? 1 : 0);
  }

  /** Writes a varint. */
  uint32(value: number): this {
    // Most tags and lengths end here, and this is kept small enough for the engine to inline.
    const at = this.#length;
    if (typeof value !== 'number' || (value & 0x7f) !== value || at >= this.#capacity) return this.#anyUint32(value);
    this.#bytes[at] = value;
    this.#length = at + 1;
    return this;
  }

  /** Writes a varint, which takes 10 bytes if negative. Enums are written this way. */
  int32(value: number): this {
    if (typeof value !== 'number' || (value | 0) !== value) throw misfit(value, 'int32');
    return this.#varint64(value, value >> 31);
  }

  /** Writes a zigzag varint. */
  sint32(value: number): this {
    if (typeof value !== 'number' || (value | 0) !== value) throw misfit(value, 'sint32');
    return this.#varint64((value << 1) ^ (value >> 31), 0);
  }

  /** Writes a varint. */
  uint64(value: bigint | number): this {
    loadBits(value, false, 'uint64');
    return this.#varint64(bits.getInt32(0, true), bits.getInt32(4, true));
  }

  /** Writes a varint, which takes 10 bytes if negative. */
  int64(value: bigint | number): this {
    loadBits(value, true, 'int64');
    return this.#varint64(bits.getInt32(0, true), bits.getInt32(4, true));
  }

  /** Writes a zigzag varint. */
  sint64(value: bigint | number): this {
    loadBits(value, true, 'sint64');
    const low = bits.getInt32(0, true);
    const high = bits.getInt32(4, true);
    const sign = high >> 31;
    return this.#varint64((low << 1) ^ sign, ((high << 1) | (low >>> 31)) ^ sign);
  }

  /** Writes four bytes, unsigned. */
  fixed32(value: number): this {
    if (typeof value !== 'number' || value >>> 0 !== value) throw misfit(value, 'fixed32');
    return this.#word(value | 0);
  }

  /** Writes four bytes, signed. */
  sfixed32(value: number): this {
    if (typeof value !== 'number' || (value | 0) !== value) throw misfit(value, 'sfixed32');
    return this.#word(value);
  }

  /** Writes eight bytes, unsigned. */
  fixed64(value: bigint | number): this {
    loadBits(value, false, 'fixed64');
    return this.#word(bits.getInt32(0, true)).#word(bits.getInt32(4, true));
  }

  /** Writes eight bytes, signed. */
  sfixed64(value: bigint | number): this {
    loadBits(value, true, 'sfixed64');
    return this.#word(bits.getInt32(0, true)).#word(bits.getInt32(4, true));
  }

  /** Writes the nearest 32-bit float. A finite number that would become infinite is refused. */
  float(value: number): this {
    if (typeof value !== 'number' || Number.isFinite(value) !== Number.isFinite(Math.fround(value))) {
      throw misfit(value, 'float');
    }
    // The bits of a NaN differ by where it came from, and the same value must give the same bytes.
    if (Number.isNaN(value)) return this.#word(0x7fc0_0000);
    bits.setFloat32(0, value, true);
    return this.#word(bits.getInt32(0, true));
  }

  /** Writes a 64-bit float. */
  double(value: number): this {
    if (typeof value !== 'number') throw misfit(value, 'double');
    if (Number.isNaN(value)) return this.#word(0).#word(0x7ff8_0000);
    this.#reserveView(8).setFloat64(this.#length, value, true);
    this.#length += 8;
    return this;
  }

  #copy(value: Uint8Array, size: number): this {
    const bytes = this.#reserve(size);
    const at = this.#length;
    if (size > SHORT_COPY) bytes.set(value, at);
    else for (let index = 0; index < size; index++) bytes[at + index] = value[index]!;
    this.#length = at + size;
    return this;
  }

  #anyUint32(value: number): this {
    if (typeof value !== 'number' || value >>> 0 !== value) throw misfit(value, 'uint32');
    return this.#varint64(value | 0, 0);
  }

  #word(value: number): this {
    this.#reserveView(4).setInt32(this.#length, value, true);
    this.#length += 4;
    return this;
  }

  #varint64(lowWord: number, highWord: number): this {
    const bytes = this.#reserve(10);
    let at = this.#length;
    let low = lowWord;
    for (let high = highWord; (high | (low & ~0x7f)) !== 0; high >>>= 7) {
      bytes[at++] = low | 0x80;
      low = (low >>> 7) | (high << 25);
    }
    bytes[at] = low;
    this.#length = at + 1;
    return this;
  }

  #anyString(value: string): this {
    // Exact for ASCII, and never too much: UTF-8 takes at least a byte a unit.
    const room = varintSize(value.length);
    const bytes = this.#reserve(room + value.length * 3);
    const start = this.#length + room;
    this.#length = encodeUtf8(value, bytes, start);
    this.#putLength(start, room);
    return this;
  }

  /** Puts the length of all from `start` on into the `room` bytes before it, and makes more room if it must. */
  #putLength(start: number, room: number): void {
    const size = this.#length - start;
    if (!(size >= 0 && start > 0)) throw new ProtobufError('INVALID_STRUCTURE', 'end() takes a mark from begin()');
    const extra = varintSize(size) - room;
    if (extra > 0) {
      this.#reserve(extra).copyWithin(start + extra, start, this.#length);
      this.#length += extra;
    }
    putVarint(this.#bytes, start - room, size);
  }

  #reserve(size: number): Uint8Array {
    return this.#length + size <= this.#capacity ? this.#bytes : this.#grow(size);
  }

  #reserveView(size: number): DataView {
    if (this.#length + size > this.#capacity) this.#grow(size);
    this.#dataView ??= new DataView(this.#bytes.buffer);
    return this.#dataView;
  }

  #grow(size: number): Uint8Array {
    const needed = this.#length + size;
    if (needed > MAX_MESSAGE_BYTES) throw new ProtobufError('TOO_LARGE', 'a message must stay under 2 GiB');
    const bytes = new Uint8Array(Math.min(Math.max(needed + 16, this.#bytes.length * 2), MAX_MESSAGE_BYTES));
    bytes.set(this.view());
    this.#bytes = bytes;
    this.#capacity = bytes.length;
    this.#dataView = undefined;
    return bytes;
  }

  static {
    brandClass(WireWriter, Symbol.for('@x/anybuf.WireWriter'));
  }
}
