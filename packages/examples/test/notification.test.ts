import { expect, test } from 'vitest';
import { watchCalls } from '../../zbus-services/test/support/desktop.js';
import { startExamples } from './desktop.js';

const [NAME, PATH] = ['org.freedesktop.Notifications', '/org/freedesktop/Notifications'];

test('a notification daemon gets each hint with its type, and its signals come back', async () => {
  const desktop = await startExamples();
  const daemon = await desktop.startMock('notification_daemon', NAME);
  const shown = await watchCalls(desktop, 'Notify');
  const example = desktop.startExample('notification');
  await shown();

  const calls = await daemon(PATH, 'org.freedesktop.DBus.Mock.GetMethodCalls', 'Notify');
  expect(calls).toContain("<'Backup'>, <uint32 0>, <''>, <'Backup finished'>");
  expect(calls).toContain(
    "{'urgency': <byte 0x01>, 'category': <'transfer.complete'>, 'suppress-sound': <true>, " +
      "'image-data': <(1, 1, 3, false, 8, 3, [byte 0x00, 0xc8, 0x00])>}",
  );

  const emit = (...signal: string[]) => daemon(PATH, 'org.freedesktop.DBus.Mock.EmitSignal', NAME, ...signal);
  await emit('NotificationClosed', 'uu', '[<uint32 7>, <uint32 1>]');
  await emit('ActionInvoked', 'us', "[<uint32 1>, <'open'>]");
  expect(await example.nextLine()).toBe('Clicked: open');
  expect(await example.exited).toBe(0);
});
