import { ZvariantError } from '../error.js';
import { describe } from './input.js';

/** Checks an option that has a few allowed values, of which the first is the default. */
export function oneOf<const T extends string>(name: string, value: T | undefined, allowed: readonly T[]): T {
  if (value === undefined) return allowed[0]!;
  if (allowed.includes(value)) return value;
  const choices = allowed.map((each) => `'${each}'`).join(', ');
  throw new ZvariantError('INVALID_ARGUMENT', `${name} is one of ${choices}, not ${describe(value)}`);
}
