import type { Stream } from './stream.js';

/** Data that describes its own structure to a {@link Stream}, as `toJSON` does to `JSON.stringify`. */
export interface Value {
  /** Makes the calls for exactly one complete value. Pass nested data to `stream.value`, which guards against cycles. */
  streamTo(stream: Stream): void;
}

/** Whether something is a {@link Value}, and not plain data. */
export function isValue(value: unknown): value is Value {
  return typeof value === 'object' && value !== null && typeof (value as Value).streamTo === 'function';
}
