import { streamNumberText } from '../data/number.js';
import { type Path, SvalError } from '../error.js';
import { requireSchema } from '../schema/members.js';
import type { Schema, StandardProps } from '../schema/schema.js';
import { redactedError } from '../schema/sensitive.js';
import { stream } from '../stream/stream.js';
import { checkMaxDepth } from '../stream/trail.js';
import { type FromJsonOptions, textReader } from './from-json.js';
import { JsonStream } from './json-stream.js';
import { JsonScanner, QUOTE } from './read/scanner.js';

/** A [Standard Schema](https://standardschema.dev) that takes parsed JSON and gives an `Output`. */
export interface JsonValidator<Output> {
  /** What frameworks call. */
  readonly '~standard': StandardProps<Output, unknown>;
}

/** Writes parsed JSON as text again, in which each number reads back as the same `number`. */
class ParsedJsonStream extends JsonStream {
  override f64(value: number): void {
    if (Object.is(value, -0)) streamNumberText(this, '-0');
    else if (Math.abs(value) === Infinity) streamNumberText(this, value < 0 ? '-1e999' : '1e999');
    // With all its digits, it would be read as an exact bigint.
    else if (Math.abs(value) > Number.MAX_SAFE_INTEGER) streamNumberText(this, value.toExponential());
    else super.f64(value);
  }
}

/** The keys and positions that lead to the value or key at `offset`, as the JSON spells them. */
function pathTo(text: string, offset: number): Path {
  const key = new JsonScanner(text, 0);
  key.offset = offset;
  if (key.peek() === QUOTE) key.string();
  const end = text[key.offset] === ':' ? key.offset + 1 : offset;
  try {
    // Text that is cut off there fails with the path to that place.
    new JsonScanner(text.slice(0, end), Infinity).skip();
  } catch (error) {
    if (error instanceof SvalError) return error.path;
  }
  return [];
}

/**
 * Makes a Standard Schema that takes what `JSON.parse` made of {@link toJson}'s text, such as the body of a request in
 * a web framework, and gives what {@link fromJson} would. It reports the first fault, with a path of the JSON's own keys.
 *
 * `JSON.parse` rounds an integer past 2⁵³, so such an integer is refused unless it is in quotes.
 *
 * @example
 * ```ts
 * import { t } from '@x/sval';
 * import { jsonValidator } from '@x/sval/json';
 *
 * const Item = t.record({ itemId: t.u64, data: t.binary }, { renameAll: 'snake_case' });
 * const result = jsonValidator(Item)['~standard'].validate({ item_id: 7, data: [1, 2] });
 * console.log(result); // { value: { itemId: 7n, data: Uint8Array(2) [ 1, 2 ] } }
 * ```
 */
export function jsonValidator<Output, Input>(
  schema: Schema<Output, Input>,
  options: Omit<FromJsonOptions, 'maxLength' | 'maxBytes'> = {},
): JsonValidator<Output> {
  const root = requireSchema(schema);
  const read = textReader(root, options);
  checkMaxDepth(options.maxDepth);

  const validate: StandardProps<Output, unknown>['validate'] = (data) => {
    let text = '';
    try {
      stream(new ParsedJsonStream((chunk) => (text = chunk), { chunkSize: Infinity }), data, options).flush();
      return { value: read(text, true) as Output };
    } catch (error) {
      if (!(error instanceof SvalError) || error.code === 'INVALID_SCHEMA') throw error;
      const shown = redactedError(root, error);
      // The text is one line.
      const path = error.column === undefined ? error.path : pathTo(text, error.column - 1);
      const hiddenSteps = error.path.length - shown.path.length;
      return { issues: [{ message: shown.reason, path: path.slice(0, Math.max(path.length - hiddenSteps, 0)) }] };
    }
  };
  return Object.freeze({ '~standard': Object.freeze({ version: 1, vendor: 'sval', validate }) });
}
