import { type Schema, t } from '@x/sval';
import { within, ZvariantError } from '../error.js';
import { annotated, annotationOf } from '../schema/annotation.js';
import { fromSignature } from '../schema/from-signature.js';
import { fits } from '../schema/leaf.js';
import { isBasic } from '../type/node.js';
import { MAX_GVARIANT_DEPTH } from '../type/parse.js';
import { resolveType } from '../type/resolve.js';
import { asCase, byName, byWireValue } from '../value/choice.js';
import { isBytes } from '../value/input.js';
import { Variant } from '../variant/variant.js';
import { type DataFormat, escapeData, mapped, unescapeData } from './any.js';
import { box, boxed, inVariant, unbox } from './boxed.js';
import { asDecimal, asEmpty, asPairs, enumAs, onlyOf } from './carriers.js';
import { isCarriedAsItIs, NO_CASE, recordCarrier, unknownCases } from './dbus-record.js';
import { metered } from './implied.js';
import { unpacking } from './packed.js';
import {
  carriedAs,
  hasNote,
  inPlaceOf,
  type Made,
  type NodeOf,
  once,
  partsOf,
  remembered,
  same,
  sourceOf,
} from './rewrite.js';

const made: Made = new WeakMap();

const DBUS_DATA: DataFormat = { carries: (value) => value !== null && (typeof value !== 'bigint' || fits(value, 'x')) };

/** Escaped data in the variants that its JavaScript types choose. */
const dataCarrier = once(() => inVariant(variantOfData, same));
const listOfData = once(() => t.seq(dataCarrier()));
const mapOfData = once(() => t.map(t.text, dataCarrier()));

function variantOfData(data: unknown): unknown {
  if (typeof data === 'number') return new Variant(Object.is(data | 0, data) ? 'i' : 'd', data);
  if (typeof data === 'bigint') return new Variant('x', data);
  if (typeof data !== 'object') return data;
  if (isBytes(data)) return new Variant('ay', data);
  return Array.isArray(data) ? box(listOfData(), data) : box(mapOfData(), new Map(Object.entries(data!)));
}

function dataOfVariant(variant: unknown): unknown {
  return unpacking(variant as Variant, (content) => {
    const { signature } = content;
    return signature === 'av' || signature === 'a{sv}'
      ? mapped(content.as(signature), dataOfVariant)
      : content.unwrap();
  });
}

function unionCarrier(schema: Schema, node: NodeOf<'union'>): Schema {
  const cases = node.cases.map(({ key, label, schema }) => ({ key, label, carrier: once(() => forDbus(schema)) }));
  const byKey = byName(cases.map((each) => [each.key, each]));
  const byLabel = byWireValue(cases.map((each) => [each.label, each]));
  const labels = new Set(cases.map(({ label }) => label));
  const isOpen = hasNote(schema, 'open');
  const inValue = (convert: () => unknown): unknown => {
    try {
      return convert();
    } catch (error) {
      throw within(error, 'value');
    }
  };
  const encode = (input: unknown): unknown => {
    const chosen = isOpen && input === undefined ? NO_CASE : asCase(input);
    if (isOpen && chosen.case === undefined && chosen.value === undefined) {
      const unknown = unknownCases.get(input as object);
      if (unknown || !labels.has('')) return unknown ?? { case: '', value: new Variant('a{sv}', {}) };
      throw new ZvariantError(
        'INVALID_VALUE',
        "no case is sent under the name '', and a case of this union has that name",
      );
    }
    const { label, carrier } = byKey(chosen.case);
    return { case: label, value: inValue(() => box(carrier(), chosen.value)) };
  };
  const decode = (wire: { case: string; value: Variant }): unknown => {
    // As in protobuf, a case from a newer peer is no case of an open union.
    if (isOpen && !labels.has(wire.case)) {
      const none = { ...NO_CASE };
      if (wire.case !== '') unknownCases.set(none, { case: wire.case, value: unpacking(wire.value, same) });
      return none;
    }
    const { key, carrier } = byLabel(wire.case);
    return { case: key, value: inValue(() => unbox(carrier(), wire.value)) };
  };
  return metered(t.record({ case: t.text, value: inVariant(same, same) }), encode, decode);
}

/** An enum keeps its type if that holds its numbers. */
function enumCarrier(schema: Schema, node: NodeOf<'enum'>): Schema {
  const fitsAll = (code: string): boolean =>
    code === 's' || node.members.every(({ value }) => fits(value, code as 'u'));
  const { otherwise } = node;
  if (otherwise === undefined) {
    const repr = [annotationOf(schema, 'enum')?.repr ?? 'u', 'i', 'x'].find(fitsAll) as 'u';
    return annotated(schema, { kind: 'enum', repr });
  }
  const { kind } = otherwise.node;
  const holdsMembers = (): boolean =>
    kind === 'i8'
      ? node.members.every(({ value }) => value >= -128 && value < 128)
      : fitsAll(resolveType(otherwise).signature);
  return !kind.endsWith('128') && holdsMembers() ? schema : enumAs(node, schema, t.text);
}

/** Whether a schema nests without end, with no record or union in between. Those have variants in them already. */
function isEndless(schema: Schema, depth = 0): boolean {
  const { node } = schema;
  if (depth > 2 * MAX_GVARIANT_DEPTH) return true;
  return (node.kind === 'lazy' ? [node.resolve()] : partsOf(schema)).some((part) => isEndless(part, depth + 1));
}

function bareCarrier(schema: Schema): Schema | undefined {
  const { node } = schema;
  const source = sourceOf(schema);
  if (source) return forDbus(source);
  const signature = annotationOf(schema, 'leaf')?.signature;
  if (signature === 'v') return inVariant(same, (variant) => unpacking(variant, same));
  if (isCarriedAsItIs(schema) && !signature?.includes('v')) return undefined;
  switch (node.kind) {
    case 'u128':
    case 'i128':
      return asDecimal(schema);
    case 'unit':
      // D-Bus has no empty struct, so no data is a record with no fields.
      return asEmpty(schema, fromSignature('a{sv}'), () => undefined);
    case 'any':
      return inVariant(
        (value) => variantOfData(escapeData(value, DBUS_DATA)),
        (variant) => unescapeData(dataOfVariant(variant)),
      );
    case 'lazy':
      // A signature cannot contain itself.
      return isEndless(schema) ? boxed(() => forDbus(node.resolve())) : forDbus(node.resolve());
    case 'custom':
      return t.custom(forDbus(node.inner), node);
    case 'option':
      return carriedAs(
        t.seq(forDbus(node.inner)),
        (value) => (value === undefined ? [] : [value]),
        (list: unknown[]) => onlyOf(list, true),
      );
    case 'seq':
      return t.seq(forDbus(node.element));
    case 'tuple':
      if (node.fields.length > 0) return t.tuple(node.fields.map((field) => forDbus(field.schema)));
      return asEmpty(schema, fromSignature('a{sv}'), () => []);
    case 'map': {
      const [key, value] = [forDbus(node.key), forDbus(node.value)];
      return isBasic(resolveType(key)) ? t.map(key, value) : asPairs(node, key, value);
    }
    case 'record':
      return remembered(made, node, '', () => recordCarrier(schema, forDbus));
    case 'union':
      return remembered(made, node, '', () => unionCarrier(schema, node));
    default:
      return undefined;
  }
}

/** The schema that carries the values of `schema` in D-Bus and GVariant. */
export function forDbus(schema: Schema): Schema {
  if (schema.node.kind === 'enum') return enumCarrier(schema, schema.node);
  const carrier = bareCarrier(schema);
  return carrier ? inPlaceOf(schema, carrier) : schema;
}
