import { SvalError, t, ValueBuffer, v } from '@x/sval';
import { toDebug } from '@x/sval/fmt';
import { toJson } from '@x/sval/json';
import { expect, test } from 'vitest';
import { fuzz } from '../../tooling/src/fuzz.js';

const recordings = [
  { a: [1, 'two', null, undefined], b: new Map([[2n ** 200n, Uint8Array.of(1)]]) },
  v.tuple([v.variant('E', 'A'), v.variant('E', 'B', [v.char('c')]), v.variant('E', 'C', { f: v.some(1.5) })]),
  t.record({ u: t.union({ x: t.u8 }).flatten() }).of({ u: { case: 'x', value: 1 } }),
  v.some(v.some(2n ** 200n)),
].map((value) => ValueBuffer.from(value).tokens);

// Each byte of an input picks one of these, so that mutating bytes drops, repeats and reorders tokens.
const pool = recordings.flat();

test('mutated tokens are refused, or are a value that becomes valid JSON', () => {
  const { accepted, refused } = fuzz({
    corpus: recordings.map((tokens) => Uint8Array.from(tokens, (token) => pool.indexOf(token))),
    runs: 10_000,
    parse(input) {
      const buffer = ValueBuffer.fromTokens(Array.from(input, (byte) => pool[byte % pool.length]!));
      toDebug(buffer);
      JSON.parse(toJson(buffer));
    },
    isRefusal: (error) => error instanceof SvalError,
  });
  expect(accepted).toBeGreaterThan(0);
  expect(refused).toBeGreaterThan(0);
});
