import type { Reader } from './reader.js';
import type { Writer } from './writer.js';

/** The part of a codec that has one form in both formats. Only GVariant uses `end`. */
export interface Transcoder {
  write(writer: Writer, value: unknown, depth: number): void;
  read(reader: Reader, depth: number, end: number): unknown;
}
