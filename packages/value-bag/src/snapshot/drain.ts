import { DEFAULT_MAX_TOKENS } from './limits.js';
import { markOf, TRUNCATED } from './mark.js';

/** Reads an iterable into an array, which ends with a mark if the iterable throws or does not end. */
export function drain(elements: Iterable<unknown>): unknown[] {
  const array: unknown[] = [];
  try {
    for (const element of elements) {
      if (array.length >= DEFAULT_MAX_TOKENS) return [...array, TRUNCATED];
      array.push(element);
    }
  } catch (error) {
    array.push(markOf(error, elements));
  }
  return array;
}
