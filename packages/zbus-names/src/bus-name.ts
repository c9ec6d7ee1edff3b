import { type Grammar, matches, refusal } from './grammar.js';

/** The name that a bus gives a connection for its lifetime, such as `:1.42`. */
export type UniqueName = string & {
  /** Marks the string as checked. It exists only in the type. */
  readonly '~UniqueName': true;
};

/** A name that a connection can ask a bus for, such as `org.freedesktop.Notifications`. */
export type WellKnownName = string & {
  /** Marks the string as checked. It exists only in the type. */
  readonly '~WellKnownName': true;
};

/** Either kind of name that a message can be sent to. */
export type BusName = UniqueName | WellKnownName;

const UNIQUE: Grammar = {
  pattern: /^:[\w-]+(?:\.[\w-]+)+$/,
  forbidden: /[^\w.-]/u,
  allowed: 'A-Z, a-z, 0-9, "_" and "-"',
  unique: true,
};

const WELL_KNOWN: Grammar = {
  pattern: /^[A-Za-z_-][\w-]*(?:\.[A-Za-z_-][\w-]*)+$/,
  forbidden: /[^\w.-]/u,
  allowed: 'A-Z, a-z, 0-9, "_" and "-"',
};

const grammarOf = (value: unknown): Grammar => (typeof value === 'string' && value[0] === ':' ? UNIQUE : WELL_KNOWN);

/** Whether `value` is a colon followed by two or more elements of `A-Z a-z 0-9 _ -`, in at most 255 bytes. */
export function isUniqueName(value: unknown): value is UniqueName {
  return matches(value, UNIQUE);
}

/** Returns `name` as a {@link UniqueName}, or throws a {@link NameError} that states the broken rule. */
export function uniqueName(name: string): UniqueName {
  if (isUniqueName(name)) return name;
  throw refusal(name, 'unique', UNIQUE);
}

/** Whether `value` is two or more elements of `A-Z a-z 0-9 _ -`, none starting with a digit, in at most 255 bytes. */
export function isWellKnownName(value: unknown): value is WellKnownName {
  return matches(value, WELL_KNOWN);
}

/** Returns `name` as a {@link WellKnownName}, or throws a {@link NameError} that states the broken rule. */
export function wellKnownName(name: string): WellKnownName {
  if (isWellKnownName(name)) return name;
  throw refusal(name, 'well-known', WELL_KNOWN);
}

/** Whether `value` is a unique or a well-known name. */
export function isBusName(value: unknown): value is BusName {
  return matches(value, grammarOf(value));
}

/**
 * Returns `name` as a {@link BusName}, or throws a {@link NameError} that states the broken rule.
 *
 * @example
 * ```ts
 * import { busName, isUniqueName, NameError } from '@x/zbus-names';
 *
 * console.log(isUniqueName(busName(':1.42'))); // true
 * try {
 *   busName('org.example.2fast');
 * } catch (error) {
 *   if (error instanceof NameError) console.log(error.message);
 * }
 * ```
 */
export function busName(name: string): BusName {
  if (isBusName(name)) return name;
  throw refusal(name, 'bus', grammarOf(name));
}
