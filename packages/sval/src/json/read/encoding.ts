import type { SvalError } from '../../error.js';
import { errorAt } from './position.js';

const BYTE_ORDER_MARK = '\uFEFF';
const UNITS_AT_A_TIME = 8192;

/** Removes a byte-order mark from the start of text. */
export function withoutMark(text: string): string {
  return text.startsWith(BYTE_ORDER_MARK) ? text.slice(1) : text;
}

function notUtf8(bytes: Uint8Array): SvalError {
  // Decoding that replaces bad bytes is faithful up to the first of them.
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  const faithful = new TextEncoder().encode(decoder.decode(bytes));
  const difference = faithful.findIndex((byte, position) => byte !== bytes[position]);
  const before = withoutMark(decoder.decode(bytes.subarray(0, difference), { stream: true }));
  const reason = 'the bytes are not UTF-8. Save the file as UTF-8, or decode it with TextDecoder and pass the string.';
  return errorAt(before, before.length, 'INVALID_STRUCTURE', reason);
}

function fromUtf8(bytes: Uint8Array): string {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch (error) {
    throw error instanceof TypeError ? notUtf8(bytes) : error;
  }
}

// TextDecoder has no UTF-32, and no big-endian UTF-16 in a Node built without ICU.
function fromUnits(bytes: Uint8Array, width: 2 | 4, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const pieces: string[] = [];
  const units: number[] = [];
  let offset = 0;
  for (; offset + width <= bytes.length; offset += width) {
    const unit = width === 2 ? view.getUint16(offset, littleEndian) : view.getUint32(offset, littleEndian);
    if (unit > 0x10_ffff) break;
    if (units.push(unit) === UNITS_AT_A_TIME) pieces.push(String.fromCodePoint(...units.splice(0)));
  }
  const text = withoutMark([...pieces, String.fromCodePoint(...units)].join(''));
  if (offset === bytes.length) return text;
  throw errorAt(text, text.length, 'INVALID_STRUCTURE', `the bytes start as UTF-${width * 8}, but are not that here`);
}

/**
 * Decodes a JSON file. Without a byte-order mark the encoding shows in the zero bytes of the first character, which
 * is always ASCII.
 */
export function textOf(bytes: Uint8Array): string {
  const [a, b, c, d] = bytes;
  if (a === 0 && b === 0) return fromUnits(bytes, 4, false);
  if (a === 0 || (a === 0xfe && b === 0xff)) return fromUnits(bytes, 2, false);
  if (b === 0 || (a === 0xff && b === 0xfe)) return fromUnits(bytes, c === 0 && d === 0 ? 4 : 2, true);
  return fromUtf8(bytes);
}
