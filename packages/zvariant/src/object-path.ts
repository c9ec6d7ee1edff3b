import { quote, ZvariantError } from './error.js';

const PATH = /^(?:\/\w+)+$/;
/** The repeated group of `PATH` would overflow the engine's stack on a path of megabytes. */
const MAX_QUICK_LENGTH = 1024;

/** Most messages name the same path as the one before. */
let lastValid = '/';

/** The rule that `text` breaks as an object path, if any. */
export function objectPathProblem(text: string): string | undefined {
  if (text === lastValid) return undefined;
  if (text.length > MAX_QUICK_LENGTH || !PATH.test(text)) return brokenRule(text);
  lastValid = text;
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
