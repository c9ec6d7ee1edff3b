import type { Stream } from '../stream/stream.js';

/** The methods that a {@link Token} can stand for. The others only lead to these. */
export type TokenMethod = Exclude<
  keyof Stream,
  'value' | 'valueComputed' | 'recover' | 'textFragment' | 'binaryFragment'
>;

/** One call to a stream, as the method's name and then its arguments: `['seqBegin', 2]`. */
export type Token = { [M in TokenMethod]: readonly [M, ...Parameters<Stream[M]>] }[TokenMethod];

/** Makes the call that a token stands for. */
export function replay(token: Token, stream: Stream): void {
  (stream[token[0]] as (...args: unknown[]) => void)(token[1], token[2], token[3], token[4]);
}
