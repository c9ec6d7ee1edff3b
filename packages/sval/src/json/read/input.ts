import { type Path, SvalError } from '../../error.js';
import { defaultMaxDecodedBytes } from '../../format/heap-limit.js';
import { SURELY_FITS } from './cost.js';
import { JsonScanner } from './scanner.js';

/** The text that `fromJson` reads, with its options. */
export class Scanner extends JsonScanner {
  /** Whether a key that the schema does not declare is an error. */
  readonly refusesUnknownKeys: boolean;
  /** Whether `null` is a float. */
  readonly takesNullAsNaN: boolean;
  /** Set inside `tags.number`, where text is written as a number. */
  numbersAreText = false;
  /** Set if the text was written from parsed JSON, whose numbers have been through a double. */
  isRounded = false;
  #decodedBytes = 0;
  #maxDecodedBytes: number | undefined;

  constructor(
    text: string,
    maxDepth: number,
    refusesUnknownKeys: boolean,
    takesNullAsNaN: boolean,
    maxDecodedBytes?: number,
  ) {
    super(text, maxDepth);
    this.#maxDecodedBytes = maxDecodedBytes;
    this.refusesUnknownKeys = refusesUnknownKeys;
    this.takesNullAsNaN = takesNullAsNaN;
  }

  /** Counts heap that the value being built takes, and refuses the text once that is past `maxDecodedBytes`. */
  spend(bytes: number): void {
    this.#decodedBytes += bytes;
    if (this.#decodedBytes > (this.#maxDecodedBytes ?? SURELY_FITS)) this.#checkMemory();
  }

  #checkMemory(): void {
    this.#maxDecodedBytes ??= defaultMaxDecodedBytes();
    if (this.#decodedBytes <= this.#maxDecodedBytes) return;
    const reason = `the decoded value would take more than ${this.#maxDecodedBytes} bytes of memory, which is maxDecodedBytes`;
    throw this.error('INVALID_ARGUMENT', reason);
  }

  /** Runs a check that knows nothing of the text, and places the wrong value that it finds at `start`. */
  check<T>(start: number, run: () => T, further?: Path): T {
    try {
      return run();
    } catch (error) {
      if (!(error instanceof SvalError) || error.code !== 'INVALID_VALUE') throw error;
      throw this.error(error.code, error.reason, start, further, error.cause);
    }
  }
}
