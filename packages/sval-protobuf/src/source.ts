import { generate } from '@x/sval/format';
import type { Message } from './plan/plan.js';

// Code is generated for one function at a time, inside `link`. Nothing from a schema enters it except field numbers
// and, through `literal`, quoted names.

/** The values that the function in hand sees. It has the variable `c0` for the first, and `m0` for what `callee` keeps. */
let constants = new Map<unknown, number>();
let locals = 0;

const placeOf = (value: unknown): number => constants.get(value) ?? constants.set(value, constants.size).size - 1;

/** The name under which the generated code sees a value. */
export function constant(value: unknown): string {
  return `c${placeOf(value)}`;
}

/** A name for a variable that no other has. */
export function local(): string {
  return `v${locals++}`;
}

/** The expression for the function of a message, which it gets from `functionOf` when that message first occurs. */
export function callee(functionOf: (message: Message) => unknown, message: Message): string {
  return `(m${placeOf(message)} ??= ${constant(functionOf)}(${constant(message)}))`;
}

/** A name or a position as a literal. */
export function literal(key: string | number): string {
  return JSON.stringify(key);
}

/** Evaluates the expression that `write` gives, or returns `undefined` where the host allows no code from strings. */
export function link<F>(write: () => string): F | undefined {
  const outer = constants;
  constants = new Map();
  try {
    const code = write();
    const values = [...constants.keys()];
    const head = values.map((_, place) => `const c${place} = values[${place}]; var m${place};`);
    return generate(`${head.join('\n')} return ${code};`, { values });
  } finally {
    constants = outer;
  }
}
