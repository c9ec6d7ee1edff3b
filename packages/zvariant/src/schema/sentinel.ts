import { within, ZvariantError } from '../error.js';
import { type BasicCode, type Conversion, converted, TypeNode } from '../type/node.js';
import { asTuple, describe, isMap, isRecord } from '../value/input.js';
import { fits, unsupported } from './leaf.js';

/** A wire value that stands for none, and the test for it on input and on output. */
interface Sentinel {
  readonly value: unknown;
  readonly matches: (value: unknown) => boolean;
}

const same = (value: unknown): unknown => value;

/** Moves conversions out of a type and its struct members: the sentinel need not be a value of, say, an enum. */
function peel(type: TypeNode): Conversion {
  const { shape } = type;
  if (shape.kind === 'converted') {
    const { inner, toWire, fromWire } = peel(shape.inner);
    return {
      inner,
      toWire: (value) => toWire(shape.toWire(value)),
      fromWire: (wire) => shape.fromWire(fromWire(wire)),
    };
  }
  if (shape.kind !== 'struct') return { inner: type, toWire: same, fromWire: same };
  const members = shape.members.map(peel);
  const each = (direction: 'toWire' | 'fromWire') => (tuple: unknown) =>
    asTuple(tuple, members.length).map((value, i) => {
      try {
        return members[i]![direction](value);
      } catch (error) {
        throw within(error, shape.keys?.[i] ?? i);
      }
    });
  const inner = new TypeNode({ ...shape, members: members.map((member) => member.inner) });
  return { inner, toWire: each('toWire'), fromWire: each('fromWire') };
}

function basicSentinel(code: BasicCode, given: unknown): Sentinel {
  if (code === 'h') throw unsupported('no descriptor can stand for none. Use a z.dict field, an array, or z.portable.');
  if (code === 'b' || code === 'd' || code === 's' || code === 'o' || code === 'g') {
    const zero = { b: false, d: 0, s: '', o: '/', g: '' }[code];
    const value = given ?? zero;
    if (typeof value !== typeof zero) throw unsupported(`${describe(value)} cannot stand for none in '${code}'`);
    return { value, matches: (other) => other === value || Object.is(other, value) };
  }
  const value = given ?? 0;
  if (!(typeof value === 'bigint' || Number.isSafeInteger(value)) || !fits(value as number, code)) {
    throw unsupported(`${describe(value)} cannot stand for none in '${code}'`);
  }
  const [big, small] = [BigInt(value as number), Number(value)];
  return { value: 'xt'.includes(code) ? big : small, matches: (other) => other === big || other === small };
}

function sentinelOf({ shape, signature }: TypeNode, given: unknown): Sentinel {
  if (shape.kind === 'basic') return basicSentinel(shape.code, given);
  if (given !== undefined) throw unsupported(`only a basic type takes its own none, not '${signature}'. Leave it out.`);
  switch (shape.kind) {
    case 'array':
      return { value: [], matches: (list) => typeof list === 'object' && (list as unknown[] | null)?.length === 0 };
    case 'dict':
      return {
        value: new Map(),
        matches: (dict) => (isMap(dict) ? dict.size === 0 : isRecord(dict) && Object.keys(dict).length === 0),
      };
    case 'struct': {
      const members = shape.members.map((member) => sentinelOf(member, undefined));
      return {
        value: members.map(({ value }) => value),
        matches: (tuple) => members.every(({ matches }, i) => matches((tuple as unknown[])[i])),
      };
    }
    default:
      throw unsupported(
        `no value of this '${signature}' can stand for none. Use an optional field of a z.dict, or z.portable.`,
      );
  }
}

/** The type of a `z.optional`: `type`, in which `none`, or else the zero or empty value, stands for `undefined`. */
export function withSentinel(type: TypeNode, none: unknown): TypeNode {
  const { inner, toWire, fromWire } = peel(type);
  const sentinel = sentinelOf(inner, none);
  return converted(
    inner,
    (value) => {
      if (value === undefined) return sentinel.value;
      const wire = toWire(value);
      if (!sentinel.matches(wire)) return wire;
      throw new ZvariantError(
        'INVALID_VALUE',
        `${describe(value)} would be read back as none. Pass undefined for that.`,
      );
    },
    (wire) => (sentinel.matches(wire) ? undefined : fromWire(wire)),
  );
}
