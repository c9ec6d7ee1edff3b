import { once } from 'node:events';
import { Readable } from 'node:stream';
import { create, createFileRegistry, fromBinary } from '@bufbuild/protobuf';
import { sizeDelimitedDecodeStream, sizeDelimitedEncode } from '@bufbuild/protobuf/wire';
import { FileDescriptorSetSchema } from '@bufbuild/protobuf/wkt';
import { t } from '@x/sval';
import { ProtobufError, pb, readDelimited, toDelimited } from '@x/sval-protobuf';
import { expect, it } from 'vitest';
import { descriptorSet, hex, unhex } from '../../anybuf/test/protoc.js';
import { mutants } from '../../tooling/src/fuzz.js';

const Line = pb.message({ text: t.text, data: t.binary });
const set = descriptorSet({ 'a.proto': 'syntax = "proto3"; message Line { string text = 1; bytes data = 2; }' });
const PeerLine = createFileRegistry(fromBinary(FileDescriptorSetSchema, set)).getMessage('Line');

// Their lengths take one, two and three bytes.
const lines = [0, 1, 125, 126, 0, 0, 16_380, 16_381, 0].map((size) => ({
  text: 'x'.repeat(size),
  data: new Uint8Array(),
}));
const fromPeer = (messages) =>
  Buffer.concat(messages.map((line) => sizeDelimitedEncode(PeerLine, create(PeerLine, line))));

/** Cuts bytes into chunks, all in one buffer that is overwritten, as a loop over `read` does. */
function* chunksOf(bytes, size) {
  const buffer = new Uint8Array(size);
  for (let at = 0; at < bytes.length; at += size) {
    const piece = bytes.subarray(at, at + size);
    buffer.fill(0xff).set(piece);
    yield buffer.subarray(0, piece.length);
    yield buffer.subarray(0, 0);
  }
}

async function read(chunks, options) {
  const messages = [];
  try {
    for await (const message of readDelimited(Line, chunks, options)) messages.push(message);
    return { messages };
  } catch (error) {
    expect(error).toBeInstanceOf(ProtobufError);
    return { messages, error };
  }
}

it('writes the bytes of protobuf-es, which reads them', async () => {
  const written = lines.map((line) => toDelimited(Line, line));
  expect(hex(Buffer.concat(written))).toBe(hex(fromPeer(lines)));
  const texts = [];
  for await (const { text } of sizeDelimitedDecodeStream(PeerLine, Readable.from(written))) texts.push(text);
  expect(texts).toEqual(lines.map(({ text }) => text));
});

it.each([1, 2, 3, 7, 128, 5000, 100_000])('reads what protobuf-es wrote, in chunks of %i bytes', async (size) => {
  const all = [...lines, { text: 'é', data: Uint8Array.of(1, 2, 3) }, ...lines];
  expect(await read(chunksOf(fromPeer(all), size))).toEqual({ messages: all });
});

it('gives the whole messages before a cut, and then the offset at which the intact part ends', async () => {
  const some = [lines[1], lines[0], lines[3]];
  const bytes = fromPeer(some);
  const ends = [0, 1, 2, 3].map((count) => fromPeer(some.slice(0, count)).length);
  for (let cut = 0; cut <= bytes.length; cut++) {
    const count = ends.findLastIndex((end) => end <= cut);
    const { messages, error } = await read(chunksOf(bytes.subarray(0, cut), 5));
    expect(messages).toEqual(some.slice(0, count));
    if (ends.includes(cut)) expect(error).toBeUndefined();
    else expect(error).toMatchObject({ code: 'TRUNCATED', offset: ends[count] });
  }
  expect((await read([unhex('00 05 0a03')])).error.message).toBe(
    'the input ends after 2 of the 5 bytes of a message (at offset 1)',
  );
});

it.each([
  ['the default limit', '81808040', undefined, 'TOO_LARGE'],
  ['maxBytes', '0b', { maxBytes: 10 }, 'TOO_LARGE'],
  ['maxLength', '0b', { maxLength: 10, maxBytes: 20 }, 'TOO_LARGE'],
  ['any limit', 'ffffffffff', undefined, 'TOO_LARGE'],
  ['a varint', '80808080808080808080', undefined, 'INVALID_VARINT'],
])('refuses a length past %s, without asking for another chunk', async (_, length, options, code) => {
  function* chunks() {
    yield unhex(`00 ${length}`);
    throw new Error('asked for more');
  }
  expect((await read(chunks(), options)).error).toMatchObject({ code, offset: 1 });
});

it('holds each message to the limit, and not their sum', async () => {
  expect((await read([fromPeer(Array(50).fill(lines[1]))], { maxBytes: 3 })).messages).toHaveLength(50);
});

it('takes memory for what has arrived, and not for what is claimed', async () => {
  const before = process.memoryUsage().arrayBuffers;
  let growth: number;
  function* chunks() {
    yield unhex('80808040 0102');
    growth = process.memoryUsage().arrayBuffers - before;
  }
  expect((await read(chunks())).error.code).toBe('TRUNCATED');
  expect(growth).toBeLessThan(2 ** 20);
});

it('places a fault inside a message in the whole input', async () => {
  const { messages, error } = await read(chunksOf(unhex('03 0a0161  03 0a01ff'), 3));
  expect(messages).toHaveLength(1);
  expect(error).toMatchObject({ code: 'INVALID_UTF8', path: ['text'], offset: 7 });
});

it('gives a message before the next chunk has come, and closes a stream that is left', async () => {
  const stream = new Readable({ read() {} });
  stream.push(toDelimited(Line, { text: 'first' }));
  const closed = once(stream, 'close').catch(() => {});
  for await (const { text } of readDelimited(Line, stream)) if (text === 'first') break;
  await closed;
  expect(stream.destroyed).toBe(true);
});

it('names what is no iterable of bytes, and a limit that is no number', async () => {
  expect((await read(unhex('00'))).error.message).toMatch('as in [bytes]');
  expect((await read(['text'])).error.message).toMatch('a chunk must be a Uint8Array');
  expect((await read(undefined)).error.message).toMatch('expected an iterable of chunks');
  expect((await read([], { maxBytes: Number.NaN })).error.code).toBe('INVALID_ARGUMENT');
});

it('gives the same for any mutated input, however it is split', async () => {
  const outcomes = new Set();
  for (const { input } of mutants([fromPeer([lines[1], lines[0], lines[3], lines[1]])], 500)) {
    const whole = await read([input]);
    expect(await read(chunksOf(input, 3)), hex(input)).toEqual(whole);
    outcomes.add(whole.error?.code);
  }
  expect([...outcomes]).toEqual(expect.arrayContaining([undefined, 'TRUNCATED', 'INVALID_UTF8']));
});
