import { isValue, type Stream, tags, type Value } from '@x/sval';
import { isError } from '../capture.js';

const ERROR_KEYS = ['name', 'message', 'stack', 'cause'];

const hasToJson = (value: object): value is { toJSON(key: string): unknown } =>
  typeof (value as { toJSON?: unknown }).toJSON === 'function';

/** An error's own `toJSON` decides on its other properties, which it may hide on purpose, but not on these four. */
function streamError(stream: Stream, error: Error & { toJSON(key: string): unknown }): void {
  const json: object = Object(error.toJSON(''));
  const kept = ERROR_KEYS.filter((key) => key in error);
  const others = json instanceof String ? [] : Object.keys(json).filter((key) => !kept.includes(key));
  stream.recordBegin(tags.error, error.constructor.name);
  for (const key of [...kept, ...others]) {
    stream.recordValueBegin(undefined, key);
    stream.value(Reflect.get(kept.includes(key) ? error : json, key));
    stream.recordValueEnd(undefined, key);
  }
  stream.recordEnd(tags.error, error.constructor.name);
}

/**
 * What to stream in place of an object that sval would read in a way that tells a log's reader too little, or
 * `undefined` for any other object. `prefersJson` puts `toJSON` before `streamTo` and before a Buffer's bytes.
 */
export function standInFor(value: object, prefersJson: boolean): Value | string | undefined {
  if (!hasToJson(value)) {
    if (typeof value === 'function') return value.name ? `[Function ${value.name}]` : '[Function]';
    return value instanceof RegExp ? String(value) : undefined;
  }
  if (prefersJson) {
    return isValue(value) || ArrayBuffer.isView(value)
      ? { streamTo: (stream) => stream.value(value.toJSON('')) }
      : undefined;
  }
  return isError(value) && !isValue(value) ? { streamTo: (stream) => streamError(stream, value) } : undefined;
}
