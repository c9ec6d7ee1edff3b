import { type Stream, SvalError, type Value } from '@x/sval';
import { type JsonStreamOptions, writeJson } from '@x/sval/json';

/** A Value that makes the given calls. */
export const calls = (streamTo: (stream: Stream) => void): Value => ({ streamTo });

/** The SvalError that `run` throws. */
export function failure(run: () => unknown): SvalError {
  try {
    run();
  } catch (error) {
    if (error instanceof SvalError) return error;
    throw error;
  }
  throw new Error('nothing was thrown');
}

/** JSON by way of the stream, with none of the shortcuts of `toJson`. */
export function streamedJson(value: unknown, options?: JsonStreamOptions): string {
  const chunks: string[] = [];
  writeJson((chunk) => chunks.push(chunk), value, options);
  return chunks.join('');
}

/** `depth` arrays, one inside the other. */
export function nested(depth: number): unknown {
  let value: unknown = 0;
  for (let i = 0; i < depth; i++) value = [value];
  return value;
}
