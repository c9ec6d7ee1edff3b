import { FIELDS_LENGTH_AT, type Header } from './header.js';

const MAX_WORDS = 128;

/**
 * The bytes of the last header that was found valid. Signals and calls come in runs that differ only in their serial
 * and body, and comparing the fields is far cheaper than reading them.
 */
export class LastHeader {
  private header: Header | undefined = undefined;
  /** The byte order, type, flags and version. */
  private first = 0;
  private count = 0;
  /** From the length of the fields to the end of their padding. */
  private readonly words = new Int32Array(MAX_WORDS);

  /** The last header, if the `size` bytes at `start` say the same but for serial and body length. */
  match(view: DataView, start: number, size: number): Header | undefined {
    const { words, count } = this;
    if (size !== FIELDS_LENGTH_AT + count * 4 || view.getInt32(start, true) !== this.first) return undefined;
    for (let index = 0; index < count; index++)
      if (view.getInt32(start + FIELDS_LENGTH_AT + index * 4, true) !== words[index]) return undefined;
    return this.header;
  }

  keep(view: DataView, start: number, size: number, header: Header): void {
    const count = (size - FIELDS_LENGTH_AT) / 4;
    // No two replies have the same fields.
    if (count > MAX_WORDS || header.replySerial !== undefined) return;
    for (let index = 0; index < count; index++)
      this.words[index] = view.getInt32(start + FIELDS_LENGTH_AT + index * 4, true);
    this.first = view.getInt32(start, true);
    this.count = count;
    // A copy, as the program is handed the original.
    this.header = { ...header };
  }
}
