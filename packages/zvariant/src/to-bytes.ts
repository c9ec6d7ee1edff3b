import { ZvariantError } from './error.js';
import { assertOpen, checkFdTable, type Fd } from './fd.js';
import { type FormatOptions, isLittleEndian, originOf, transcoderOf } from './format.js';
import type { Encodable } from './type/infer.js';
import type { WireType } from './type/resolve.js';
import { describe, isBytes } from './value/input.js';
import { Counter } from './wire/counter.js';
import { MAX_SCRATCH_BYTES, releaseWriter, takeWriter } from './wire/scratch.js';
import type { Writer } from './wire/writer.js';

/** The options of encoding. */
export interface EncodeOptions extends FormatOptions {
  /** The descriptor table. Each `Fd` that is not yet in it is appended, and its `h` is its index. None is closed. */
  readonly fds?: Fd[] | undefined;
}

/** Something that takes bytes, such as a Node stream or the writer of a `WritableStream`. */
export interface ByteSink {
  /** Takes the bytes of one value, and may keep them. */
  write(bytes: Uint8Array): unknown;
}

const DEFAULTS: EncodeOptions = {};

function write(writer: Writer, type: WireType, value: unknown, options: FormatOptions): void {
  const codec = transcoderOf(type, options);
  writer.littleEndian = isLittleEndian(options);
  writer.origin = originOf(options);
  codec.write(writer, value, 0);
}

/** Encodes into a scratch writer and hands that to `finish`. The caller's table changes only if all goes well. */
function encode<R>(type: WireType, value: unknown, options: EncodeOptions, finish: (writer: Writer) => R): R {
  const { fds } = options;
  if (fds !== undefined) checkFdTable(fds);
  const writer = takeWriter();
  try {
    if (fds) {
      writer.fds = [...fds];
      writer.givenFds = fds.length;
    }
    write(writer, type, value, options);
    if (writer.fds.length === 0) return finish(writer);
    if (!fds) throw new ZvariantError('BAD_FD', 'the value holds a descriptor. Pass { fds: [] } to collect it.');
    const added = writer.fds.slice(fds.length);
    added.forEach(assertOpen);
    const result = finish(writer);
    for (const fd of added) fds.push(fd);
    return result;
  } finally {
    releaseWriter(writer);
  }
}

function ownBytes({ bytes, offset }: Writer): Uint8Array<ArrayBuffer> {
  // A buffer too large to be reused is given away, unless much of it is empty.
  const giveAway = bytes.length > MAX_SCRATCH_BYTES && offset > bytes.length * 0.875;
  if (giveAway) return bytes.subarray(0, offset) as Uint8Array<ArrayBuffer>;
  // `slice` first fills its result with zeros, which the constructor does not.
  return offset > 4096 ? new Uint8Array(bytes.subarray(0, offset)) : bytes.slice(0, offset);
}

/**
 * Encodes one value.
 *
 * @throws {@link ZvariantError} with the path to a part of the value that does not fit its type.
 *
 * @example
 * ```ts
 * import { toBytes } from '@x/zvariant';
 *
 * console.log(toBytes('(qs)', [42, 'a'], { format: 'gvariant' })); // Uint8Array(4) [ 42, 0, 97, 0 ]
 * ```
 */
export function toBytes<T extends WireType>(
  type: T,
  value: Encodable<T>,
  options: EncodeOptions = DEFAULTS,
): Uint8Array<ArrayBuffer> {
  return encode(type, value, options, ownBytes);
}

/**
 * Encodes one value at the start of a buffer, or into a sink in one write, and returns the number of bytes.
 * After an error, nothing has been written.
 */
export function writeValue<T extends WireType>(
  target: Uint8Array | ByteSink,
  type: T,
  value: Encodable<T>,
  options: EncodeOptions = DEFAULTS,
): number {
  if (!isBytes(target) && typeof target?.write !== 'function') {
    throw new ZvariantError(
      'INVALID_ARGUMENT',
      `the target is a Uint8Array or has a write method, not ${describe(target)}`,
    );
  }
  return encode(type, value, options, (writer) => {
    const size = writer.offset;
    if (!isBytes(target)) target.write(ownBytes(writer));
    else if (size <= target.length) target.set(writer.bytes.subarray(0, size));
    else
      throw new ZvariantError('BUFFER_TOO_SMALL', `the value takes ${size} bytes, and the buffer has ${target.length}`);
    return size;
  });
}

/** The number of bytes that `toBytes` would give. It checks the value alike, but neither keeps nor copies its bytes. */
export function sizeOf<T extends WireType>(type: T, value: Encodable<T>, options: FormatOptions = DEFAULTS): number {
  const counter = new Counter();
  write(counter, type, value, options);
  return counter.offset - counter.origin + originOf(options);
}
