import { type Schema, t } from '@x/sval';
import { quote, ZvariantError } from '../error.js';
import { byName } from '../value/choice.js';
import { describe, expected } from '../value/input.js';
import { oneOf } from '../value/option.js';
import { fits } from './leaf.js';

/** The options of `z.flags`. */
export interface FlagsOptions {
  /** The integer type on the wire. The default is `'u'`. */
  readonly repr?: 'y' | 'q' | 'u' | 't' | undefined;
  /**
   * What decoding does with a bit that has no name. The default is `'refuse'`. `'keep'` puts each such bit in the list as
   * its number, a `bigint` for `'t'`, and encodes numbers too.
   */
  readonly unknownBits?: 'refuse' | 'ignore' | 'keep' | undefined;
}

/** Names, which get the bits 1, 2, 4 and so on, or names with their bits. */
type FlagBits<N extends string> = readonly N[] | Readonly<Record<N, number | bigint>>;

function bitsOf(declared: FlagBits<string>, repr: 'y' | 'q' | 'u' | 't'): [string, bigint][] {
  const entries = Array.isArray(declared)
    ? declared.map((name: string, i) => [name, 1n << BigInt(i)] as const)
    : Object.entries(declared as Record<string, number | bigint>);
  const taken = new Set<string | bigint>();
  return entries.map(([name, value]) => {
    const bit = typeof value === 'bigint' || Number.isInteger(value) ? BigInt(value) : 0n;
    if (bit <= 0n || (bit & (bit - 1n)) !== 0n || !fits(bit, repr) || taken.has(bit) || taken.has(name)) {
      const reason = `the flag ${quote(name)} must have one bit of '${repr}' to itself, and has ${describe(value)}`;
      throw new ZvariantError('INVALID_ARGUMENT', reason);
    }
    taken.add(bit).add(name);
    return [name, bit];
  });
}

/** The schema of a set of named bits. */
export function flags(declared: FlagBits<string>, options: FlagsOptions = {}): Schema {
  const repr = oneOf('repr', options.repr, ['u', 'y', 'q', 't']);
  const unknownBits = oneOf('unknownBits', options.unknownBits, ['refuse', 'ignore', 'keep']);
  const bits = bitsOf(declared, repr);
  const bitOf = byName(bits);
  const known = bits.reduce((mask, [, bit]) => mask | bit, 0n);
  const integer: Schema<number | bigint> = { y: t.u8, q: t.u16, u: t.u32, t: t.u64 }[repr];
  const asRepr = (mask: bigint): number | bigint => (repr === 't' ? mask : Number(mask));

  function maskOf(flag: unknown): bigint {
    if (unknownBits !== 'keep' || typeof flag === 'string') return bitOf(flag);
    const mask = typeof flag === 'bigint' || Number.isSafeInteger(flag) ? BigInt(flag as number) : undefined;
    if (mask !== undefined && fits(mask, repr)) return mask;
    throw expected(`the name of a flag, or bits that fit '${repr}'`, flag);
  }

  return t.custom(integer, {
    encode(names: unknown) {
      if (!Array.isArray(names) && !(names instanceof Set)) throw expected('an array or a Set of flag names', names);
      let mask = 0n;
      for (const name of names) mask |= maskOf(name);
      return asRepr(mask);
    },
    decode(wire) {
      const mask = BigInt(wire);
      const unknown = mask & ~known;
      if (unknownBits === 'refuse' && unknown !== 0n) {
        const reason = `the bits 0x${unknown.toString(16)} have no name. Name them, or pass unknownBits: 'ignore'.`;
        throw new ZvariantError('TYPE_MISMATCH', reason);
      }
      const set: unknown[] = bits.filter(([, bit]) => (mask & bit) !== 0n).map(([name]) => name);
      // `rest & -rest` is the lowest bit of `rest`.
      if (unknownBits === 'keep')
        for (let rest = unknown; rest !== 0n; rest &= rest - 1n) set.push(asRepr(rest & -rest));
      return set;
    },
  });
}
