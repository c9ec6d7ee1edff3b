import { Anybuf, Bufany, ProtobufError } from '@x/anybuf';
import { expect, it } from 'vitest';
import { fuzz } from '../../tooling/src/fuzz.js';
import { unhex } from './protoc.js';

const inner = new Anybuf()
  .appendString(1, 'ünï')
  .appendPackedSint64(2, [-1n, 2n ** 62n])
  .appendDouble(3, 1.5);
const corpus = [
  new Anybuf().appendInt32(1, -1).appendRepeatedMessage(2, [inner, inner]).appendFixed32(3, 7).toBytes(),
  new Anybuf()
    .appendMap(1, 'string', 'message', [['key', inner]])
    .appendString(2, 'x'.repeat(130))
    .toBytes(),
  unhex('0b 1001 1b 0a0161 1c 0c 1002'),
];
const READS = ['Bool', 'Uint32', 'Int32', 'Sint64', 'Float', 'Fixed64', 'String', 'Bytes'].flatMap((type) => [
  (message, field) => message[type.toLowerCase()](field),
  (message, field) => message[`repeated${type}`](field),
]);

it('gives a value or a ProtobufError for any mutated message', () => {
  let turn = 0;
  const readAll = (message) => {
    for (const field of message.fieldNumbers().slice(0, 4)) {
      const nested = [() => readAll(message.message(field)), () => message.map(field, 'string', 'message')];
      for (const read of [READS[turn++ % READS.length], ...nested]) {
        try {
          read(message, field);
        } catch (error) {
          if (!(error instanceof ProtobufError)) throw error;
        }
      }
    }
  };
  const { accepted, refused } = fuzz({
    corpus,
    runs: 4000,
    parse: (input) => readAll(Bufany.deserialize(input)),
    isRefusal: (error) => error instanceof ProtobufError && error.offset >= 0,
  });
  expect(Math.min(accepted, refused)).toBeGreaterThan(500);
});
