import { Message, Variant } from '@x/zbus';
import { describe, expect, it } from 'vitest';
import { frameStream, judge, rawMessage, sampleMessages } from './support/messages.js';

const path: [number, Variant] = [1, new Variant('o', '/a')];
const member: [number, Variant] = [3, new Variant('s', 'M')];
const summary = (message: Message) => ({ ...message, body: message.body });

describe.each(['little', 'big'] as const)('in %s-endian order', (endian) => {
  it('writes all four kinds as GLib reads them, and reads them as GLib writes them', () => {
    const messages = sampleMessages(endian);
    const verdicts = judge(
      'glib',
      messages.map((message) => message.toBytes()),
    );
    const target = { destination: 'org.example.Service', path: '/org/example', interface: 'org.example.Face' };
    expect(verdicts).toMatchObject([
      {
        type: 'method-call',
        flags: 2,
        serial: 7,
        ...target,
        member: 'Do',
        sender: ':1.5',
        body: "('zoë', {'level': <[byte 0x01, 0x02]>})",
      },
      { type: 'method-return', serial: 8, replySerial: 7, destination: ':1.5', body: '((byte 0x01, int64 -2),)' },
      { type: 'error', serial: 9, replySerial: 7, errorName: 'org.example.Error.No', body: "('never',)" },
      { type: 'signal', serial: 0xffff_ffff, path: '/', interface: 'a.b', member: 'S', body: null },
    ]);
    const reread = verdicts.map(({ swapped }: { swapped: string }) => Message.fromBytes(Buffer.from(swapped, 'hex')));
    expect(reread.map(summary)).toEqual(messages.map(summary));
  });

  it('parses a stream the same wherever it is split', () => {
    const messages = sampleMessages(endian);
    const stream = Buffer.concat(messages.map((message) => message.toBytes()));
    const splits = Array.from(stream, (_, at) => [stream.subarray(0, at), stream.subarray(at)]);
    for (const pieces of [...splits, Array.from(stream, (byte) => Uint8Array.of(byte))])
      expect(frameStream(pieces).messages.map(summary)).toEqual(messages.map(summary));
  });
});

it.each(['little', 'big'] as const)(
  'reads each %s-endian header of a run for itself, wherever two differ',
  (endian) => {
    const others = sampleMessages(endian === 'big' ? 'little' : 'big').map((message) => message.toBytes());
    const read = (input: Uint8Array) => {
      try {
        return summary(Message.fromBytes(input));
      } catch (error) {
        return String(error);
      }
    };
    for (const bytes of sampleMessages(endian).map((message) => message.toBytes())) {
      for (const changed of [...bytes].flatMap((byte, at) => [bytes.with(at, byte ^ 1), bytes.with(at, 0)])) {
        others.forEach(read);
        const alone = read(changed);
        others.forEach(read);
        read(bytes);
        expect([read(changed), read(changed)]).toEqual([alone, alone]);
      }
    }
  },
);

it('prints on one line', () => {
  expect(sampleMessages('little').map(String)).toEqual([
    'method_call #7 :1.5 -> org.example.Service /org/example org.example.Face.Do(sa{sv})',
    'method_return #8 for #7 -> :1.5 ((yx))',
    'error #9 for #7 -> :1.5 org.example.Error.No(s)',
    'signal #4294967295 / a.b.S()',
  ]);
});

it('ignores unknown header fields, flags and kinds of message', () => {
  const call = rawMessage(1, [[200, new Variant('a{sv}', { a: 'b' })], path, member]);
  call[2] = 0xf8;
  expect(frameStream([rawMessage(9, []), call]).messages).toMatchObject([
    { path: '/a', member: 'M', noReply: false, noAutoStart: false },
  ]);
});

it('decodes a body from a bus only when it is read, and checks one from a direct peer at once', () => {
  const bytes = Message.signal({ path: '/', interface: 'a.b', member: 'S', signature: 'b', body: [true] }).toBytes();
  bytes[bytes.length - 4] = 2;
  expect(() => frameStream([bytes])).toThrow(/boolean/);
  const [message] = frameStream([bytes], { tolerant: true }).messages;
  expect(message!.member).toBe('S');
  expect(() => message!.body).toThrow(
    expect.objectContaining({ code: 'PROTOCOL', message: expect.stringContaining('in the body of a.b.S') }),
  );
  expect(() => Message.fromBytes(bytes)).toThrow(/boolean/);
});

it.each<[string, Uint8Array]>([
  ['must have the field MEMBER', rawMessage(1, [path])],
  ['must have the field INTERFACE', rawMessage(4, [path, member])],
  ['must have the field REPLY_SERIAL', rawMessage(2, [])],
  ['must have the field ERROR_NAME', rawMessage(3, [[5, new Variant('u', 1)]])],
  ['replies to serial 0', rawMessage(2, [[5, new Variant('u', 0)]])],
  ['its serial is 0', rawMessage(1, [path, member], 0)],
  ['its type is 0', rawMessage(0, [path, member])],
  ['has the field PATH twice', rawMessage(1, [path, member, path])],
  ['the code 0', rawMessage(1, [path, member, [0, new Variant('s', '')]])],
  ["PATH is not of type 'o'", rawMessage(1, [[1, new Variant('s', '/a')], member])],
  ['member name', rawMessage(1, [path, [3, new Variant('s', 'a.b')]])],
  ['reserved Local', rawMessage(1, [[1, new Variant('o', '/org/freedesktop/DBus/Local')], member])],
  ['declares 1 descriptors', rawMessage(1, [path, member, [9, new Variant('u', 1)]])],
  ['ends early', rawMessage(1, [path, member, [8, new Variant('g', 'u')]])],
])('refuses, as libdbus does, a message of which it says: %s', (reason, bytes) => {
  expect(() => Message.fromBytes(bytes)).toThrow(reason);
  expect(judge('libdbus', [bytes, rawMessage(1, [path, member])])).toEqual([expect.any(String), true]);
});

it('passes over a bad or oversized message where a bus relays it, wherever the stream is split', () => {
  const good = rawMessage(1, [path, member]);
  const large = Message.signal({
    path: '/',
    interface: 'a.b',
    member: 'S',
    signature: 'ay',
    body: [new Uint8Array(200)],
  }).toBytes();
  const stream = Buffer.concat([good, rawMessage(1, [path]), large, good]);
  for (let at = 0; at < stream.length; at++) {
    const { messages, skipped } = frameStream([stream.subarray(0, at), stream.subarray(at)], {
      tolerant: true,
      maxBytes: 100,
    });
    expect([messages.length, skipped]).toEqual([
      2,
      [expect.stringContaining('MEMBER'), expect.stringContaining('maxMessageBytes (100)')],
    ]);
  }
  expect(() => frameStream([large.subarray(0, 16)], { maxBytes: 100 })).toThrow('maxMessageBytes');
});

it.each<[string, () => unknown]>([
  ['a signal needs an interface', () => Message.signal({ path: '/', member: 'S' } as never)],
  ['object path', () => Message.methodCall({ path: '/a/', member: 'M' })],
  ['bus name', () => Message.methodCall({ destination: 'nodots', path: '/', member: 'M' })],
  ['is reserved', () => Message.methodCall({ path: '/', interface: 'org.freedesktop.DBus.Local', member: 'M' })],
  ['only a method call can be answered', () => Message.methodReturn(sampleMessages('little')[3]!)],
  ['a serial is an integer', () => Message.methodCall({ path: '/', member: 'M' }, { serial: 0 })],
  ['takes 0 values', () => Message.methodCall({ path: '/', member: 'M', body: [1] as never })],
])('refuses to build a message: %s', (reason, build) => {
  expect(build).toThrow(
    expect.objectContaining({ code: 'INVALID_ARGUMENT', message: expect.stringContaining(reason) }),
  );
});
