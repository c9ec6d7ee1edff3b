import { stream } from '../stream/stream.js';
import { fromRoot, type StreamOptions } from '../stream/trail.js';
import { type JsonSink, JsonStream, type JsonStreamOptions } from './json-stream.js';
import { plainJson } from './plain.js';

/**
 * Writes a `Value` or plain data as JSON. Integers of any size keep all their digits.
 *
 * @throws `SvalError` on a cycle, on nesting past `maxDepth`, on a value that does not match its schema, and on a map
 * whose key is a container.
 */
export function toJson(value: unknown, options?: StreamOptions): string {
  return fromRoot(options, () => plainJson(value)) ?? 'null';
}

/** As {@link toJson}, but hands the text to a sink in chunks, so that it is never in memory at once. */
export function writeJson(sink: JsonSink, value: unknown, options?: JsonStreamOptions): void {
  stream(new JsonStream(sink, options), value, options).flush();
}
