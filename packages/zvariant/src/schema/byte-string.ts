import { type Schema, t } from '@x/sval';
import { ZvariantError } from '../error.js';
import { converted, type TypeNode } from '../type/node.js';
import { parseType } from '../type/parse.js';
import { asString } from '../value/input.js';
import { checkText } from '../wire/writer.js';
import { annotated } from './annotation.js';

const checked = (value: unknown): string => checkText(asString(value));

function textOf(bytes: Uint8Array): string {
  const misfit = (rule: string): ZvariantError =>
    new ZvariantError('TYPE_MISMATCH', `a byte string ${rule}. To read such bytes, declare them as 'ay'.`);
  // A sender that leaves out the final NUL still means the same text.
  const contents = bytes.at(-1) === 0 ? bytes.subarray(0, -1) : bytes;
  if (contents.includes(0)) throw misfit('holds a NUL before its end');
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(contents);
  } catch {
    throw misfit('is not valid UTF-8');
  }
}

/** The schema of `z.byteString`, which other formats carry as text. */
export function byteStringSchema(): Schema<string> {
  return annotated(t.custom(t.text, { encode: checked, decode: checked }), { kind: 'byteString' });
}

/** Its type on the wire. */
export function byteStringType(): TypeNode {
  const encoder = new TextEncoder();
  return converted(
    parseType('ay'),
    (text) => encoder.encode(`${checked(text)}\0`),
    (bytes) => textOf(bytes as Uint8Array),
  );
}
