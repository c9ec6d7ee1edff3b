import { ProtobufError } from '@x/anybuf';
import { t } from '@x/sval';
import { describeValue } from '@x/sval/format';
import type { UnknownFields } from '../infer.js';
import type { MessageInit, MessageSchema } from '../message/infer.js';
import { parseMessage } from '../message/parse.js';
import { pb } from '../pb.js';

/** A point in time, from the year 1 to the year 9999, to the nanosecond. */
export interface Timestamp extends UnknownFields {
  /** The seconds since 1970-01-01T00:00:00Z. */
  seconds: bigint;
  /** The nanoseconds after that second, from 0 to 999,999,999. */
  nanos: number;
}
/** The schema of `google.protobuf.Timestamp`. */
export const Timestamp: MessageSchema<Timestamp> = /* @__PURE__ */ pb.message(
  { seconds: t.i64, nanos: t.i32 },
  { name: 'google.protobuf.Timestamp' },
);

/** A span of up to 10,000 years in either direction, to the nanosecond. */
export interface Duration extends UnknownFields {
  /** The whole seconds. */
  seconds: bigint;
  /** The nanoseconds besides, with the same sign. */
  nanos: number;
}
/** The schema of `google.protobuf.Duration`. */
export const Duration: MessageSchema<Duration> = /* @__PURE__ */ pb.message(
  { seconds: t.i64, nanos: t.i32 },
  { name: 'google.protobuf.Duration' },
);

const FIRST_SECOND = -62_135_596_800;
const LAST_SECOND = 253_402_300_799;
const LONGEST_SECONDS = 315_576_000_000;
const NANOS_PER_SECOND = 1e9;

function refuse(reason: string): never {
  throw new ProtobufError('INVALID_VALUE', reason);
}

/** Refuses a `Timestamp` that is out of its range. */
export function checkTimestamp(seconds: number, nanos: number): void {
  if (!(seconds >= FIRST_SECOND && seconds <= LAST_SECOND)) refuse('a Timestamp lies in the years 1 to 9999');
  if (nanos < 0 || nanos >= NANOS_PER_SECOND) refuse(`the nanos of a Timestamp are from 0 to 999999999, not ${nanos}`);
}

/** Refuses a `Duration` that is out of its range. */
export function checkDuration(seconds: number, nanos: number): void {
  if (Math.abs(seconds) > LONGEST_SECONDS) refuse('a Duration is at most 10,000 years long');
  if (Math.abs(nanos) >= NANOS_PER_SECOND || seconds * nanos < 0) {
    refuse(`the nanos of a Duration are less than a second and have the sign of its seconds, and ${nanos} is not so`);
  }
}

/**
 * The timestamp of a date.
 *
 * @throws ProtobufError if the date is invalid, or outside the years 1 to 9999.
 * @example
 * ```ts
 * import { timestampFromDate, timestampToDate } from '@x/sval-protobuf/well-known';
 *
 * const created = timestampFromDate(new Date(1500)); // { seconds: 1n, nanos: 500000000 }
 * console.log(timestampToDate(created));
 * ```
 */
export function timestampFromDate(date: Date): Timestamp {
  if (typeof date?.getTime !== 'function') refuse(`expected a Date, got ${describeValue(date)}`);
  const ms = date.getTime();
  if (Number.isNaN(ms)) refuse('the Date is invalid');
  const seconds = Math.floor(ms / 1000);
  const nanos = (ms - seconds * 1000) * 1e6;
  checkTimestamp(seconds, nanos);
  return { seconds: BigInt(seconds), nanos };
}

/**
 * The date of a timestamp, rounded down to the millisecond because a `Date` holds no more.
 *
 * @throws ProtobufError if the timestamp is not a valid one.
 */
export function timestampToDate(timestamp: MessageInit<Timestamp>): Date {
  const { seconds, nanos } = parseMessage(Timestamp, timestamp);
  checkTimestamp(Number(seconds), nanos);
  return new Date(Number(seconds) * 1000 + Math.floor(nanos / 1e6));
}

/**
 * The duration of some milliseconds, to the nearest nanosecond.
 *
 * @throws ProtobufError if that is not a finite number, or more than 10,000 years.
 */
export function durationFromMs(ms: number): Duration {
  if (!Number.isFinite(ms)) refuse(`expected a finite number of milliseconds, got ${describeValue(ms)}`);
  const rest = ms % 1000;
  const total = BigInt(Math.round((ms - rest) / 1000)) * 1_000_000_000n + BigInt(Math.round(rest * 1e6));
  const duration = { seconds: total / 1_000_000_000n, nanos: Number(total % 1_000_000_000n) };
  checkDuration(Number(duration.seconds), duration.nanos);
  return duration;
}

/**
 * The milliseconds of a duration, with a fraction for what is finer.
 *
 * @throws ProtobufError if the duration is not a valid one.
 */
export function durationToMs(duration: MessageInit<Duration>): number {
  const { seconds, nanos } = parseMessage(Duration, duration);
  checkDuration(Number(seconds), nanos);
  return Number(seconds) * 1000 + nanos / 1e6;
}
