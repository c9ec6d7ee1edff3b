import { byteLength, type Grammar, MAX_LENGTH, matches, refusal } from './grammar.js';

/** The name of a method or signal, such as `GetAll`. */
export type MemberName = string & {
  /** Marks the string as checked. It exists only in the type. */
  readonly '~MemberName': true;
};

/** The name of a property, such as `Volume` or `power-saver-enabled`. */
export type PropertyName = string & {
  /** Marks the string as checked. It exists only in the type. */
  readonly '~PropertyName': true;
};

const MEMBER: Grammar = {
  pattern: /^[A-Za-z_]\w*$/,
  forbidden: /\W/u,
  allowed: 'A-Z, a-z, 0-9 and "_"',
};

const PROPERTY: Grammar = {
  pattern: /^[^\0\ud800-\udfff]+$/u,
  forbidden: /[\0\ud800-\udfff]/u,
  allowed: 'well-formed text without NUL',
};

/** Whether `value` is 1 to 255 of `A-Z a-z 0-9 _` and does not start with a digit. */
export function isMemberName(value: unknown): value is MemberName {
  return matches(value, MEMBER);
}

/** Returns `name` as a {@link MemberName}, or throws a {@link NameError} that states the broken rule. */
export function memberName(name: string): MemberName {
  if (isMemberName(name)) return name;
  throw refusal(name, 'member', MEMBER);
}

/**
 * Whether `value` is a D-Bus string of 1 to 255 bytes. The specification does not hold properties to the rules for
 * members, and real services put hyphens in them.
 */
export function isPropertyName(value: unknown): value is PropertyName {
  if (typeof value !== 'string' || !matches(value, PROPERTY)) return false;
  // A UTF-16 unit takes at most three bytes, so a short name needs no counting.
  return value.length * 3 <= MAX_LENGTH || byteLength(value) <= MAX_LENGTH;
}

/** Returns `name` as a {@link PropertyName}, or throws a {@link NameError} that states the broken rule. */
export function propertyName(name: string): PropertyName {
  if (isPropertyName(name)) return name;
  throw refusal(name, 'property', PROPERTY);
}
