import type { ScalarType } from '@x/anybuf/wire';
import { parseInteger } from '@x/sval/json';
import { isNative } from '../../plan/narrow.js';
import { carrierOf, type PlanOf } from '../../plan/plan.js';
import type { EnumView, ScalarView } from '../../reflect/value-type.js';
import { fromBase64 } from '../base64.js';
import { QUOTE } from '../punctuation.js';
import { FALSE, IGNORED, type Input, NULL, type Read, TRUE } from './input.js';

const NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/;

function doesNotFit(input: Input, type: string, start: number): Error {
  return input.fault('OUT_OF_RANGE', `${input.describe(start)} does not fit ${type}`, start);
}

/** The least and the greatest value of an integer type. */
function rangeOf(type: ScalarType): [bigint, bigint] {
  const bits = type.endsWith('64') ? 64n : 32n;
  return /^[uf]/.test(type) ? [0n, 2n ** bits - 1n] : [-(2n ** (bits - 1n)), 2n ** (bits - 1n) - 1n];
}

/** As `smallInteger`, for one in quotes. It may move on even if it finds none. */
function quotedSmallInteger(input: Input): number | undefined {
  const { text } = input;
  if (!(text.charCodeAt(++input.offset) > QUOTE)) return undefined;
  const value = input.smallInteger();
  return text.charCodeAt(input.offset++) === QUOTE ? value : undefined;
}

function integerReader(type: ScalarType): Read {
  const isWide = type.endsWith('64');
  const [least, greatest] = rangeOf(type);
  const [lowest, highest] = [Number(least), Number(greatest)];
  return (input) => {
    const start = input.start();
    const isQuoted = input.peek() === QUOTE;
    const small = isQuoted ? quotedSmallInteger(input) : input.smallInteger();
    if (small !== undefined && small >= lowest && small <= highest) return isWide ? BigInt(small) : small;
    input.offset = start;
    const text = isQuoted ? input.string() : input.numberText();
    const value = text === undefined ? undefined : parseInteger(text);
    if (value === undefined && !NUMBER.test(text ?? '')) throw input.mismatch(`an integer for ${type}`, start);
    if (value === undefined || value < least || value > greatest) throw doesNotFit(input, type, start);
    if (isQuoted || !input.wasParsed || Number.isSafeInteger(Number(value))) return isWide ? value : Number(value);
    const reason = `${value} may have lost digits when the JSON was parsed. Send it in quotes, or pass the text to fromProtoJson`;
    throw input.fault('OUT_OF_RANGE', reason, start);
  };
}

function floatReader(type: 'float' | 'double'): Read {
  return (input) => {
    const start = input.start();
    const isQuoted = input.peek() === QUOTE;
    const text = isQuoted ? input.string() : input.numberText();
    if (text === 'NaN' || text === 'Infinity' || text === '-Infinity') return Number(text);
    if (text === undefined || (isQuoted && !NUMBER.test(text))) throw input.mismatch(`a number for ${type}`, start);
    const value = type === 'float' ? Math.fround(Number(text)) : Number(text);
    if (Number.isFinite(value)) return value;
    throw doesNotFit(input, type, start);
  };
}

/** Refuses a string that UTF-8 cannot hold, and counts its memory. */
export function keptString(input: Input, text: string, start: number): string {
  input.memory.spend(text.length);
  if ((text as string & { isWellFormed(): boolean }).isWellFormed()) return text;
  throw input.fault('INVALID_UTF8', 'the string has a lone surrogate, which UTF-8 cannot hold', start);
}

/** Reads a string. */
export function readString(input: Input): string {
  if (input.peek() !== QUOTE) throw input.mismatch('a string');
  const start = input.offset;
  return keptString(input, input.string(), start);
}

function readBytes(input: Input): Uint8Array {
  const start = input.start();
  const bytes = input.peek() === QUOTE ? fromBase64(input.string()) : undefined;
  if (bytes === undefined) throw input.mismatch('base64 in a string', start);
  return bytes;
}

function readBool(input: Input): boolean {
  if (input.take(TRUE)) return true;
  if (input.take(FALSE)) return false;
  throw input.mismatch('a boolean');
}

function protoReader(type: ScalarType): Read {
  if (type === 'float' || type === 'double') return floatReader(type);
  return type === 'string'
    ? readString
    : type === 'bytes'
      ? readBytes
      : type === 'bool'
        ? readBool
        : integerReader(type);
}

/** Reads a scalar. */
export function scalarReader({ plan, type, fromProto }: ScalarView): Read {
  const read = protoReader(type);
  if (isNative((carrierOf(plan) as PlanOf<'scalar'>).leaf)) return read;
  return (input) => {
    const start = input.start();
    const value = read(input);
    return input.placing(start, () => fromProto(value));
  };
}

/** Gives the plain key of a map for the key of a property, which starts at `start`. */
export function keyReader({ type, fromProto }: ScalarView): (input: Input, key: string, start: number) => unknown {
  const [least, greatest] = rangeOf(type);
  return (input, key, start) => {
    if (type === 'bool' && (key === 'true' || key === 'false')) return key === 'true';
    if (type === 'string') return input.placing(start, () => fromProto(keptString(input, key, start)));
    const value = type === 'bool' ? undefined : parseInteger(key);
    if (value === undefined) throw input.mismatch(`a key of type ${type}`, start);
    if (value < least || value > greatest) throw doesNotFit(input, type, start);
    return input.placing(start, () => fromProto(type.endsWith('64') ? value : Number(value)));
  };
}

/** Reads an enum, by its name or its number. */
export function enumReader({ name, isClosed, byName, byNumber }: EnumView): Read {
  const readNumber = integerReader('int32');
  const isNull = name === 'google.protobuf.NullValue';
  return (input) => {
    const start = input.start();
    if (isNull && input.take(NULL)) return byNumber(0);
    const text = input.peek() === QUOTE ? input.string() : undefined;
    let value: string | number | undefined = text === undefined ? undefined : byName(text);
    if (value !== undefined) return value;
    if (text === undefined ? input.numberText() !== undefined : /^-?\d+$/.test(text)) {
      input.offset = start;
      value = byNumber(readNumber(input) as number);
      if (!isClosed || typeof value === 'string') return value;
    } else if (text === undefined) throw input.mismatch('the name or number of an enum value');
    if (input.settings.ignoresUnknown) return IGNORED;
    throw input.fault('UNKNOWN_CASE', `${input.describe(start)} is no value of ${name ?? 'the enum'}`, start);
  };
}
