import { brandClass } from '@x/sval/format';
import { ZvariantError, type ZvariantErrorCode } from '../error.js';
import type { Fd } from '../fd.js';
import { objectPathProblem } from '../object-path.js';
import { parseDbusTypes } from '../type/parse.js';
import { memoryLimit, SURELY_FITS } from './memory.js';
import { cachedAscii, isPlainAscii, MAX_CACHED_LENGTH } from './text-cache.js';

const NO_BYTES: Uint8Array = /* @__PURE__ */ new Uint8Array(0);
const NO_VIEW: DataView = /* @__PURE__ */ new DataView(NO_BYTES.buffer);
let decoder: { decode(bytes: Uint8Array): string } | undefined;

/** A cursor over encoded bytes that checks all it reads. Nothing that it returns refers to those bytes. */
export class Reader {
  /** The buffer being read. */
  bytes: Uint8Array = NO_BYTES;
  /** A view of the same memory as `bytes`, with the same indices. */
  view: DataView = NO_VIEW;
  /** The index that alignment is counted from. */
  origin = 0;
  /** The index of the next byte. */
  offset = 0;
  /** The index that reading must not pass. */
  end = 0;
  /** The byte order of numbers. */
  littleEndian = true;
  /** The table that an `h` indexes. */
  fds: readonly Fd[] = [];
  /** The descriptors that were handed out since `reset`, each once. */
  takenFds: Fd[] = [];
  /** Those of `takenFds` that were met only inside a `Variant`. */
  variantFds: Fd[] = [];
  /** @internal Whether an `h` past the table is an unattached handle everywhere, and not only inside a `Variant`. */
  takesUnattached = false;
  /**
   * Makes D-Bus codecs forgive a field of a `z.dict` or `z.sections` that has another type than declared, as `coerce`
   * does, and hears of each field that is left out. `reset` leaves it set.
   */
  onMisfit: ((error: ZvariantError) => void) | undefined = undefined;
  /** @internal How many variants lie around the next value. */
  variantDepth = 0;
  /** @internal The limit on `decodedBytes`, or `undefined` for a share of the heap. Only `fromBytes` and `readValue` set one. */
  maxDecodedBytes: number | undefined = Number.POSITIVE_INFINITY;
  /** An estimate of the heap that the values since `reset` take, or would take if they were read and not skipped. */
  decodedBytes = 0;

  /** Points the reader at `bytes` from `offset` to `end`. */
  reset(
    bytes: Uint8Array,
    view: DataView,
    origin: number,
    offset: number,
    end: number,
    littleEndian: boolean,
    fds: readonly Fd[],
  ): void {
    this.bytes = bytes;
    this.view = view;
    this.origin = origin;
    this.offset = offset;
    this.end = end;
    this.littleEndian = littleEndian;
    this.fds = fds;
    this.decodedBytes = 0;
    this.variantDepth = 0;
    if (this.takenFds.length > 0) {
      this.takenFds = [];
      this.variantFds = [];
    }
  }

  /** Passes the padding up to a multiple of `alignment` (1, 2, 4 or 8), which must be zeros. */
  align(alignment: number): void {
    let at = this.offset;
    const aligned = at + ((this.origin - at) & (alignment - 1));
    if (aligned > this.end) throw truncated(this, aligned - at);
    for (; at < aligned; at++) if (this.bytes[at] !== 0) throw refuse(this, 'padding is not zero', at);
    this.offset = aligned;
  }

  /** Reads a byte. */
  u8(): number {
    return this.bytes[take(this, 1)]!;
  }

  /** Aligns, and reads an unsigned 32-bit integer. */
  u32(): number {
    // `takeAligned` is written out, because most values start with this and a first decode runs unoptimised.
    if (((this.origin - this.offset) & 3) !== 0) this.align(4);
    const at = this.offset;
    if (at + 4 > this.end) throw truncated(this, 4);
    this.offset = at + 4;
    return this.view.getUint32(at, this.littleEndian);
  }

  /** Reads a D-Bus string: valid UTF-8 without NUL. */
  string(): string {
    return readText(this, this.u32());
  }

  /** Reads a D-Bus object path. */
  objectPath(): string {
    return readObjectPath(this, this.u32());
  }

  /** Reads a D-Bus signature of zero or more types. */
  signature(): string {
    const at = this.offset;
    const signature = readText(this, this.u8());
    try {
      parseDbusTypes(signature);
    } catch (error) {
      throw asDataError(this, error, at);
    }
    return signature;
  }

  static {
    brandClass(Reader, Symbol.for('@x/zvariant.Reader'));
  }
}

/** The error for bytes that break a rule at index `at`. */
export function refuse(
  reader: Reader,
  rule: string,
  at: number,
  code: ZvariantErrorCode = 'INVALID_DATA',
): ZvariantError {
  return new ZvariantError(code, rule, { offset: at - reader.origin });
}

/** Blames the bytes at index `at` for a signature that does not parse. */
export function asDataError(reader: Reader, error: unknown, at: number): unknown {
  return error instanceof ZvariantError ? refuse(reader, error.reason, at) : error;
}

/** The error for a value of `size` bytes that does not fit in what is left. */
export function truncated(reader: Reader, size: number): ZvariantError {
  const left = reader.end - reader.offset;
  return refuse(
    reader,
    `the data ends early: ${size} bytes are needed and ${left} are left`,
    reader.offset,
    'TRUNCATED',
  );
}

function checkMemory(reader: Reader): void {
  const limit = memoryLimit(reader.maxDecodedBytes);
  if (reader.decodedBytes <= limit) return;
  const reason = `the decoded value would take more than ${limit} bytes of memory, which is maxDecodedBytes`;
  throw refuse(reader, reason, reader.offset, 'LIMIT');
}

/** Counts memory that is about to be taken, and refuses to pass the reader's limit. */
export function charge(reader: Reader, cost: number): void {
  reader.decodedBytes += cost;
  if (reader.decodedBytes > (reader.maxDecodedBytes ?? SURELY_FITS)) checkMemory(reader);
}

/** Passes `size` bytes, and gives the index of the first. */
export function take(reader: Reader, size: number): number {
  const at = reader.offset;
  if (size > reader.end - at) throw truncated(reader, size);
  reader.offset = at + size;
  return at;
}

/** Passes a number that is aligned to its `size`, and gives its index. */
export function takeAligned(reader: Reader, size: number): number {
  if (((reader.origin - reader.offset) & (size - 1)) !== 0) reader.align(size);
  return take(reader, size);
}

/** Reads `length` bytes into memory of their own. */
export function copyBytes(reader: Reader, length: number): Uint8Array {
  const start = take(reader, length);
  const { bytes } = reader;
  // Not `slice`, which on a Buffer does not copy.
  if (length > 64) return new Uint8Array(bytes.subarray(start, start + length));
  const copy = new Uint8Array(length);
  for (let i = 0; i < length; i++) copy[i] = bytes[start + i]!;
  return copy;
}

function takeTerminated(reader: Reader, length: number): number {
  const start = reader.offset;
  const end = start + length;
  if (end >= reader.end) throw truncated(reader, length + 1);
  if (reader.bytes[end] !== 0) throw refuse(reader, 'a string does not end with NUL', end);
  reader.offset = end + 1;
  charge(reader, length);
  return start;
}

/** Reads `length` bytes of UTF-8 and the NUL after them. */
export function readText(reader: Reader, length: number): string {
  return textAt(reader, takeTerminated(reader, length), length);
}

/** The string in `length` bytes of UTF-8 at index `start`. */
export function textAt(reader: Reader, start: number, length: number): string {
  if (length === 0) return '';
  const cached = length <= MAX_CACHED_LENGTH ? cachedAscii(reader.bytes, reader.view, start, length) : undefined;
  return cached ?? decodeUtf8(reader, start, length);
}

/** Checks what `readText` would read. */
export function skipText(reader: Reader, length: number): void {
  const start = takeTerminated(reader, length);
  const end = start + length;
  const { bytes, view } = reader;
  let at = start;
  while (at + 4 <= end && isPlainAscii(view.getInt32(at, true))) at += 4;
  while (at < end && bytes[at] !== 0 && bytes[at]! < 0x80) at++;
  if (at < end) decodeUtf8(reader, start, length);
}

/** Reads an object path of `length` bytes and the NUL after it. */
export function readObjectPath(reader: Reader, length: number): string {
  const at = reader.offset;
  const path = readText(reader, length);
  const problem = objectPathProblem(path);
  if (problem !== undefined) throw refuse(reader, problem, at);
  return path;
}

function decodeUtf8(reader: Reader, start: number, length: number): string {
  // `ignoreBOM` means that a leading U+FEFF is kept.
  decoder ??= new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
  let text: string;
  try {
    text = decoder.decode(reader.bytes.subarray(start, start + length));
  } catch (error) {
    if ((error as Error).name === 'TypeError') throw refuse(reader, 'a string is not valid UTF-8', start);
    throw refuse(reader, `a string of ${length} bytes is too long for JavaScript`, start, 'LIMIT');
  }
  if (text.includes('\0')) throw refuse(reader, 'a string holds a NUL', start);
  return text;
}
