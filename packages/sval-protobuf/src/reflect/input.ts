import { ProtobufError } from '@x/anybuf';
import { SvalError } from '@x/sval';
import { describeValue } from '@x/sval/format';
import { decodeText } from '@x/sval/json';
import type { ReadSettings } from './options.js';

/** The text in a string or a file's bytes, without a byte-order mark. It is held to `maxBytes` and `maxLength`. */
export function inputText(input: unknown, { length: { limit, option } }: ReadSettings): string {
  const tag = Object.prototype.toString.call(input);
  if (typeof input !== 'string' && tag !== '[object Uint8Array]' && tag !== '[object ArrayBuffer]') {
    throw new ProtobufError('INVALID_ARGUMENT', `expected text as a string or as bytes, got ${describeValue(input)}`);
  }
  const source = tag === '[object ArrayBuffer]' ? new Uint8Array(input as ArrayBuffer) : (input as string | Uint8Array);
  if (source.length > limit) {
    const reason = `the text is ${source.length} long, and ${option} is ${limit}`;
    throw new ProtobufError('TOO_LARGE', reason);
  }
  if (typeof source === 'string') return source.startsWith('\uFEFF') ? source.slice(1) : source;
  try {
    return decodeText(source);
  } catch (error) {
    if (!(error instanceof SvalError)) throw error;
    throw new ProtobufError('INVALID_UTF8', error.reason, { line: error.line, column: error.column });
  }
}
