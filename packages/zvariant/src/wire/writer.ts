import { brandClass } from '@x/sval/format';
import { ZvariantError } from '../error.js';
import type { Fd } from '../fd.js';
import { parseDbusTypes } from '../type/parse.js';
import { isPlainAscii } from './text-cache.js';

/** From this many UTF-16 units on, the engine's encoder makes up for the cost of calling it. */
const LONG_TEXT = 96;
/** Room after a large value, so that the small ones behind it do not cause a second copy. */
const HEADROOM = 1024;
const FORBIDDEN = /[\0\ud800-\udfff]/u;
let encoder: { encodeInto(text: string, bytes: Uint8Array): { read: number; written: number } } | undefined;

/** A growing buffer that values are encoded into. It may be reused: every byte up to `offset` is written. */
export class Writer {
  /** The buffer. Growing replaces it. */
  bytes: Uint8Array;
  /** A view of the same memory as `bytes`, with the same indices. */
  view: DataView;
  /** The index of the next byte. */
  offset = 0;
  /** The index that alignment is counted from. */
  origin = 0;
  /** The byte order of numbers. */
  littleEndian = true;
  /** The descriptors written so far. An `h` is an index into this table. Give each message a new array. */
  fds: Fd[] = [];
  /** @internal How many of `fds` the caller had put there, which unattached handles may therefore name. */
  givenFds = 0;

  /** Starts with room for `capacity` bytes. */
  constructor(capacity = 256) {
    this.bytes = new Uint8Array(capacity);
    this.view = new DataView(this.bytes.buffer);
  }

  /** Makes room for `size` more bytes. */
  reserve(size: number): void {
    if (this.offset + size > this.bytes.length) this.grow(size);
  }

  /** Called when `size` more bytes do not fit. */
  protected grow(size: number): void {
    const bytes = new Uint8Array(Math.max(this.bytes.length * 2, this.offset + size + HEADROOM));
    bytes.set(this.bytes.subarray(0, this.offset));
    this.bytes = bytes;
    this.view = new DataView(bytes.buffer);
  }

  /** Writes zeros up to a multiple of `alignment` (1, 2, 4 or 8). */
  align(alignment: number): void {
    const padding = (this.origin - this.offset) & (alignment - 1);
    if (padding === 0) return;
    this.reserve(8);
    this.view.setFloat64(this.offset, 0);
    this.offset += padding;
  }

  /** Writes a byte. The range is not checked. */
  u8(value: number): void {
    this.reserve(1);
    this.bytes[this.offset++] = value;
  }

  /** Aligns, and writes an unsigned 32-bit integer. The range is not checked. */
  u32(value: number): void {
    const at = claimAligned(this, 4);
    this.view.setUint32(at, value, this.littleEndian);
  }

  /** Writes a D-Bus string. A NUL or a lone surrogate is refused. */
  string(value: string): void {
    const lengthAt = claimAligned(this, 4) - this.origin;
    writeText(this, value);
    patchU32(this, lengthAt, this.offset - this.origin - lengthAt - 5);
  }

  /** Writes a D-Bus signature of zero or more types. A wrong one is refused. */
  signature(value: string): void {
    parseDbusTypes(value);
    this.u8(value.length);
    writeText(this, value);
  }

  /** Writes bytes as they are. */
  raw(bytes: Uint8Array): void {
    this.reserve(bytes.length);
    this.bytes.set(bytes, this.offset);
    this.offset += bytes.length;
  }

  static {
    brandClass(Writer, Symbol.for('@x/zvariant.Writer'));
  }
}

/** Pads for a number that is aligned to its `size`, passes it, and gives its index. Read `writer.view` afterwards. */
export function claimAligned(writer: Writer, size: number): number {
  writer.reserve(16);
  const { offset } = writer;
  // One store of eight zeros covers any padding.
  writer.view.setFloat64(offset, 0);
  const at = offset + ((writer.origin - offset) & (size - 1));
  writer.offset = at + size;
  return at;
}

/** Fills in a length at `position`, counted from `origin`, unless a writer that only measures has dropped that part. */
export function patchU32(writer: Writer, position: number, value: number): void {
  const at = writer.origin + position;
  if (at >= 0) writer.view.setUint32(at, value, writer.littleEndian);
}

/** Writes `text` as UTF-8, and a NUL after it. */
export function writeText(writer: Writer, text: string): void {
  const { length } = text;
  if (length >= LONG_TEXT) {
    writeLongText(writer, text);
    return;
  }
  writer.reserve(length * 3 + 1);
  const { bytes, view } = writer;
  let at = writer.offset;
  let i = 0;
  for (; i + 4 <= length; i += 4, at += 4) {
    const a = text.charCodeAt(i);
    const b = text.charCodeAt(i + 1);
    const c = text.charCodeAt(i + 2);
    const d = text.charCodeAt(i + 3);
    const word = a | (b << 8) | (c << 16) | (d << 24);
    if ((a | b | c | d) > 0x7f || !isPlainAscii(word)) break;
    view.setInt32(at, word, true);
  }
  for (; i < length; i++) {
    const unit = text.charCodeAt(i);
    if (unit === 0 || unit > 0x7f) {
      at = encodeRest(bytes, at, text, i);
      break;
    }
    bytes[at++] = unit;
  }
  bytes[at] = 0;
  writer.offset = at + 1;
}

function encodeRest(bytes: Uint8Array, start: number, text: string, from: number): number {
  let at = start;
  for (let i = from; i < text.length; i++) {
    const point = text.codePointAt(i)!;
    if (point === 0 || (point >= 0xd800 && point <= 0xdfff)) throw forbiddenCharacter(text);
    if (point < 0x80) {
      bytes[at++] = point;
      continue;
    }
    if (point < 0x800) bytes[at++] = 0xc0 | (point >> 6);
    else {
      if (point < 0x1_0000) bytes[at++] = 0xe0 | (point >> 12);
      else {
        bytes[at++] = 0xf0 | (point >> 18);
        bytes[at++] = 0x80 | ((point >> 12) & 0x3f);
        i++;
      }
      bytes[at++] = 0x80 | ((point >> 6) & 0x3f);
    }
    bytes[at++] = 0x80 | (point & 0x3f);
  }
  return at;
}

function writeLongText(writer: Writer, text: string): void {
  if (text.includes('\0')) throw forbiddenCharacter(text);
  encoder ??= new TextEncoder();
  let size = 0;
  // Room for the worst case would triple the buffer, so assume ASCII and go round again for what is left.
  for (let rest = text; rest.length > 0; ) {
    writer.reserve(rest.length + 4);
    const { read, written } = encoder.encodeInto(rest, writer.bytes.subarray(writer.offset));
    writer.offset += written;
    size += written;
    rest = rest.slice(read);
  }
  if (size !== text.length && FORBIDDEN.test(text)) throw forbiddenCharacter(text);
  writer.u8(0);
}

/** Refuses what `writeText` would. */
export function checkText(text: string): string {
  if (FORBIDDEN.test(text)) throw forbiddenCharacter(text);
  return text;
}

function forbiddenCharacter(text: string): ZvariantError {
  const index = text.search(FORBIDDEN);
  const reason =
    text[index] === '\0'
      ? `a string cannot hold a NUL, as at index ${index}. Send such data as bytes (ay).`
      : `a string cannot hold a lone surrogate, as at index ${index}. Mend it with toWellFormed().`;
  return new ZvariantError('INVALID_VALUE', reason);
}
