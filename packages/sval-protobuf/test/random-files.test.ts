import { fromJson, toJson } from '@x/sval/json';
import { fromDescriptorSet } from '@x/sval-protobuf/descriptors';
import { describe, expect, it } from 'vitest';
import { decode, descriptorSet, encode, hex, protoc } from './codecs.js';
import { expectAsProtoc, randomFiles } from './random-files.js';

describe('random proto3, proto2 and edition 2023 files', () => {
  const { sources, types } = randomFiles(24);
  const set = fromDescriptorSet(descriptorSet(sources));

  it('encode to the bytes that protoc writes, and decode from them', () => {
    for (const type of types) expectAsProtoc(set.message(type.fullName), type);
  });

  it('keep their bytes through parse and through JSON', () => {
    let throughJson = 0;
    for (const { fullName, samples } of types) {
      const schema = set.message(fullName);
      for (const { input, output, text, bytes } of samples) {
        expect(schema.parse(input), text).toEqual(output);
        expect(hex(encode(schema, schema.parse(decode(schema, bytes)))), text).toBe(hex(bytes));
        // JSON has no way to write these.
        if (/NaN|Infinity|-0\.0/.test(text)) continue;
        expect(hex(encode(schema, fromJson(schema, toJson(schema.of(input))))), text).toBe(hex(bytes));
        throughJson++;
      }
    }
    expect(throughJson).toBeGreaterThan(types.length * 2);
  });

  it('merge as protoc merges, when messages are joined', () => {
    const all = `syntax = "proto2"; ${Object.keys(sources)
      .map((path) => `import "${path}";`)
      .join(' ')}
      message All { ${types.map(({ fullName }, at) => `optional ${fullName} all${at} = ${at + 1};`).join('\n')} }`;
    const files = { ...sources, 'all.proto': all };
    const All = fromDescriptorSet(descriptorSet(files)).message('All');
    const rounds = [0, 1, 2].map((round) =>
      encode(All, Object.fromEntries(types.map(({ samples }, at) => [`all${at}`, samples[round].input]))),
    );
    const joined = Buffer.concat(rounds);
    const merged = protoc(files, ['--encode=All'], protoc(files, ['--decode=All'], joined));
    expect(decode(All, joined)).toEqual(decode(All, merged));
  });
});
