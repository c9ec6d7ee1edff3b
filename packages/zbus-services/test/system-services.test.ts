import { defineInterface, Variant } from '@x/zbus';
import { Battery, Device as BluetoothDevice } from '@x/zbus-services/bluez';
import { Manager, Session } from '@x/zbus-services/logind';
import {
  AccessPoint,
  ActiveConnection,
  Connection,
  NetworkManager,
  Settings,
  Wireless,
} from '@x/zbus-services/network-manager';
import { UPower } from '@x/zbus-services/upower';
import { expect, test } from 'vitest';
import { startDesktop } from './support/desktop.js';

const MOCK = 'org.freedesktop.DBus.Mock';

async function setUp(template: string, service: string) {
  const desktop = await startDesktop();
  const mock = await desktop.startMock(template, service);
  return { mock, connection: await desktop.connect() };
}

test('UPower: states have names, and a kind of device that is newer stays a number', async () => {
  const { mock, connection } = await setUp('upower', UPower.defaultService);
  await mock(UPower.defaultPath, `${MOCK}.AddDischargingBattery`, 'BAT0', 'Cell', '30.0', '1200');
  const [battery] = await connection.proxy(UPower).enumerateDevices();
  expect(await battery!.$getAll()).toMatchObject({
    type: 'battery',
    state: 'discharging',
    percentage: 30,
    timeToEmpty: 1200n,
  });

  const types = await battery!.$properties.type.changes();
  await mock(UPower.defaultPath, `${MOCK}.SetDeviceProperties`, battery!.$path, "{'Type': <uint32 99>}");
  expect((await types.next()).value).toBe(99);
});

test('logind: locks are lists of names, and sessions are records', async () => {
  const { mock, connection } = await setUp('logind', Manager.defaultService);
  const manager = connection.proxy(Manager);
  using _lock = await manager.inhibit({ what: ['sleep', 'idle'], who: 'Test', why: 'Testing', mode: 'block' });
  expect(await mock(Manager.defaultPath, `${Manager.name}.ListInhibitors`)).toContain("'sleep:idle', 'Test'");
  expect(await manager.listInhibitors()).toMatchObject([{ what: ['sleep', 'idle'], mode: 'block' }]);
  await expect(manager.inhibit({ what: 'sleep' as never, who: '', why: '', mode: 'block' })).rejects.toThrow(
    "such as ['sleep']",
  );

  await mock(Manager.defaultPath, `${MOCK}.AddSession`, 'c1', 'seat0', '500', 'ada', 'true');
  const [entry] = await manager.listSessions();
  expect(entry).toMatchObject({ id: 'c1', uid: 500, user: 'ada', seat: 'seat0' });
  const { user, seat, active } = connection.proxy(Session, { path: entry!.path }).$properties;
  expect([await user.get(), await seat.get(), await active.get()]).toMatchObject([{ uid: 500 }, { id: 'seat0' }, true]);
});

test('BlueZ: advertised data is bytes', async () => {
  const { mock, connection } = await setUp('bluez5', 'org.bluez');
  const path = '/org/bluez/hci0/dev_AA_BB_CC_DD_EE_01';
  await mock('/', 'org.bluez.Mock.AddAdapter', 'hci0', 'laptop');
  await mock('/', 'org.bluez.Mock.AddDevice', 'hci0', 'AA:BB:CC:DD:EE:01', 'Tag');
  const changes = await connection.proxy(BluetoothDevice, { path }).$properties.manufacturerData.changes();
  const changed = "[<'org.bluez.Device1'>, <{'ManufacturerData': <{uint16 76: <[byte 2, 21]>}>}>, <@as []>]";
  await mock(path, `${MOCK}.EmitSignal`, 'org.freedesktop.DBus.Properties', 'PropertiesChanged', 'sa{sv}as', changed);
  expect((await changes.next()).value).toEqual(new Map([[76, Uint8Array.of(2, 21)]]));
});

test('NetworkManager: a profile that is read and written back loses nothing, and can be activated', async () => {
  const { mock, connection } = await setUp('networkmanager', NetworkManager.defaultService);
  const wifi = '/org/freedesktop/NetworkManager/Devices/wifi';
  await mock('/org/freedesktop', `${MOCK}.AddWiFiDevice`, 'wifi', 'wlan0', '30');
  await mock(
    '/org/freedesktop',
    `${MOCK}.AddAccessPoint`,
    wifi,
    'ap',
    'Home',
    '00:23:F8:7E:12:BB',
    '2',
    '2425',
    '5400',
    '82',
    String(0x108 | 0x100000),
  );
  const manager = connection.proxy(NetworkManager);
  const device = await manager.getDeviceByIpIface({ iface: 'wlan0' });
  expect([await device.$properties.deviceType.get(), await device.$properties.state.get()]).toEqual([
    'wifi',
    'disconnected',
  ]);
  const [path] = await connection.proxy(Wireless, { path: wifi }).$properties.accessPoints.get();
  const { ssid, ...accessPoint } = await connection.proxy(AccessPoint, { path }).$getAll();
  expect(accessPoint).toMatchObject({
    mode: 'infrastructure',
    strength: 82,
    wpaFlags: ['pairCcmp', 'keyMgmtPsk', 0x100000],
  });

  const added = await connection.proxy(Settings).addConnection({
    settings: {
      connection: { id: 'Home', type: '802-11-wireless', metered: 'yes', $unknown: { mdns: new Variant('i', 2) } },
      wireless: { ssid },
      wirelessSecurity: { keyMgmt: 'sae', pskFlags: ['agentOwned', 0x100] },
      ipv4: { method: 'manual', addressData: [{ address: '10.0.0.2', prefix: 24 }] },
      $unknown: { proxy: { 'pac-url': 'file:///proxy.pac' } },
    },
  });
  const settings = await added.getSettings();
  await added.update({ settings: { ...settings, connection: { ...settings.connection, id: 'Flat' } } });
  const stored = await mock(added.$path, `${Connection.name}.GetSettings`);
  for (const part of [
    "'id': <'Flat'>",
    "'metered': <1>",
    "'mdns': <2>",
    "'802-11-wireless': {'ssid': <[byte 0x48, 0x6f, 0x6d, 0x65]>}",
    "'802-11-wireless-security': {'key-mgmt': <'sae'>, 'psk-flags': <uint32 257>}",
    "'address-data': <[{'address': <'10.0.0.2'>, 'prefix': <uint32 24>}]>",
    "'proxy': {'pac-url': <'file:///proxy.pac'>}",
  ])
    expect(stored).toContain(part);

  const active = await manager.activateConnection({ connection: added.$path, device: wifi, specificObject: path });
  expect(await connection.proxy(ActiveConnection, { path: active.$path }).$properties.state.get()).toBe('activated');
});

test('the lid is followed where logind signals it, and a cache is never stale where it does not', async () => {
  const desktop = await startDesktop();
  const [logind, connection] = [await desktop.connect(), await desktop.connect()];
  const { lidClosed } = Manager.properties;
  const state = { lidClosed: false };
  const Lid = defineInterface({ name: Manager.name, properties: { lidClosed } });
  const served = logind.objectServer.at(Manager.defaultPath, Lid, state);
  await logind.requestName(Manager.defaultService);

  using manager = connection.proxy(Manager, { cacheProperties: true });
  const lid = manager.$properties.lidClosed;
  expect(await lid.get()).toBe(false);
  state.lidClosed = true;
  expect({ read: await lid.get(), cached: lid.cached }).toEqual({ read: true, cached: undefined });

  await using changes = await lid.changes();
  state.lidClosed = false;
  served.changed('lidClosed');
  expect((await changes.next()).value).toBe(false);
});

test('a battery whose charge is not known yet has no percentage', async () => {
  const desktop = await startDesktop();
  const [bluez, connection] = [await desktop.connect(), await desktop.connect()];
  bluez.objectServer.manage('/');
  bluez.objectServer.at('/org/bluez/hci0/dev_1', Battery, { source: 'GATT Battery Service' });
  await bluez.requestName('org.bluez');
  await using objects = await connection.mirror({ destination: 'org.bluez' });
  expect(objects.all(Battery).map(({ properties }) => ({ ...properties }))).toEqual([
    { source: 'GATT Battery Service' },
  ]);
});
