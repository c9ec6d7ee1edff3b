import { type Reader, refuse } from '../wire/reader.js';
import type { Writer } from '../wire/writer.js';

/** The width of the offsets in a container of `size` bytes, offsets included. */
export function offsetWidth(size: number): number {
  return size <= 0xff ? 1 : size <= 0xffff ? 2 : size <= 0xffff_ffff ? 4 : 8;
}

/** The narrowest width with which `count` offsets can address their container, which they are part of. */
function narrowestWidth(bodySize: number, count: number): number {
  if (bodySize + count <= 0xff) return 1;
  if (bodySize + count * 2 <= 0xffff) return 2;
  return bodySize + count * 4 <= 0xffff_ffff ? 4 : 8;
}

/** Aligns for a container, and gives its position, counted from the writer's origin. */
export function openFrame(writer: Writer, alignment: number): number {
  writer.align(alignment);
  return writer.offset - writer.origin;
}

/** The size so far of the container that began at `start`. */
export function sizeSince(writer: Writer, start: number): number {
  return writer.offset - writer.origin - start;
}

// Offsets are little-endian in both byte orders.
function putOffset(writer: Writer, offset: number, width: number): void {
  writer.reserve(8);
  writer.view.setUint32(writer.offset, offset, true);
  if (width === 8) writer.view.setUint32(writer.offset + 4, offset / 2 ** 32, true);
  writer.offset += width;
}

/** Ends the container that began at `start` with its one offset. */
export function writeOffset(writer: Writer, start: number, offset: number): void {
  putOffset(writer, offset, narrowestWidth(sizeSince(writer, start), 1));
}

/** Ends the container that began at `start` with its offsets. */
export function writeOffsets(writer: Writer, start: number, offsets: readonly number[]): void {
  const width = narrowestWidth(sizeSince(writer, start), offsets.length);
  for (let i = 0; i < offsets.length; i++) putOffset(writer, offsets[i]!, width);
}

/** Aligns for a value of varying size that reaches to `end`, and gives the index of its start. */
export function enterFrame(reader: Reader, alignment: number, end: number): number {
  if (((reader.origin - reader.offset) & (alignment - 1)) !== 0) reader.align(alignment);
  if (reader.offset > end) throw refuse(reader, 'a value starts after its end', end);
  return reader.offset;
}

/** Checks that the children of a container fill it up to `end`. */
export function checkFilled(reader: Reader, end: number): void {
  if (reader.offset === end) return;
  const rule =
    reader.offset < end ? 'a container is longer than its contents' : 'a container is too short for its contents';
  throw refuse(reader, rule, Math.min(reader.offset, end));
}

/** The index of the first of the `count` offsets that end the container from `start` to `end`. */
export function offsetTable(reader: Reader, start: number, end: number, count: number): number {
  const width = offsetWidth(end - start);
  const table = end - count * width;
  if (table < start) throw refuse(reader, 'a container is too short for its own offsets', start);
  if (width > 1 && count > 0 && narrowestWidth(table - start, count) !== width) {
    throw refuse(reader, 'the offsets are wider than in normal form', table);
  }
  return table;
}

/** Reads the offset at index `at`, and gives the index where its child ends: from the reader's place up to `limit`. */
export function childEnd(reader: Reader, start: number, at: number, width: number, limit: number): number {
  const { view } = reader;
  let offset: number;
  if (width === 1) offset = view.getUint8(at);
  else if (width === 2) offset = view.getUint16(at, true);
  else offset = view.getUint32(at, true) + (width === 8 ? view.getUint32(at + 4, true) * 2 ** 32 : 0);
  const end = start + offset;
  // Children that overlap are how a few bytes could stand for a huge value.
  if (end < reader.offset) throw refuse(reader, 'an offset points back into an earlier value', at);
  if (end > limit) throw refuse(reader, 'an offset points past the contents of its container', at);
  return end;
}
