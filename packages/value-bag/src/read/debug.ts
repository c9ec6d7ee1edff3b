import type { ValueBuffer } from '@x/sval';
import { toDebug } from '@x/sval/fmt';
import { markOf } from '../snapshot/mark.js';

/** A snapshot as debug text. Well-formed calls can still be refused, such as text that is wrongly tagged as a number. */
export function debugText(snapshot: ValueBuffer): string {
  try {
    return toDebug(snapshot);
  } catch (error) {
    return markOf(error);
  }
}
