import type { Connection, Implementation, InterfaceProxy } from '@x/zbus';
import { Battery, type GattCharacteristic } from '@x/zbus-services/bluez';
import { Player } from '@x/zbus-services/mpris';
import { type ConnectionSettings, NetworkManager, Settings } from '@x/zbus-services/network-manager';
import { notify, notifyAndWait } from '@x/zbus-services/notifications';
import { type ColorScheme, portalRequest, readColorScheme } from '@x/zbus-services/portal';
import { UPower } from '@x/zbus-services/upower';
import { expectTypeOf, test } from 'vitest';

declare const connection: Connection;
// biome-ignore lint/suspicious/noRedeclare: programs do this, and it compiles only while the import is no type too
type UPower = InterfaceProxy<typeof UPower>;

test("a notification's action is one of its keys, and its hints are checked", async () => {
  const outcome = await notifyAndWait(connection, { summary: '', actions: { open: 'Open', later: 'Later' } });
  if (outcome.type === 'action') expectTypeOf(outcome.action).toEqualTypeOf<'open' | 'later'>();
  // @ts-expect-error: not an urgency
  await notify(connection, { summary: '', hints: { urgency: 'high' } });
  // @ts-expect-error: not a hint
  await notify(connection, { summary: '', hints: { suppresSound: true } });
});

test('an open enum takes any string, unless it is held to its known names as the manual shows', async () => {
  type Known<T> = T extends string ? (string extends T ? never : T) : never;
  type IpMethod = Known<NonNullable<ConnectionSettings['ipv4']>['method']>;
  const { addConnection } = connection.proxy(Settings);
  await addConnection({ settings: { ipv4: { method: 'manaul' } } });
  await addConnection({ settings: { ipv4: { method: 'manual' satisfies IpMethod } } });
  // @ts-expect-error: not a known method
  await addConnection({ settings: { ipv4: { method: 'manaul' satisfies IpMethod } } });
});

test('a definition is a plain object, whose name is free for a type of the program', () => {
  expectTypeOf(UPower).toExtend<Record<string, unknown>>();
  expectTypeOf({ ...UPower }.name).toEqualTypeOf<'org.freedesktop.UPower'>();
  expectTypeOf(connection.proxy(UPower)).toEqualTypeOf<UPower>();
});

test('values have their rich types', async () => {
  const { length, artist } = await connection.proxy(Player).$properties.metadata.get();
  expectTypeOf(length).toEqualTypeOf<bigint | undefined>();
  expectTypeOf(artist).toEqualTypeOf<string[] | undefined>();
  const level = await (await connection.proxy(UPower).getDisplayDevice()).$properties.warningLevel.get();
  expectTypeOf(level).toEqualTypeOf<'unknown' | 'none' | 'discharging' | 'low' | 'critical' | 'action' | number>();
  const profile = await connection.proxy(Settings).getConnectionByUuid({ uuid: '' });
  expectTypeOf((await profile.getSettings()).ipv4?.addressData?.[0]?.prefix).toEqualTypeOf<number | undefined>();
});

test('a server gives only the members that the protocol requires', () => {
  expectTypeOf({ uuid: '', service: '', flags: [] }).toExtend<Implementation<typeof GattCharacteristic>>();
  expectTypeOf({ uuid: '', flags: [] }).not.toExtend<Implementation<typeof GattCharacteristic>>();
});

test("a portal's results and the colour scheme are typed", async () => {
  const { results } = await portalRequest(connection, async () => '/request');
  expectTypeOf(results.uris).toEqualTypeOf<string[] | undefined>();
  expectTypeOf(results.streams?.[0]?.properties.size?.width).toEqualTypeOf<number | undefined>();
  expectTypeOf(results.devices).toEqualTypeOf<('keyboard' | 'pointer' | 'touchscreen' | number)[] | undefined>();
  expectTypeOf(await readColorScheme(connection)).toEqualTypeOf<ColorScheme>();
});

test('an optional path may be left out of a call, and nothing else may', async () => {
  const manager = connection.proxy(NetworkManager);
  await manager.activateConnection({ connection: '/profile' });
  await manager.addAndActivateConnection({ settings: {}, device: '/device', specificObject: undefined });
  // @ts-expect-error: the settings are missing
  await manager.addAndActivateConnection({ device: '/device' });
});

test("a battery's percentage is a number where it is read by itself", async () => {
  const battery = connection.proxy(Battery, { path: '/battery' });
  expectTypeOf(await battery.$properties.percentage.get()).toEqualTypeOf<number>();
  expectTypeOf((await battery.$getAll()).percentage).toEqualTypeOf<number | undefined>();
});
