import { WireReader, WireType } from '@x/anybuf/wire';
import { deeper } from '../encode/check.js';
import type { Lines } from './lines.js';
import { quoteBytes } from './strings.js';

/** How many levels of bytes are shown as messages if they can be read as such. protoc stops at the same depth. */
const MAX_GUESSES = 10;

const readerOf = (bytes: Uint8Array, maxDepth: number): WireReader =>
  new WireReader(bytes, { maxBytes: bytes.length, maxDepth });

function looksLikeMessage(bytes: Uint8Array, maxDepth: number): boolean {
  const reader = readerOf(bytes, maxDepth);
  try {
    while (!reader.done) reader.skip(reader.tag());
    return bytes.length > 0;
  } catch {
    return false;
  }
}

const hex = (value: number | bigint, digits: number): string => `0x${value.toString(16).padStart(digits, '0')}`;

/** Writes fields up to the end of the bytes or of the open group. */
function writeFields(lines: Lines, reader: WireReader, room: number, guesses: number): void {
  while (!reader.done) {
    const tag = reader.tag();
    const [number, wireType] = [tag >>> 3, tag & 7];
    if (wireType === WireType.END_GROUP) return;
    if (wireType === WireType.VARINT) lines.field(number, String(reader.uint64(true)));
    else if (wireType === WireType.I32) lines.field(number, hex(reader.fixed32(), 8));
    else if (wireType === WireType.I64) lines.field(number, hex(reader.fixed64(), 16));
    else if (wireType === WireType.START_GROUP)
      lines.message(number, () => writeFields(lines, reader, deeper(room), guesses));
    else {
      const mark = reader.beginPacked();
      const start = reader.offset;
      reader.endPacked(mark);
      const bytes = reader.viewFrom(start);
      if (guesses > 0 && room > 0 && looksLikeMessage(bytes, Math.min(room - 1, guesses))) {
        lines.message(number, () => writeFields(lines, readerOf(bytes, room), room - 1, guesses - 1));
      } else lines.field(number, quoteBytes(bytes));
    }
  }
}

/** Writes unknown fields by their numbers, as `protoc --decode_raw` does. */
export function writeUnknownFields(lines: Lines, bytes: Uint8Array, room: number): void {
  writeFields(lines, readerOf(bytes, room), room, MAX_GUESSES);
}
