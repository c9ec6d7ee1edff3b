import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Variant } from '@x/zbus';
import { Notifications, notify, notifyAndWait } from '@x/zbus-services/notifications';
import { expect, test } from 'vitest';
import { expectNoSubscriptions, startDesktop, watchCalls } from './support/desktop.js';

const { name: NAME, defaultPath: PATH } = Notifications;
const MOCK = 'org.freedesktop.DBus.Mock';

async function setUp(...args: string[]) {
  const desktop = await startDesktop();
  const daemon = await desktop.startMock('notification_daemon', NAME, ...args);
  return {
    desktop,
    daemon,
    connection: await desktop.connect({ reconnect: true }),
    shown: await watchCalls(desktop, 'Notify'),
    calls: (method: string) => daemon(PATH, `${MOCK}.GetMethodCalls`, method),
    emit: (...signal: string[]) => daemon(PATH, `${MOCK}.EmitSignal`, NAME, ...signal),
  };
}

test('text stays text, and hints have their types', async () => {
  const { connection, calls } = await setUp();
  const hints = { urgency: 'critical', desktopEntry: 'backup', $unknown: { value: new Variant('i', 40) } } as const;
  expect(await notify(connection, { summary: 'a < b', body: '<b>R&D</b>', hints })).toBe(1);
  expect(
    await notify(connection, { summary: 's', body: '<b>R</b>', markup: true, replaces: 1, expireAfterMs: 0 }),
  ).toBe(1);
  const sent = await calls('Notify');
  expect(sent).toContain(
    "<'a < b'>, <'&lt;b&gt;R&amp;D&lt;/b&gt;'>, <@as []>, " +
      "<{'urgency': <byte 0x02>, 'desktop-entry': <'backup'>, 'value': <40>}>, <-1>",
  );
  expect(sent).toContain("<uint32 1>, <''>, <'s'>, <'<b>R</b>'>, <@as []>, <@a{sv} {}>, <0>");

  const plain = await setUp('--parameters', '{"capabilities": "body"}');
  await notify(plain.connection, { summary: 's', body: 'R&D' });
  expect(await plain.calls('Notify')).toContain("<'R&D'>");
});

test('each wait gets the outcome of its own notification', async () => {
  const { connection, shown, emit, daemon, calls } = await setUp();
  const first = notifyAndWait(connection, { summary: 'first', actions: { open: 'Open', later: 'Later' } });
  await shown();
  const second = notifyAndWait(connection, { summary: 'second' });
  await shown();
  expect(await calls('Notify')).toContain("<['open', 'Open', 'later', 'Later']>");

  await emit('ActionInvoked', 'us', "[<uint32 2>, <'default'>]");
  await emit('NotificationClosed', 'uu', '[<uint32 2>, <uint32 9>]');
  expect(await second).toEqual({ type: 'closed', id: 2, reason: 9 });
  await emit('ActivationToken', 'us', "[<uint32 1>, <'token'>]");
  await emit('ActionInvoked', 'us', "[<uint32 1>, <'later'>]");
  expect(await first).toEqual({ type: 'action', id: 1, action: 'later', activationToken: 'token' });

  const closesAtOnce = 'self.EmitSignal("", "NotificationClosed", "uu", [5, 1]); ret = 5';
  await daemon(PATH, `${MOCK}.AddMethod`, NAME, 'Notify', 'susssasa{sv}i', 'u', `'${closesAtOnce}'`);
  expect(await notifyAndWait(connection, { summary: 'third' })).toEqual({ type: 'closed', id: 5, reason: 'expired' });
  await expectNoSubscriptions(connection);
});

test('an abort takes the notification down, even before its id is known', async () => {
  const desktop = await startDesktop();
  const [server, connection] = [await desktop.connect(), await desktop.connect()];
  const closings = await server.messages({ type: 'method_call', member: 'CloseNotification' });
  const notifications = await server.messages({ type: 'method_call', member: 'Notify' });
  await server.requestName(NAME);

  for (const [id, show, isEarly] of [
    [1, notifyAndWait, false],
    [2, notifyAndWait, true],
    [3, notify, true],
  ] as const) {
    const controller = new AbortController();
    const outcome = show(connection, { summary: 's' }, { signal: controller.signal }).catch((error) => error);
    const call = (await notifications.next()).value!;
    const reply = () => server.reply(call, { signature: 'u', body: [id] });
    if (!isEarly) {
      await reply();
      await expect.poll(() => connection.stats.pendingCalls).toBe(0);
    }
    controller.abort('enough');
    expect(await outcome).toBe('enough');
    if (isEarly) await reply();
    expect((await closings.next()).value!.body).toEqual([id]);
    await expectNoSubscriptions(connection);
  }

  await expect(notifyAndWait(connection, { summary: 's' }, { signal: AbortSignal.abort('no') })).rejects.toBe('no');
  expect(notifications.queued).toBe(0);
});

test('a wait rejects for a wrong value, and when the server or the bus goes', async () => {
  const { desktop, connection, daemon, shown } = await setUp();
  await expect(notifyAndWait(connection, { summary: 5 as never })).rejects.toMatchObject({ code: 'INVALID_ARGUMENT' });
  const orphaned = notifyAndWait(connection, { summary: 's' }).catch((error) => error);
  await shown();
  await daemon.kill();
  expect(await orphaned).toMatchObject({ name: 'ServiceError', code: 'SERVICE_GONE' });
  await expect(notifyAndWait(connection, { summary: 's' })).rejects.toMatchObject({
    errorName: 'org.freedesktop.DBus.Error.ServiceUnknown',
  });
  await shown();
  await expectNoSubscriptions(connection);

  await desktop.startMock('notification_daemon', NAME);
  const dropped = notifyAndWait(connection, { summary: 's' }).catch((error) => error);
  await shown();
  await desktop.bus.kill();
  expect(await dropped).toMatchObject({ code: 'DISCONNECTED' });
  expect(connection.stats.subscriptions).toBe(0);
});

test('a server that reads no markup gets the text of a body in markup', async () => {
  const { connection, calls } = await setUp('--parameters', '{"capabilities": "body"}');
  for (const [body, shown] of [
    ['<b>Tom</b> &amp; <a href="https://example.org/?a>b">Jerry</a>', 'Tom & Jerry'],
    ['&lt;i&gt; &amp;lt; &#65;&#x42; &quot;', '<i> &lt; AB "'],
    ['<img src="cat.png" alt="a cat"/><br/>sleeps', 'a cat\\nsleeps'],
    ['1 < 2 & <me@example.org> &#0; &constructor;', '1 < 2 & <me@example.org> &#0; &constructor;'],
  ]) {
    await notify(connection, { summary: 's', body, markup: true });
    expect(await calls('Notify')).toContain(`<'${shown}'>`);
  }
});

test('a notification that is waited for tells its id, and shows progress', async () => {
  const { connection, calls, emit } = await setUp();
  const ids: number[] = [];
  const copying = { summary: 'Copying', actions: { stop: 'Stop' } };
  const outcome = notifyAndWait(connection, { ...copying, progress: 0 }, { onShown: (id) => ids.push(id) });
  await expect.poll(() => ids).toEqual([1]);
  await notify(connection, { ...copying, progress: 200 / 3, replaces: ids[0], hints: { $unknown: { other: 'kept' } } });
  expect(await calls('Notify')).toMatch(/<\{'value': <0>\}>.*<uint32 1>.*<\{'other': <'kept'>, 'value': <67>\}>/);
  await emit('ActionInvoked', 'us', "[<uint32 1>, <'stop'>]");
  expect(await outcome).toMatchObject({ type: 'action', id: 1, action: 'stop' });

  for (const progress of [-1, 101, Number.NaN, '5' as never])
    await expect(notify(connection, { summary: 's', progress })).rejects.toThrow('progress must be a number from 0');
  const onShown = () => {
    throw new Error('oops');
  };
  await expect(notifyAndWait(connection, { summary: 's' }, { onShown })).rejects.toThrow('oops');
  await expect.poll(() => calls('CloseNotification')).toContain('[<2>]');
  await expectNoSubscriptions(connection);

  await notify(connection, { summary: 's', progress: 5, hints: { $unknown: new Map([['mapped', 'kept']]) } });
  expect(await calls('Notify')).toContain("<{'mapped': <'kept'>, 'value': <5>}>");
});

test.each([
  ['full', '<b>Tom</b> &amp; Jerry'],
  ['no', 'Tom & Jerry'],
])('dunst with markup = %s gets the body in the form that it reads, and the progress', async (markup, body) => {
  const desktop = await startDesktop();
  await desktop.startDisplay();
  const config = join(desktop.home, 'dunstrc');
  await writeFile(config, `[global]\nmarkup = ${markup}\n`);
  await desktop.start('dunst', '-config', config).owns(NAME);
  const notification = { summary: 's', body: '<b>Tom</b> &amp; Jerry', markup: true, progress: 40, expireAfterMs: 1 };
  expect(await notifyAndWait(await desktop.connect(), notification)).toMatchObject({ reason: 'expired' });
  const history = await desktop.call(NAME, PATH, 'org.dunstproject.cmd0.NotificationListHistory');
  expect(history).toContain(`'body': <'${body}'>`);
  expect(history).toContain("'progress': <40>");
});
