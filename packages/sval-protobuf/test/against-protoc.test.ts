import { Anybuf, Bufany } from '@x/anybuf';
import { t } from '@x/sval';
import { pb } from '@x/sval-protobuf';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { decode, encode, hex, protocDecode, protocEncode } from './codecs.js';
import { protoFile, randomRecords } from './random-schema.js';

const seed = Number(process.env.FUZZ_SEED ?? 1);

describe('random schemas and values', () => {
  const models = fc.sample(randomRecords, { seed, numRuns: 300 });
  const values = models.map((model) => fc.sample(model.values, { seed, numRuns: 5 }));
  const text = models.flatMap((model, at) => values[at].map((value) => `all${at} ${model.text(value)}`)).join('\n');
  const split = (bytes) => {
    const all = Bufany.deserialize(bytes);
    return models.map((_, at) => all.repeatedBytes(at + 1));
  };
  const decodeAll = (messages) => models.map(({ schema }, at) => messages[at].map((bytes) => decode(schema, bytes)));

  it('encode to the bytes that protoc writes, and decode from them', () => {
    const expected = split(protocEncode(protoFile(models, false), 'All', text));
    for (const [at, { schema }] of models.entries()) {
      expect(values[at].map((value) => hex(encode(schema, value)))).toEqual(expected[at].map(hex));
    }
    expect(decodeAll(expected)).toEqual(values);
  });

  it('are understood both ways by a peer that leaves out defaults and packs differently', () => {
    const proto = protoFile(models, true);
    const theirs = protocEncode(proto, 'All', text);
    expect(decodeAll(split(theirs))).toEqual(values);

    const ours = new Anybuf();
    for (const [at, { schema }] of models.entries()) {
      ours.appendRepeatedMessage(
        at + 1,
        values[at].map((value) => encode(schema, value)),
      );
    }
    expect(ours.toBytes().length).not.toBe(theirs.length);
    expect(protocDecode(proto, 'All', ours.toBytes()) === protocDecode(proto, 'All', theirs)).toBe(true);
  });

  it('merge as protoc merges, when two messages are joined', () => {
    const proto = protoFile(models, false);
    const joined = models.map(({ schema }, at) => Buffer.concat(values[at].map((value) => encode(schema, value))));
    const all = joined.reduce((message, bytes, at) => message.appendMessage(at + 1, bytes), new Anybuf());
    const merged = protocEncode(proto, 'All', protocDecode(proto, 'All', all.toBytes()));
    expect(decodeAll(joined.map((bytes) => [bytes]))).toEqual(decodeAll(split(merged)));
  });
});

it('exchanges real maps and recursive messages with protoc', () => {
  const proto = 'message Tree { map<string, Tree> children = 1; map<sint64, string> notes = 2; }';
  const Tree = t.record({
    children: t.map(
      t.text,
      t.lazy(() => Tree),
    ),
    notes: t.map(pb.sint64, t.text),
  });
  const leaf = {
    children: new Map(),
    notes: new Map([
      [-5n, 'x'],
      [0n, ''],
    ]),
  };
  const tree = { children: new Map([['a', leaf]]), notes: new Map() };
  const text = 'children { key: "a" value { notes { key: -5 value: "x" } notes { key: 0 value: "" } } }';
  expect(decode(Tree, protocEncode(proto, 'Tree', text))).toEqual(tree);
  expect(protocDecode(proto, 'Tree', encode(Tree, tree)).replace(/\s+/g, ' ').trim()).toBe(text);
});
