import { quote, ZvariantError } from './error.js';
import { describe } from './value/input.js';

const PATH = /^(?:\/\w+)+$/;
/** The repeated group of `PATH` would overflow the engine's stack on a path of megabytes. */
const MAX_QUICK_LENGTH = 1024;

/** The last valid path of each length. A few paths recur in most messages, as an adapter's does among its devices'. */
const lastValid: string[] = [];

/** The rule that `text` breaks as an object path, if any. */
export function objectPathProblem(text: string): string | undefined {
  if (text === lastValid[text.length]) return undefined;
  if (text.length > MAX_QUICK_LENGTH || !PATH.test(text)) return brokenRule(text);
  lastValid[text.length] = text;
  return undefined;
}

function brokenRule(text: string): string | undefined {
  let rule: string;
  if (!/^\/[\w/]*$/.test(text)) {
    rule = text.startsWith('/') ? 'elements hold only A-Z, a-z, 0-9 and _' : 'it must start with /';
  } else if (text.includes('//')) rule = 'an element is empty';
  else if (text.length > 1 && text.endsWith('/')) rule = 'only the root path ends with /';
  else return undefined;
  return `${quote(text)} is not an object path: ${rule}`;
}

/** Whether `value` is a D-Bus object path, such as `/org/example/Thing`. */
export function isObjectPath(value: unknown): boolean {
  return typeof value === 'string' && objectPathProblem(value) === undefined;
}

/** Throws a `ZvariantError` that names the broken rule, unless `value` is a D-Bus object path. */
export function assertObjectPath(value: unknown): asserts value is string {
  const problem =
    typeof value === 'string' ? objectPathProblem(value) : `an object path is a string, not ${typeof value}`;
  if (problem !== undefined) throw new ZvariantError('INVALID_OBJECT_PATH', problem);
}

/**
 * Makes one element of an object path from any text, as systemd does for a unit's name. Each UTF-8 byte other than a
 * letter, or a digit after the first place, becomes `_` and two hexadecimal digits. The empty text becomes `_`.
 *
 * @example
 * ```ts
 * import { escapePathElement } from '@x/zvariant';
 *
 * console.log(`/org/freedesktop/systemd1/unit/${escapePathElement('my-app.service')}`); // .../my_2dapp_2eservice
 * ```
 */
export function escapePathElement(text: string): string {
  if (typeof text !== 'string' || /[\ud800-\udfff]/u.test(text)) {
    throw new ZvariantError('INVALID_ARGUMENT', `expected a string with no lone surrogate, got ${describe(text)}`);
  }
  const encoder = new TextEncoder();
  const escapeByte = (byte: number): string => `_${byte.toString(16).padStart(2, '0')}`;
  return text.replace(/^\d|[^A-Za-z\d]/gu, (char) => Array.from(encoder.encode(char), escapeByte).join('')) || '_';
}

/**
 * The inverse of {@link escapePathElement}. As in systemd, a `_` that starts no escape stays as it is.
 *
 * @throws {@link ZvariantError} if `element` is not one element of a path, or if its bytes are not UTF-8.
 */
export function unescapePathElement(element: string): string {
  const refusal = (rule: string): ZvariantError =>
    new ZvariantError('INVALID_OBJECT_PATH', `${describe(element)} ${rule}`);
  if (typeof element !== 'string' || !/^\w+$/.test(element)) {
    throw refusal('is not one element of an object path, which holds only A-Z, a-z, 0-9 and _');
  }
  try {
    return element === '_' ? '' : decodeURIComponent(element.replace(/_(?=[\da-f]{2})/gi, '%'));
  } catch {
    throw refusal('stands for bytes that are not UTF-8');
  }
}
