import { classify, isBytes } from '../data/classify.js';
import { SvalError } from '../error.js';
import { expected } from '../schema/leaf.js';
import { requireSchema } from '../schema/members.js';
import type { Schema } from '../schema/schema.js';
import { checkLimit, fromRoot, remainingDepth, type StreamOptions } from '../stream/trail.js';
import { textOf, withoutMark } from './read/encoding.js';
import { readerOf } from './read/readers.js';
import { Scanner } from './read/scanner.js';

/** How {@link fromJson} reads. */
export interface FromJsonOptions extends StreamOptions {
  /** What happens to a key that a record or union does not declare. The default is `'ignore'`. */
  readonly unknownKeys?: 'ignore' | 'refuse' | undefined;
  /**
   * What `null` is for a float that is not optional. The default is `'nan'`, because {@link toJson} writes `NaN` and the
   * infinities that way. Choose `'refuse'` for JSON that a person or another program wrote.
   */
  readonly nullFloats?: 'nan' | 'refuse' | undefined;
  /** How long the input may be, in characters or bytes. Default 67,108,864 (64 MiB). */
  readonly maxLength?: number | undefined;
}

const DEFAULT_MAX_LENGTH = 64 * 1024 * 1024;

function textOrBytes(json: unknown): string | Uint8Array {
  if (typeof json === 'string' || isBytes(json)) return json;
  if (typeof json === 'object' && json !== null && classify(json) === 'buffer')
    return new Uint8Array(json as ArrayBuffer);
  throw new SvalError('INVALID_ARGUMENT', expected('JSON as a string or as bytes', json));
}

/**
 * Reads JSON as a schema's type. It is the inverse of {@link toJson}: keys are the names on the wire, and integers keep
 * all their digits. One past 2⁵³ may be in quotes, as `JSON.stringify` writes it for a schema's value or a bag. Bytes
 * may be UTF-8, UTF-16 or UTF-32, with or without a byte-order mark.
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
 * Input longer than `maxLength` is an `INVALID_ARGUMENT`.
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
  const { unknownKeys = 'ignore', nullFloats = 'nan', maxLength = DEFAULT_MAX_LENGTH } = options;
  if (unknownKeys !== 'ignore' && unknownKeys !== 'refuse') {
    throw new SvalError('INVALID_ARGUMENT', expected("unknownKeys to be 'ignore' or 'refuse'", unknownKeys));
  }
  if (nullFloats !== 'nan' && nullFloats !== 'refuse') {
    throw new SvalError('INVALID_ARGUMENT', expected("nullFloats to be 'nan' or 'refuse'", nullFloats));
  }
  const read = readerOf(requireSchema(schema));
  const source = textOrBytes(json);
  if (source.length > checkLimit('maxLength', maxLength)) {
    const reason = `the JSON is ${source.length} long, and the limit is ${maxLength}. Raise maxLength if that is intended.`;
    throw new SvalError('INVALID_ARGUMENT', reason);
  }
  const text = typeof source === 'string' ? withoutMark(source) : textOf(source);
  return fromRoot(options, () => {
    const input = new Scanner(text, remainingDepth(), unknownKeys === 'refuse', nullFloats === 'nan');
    const value = read(input);
    input.end();
    return value as Output;
  });
}
