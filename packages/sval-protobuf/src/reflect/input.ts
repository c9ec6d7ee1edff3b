import { ProtobufError } from '@x/anybuf';
import { SvalError } from '@x/sval';
import { defaultMaxDecodedBytes, describeValue } from '@x/sval/format';
import { decodeText } from '@x/sval/json';
import { checkOptions, type FromProtobufOptions } from '../decode/from-protobuf.js';
import { SURELY_FITS, tooLarge } from '../decode/memory.js';
import { limitOf } from '../limit.js';

// The input of ProtoJSON and of the text format, and the limits on it.

const DEFAULT_MAX_DEPTH = 100;
const DEFAULT_MAX_LENGTH = 64 * 1024 * 1024;

/** Checks the options of a reader, and returns how many levels of messages may nest inside the outermost one. */
export function maxDepthOf(options: FromProtobufOptions): number {
  checkOptions(options);
  return limitOf('maxDepth', options.maxDepth, DEFAULT_MAX_DEPTH);
}

/** The text in a string or a file's bytes, without a byte-order mark. It is held to `maxBytes` and `maxLength`. */
export function inputText(input: unknown, { maxBytes, maxLength }: FromProtobufOptions): string {
  const tag = Object.prototype.toString.call(input);
  if (typeof input !== 'string' && tag !== '[object Uint8Array]' && tag !== '[object ArrayBuffer]') {
    throw new ProtobufError('INVALID_ARGUMENT', `expected text as a string or as bytes, got ${describeValue(input)}`);
  }
  const source = tag === '[object ArrayBuffer]' ? new Uint8Array(input as ArrayBuffer) : (input as string | Uint8Array);
  const limit = Math.min(
    limitOf('maxBytes', maxBytes, maxLength ?? DEFAULT_MAX_LENGTH),
    limitOf('maxLength', maxLength, Number.POSITIVE_INFINITY),
  );
  if (source.length > limit) {
    const reason = `the text is ${source.length} long, and ${limit === maxBytes ? 'maxBytes' : 'maxLength'} is ${limit}`;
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

/** Holds what a reader builds to `maxDecodedBytes`. */
export class MemoryBudget {
  #limit: number | undefined;
  #spent = 0;

  constructor(maxDecodedBytes: number | undefined) {
    this.#limit = maxDecodedBytes;
  }

  /** Counts the `size` of a value, or the first elements of a list. It throws a `TOO_LARGE` that has no place. */
  spend(bytes: number): void {
    this.#spent += bytes;
    if (this.#spent <= (this.#limit ?? SURELY_FITS)) return;
    this.#limit ??= defaultMaxDecodedBytes();
    if (this.#spent > this.#limit) throw tooLarge(this.#limit);
  }
}
