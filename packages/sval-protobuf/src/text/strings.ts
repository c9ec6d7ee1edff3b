import { detached, type Scanner } from './scanner.js';

// A string literal stands for bytes: its characters as UTF-8, and its escapes as in C.

const LETTERS = 'abfnrtv?\\\'"';
const MEANINGS = '\x07\b\f\n\r\t\v?\\\'"';
const ESCAPE = /\\(?:([0-7]{1,3})|[xX]([\da-fA-F]{1,2})|u([\da-fA-F]{4})|U([\da-fA-F]{8}))/y;
const SURROGATE = /\p{Surrogate}/u;

/** Whether a string literal is next. */
export const isQuote = (character: string | undefined): boolean => character === '"' || character === "'";

/** Passes the literals that follow each other, and gives `visit` the bounds of what each has between its quotes. */
export function eachLiteral(scanner: Scanner, visit?: (start: number, end: number) => void): void {
  const { text } = scanner;
  do {
    const start = scanner.offset;
    const quote = text.charCodeAt(start);
    let end = start + 1;
    for (let code = text.charCodeAt(end); code !== quote; code = text.charCodeAt(++end)) {
      if (code === 0x5c) code = text.charCodeAt(++end);
      if (code === 0) throw scanner.error('INVALID_STRUCTURE', 'a string cannot hold a zero byte unescaped', end);
      if (code === 0x0a || end >= text.length) {
        throw scanner.error('INVALID_STRUCTURE', 'the string is not closed on its line', start);
      }
    }
    visit?.(start + 1, end);
    scanner.moveTo(end + 1);
  } while (isQuote(scanner.next));
}

/** Collects the bytes of literals. */
class Unescaper {
  readonly #scanner: Scanner;
  readonly #bytes: Uint8Array;
  #length = 0;

  constructor(scanner: Scanner, capacity: number) {
    this.#scanner = scanner;
    this.#bytes = new Uint8Array(capacity);
  }

  add(start: number, end: number): void {
    const { text } = this.#scanner;
    for (let at = start; at < end; ) {
      const point = text.codePointAt(at)!;
      if (point === 0x5c) at = this.#addEscape(at);
      else {
        this.#addCodePoint(point, at);
        at += point > 0xffff ? 2 : 1;
      }
    }
  }

  finish(): Uint8Array {
    return this.#bytes.slice(0, this.#length);
  }

  /** Returns the offset after the escape. */
  #addEscape(at: number): number {
    const scanner = this.#scanner;
    const letter = LETTERS.indexOf(scanner.text[at + 1]!);
    if (letter >= 0) {
      this.#bytes[this.#length++] = MEANINGS.charCodeAt(letter);
      return at + 2;
    }
    ESCAPE.lastIndex = at;
    const [whole, octal, hex, short, long] = ESCAPE.exec(scanner.text) ?? [];
    if (whole === undefined) {
      throw scanner.error('INVALID_STRUCTURE', 'this is no escape. Write two backslashes to get one', at);
    }
    const value = Number.parseInt((octal ?? hex ?? short ?? long)!, octal ? 8 : 16);
    if (short ?? long) this.#addCodePoint(value, at);
    else if (value <= 0xff) this.#bytes[this.#length++] = value;
    else throw scanner.error('OUT_OF_RANGE', 'the octal escape does not fit a byte', at);
    return at + whole.length;
  }

  #addCodePoint(point: number, at: number): void {
    if ((point >= 0xd800 && point <= 0xdfff) || point > 0x10_ffff) {
      const reason = 'this is no Unicode character. One above U+FFFF is escaped with a capital U and eight digits';
      throw this.#scanner.error('INVALID_UTF8', reason, at);
    }
    const following = point < 0x80 ? 0 : point < 0x800 ? 1 : point < 0x1_0000 ? 2 : 3;
    this.#bytes[this.#length++] = following === 0 ? point : (0xff80 >> following) | (point >> (6 * following));
    for (let rest = following - 1; rest >= 0; rest--)
      this.#bytes[this.#length++] = 0x80 | ((point >> (6 * rest)) & 0x3f);
  }
}

/** Reads the value of a `bytes` field. */
export function readBytes(scanner: Scanner): Uint8Array {
  const start = scanner.offset;
  let units = 0;
  eachLiteral(scanner, (from, to) => {
    units += to - from;
  });
  const unescaper = new Unescaper(scanner, 3 * units);
  scanner.moveTo(start);
  eachLiteral(scanner, (from, to) => unescaper.add(from, to));
  return unescaper.finish();
}

let decoder: InstanceType<typeof TextDecoder> | undefined;

/** Reads the value of a `string` field. */
export function readString(scanner: Scanner): string {
  const start = scanner.offset;
  let only: string | undefined;
  eachLiteral(scanner, (from, to) => {
    only = from === start + 1 ? scanner.text.slice(from, to) : undefined;
  });
  if (only !== undefined && !only.includes('\\') && !SURROGATE.test(only)) return detached(only);
  scanner.moveTo(start);
  const bytes = readBytes(scanner);
  decoder ??= new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
  try {
    return decoder.decode(bytes);
  } catch {
    throw scanner.error('INVALID_UTF8', 'the escapes of the string are not valid UTF-8', start);
  }
}

function escapeOf(code: number): string {
  const letter = MEANINGS.indexOf(String.fromCharCode(code));
  if (letter >= 0 && !'abfv'.includes(LETTERS[letter]!)) return `\\${LETTERS[letter]}`;
  return `\\${code.toString(8).padStart(3, '0')}`;
}

/** What a terminal or an editor would act on, or would not show. */
const UNPRINTABLE = /["'\\\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}\uFEFF]/gu;

/** Pieces this long keep the matches of one replacement, or the parts of one string, from filling the heap. */
const PIECE = 8192;

/** The literal for a string. */
export function quoteString(text: string): string {
  let quoted = '"';
  for (let at = 0; at < text.length; at += PIECE) {
    quoted += text.slice(at, at + PIECE).replace(UNPRINTABLE, (character) => {
      const code = character.charCodeAt(0);
      return code < 0x80 ? escapeOf(code) : `\\u${code.toString(16).padStart(4, '0')}`;
    });
  }
  return `${quoted}"`;
}

let spellings: string[] | undefined;

/** The literal for bytes. */
export function quoteBytes(bytes: Uint8Array): string {
  spellings ??= Array.from({ length: 256 }, (_, byte) =>
    byte < 0x80 ? quoteString(String.fromCharCode(byte)).slice(1, -1) : escapeOf(byte),
  );
  let quoted = '"';
  for (let at = 0; at < bytes.length; at += PIECE) {
    quoted += Array.from(bytes.subarray(at, at + PIECE), (byte) => spellings![byte]).join('');
  }
  return `${quoted}"`;
}
