import { WireWriter } from '@x/anybuf/wire';
import { MemoryBudget } from '../../reflect/memory.js';
import type { WriteSettings } from '../../reflect/options.js';
import { writeBase64 } from '../base64.js';
import { BACKSLASH, COLON, COMMA, OPEN_ARRAY, OPEN_OBJECT, QUOTE } from '../punctuation.js';

/** Checks a value and writes its JSON. `room` is how many more levels of messages may open. */
export type Write = (output: Output, value: unknown, room: number) => void;

/** From this length on, `JSON.stringify` is quicker than a loop. */
const LONG_STRING = 128;
/** One huge message must not hold its memory for the life of the process. */
const MAX_KEPT_BYTES = 4 * 1024 * 1024;
/** This many strings are put in at a time, because each on its own takes several times its length. */
const BATCH = 4096;

let idle: Uint8Array | undefined;
let decoder: InstanceType<typeof TextDecoder> | undefined;

type Latin1Slice = (this: Uint8Array, start: number, end: number) => string;

/** Node's own method is a plain copy. Elsewhere there is only UTF-8, and the buffer then holds nothing but ASCII. */
function latin1Slice(): Latin1Slice | undefined {
  return (globalThis as { Buffer?: { prototype: { latin1Slice?: Latin1Slice } } }).Buffer?.prototype.latin1Slice;
}

/** A key with its quotes and its colon, ready to be copied four characters at a time. */
export interface Key {
  readonly name: string;
  readonly length: number;
  /** Absent if the key is not plain ASCII. */
  readonly words: Int32Array | undefined;
}

/** Prepares the name of a field for {@link Output.key}. */
export function keyOf(name: string): Key {
  const bytes = new TextEncoder().encode(`${JSON.stringify(name)}:   `);
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  const words = Int32Array.from({ length: bytes.length >> 2 }, (_, at) => view.getInt32(at * 4, true));
  return { name, length: bytes.length - 3, words: bytes.every((byte) => byte < 0x80) ? words : undefined };
}

/**
 * JSON that is being written. Appending to a string would leave several objects for each field to the garbage
 * collector, so ASCII goes into a buffer, and the strings that are not plain are put in between at the end.
 */
export class Output {
  readonly settings: WriteSettings;
  readonly memory: MemoryBudget = new MemoryBudget();
  /** How many characters the buffer has. */
  length = 0;
  #bytes: Uint8Array;
  #view: DataView;
  readonly #latin1Slice = latin1Slice();
  readonly #insertions: { readonly at: number; readonly text: string }[] = [];
  /** The text that is complete, and how much of the buffer it covers. */
  #text = '';
  #covered = 0;

  constructor(settings: WriteSettings) {
    this.settings = settings;
    // A conversion may write JSON in the middle of other JSON.
    this.#bytes = idle ?? new Uint8Array(1024);
    this.#view = new DataView(this.#bytes.buffer);
    idle = undefined;
  }

  #reserve(count: number): Uint8Array {
    if (this.length + count > this.#bytes.length) this.#grow(count);
    return this.#bytes;
  }

  #grow(count: number): void {
    const bytes = new Uint8Array(Math.max(this.length + count, this.#bytes.length * 2));
    bytes.set(this.#bytes);
    this.#bytes = bytes;
    this.#view = new DataView(bytes.buffer);
  }

  /** Undoes what was written since the buffer had this length. */
  truncate(length: number): void {
    this.length = length;
    while ((this.#insertions.at(-1)?.at ?? 0) > length) this.#insertions.pop();
  }

  /** Writes one ASCII character. */
  character(code: number): void {
    this.#reserve(1)[this.length++] = code;
  }

  /** Writes ASCII as it is. */
  ascii(text: string): void {
    const bytes = this.#reserve(text.length);
    const start = this.length;
    for (let at = 0; at < text.length; at++) bytes[start + at] = text.charCodeAt(at);
    this.length = start + text.length;
  }

  /** Writes a comma, unless an array or an object has just been opened. */
  separate(): void {
    const last = this.#bytes[this.length - 1];
    if (last !== OPEN_OBJECT && last !== OPEN_ARRAY) this.character(COMMA);
  }

  /** Starts a property. */
  key({ name, length, words }: Key): void {
    this.separate();
    if (words === undefined) {
      this.string(name);
      this.character(COLON);
      return;
    }
    this.#reserve(length + 3);
    const view = this.#view;
    const start = this.length;
    for (let at = 0; at < words.length; at++) view.setInt32(start + at * 4, words[at]!, true);
    this.length = start + length;
  }

  /** Writes a string in quotes. */
  string(text: string): void {
    if (text.length >= LONG_STRING || !this.#copyPlain(text)) this.#insert(text);
  }

  #copyPlain(text: string): boolean {
    const { length } = text;
    const bytes = this.#reserve(length + 2);
    const start = this.length + 1;
    const greatest = this.#latin1Slice ? 0xff : 0x7f;
    for (let at = 0; at < length; at++) {
      const code = text.charCodeAt(at);
      if (code < 0x20 || code > greatest || code === QUOTE || code === BACKSLASH) return false;
      bytes[start + at] = code;
    }
    bytes[start - 1] = QUOTE;
    bytes[start + length] = QUOTE;
    this.length = start + length + 1;
    return true;
  }

  #insert(text: string): void {
    // The binary writer refuses a lone surrogate, in the words that the caller knows.
    if (!(text as string & { isWellFormed(): boolean }).isWellFormed()) new WireWriter().string(text);
    if (this.#insertions.length === BATCH) this.#complete(this.#insertions.at(-1)!.at);
    this.#insertions.push({ at: this.length + 1, text: JSON.stringify(text).slice(1, -1) });
    this.ascii('""');
  }

  /** Writes bytes as base64 in quotes. */
  base64(bytes: Uint8Array): void {
    this.character(QUOTE);
    this.length = writeBase64(bytes, this.#reserve(Math.ceil(bytes.length / 3) * 4), this.length);
    this.character(QUOTE);
  }

  /** Adds the buffer up to `end` to the text, with the strings that go in between. */
  #complete(end: number): void {
    decoder ??= new TextDecoder();
    const start = this.#covered;
    const plain = this.#latin1Slice?.call(this.#bytes, start, end) ?? decoder.decode(this.#bytes.subarray(start, end));
    const parts: string[] = [];
    let copied = 0;
    for (const { at, text } of this.#insertions.splice(0)) {
      parts.push(plain.slice(copied, at - start), text);
      copied = at - start;
    }
    this.#text += parts.join('') + plain.slice(copied);
    this.#covered = end;
  }

  /** Returns the text, and keeps the buffer for the next message. */
  finish(): string {
    this.#complete(this.length);
    if (this.#bytes.length <= MAX_KEPT_BYTES) idle = this.#bytes;
    return this.#text;
  }
}
