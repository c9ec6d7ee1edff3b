import { Connection, Variant } from '@x/zbus';
import { ServiceError } from '@x/zbus-services';
import {
  ActivationError,
  activateAndWait,
  type ConnectionSettings,
  NetworkManager,
  Connection as Profile,
  Settings,
} from '@x/zbus-services/network-manager';
import { expect, onTestFinished, test } from 'vitest';
import { expectNoSubscriptions, startDesktop } from './support/desktop.js';
import { startNetworkManager } from './support/network-manager.js';

const WIRED = `type ethernet ifname eth0 ethernet.cloned-mac-address 02:00:00:00:00:01
  ipv4.method manual ipv4.addresses 10.0.0.2/24 ipv4.gateway 10.0.0.1 ipv4.dns 10.0.0.53 ipv4.routes 10.1.0.0/16
  ipv6.method manual ipv6.addresses fd00::2/64 ipv6.gateway fd00::1 ipv6.dns fd00::53 ipv6.routes fd01::/64`;
const wifi = (address: string) => `type wifi ssid Home wifi.cloned-mac-address ${address}`;
/** An IPv4 address as the older keys have it. */
const number = (...bytes: number[]) => new Uint32Array(Uint8Array.from(bytes).buffer)[0]!;

async function setUp() {
  const desktop = await startDesktop();
  const daemon = await startNetworkManager(desktop);
  const connection = await desktop.connect();
  const nmcli = (...args: string[]) => desktop.run('nmcli', '--terse', '--escape', 'no', ...args);
  /** Makes a profile with nmcli. */
  const add = async (words: string, ...more: string[]) => {
    const added = await nmcli('connection', 'add', 'autoconnect', 'no', ...words.split(/\s+/), ...more);
    return connection.proxy(Settings).getConnectionByUuid({ uuid: /\(([\da-f-]+)\)/.exec(added)![1]! });
  };
  /** All that nmcli shows of a profile. */
  const show = async (path: string) => {
    const lines = (await nmcli('--fields', 'profile', 'connection', 'show', 'path', path)).split('\n');
    return Object.fromEntries(lines.map((line) => line.split(/:(.*)/, 2)));
  };
  /** Checks that a change of a profile takes effect, and that nothing else changes. */
  const expectChange = async (words: string, change: (settings: ConnectionSettings) => unknown, expected: object) => {
    const profile = await add(words);
    const before = await show(profile.$path);
    const settings = await profile.getSettings();
    change(settings);
    await profile.update({ settings });
    expect(await show(profile.$path), `${change}`).toEqual({ ...before, ...expected });
  };
  const manager = connection.proxy(NetworkManager);
  const device = await manager.getDeviceByIpIface({ iface: 'eth0' });
  return { desktop, daemon, connection, manager, device, nmcli, add, show, expectChange };
}

test('a change to a key that has an older twin takes effect, and all else survives', async () => {
  const { expectChange } = await setUp();
  await expectChange(
    WIRED,
    ({ ipv4, ipv6 }) => {
      ipv4!.addressData![0]!.address = '10.0.0.3';
      ipv4!.dnsData!.push('10.0.0.54');
      ipv4!.routeData = [{ dest: '10.2.0.0', prefix: 16 }];
      ipv6!.addressData = [{ address: 'fd00::3', prefix: 64 }];
      ipv6!.dnsData = ['fd00::54'];
      ipv6!.routeData = [];
    },
    {
      'ipv4.addresses': '10.0.0.3/24',
      'ipv4.dns': '10.0.0.53,10.0.0.54',
      'ipv4.routes': '10.2.0.0/16',
      'ipv6.addresses': 'fd00::3/64',
      'ipv6.dns': 'fd00::54',
      'ipv6.routes': '',
    },
  );
  await expectChange(
    WIRED,
    ({ ipv4, ipv6, ethernet }) => {
      ipv4!.gateway = '10.0.0.9';
      ipv4!.dnsData = undefined;
      delete ipv6!.gateway;
      ethernet!.assignedMacAddress = 'stable';
    },
    { 'ipv4.gateway': '10.0.0.9', 'ipv4.dns': '', 'ipv6.gateway': '', '802-3-ethernet.cloned-mac-address': 'stable' },
  );
  await expectChange(
    'type ethernet',
    (settings) => {
      settings.ipv4 = { ...settings.ipv4, method: 'manual', addressData: [{ address: '10.0.0.2', prefix: 8 }] };
    },
    { 'ipv4.method': 'manual', 'ipv4.addresses': '10.0.0.2/8' },
  );

  for (const [from, to] of [
    ['random', 'permanent'],
    ['02:00:00:00:00:01', 'random'],
    ['random', undefined],
  ])
    await expectChange(wifi(from!), ({ wireless }) => Object.assign(wireless!, { assignedMacAddress: to }), {
      '802-11-wireless.cloned-mac-address': to ?? '',
      '802-11-wireless.mac-address-randomization': 'default',
    });
  await expectChange('type bond ifname b0', ({ connection }) => Object.assign(connection!, { interfaceName: 'b1' }), {
    'connection.interface-name': 'b1',
  });
  await expectChange('type vlan ifname v0 dev eth0 id 3', ({ connection }) => delete connection!.interfaceName, {
    'connection.interface-name': '',
  });
  await expectChange(
    'type ethernet master t0 slave-type team team-port.prio 3',
    ({ $unknown }) => {
      $unknown!['team-port']!.prio = new Variant('i', 4);
    },
    { 'team-port.prio': '4', 'team-port.config': '{ "prio": 4 }' },
  );
});

test('a key that has been renamed takes effect under either name', async () => {
  const { add, show } = await setUp();
  const words = `type ethernet ifname eth0 master b0 slave-type bond connection.autoconnect-slaves 1
    ethernet.mac-address-blacklist 02:00:00:00:00:01`;
  for (const [controller, type, autoconnect, list] of [
    ['controller', 'port-type', 'autoconnect-ports', 'mac-address-denylist'],
    ['master', 'slave-type', 'autoconnect-slaves', 'mac-address-blacklist'],
  ] as const) {
    const profile = await add(words);
    const settings = await profile.getSettings();
    const { connection, ethernet, $unknown } = settings;
    delete $unknown!['bond-port'];
    connection!.$unknown![controller] = new Variant('s', 't0');
    connection!.$unknown![type] = new Variant('s', 'team');
    connection!.$unknown![autoconnect] = new Variant('i', 0);
    ethernet!.$unknown![list] = new Variant('as', ['02:00:00:00:00:02']);
    await profile.update({ settings });
    expect(await show(profile.$path)).toMatchObject({
      'connection.master': 't0',
      'connection.slave-type': 'team',
      'connection.autoconnect-slaves': '0',
      '802-3-ethernet.mac-address-blacklist': '02:00:00:00:00:02',
    });
  }
});

test('a change to a deep copy takes effect, and settings that are built anew are sent as they are', async () => {
  const { connection, add, show } = await setUp();
  const profile = await add(WIRED);
  const before = await show(profile.$path);
  const change = async (edit: (copy: ConnectionSettings) => unknown) => {
    const settings = structuredClone(await profile.getSettings());
    await (await add('type ethernet ipv4.dns 10.0.0.54')).getSettings();
    edit(settings);
    await profile.update({ settings });
    return show(profile.$path);
  };
  for (const server of ['10.0.0.54', '10.0.0.53'])
    expect(await change(({ ipv4 }) => ipv4!.dnsData!.fill(server))).toEqual({ ...before, 'ipv4.dns': server });
  expect(
    await change(({ ipv4, ethernet }) => {
      ipv4!.$unknown!.routes = new Variant('aau', []);
      ethernet!.assignedMacAddress = 'stable';
    }),
  ).toEqual({ ...before, 'ipv4.routes': '', '802-3-ethernet.cloned-mac-address': 'stable' });

  const settings = structuredClone(await profile.getSettings());
  settings.connection!.uuid = crypto.randomUUID();
  settings.ipv4!.addressData![0]!.address = '10.0.0.3';
  const second = await connection.proxy(Settings).addConnection({ settings });
  expect(await show(second.$path)).toMatchObject({ 'ipv4.addresses': '10.0.0.3/24', 'ipv4.gateway': '10.0.0.1' });

  expect(
    await change((settings) => {
      const { addresses, dns } = settings.ipv4!.$unknown!;
      settings.ipv4 = { method: 'manual', gateway: '10.0.0.1', $unknown: { addresses: addresses!, dns: dns! } };
    }),
  ).toMatchObject({ 'ipv4.dns': '10.0.0.53', 'ipv4.addresses': '10.0.0.2/24' });
});

// A saved profile holds no labels, but the settings that a device uses do.
test('an address keeps its label, which either form can change', async () => {
  const { connection, device } = await setUp();
  await activateAndWait(connection, { settings: fixed, device: device.$path });
  const labelsAfter = async (edit: (ipv4: NonNullable<ConnectionSettings['ipv4']>) => object) => {
    const { settings } = await device.getAppliedConnection({ flags: 0 });
    edit(settings.ipv4!);
    await device.reapply({ settings, versionId: 0n, flags: [] });
    return (await device.getAppliedConnection({ flags: 0 })).settings.ipv4!.$unknown!['address-labels']?.value;
  };
  const older = { 'address-labels': new Variant('as', ['eth0:a']) };
  const newer = { $unknown: { label: new Variant('s', 'eth0:b') } };
  expect(await labelsAfter(({ $unknown }) => Object.assign($unknown!, older))).toEqual(['eth0:a']);
  expect(await labelsAfter(({ addressData }) => Object.assign(addressData![0]!, { prefix: 8 }))).toEqual(['eth0:a']);
  expect(await labelsAfter(({ addressData }) => Object.assign(addressData![0]!, newer))).toEqual(['eth0:b']);
});

test('what only the newer keys can hold survives another change', async () => {
  const { add, show, expectChange } = await setUp();
  await expectChange(`${wifi('random')} wifi-sec.key-mgmt sae`, () => {}, {});
  const profile = await add(
    WIRED,
    'ipv4.dns',
    '10.0.0.55#dns.example.org',
    'ipv4.routes',
    '10.3.0.0/16 10.0.0.7 0 table=7 mtu=1400',
  );
  const before = await show(profile.$path);
  expect(before).toMatchObject({
    'ipv4.dns': expect.stringContaining('#dns'),
    'ipv4.routes': expect.stringContaining('table=7'),
  });
  const settings = await profile.getSettings();
  await profile.update({ settings: { ...settings, connection: { ...settings.connection, id: 'Renamed' } } });
  expect(await show(profile.$path)).toEqual({ ...before, 'connection.id': 'Renamed' });
  expect(settings.ipv4).toEqual((await profile.getSettings()).ipv4);
});

test('a program that sets or deletes an older key itself keeps working', async () => {
  const { add, expectChange } = await setUp();
  await expectChange(
    WIRED,
    ({ ipv4, ethernet }) => {
      ipv4!.$unknown!.addresses = new Variant('aau', [[number(10, 0, 0, 4), 8, number(10, 0, 0, 8)]]);
      (ipv4!.$unknown!.dns!.value as number[])[0] = number(10, 0, 0, 56);
      ipv4!.$unknown!.routes = new Variant('aau', []);
      ethernet!.$unknown!['cloned-mac-address'] = new Variant('ay', [2, 0, 0, 0, 0, 2]);
    },
    {
      'ipv4.addresses': '10.0.0.4/8',
      'ipv4.gateway': '10.0.0.8',
      'ipv4.dns': '10.0.0.56',
      'ipv4.routes': '',
      '802-3-ethernet.cloned-mac-address': '02:00:00:00:00:02',
    },
  );
  await expectChange(
    WIRED,
    ({ ipv4, ipv6 }) => {
      delete ipv4!.$unknown!.addresses;
      delete ipv4!.$unknown!.dns;
      delete ipv6!.$unknown;
      ipv4!.addressData = [{ address: '10.0.0.5', prefix: 24 }];
    },
    { 'ipv4.addresses': '10.0.0.5/24' },
  );
  await expectChange(
    wifi('random'),
    ({ wireless }) => {
      wireless!.$unknown!['mac-address-randomization'] = new Variant('u', 1);
    },
    { '802-11-wireless.cloned-mac-address': 'permanent', '802-11-wireless.mac-address-randomization': 'never' },
  );

  const { ipv4: other } = await (await add('type ethernet ipv4.dns 10.0.0.57')).getSettings();
  for (const take of [{ dnsData: other!.dnsData }, { $unknown: { dns: other!.$unknown!.dns! } }])
    await expectChange(
      WIRED,
      (settings) => {
        settings.ipv4 = { ...settings.ipv4, ...take, $unknown: { ...settings.ipv4!.$unknown, ...take.$unknown } };
      },
      { 'ipv4.dns': '10.0.0.57' },
    );
});

test('every call that takes settings sends the change', async () => {
  const { connection, manager, device, add, show, nmcli } = await setUp();
  const profile = await add(WIRED);
  const list = connection.proxy(Settings);
  const original = await profile.getSettings();
  const copy = (settings: ConnectionSettings) => ({
    ...settings,
    connection: { ...settings.connection, uuid: crypto.randomUUID() },
  });
  const calls: ((settings: ConnectionSettings) => Promise<string>)[] = [
    (settings) => profile.updateUnsaved({ settings }).then(() => profile.$path),
    (settings) => profile.update2({ settings, flags: ['toDisk'], args: {} }).then(() => profile.$path),
    async (settings) => (await list.addConnection({ settings: copy(settings) })).$path,
    async (settings) => (await list.addConnectionUnsaved({ settings: copy(settings) })).$path,
    async (settings) => (await list.addConnection2({ settings: copy(settings), flags: ['inMemory'], args: {} })).path,
    async (settings) =>
      (await manager.addAndActivateConnection({ settings: copy(settings), device: device.$path })).path,
  ];
  for (const [index, call] of calls.entries()) {
    const path = await call({ ...original, ipv4: { ...original.ipv4, dnsData: [`10.0.1.${index}`] } });
    expect(await show(path)).toMatchObject({ 'ipv4.dns': `10.0.1.${index}` });
  }

  await activateAndWait(connection, {
    connection: (
      await add('type ethernet ifname eth0 ipv6.method disabled ipv4.method manual ipv4.addresses 10.0.0.2/24')
    ).$path,
  });
  const { settings, versionId } = await device.getAppliedConnection({ flags: 0 });
  settings.ipv4!.addressData = [{ address: '10.0.0.6', prefix: 24 }];
  await device.reapply({ settings, versionId, flags: [] });
  await expect
    .poll(() => nmcli('--get-values', 'IP4.ADDRESS', 'device', 'show', 'eth0'), { timeout: 30_000 })
    .toBe('10.0.0.6/24');
});

test('other versions of NetworkManager get the keys that they take', async () => {
  const [service, connection] = await Connection.pair();
  onTestFinished(() => connection.close());
  const received: Record<string, Record<string, Variant>> = {};
  const methods = { getSettings: { out: 'a{sa{sv}}' }, update: { in: { settings: 'a{sa{sv}}' } } } as const;
  service.objectServer.at(
    '/profile',
    { name: Profile.name, methods },
    {
      // Before 1.42 there is no `dns-data`. 1.52 has `dhcp-send-hostname-v2`, which wins over its older twin.
      getSettings: () => ({
        ipv4: { dns: new Variant('au', [1]), 'dhcp-send-hostname-v2': new Variant('i', 1) },
        ipv6: { dns: new Variant('aay', []) },
      }),
      update: ({ settings }) => void Object.assign(received, settings),
    },
  );
  const profile = connection.proxy(Profile, { path: '/profile' });
  const settings = await profile.getSettings();
  await profile.update({ settings });
  expect(JSON.parse(JSON.stringify(received))).toEqual({
    ipv4: { dns: [1], 'dhcp-send-hostname-v2': 1 },
    ipv6: { dns: [] },
  });

  settings.ipv4!.$unknown!['dhcp-send-hostname'] = new Variant('b', false);
  settings.ipv4!.dnsData = ['10.0.0.53'];
  settings.ipv6!.dnsData = ['fd00::53', '::ffff:10.0.0.53'];
  await profile.update({ settings });
  expect(Object.keys(received.ipv4!).sort()).toEqual(['dhcp-send-hostname', 'dns']);
  expect([...received.ipv4!.dns!.as('au')]).toEqual([number(10, 0, 0, 53)]);
  expect(received.ipv6!.dns!.as('aay').map((bytes) => Buffer.from(bytes).toString('hex'))).toEqual([
    'fd000000000000000000000000000053',
    '00000000000000000000ffff0a000035',
  ]);
  settings.ipv4!.dnsData = ['10.0.0.53#dns.example.org'];
  await expect(profile.update({ settings })).rejects.toThrow('ipv4.dnsData must be a list of plain addresses');
});

const ethernet = (ipv4: ConnectionSettings['ipv4']) =>
  ({ connection: { type: '802-3-ethernet', autoconnect: false }, ipv4, ipv6: { method: 'disabled' } }) as const;
const fixed = ethernet({ method: 'manual', addressData: [{ address: '10.0.0.2', prefix: 24 }] });

test('an activation resolves when the connection is up', async () => {
  const { connection, manager, device, nmcli } = await setUp();
  const first = await activateAndWait(connection, { settings: fixed, device: device.$path });
  const { state, connection: profile } = await first.$getAll();
  expect(state).toBe('activated');
  expect(await nmcli('--get-values', 'IP4.ADDRESS', 'device', 'show', 'eth0')).toBe('10.0.0.2/24');

  // The first goes down while the second comes up.
  const second = await activateAndWait(connection, { connection: profile });
  expect(second.$path).not.toBe(first.$path);
  expect(await second.$properties.state.get()).toBe('activated');
  await manager.activateConnection({ connection: profile });
  await expectNoSubscriptions(connection);
});

test('an activation that fails rejects with the reason', async () => {
  const { daemon, connection, manager, device } = await setUp();
  const failing = (activation: object, signal?: AbortSignal) =>
    activateAndWait(connection, { device: device.$path, ...activation }, { signal }).catch((error) => error);

  const noPassword = await failing({
    settings: { ...fixed, ieee8021x: { eap: ['md5'], identity: 'ada', passwordFlags: ['notSaved'] } },
  });
  expect(noPassword).toBeInstanceOf(ActivationError);
  expect(noPassword).toBeInstanceOf(ServiceError);
  expect(noPassword).toMatchObject({ code: 'ACTIVATION_FAILED', reason: 'noSecrets' });
  expect(noPassword.stack).toMatch(/at async .*network-manager\.test\.ts/);
  await connection.proxy(Profile, { path: noPassword.profile }).delete();

  // Nothing answers DHCP on this link.
  const hasty = ethernet({ method: 'auto', $unknown: { 'dhcp-timeout': new Variant('i', 1) } });
  const { $path } = await connection
    .proxy(Settings)
    .addConnection({ settings: { ...hasty, connection: { ...hasty.connection, id: 'Hasty', interfaceName: 'eth0' } } });
  expect(await failing({ connection: $path, device: undefined })).toMatchObject({
    reason: 'ipConfigUnavailable',
    profile: $path,
  });
  expect(await failing({ connection: '/missing' })).toMatchObject({ name: 'DBusError' });
  expect(await failing({ connection: $path, settings: fixed })).toMatchObject({ code: 'INVALID_ARGUMENT' });

  const interrupted = async (interrupt: () => unknown, signal?: AbortSignal) => {
    await using changes = await device.$signals.stateChanged.receive();
    const outcome = failing({ settings: ethernet({ method: 'auto' }) }, signal);
    for await (const { newState } of changes) if (newState === 'ipConfig') break;
    await interrupt();
    return await outcome;
  };
  const deactivate = async () =>
    manager.deactivateConnection({ activeConnection: (await device.$properties.activeConnection.get())! });
  expect(await interrupted(deactivate)).toMatchObject({ reason: 'userRequested' });
  const controller = new AbortController();
  expect(await interrupted(() => controller.abort('enough'), controller.signal)).toBe('enough');
  expect(await device.$properties.state.get()).toBe('ipConfig');
  expect(await interrupted(daemon.kill)).toMatchObject({ code: 'SERVICE_GONE' });
  await expectNoSubscriptions(connection);
});
