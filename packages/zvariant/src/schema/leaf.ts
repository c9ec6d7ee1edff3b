import type { EnumMember, LeafKind } from '@x/sval';
import { quote, ZvariantError } from '../error.js';
import { converted, type TypeNode } from '../type/node.js';
import { parseType } from '../type/parse.js';
import { byName, byWireValue } from '../value/choice.js';
import { describe, expected } from '../value/input.js';
import type { IntegerCode } from './annotation.js';

const SIGNATURES = {
  bool: 'b',
  text: 's',
  binary: 'ay',
  u8: 'y',
  u16: 'q',
  u32: 'u',
  u64: 't',
  i16: 'n',
  i32: 'i',
  i64: 'x',
  f64: 'd',
} as const;

const BITS = { y: 8, n: 16, q: 16, i: 32, u: 32, x: 64, t: 64 } as const;

/** The error for a schema that neither format can carry. */
export function unsupported(reason: string): ZvariantError {
  return new ZvariantError('UNSUPPORTED_TYPE', reason);
}

/** The error for a schema that `z.portable` would carry. `remedy` is another way out. */
export function needsPortable(reason: string, remedy?: string): ZvariantError {
  return unsupported(`${reason}. ${remedy ? `${remedy}, or wrap` : 'Wrap'} the schema in z.portable.`);
}

/** Whether an integer is in the range of a type. */
export function fits(value: number | bigint, code: IntegerCode): boolean {
  const wrap = 'nix'.includes(code) ? BigInt.asIntN : BigInt.asUintN;
  return wrap(BITS[code], BigInt(value)) === BigInt(value);
}

/** A type that the wire lacks, carried in the wider `signature` and checked in both directions. */
function narrowed(
  signature: string,
  name: string,
  allows: (value: unknown) => boolean,
  round = (value: unknown) => value,
): TypeNode {
  const check = (value: unknown, code: 'INVALID_VALUE' | 'TYPE_MISMATCH'): unknown => {
    if (allows(value)) return value;
    throw new ZvariantError(code, `${describe(value)} does not fit ${name}`);
  };
  return converted(
    parseType(signature),
    (value) => round(check(value, 'INVALID_VALUE')),
    (value) => check(value, 'TYPE_MISMATCH'),
  );
}

/** The type of a schema that holds no other. */
export function leafOf(kind: LeafKind): TypeNode {
  switch (kind) {
    case 'i8':
      return narrowed('n', kind, (value) => typeof value === 'number' && (value << 24) >> 24 === value);
    case 'f32':
      return narrowed(
        'd',
        kind,
        (value) => typeof value === 'number' && Number.isFinite(Math.fround(value)) === Number.isFinite(value),
        (value) => Math.fround(value as number),
      );
    case 'char':
      return narrowed('s', kind, (value) => typeof value === 'string' && /^.$/su.test(value));
    case 'unit':
      return converted(parseType('()'), unitToWire, () => undefined);
    case 'u128':
    case 'i128':
      throw needsPortable(`D-Bus and GVariant have no ${kind}`, 'Use two 64-bit integers');
    case 'any':
      throw needsPortable('t.any has no signature');
    default:
      return parseType(SIGNATURES[kind]);
  }
}

/** Checks the input of `t.unit`, and gives that of `()`. */
export function unitToWire(value: unknown): [] {
  if (value !== undefined) throw expected('undefined', value);
  return [];
}

/** Each name of an enum with its value on the wire: its number, or for `s` its label. */
function wirePairs(members: readonly EnumMember[], repr: IntegerCode | 's'): (readonly [string, unknown])[] {
  return members.map(({ key, label, value }) => {
    if (repr === 's') return [key, label];
    if (!fits(value, repr)) {
      throw needsPortable(
        `${quote(key)} is ${value}, which does not fit '${repr}'`,
        'Give z.enum a repr that holds it',
      );
    }
    return [key, BITS[repr] === 64 ? BigInt(value) : value];
  });
}

/** The type of an enum, as its numbers or as its labels. */
export function enumOf(members: readonly EnumMember[], repr: IntegerCode | 's'): TypeNode {
  const pairs = wirePairs(members, repr);
  return converted(parseType(repr), byName(pairs), byWireValue(pairs.map(([key, wire]) => [wire, key])));
}

/** The type of an enum whose values with no name are those of `otherwise`, which is an integer or a string. */
export function openEnumOf(members: readonly EnumMember[], otherwise: TypeNode): TypeNode {
  const repr = otherwise.signature as IntegerCode | 's';
  const pairs = wirePairs(members, repr);
  const wireOf = byName(pairs);
  const keys = new Set<unknown>(members.map(({ key }) => key));
  const names = new Map(pairs.map(([key, wire]) => [wire, key]));
  const unnamed = (wire: unknown): unknown => {
    if (!keys.has(wire)) return wire;
    const reason = `${describe(wire)} cannot be kept, because it is the JavaScript name of ${describe(wireOf(wire))}`;
    throw new ZvariantError('TYPE_MISMATCH', reason);
  };
  return converted(
    otherwise,
    (value) => (keys.has(value) || (repr !== 's' && typeof value === 'string') ? wireOf(value) : value),
    (wire) => names.get(wire) ?? unnamed(wire),
  );
}
