import { type Field, type Schema, t } from '@x/sval';
import { annotationOf, weighed } from '../schema/annotation.js';
import { objectSchema } from '../schema/from-signature.js';
import { resolved } from '../schema/record.js';
import { isBytes } from '../value/input.js';
import { type DataFormat, escapeData, unescapeData } from './any.js';
import { asEmpty, asPairs, enumAs } from './carriers.js';
import { leafCarrier } from './leaves.js';
import { type CarrierOfMember, isMessage, shapeOf, withMarkers } from './members.js';
import {
  carriedAs,
  hasLazy,
  innermost,
  inPlaceOf,
  type Made,
  MESSAGE,
  type NodeOf,
  remembered,
  sourceOf,
} from './rewrite.js';

/**
 * Where a value stands. The `root` has no field around it, so a `rootOption` cannot tell an empty message from none.
 * Any `option` cannot tell none from an empty list or map, or from another absent option.
 */
type Place = 'root' | 'rootOption' | 'option' | 'other';

const MAX_FIELD_NUMBER = 0x1fff_ffff;

const made: Made = new WeakMap();
let data: Schema | undefined;

const PROTOBUF_DATA: DataFormat = { carries: (value) => typeof value !== 'bigint' };

function caseOfData(value: unknown): string {
  if (typeof value !== 'object') return typeof value;
  return value === null ? 'null' : Array.isArray(value) ? 'list' : isBytes(value) ? 'bytes' : 'struct';
}

/** Escaped data as a `google.protobuf.Value`, which has one more case for bytes. */
function dataSchema(): Schema {
  const nested = t.lazy(dataSchema);
  data ??= carriedAs(
    t.union({
      null: carriedAs(
        t.i32,
        () => 0,
        () => null,
      ),
      number: t.f64,
      string: t.text,
      boolean: t.bool,
      // A case that is a map or a list gets a message around it, as `Struct` and `ListValue` are.
      struct: objectSchema(t.text, nested),
      list: t.seq(nested),
      bytes: t.binary,
    }),
    (value) => ({ case: caseOfData(value), value }),
    (chosen: { value: unknown }) => chosen.value,
  );
  return data;
}

/** Protobuf's enums are `int32`. The varint of a wider integer is the same for each value that fits one. */
function enumCarrier(schema: Schema, node: NodeOf<'enum'>): Schema | undefined {
  const rest = node.otherwise?.node.kind ?? 'i32';
  const numbers = node.members.map(({ value }) => value);
  if (/^(i32|[iu](8|16))$/.test(rest) && numbers.every((value) => (value | 0) === value)) return undefined;
  const needsText = /text|128/.test(rest) || (rest === 'u64' && numbers.some((value) => value < 0));
  return enumAs(node, schema, needsText ? t.text : rest === 'u64' ? t.u64 : t.i64);
}

/** Keeps each field's number. A marker, or a number that is taken or not allowed, gets the highest that is free. */
function numbering(fields: readonly Field[]): CarrierOfMember {
  const owners = new Map<number, Field>();
  const numberOf = ({ index }: Field): number => index.value + Number(index.isOffset);
  const claim = (field: Field): void => {
    const number = numberOf(field);
    const isAllowed = number >= 1 && number <= MAX_FIELD_NUMBER && (number < 19_000 || number > 19_999);
    if (field.flattened) field.flattened.members.forEach(claim);
    else if (isAllowed && !owners.has(number)) owners.set(number, field);
  };
  fields.forEach(claim);
  let spare = MAX_FIELD_NUMBER + 1;
  return (schema, field) => {
    const carrier = carrierOf(schema, 'other');
    if (field && owners.get(numberOf(field)) === field) return carrier.index(numberOf(field));
    while (owners.has(--spare));
    return carrier.index(spare);
  };
}

function recordCarrier(schema: Schema, node: NodeOf<'record'>): Schema {
  const inMessage = isMessage(schema);
  const recordOf = (fields: readonly Field[]): Schema =>
    t.record(shapeOf(fields, numbering(fields), { inMessage }), { name: node.name });
  const rules = schema.modifiers.annotations[MESSAGE] as { fields: readonly Field[] } | undefined;
  if (rules === undefined) return withMarkers(node, recordOf(node.fields), 'empty');
  const { fields } = recordOf(rules.fields).node as NodeOf<'record'>;
  return withMarkers(node, recordOf(node.fields).annotate(MESSAGE, { ...rules, fields }), 'zero');
}

/** Entries are read into a `Map` before their keys are converted, and a `Map` turns the key `-0` into `0`. */
function mapCarrier(node: NodeOf<'map'>): Schema {
  const [key, value] = [carrierOf(node.key, 'other'), carrierOf(node.value, 'other')];
  const isConvertedFloat = resolved(node.key).node.kind === 'custom' && innermost(node.key).node.kind.startsWith('f');
  return isConvertedFloat ? asPairs(node, key, value) : t.map(key, value);
}

function isLostInOption(schema: Schema, place: Place): boolean {
  const { kind } = schema.node;
  if (place === 'root' || place === 'other') return false;
  if (kind === 'seq' || kind === 'map' || kind === 'option') return true;
  const isVariant = annotationOf(schema, 'leaf')?.signature === 'v';
  return place === 'rootOption' && (isVariant || ['record', 'tuple', 'union', 'unit', 'any'].includes(kind));
}

function bareCarrier(schema: Schema, place: Place): Schema | undefined {
  const { node } = schema;
  const source = sourceOf(schema);
  if (source) return carrierOf(source, place);
  if (annotationOf(schema, 'kept')) return undefined;
  const leaf = leafCarrier(schema, PROTOBUF_DATA, dataSchema);
  if (leaf) return leaf;
  switch (node.kind) {
    case 'any':
      return weighed(carriedAs(dataSchema(), (value) => escapeData(value, PROTOBUF_DATA), unescapeData));
    case 'unit':
      // The same bytes, but what is read can be told from an absent field.
      return asEmpty(schema, t.record({}), () => undefined);
    case 'enum':
      return enumCarrier(schema, node);
    case 'lazy':
      return remembered(made, node, place, () => t.lazy(() => carrierOf(node.resolve(), place)));
    case 'custom':
      return t.custom(carrierOf(node.inner, place), node);
    case 'option': {
      // An option of an option has the values of one.
      const inside = node.inner.node.kind === 'option' ? place : place === 'root' ? 'rootOption' : 'option';
      return t.option(carrierOf(node.inner, inside), node);
    }
    case 'seq':
      return t.seq(carrierOf(node.element, 'other'));
    case 'map':
      return hasLazy(node.key) ? t.lazy(() => mapCarrier(node)) : mapCarrier(node);
    case 'tuple':
      return remembered(made, node, '', () =>
        t.tuple(Object.values(shapeOf(node.fields, numbering(node.fields))), node),
      );
    case 'record':
      return remembered(made, node, '', () => recordCarrier(schema, node));
    case 'union':
      return remembered(made, node, '', () => t.union(shapeOf(node.cases, numbering(node.cases)), node));
    default:
      return undefined;
  }
}

function carrierOf(schema: Schema, place: Place): Schema {
  if (isLostInOption(schema, place)) {
    // A list of one is always written, and its element gets a message around it unless it is one.
    const list = t.seq(carrierOf(schema, 'other'));
    return carriedAs(
      list,
      (value) => [value],
      (values: unknown[]) => values.at(-1),
    );
  }
  const carrier = bareCarrier(schema, place);
  return carrier ? inPlaceOf(schema, carrier) : schema;
}

/** The schema that carries the values of `source` in protobuf. */
export function forProtobuf(source: Schema): Schema {
  return carrierOf(source, 'root');
}
