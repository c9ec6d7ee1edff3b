import type { Path } from '../error.js';
import { SCHEMA_BRAND, type Schema } from '../schema/schema.js';

/** What people see in the place of a sensitive value. */
export const REDACTED = '[Redacted]';

/** What the errors of all formats have in common. */
export interface Fault {
  /** The kind of fault. */
  readonly code: string;
  /** The message without the place. */
  readonly reason: string;
  /** The way to the wrong value. */
  readonly path: Path;
  /** What a conversion threw. */
  readonly cause?: unknown;
}

/**
 * The value of a schema's brand. Each schema brings these functions, so that a program that uses only signatures does
 * not load them. A schema from a version without `.sensitive()` has neither.
 */
interface Secrets {
  readonly holdsSensitive?: typeof holdsSensitive;
  readonly redactFault?: typeof redactFault;
}

const secretsOf = (schema: Schema): Secrets | undefined => Object(schema)[SCHEMA_BRAND];

/**
 * Whether a schema, or any inside it, is `.sensitive()`. One whose `t.lazy` parts cannot all be seen counts as that,
 * once the program has marked any schema.
 */
export function holdsSensitive(schema: Schema): boolean {
  return secretsOf(schema)?.holdsSensitive?.(schema) ?? false;
}

/**
 * The reason and path to show for a fault in a value of `schema`, or `undefined` if its own cannot give away a secret.
 * A format throws a new error with them, and with no cause. `from` is how many steps of the path lead to `schema`.
 */
export function redactFault(schema: Schema, fault: Fault, from = 0): { reason: string; path: Path } | undefined {
  return secretsOf(schema)?.redactFault?.(schema, fault, from);
}
