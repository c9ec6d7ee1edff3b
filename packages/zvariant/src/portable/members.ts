import { type Field, type Schema, type Shape, t } from '@x/sval';
import { setOwn } from '../value/dictionary.js';
import { isMap, isRecord } from '../value/input.js';
import { UNKNOWN } from '../value/vardict.js';
import { carriedAs, hasNote, inPlaceOf, type NodeOf } from './rewrite.js';

// An optional flattened record is read as absent when none of its members is on the wire. So one that is present and
// writes none of them writes a marker: `true`, under `$` and the path of the field.

/** The property that holds the marker while a value is on its way. */
const PRESENT = 'the marker of z.portable';

/** What a format leaves out beside absent values: nothing, empty lists and maps, or also zeros. */
export type Omits = 'nothing' | 'empty' | 'zero';

/** Gives the carrier of a field or case. A marker has no field. */
export type CarrierOfMember = (schema: Schema, field: Field | undefined, isCase: boolean) => Schema;

interface Surroundings {
  readonly areCases?: boolean;
  /** In a `pb.message` every flattened record is optional. */
  readonly inMessage?: boolean;
  /** The labels of the flattened fields around the members. */
  readonly path?: readonly string[];
}

/** The wire name of the marker of the flattened record that these labels lead to. */
export function markerOf(path: readonly string[]): string {
  return `$${path.join('.')}`;
}

/** Reads a field. Inherited getters count, but not what every object inherits, such as `constructor`. */
export function readField(record: object, key: string): unknown {
  return key in Object.prototype && !Object.hasOwn(record, key) ? undefined : (record as Record<string, unknown>)[key];
}

/** The fields or cases with their carriers, each flattened one with those of its members. */
export function shapeOf(
  fields: readonly Field[],
  carrierOf: CarrierOfMember,
  { areCases = false, inMessage = false, path = [] }: Surroundings = {},
): Shape {
  const entries = fields.map((field) => {
    const { key, label, schema, flattened } = field;
    if (flattened === undefined) return [key, carrierOf(schema, field, areCases).label(label)];
    const isUnion = flattened.kind === 'union';
    const members = {
      ...shapeOf(flattened.members, carrierOf, { areCases: isUnion, inMessage, path: [...path, label] }),
    };
    if (!isUnion && (flattened.optional || inMessage)) {
      members[PRESENT] = carrierOf(t.option(t.bool), undefined, false).label(markerOf([...path, label]));
    }
    const around = (each: Schema): Schema => {
      const { node } = each;
      if (node.kind === 'option') return inPlaceOf(each, t.option(around(node.inner), node));
      return inPlaceOf(each, isUnion ? t.union(members) : t.record(members));
    };
    return [key, around(schema)];
  });
  return Object.fromEntries(entries);
}

function isLeftOut(schema: Schema, value: unknown, omits: Omits): boolean {
  const { node } = schema;
  if (node.kind === 'lazy') return isLeftOut(node.resolve(), value, omits);
  if (node.kind === 'custom') return isLeftOut(node.inner, node.encode(value), omits);
  if (value === undefined || value === null) return true;
  if (node.kind === 'union') return (value as { case?: unknown }).case === undefined;
  if (omits === 'nothing' || ['option', 'any', 'record', 'tuple'].includes(node.kind)) return false;
  if (node.kind === 'map') return isMap(value) ? value.size === 0 : Object.keys(value).length === 0;
  if (node.kind === 'seq' || node.kind === 'binary') return (value as unknown[]).length === 0;
  const isZeroName = node.kind === 'enum' && node.members.some((each) => each.key === value && each.value === 0);
  return omits === 'zero' && (!value || value === '\0' || isZeroName);
}

function writesNothing(fields: readonly Field[], record: object, omits: Omits): boolean {
  return fields.every(({ key, schema, flattened }) => {
    const value = readField(record, key);
    if (flattened?.kind === 'union') return (value as { case?: unknown } | undefined)?.case === undefined;
    if (flattened && !flattened.optional && isRecord(value)) return writesNothing(flattened.members, value, omits);
    return isLeftOut(schema, value, omits);
  });
}

/** A copy of a record in which each flattened record that needs a marker has one. */
function marked(fields: readonly Field[], record: object, omits: Omits): Record<string, unknown> {
  const copy: Record<string, unknown> = UNKNOWN in record ? { [UNKNOWN]: record[UNKNOWN] } : {};
  for (const { key, flattened } of fields) {
    const value = readField(record, key);
    if (flattened?.kind === 'record' && isRecord(value)) {
      const inner = marked(flattened.members, value, omits);
      if (flattened.optional && writesNothing(flattened.members, value, omits)) inner[PRESENT] = true;
      setOwn(copy, key, inner);
    } else if (value !== undefined) setOwn(copy, key, value);
  }
  return copy;
}

function unmark(fields: readonly Field[], record: object): void {
  for (const { key, flattened } of fields) {
    const inner = flattened?.kind === 'record' ? (readField(record, key) as object | undefined) : undefined;
    if (inner === undefined) continue;
    Reflect.deleteProperty(inner, PRESENT);
    unmark(flattened!.members, inner);
  }
}

function hasMarkers(fields: readonly Field[]): boolean {
  return fields.some(
    ({ flattened }) => flattened?.kind === 'record' && (flattened.optional || hasMarkers(flattened.members)),
  );
}

/** Gives a record that was made of `shapeOf` the values of its source, by adding and removing the markers. */
export function withMarkers({ fields }: NodeOf<'record'>, record: Schema, omits: Omits): Schema {
  if (!hasMarkers(fields)) return record;
  return carriedAs(
    record,
    (value) => (isRecord(value) ? marked(fields, value, omits) : value),
    (value: object) => {
      unmark(fields, value);
      return value;
    },
  );
}

/** Whether a record is a `pb.message`. */
export function isMessage(record: Schema): boolean {
  return hasNote(record, 'keepsUnknown');
}
