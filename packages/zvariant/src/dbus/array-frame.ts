import { ZvariantError } from '../error.js';
import { type Reader, refuse, truncated } from '../wire/reader.js';
import { claimAligned, patchU32, type Writer } from '../wire/writer.js';

const MAX_ARRAY_BYTES = 64 * 1024 * 1024;

/** Refuses an array of more than 64 MiB. */
export function checkArraySize(size: number): void {
  if (size > MAX_ARRAY_BYTES)
    throw new ZvariantError('LIMIT', `an array holds at most ${MAX_ARRAY_BYTES} bytes (64 MiB)`);
}

/** Leaves room for an array's length, and gives the position of that room. */
export function openArray(writer: Writer, alignment: number): number {
  const lengthAt = claimAligned(writer, 4) - writer.origin;
  // An empty array still pads to its element's alignment, and the length does not count that padding.
  writer.align(alignment);
  return lengthAt;
}

/** The size so far of the array that `openArray` began. Refuses it once it is too long. */
export function arraySize(writer: Writer, lengthAt: number, alignment: number): number {
  const start = lengthAt + 4;
  const size = writer.offset - writer.origin - start - (-start & (alignment - 1));
  checkArraySize(size);
  return size;
}

/** Fills in the length of the array that `openArray` began. */
export function closeArray(writer: Writer, lengthAt: number, alignment: number): void {
  patchU32(writer, lengthAt, arraySize(writer, lengthAt, alignment));
}

/** Reads an array's length and padding, and gives the index of its end. */
export function enterArray(reader: Reader, alignment: number): number {
  const size = reader.u32();
  if (size > MAX_ARRAY_BYTES) {
    throw refuse(reader, `an array of ${size} bytes is over the limit of 64 MiB`, reader.offset - 4, 'LIMIT');
  }
  reader.align(alignment);
  if (size > reader.end - reader.offset) throw truncated(reader, size);
  return reader.offset + size;
}

/** Checks that the last element ended where the array does. */
export function leaveArray(reader: Reader, end: number): void {
  if (reader.offset !== end) throw refuse(reader, 'an element runs past the end of its array', end);
}
