import type { Connection, InterfaceDefinition } from '@x/zbus';
import { type Described, type InterfaceInfo, introspect } from '@x/zbus-xml';
import { expect, test } from 'vitest';
import manifest from '../package.json' with { type: 'json' };
import { startDesktop } from './support/desktop.js';
import { realInterfaces } from './support/real-interfaces.js';

/** The members that no peer of Debian 12 describes: `Method()`, `Signal!` and `Property`. */
const UNCOMPARED: Record<string, string> = {
  'org.freedesktop.Notifications': 'ActivationToken!',
  'org.freedesktop.portal.Settings': 'ReadOne()',
  'org.freedesktop.portal.Notification': 'SupportedOptions',
  'org.freedesktop.portal.RemoteDesktop': 'ConnectToEIS()',
  'org.freedesktop.host.portal.Registry': 'Register() version',
  'org.bluez.Adapter1': 'GetDiscoveryFilters() Roles',
  'org.bluez.Device1': 'Bonded ManufacturerData ServiceData',
  'org.bluez.Battery1': 'Percentage Source',
  'org.bluez.GattManager1': 'RegisterApplication() UnregisterApplication()',
  'org.bluez.GattService1': 'Device Includes Handle',
  'org.bluez.GattCharacteristic1':
    'AcquireWrite() AcquireNotify() Confirm() Value Notifying WriteAcquired NotifyAcquired Handle MTU',
  'org.bluez.GattDescriptor1': 'Value Handle',
  'org.bluez.LEAdvertisement1': 'SolicitUUIDs Appearance Discoverable Duration Timeout',
  'org.bluez.LEAdvertisingManager1':
    'RegisterAdvertisement() UnregisterAdvertisement() ActiveInstances SupportedInstances SupportedIncludes',
};

/** The properties that signal their changes in systemd 262, by its introspection, and not yet in Debian 12's 252. */
const SIGNAL_LATER: Record<string, string[]> = {
  'org.freedesktop.login1.Manager': ['ScheduledShutdown', 'LidClosed'],
  'org.freedesktop.login1.Session': ['TTY', 'Class'],
};

const EMITS_CHANGED = 'org.freedesktop.DBus.Property.EmitsChangedSignal';
const emitsChanged = ({ annotations }: Described) => annotations.find(({ name }) => name === EMITS_CHANGED)?.value;

/** Each member of an interface, with what must be the same on both sides. */
function membersOf(info: InterfaceInfo) {
  const types = (args: readonly { type: string }[]) => args.map(({ type }) => type).join('');
  // Only systemd says how each property signals. Of BlueZ's properties, only the types can be seen.
  const tellsChanges = /\.(systemd1|login1)\./.test(info.name);
  const tellsAccess = !info.name.startsWith('org.bluez.');
  return new Map([
    ...info.methods.map(({ name, args }) => {
      const [input, output] = ['in', 'out'].map((way) => types(args.filter(({ direction }) => direction === way)));
      return [`${name}()`, `${input} -> ${output}`] as const;
    }),
    ...info.signals.map(({ name, args }) => [`${name}!`, types(args)] as const),
    ...info.properties.map((property) => {
      const changes = emitsChanged(property) ?? emitsChanged(info) ?? 'true';
      return [property.name, [property.type, tellsAccess && property.access, tellsChanges && changes].join()] as const;
    }),
  ]);
}

/** Serves a definition, and reads back what it tells a client. */
async function served(connection: Connection, definition: InterfaceDefinition) {
  const keys = Object.keys({ ...definition.methods, ...definition.properties });
  const implementation = Object.fromEntries(keys.map((key) => [key, definition.methods?.[key] ? () => {} : 0]));
  using _served = connection.objectServer.at('/served', definition, implementation);
  const { interfaces } = await introspect(connection, { destination: connection.uniqueName!, path: '/served' });
  return interfaces.find(({ name }) => name === definition.name)!;
}

test('every declared member is as the real service describes it', async () => {
  const desktop = await startDesktop();
  const real = await realInterfaces(desktop);
  const connection = await desktop.connect();
  const subpaths = Object.keys(manifest.exports).filter((key) => /^\.\/[\w-]+$/.test(key));
  expect(subpaths).toHaveLength(10);

  const differences = [];
  for (const subpath of subpaths) {
    const exported = Object.values(await import(`../src/${subpath.slice(2)}/index.ts`));
    const definitions = exported.filter((value) => typeof value === 'object') as InterfaceDefinition[];
    expect(definitions).not.toEqual([]);
    for (const definition of definitions) {
      const theirs = real.has(definition.name) ? membersOf(real.get(definition.name)!) : new Map();
      for (const name of SIGNAL_LATER[definition.name] ?? [])
        theirs.set(name, theirs.get(name).replace(/\w+$/, 'true'));
      const uncompared = UNCOMPARED[definition.name]?.split(' ') ?? [];
      for (const [member, ours] of membersOf(await served(connection, definition))) {
        if (theirs.has(member) ? theirs.get(member) === ours : uncompared.includes(member)) continue;
        differences.push(`${definition.name} ${member}: ours is ${ours}, theirs ${theirs.get(member)}`);
      }
    }
  }
  expect(differences).toEqual([]);
});
