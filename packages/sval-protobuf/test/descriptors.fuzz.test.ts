import { fromProtobuf, ProtobufError, toProtobuf } from '@x/sval-protobuf';
import { fromDescriptorSet } from '@x/sval-protobuf/descriptors';
import { expect, it } from 'vitest';
import { fuzz, mutants } from '../../tooling/src/fuzz.js';
import { decode, descriptorSet, encode, hex } from './codecs.js';
import { randomFiles } from './random-files.js';

it('gives schemas that work, or a ProtobufError, for any mutated descriptor set', () => {
  const proto = `syntax = "proto2"; enum E { A = 0; B = 1; }
    message M { optional E e = 1 [default = B]; map<string, M> m = 2; oneof o { bytes b = 3; group G = 4 { } }
      optional double d = 5 [default = 1.5]; repeated sint64 r = 6 [packed = true]; }
    service S { rpc R(M) returns (stream M); }`;
  const { accepted, refused } = fuzz({
    corpus: [descriptorSet({ a: proto }, [])],
    runs: 1500,
    parse(input) {
      const set = fromDescriptorSet(input);
      for (const { kind, fullName, members } of set.files.flatMap((file) => file.declarations)) {
        const schema = set[kind](fullName);
        if (kind !== 'message' || members.some(({ label }) => label === 'required')) continue;
        expect(() => expect(toProtobuf(schema, fromProtobuf(schema, new Uint8Array()))).toHaveLength(0)).not.toThrow();
      }
    },
    isRefusal: (error) => error instanceof ProtobufError,
  });
  expect(Math.min(accepted, refused)).toBeGreaterThan(50);
});

it('reads a mutated message the same with both back ends, and writes what reads back unchanged', () => {
  const { sources, types } = randomFiles(6);
  const set = fromDescriptorSet(descriptorSet(sources));
  const samples = types.flatMap(({ fullName, samples: all }) =>
    all.map(({ bytes }) => ({ schema: set.message(fullName), bytes })),
  );
  let withUnknown = 0;
  for (const { input, index } of mutants(
    samples.map(({ bytes }) => bytes),
    3000,
  )) {
    const { schema } = samples[index];
    let value: { $unknown?: Uint8Array };
    try {
      value = decode(schema, input);
    } catch (error) {
      expect(error, hex(input)).toBeInstanceOf(ProtobufError);
      expect(() => fromProtobuf(schema, input), hex(input)).toThrow();
      continue;
    }
    expect(decode(schema, encode(schema, value)), hex(input)).toEqual(value);
    if (value.$unknown) withUnknown++;
  }
  expect(withUnknown).toBeGreaterThan(30);
});
