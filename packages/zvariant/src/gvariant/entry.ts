import { within } from '../error.js';
import type { Reader } from '../wire/reader.js';
import type { Writer } from '../wire/writer.js';
import { type GvariantCodec, type Layout, structLayout } from './codec.js';
import { checkFilled, childEnd, enterFrame, offsetTable, openFrame, sizeSince, writeOffset } from './framing.js';

/** Reads the value of an entry whose key is known, and puts it into `target`. */
export type ReadValue<T> = (target: T, key: unknown, reader: Reader, depth: number, end: number) => void;

/** The framing of one dictionary type's entries, without a tuple for each. */
export interface EntryCodec extends Layout {
  /** Appends an entry, whose value `write` encodes. */
  write(writer: Writer, key: unknown, value: unknown, write: GvariantCodec['write'], depth: number): void;
  /** Reads the entry that reaches to `end`. */
  read<T>(reader: Reader, target: T, read: ReadValue<T>, depth: number, end: number): void;
}

/** The entries of `a{KV}`. Their `depth` is that of the dictionary. */
export function entryCodec(keys: GvariantCodec, values: Layout): EntryCodec {
  const { alignment, fixedSize, height } = structLayout([keys, values]);
  const { write: writeKey, read: readKey } = keys;
  const framed = keys.fixedSize === 0;
  return {
    alignment,
    fixedSize,
    height,
    write(writer, key, value, write, depth) {
      const start = openFrame(writer, alignment);
      writeKey(writer, key, depth + 2);
      const keyEnd = sizeSince(writer, start);
      write(writer, value, depth + 2);
      if (framed) writeOffset(writer, start, keyEnd);
      else if (fixedSize !== 0) writer.align(alignment);
    },
    read(reader, target, read, depth, end) {
      const start = enterFrame(reader, alignment, end);
      const table = framed ? offsetTable(reader, start, end, 1) : end;
      const key = readKey(reader, depth + 2, framed ? childEnd(reader, start, table, end - table, table) : end);
      read(target, key, reader, depth + 2, table);
      try {
        if (fixedSize !== 0) reader.align(alignment);
        checkFilled(reader, table);
      } catch (error) {
        throw within(error, key);
      }
      reader.offset = end;
    },
  };
}
