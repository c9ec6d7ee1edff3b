import { Anybuf, Bufany, ProtobufError } from '@x/anybuf';
import { expect, it } from 'vitest';
import { mutants } from '../../tooling/src/fuzz.js';
import { hex, unhex } from './protoc.js';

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

// A model of the wire format, written for plainness and sharing no code with Bufany. It throws where Bufany must.

const [VARINT, I64, LEN, START_GROUP, END_GROUP, I32] = [0, 1, 2, 3, 4, 5];

function must(condition) {
  if (!condition) throw new RangeError('the model refuses it');
}

function cursorOver(bytes) {
  let at = 0;
  const take = (size) => {
    must(at + size <= bytes.length);
    at += size;
    return bytes.slice(at - size, at);
  };
  const varint = (maxLength = 10) => {
    let value = 0n;
    for (let length = 0; ; length++) {
      must(length < maxLength);
      const [byte] = take(1);
      value |= BigInt(byte & 0x7f) << BigInt(7 * length);
      if (byte < 0x80) return must(value < 2n ** 64n) ?? value;
    }
  };
  const value = (wireType) =>
    wireType === VARINT ? varint() : take(wireType === LEN ? Number(varint()) : wireType === I64 ? 8 : 4);
  return { varint, value, isDone: () => at === bytes.length };
}

/** The fields of a message, as `{ number, wireType, value }`. */
function fieldsOf(bytes) {
  const cursor = cursorOver(bytes);
  const [fields, groups] = [[], []];
  while (!cursor.isDone()) {
    const tag = cursor.varint(5);
    const [number, wireType] = [Number(tag >> 3n), Number(tag & 7n)];
    must(tag < 2n ** 32n && number > 0 && wireType <= I32);
    const value = wireType === START_GROUP || wireType === END_GROUP ? undefined : cursor.value(wireType);
    if (groups.length === 0) fields.push({ number, wireType, value });
    if (wireType === START_GROUP) must(groups.push(number) <= 100);
    if (wireType === END_GROUP) must(groups.pop() === number);
  }
  must(groups.length === 0);
  return fields;
}

const valuesOf = (occurrences, wireType) => occurrences.map((each) => must(each.wireType === wireType) ?? each.value);

const view = (bytes) => new DataView(bytes.buffer, bytes.byteOffset);
const TYPES = {
  Bool: [VARINT, (value) => value !== 0n],
  Uint32: [VARINT, (value) => must(value < 2n ** 32n) ?? Number(value)],
  Int32: [
    VARINT,
    (value) => must(value < 2n ** 32n || value >= 2n ** 64n - 2n ** 31n) ?? Number(BigInt.asIntN(32, value)),
  ],
  Sint64: [VARINT, (value) => (value % 2n === 0n ? value / 2n : -(value + 1n) / 2n)],
  Float: [I32, (bytes) => view(bytes).getFloat32(0, true)],
  Fixed64: [I64, (bytes) => view(bytes).getBigUint64(0, true)],
  String: [LEN, (bytes) => new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes)],
  Bytes: [LEN, (bytes) => bytes],
};

function unpacked(wireType, occurrence) {
  if (occurrence.wireType === wireType) return [occurrence.value];
  must(occurrence.wireType === LEN);
  const values = [];
  for (const cursor = cursorOver(occurrence.value); !cursor.isDone(); ) values.push(cursor.value(wireType));
  return values;
}

function entryOf(bytes) {
  const lastOf = (number) =>
    fieldsOf(bytes)
      .filter((field) => field.number === number)
      .slice(-1);
  const [key, value] = [1, 2].map((number) => valuesOf(lastOf(number), LEN)[0] ?? new Uint8Array());
  return [TYPES.String[1](key), value];
}

const REFUSED = Symbol('refused');
const counts = { values: 0, refusals: 0 };

/** Checks that Bufany and the model both give a result or both refuse, and returns the results. */
function both(ours, model, place) {
  const attempt = (read, isRefusal) => {
    try {
      return read();
    } catch (error) {
      if (isRefusal(error)) return REFUSED;
      throw error;
    }
  };
  const actual = attempt(ours, (error) => error instanceof ProtobufError && error.offset >= 0);
  const expected = attempt(
    model,
    (error) => error instanceof RangeError || error.code === 'ERR_ENCODING_INVALID_ENCODED_DATA',
  );
  if ((actual === REFUSED) !== (expected === REFUSED)) expect(actual, place).toBe(expected);
  counts[expected === REFUSED ? 'refusals' : 'values']++;
  return expected === REFUSED ? undefined : [actual, expected];
}

function expectSame(ours, model, place) {
  const results = both(ours, model, place);
  if (results) expect(results[0], place).toEqual(results[1]);
}

let turn = 0;

function compare(message, fields, place) {
  const numbers = [...new Set(fields.map(({ number }) => number))];
  expect(message.fieldNumbers().toSorted(), place).toEqual(numbers.toSorted());
  for (const number of numbers.slice(0, 4)) {
    const occurrences = fields.filter((field) => field.number === number);
    const suitable = Object.keys(TYPES).filter((type) => turn % 5 === 0 || TYPES[type][0] === occurrences[0].wireType);
    const type = suitable[turn++ % suitable.length] ?? 'Bytes';
    const [wireType, convert] = TYPES[type];
    const here = `${place} field ${number} as ${type}`;
    expectSame(
      () => message[type.toLowerCase()](number),
      () => convert(valuesOf(occurrences.slice(-1), wireType)[0]),
      here,
    );
    expectSame(
      () => message[`repeated${type}`](number),
      () => occurrences.flatMap((each) => unpacked(wireType, each)).map(convert),
      here,
    );
    expectSame(
      () => message.map(number, 'string', 'bytes'),
      () => new Map(valuesOf(occurrences, LEN).map(entryOf)),
      `${here} as a map`,
    );
    const nested = both(
      () => message.message(number),
      () => valuesOf(occurrences, LEN).flatMap(fieldsOf),
      `${here} as a message`,
    );
    if (nested) compare(...nested, `${place} field ${number}`);
  }
}

it('reads the same values as a plain model of the wire format, and refuses the same mutated messages', () => {
  for (const { input } of mutants(corpus, 4000)) {
    const read = both(
      () => Bufany.deserialize(input),
      () => fieldsOf(input),
      hex(input),
    );
    if (read) compare(...read, hex(input));
  }
  expect(Math.min(counts.values, counts.refusals)).toBeGreaterThan(2000);
});
