import { classify } from '../data/classify.js';
import { SvalError } from '../error.js';
import { className } from '../format/describe.js';
import { errorHere } from '../stream/trail.js';
import { expected } from './leaf.js';
import type { EnumMember, EnumNode, Field } from './node.js';
import { hasNote, type Schema } from './schema.js';

/** Creates the error for a wrong value at the place that is being read. */
export function invalidValue(reason: string): SvalError {
  return errorHere('INVALID_VALUE', reason);
}

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

/** Whether a value can hold the fields of a record. A `Map`, an array or a promise is a mistake, even if no field is required. */
export function isRecord(value: unknown): value is object {
  if (!isObject(value)) return false;
  const kind = classify(value);
  return (kind === 'object' && Reflect.get(value, Symbol.toStringTag) !== 'Promise') || kind === 'error';
}

/** Checks the value of a record. */
export function asRecord(value: unknown): object {
  if (isRecord(value)) return value;
  throw invalidValue(expected('an object', value));
}

/** Checks the value of a sequence, or of a tuple of `length` fields. A typed array serves as an array. */
export function asArray(value: unknown, length?: number): readonly unknown[] {
  const isList = Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);
  if (isList && (length === undefined || value.length === length)) return value as unknown[];
  throw invalidValue(expected(length === undefined ? 'an array' : `an array of length ${length}`, value));
}

function takesText({ node }: Schema): boolean {
  if (node.kind === 'lazy') return takesText(node.resolve());
  return node.kind === 'text' || node.kind === 'char' || node.kind === 'custom';
}

/** Checks the value of a map. Where the keys are strings, a plain object serves as a `Map` of its own properties. */
export function asMap(value: unknown, key: Schema): ReadonlyMap<unknown, unknown> {
  if (isObject(value) && classify(value) === 'map') return value as Map<unknown, unknown>;
  if (!takesText(key)) throw invalidValue(expected('a Map', value));
  if (isRecord(value) && className(value) === undefined) return new Map(Object.entries(value));
  throw invalidValue(expected('a plain object or a Map', value));
}

const memberTables = new WeakMap<object, ReadonlyMap<unknown, unknown>>();

function find<M extends { readonly key: string }>(members: readonly M[], key: unknown): M | undefined {
  let table = memberTables.get(members);
  if (table === undefined) {
    table = new Map(members.map((member) => [member.key, member]));
    memberTables.set(members, table);
  }
  return table.get(key) as M | undefined;
}

/** The words for a choice between names, in an error message. */
export function oneOf(names: readonly string[]): string {
  return `one of ${names.map((name) => JSON.stringify(name)).join(', ')}`;
}

/** Finds the member that the value of an enum names. An open enum has none for a value of its `otherwise`. */
export function memberOf({ members, otherwise }: EnumNode, value: unknown): EnumMember | undefined {
  const member = find(members, value);
  if (member !== undefined) return member;
  const isNumeric = typeof value === 'number' || typeof value === 'bigint';
  if (otherwise?.node.kind === 'text') {
    if (typeof value === 'string') return undefined;
  } else if (otherwise !== undefined && isNumeric) {
    return members.find((each) => each.value === Number(value));
  }
  const others =
    otherwise === undefined ? '' : otherwise.node.kind === 'text' ? ' or another string' : ' or an integer';
  throw invalidValue(expected(oneOf(members.map(({ key }) => key)) + others, value));
}

/**
 * Whether the value of a union holds no case. Protobuf decodes a oneof that is not set as that, so every union streams
 * it, although only an open one passes `parse`.
 */
export function hasNoCase(union: Schema, value: unknown): boolean {
  if (value === undefined) return hasNote(union, 'sval.open');
  return isRecord(value) && 'case' in value && value.case === undefined && readField(value, 'value') === undefined;
}

/** Finds the case that the value of a union holds. */
export function caseOf(cases: readonly Field[], value: unknown): Field {
  if (!isRecord(value)) throw invalidValue(expected('{ case, value }', value));
  const key = (value as { case?: unknown }).case;
  const chosen = find(cases, key);
  if (chosen !== undefined) return chosen;
  throw invalidValue(expected(`case to be ${oneOf(cases.map((each) => each.key))}`, key));
}

/** Reads a field. Inherited getters count, but not what every object inherits, such as `constructor`. */
export function readField(record: object, key: string): unknown {
  if (key in Object.prototype && !Object.hasOwn(record, key)) return undefined;
  return (record as Record<string, unknown>)[key];
}

/** Runs a conversion of a custom schema, and gives what it throws the current path. */
export function convert(conversion: (value: unknown) => unknown, value: unknown): unknown {
  try {
    return conversion(value);
  } catch (error) {
    if (error instanceof SvalError && error.code !== 'INVALID_VALUE') throw error;
    throw errorHere('INVALID_VALUE', error instanceof Error ? error.message : String(error), error);
  }
}
