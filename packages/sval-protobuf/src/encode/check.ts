import { ProtobufError } from '@x/anybuf';
import { t } from '@x/sval';
import type { Message, PlanOf } from '../plan/plan.js';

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

/** Checks the value of a map. Where the keys are strings, a plain object serves too. */
export function asMap({ key }: PlanOf<'map'>, value: unknown): ReadonlyMap<unknown, unknown> {
  if (value instanceof Map) return value;
  const takesText = key.kind === 'custom' || (key.kind === 'scalar' && key.type === 'string');
  return t.map(takesText ? t.text : t.any, t.any).parse(value);
}

/** Whether a value is what decoding gives for a union with no known case. */
export function hasNoCase(value: unknown): boolean {
  if (typeof value !== 'object' || value === null || !('case' in value)) return false;
  return value.case === undefined && (value as { value?: unknown }).value === undefined;
}

/** Refuses the value of a union that names none of its cases, unless it is what decoding gives for no known case. */
export function checkNoCase(value: unknown, { members, allCases }: Message): void {
  if (allCases?.some(({ key }) => key === (value as { case?: unknown } | undefined)?.case)) return;
  if (!hasNoCase(value)) t.union(Object.fromEntries((allCases ?? members).map(({ key }) => [key, t.any]))).parse(value);
}

/** The number of an enum's value, which may be a number that decoding found no name for. */
export function enumNumber({ numbers, names, nameless }: PlanOf<'enum'>, value: unknown): number {
  const number = numbers.get(value);
  if (number !== undefined) return number;
  const takesNumber = nameless === 'open' || (nameless === 'passed' && !names.has(value as number));
  if (takesNumber && typeof value === 'number' && (value | 0) === value) return value;
  const list = [...names.values()];
  return numbers.get((nameless === 'open' ? t.enum(list, { otherwise: t.i32 }) : t.enum(list)).parse(value))!;
}

/** Refuses to leave out a required field. */
export function missingField(): never {
  throw new ProtobufError('INVALID_VALUE', 'the field is required');
}

/** Refuses to go one message deeper when `room`, the number of levels left, is used up. */
export function deeper(room: number): number {
  if (room > 0) return room - 1;
  throw new ProtobufError('TOO_DEEP', 'messages nest deeper than maxDepth, or the value contains itself');
}
