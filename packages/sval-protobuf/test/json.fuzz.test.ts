import { createFileRegistry, fromBinary, fromJsonString, toBinary, toJson } from '@bufbuild/protobuf';
import { FileDescriptorSetSchema } from '@bufbuild/protobuf/wkt';
import { fromProtobuf, ProtobufError, toProtobuf } from '@x/sval-protobuf';
import { fromDescriptorSet } from '@x/sval-protobuf/descriptors';
import { fromProtoJson, fromProtoJsonValue, toProtoJson } from '@x/sval-protobuf/json';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { fuzz } from '../../tooling/src/fuzz.js';
import { descriptorSet, hex } from './codecs.js';
import { randomFiles } from './random-files.js';
import { randomRecords } from './random-schema.js';

describe('ProtoJSON of random proto3, proto2 and edition 2023 files', () => {
  const { sources, types } = randomFiles(18);
  const descriptors = descriptorSet(sources);
  const ours = fromDescriptorSet(descriptors);
  const theirs = createFileRegistry(fromBinary(FileDescriptorSetSchema, descriptors));
  const samples = types.flatMap(({ fullName, samples }) =>
    samples.map((sample) => ({ ...sample, schema: ours.message(fullName), type: theirs.getMessage(fullName) })),
  );

  /** protobuf-es spells a float with the digits of a double, and an enum by the last of its aliases. */
  const comparable = (json) =>
    JSON.parse(json, (_, value) =>
      typeof value === 'number'
        ? Math.fround(value) + 0
        : /^(KIND|INNER)_/.test(typeof value === 'string' ? value : '')
          ? 'enum'
          : value,
    );

  it.each([
    [{}, {}],
    [{ protoNames: true }, { useProtoFieldName: true }],
    [{ enumNumbers: true }, { enumAsInteger: true }],
    [{ writeDefaults: true }, { alwaysEmitImplicit: true }],
  ])('is that of protobuf-es with the options %j, and each reads what the other wrote', (options, theirOptions) => {
    for (const { schema, type, input, output, bytes, text } of samples) {
      const json = toProtoJson(schema, input, options);
      const message = fromBinary(type, bytes);
      const theirJson = toJson(type, message, theirOptions);
      expect(comparable(json), text).toEqual(comparable(JSON.stringify(theirJson)));
      expect(hex(toBinary(type, fromJsonString(type, json))), text).toBe(hex(toBinary(type, message)));
      expect(fromProtoJson(schema, json), text).toEqual(output);
      expect(fromProtoJsonValue(schema, theirJson), text).toEqual(fromProtobuf(schema, toBinary(type, message)));
    }
  });

  it('is read or refused with a place, however it is mutated', () => {
    const { accepted, refused } = fuzz({
      corpus: samples.map(({ schema, input }) => new TextEncoder().encode(toProtoJson(schema, input))),
      runs: 4000,
      parse(input, index) {
        const { schema } = samples[index];
        const value = fromProtoJson(schema, input);
        expect(fromProtobuf(schema, toProtobuf(schema, value))).toEqual(value);
      },
      isRefusal: (error) => error instanceof ProtobufError && error.line > 0,
    });
    expect(Math.min(accepted, refused)).toBeGreaterThan(40);
  });
});

it('ProtoJSON of a random record gives what its bytes give', () => {
  for (const { schema, values } of fc.sample(randomRecords, { seed: 3, numRuns: 60 })) {
    for (const value of fc.sample(values, { seed: 3, numRuns: 3 })) {
      const json = toProtoJson(schema, value);
      expect(fromProtoJson(schema, json), json).toEqual(fromProtobuf(schema, toProtobuf(schema, value)));
    }
  }
});
