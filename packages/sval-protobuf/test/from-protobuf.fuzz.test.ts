import { t } from '@x/sval';
import { fromProtobuf, ProtobufError, toProtobuf } from '@x/sval-protobuf';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { fuzz } from '../../tooling/src/fuzz.js';
import { decode } from './codecs.js';
import { randomRecords } from './random-schema.js';

const Tree = t.record({ name: t.text, children: t.seq(t.lazy(() => Tree)) });
const tree = (depth) => ({ name: 'ü', children: depth === 0 ? [] : [tree(depth - 1)] });

it('gives a value that encodes again, or a ProtobufError with an offset, for any mutated message', () => {
  const cases = fc
    .sample(randomRecords, { seed: 2, numRuns: 60 })
    .map(({ schema, values }) => ({ schema, value: fc.sample(values, { seed: 2, numRuns: 1 })[0] }))
    .concat({ schema: Tree, value: tree(99) });
  const { accepted, refused } = fuzz({
    corpus: cases.map(({ schema, value }) => toProtobuf(schema, value)),
    runs: 10_000,
    parse(input, index) {
      const { schema } = cases[index];
      const bytes = toProtobuf(schema, decode(schema, input));
      expect(Buffer.compare(toProtobuf(schema, fromProtobuf(schema, bytes)), bytes)).toBe(0);
    },
    isRefusal: (error) => error instanceof ProtobufError && error.offset >= 0,
  });
  expect(Math.min(accepted, refused)).toBeGreaterThan(1000);
});
