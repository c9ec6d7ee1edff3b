import { quote } from '../error.js';
import { checkText } from '../wire/writer.js';
import { checkedAt, type Syntax, textError } from './syntax.js';

/** The escapes of the control characters from 7 on. */
export const CONTROL_LETTERS = 'abtnvfr';

const INTEGER = /^([-+]?)(0x[\da-f]+|0[0-7]*|[1-9]\d*)$/i;
const DECIMAL = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;
const HEXADECIMAL = /^[-+]?0x(?=\.?[\da-f])([\da-f]*)(?:\.([\da-f]*))?(?:p([-+]?\d+))?$/i;
/** More digits than any 64-bit integer has, even in octal. `BigInt` takes quadratic time on a long number. */
const MAX_DIGITS = 24;

/** Whether GLib infers a double from a number. */
export function looksLikeDouble(token: string): boolean {
  return /\.|inf|nan/.test(token) || (token.includes('e') && !token.startsWith('0x')) || /^[-+]?\d+E/.test(token);
}

/** The value of an integer in C's notation: decimal, `0x` for hexadecimal, or `0` for octal. */
export function integerOf({ token, at }: Syntax): bigint {
  const [, sign, digits] = INTEGER.exec(token) ?? [];
  if (digits === undefined) throw textError(`${quote(token)} is not an integer`, at);
  const prefix = /^0x/i.test(digits) ? '0x' : digits[0] === '0' ? '0o' : '';
  const significant = digits.replace(/^0x?0*/i, '');
  if (significant.length > MAX_DIGITS) throw textError(`${quote(token)} does not fit 64 bits`, at);
  const magnitude = BigInt(prefix + (significant || '0'));
  return sign === '-' ? -magnitude : magnitude;
}

function hexadecimalOf(token: string): number | undefined {
  const [, whole, fraction = '', power = '0'] = HEXADECIMAL.exec(token) ?? [];
  if (whole === undefined) return undefined;
  const digits = (whole + fraction).replace(/^0+/, '');
  if (digits === '') return 0;
  // Digits far past a double's precision only decide a tie, for which one digit that is not zero does as well.
  const kept = digits.slice(0, 16) + (/[^0]/.test(digits.slice(16)) ? '1' : '');
  const exponent = Number(power) + 4 * (digits.length - kept.length - fraction.length);
  // In two steps, because 2 ** exponent alone may be out of range where the result is not.
  const half = Math.trunc(exponent / 2);
  return Number(`0x${kept}`) * 2 ** half * 2 ** (exponent - half);
}

/** Arithmetic says nothing about the sign of a NaN, so it is made from its bits. */
function negativeNan(): number {
  return new DataView(Uint8Array.of(0xff, 0xf8, 0, 0, 0, 0, 0, 0).buffer).getFloat64(0);
}

/** The value of a number in the notations of C's `strtod`. */
export function doubleOf({ token, at }: Syntax): number {
  const sign = token[0] === '-' ? -1 : 1;
  if (/^[-+]?nan$/i.test(token)) return sign < 0 ? negativeNan() : Number.NaN;
  if (/^[-+]?inf(?:inity)?$/i.test(token)) return sign * Number.POSITIVE_INFINITY;
  const magnitude = DECIMAL.test(token) ? Math.abs(Number(token)) : hexadecimalOf(token);
  if (magnitude === undefined) throw textError(`${quote(token)} is not a number`, at);
  if (!Number.isFinite(magnitude)) throw textError(`${quote(token)} does not fit a double`, at);
  return sign * magnitude;
}

/** What a backslash and one character stand for. A line break is dropped, and an unknown escape is that character. */
function simpleEscape(char: string): string {
  const control = CONTROL_LETTERS.indexOf(char);
  if (control >= 0) return String.fromCharCode(control + 7);
  return char === '\n' ? '' : char;
}

/** What the escape `\code` at index `at` stands for. */
function escapeOf(code: string, at: number): string {
  if (code[0] !== 'u' && code[0] !== 'U') return simpleEscape(code);
  const point = Number.parseInt(code.slice(1), 16);
  if (point > 0 && point <= 0x10_ffff && (point < 0xd800 || point > 0xdfff)) return String.fromCodePoint(point);
  const reason = `\\${code} names no character. Write \\u and 4 hexadecimal digits, or \\U and 8, other than NUL or a surrogate.`;
  throw textError(reason, at);
}

/** The value of a quoted string. */
export function stringOf({ token, at }: Syntax): string {
  const contents = token.slice(1, -1);
  if (!contents.includes('\\')) return contents;
  // `replace` would hold every match at once, at some 50 times the size of its text.
  const pieces: string[] = [];
  let [text, done] = ['', 0];
  for (const { 0: whole, 1: code, index } of contents.matchAll(/\\(u[\da-fA-F]{4}|U[\da-fA-F]{8}|.)/gsu)) {
    if (pieces.push(contents.slice(done, index), escapeOf(code!, at + 1 + index)) > 4096)
      text += pieces.splice(0).join('');
    done = index + whole.length;
  }
  return text + pieces.join('') + contents.slice(done);
}

/** The value of `b'...'`: its bytes, and a NUL after them. */
export function bytesOf({ token, at }: Syntax): Uint8Array {
  const contents = checkedAt(at, () => checkText(token.slice(2, -1)));
  const encoder = new TextEncoder();
  const bytes = new Uint8Array(contents.length * 3 + 1);
  let size = 0;
  for (const { 0: piece, 1: octal, 2: escaped, index } of contents.matchAll(/\\([0-7]{1,3})|\\(.)|[^\\]{1,4096}/gsu)) {
    if (octal === undefined) {
      size += encoder.encodeInto(escaped === undefined ? piece : simpleEscape(escaped), bytes.subarray(size)).written;
      continue;
    }
    const byte = Number.parseInt(octal, 8);
    // GLib would cut the string at a NUL and wrap a larger number, without a word.
    if (byte === 0 || byte > 0xff) {
      throw textError(
        `${piece} is not a byte from 1 to 255. For a zero, write an array, as in [byte 0x00].`,
        at + 2 + index,
      );
    }
    bytes[size++] = byte;
  }
  return bytes.slice(0, size + 1);
}
