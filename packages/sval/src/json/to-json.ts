// Through the main entry, so that the build does not cut that into one more chunk for every program to load.
import { stream } from '../index.js';
import { fromRoot, type StreamOptions } from '../stream/trail.js';
import { type JsonSink, JsonStream, type JsonStreamOptions } from './json-stream.js';
import { plainJson } from './plain.js';

/**
 * Writes a `Value` or plain data as JSON. Integers of any size keep all their digits.
 *
 * @throws `SvalError` on a cycle, on nesting past `maxDepth`, on a value that does not match its schema, and on a map
 * whose key is a container.
 *
 * @example
 * ```ts
 * import { toJson } from '@x/sval/json';
 *
 * console.log(toJson({ sizes: new Map([['a', 2n ** 64n]]) })); // {"sizes":{"a":18446744073709551616}}
 * ```
 */
export function toJson(value: unknown, options?: StreamOptions): string {
  return fromRoot(options, () => plainJson(value)) ?? 'null';
}

/**
 * As {@link toJson}, but hands the text to a sink in chunks, so that it is never in memory at once. It is
 * synchronous and cannot wait for back-pressure, so memory stays small only if the sink writes at once.
 *
 * @example
 * ```ts
 * import { closeSync, openSync, writeFileSync } from 'node:fs';
 * import { writeJson } from '@x/sval/json';
 *
 * const file = openSync('samples.json', 'w');
 * writeJson((chunk) => writeFileSync(file, chunk), { samples: new Float64Array(100_000) });
 * closeSync(file);
 * ```
 */
export function writeJson(sink: JsonSink, value: unknown, options?: JsonStreamOptions): void {
  stream(new JsonStream(sink, options), value, options).flush();
}
