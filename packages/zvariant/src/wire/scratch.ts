import { Writer } from './writer.js';

/** A buffer that has grown past this is not kept for the next call. */
export const MAX_SCRATCH_BYTES: number = 1024 * 1024;

let idle: Writer | undefined;

/** An empty little-endian writer for the length of one call. A getter or conversion that encodes gets another. */
export function takeWriter(): Writer {
  const writer = idle ?? new Writer(4096);
  idle = undefined;
  return writer;
}

/** Gives back what `takeWriter` gave. */
export function releaseWriter(writer: Writer): void {
  if (writer.bytes.length > MAX_SCRATCH_BYTES) return;
  writer.offset = 0;
  writer.origin = 0;
  writer.littleEndian = true;
  writer.fds = [];
  writer.givenFds = 0;
  idle = writer;
}
