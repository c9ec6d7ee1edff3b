import { Variant } from '@x/zbus';
import { followColorScheme, readColorScheme } from '@x/zbus-services/portal';
import { expect, test } from 'vitest';
import { expectNoSubscriptions, startDesktop } from './support/desktop.js';
import { startPortal } from './support/portal.js';

const APPEARANCE = 'org.freedesktop.appearance';

test('the colour scheme is read and followed, also across a restart of the portal', async () => {
  const { connection, portal, launch, emit, settings } = await startPortal();
  const change = (key: string, value: number) =>
    emit('Settings.SettingChanged', 'ssv', [APPEARANCE, key, new Variant('u', value)]);
  expect(await readColorScheme(connection)).toBe('dark');

  const controller = new AbortController();
  const schemes = followColorScheme(connection, { signal: controller.signal });
  const next = async () => (await schemes.next()).value;
  expect(await next()).toBe('dark');
  await change('contrast', 0);
  await change('color-scheme', 1);
  await change('color-scheme', 2);
  await change('color-scheme', 9);
  expect([await next(), await next()]).toEqual(['light', 'noPreference']);

  await portal.kill();
  settings[APPEARANCE]['color-scheme'] = new Variant('u', 2);
  await launch();
  expect(await next()).toBe('light');
  await change('color-scheme', 1);
  expect(await next()).toBe('dark');

  const aborted = next();
  controller.abort('enough');
  await expect(aborted).rejects.toBe('enough');
  for await (const _ of followColorScheme(connection)) break;
  await expectNoSubscriptions(connection);
});

test('with no portal there is no preference, and the loop ends as its connection does', async () => {
  const desktop = await startDesktop();
  const [closing, dropping] = [await desktop.connect(), await desktop.connect()];
  expect(await readColorScheme(closing)).toBe('noPreference');
  const seen = [];
  for await (const scheme of followColorScheme(closing)) {
    seen.push(scheme);
    await closing.close();
  }
  expect(seen).toEqual(['noPreference']);

  const schemes = followColorScheme(dropping);
  await schemes.next();
  await desktop.bus.kill();
  await expect(schemes.next()).rejects.toMatchObject({ code: 'DISCONNECTED' });
});
