import { ProtobufError } from '@x/anybuf';
import { t } from '@x/sval';
import type { Member, PlanOf } from '../plan/plan.js';

// Each check passes the usual value at once, and leaves the rest to sval. Both paths to protobuf then accept
// the same values, and refuse the others in the same words.

/** Checks the value of a record. */
export function checkRecord(value: unknown): void {
  if (Object.prototype.toString.call(value) !== '[object Object]') t.record({}).parse(value);
}

/** Checks the value of a sequence. */
export function checkArray(value: unknown): asserts value is readonly unknown[] {
  if (!Array.isArray(value) && !(ArrayBuffer.isView(value) && 'length' in value)) t.seq(t.any).parse(value);
}

/** Checks the value of a tuple. */
export function checkTuple(value: unknown, length: number): void {
  if (!Array.isArray(value) || value.length !== length) t.tuple(new Array(length).fill(t.any)).parse(value);
}

/** Checks the value of a map. */
export function checkMap(value: unknown): asserts value is ReadonlyMap<unknown, unknown> {
  if (!(value instanceof Map)) t.map(t.any, t.any).parse(value);
}

/** Refuses the value of a union that names none of its cases, unless it is what decoding gives for no known case. */
export function checkNoCase(value: unknown, cases: readonly Member[]): void {
  const isUnset = (union: { case?: unknown; value?: unknown }): boolean =>
    'case' in union && union.case === undefined && union.value === undefined;
  if (typeof value === 'object' && value !== null && isUnset(value)) return;
  t.union(Object.fromEntries(cases.map(({ key }) => [key, t.any]))).parse(value);
}

/** The number of an enum's value, which may be a number that decoding found no name for. */
export function enumNumber({ numbers, names }: PlanOf<'enum'>, value: unknown): number {
  const number = numbers.get(value);
  if (number !== undefined) return number;
  if (typeof value === 'number' && (value | 0) === value && !names.has(value)) return value;
  return numbers.get(t.enum([...names.values()]).parse(value))!;
}

/** Refuses to go one message deeper when `room`, the number of levels left, is used up. */
export function deeper(room: number): number {
  if (room > 0) return room - 1;
  throw new ProtobufError('TOO_DEEP', 'messages nest deeper than maxDepth, or the value contains itself');
}
