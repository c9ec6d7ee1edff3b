import { describeValue } from '../format/describe.js';
import { normalizeNumber } from '../format/number.js';
import type { Stream } from '../stream/stream.js';
import { tags } from '../stream/tag.js';
import { errorHere } from '../stream/trail.js';

/** Streams a number that no method of the stream can carry. */
export function streamNumberText(stream: Stream, text: string): void {
  stream.taggedBegin(tags.number);
  stream.text(text);
  stream.taggedEnd(tags.number);
}

/** Streams a safe integer as `i32` or `i64`, and any other number as `f64`. */
export function streamNumber(stream: Stream, value: number): void {
  if (!Number.isSafeInteger(value) || Object.is(value, -0)) stream.f64(value);
  else if ((value | 0) === value) stream.i32(value);
  else stream.i64(BigInt(value));
}

/** Streams a bigint as the first of `i64`, `u64`, `i128` and `u128` that holds it, or else as text. */
export function streamBigint(stream: Stream, value: bigint): void {
  if (BigInt.asIntN(64, value) === value) stream.i64(value);
  else if (BigInt.asUintN(64, value) === value) stream.u64(value);
  else if (BigInt.asIntN(128, value) === value) stream.i128(value);
  else if (BigInt.asUintN(128, value) === value) stream.u128(value);
  else streamNumberText(stream, String(value));
}

/** Checks text that is tagged as a number. It returns JSON's spelling of it, or a float if it is not finite. */
export function checkNumberText(text: string): string | number {
  const normal = normalizeNumber(text);
  if (normal !== undefined) return /\d$/.test(normal) ? normal : Number(normal);
  throw errorHere('INVALID_VALUE', `${describeValue(text)} is tagged as a number, but is not one`);
}
