import { makeTag, WireReader, WireType, WireWriter } from '@x/anybuf/wire';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { hex, thrownBy, unhex } from './protoc.js';

describe('WireWriter', () => {
  it('nests values whose length is not known at first', () => {
    const writer = new WireWriter({ capacity: 0 });
    const outer = writer.tag(1, WireType.LEN).begin();
    const inner = writer.tag(2, WireType.LEN).begin();
    writer.raw(new Uint8Array(200)).end(inner).tag(3, WireType.VARINT).bool(true).end(outer);
    expect(hex(writer.toBytes())).toBe(`0acd0112c801${'00'.repeat(200)}1801`);
  });

  it('keeps its buffer when it is reset', () => {
    const writer = new WireWriter().raw(new Uint8Array(1000));
    const { buffer } = writer.view();
    expect(writer.reset().uint32(1).view().buffer).toBe(buffer);
    expect(hex(writer.view())).toBe('01');
  });

  it('refuses a mark or a length that it did not give', () => {
    expect(thrownBy(() => new WireWriter().end(5)).code).toBe('INVALID_STRUCTURE');
    expect(thrownBy(() => new WireWriter().reset(5)).code).toBe('INVALID_ARGUMENT');
    expect(thrownBy(() => makeTag(1, 6)).code).toBe('INVALID_ARGUMENT');
  });
});

describe('WireReader', () => {
  it('leaves a message part-way, and goes on after it', () => {
    const reader = new WireReader(unhex('0a04 0801 1002 1803'));
    expect(reader.tag()).toBe(makeTag(1, WireType.LEN));
    const mark = reader.beginMessage();
    reader.skip(reader.tag());
    reader.endMessage(mark);
    expect([reader.tag() >>> 3, reader.uint32(), reader.done]).toEqual([3, 3, true]);
  });
});

describe.each(['with', 'without'])('strings, %s the Buffer of Node', (mode) => {
  const NodeBuffer = Buffer;
  afterEach(() => vi.unstubAllGlobals());

  async function load() {
    vi.resetModules();
    // The test runner needs the rest of Buffer.
    if (mode === 'without')
      vi.stubGlobal(
        'Buffer',
        Object.setPrototypeOf(function Bare() {}, NodeBuffer),
      );
    const wire = await import('@x/anybuf/wire');
    vi.unstubAllGlobals();
    const decode = (bytes) => new wire.WireReader(new wire.WireWriter().bytes(bytes).toBytes()).string();
    return { decode, encode: (text) => new wire.WireWriter().string(text).toBytes() };
  }

  it('keep a byte order mark, U+FFFD and NUL', async () => {
    const { encode, decode } = await load();
    for (const count of [1, 5, 20]) {
      const text = '\ufeff\ufffd\0😀'.repeat(count);
      expect(hex(encode(text))).toBe(hex(new WireWriter().bytes(Buffer.from(text)).toBytes()));
      expect(decode(Buffer.from(text))).toBe(text);
    }
  });

  it('are refused when they are not Unicode', async () => {
    const { encode, decode } = await load();
    for (const fault of ['80', 'c080', 'eda080', 'f4908080', 'e282', 'ff']) {
      for (const length of [0, 10, 100]) {
        expect(thrownBy(() => decode(unhex('61'.repeat(length) + fault))).code).toBe('INVALID_UTF8');
      }
    }
    expect(() => encode(`${'é'.repeat(50)}\ud800`)).toThrow('lone surrogate at index 50');
  });

  it('that differ in one byte are never mistaken for each other', async () => {
    const { decode } = await load();
    for (let length = 1; length <= 66; length++) {
      const texts = Array.from({ length }, (_, at) => `${'a'.repeat(at)}b`.padEnd(length, 'a'));
      const twice = texts.flatMap((text) => [text, text, text]);
      expect(twice.map((text) => decode(Buffer.from(text)))).toEqual(twice);
    }
  });
});

it('recognises an error from another copy of the package', async () => {
  const first = await import('@x/anybuf');
  vi.resetModules();
  const second = await import('@x/anybuf');
  expect(second.ProtobufError).not.toBe(first.ProtobufError);
  expect(new second.ProtobufError('TRUNCATED', 'cut') instanceof first.ProtobufError).toBe(true);
  expect(new Error('other') instanceof first.ProtobufError).toBe(false);
  expect(hex(new first.Anybuf().appendMessage(1, new second.Anybuf().appendBool(1, true)).toBytes())).toBe('0a020801');
});
