import { inspect } from 'node:util';
import { Connection, Fd, Message, Variant } from '@x/zbus';
import { expect, it } from 'vitest';
import { take } from './support/connections.js';
import { markedFiles } from './support/marked-files.js';
import { untilTestEnds } from './support/sandbox.js';

const SIGNAL = { path: '/a', interface: 'a.b', member: 'S' };

it('shows the fields that are set, and the body', () => {
  const message = Message.signal({ ...SIGNAL, signature: 'sa{sv}', body: ['text', { level: new Variant('u', 7) }] });
  const shown = inspect(message, { breakLength: Infinity, compact: true });
  expect(shown).toMatch(
    /^Message { type: 'signal', serial: 1, noReply: true, path: '\/a', interface: 'a.b', member: 'S', signature: 'sa{sv}', body: \[ 'text', .*level.*7/,
  );
  expect(inspect([message], { depth: 0 })).toBe('[ [Message signal #1 /a a.b.S(sa{sv})] ]');
  expect(inspect(Message.prototype)).not.toContain('body:');
});

it('does not take the descriptors of a message that it shows', async () => {
  const [sender, receiver] = (await Connection.pair()).map(untilTestEnds) as [Connection, Connection];
  const files = markedFiles();
  const messages = await receiver.messages();
  await sender.emitSignal({ ...SIGNAL, signature: 'h', body: [Fd.own(files.open('x'))] });
  const [message] = await take(messages, 1);
  expect(inspect(message)).toMatch(/body: \[ Fd\(\d+\) \]/);
  message!.close();
  expect(files.openCount()).toBe(0);
});
