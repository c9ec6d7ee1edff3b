// Through the main entry, so that the build does not cut that into one more chunk for every program to load.
import { type StreamOptions, stream, type Token, ValidatingStream, ValueBuffer } from '../index.js';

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
