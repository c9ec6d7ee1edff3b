import { INLINE } from '../field-number.js';
import type { Plan, ScalarKind } from '../plan/plan.js';
import { hasNoCase } from './check.js';

/** Whether a value is the zero of its field. A value of the wrong type never is, so that writing it reports it. */
type ZeroTest = (value: unknown) => boolean;

const isZeroNumber: ZeroTest = (value) => value === 0;
const isZeroBigint: ZeroTest = (value) => (typeof value === 'bigint' ? value === 0n : value === 0);

// A float is left out only if all of its bits are zero, so -0 is written.
const SCALARS: Partial<Record<ScalarKind, ZeroTest>> = {
  bool: (value) => value === false,
  text: (value) => value === '',
  char: (value) => value === '\0',
  binary: (value) =>
    (value as Uint8Array | null)?.length === 0 && (value as Uint8Array)[Symbol.toStringTag] === 'Uint8Array',
  f32: (value) => typeof value === 'number' && Object.is(Math.fround(value), 0),
  f64: (value) => Object.is(value, 0),
  u64: isZeroBigint,
  i64: isZeroBigint,
  u128: isZeroBigint,
  i128: isZeroBigint,
};

/** The test for what a field with implicit presence leaves out. What writes no bytes when empty needs none. */
export function zeroTest(plan: Plan, number: number): ZeroTest | undefined {
  if (plan.kind === 'scalar') return SCALARS[plan.leaf] ?? isZeroNumber;
  if (plan.kind === 'message') return plan.message.isOpen && number !== INLINE ? hasNoCase : undefined;
  if (plan.kind !== 'enum') return undefined;
  const zero = plan.names.get(0) ?? 0;
  return plan.nameless === 'open' ? (value) => value === zero || value === 0 : (value) => value === zero;
}
