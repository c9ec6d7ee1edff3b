import { Variant } from '@x/zbus';
import { portalRequest, portalSession, RemoteDesktop, ScreenCast } from '@x/zbus-services/portal';
import { expect, test } from 'vitest';
import { expectNoSubscriptions } from './support/desktop.js';
import { startPortal, text } from './support/portal.js';

async function setUp() {
  const started = await startPortal();
  const { connection, nextDialog } = started;
  const create = async (definition: typeof ScreenCast | typeof RemoteDesktop = ScreenCast, on = connection) => {
    const portal = on.proxy(definition as typeof ScreenCast);
    const creating = portalSession(on, (options) => portal.createSession({ options }));
    const dialog = await nextDialog();
    dialog.answer(0);
    return { session: await creating, backEndClosed: dialog.sessionClosed };
  };
  /** Makes a request, and gives its response with the options that the back end got. */
  const request = async (call: (handleToken: string) => Promise<string>, results = {}) => {
    const response = portalRequest(connection, call);
    const dialog = await nextDialog();
    dialog.answer(0, results);
    return { ...(await response), options: text('a{sv}', dialog.args.options) };
  };
  return { ...started, create, request };
}

test('a screen cast gives typed streams, and leaving its scope closes it', async () => {
  const { connection, create, request } = await setUp();
  const portal = connection.proxy(ScreenCast);
  expect(await portal.$getAll()).toMatchObject({
    availableSourceTypes: ['monitor', 'window'],
    availableCursorModes: ['hidden', 'embedded'],
  });
  const { session, backEndClosed } = await create();
  {
    await using scoped = session;
    const sessionHandle = scoped.handle;
    const sources = { types: ['window'], cursorMode: 'embedded', persistMode: 'whileRunning' } as const;
    const { options } = await request((handleToken) =>
      portal.selectSources({ sessionHandle, options: { handleToken, ...sources } }),
    );
    for (const option of ["'types': <uint32 2>", "'cursor_mode': <uint32 2>", "'persist_mode': <uint32 1>"])
      expect(options).toContain(option);

    const properties = { size: new Variant('(ii)', [640, 480]), source_type: new Variant('u', 2) };
    const { results } = await request(
      (handleToken) => portal.start({ sessionHandle, parentWindow: '', options: { handleToken } }),
      { streams: new Variant('a(ua{sv})', [[42, properties]]) },
    );
    expect(results.streams).toEqual([
      { nodeId: 42, properties: { size: { width: 640, height: 480 }, sourceType: 'window' } },
    ]);
    expect(results.$unknown?.streams?.signature).toBe('a(ua{sv})');
  }
  await backEndClosed;
  expect(await session.closed).toBe('closed');
  await session.close();
  await expectNoSubscriptions(connection);
});

test('a remote desktop session sends a key, and tells when the desktop ends it', async () => {
  const { connection, create, request, nextDialog, emit } = await setUp();
  const portal = connection.proxy(RemoteDesktop);
  const { session } = await create(RemoteDesktop);
  const { session: other } = await create(RemoteDesktop);
  const sessionHandle = session.handle;
  const { options } = await request((handleToken) =>
    portal.selectDevices({ sessionHandle, options: { handleToken, types: ['keyboard', 'pointer'] } }),
  );
  expect(options).toContain("'types': <uint32 3>");
  const { results } = await request(
    (handleToken) => portal.start({ sessionHandle, parentWindow: '', options: { handleToken } }),
    { devices: new Variant('u', 1) },
  );
  expect(results.devices).toEqual(['keyboard']);
  await portal.notifyKeyboardKeysym({ sessionHandle, options: {}, keysym: 0x61, state: 'pressed' });
  const key = await nextDialog();
  key.answer(0);
  expect(key.args).toMatchObject({ keysym: 0x61, state: 1 });

  await emit('Session.Closed', '', [], sessionHandle);
  expect(await session.closed).toBe('ended');
  await other.close();
  expect(await other.closed).toBe('closed');
  await expectNoSubscriptions(connection);
});

test('a session that is refused, aborted or lost leaves nothing behind', async () => {
  const { desktop, connection, create, nextDialog, portal } = await setUp();
  const attempt = (signal?: AbortSignal) =>
    portalSession(connection, (options) => connection.proxy(ScreenCast).createSession({ options }), { signal }).catch(
      (error) => error,
    );
  const refused = attempt();
  (await nextDialog()).answer(1);
  expect(await refused).toMatchObject({ name: 'ServiceError', code: 'DISMISSED' });

  const controller = new AbortController();
  const aborted = attempt(controller.signal);
  const dialog = await nextDialog();
  controller.abort('enough');
  expect(await aborted).toBe('enough');
  await dialog.closed;
  dialog.answer(2);
  await expectNoSubscriptions(connection);

  const leaving = await desktop.connect();
  const { session: disconnected } = await create(ScreenCast, leaving);
  await leaving.close();
  expect(await disconnected.closed).toBe('lost');

  const { session: orphaned } = await create();
  await portal.kill();
  expect(await orphaned.closed).toBe('lost');
  await expectNoSubscriptions(connection);
});
