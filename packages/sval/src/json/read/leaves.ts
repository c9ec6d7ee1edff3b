import { setOwn } from '../../data/own-property.js';
import { INTEGER_RANGES, isWide, leafFault } from '../../schema/leaf.js';
import type { IntegerKind, LeafKind } from '../../schema/node.js';
import { BOX_COST, ENTRY_COST, GROWTH_COST, OBJECT_COST, SLOT_COST, TABLE_COST } from './cost.js';
import type { Scanner } from './input.js';
import { CLOSE_ARRAY, CLOSE_OBJECT, detached, FALSE, NULL, OPEN_ARRAY, OPEN_OBJECT, QUOTE, TRUE } from './scanner.js';

/** Reads the next value as one schema's output. */
export type Reader = (input: Scanner) => unknown;

/** The reason for refusing a repeated key. `JSON.parse` would silently drop the first value. */
export const REPEATED_KEY = 'the key appears twice';

const NINE = 0x39;
const DIGITS_OF_U128 = 39;
// Making a bigint takes more than linear time.
const MAX_BIGINT_DIGITS = 4096;

/**
 * The integer that a number is, however it is written: `1000`, `1000.0` or `1e3`. A fraction, an integer of more than
 * 39 digits and text that is no number give `undefined`.
 */
export function integerOf(text: string): bigint | undefined {
  if (text.length <= DIGITS_OF_U128 && /^\d+$/.test(text)) return BigInt(text);
  const [, sign, whole, fraction = '', exponent = '0'] = /^(-?)(\d+)(?:\.(\d+))?(?:[eE]([+-]?\d+))?$/.exec(text) ?? [];
  if (whole === undefined) return undefined;
  const digits = (whole + fraction).replace(/^0+/, '');
  if (digits === '') return 0n;
  const length = digits.length - fraction.length + Number(exponent);
  if (length < 1 || length > DIGITS_OF_U128 || /[1-9]/.test(digits.slice(length))) return undefined;
  return BigInt(sign + digits.slice(0, length).padEnd(length, '0'));
}

function doesNotFit(input: Scanner, kind: LeafKind, start: number): Error {
  return input.error('INVALID_VALUE', `${input.describe(start)} does not fit ${kind}`, start);
}

/** Reads an integer in quotes, which is how `toJSON` and many other programs keep a double from rounding it. */
function quotedInteger(input: Scanner): string | undefined {
  const text = input.peek() === QUOTE ? input.string() : '';
  return /^(0|-?[1-9]\d*)$/.test(text) ? text : undefined;
}

/** Reads a number of which every digit counts. */
function exactNumberText(input: Scanner): string | undefined {
  const start = input.start();
  const text = input.numberText();
  if (!(input.isRounded && Math.abs(Number(text)) > Number.MAX_SAFE_INTEGER)) return text;
  const reason = `${Number(text)} is not a safe integer, so JSON.parse may have rounded it. Send it as a string.`;
  throw input.error('INVALID_VALUE', reason, start);
}

function integerReader(kind: IntegerKind): Reader {
  const wide = isWide(kind);
  const [least, greatest] = INTEGER_RANGES[kind];
  const [lowest, highest] = [Number(least), Number(greatest)];
  return (input) => {
    const start = input.start();
    if (wide) input.spend(BOX_COST);
    const small = input.smallInteger();
    if (small !== undefined) {
      if (small < lowest || small > highest) throw doesNotFit(input, kind, start);
      return wide ? BigInt(small) : small;
    }
    const text = wide ? (exactNumberText(input) ?? quotedInteger(input)) : input.numberText();
    if (text === undefined) throw input.mismatch(`a number for ${kind}`, start);
    const value = integerOf(text);
    if (value === undefined || value < least || value > greatest) throw doesNotFit(input, kind, start);
    return wide ? value : Number(value);
  };
}

function floatReader(kind: 'f32' | 'f64'): Reader {
  return (input) => {
    const start = input.start();
    input.spend(BOX_COST);
    const text = input.numberText();
    if (text === undefined) {
      if (input.takesNullAsNaN && input.take(NULL)) return Number.NaN;
      throw input.mismatch(`a number for ${kind}`);
    }
    const value = kind === 'f32' ? Math.fround(Number(text)) : Number(text);
    if (!Number.isFinite(value)) throw doesNotFit(input, kind, start);
    return value;
  };
}

/** Counts a string that the decoded value keeps. */
export function kept(input: Scanner, text: string): string {
  input.spend(BOX_COST + text.length);
  return text;
}

function readText(input: Scanner): string {
  if (input.peek() === QUOTE) return kept(input, input.string());
  if (!input.numbersAreText) throw input.mismatch('a string');
  const text = input.takesNullAsNaN && input.take(NULL) ? 'NaN' : exactNumberText(input);
  if (text === undefined) throw input.mismatch('a number');
  return kept(input, detached(text));
}

function readChar(input: Scanner): string {
  const start = input.start();
  const text = input.peek() === QUOTE ? input.string() : undefined;
  if (leafFault('char', text) !== undefined) throw input.mismatch('one character', start);
  return kept(input, text!);
}

function readBool(input: Scanner): boolean {
  if (input.take(TRUE)) return true;
  if (input.take(FALSE)) return false;
  throw input.mismatch('a boolean');
}

function readUnit(input: Scanner): undefined {
  if (!input.take(NULL)) throw input.mismatch('null');
}

/** Reads an array whose elements all have one type. */
export function readArray(input: Scanner, readElement: Reader): unknown[] {
  if (input.peek() !== OPEN_ARRAY) throw input.mismatch('an array');
  input.spend(OBJECT_COST);
  if (!input.open(CLOSE_ARRAY)) return [];
  input.at(0);
  // A literal has no spare room, where the first `push` would make room for 17.
  const elements = [readElement(input)];
  while (input.next(CLOSE_ARRAY)) {
    input.at(elements.length);
    input.spend(elements.length === 1 ? GROWTH_COST : SLOT_COST);
    elements.push(readElement(input));
  }
  return elements;
}

function bytesReader(): Reader {
  const readByte = integerReader('u8');
  return (input) => {
    if (input.peek() !== OPEN_ARRAY) throw input.mismatch('an array');
    input.spend(TABLE_COST);
    let bytes = new Uint8Array(64);
    let length = 0;
    for (let more = input.open(CLOSE_ARRAY); more; more = input.next(CLOSE_ARRAY)) {
      if (length === bytes.length) {
        const full = bytes;
        bytes = new Uint8Array(length * 4);
        bytes.set(full);
      }
      input.at(length);
      bytes[length++] = readByte(input) as number;
    }
    return bytes.slice(0, length);
  };
}

/** For a key such as "999", V8 sets aside a slot for each lower number, unless the object has had a far higher one. */
function makeSparse(object: Record<number, unknown>): void {
  object[2 ** 31] = undefined;
  delete object[2 ** 31];
}

function readAnyObject(input: Scanner): object {
  const object = {};
  let isSparse = false;
  input.spend(OBJECT_COST);
  for (let more = input.open(CLOSE_OBJECT); more; more = input.next(CLOSE_OBJECT)) {
    const start = input.start();
    const key = kept(input, input.key());
    input.at(key);
    input.spend(ENTRY_COST);
    if (!isSparse && key.charCodeAt(0) <= NINE && /^[1-9]\d+$/.test(key)) {
      isSparse = true;
      makeSparse(object);
      input.spend(TABLE_COST);
    } else if (key.length === 1 && key >= '0' && key <= '9') input.spend(GROWTH_COST);
    if (Object.hasOwn(object, key)) throw input.error('INVALID_VALUE', REPEATED_KEY, start);
    setOwn(object, key, readAny(input));
  }
  return object;
}

function readAnyNumber(input: Scanner): number | bigint {
  const start = input.start();
  const text = input.numberText();
  if (text === undefined) throw input.unexpected('a JSON value');
  input.spend(BOX_COST + (text.length >> 1));
  const value = Number(text);
  if (Number.isSafeInteger(value) || /[.eE]/.test(text)) {
    if (Number.isFinite(value)) return value;
    throw doesNotFit(input, 'f64', start);
  }
  if (text.length <= MAX_BIGINT_DIGITS) return BigInt(text);
  throw input.error('INVALID_VALUE', `an integer cannot be longer than ${MAX_BIGINT_DIGITS} characters`, start);
}

function readAny(input: Scanner): unknown {
  const code = input.peek();
  if (code === QUOTE) return kept(input, input.string());
  if (code === OPEN_ARRAY) return readArray(input, readAny);
  if (code === OPEN_OBJECT) return readAnyObject(input);
  if (input.take(NULL)) return null;
  if (input.take(TRUE)) return true;
  if (input.take(FALSE)) return false;
  return input.smallInteger() ?? readAnyNumber(input);
}

/** The reader of a schema that holds no other. */
export function leafReader(kind: LeafKind): Reader {
  switch (kind) {
    case 'any':
      return readAny;
    case 'unit':
      return readUnit;
    case 'bool':
      return readBool;
    case 'text':
      return readText;
    case 'char':
      return readChar;
    case 'binary':
      return bytesReader();
    case 'f32':
    case 'f64':
      return floatReader(kind);
    default:
      return integerReader(kind);
  }
}
