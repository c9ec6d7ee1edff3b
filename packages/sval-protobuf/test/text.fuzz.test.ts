import { createFileRegistry, fromBinary } from '@bufbuild/protobuf';
import { fromText, toText } from '@bufbuild/protobuf/txtpb';
import { FileDescriptorSetSchema } from '@bufbuild/protobuf/wkt';
import { fromProtobuf, ProtobufError, toProtobuf } from '@x/sval-protobuf';
import { fromDescriptorSet } from '@x/sval-protobuf/descriptors';
import { fromProtoText, toProtoText } from '@x/sval-protobuf/text';
import { describe, expect, it } from 'vitest';
import { descriptorSet, hex, protoc } from '../../anybuf/test/protoc.js';
import { fuzz, mutants } from '../../tooling/src/fuzz.js';
import { randomFiles } from './random-files.js';

const { sources, types } = randomFiles(18);
const imports = Object.keys(sources).map((path) => `import "${path}";`);
const files = {
  ...sources,
  'all.proto': `syntax = "proto2"; ${imports.join(' ')}
    message All { ${types.map(({ fullName }, at) => `repeated ${fullName} all${at} = ${at + 1};`).join('\n')} }`,
};
const descriptors = descriptorSet(files);
const registry = fromDescriptorSet(descriptors);
const peer = createFileRegistry(fromBinary(FileDescriptorSetSchema, descriptors));
const samples = types.flatMap(({ fullName, samples: all }) =>
  all.map((sample) => ({ ...sample, text: sample.text.slice(1, -1), schema: registry.message(fullName), fullName })),
);

describe('random proto3, proto2 and edition 2023 files', () => {
  const All = registry.message('All');
  const value = Object.fromEntries(types.map((type, at) => [`all${at}`, type.samples.map(({ input }) => input)]));
  const bytes = toProtobuf(All, value);

  it('are read from the text that protoc encoded, and from the text that it prints', () => {
    for (const { schema, text, output } of samples) expect(fromProtoText(schema, text), text).toEqual(output);
    expect(fromProtoText(All, protoc(files, ['--decode=All'], bytes))).toEqual(fromProtobuf(All, bytes));
  });

  it.each([{}, { indent: 0, enumNumbers: true, writeDefaults: true }])('are written for protoc with %o', (options) => {
    const encoded = protoc(files, ['--encode=All', '--deterministic_output'], toProtoText(All, value, options));
    expect(hex(encoded)).toBe(hex(bytes));
  });

  it('are exchanged with protobuf-es', () => {
    for (const { schema, fullName, input, output, bytes: expected, text } of samples) {
      const type = peer.getMessage(fullName);
      const message = fromBinary(type, expected);
      expect(fromProtoText(schema, toText(type, message)), text).toEqual(output);
      expect(fromText(type, toProtoText(schema, input)), text).toEqual(message);
    }
  });
});

describe('mutated input', () => {
  const extras = fromDescriptorSet(
    descriptorSet({
      'a.proto': `syntax = "proto2"; import "google/protobuf/any.proto";
        message M { repeated google.protobuf.Any a = 1; optional bytes b = 2; extensions 9 to 10; reserved "r"; }
        extend M { repeated M m = 9; optional string s = 10; }`,
    }),
  );
  const extra = String.raw`a { [x.y/M] < [m]: [{ b: '\x01\377' }, {}] > } r: [-1, { z: "\u00e9" }] # c
    [s]: "é\303\251" "\n"; a { type_url: "x/M" value: "\022\000" }`;
  const all = [...samples, ...Array(60).fill({ schema: extras.message('M'), text: extra })];
  const options = { registry: [registry, extras] };

  it('is refused with a place, or gives a value that is written and read back unchanged', () => {
    const { accepted, refused } = fuzz({
      corpus: all.map(({ text }) => Buffer.from(text)),
      runs: 6000,
      parse(input, index) {
        const { schema } = all[index];
        const value = fromProtoText(schema, input, options);
        const text = toProtoText(schema, value, options);
        expect(() =>
          expect(toProtoText(schema, fromProtoText(schema, text, options), options)).toBe(text),
        ).not.toThrow();
        expect(() => expect(fromProtobuf(schema, toProtobuf(schema, value))).toEqual(value)).not.toThrow();
      },
      isRefusal: (error) => error instanceof ProtobufError && error.line >= 1 && error.column >= 1,
    });
    expect(Math.min(accepted, refused)).toBeGreaterThan(300);
  });

  it('means the same to protobuf-es, where both accept it', () => {
    let compared = 0;
    for (const { input, index } of mutants(
      samples.map(({ text }) => Buffer.from(text)),
      4000,
    )) {
      const { schema, fullName } = samples[index];
      const type = peer.getMessage(fullName);
      const text = Buffer.from(input).toString();
      let results: unknown[];
      try {
        results = [fromProtoText(schema, input), fromText(type, text)];
      } catch {
        continue;
      }
      expect(toText(type, fromBinary(type, toProtobuf(schema, results[0]))), text).toBe(toText(type, results[1]));
      compared++;
    }
    expect(compared).toBeGreaterThan(200);
  });
});
