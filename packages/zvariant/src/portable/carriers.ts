import { type Schema, t } from '@x/sval';
import { ZvariantError } from '../error.js';
import { describe, expected, isMap, isRecord } from '../value/input.js';
import { carriedAs, innermost, type NodeOf } from './rewrite.js';

// The stand-ins that more than one format uses.

/** The error for well-formed data that is not in the portable form. */
export function mismatch(what: string, value: unknown): ZvariantError {
  return new ZvariantError('TYPE_MISMATCH', `expected ${what}, got ${describe(value)}`);
}

/** The value of a list that must hold one, or with `mayBeEmpty` at most one. */
export function onlyOf(list: readonly unknown[], mayBeEmpty = false): unknown {
  if (list.length === 1 || (mayBeEmpty && list.length === 0)) return list[0];
  throw mismatch(mayBeEmpty ? 'none or one value' : 'one value', list);
}

/** A map as a list of pairs. `node` is that of the source. */
export function asPairs(node: NodeOf<'map'>, key: Schema, value: Schema): Schema {
  const takesObject = node.key.node.kind === 'custom' || ['text', 'char'].includes(innermost(node.key).node.kind);
  const encode = (map: unknown): unknown => {
    if (isMap(map)) return [...map];
    if (takesObject && isRecord(map)) return Object.entries(map);
    throw expected('a Map', map);
  };
  return carriedAs(t.seq(t.tuple([key, value])), encode, (pairs: [unknown, unknown][]) => new Map(pairs));
}

function decimalOf(text: string): bigint {
  if (/^-?\d{1,39}$/.test(text)) return BigInt(text);
  throw mismatch('an integer in decimal digits', text);
}

/** A 128-bit integer as its decimal digits. */
export function asDecimal(integer: Schema): Schema {
  return carriedAs(
    t.text,
    (value) => String(integer.parse(value)),
    (text: string) => integer.parse(decimalOf(text)),
  );
}

/** An enum as its numbers in the wider integer `carrier`, or in `t.text` as its labels and the digits of the rest. */
export function enumAs({ members, otherwise }: NodeOf<'enum'>, schema: Schema, carrier: Schema): Schema {
  const asText = carrier.node.kind === 'text';
  const wireOf = new Map<unknown, unknown>(
    members.map(({ key, label, value }) => [key, asText ? label : BigInt(value)]),
  );
  const keyOf = new Map(Array.from(wireOf, ([key, wire]) => [wire, key]));
  const rest = otherwise?.node.kind ?? 'text';
  const encode = (input: unknown): unknown => {
    const value = schema.parse(input);
    return wireOf.get(value) ?? (asText ? String(value) : value);
  };
  const decode = (wire: string | bigint): unknown => {
    if (keyOf.has(wire) || rest === 'text') return keyOf.get(wire) ?? schema.parse(wire);
    const integer = typeof wire === 'string' ? decimalOf(wire) : wire;
    return schema.parse(/64|128/.test(rest) ? integer : Number(integer));
  };
  return carriedAs(carrier, encode, decode);
}

/** No data, as the empty object of `record`. `empty` is the one value of `schema`. */
export function asEmpty(schema: Schema, record: Schema, empty: () => unknown): Schema {
  const encode = (value: unknown): object => {
    schema.parse(value);
    return {};
  };
  return carriedAs(record, encode, empty);
}
