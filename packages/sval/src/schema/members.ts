import { SvalError } from '../error.js';
import { describeValue } from '../format/describe.js';
import { Index } from '../stream/tag.js';
import type { EnumMember, Field } from './node.js';
import { type RenameAll, renamer } from './rename.js';
import { isSchema, type Schema } from './schema.js';
import { isSensitive } from './sensitive.js';

function invalid(reason: string, key?: string): SvalError {
  return new SvalError('INVALID_SCHEMA', reason, { path: key === undefined ? [] : [key] });
}

/** Refuses anything but a schema at the place where it is declared, not where it is first used. */
export function requireSchema(value: unknown, key?: string): Schema {
  if (isSchema(value)) return value;
  throw invalid(`expected a schema, got ${describeValue(value)}. For one that is declared later, use t.lazy.`, key);
}

/** The record or union that `.flatten()` opens up. */
export function flattenedOf(schema: Schema, optional = false): NonNullable<Field['flattened']> {
  const { node } = schema;
  if (node.kind === 'option') return flattenedOf(node.inner, true);
  if (node.kind === 'record') return { kind: 'record', optional, members: node.fields };
  if (node.kind === 'union') return { kind: 'union', optional, members: node.cases };
  throw invalid(`only a record or a union, or an option of one, can be flattened, not t.${node.kind}`);
}

type Declared = Pick<Field, 'key' | 'label' | 'schema'>;

function numbered(declared: readonly Declared[], counter: { next: number }, flattens: boolean): readonly Field[] {
  const fields = declared.map(({ key, label, schema }): Field => {
    const { index: explicit, flatten } = schema.modifiers;
    const index = Object.freeze(explicit === undefined ? Index.offset(counter.next) : new Index(explicit));
    if (!flatten) {
      counter.next++;
      return Object.freeze({ key, label, index, schema, flattened: undefined });
    }
    if (!flattens) throw invalid('only a field of a record can be flattened', key);
    const inner = flattenedOf(schema);
    const members = inner.members.map((each) =>
      isSensitive(schema) ? { ...each, schema: each.schema.sensitive() } : each,
    );
    const flattened = Object.freeze({ ...inner, members: numbered(members, counter, true) });
    return Object.freeze({ key, label, index, schema, flattened });
  });
  return Object.freeze(fields);
}

function onTheWire(fields: readonly Field[]): Field[] {
  return fields.flatMap((field) => (field.flattened ? onTheWire(field.flattened.members) : field));
}

function refuseRepeats<M extends { key: string }>(
  members: readonly M[],
  what: string,
  of: (member: M) => unknown,
): void {
  const owners = new Map<unknown, string>();
  for (const member of members) {
    const owner = owners.get(of(member));
    if (owner !== undefined)
      throw invalid(`the ${what} ${describeValue(of(member))} is taken by '${owner}'`, member.key);
    owners.set(of(member), member.key);
  }
}

/** Gives each field or case its label and index. Which numbers are allowed is for each format to say. */
export function resolveFields(
  shape: object,
  kind: 'record' | 'tuple' | 'union',
  renameAll?: RenameAll,
): readonly Field[] {
  if (typeof shape !== 'object' || shape === null || Array.isArray(shape) !== (kind === 'tuple')) {
    throw invalid(
      `t.${kind} takes ${kind === 'tuple' ? 'an array' : 'an object'} of schemas, got ${describeValue(shape)}`,
    );
  }
  const rename = renamer(renameAll);
  const declared = Object.entries(shape).map(([key, value]) => {
    const schema = requireSchema(value, key);
    return { key, label: schema.modifiers.label ?? rename(key), schema };
  });
  if (kind === 'union' && declared.length === 0) throw invalid('a union needs at least one case');
  const fields = numbered(declared, { next: 0 }, kind === 'record');
  refuseRepeats(onTheWire(fields), 'label', (field) => field.label);
  return fields;
}

/** Gives each name of an enum its label and number. */
export function resolveEnum(
  names: readonly string[] | Readonly<Record<string, number>>,
  renameAll: RenameAll | undefined,
): readonly EnumMember[] {
  if (typeof names !== 'object' || names === null) {
    throw invalid(`t.enum takes an array of names or an object of numbers, got ${describeValue(names)}`);
  }
  const rename = renamer(renameAll);
  const entries = Array.isArray(names) ? names.map((key, value) => [key, value] as const) : Object.entries(names);
  if (entries.length === 0) throw invalid('an enum needs at least one name');
  const members = entries.map(([key, value]): EnumMember => {
    if (typeof key !== 'string') throw invalid(`expected a name for the enum, got ${describeValue(key)}`);
    if (!Number.isSafeInteger(value)) throw invalid(`expected an integer, got ${describeValue(value)}`, key);
    return Object.freeze({ key, label: rename(key), value });
  });
  refuseRepeats(members, 'label', (member) => member.label);
  refuseRepeats(members, 'number', (member) => member.value);
  return Object.freeze(members);
}
