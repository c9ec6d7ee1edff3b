import { classify, isBytes } from '../data/classify.js';
import { SvalError } from '../error.js';
import { expected } from '../schema/leaf.js';
import { requireSchema } from '../schema/members.js';
import type { Schema } from '../schema/schema.js';
import { redactedError } from '../schema/sensitive.js';
import { checkLimit, fromRoot, remainingDepth, type StreamOptions } from '../stream/trail.js';
import { textOf, withoutMark } from './read/encoding.js';
import { Scanner } from './read/input.js';
import { readerOf } from './read/readers.js';

/** How {@link fromJson} reads. */
export interface FromJsonOptions extends StreamOptions {
  /** What happens to a key that a record or union does not declare. The default is `'ignore'`. */
  readonly unknownKeys?: 'ignore' | 'refuse' | undefined;
  /**
   * What `null` is for a float that is not optional. The default is `'nan'`, because {@link toJson} writes `NaN` and the
   * infinities that way. Choose `'refuse'` for JSON that a person or another program wrote.
   */
  readonly nullFloats?: 'nan' | 'refuse' | undefined;
  /** How long the input may be, in characters or bytes. Default 67,108,864 (64 MiB), unless `maxBytes` is given. */
  readonly maxLength?: number | undefined;
  /** How many bytes the input may have, as in `fromProtobuf`. A string counts as UTF-8. */
  readonly maxBytes?: number | undefined;
  /**
   * How much heap the result may take, by an estimate, since `{}` can stand for a whole record of defaults.
   * The default is a quarter of V8's heap limit, or 1 GiB where the runtime does not tell one.
   */
  readonly maxDecodedBytes?: number | undefined;
}

const DEFAULT_MAX_LENGTH = 64 * 1024 * 1024;

function textOrBytes(json: unknown): string | Uint8Array {
  if (typeof json === 'string' || isBytes(json)) return json;
  if (typeof json === 'object' && json !== null && classify(json) === 'buffer')
    return new Uint8Array(json as ArrayBuffer);
  throw new SvalError('INVALID_ARGUMENT', expected('JSON as a string or as bytes', json));
}

function utf8Length(text: string): number {
  let length = text.length;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    // Each half of a surrogate pair stands for two of its four bytes.
    if (code >= 0x80) length += code < 0x800 || (code & 0xf800) === 0xd800 ? 1 : 2;
  }
  return length;
}

function checkSize(source: string | Uint8Array, { maxLength, maxBytes }: FromJsonOptions): void {
  const check = (name: string, limit: number, size: number, unit: string): void => {
    if (size <= checkLimit(name, limit)) return;
    const reason = `the JSON is ${size} ${unit}, and the limit is ${limit}. Raise ${name} if that is intended.`;
    throw new SvalError('INVALID_ARGUMENT', reason);
  };
  if (maxLength !== undefined) check('maxLength', maxLength, source.length, 'long');
  else if (maxBytes === undefined) check('maxLength', DEFAULT_MAX_LENGTH, source.length, 'long');
  if (maxBytes === undefined) return;
  check('maxBytes', maxBytes, typeof source === 'string' ? utf8Length(source) : source.length, 'bytes');
}

/** Checks the options, and gives a function that reads text with them. Its errors may still show sensitive values. */
export function textReader(schema: Schema, options: FromJsonOptions): (text: string, isRounded: boolean) => unknown {
  const { unknownKeys = 'ignore', nullFloats = 'nan', maxDecodedBytes } = options;
  if (unknownKeys !== 'ignore' && unknownKeys !== 'refuse') {
    throw new SvalError('INVALID_ARGUMENT', expected("unknownKeys to be 'ignore' or 'refuse'", unknownKeys));
  }
  if (nullFloats !== 'nan' && nullFloats !== 'refuse') {
    throw new SvalError('INVALID_ARGUMENT', expected("nullFloats to be 'nan' or 'refuse'", nullFloats));
  }
  if (maxDecodedBytes !== undefined) checkLimit('maxDecodedBytes', maxDecodedBytes);
  const read = readerOf(schema);
  return (text, isRounded) =>
    fromRoot(options, () => {
      const input = new Scanner(
        text,
        remainingDepth(),
        unknownKeys === 'refuse',
        nullFloats === 'nan',
        maxDecodedBytes,
      );
      input.isRounded = isRounded;
      const value = read(input);
      input.end();
      return value;
    });
}

/**
 * Reads JSON as a schema's type. It is the inverse of {@link toJson}: keys are the names on the wire, and integers keep
 * all their digits. Those of 64 and 128 bits may also be in quotes. Bytes may be UTF-8, UTF-16 or UTF-32, with or
 * without a byte-order mark.
 *
 * JSON has one spelling for some different values:
 *
 * - `null` is `NaN` for a float, although the infinities are written that way too, and `-0` is written as `0`.
 * - `null` is `undefined` for an option, even if that held `NaN` or an absent option. So is the map key `"null"`.
 * - An optional flattened record is `undefined` when none of its keys is there.
 * - `t.any` gives what `JSON.parse` would, but a `bigint` for an integer past 2⁵³, of up to 4,096 characters.
 * - A D-Bus variant is written without its type, so it is refused.
 *
 * @throws `SvalError` with a `path`, a `line` and a `column`. Its code is `INVALID_STRUCTURE` for text that is not JSON,
 * `INVALID_VALUE` for JSON that does not match the schema or repeats a key that is read, and `TOO_DEEP` past `maxDepth`.
 * Input past `maxLength`, `maxBytes` or `maxDecodedBytes` is an `INVALID_ARGUMENT`.
 *
 * @example
 * ```ts
 * import { t } from '@x/sval';
 * import { fromJson } from '@x/sval/json';
 *
 * const Item = t.record({ itemId: t.u64, note: t.option(t.text) }, { renameAll: 'snake_case' });
 * console.log(fromJson(Item, '{"item_id":18446744073709551615}')); // { itemId: 18446744073709551615n }
 * ```
 */
export function fromJson<Output, Input>(
  schema: Schema<Output, Input>,
  json: string | Uint8Array | ArrayBuffer,
  options: FromJsonOptions = {},
): Output {
  const read = textReader(requireSchema(schema), options);
  const source = textOrBytes(json);
  checkSize(source, options);
  const text = typeof source === 'string' ? withoutMark(source) : textOf(source);
  try {
    return read(text, false) as Output;
  } catch (error) {
    throw redactedError(schema as Schema, error);
  }
}
