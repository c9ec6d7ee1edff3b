import type { Path, SvalError, SvalErrorCode } from '../../error.js';
import { brandClass } from '../../format/brand.js';
import { describeValue } from '../../format/describe.js';
import { tooDeepReason } from '../../stream/trail.js';
import { errorAt } from './position.js';

/** The code of `"`. */
export const QUOTE = 0x22;
/** The code of `[`. */
export const OPEN_ARRAY = 0x5b;
/** The code of `]`. */
export const CLOSE_ARRAY = 0x5d;
/** The code of `{`. */
export const OPEN_OBJECT = 0x7b;
/** The code of `}`. */
export const CLOSE_OBJECT = 0x7d;

/** Text as its character codes, which are quicker to compare than its characters. */
export type Word = readonly number[];

/** Prepares text for {@link JsonScanner.take}. */
export function wordOf(text: string): Word {
  return text.split('').map((character) => character.charCodeAt(0));
}

/** The word `null`. */
export const NULL: Word = /* @__PURE__ */ wordOf('null');
/** The word `true`. */
export const TRUE: Word = /* @__PURE__ */ wordOf('true');
/** The word `false`. */
export const FALSE: Word = /* @__PURE__ */ wordOf('false');

const SPACE = 0x20;
const COMMA = 0x2c;
const MINUS = 0x2d;
const ZERO = 0x30;
const COLON = 0x3a;
const BACKSLASH = 0x5c;
const END = -1;

const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?(?![\d.eE])/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
const TOKEN = /[\w.+-]{1,40}|./suy;
const MAX_SAFE_DIGITS = 15;
// V8 makes a substring of this length or more as a view, which would keep the whole input in memory.
const SHORTEST_VIEW = 13;

/** What people write that JSON does not allow, by the word that gives it away. */
const HINTS: readonly (readonly [RegExp, string])[] = [
  [/^[/#]/, 'JSON has no comments.'],
  [/^['‘’“”„]/, 'JSON takes only straight double quotes.'],
  [/^[\0\uFFFD]/, 'If this is a file in UTF-16, pass its bytes.'],
];

const isDigit = (code: number): boolean => code >= ZERO && code <= ZERO + 9;

/** Copies a substring out of the text that it was cut from. */
export const detached = (text: string): string => (text.length < SHORTEST_VIEW ? text : ` ${text}`.slice(1));

/**
 * A cursor over JSON text, for a format that maps JSON in its own way. It knows JSON's syntax and the path to its place,
 * and nothing of schemas. Its errors are `SvalError`s with a path, a line and a column.
 *
 * @example
 * ```ts
 * import { JsonScanner } from '@x/sval/json';
 *
 * const CLOSE_ARRAY = 0x5d;
 * const input = new JsonScanner('[1.50, 2e3]', 1);
 * if (input.peek() !== 0x5b) throw input.mismatch('an array');
 * for (let more = input.open(CLOSE_ARRAY); more; more = input.next(CLOSE_ARRAY)) console.log(input.numberText());
 * input.end();
 * ```
 */
export class JsonScanner {
  /** The whole text. */
  readonly text: string;
  /** Where the next character is. */
  offset = 0;
  /** For each open container, the steps to the child that is being read. */
  readonly #steps: (string | number | Path | undefined)[] = [];
  #depth = 0;
  readonly #maxDepth: number;

  /** Starts before the first value. Arrays and objects may nest `maxDepth` levels deep. */
  constructor(text: string, maxDepth: number) {
    this.text = text;
    this.#maxDepth = maxDepth;
  }

  /** Skips white space, and returns the code of the next character. */
  peek(): number {
    const { text, offset } = this;
    const code = offset < text.length ? text.charCodeAt(offset) : END;
    return code > SPACE ? code : this.#skipSpace();
  }

  #skipSpace(): number {
    const { text } = this;
    for (; this.offset < text.length; this.offset++) {
      const code = text.charCodeAt(this.offset);
      if (code !== SPACE && code !== 0x0a && code !== 0x0d && code !== 0x09) return code;
    }
    return END;
  }

  /** Skips white space, and returns where the next value starts. */
  start(): number {
    this.peek();
    return this.offset;
  }

  /** Moves past a word, given as its character codes, if that comes next. */
  take(word: readonly number[]): boolean {
    if (this.peek() !== word[0]) return false;
    const { text, offset } = this;
    if (offset + word.length > text.length) return false;
    for (let i = 1; i < word.length; i++) if (text.charCodeAt(offset + i) !== word[i]) return false;
    this.offset += word.length;
    return true;
  }

  /** Moves past the opening bracket that was just seen, and says whether a child follows it. */
  open(closing: number): boolean {
    if (this.#depth >= this.#maxDepth) throw this.error('TOO_DEEP', tooDeepReason(this.#maxDepth));
    this.offset++;
    if (this.peek() === closing) {
      this.offset++;
      return false;
    }
    this.#steps[this.#depth++] = undefined;
    return true;
  }

  /** Notes which child of the innermost container is read next. */
  at(step: string | number | Path): void {
    this.#steps[this.#depth - 1] = step;
  }

  /** Moves past the comma or the closing bracket after a child, and says whether another child follows. */
  next(closing: number): boolean {
    this.#steps[this.#depth - 1] = undefined;
    const code = this.peek();
    if (code !== COMMA && code !== closing) throw this.unexpected(`"," or "${String.fromCharCode(closing)}"`);
    this.offset++;
    if (code === COMMA) return true;
    this.#depth--;
    return false;
  }

  /** Reads the key of a property, and the colon after it. */
  key(): string {
    if (this.peek() !== QUOTE) throw this.unexpected('a key in double quotes');
    const key = this.string();
    if (this.peek() !== COLON) throw this.unexpected('":"');
    this.offset++;
    return key;
  }

  /** Reads the string whose quote was just seen. */
  string(): string {
    const { text, offset: start } = this;
    let hasEscapes = false;
    for (let i = start + 1; i < text.length; i++) {
      const code = text.charCodeAt(i);
      if (code === QUOTE) {
        this.offset = i + 1;
        return hasEscapes ? JSON.parse(text.slice(start, i + 1)) : detached(text.slice(start + 1, i));
      }
      if (code === BACKSLASH || code < SPACE) {
        this.#checkEscape(i++);
        hasEscapes = true;
      }
    }
    throw this.error('INVALID_STRUCTURE', 'the string has no closing quote', start);
  }

  #checkEscape(offset: number): void {
    ESCAPE.lastIndex = offset;
    if (ESCAPE.test(this.text)) return;
    const reason =
      this.text[offset] === '\\'
        ? `${this.text.slice(offset, offset + 2)} starts no valid escape. Write a backslash as \\\\.`
        : `a string cannot hold ${JSON.stringify(this.text[offset])} unescaped. Is its closing quote missing?`;
    throw this.error('INVALID_STRUCTURE', reason, offset);
  }

  /** Reads a number if it is plain digits that a double holds exactly, which most are. Otherwise it stays in place. */
  smallInteger(): number | undefined {
    const { text } = this;
    const isNegative = this.peek() === MINUS;
    const first = this.offset + (isNegative ? 1 : 0);
    let end = first;
    let value = 0;
    for (; end < text.length; end++) {
      const code = text.charCodeAt(end);
      if (isDigit(code)) value = value * 10 + (code - ZERO);
      else if (code === 0x2e || code === 0x45 || code === 0x65) return undefined;
      else break;
    }
    const digits = end - first;
    if (digits === 0 || digits > MAX_SAFE_DIGITS) return undefined;
    if (text.charCodeAt(first) === ZERO && (digits > 1 || isNegative)) return undefined;
    this.offset = end;
    return isNegative ? -value : value;
  }

  /** Reads a number as it is written, if one comes next. */
  numberText(): string | undefined {
    const start = this.start();
    NUMBER.lastIndex = start;
    if (!NUMBER.test(this.text)) return undefined;
    this.offset = NUMBER.lastIndex;
    return this.text.slice(start, this.offset);
  }

  /** Checks the syntax of the next value, and moves past it. */
  skip(): void {
    const code = this.peek();
    if (code === QUOTE) this.string();
    else if (code === OPEN_ARRAY || code === OPEN_OBJECT) {
      const closing = code === OPEN_ARRAY ? CLOSE_ARRAY : CLOSE_OBJECT;
      for (let more = this.open(closing), position = 0; more; more = this.next(closing)) {
        this.at(code === OPEN_ARRAY ? position++ : this.key());
        this.skip();
      }
    } else if (!(this.take(TRUE) || this.take(FALSE) || this.take(NULL) || this.numberText())) {
      throw this.unexpected('a JSON value');
    }
  }

  /** Refuses anything but white space after the root value. */
  end(): void {
    if (this.peek() !== END) throw this.unexpected('the end of the text');
  }

  /** The steps that {@link at} has noted, from the root to the current place. */
  path(): Path {
    return this.#steps.slice(0, this.#depth).flatMap((step) => step ?? []);
  }

  /** Creates an error at the current path. `further` leads on from there to a child. */
  error(
    code: SvalErrorCode,
    reason: string,
    offset: number = this.offset,
    further: Path = [],
    cause?: unknown,
  ): SvalError {
    const path = [...this.path(), ...further];
    return errorAt(this.text, offset, code, reason, cause === undefined ? { path } : { path, cause });
  }

  /** Creates the error for bad syntax at the next character. */
  unexpected(what: string): SvalError {
    const start = this.start();
    TOKEN.lastIndex = start;
    const word = TOKEN.exec(this.text)?.[0];
    if (word === undefined) return this.error('INVALID_STRUCTURE', `expected ${what}, but the text ends`);
    const followsComma = /^[\]}]/.test(word) && this.text.slice(0, start).trimEnd().endsWith(',');
    const hint = followsComma ? 'Remove the comma before it.' : HINTS.find(([sign]) => sign.test(word))?.[1];
    // White space that JSON does not allow, such as a no-break space, would not show between quotes.
    const shown = /^[\s\u200B]/.test(word)
      ? `U+${word.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`
      : JSON.stringify(word);
    return this.error('INVALID_STRUCTURE', `expected ${what}, got ${shown}${hint ? `. ${hint}` : ''}`);
  }

  /** Creates the error for a value at `start` that the schema does not take. It throws if there is no value at all. */
  mismatch(what: string, start: number = this.start()): SvalError {
    return this.error('INVALID_VALUE', `expected ${what}, got ${this.describe(start)}`, start);
  }

  /** Names the value at `start` for an error message. */
  describe(start: number): string {
    this.offset = start;
    const code = this.peek();
    if (code === OPEN_ARRAY) return 'an array';
    if (code === OPEN_OBJECT) return 'an object';
    if (code === QUOTE) return describeValue(this.string());
    this.skip();
    return describeValue(this.text.slice(start, this.offset)).slice(1, -1);
  }

  static {
    brandClass(JsonScanner, Symbol.for('@x/sval.JsonScanner'));
  }
}
