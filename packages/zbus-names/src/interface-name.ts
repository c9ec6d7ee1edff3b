import { type Grammar, matches, refusal } from './grammar.js';

/** The name of an interface, such as `org.freedesktop.DBus.Properties`. */
export type InterfaceName = string & {
  /** Marks the string as checked. It exists only in the type. */
  readonly '~InterfaceName': true;
};

/** The name in an error reply, such as `org.freedesktop.DBus.Error.Failed`. */
export type ErrorName = string & {
  /** Marks the string as checked. It exists only in the type. */
  readonly '~ErrorName': true;
};

const DOTTED: Grammar = {
  pattern: /^[A-Za-z_]\w*(?:\.[A-Za-z_]\w*)+$/,
  forbidden: /[^\w.]/u,
  allowed: 'A-Z, a-z, 0-9 and "_"',
};

/** Whether `value` is two or more elements of `A-Z a-z 0-9 _`, none starting with a digit, in at most 255 bytes. */
export function isInterfaceName(value: unknown): value is InterfaceName {
  return matches(value, DOTTED);
}

/** Returns `name` as an {@link InterfaceName}, or throws a {@link NameError} that states the broken rule. */
export function interfaceName(name: string): InterfaceName {
  if (isInterfaceName(name)) return name;
  throw refusal(name, 'interface', DOTTED);
}

/** Whether `value` can name an error. The rules are those of an interface name. */
export function isErrorName(value: unknown): value is ErrorName {
  return matches(value, DOTTED);
}

/** Returns `name` as an {@link ErrorName}, or throws a {@link NameError} that states the broken rule. */
export function errorName(name: string): ErrorName {
  if (isErrorName(name)) return name;
  throw refusal(name, 'error', DOTTED);
}
