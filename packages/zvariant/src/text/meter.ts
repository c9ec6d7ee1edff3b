import { ZvariantError } from '../error.js';
import { memoryLimit, SURELY_FITS } from '../wire/memory.js';

/** Counts memory that is about to be taken for the text at index `at`, and refuses to pass the limit. */
export type Charge = (cost: number, at: number) => void;

/** The count for one text. Its syntax tree counts beside its value, because both are in memory at once. */
export function meter(maxDecodedBytes: number | undefined): Charge {
  let total = 0;
  return (cost, at) => {
    total += cost;
    if (total <= (maxDecodedBytes ?? SURELY_FITS) || total <= memoryLimit(maxDecodedBytes)) return;
    const reason = `reading the text would take more than ${memoryLimit(maxDecodedBytes)} bytes of memory, which is maxDecodedBytes`;
    throw new ZvariantError('LIMIT', reason, { offset: at });
  };
}
