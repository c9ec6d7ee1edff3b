import { type Schema, t } from '@x/sval';
import { ZvariantError } from '../error.js';
import { annotationOf, weighed } from '../schema/annotation.js';
import { resolved } from '../schema/record.js';
import { isBytes } from '../value/input.js';
import { UNKNOWN } from '../value/vardict.js';
import { type DataFormat, escapeData, unescapeData } from './any.js';
import { asPairs, mismatch, onlyOf } from './carriers.js';
import { leafCarrier } from './leaves.js';
import { isMessage, shapeOf, withMarkers } from './members.js';
import { carriedAs, hasNote, innermost, inPlaceOf, type Made, remembered, sourceOf } from './rewrite.js';

/** Where a value stands: as a `field` of a record, which is left out when absent, or in an `option` that is such a field. */
type Place = 'field' | 'option' | 'other';

const made: Made = new WeakMap();

/** JSON has no `-0`, and `fromJson` reads digits past 2⁵³ as a `bigint` and all others as a number. */
const carries: DataFormat['carries'] = (value) => {
  if (typeof value === 'bigint') return !Number.isSafeInteger(Number(value));
  if (typeof value !== 'number') return !isBytes(value);
  const size = Math.abs(value);
  return Number.isFinite(value) && !Object.is(value, -0) && (size <= Number.MAX_SAFE_INTEGER || size >= 1e21);
};

/** `JSON.stringify` writes this form too, and must hide what `toJson` writes whole. */
const JSON_DATA: DataFormat = { carries, hide: (content) => t.any.sensitive().of(content) };

/** A float that is a string where JSON has no number for it, with the names that protobuf's JSON has. */
function exactFloat(float: Schema, place: Place): Schema {
  const isSingle = float.node.kind === 'f32';
  const encode = (input: unknown): unknown => {
    const value = float.parse(input) as number;
    if (Object.is(value, -0)) return '-0';
    return !Number.isFinite(value) ? `${value}` : isSingle ? t.f32.of(value) : value;
  };
  const decode = (json: unknown): unknown => {
    if (json === null && place === 'option') return undefined;
    if (json === undefined) throw new ZvariantError('TYPE_MISMATCH', 'the key is missing');
    // The key of a map is always a string.
    const isText = typeof json === 'string' && /^(NaN|-?(Infinity|\d+(\.\d+)?(e[-+]?\d{1,3})?))$/.test(json);
    if (!isText && typeof json !== 'number' && typeof json !== 'bigint') throw mismatch('a number', json);
    const value = float.parse(Number(json)) as number;
    if (!Number.isFinite(value) && json !== `${value}`) throw mismatch(`a number that fits ${float.node.kind}`, json);
    return isSingle ? Math.fround(value) : value;
  };
  return carriedAs(t.any, encode, decode);
}

/** Whether some value other than `undefined` is written as `null`, as an absent option is. */
function writesNull(schema: Schema, place: Place, isConverted = false): boolean {
  const found = resolved(schema);
  const { node } = found;
  if (annotationOf(found, 'leaf')?.signature === 'v') return false;
  if (node.kind === 'custom') return writesNull(sourceOf(found) ?? node.inner, place, isConverted || !sourceOf(found));
  if (node.kind === 'union') return hasNote(found, 'open');
  // An absent field is left out, so `null` in a field can be what the option holds.
  if (place === 'field') return false;
  return node.kind === 'any' || (isConverted && (node.kind === 'option' || node.kind === 'unit'));
}

function optionCarrier(inner: Schema, place: Place): Schema {
  if (writesNull(inner, place)) return carriedAs(t.seq(carrierOf(inner, 'other')), (value) => [value], onlyOf);
  return carrierOf(inner, resolved(inner).node.kind === 'option' ? place : place === 'field' ? 'option' : 'other');
}

function recordCarrier(schema: Schema): Schema {
  const { node } = schema as { node: Extract<Schema['node'], { kind: 'record' }> };
  const shape = shapeOf(node.fields, (member, _, isCase) => carrierOf(member, isCase ? 'other' : 'field'));
  const unknown = isMessage(schema) && { [UNKNOWN]: t.option(t.binary, { skipNone: true }) };
  return withMarkers(node, t.record({ ...shape, ...unknown }, { name: node.name }), 'nothing');
}

function bareCarrier(schema: Schema, place: Place): Schema | undefined {
  const { node } = schema;
  const source = sourceOf(schema);
  if (source) return carrierOf(source, place);
  if (annotationOf(schema, 'kept')) return undefined;
  const leaf = leafCarrier(schema, JSON_DATA, () => t.any);
  if (leaf) return leaf;
  switch (node.kind) {
    case 'f32':
    case 'f64':
      return exactFloat(t[node.kind], place);
    case 'any': {
      const encode = (value: unknown): unknown =>
        value === undefined && place === 'field' ? value : escapeData(value, JSON_DATA);
      return weighed(carriedAs(t.any, encode, unescapeData));
    }
    case 'lazy':
      return remembered(made, node, place, () => t.lazy(() => carrierOf(node.resolve(), place)));
    case 'custom':
      return t.custom(carrierOf(node.inner, place === 'field' ? place : 'other'), node);
    case 'option':
      return t.option(optionCarrier(node.inner, place), node);
    case 'seq':
      return t.seq(carrierOf(node.element, 'other'));
    case 'tuple':
      return t.tuple(
        node.fields.map((field) => carrierOf(field.schema, 'other')),
        node,
      );
    case 'map': {
      const [key, value] = [carrierOf(node.key, 'other'), carrierOf(node.value, 'other')];
      const isText = /^(text|char|bool|enum|[iuf]\d+)$/.test(innermost(node.key).node.kind);
      return isText ? t.map(key, value) : asPairs(node, key, value);
    }
    case 'record':
      return remembered(made, node, '', () => recordCarrier(schema));
    case 'union': {
      const cases = () => shapeOf(node.cases, (member) => carrierOf(member, 'other'));
      return remembered(made, node, '', () => t.union(cases(), { name: node.name }));
    }
    default:
      return undefined;
  }
}

function carrierOf(schema: Schema, place: Place): Schema {
  const carrier = bareCarrier(schema, place);
  return carrier ? inPlaceOf(schema, carrier) : schema;
}

/** The schema that carries the values of `source` in JSON. */
export function forJson(source: Schema): Schema {
  // The schema may be a field or not. As a field, what is written for any other place is read back too.
  return carrierOf(source, 'other');
}
