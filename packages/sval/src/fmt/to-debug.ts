import { stream } from '../stream/stream.js';
import type { StreamOptions } from '../stream/trail.js';
import { DebugStream } from './debug-stream.js';

/** How {@link toDebug} writes. */
export interface DebugOptions extends StreamOptions {
  /** Puts each entry on a line of its own, as Rust's `{:#?}` does. */
  readonly pretty?: boolean | undefined;
}

/**
 * Formats a `Value` or plain data as Rust's `{:?}` would: `Work { id: 123, description: "do the work" }`. Control
 * characters and combining marks are escaped, and a name that is no identifier is quoted, so compact text is one line.
 *
 * @throws `SvalError` on a cycle, on nesting past `maxDepth`, and on a value that does not match its schema.
 *
 * @example
 * ```ts
 * import { toDebug } from '@x/sval/fmt';
 *
 * console.log(toDebug({ sizes: new Map([['a', 1.5]]), note: undefined })); // { sizes: {"a": 1.5}, note: None }
 * ```
 */
export function toDebug(value: unknown, options?: DebugOptions): string {
  return stream(new DebugStream(options?.pretty ?? false), value, options).output;
}
