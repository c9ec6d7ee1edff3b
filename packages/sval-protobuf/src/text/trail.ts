import type { Path, Schema } from '@x/sval';
import { located, under } from '../error-path.js';

/**
 * The path to the value that is being read. A missing required field or a failed conversion shows only when its message
 * is whole. The text is then read again with the path of that fault as the `target`, to find where it is.
 */
export class Trail {
  /** After a throw, the steps that led to the fault. */
  readonly steps: (string | number)[] = [];
  /** Where the value starts whose path has most of the target's. */
  found = 0;
  readonly #target: Path | undefined;
  #matched = 0;

  constructor(target?: Path) {
    this.#target = target;
  }

  /** Goes down to a value that starts at `offset`, and returns what to pass to {@link leave}. */
  enter(steps: Path, offset: number): number {
    const depth = this.steps.length;
    for (const step of steps) this.steps.push(step);
    const { length } = this.steps;
    const target = this.#target;
    if (target && length > this.#matched && this.steps.every((step, at) => step === target[at])) {
      this.found = offset;
      this.#matched = length;
    }
    return depth;
  }

  leave(depth: number): void {
    while (this.steps.length > depth) this.steps.pop();
  }

  /** Reads a value of a schema that the outer one does not lead to, and keeps what is sensitive in it out of errors. */
  within<T>(schema: Schema, read: () => T): T {
    const depth = this.steps.length;
    try {
      return read();
    } catch (error) {
      throw located(under(error, this.steps.splice(depth)), schema);
    }
  }
}
