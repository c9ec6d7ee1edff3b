import { tags, type ValueBuffer } from '@x/sval';
import type { Json } from './json.js';

type ErrorJson = { [key: string]: Json };

const HIDDEN = ['name', 'message', 'stack', 'cause', 'errors'];

function isErrorJson(json: Json | undefined): json is ErrorJson {
  const { name, message } = Object(json);
  return typeof name === 'string' && typeof message === 'string';
}

/** Whether a snapshot is that of an `Error`. */
export function isErrorSnapshot({ tokens: [first] }: ValueBuffer): boolean {
  return first?.[0] === 'recordBegin' && tags.error.equals(first[1]);
}

const plainText = (json: Json | undefined): string => (typeof json === 'string' ? json : JSON.stringify(json));

/** An error's snapshot as `name: message`. */
export function errorLine(json: Json): string {
  if (!isErrorJson(json)) return plainText(json);
  return [json.name, json.message].filter((part) => part !== '').join(': ');
}

/** An error's snapshot as its stack, and then that of each cause. */
export function errorReport(json: Json): string {
  if (!isErrorJson(json)) return plainText(json);
  const line = errorLine(json);
  const stack = typeof json.stack === 'string' ? json.stack : '';
  // Some engines leave the message out of the stack.
  const report = stack.includes(json.message as string) && stack !== '' ? stack : `${line}\n${stack}`.trimEnd();
  return json.cause === undefined ? report : `${report}\nCaused by: ${errorReport(json.cause)}`;
}

const revived = (json: Json): unknown => (isErrorJson(json) ? errorFrom(json) : json);

/** An `Error` with the name, message, stack, causes and other properties of an error's snapshot. */
export function errorFrom(json: Json): Error {
  if (typeof json !== 'object' || json === null) return new Error(plainText(json));
  const error = new Error();
  // The stack of this place would pass for that of the original.
  for (const [key, data] of [['stack', errorLine(json)] as const, ...Object.entries(json)]) {
    const value = key === 'cause' ? revived(data) : key === 'errors' && Array.isArray(data) ? data.map(revived) : data;
    Object.defineProperty(error, key, { value, enumerable: !HIDDEN.includes(key), writable: true, configurable: true });
  }
  return error;
}
