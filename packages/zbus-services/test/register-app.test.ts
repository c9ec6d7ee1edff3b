import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DBusError } from '@x/zbus';
import {
  GlobalShortcuts,
  portalSession,
  Registry,
  Request,
  readColorScheme,
  registerApp,
} from '@x/zbus-services/portal';
import { expect, onTestFinished, test, vi } from 'vitest';
import { type Desktop, expectNoSubscriptions, startDesktop } from './support/desktop.js';
import { PATH, PORTAL, startPortal } from './support/portal.js';

vi.mock('node:fs/promises', { spy: true });

const APP = 'org.example.App';
const FAILED = 'org.freedesktop.portal.Error.Failed';

/** Debian 12's portal has no `Registry`. This answers as 1.22 does: a caller's first call decides its id for good. */
async function startNewPortal(desktop: Desktop, refusal?: string) {
  const portal = await desktop.connect();
  const ids = new Map<string | undefined, string>();
  portal.objectServer.at(PATH, Registry, {
    version: 1,
    register({ appId }, { header }) {
      if (refusal !== undefined) throw new DBusError(FAILED, refusal);
      if (ids.has(header.sender)) throw new DBusError(FAILED, 'Connection already associated with an application ID');
      ids.set(header.sender, appId);
    },
  });
  portal.objectServer.at(PATH, GlobalShortcuts, {
    version: 1,
    async createSession({ options }, { header }) {
      if (!ids.has(header.sender)) ids.set(header.sender, '');
      if (!ids.get(header.sender))
        throw new DBusError('org.freedesktop.portal.Error.NotAllowed', 'An app id is required');
      using request = portal.objectServer.at(`${PATH}/request/1/${options.handleToken}`, Request, { close() {} });
      await request.emit.response({ status: 'success', results: { sessionHandle: `${PATH}/session/1/s` } });
      return request.path;
    },
    bindShortcuts: () => '/',
    listShortcuts: () => '/',
  });
  await portal.requestName(PORTAL);
  return { ids, stop: () => portal.close() };
}

const shortcutsOn = (connection: Awaited<ReturnType<Desktop['connect']>>) =>
  portalSession(connection, (options) => connection.proxy(GlobalShortcuts).createSession({ options }));

test('an id is registered once, ahead of a request that did not wait for it, and again with each new portal', async () => {
  const desktop = await startDesktop();
  const first = await startNewPortal(desktop);
  const connection = await desktop.connect({ reconnect: { initialDelayMs: 5 } });
  const [registered, session] = await Promise.all([registerApp(connection, APP), shortcutsOn(connection)]);
  expect(registered).toBe(true);
  expect(await registerApp(connection, APP)).toBe(true);
  await expect(registerApp(connection, 'org.example.Other')).rejects.toThrow(`is registered as ${APP}`);

  await first.stop();
  await session.closed;
  const second = await startNewPortal(desktop);
  await expect.poll(() => [...second.ids.values()]).toEqual([APP]);
  await desktop.bus.restart();
  const third = await startNewPortal(desktop);
  await expect.poll(() => [...third.ids.values()], { timeout: 20_000 }).toEqual([APP]);

  await third.stop();
  await startNewPortal(desktop, 'App info not found');
  await expect.poll(() => desktop.errors).toMatchObject([{ cause: { errorName: FAILED } }]);
  desktop.errors.pop();
});

test('a request that has to start the portal does not overtake the registration', async () => {
  const services = await mkdtemp(join(tmpdir(), 'services-'));
  onTestFinished(() => rm(services, { recursive: true }));
  // The bus takes a program that exits with 0 for one that has forked, and waits for the name.
  await writeFile(join(services, `${PORTAL}.service`), `[D-BUS Service]\nName=${PORTAL}\nExec=/bin/true\n`);
  const desktop = await startDesktop({ serviceDirs: [services] });
  const connection = await desktop.connect();
  const calls = await (await desktop.connect()).becomeMonitor([{ type: 'method_call', sender: connection.uniqueName }]);
  const startWhenWanted = async () => {
    while (!/^(StartServiceByName|Register|CreateSession)$/.test((await calls.next()).value!.member!));
    const portal = await startNewPortal(desktop);
    while ((await calls.next()).value!.member !== 'Register');
    return portal;
  };

  const [registered, first] = await Promise.all([registerApp(connection, APP), startWhenWanted()]);
  expect(registered).toBe(true);
  await first.stop();
  await expect.poll(() => desktop.run('busctl', '--user', 'list', '--acquired')).not.toContain(PORTAL);
  const [session, second] = await Promise.all([shortcutsOn(connection), startWhenWanted()]);
  expect([...second.ids.values()]).toEqual([APP]);
  await session.close();
});

test('an id that comes too late is refused with the remedy, and leaves nothing', async () => {
  const desktop = await startDesktop();
  await startNewPortal(desktop);
  const connection = await desktop.connect();
  await expect(shortcutsOn(connection)).rejects.toThrow('An app id is required');
  await expect(registerApp(connection, APP)).rejects.toMatchObject({
    errorName: FAILED,
    message: expect.stringMatching(/already associated.*before any other portal call/),
  });
  await expect(registerApp(connection, '')).rejects.toMatchObject({ code: 'INVALID_ARGUMENT' });
  await expectNoSubscriptions(connection);
});

test('it does no harm with an older portal, or with none', async () => {
  const { connection } = await startPortal();
  expect(await registerApp(connection, APP)).toBe(false);
  expect(await readColorScheme(connection)).toBe('dark');

  const desktop = await startDesktop();
  expect(await registerApp(await desktop.connect(), APP)).toBe(false);
  const late = await startNewPortal(desktop);
  await expect.poll(() => [...late.ids.values()]).toEqual([APP]);
});

test('in a sandbox nothing is registered, whether the program or the portal notices it', async () => {
  const desktop = await startDesktop();
  const portal = await startNewPortal(desktop);
  for (const files of [
    { '/.flatpak-info': `[Application]\nname=${APP}\n` },
    { '/proc/self/cgroup': '0::/user.slice/app.slice/snap.example.app-7eb1.scope\n' },
  ] as Record<string, string>[]) {
    vi.mocked(readFile).mockImplementation(async (path) => files[path as string] ?? '');
    expect(await registerApp(await desktop.connect(), APP)).toBe(false);
    vi.mocked(readFile).mockReset();
  }
  expect(portal.ids.size).toBe(0);

  await portal.stop();
  await startNewPortal(desktop, "Could not register app ID: Can't manually register a org.flatpak application");
  expect(await registerApp(await desktop.connect(), APP)).toBe(false);
});
