import { NameError, type NameErrorCode, type NameKind } from './name-error.js';

/** The longest name, in bytes. */
export const MAX_LENGTH = 255;

/** The rules of one kind of name. */
export interface Grammar {
  /** Matches exactly the valid names, apart from their length. The other fields only explain a mismatch. */
  readonly pattern: RegExp;
  /** Matches a character that is not allowed. */
  readonly forbidden: RegExp;
  /** The allowed characters, in words. */
  readonly allowed: string;
  /** Whether the name is a colon followed by elements that may start with a digit. */
  readonly unique?: boolean;
}

/** Whether `value` is a name of this grammar. */
export function matches(value: unknown, grammar: Grammar): boolean {
  return typeof value === 'string' && value.length <= MAX_LENGTH && grammar.pattern.test(value);
}

/** The error for a value that is known to be invalid. */
export function refusal(value: unknown, kind: NameKind, grammar: Grammar): NameError {
  if (typeof value !== 'string') {
    const found = value === null ? 'null' : typeof value;
    return new NameError('NOT_A_STRING', kind, `Invalid ${kind} name: expected a string, got ${found}`);
  }
  const [code, rule] = brokenRule(value, grammar);
  const shown = value.length > MAX_LENGTH ? `${value.slice(0, 40)}…` : value;
  return new NameError(code, kind, `Invalid ${kind} name ${JSON.stringify(shown)}: ${rule}`);
}

/** The length of `text` in UTF-8. */
export function byteLength(text: string): number {
  return new TextEncoder().encode(text).length;
}

function brokenRule(name: string, { forbidden, allowed, unique }: Grammar): [NameErrorCode, string] {
  if (name === '') return ['EMPTY', 'it must not be empty'];
  if (name.length > MAX_LENGTH || byteLength(name) > MAX_LENGTH) {
    return ['TOO_LONG', `it must not be longer than ${MAX_LENGTH} bytes`];
  }
  if (unique && name[0] !== ':') return ['MISSING_COLON', 'it must start with ":"'];

  const start = unique ? 1 : 0;
  const body = name.slice(start);
  const stray = forbidden.exec(body);
  if (stray) {
    const place = `${JSON.stringify(stray[0])} at index ${start + stray.index}`;
    return ['INVALID_CHARACTER', `${place} is not allowed; use ${allowed}`];
  }
  const elements = body.split('.');
  if (elements.includes('')) return ['EMPTY_ELEMENT', 'each element between periods needs at least one character'];
  const numeric = unique ? undefined : elements.find((element) => /^\d/.test(element));
  if (numeric) return ['LEADING_DIGIT', `"${numeric}" must not start with a digit; write "_${numeric}"`];
  return ['TOO_FEW_ELEMENTS', 'it needs at least two elements separated by "."'];
}
