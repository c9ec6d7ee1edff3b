import { t } from '@x/sval';
import { fromProtobuf, ProtobufError, pb, toProtobuf } from '@x/sval-protobuf';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { fuzz, mutants } from '../../tooling/src/fuzz.js';
import { decode, hex, protocDecode } from './codecs.js';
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

it('accepts and refuses the same mutated messages as protoc', () => {
  const proto = `message M { string text = 1; repeated sint64 list = 2; repeated M inner = 3; double ratio = 4;
    map<uint64, string> names = 5; repeated fixed32 words = 6; }`;
  const M = t.record({
    text: t.text,
    list: pb.packed(pb.sint64),
    inner: t.seq(t.lazy(() => M)),
    ratio: t.f64,
    names: t.map(t.u64, t.text),
    words: pb.packed(pb.fixed32),
  });
  const leaf = { text: 'é', list: [-1n, 2n ** 62n], inner: [], ratio: 1, names: new Map([[1n, 'a']]), words: [7] };
  const corpus = [toProtobuf(M, leaf), toProtobuf(M, { ...leaf, inner: [leaf] })];
  const refusalOf = (parse) => {
    try {
      parse();
    } catch (error) {
      return error;
    }
  };
  const verdicts = new Set();
  for (const { input } of mutants(corpus, 120)) {
    const ours = refusalOf(() => fromProtobuf(M, input));
    // protoc drops the bits that do not fit, and nothing is dropped here.
    if (/more than 64 bits|longer than 32 bits/.test(ours?.message)) continue;
    const theirs = refusalOf(() => protocDecode(proto, 'M', input));
    expect(ours === undefined, `${hex(input)}: ${ours ?? theirs}`).toBe(theirs === undefined);
    verdicts.add(ours === undefined);
  }
  expect(verdicts.size).toBe(2);
}, 0);
