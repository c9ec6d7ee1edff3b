import { ProtobufError } from '@x/anybuf';
import { WireReader } from '@x/anybuf/wire';
import type { Schema } from '@x/sval';
import { defaultMaxDecodedBytes } from '@x/sval/format';
import { SURELY_FITS, tooLarge, weigh } from '../decode/memory.js';
import { viewOfSchema } from './view.js';

const UNLIMITED = Number.MAX_SAFE_INTEGER;

/** Holds what a reader builds, or what a writer decodes on its way, to `maxDecodedBytes`. */
export class MemoryBudget {
  /** A writer puts this back when it has let go of a message. */
  spent = 0;
  #limit: number | undefined;

  constructor(maxDecodedBytes?: number) {
    this.#limit = maxDecodedBytes;
  }

  /** Counts the `size` of a value, or the first elements of a list. It throws a `TOO_LARGE` that has no place. */
  spend(bytes: number): void {
    this.spent += bytes;
    if (this.spent <= (this.#limit ?? SURELY_FITS)) return;
    this.#limit ??= defaultMaxDecodedBytes();
    if (this.spent > this.#limit) throw tooLarge(this.#limit);
  }

  /** Counts the message in an `Any` or an extension. These nest, so a limit for each alone would not do. */
  spendOn(schema: Schema, bytes: Uint8Array, maxDepth: number): void {
    const { message } = viewOfSchema(schema);
    let left = UNLIMITED;
    try {
      left = weigh(new WireReader(bytes, { maxDepth, maxBytes: bytes.length }), message, left);
    } catch (error) {
      // Decoding stops at the same fault, and knows the path to it.
      if (!(error instanceof ProtobufError)) throw error;
    }
    this.spend(UNLIMITED - left + bytes.length);
  }
}
