import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { getEventListeners } from 'node:events';
import { Connection, type Message, Variant } from '@x/zbus';
import { followPlayers } from '@x/zbus-services/mpris';
import { Notifications, notifyAndWait } from '@x/zbus-services/notifications';
import { portalRequest, Request, Screenshot } from '@x/zbus-services/portal';
import { expect, onTestFinished, test } from 'vitest';
import { complete } from '../src/completion.js';
import { expectNoSubscriptions, startDesktop } from './support/desktop.js';

const { name: NAME, defaultPath: PATH } = Notifications;
const closed = { path: PATH, interface: NAME, member: 'NotificationClosed', signature: 'uu', body: [1, 2] };
const HANDLE = '/org/freedesktop/portal/desktop/request/1_1/t';
const response = (results: object) => ({
  path: HANDLE,
  interface: Request.name,
  member: 'Response',
  signature: 'ua{sv}',
  body: [0, results],
});

/** Runs `listener` for each message that any connection of this process sends. */
function onSent(listener: (message: Message) => void) {
  const hear = (event: unknown) => listener((event as { message: Message }).message);
  subscribe('zbus:message:sent', hear);
  onTestFinished(() => void unsubscribe('zbus:message:sent', hear));
}

test('a result counts although its service exits straight after it', async () => {
  const desktop = await startDesktop();
  const [server, connection] = [await desktop.connect(), await desktop.connect()];
  const calls = await server.messages({ type: 'method_call' });
  await server.requestName(NAME);
  const outcome = notifyAndWait(connection, { summary: 's' });
  await server.reply((await calls.next()).value!, { signature: 'u', body: [1] });
  await expect.poll(() => connection.stats.pendingCalls).toBe(0);
  await Promise.all([server.emitSignal(closed), server.releaseName(NAME)]);
  expect(await outcome).toEqual({ type: 'closed', id: 1, reason: 'dismissed' });
});

test('a service that is replaced before the call is made does not end the wait for its successor', async () => {
  const desktop = await startDesktop();
  const [first, second, connection] = [await desktop.connect(), await desktop.connect(), await desktop.connect()];
  await first.requestName(NAME, { allowReplacement: true });
  let finish: (id: number, result: string) => void;
  const outcome = complete<number, string>(connection, {
    service: NAME,
    awaited: 'it finished',
    async subscribe(given) {
      finish = given;
      await second.requestName(NAME, { replaceExisting: true });
      return connection.signals(Notifications).$all.on(() => {});
    },
    async start() {
      setImmediate(() => finish(1, 'done'));
      return 1;
    },
  });
  expect(await outcome).toBe('done');
});

test('a service that replies and is replaced at once ends the wait', async () => {
  const desktop = await startDesktop();
  const [first, second, connection] = [await desktop.connect(), await desktop.connect(), await desktop.connect()];
  const calls = await first.messages({ type: 'method_call' });
  await first.requestName(NAME);
  await second.requestName(NAME, { queue: true });
  const outcome = notifyAndWait(connection, { summary: 's' }).catch((error) => error);
  const call = (await calls.next()).value!;
  await Promise.all([first.reply(call, { signature: 'u', body: [1] }), first.releaseName(NAME)]);
  expect(await outcome).toMatchObject({ code: 'SERVICE_GONE' });
  await expectNoSubscriptions(connection);
});

test.each([
  ['notifyAndWait', NAME, 'u', 1, (connection: Connection) => notifyAndWait(connection, { summary: 's' })],
  [
    'portalRequest',
    Request.defaultService,
    'o',
    HANDLE,
    (connection: Connection) =>
      portalRequest(connection, (handleToken) =>
        connection.proxy(Screenshot).pickColor({ parentWindow: '', options: { handleToken } }),
      ),
  ],
] as const)(
  '%s on a lazy connection fails with the frames of the code that awaited it',
  async (_, name, signature, id, helper) => {
    const desktop = await startDesktop();
    const server = await desktop.connect();
    const calls = await server.messages({ type: 'method_call' });
    await server.requestName(name);
    await using connection = Connection.lazy(desktop.bus.address);
    async function theAwaitingCode() {
      await helper(connection);
    }
    const failure = theAwaitingCode().catch((error) => error);
    await server.reply((await calls.next()).value!, { signature, body: [id] as never });
    await server.releaseName(name);
    expect(await failure).toMatchObject({
      code: 'SERVICE_GONE',
      stack: expect.stringContaining('at async theAwaitingCode'),
    });
  },
);

test('only the portal can respond, and results of an unexpected type do not lose its response', async () => {
  const desktop = await startDesktop();
  const [portal, other, connection] = [await desktop.connect(), await desktop.connect(), await desktop.connect()];
  await portal.requestName(Request.defaultService);
  const { status, results } = await portalRequest(connection, async () => {
    await other.emitSignal({ ...response({ uri: 'other' }), destination: connection.uniqueName });
    await other.requestName('org.example.Other');
    await portal.emitSignal(response({ session_handle: new Variant('o', '/s'), color: 'red' }));
    return HANDLE;
  });
  expect([status, results.uri, results.sessionHandle]).toEqual(['success', undefined, '/s']);
  expect(results.$unknown?.color?.value).toBe('red');
  expect(desktop.errors.splice(0)).toMatchObject([{ code: 'SIGNATURE_MISMATCH' }]);
});

test('an abort at any message of a wait rejects, and leaves nothing', async () => {
  const desktop = await startDesktop();
  await desktop.startMock('notification_daemon', NAME);
  const connection = await desktop.connect();
  let controller: AbortController;
  let left = 0;
  let last: string | undefined;
  onSent(({ member }) => {
    if (--left !== 0) return;
    last = member;
    controller.abort('enough');
  });
  for (let step = 1; last !== 'Notify'; step++) {
    [controller, left] = [new AbortController(), step];
    const { signal } = controller;
    await expect(notifyAndWait(connection, { summary: 's', body: '&' }, { signal })).rejects.toBe('enough');
    await expectNoSubscriptions(connection);
  }
});

test('players are followed across a drop that comes while they are listed', async () => {
  const desktop = await startDesktop();
  const connection = await desktop.connect({ reconnect: { initialDelayMs: 5 } });
  let drops = true;
  const player = await desktop.connect({ reconnect: { initialDelayMs: 5 } });
  await player.requestName('org.mpris.MediaPlayer2.one');
  let restarted: Promise<void> | undefined;
  onSent(({ member }) => {
    if (member !== 'ListNames' || !drops) return;
    drops = false;
    restarted = desktop.bus.restart();
  });
  const changes = followPlayers(connection);
  expect((await changes.next()).value).toMatchObject({ type: 'added' });
  await restarted;
  await changes.return();
});

test('a drop with no reconnection removes the players, and then throws', async () => {
  const desktop = await startDesktop();
  const connection = await desktop.connect();
  await connection.requestName('org.mpris.MediaPlayer2.one');
  const changes = followPlayers(connection);
  await changes.next();
  await desktop.bus.kill();
  expect((await changes.next()).value).toMatchObject({ type: 'removed' });
  await expect(changes.next()).rejects.toMatchObject({ code: 'DISCONNECTED' });
});

test('an abort ends the following of players while the connection is down', async () => {
  const desktop = await startDesktop();
  const connection = await desktop.connect({ reconnect: true });
  await connection.requestName('org.mpris.MediaPlayer2.one');
  const controller = new AbortController();
  const changes = followPlayers(connection, { signal: controller.signal });
  await changes.next();
  await desktop.bus.kill();
  expect((await changes.next()).value).toMatchObject({ type: 'removed' });
  controller.abort('enough');
  await expect(changes.next()).rejects.toBe('enough');
  expect(connection.stats.subscriptions).toBe(0);
});

test('many waits share one subscription and one abort listener, and each gets its own result', async () => {
  const desktop = await startDesktop();
  const [server, connection] = [await desktop.connect(), await desktop.connect()];
  const calls = await server.messages({ type: 'method_call', member: 'Notify' });
  await server.requestName(NAME);
  const { signal } = new AbortController();
  const count = 40;
  const outcomes = Array.from({ length: count }, (_, index) =>
    notifyAndWait(connection, { summary: `${index + 1}` }, { signal }),
  );
  const pending = [];
  while (pending.length < count) pending.push((await calls.next()).value!);
  // The connection has one listener, and the helpers have one.
  expect(getEventListeners(signal, 'abort')).toHaveLength(2);
  // Each wait follows the owner by itself.
  expect(connection.stats.subscriptions).toBe(count + 1);

  // Half of the results overtake their replies.
  const close = (id: number) => server.emitSignal({ ...closed, body: [id, 100 + id] });
  for (let id = 1; id <= count; id += 2) await close(id);
  for (const call of pending.reverse()) await server.reply(call, { signature: 'u', body: [Number(call.body[3])] });
  for (let id = 2; id <= count; id += 2) await close(id);
  expect(await Promise.all(outcomes)).toEqual(
    outcomes.map((_, index) => ({ type: 'closed', id: index + 1, reason: 101 + index })),
  );
  expect(getEventListeners(signal, 'abort')).toEqual([]);
  await expectNoSubscriptions(connection);
});

test('a result that came before a wait began is not taken for its own', async () => {
  const desktop = await startDesktop();
  const [server, connection] = [await desktop.connect(), await desktop.connect()];
  const calls = await server.messages({ type: 'method_call', member: 'Notify' });
  await server.requestName(NAME);
  const slow = notifyAndWait(connection, { summary: 'slow' });
  const unanswered = (await calls.next()).value!;
  const signals = await connection.messages({ member: closed.member });
  await server.emitSignal({ ...closed, body: [1, 1] });
  await signals.next();

  const again = notifyAndWait(connection, { summary: 'again', replaces: 1 });
  for (const call of [(await calls.next()).value!, unanswered]) await server.reply(call, { signature: 'u', body: [1] });
  await server.emitSignal(closed);
  expect({ slow: await slow, again: await again }).toMatchObject({
    slow: { reason: 'expired' },
    again: { reason: 'dismissed' },
  });
});
