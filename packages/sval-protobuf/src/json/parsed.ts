import { ProtobufError } from '@x/anybuf';
import { describeValue } from '@x/sval/format';
import { deeper } from '../encode/check.js';
import { under } from '../error-path.js';
import { isPlainObject } from '../well-known/struct.js';

function childText(step: string | number, json: unknown, room: number): string {
  try {
    return textOfParsed(json, deeper(room));
  } catch (error) {
    throw under(error, [step]);
  }
}

/** The text of parsed JSON. `JSON.stringify` would turn what JSON cannot hold into `null` or `{}`, and `-0` into `0`. */
export function textOfParsed(json: unknown, room: number): string {
  if (typeof json === 'string') return JSON.stringify(json);
  if (json === null || typeof json === 'boolean' || Number.isFinite(json))
    return Object.is(json, -0) ? '-0' : `${json}`;
  if (Array.isArray(json)) return `[${Array.from(json, (element, at) => childText(at, element, room)).join()}]`;
  if (!isPlainObject(json))
    throw new ProtobufError('INVALID_VALUE', `expected a JSON value, got ${describeValue(json)}`);
  const members = Object.entries(json).filter(([, member]) => member !== undefined);
  return `{${members.map(([key, member]) => `${JSON.stringify(key)}:${childText(key, member, room)}`).join()}}`;
}
