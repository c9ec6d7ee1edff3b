import { inspect } from 'node:util';
import { followPlayers } from '@x/zbus-services/mpris';
import { notify, notifyAndWait } from '@x/zbus-services/notifications';
import { portalRequest } from '@x/zbus-services/portal';
import { Keyring } from '@x/zbus-services/secrets';
import { startTransientUnit, startUnit } from '@x/zbus-services/systemd';
import { TrayIcon } from '@x/zbus-services/tray';
import { expect, test } from 'vitest';
import { expectNoSubscriptions, startDesktop } from './support/desktop.js';
import { startKeyring } from './support/keyring.js';

test('a misspelt option or a wrong shape is refused by name, and its value is not shown', async () => {
  const desktop = await startDesktop();
  await startKeyring(desktop);
  const connection = await desktop.connect();
  const keyring = await Keyring.open(connection);
  const icon = { id: 'backup', icon: 'drive-harddisk' };
  const tray = await TrayIcon.create(connection, icon);
  const item = { label: 'Mail', attributes: { app: 'mail' }, secret: 'hunter2' };
  const stray = { timeoutMs: 5 } as never;

  const attempts: [string, () => unknown][] = [
    ["'urgency'", () => notify(connection, { summary: 's', urgency: 'low' } as never)],
    ['suppresSound', () => notify(connection, { summary: 's', hints: { suppresSound: true } as never })],
    ['must be an object', () => notify(connection, 'Saved' as never)],
    ['actions', () => notifyAndWait(connection, { summary: 's', actions: ['open', 'Open'] as never })],
    ["'timeoutMs'", () => notify(connection, { summary: 's' }, stray)],
    ["'timeoutMs'", () => notifyAndWait(connection, { summary: 's' }, stray)],
    ["'timeoutMs'", () => followPlayers(connection, stray).next()],
    ["'timeoutMs'", () => portalRequest(connection, async () => '/request', stray)],
    ['path of its request', () => portalRequest(connection, (async () => {}) as never)],
    ["'timeoutMs'", () => startUnit(connection, 'a.service', stray)],
    ['MemoryMax', () => startTransientUnit(connection, 'a.service', { MemoryMax: 1 } as never)],
    ["'colection'", () => Keyring.open(connection, { colection: 'session' } as never)],
    ["'collection'", () => keyring.store({ ...item, collection: 'session' } as never)],
    ['must be an object', () => keyring.store('hunter2' as never)],
    ['must be an object', () => keyring.store(item, 'hunter2' as never)],
    ["'timeoutMs'", () => keyring.lookup(item.attributes, stray)],
    ["'timeoutMs'", () => keyring.clear(item.attributes, stray)],
    ["'tooltip'", () => TrayIcon.create(connection, { ...icon, tooltip: 't' } as never)],
    ['category', () => TrayIcon.create(connection, { ...icon, category: 'hardware' as never })],
    ['onScroll', () => TrayIcon.create(connection, { ...icon, onScroll: 'up' as never })],
    ["'onActivate'", () => tray.update({ onActivate() {} } as never)],
    ['status', () => tray.update({ status: 'passive' as never })],
    ["menu[0] has no option 'click'", () => tray.update({ menu: [{ label: 'Quit', click() {} } as never] })],
  ];
  for (const [named, attempt] of attempts) {
    const error = await (async () => attempt())().catch((error) => error);
    expect
      .soft(error, String(attempt))
      .toMatchObject({ code: 'INVALID_ARGUMENT', message: expect.stringContaining(named) });
    expect(inspect(error, { depth: null })).not.toContain('hunter2');
  }
  expect(await keyring.lookup(item.attributes)).toBeUndefined();
  await tray.close();
  await expectNoSubscriptions(connection);
});
