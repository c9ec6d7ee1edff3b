import type { ScalarType } from '@x/anybuf/wire';
import { shortestF32 } from '@x/sval/format';
import type { Scanner } from './scanner.js';
import { isQuote, quoteBytes, quoteString, readBytes, readString } from './strings.js';

const INTEGER = /^(?:\d+|0x[\da-f]+)$/i;
const FITS_ALL = /^(?:0|[1-9]\d{0,8})$/;
const NOT_DECIMAL = /^0[\dx]/i;
/** More than any 64-bit integer has, even in octal. `BigInt` would take minutes for millions of digits. */
const MAX_DIGITS = 24;

function magnitudeOf(literal: string): bigint | undefined {
  const prefix = /^0x/i.test(literal) ? '0x' : literal[0] === '0' ? '0o' : '';
  const digits = literal.replace(/^0x?0*/i, '');
  return digits.length > MAX_DIGITS ? undefined : BigInt(`${prefix}0${digits}`);
}

/** Reads an integer of any of the ten types. */
export function readInteger(scanner: Scanner, type: ScalarType): number | bigint {
  const start = scanner.offset;
  const isNegative = scanner.take('-');
  const literal = scanner.number();
  const bits = type.endsWith('64') ? 64 : 32;
  if (!isNegative && literal !== undefined && FITS_ALL.test(literal))
    return bits === 64 ? BigInt(literal) : Number(literal);
  if (literal === undefined || !INTEGER.test(literal)) throw scanner.unexpected('an integer', start, 'INVALID_VALUE');
  const isSigned = type[0] === 'i' || type[0] === 's';
  const magnitude = magnitudeOf(literal);
  const value = isNegative && magnitude ? -magnitude : magnitude;
  const fits = value !== undefined && (isSigned ? BigInt.asIntN(bits, value) : BigInt.asUintN(bits, value)) === value;
  if (fits && (isSigned || !isNegative)) return bits === 64 ? value : Number(value);
  throw scanner.unexpected(`an integer that fits ${type}`, start, 'OUT_OF_RANGE');
}

/** A number that is too large is infinite, as the format prescribes. */
function readFloat(scanner: Scanner): number {
  const start = scanner.offset;
  const sign = scanner.take('-') ? -1 : 1;
  const literal = scanner.number();
  if (literal !== undefined && !NOT_DECIMAL.test(literal)) return sign * Number.parseFloat(literal);
  const name = literal ?? scanner.name()?.toLowerCase();
  if (name === 'inf' || name === 'infinity') return sign * Infinity;
  if (name === 'nan') return Number.NaN;
  throw scanner.unexpected('a decimal number', start, 'INVALID_VALUE');
}

function readBool(scanner: Scanner): boolean {
  const start = scanner.offset;
  const word = scanner.name() ?? scanner.number() ?? '';
  if (/^(?:true|True|t|(?:0[xX])?0*1)$/.test(word)) return true;
  if (/^(?:false|False|f|(?:0[xX])?0+)$/.test(word)) return false;
  throw scanner.unexpected('true or false', start, 'INVALID_VALUE');
}

/** Reads a value of a scalar type. */
export function readScalar(scanner: Scanner, type: ScalarType): unknown {
  if (type === 'bool') return readBool(scanner);
  if (type === 'double') return readFloat(scanner);
  if (type === 'float') return Math.fround(readFloat(scanner));
  if (type !== 'string' && type !== 'bytes') return readInteger(scanner, type);
  if (!isQuote(scanner.next)) throw scanner.unexpected('a string in quotes', scanner.offset, 'INVALID_VALUE');
  return type === 'string' ? readString(scanner) : readBytes(scanner);
}

/** The literal for a value of a scalar type. A float has the fewest digits that read back as the same value. */
export function scalarText(type: ScalarType, value: unknown): string {
  if (type === 'string') return quoteString(value as string);
  if (type === 'bytes') return quoteBytes(value as Uint8Array);
  if (type !== 'float' && type !== 'double') return String(value);
  const number = type === 'float' ? shortestF32(value as number) : (value as number);
  if (Number.isFinite(number)) return Object.is(number, -0) ? '-0' : String(number);
  return Number.isNaN(number) ? 'nan' : number > 0 ? 'inf' : '-inf';
}
