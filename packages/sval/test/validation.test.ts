import { Index, OwnedStream, type Stream, ValidatingStream, ValueBuffer } from '@x/sval';
import { toJson } from '@x/sval/json';
import { toTokens } from '@x/sval/test';
import { describe, expect, test } from 'vitest';
import { calls, failure } from './support/values.js';

type Call = [keyof Stream, ...unknown[]];
const making = (list: Call[]) =>
  calls((stream) => {
    for (const [method, ...args] of list) Reflect.apply(stream[method], stream, args);
  });
const _ = undefined;

describe('a validating stream', () => {
  test.each<[Call[], string]>([
    [[], 'expected the data of the root, got the end of the stream'],
    [[['null'], ['null']], 'null follows the root value'],
    [[['seqBegin']], 'seqBegin has no seqEnd'],
    [[['seqBegin'], ['null']], 'null cannot be directly inside seqBegin'],
    [[['seqBegin'], ['seqValueBegin'], ['seqValueEnd']], 'seqValueBegin holds no value'],
    [[['taggedBegin'], ['null'], ['null']], 'null is a second value inside taggedBegin'],
    [[['mapBegin'], ['mapValueBegin']], 'expected a map key or the end of the map, got a map value'],
    [[['mapBegin'], ['seqEnd']], 'seqEnd must be directly inside seqBegin, but is in mapBegin'],
    [
      [['recordBegin'], ['tupleValueBegin', _, new Index(0)]],
      'tupleValueBegin must be directly inside tupleBegin, but is in recordBegin',
    ],
    [[['textFragment', 'a']], 'textFragment must be directly inside textBegin, but is at the root'],
    [[['enumBegin'], ['bool', true]], 'bool cannot be the variant of an enum'],
    [
      [
        ['recordBegin', _, 'A'],
        ['recordEnd', _, 'B'],
      ],
      'recordEnd has another tag, label or index than recordBegin',
    ],
    [[['seqBegin', 1], ['seqEnd']], 'seqBegin announced 1 entries, but 0 came'],
    [[['mapBegin', 2], ['mapEnd']], 'mapBegin announced 2 entries, but 0 came'],
    [[['tupleBegin', _, _, _, 1], ['tupleEnd']], 'tupleBegin announced 1 entries, but 0 came'],
    [[['textBegin', 1], ['textFragment', 'é'], ['textEnd']], 'textBegin announced 1 bytes, but 2 came'],
    [
      [['binaryBegin', 0], ['binaryFragment', Uint8Array.of(1)], ['binaryEnd']],
      'binaryBegin announced 0 bytes, but 1 came',
    ],
    [[['u8', 256]], '256 does not fit u8'],
    [[['i64', 1]], 'expected a bigint for i64, got 1'],
  ])('refuses %j', (list, message) => {
    expect(failure(() => toTokens(making(list))).message).toBe(message);
  });

  test('passes on fragments with an exact hint, hints, and an empty enum', () => {
    const text = making([['textBegin', 6], ['textFragment', 'é'], ['textFragmentComputed', '😀'], ['textEnd']]);
    expect(toTokens(text)).toEqual([['text', 'é😀']]);
    expect(toTokens(making([['enumBegin'], ['tagHint', { name: 'h' }], ['enumEnd']]))).toHaveLength(3);
  });

  test('names the place of a faulty Value', () => {
    expect(failure(() => toTokens({ a: [making([['seqEnd']])] })).path).toEqual(['a', 0]);
  });

  test('keeps a refused call from the wrapped stream, and takes another value after end', () => {
    const buffer = new ValueBuffer();
    const validator = new ValidatingStream(buffer);
    validator.bool(true);
    expect(() => validator.null()).toThrow();
    expect(validator.end()).toBe(buffer);
    validator.bool(false);
    expect(buffer.tokens).toEqual([
      ['bool', true],
      ['bool', false],
    ]);
  });
});

describe('an owned stream', () => {
  test('builds a value over several calls', () => {
    const owned = new OwnedStream(new ValueBuffer()).mapBegin();
    owned.mapKey('a').mapValue(42);
    owned.mapKeyBegin().value('b').mapValueBegin().seqBegin(2);
    owned.seqElem({ c: 1 }).seqElemBegin().seqBegin().seqEnd().seqEnd();
    expect(toJson(owned.mapEnd().end())).toBe('{"a":42,"b":[{"c":1},[]]}');
  });

  test.each<(owned: OwnedStream<ValueBuffer>) => unknown>([
    (owned) => owned.mapKey('a'),
    (owned) => owned.mapBegin().mapKey('a').mapEnd(),
    (owned) => owned.seqBegin().value(1),
    (owned) => owned.seqBegin(2).seqElem(1).seqEnd(),
    (owned) => owned.seqBegin().end(),
  ])('case %#: refuses calls out of order', (build) => {
    expect(failure(() => build(new OwnedStream(new ValueBuffer()))).code).toBe('INVALID_STRUCTURE');
  });
});
