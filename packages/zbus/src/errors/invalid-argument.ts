import { ZbusError } from './zbus-error.js';

/** The text of anything that was thrown. Node gives the error for a host with several addresses none of its own. */
export function reasonOf(thrown: unknown): string {
  try {
    if (thrown instanceof AggregateError && !thrown.message) return thrown.errors.map(reasonOf).join(', ');
    return thrown instanceof Error ? thrown.message : String(thrown);
  } catch {
    return 'a value that cannot be shown';
  }
}

/** The error for a mistake in what the program has passed. */
export function invalidArgument(message: string, options?: ErrorOptions): ZbusError {
  return new ZbusError('INVALID_ARGUMENT', message, options);
}

/** Runs a validator of names or paths, and gives its refusal as this package's error. */
export function checkName(validate: (name: string) => unknown, name: string): string {
  try {
    validate(name);
  } catch (cause) {
    throw invalidArgument(reasonOf(cause), { cause });
  }
  return name;
}

/** Checks an option that is a size, a count or a duration. `Infinity` lifts the limit. */
export function checkLimit(name: string, value: number, least = 1): number {
  if (typeof value === 'number' && value >= least) return value;
  throw invalidArgument(`${name} must be a number from ${least} up, not ${String(value)}`);
}

/** Refuses a key that is not known, as a misspelt one would otherwise be ignored. */
export function checkKeys(what: string, object: object, known: readonly string[]): void {
  if (typeof object !== 'object' || object === null)
    throw invalidArgument(`${what} must be an object, not ${String(object)}`);
  for (const key of Object.keys(object)) {
    if (!known.includes(key)) throw invalidArgument(`${what} has no option '${key}'. It takes ${known.join(', ')}.`);
  }
}
