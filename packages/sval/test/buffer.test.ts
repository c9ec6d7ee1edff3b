import { stream, t, ValueBuffer } from '@x/sval';
import { toDebug } from '@x/sval/fmt';
import { toJson } from '@x/sval/json';
import { toTokens } from '@x/sval/test';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { schemaAndValue } from './support/arbitrary-schema.js';
import { calls, failure } from './support/values.js';

test('replays the calls of any value, also after structuredClone', () => {
  fc.assert(
    fc.property(schemaAndValue, ({ schema, value }) => {
      const buffer = ValueBuffer.fromTokens(structuredClone(ValueBuffer.from(schema.of(value)).tokens));
      expect(toTokens(buffer)).toStrictEqual(toTokens(schema.of(value)));
      expect(toDebug(buffer)).toBe(toDebug(schema.of(value)));
    }),
    { seed: 5, numRuns: 500 },
  );
});

test('is not changed by later changes to the data', () => {
  const data = { list: [1], bytes: Buffer.from([2]) };
  const buffer = ValueBuffer.from(data);
  data.list.push(5);
  data.bytes.fill(0);
  expect(toJson(buffer)).toBe('{"list":[1],"bytes":[2]}');
});

test('copies fragments from a buffer that the value uses again', () => {
  const value = calls((target) => {
    const scratch = Uint8Array.of(1);
    target.binaryBegin();
    target.binaryFragmentComputed(scratch);
    target.binaryFragmentComputed(scratch.fill(2));
    target.binaryEnd();
  });
  expect(ValueBuffer.from(value).tokens).toEqual([['binary', Uint8Array.of(1, 2)]]);
});

test('can be emptied and used again', () => {
  const buffer = ValueBuffer.from([1]);
  buffer.truncate();
  expect(stream(buffer, true).tokens).toEqual([['bool', true]]);
});

test.each([[[['constructor']]], [[['value', 1]]], [[null]], [[['tag', 5]]], [[['seqBegin']]], [[]]])(
  'refuses the tokens %j',
  (tokens) => {
    expect(failure(() => ValueBuffer.fromTokens(tokens as never)).code).toBe('INVALID_STRUCTURE');
  },
);

test('a stream that defines recover goes on after a wrong part of a value', () => {
  class Tolerant extends ValueBuffer {
    override recover(read: () => void): string | undefined {
      const { length } = this.tokens;
      try {
        read();
        return undefined;
      } catch (error) {
        this.truncate(length);
        return (error as Error).message;
      }
    }
  }
  const value = t.record({ sizes: t.seq(t.u8), name: t.text }).of({ sizes: [1, 300], name: 'a' });
  expect(stream(new Tolerant(), value).toJSON()).toEqual({ sizes: [1, 'sizes[1]: 300 does not fit u8'], name: 'a' });
});
