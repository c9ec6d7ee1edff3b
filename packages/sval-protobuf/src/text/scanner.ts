import { ProtobufError, type ProtobufErrorCode } from '@x/anybuf';
import { describeValue } from '@x/sval/format';

// Each pattern repeats only single characters, which the engine matches without a stack however long they run.
const NAME = /[A-Za-z_]\w*/y;
const NUMBER = /0[xX][\da-fA-F]+|0[0-7]+|(?:(?:0|[1-9]\d*)(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?[fF]?/y;
const WORD = /-?[\w.]+|./suy;
const BRACKETED = /[\w.~!$&()*+,;=%/-]*/y;
const TYPE_NAME = /^(?![\d.])(?!.*\.(?![A-Za-z_]))[\w.]+$/;

/** Whether `[name]` is the name of an extension, or a type URL, which has a prefix and a slash before the type's name. */
export function isBracketedName(name: string): boolean {
  const slash = name.lastIndexOf('/');
  return TYPE_NAME.test(name.slice(slash + 1)) && !/^\/|[^\w.~!$&()*+,;=%/-]|%(?![\da-f]{2})/i.test(name);
}

/** Whether the character at `offset` is a letter, a digit, an underscore or a dot. */
export function isWordCharacter(text: string, offset: number): boolean {
  const code = text.charCodeAt(offset);
  return (
    ((code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a) || (code >= 0x30 && code <= 0x39) || code === 0x5f || code === 0x2e
  );
}

/** Copies a part of the text. V8's slice is a view, which would keep the whole text in memory. */
export const detached = (part: string): string => ` ${part}`.slice(1);

/** Reads the tokens of the text format. After each, it stands at the start of the next. */
export class Scanner {
  readonly text: string;
  offset = 0;
  /** A comment runs to a line feed, unless the file has only carriage returns. */
  readonly #lineEnd: string;

  constructor(text: string) {
    this.text = text;
    this.#lineEnd = text.includes('\n') ? '\n' : '\r';
    this.moveTo(0);
  }

  /** The first character of the next token, which is `undefined` at the end. */
  get next(): string | undefined {
    return this.text[this.offset];
  }

  /** Goes to the first token from `offset` on. */
  moveTo(offset: number): void {
    const { text } = this;
    let at = offset;
    while (at < text.length) {
      const code = text.charCodeAt(at);
      if (code === 0x20 || (code >= 0x09 && code <= 0x0d)) at++;
      else if (code === 0x23) at = text.indexOf(this.#lineEnd, at) + 1 || text.length;
      else break;
    }
    this.offset = at;
  }

  /** Passes a punctuation mark if it is next. */
  take(mark: string): boolean {
    if (this.next !== mark) return false;
    this.moveTo(this.offset + 1);
    return true;
  }

  /** Reads an identifier if one is next. */
  name(): string | undefined {
    return this.#token(NAME);
  }

  /** Reads a number without its sign if one is next. */
  number(): string | undefined {
    const start = this.offset;
    const number = this.#token(NUMBER);
    if (number === undefined || !isWordCharacter(this.text, start + number.length)) return number;
    throw this.unexpected('a number', start);
  }

  /** Reads the name of an extension or a type URL in its brackets, between which white space and comments do not count. */
  bracketed(): string {
    const start = this.offset;
    let name = '';
    for (this.take('['); !this.take(']'); ) {
      const part = this.#token(BRACKETED);
      if (part === undefined) throw this.unexpected('a name that ends with ]');
      name += part;
      // A limit far past any real name, so that millions of parts cannot pile up.
      if (name.length > 65_536) throw this.error('TOO_LARGE', 'the name in brackets is too long', start);
    }
    if (isBracketedName(name)) return name;
    const reason = `expected the name of an extension or a type URL, got ${describeValue(name)}`;
    throw this.error('INVALID_STRUCTURE', reason, start);
  }

  /** The error for a token that is not what has to come. */
  unexpected(
    wanted: string,
    offset: number = this.offset,
    code: ProtobufErrorCode = 'INVALID_STRUCTURE',
  ): ProtobufError {
    const found = this.text.slice(offset, this.#endOf(WORD, offset));
    let got = describeValue(found);
    if (found === '') got = 'the end of the text';
    else if (found === '"' || found === "'") got = 'a string';
    else if (found === '/') got += '. A comment starts with #';
    else if (found > '~') got += `, which is U+${found.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}`;
    return this.error(code, `expected ${wanted}, got ${got}`, offset);
  }

  /** An error about the character at `offset`. */
  error(code: ProtobufErrorCode, reason: string, offset: number = this.offset): ProtobufError {
    return new ProtobufError(code, reason, this.placeOf(offset));
  }

  /** Runs a step that knows nothing of the text, and places its error at `offset`. */
  placing<T>(offset: number, run: () => T): T {
    try {
      return run();
    } catch (error) {
      throw error instanceof ProtobufError ? this.error(error.code, error.reason, offset) : error;
    }
  }

  /** The line and the column of an offset. */
  placeOf(offset: number): { line: number; column: number } {
    let line = 1;
    let start = 0;
    for (let end = this.text.indexOf(this.#lineEnd); end >= 0 && end < offset; line++) {
      start = end + 1;
      end = this.text.indexOf(this.#lineEnd, start);
    }
    return { line, column: offset - start + 1 };
  }

  #endOf(pattern: RegExp, offset: number): number {
    pattern.lastIndex = offset;
    return pattern.test(this.text) ? pattern.lastIndex : offset;
  }

  #token(pattern: RegExp): string | undefined {
    const start = this.offset;
    const end = this.#endOf(pattern, start);
    if (end === start) return undefined;
    this.moveTo(end);
    return this.text.slice(start, end);
  }
}
