import type { Token } from '../buffer/token.js';
import { ValueBuffer } from '../buffer/value-buffer.js';
import { stream } from '../stream/stream.js';
import type { StreamOptions } from '../stream/trail.js';
import { ValidatingStream } from '../validate/validating-stream.js';

/**
 * The calls that a value makes, for assertions: `['seqBegin', 1], ['seqValueBegin'], ['i32', 7], …`.
 * Fragments are joined, and trailing arguments that are `undefined` are left off.
 *
 * @throws `SvalError` unless the calls are exactly one well-formed value.
 *
 * @example
 * ```ts
 * import { toTokens } from '@x/sval/test';
 *
 * console.log(toTokens([true])); // seqBegin 1, seqValueBegin, bool true, seqValueEnd, seqEnd
 * ```
 */
export function toTokens(value: unknown, options?: StreamOptions): Token[] {
  const { tokens } = stream(new ValidatingStream(new ValueBuffer(), options), value, options).end();
  return tokens.map(
    (token) => token.slice(0, token.findLastIndex((part) => part !== undefined) + 1) as unknown as Token,
  );
}
