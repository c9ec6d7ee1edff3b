import type { ValueBag } from './value-bag.js';

/**
 * Handles a bag by what it holds, however that was captured. Whatever has no method of its own goes to `any`.
 *
 * @example
 * ```ts
 * import { ValueBag } from '@x/value-bag';
 *
 * function attribute(bag: ValueBag): object {
 *   return bag.visit<object>({
 *     integer: (value) => ({ intValue: String(value) }),
 *     seq: (elements) => ({ arrayValue: elements.map(attribute) }),
 *     any: (other) => ({ stringValue: String(other) }),
 *   });
 * }
 *
 * console.log(attribute(ValueBag.from([1, new URL('https://example.org/')])));
 * ```
 */
export interface Visitor<Result> {
  /** Anything that no other method takes. Format it, or stream it with sval. */
  any(bag: ValueBag): Result;
  /** `undefined`, `null`, an absent option or a unit. */
  empty?(): Result;
  /** A boolean. */
  bool?(value: boolean): Result;
  /** An integer of any size, or a `number` that is a safe integer. */
  integer?(value: bigint): Result;
  /** Any other number. */
  float?(value: number): Result;
  /** Text. */
  text?(value: string): Result;
  /** A copy of bytes. */
  binary?(value: Uint8Array): Result;
  /** An error. */
  error?(error: Error): Result;
  /** A sequence, with a snapshot of each element. */
  seq?(elements: ValueBag[]): Result;
}
