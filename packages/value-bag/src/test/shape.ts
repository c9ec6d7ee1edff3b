import type { Token } from '@x/sval';
import { toTokens } from '@x/sval/test';
import type { ValueBag } from '../value-bag.js';

/** What a bag holds, as data that a test can compare. */
export type BagShape =
  | { readonly type: 'empty' }
  | { readonly type: 'bool'; readonly value: boolean }
  | { readonly type: 'integer'; readonly value: bigint }
  | { readonly type: 'float'; readonly value: number }
  | { readonly type: 'text' | 'display' | 'debug'; readonly value: string }
  | { readonly type: 'binary'; readonly value: Uint8Array }
  | { readonly type: 'error'; readonly name: string; readonly message: string }
  | { readonly type: 'seq'; readonly elements: readonly BagShape[] }
  | { readonly type: 'structured'; readonly tokens: readonly Token[] };

/**
 * The shape of a bag, for assertions: `{ type: 'integer', value: 42n }`.
 *
 * @example
 * ```ts
 * import { deepStrictEqual } from 'node:assert';
 * import { ValueBag } from '@x/value-bag';
 * import { shapeOf } from '@x/value-bag/test';
 *
 * deepStrictEqual(shapeOf(ValueBag.from(['a'])), { type: 'seq', elements: [{ type: 'text', value: 'a' }] });
 * ```
 */
export function shapeOf(bag: ValueBag): BagShape {
  return bag.visit<BagShape>({
    empty: () => ({ type: 'empty' }),
    bool: (value) => ({ type: 'bool', value }),
    integer: (value) => ({ type: 'integer', value }),
    float: (value) => ({ type: 'float', value }),
    text: (value) => ({ type: 'text', value }),
    binary: (value) => ({ type: 'binary', value }),
    error: () => {
      const { name, message } = bag.toOwned().toError()!;
      return { type: 'error', name, message };
    },
    seq: (elements) => ({ type: 'seq', elements: elements.map(shapeOf) }),
    any: () => {
      if (bag.kind === 'sval' || bag.kind === 'json') return { type: 'structured', tokens: toTokens(bag) };
      return { type: bag.kind === 'debug' ? 'debug' : 'display', value: String(bag) };
    },
  });
}
