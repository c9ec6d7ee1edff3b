import { memoryLimitFor } from '@x/zvariant/wire';
import type { XmlErrorCode } from '../error.js';

/**
 * Markup becomes objects, and the parser and the readers of documentation cut text into a piece at each line break and
 * at most punctuation. Letters, digits and spaces are only copied.
 */
const CUT_COST = 64;
const COPY_COST = 4;

function isPlain(code: number): boolean {
  const lower = code | 0x20;
  return code === 0x20 || code > 0x7f || (lower >= 0x61 && lower <= 0x7a) || (code >= 0x30 && code <= 0x39);
}

/** Gives a function that counts the heap which reading a piece of text will take, and fails past `maxDecodedBytes`. */
export function memoryMeter(
  maxDecodedBytes: number | undefined,
  fail: (code: XmlErrorCode, reason: string) => never,
): (text: string) => void {
  let [length, cost] = [0, 0];
  return (text) => {
    length += text.length;
    for (let i = 0; i < text.length; i++) cost += isPlain(text.charCodeAt(i)) ? COPY_COST : CUT_COST;
    const limit = memoryLimitFor(length, maxDecodedBytes);
    if (cost > limit)
      fail('LIMIT', `reading the document would take more than ${limit} bytes of memory (maxDecodedBytes)`);
  };
}
