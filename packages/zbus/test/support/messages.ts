import { execFileSync } from 'node:child_process';
import { Message, Variant } from '@x/zbus';
import { toBytes } from '@x/zvariant';
import { Framer, type FramerOptions } from '../../src/message/framer.js';
import { programPath } from './child-programs.js';

/** One message of each kind, in one byte order. */
export function sampleMessages(endian: 'little' | 'big') {
  const target = { destination: 'org.example.Service', path: '/org/example', interface: 'org.example.Face' };
  const body = ['zoë', { level: new Variant('ay', [1, 2]) }] as const;
  const call = Message.methodCall(
    { ...target, member: 'Do', noAutoStart: true, signature: 'sa{sv}', body },
    { endian, serial: 7, sender: ':1.5' },
  );
  return [
    call,
    Message.methodReturn(call, { signature: '(yx)', body: [[1, -2n]] }, { endian, serial: 8 }),
    Message.error(call, 'org.example.Error.No', 'never', { endian, serial: 9 }),
    Message.signal({ path: '/', interface: 'a.b', member: 'S' }, { endian, serial: 0xffff_ffff }),
  ];
}

/** A message with no body, put together from any header fields. */
export function rawMessage(type: number, fields: [number, Variant][], serial = 1) {
  const header = toBytes('(yyyyuua(yv))', [0x6c, type, 0, 1, 0, serial, fields]);
  return Uint8Array.from({ length: (header.length + 7) & ~7 }, (_, index) => header[index] ?? 0);
}

/** What libdbus or GLib makes of each message. */
export function judge(library: 'libdbus' | 'glib', messages: Uint8Array[]) {
  const input = JSON.stringify(messages.map((bytes) => Buffer.from(bytes).toString('hex')));
  return JSON.parse(
    execFileSync('/usr/bin/python3', [programPath('message-judge.py'), library], {
      input,
      encoding: 'utf8',
      maxBuffer: 2 ** 30,
    }),
  );
}

/** Feeds pieces of a stream to a framer through one buffer that is overwritten, as a transport does. */
export function frameStream(pieces: Uint8Array[], options: Partial<FramerOptions> = {}) {
  const messages: Message[] = [];
  const skipped: string[] = [];
  const sink = {
    frame: (frame: Parameters<typeof Message.of>[0]) => messages.push(Message.of(frame)),
    skipped: (error: Error) => skipped.push(error.message),
  };
  const framer = new Framer(sink, {
    maxBytes: 2 ** 27,
    maxFds: 0,
    maxDecodedBytes: 2 ** 30,
    tolerant: false,
    canPassFds: true,
    ...options,
  });
  const buffer = new Uint8Array(pieces.reduce((most, { length }) => Math.max(most, length), 0));
  for (const piece of pieces) {
    buffer.set(piece);
    framer.push(buffer, piece.length, []);
    buffer.fill(0xaa);
  }
  return { messages, skipped };
}
