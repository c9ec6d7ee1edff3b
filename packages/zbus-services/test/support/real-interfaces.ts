import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { type Connection, Properties } from '@x/zbus';
import { Service } from '@x/zbus-services/secrets';
import { type InterfaceInfo, introspect, parseIntrospection } from '@x/zbus-xml';
import { type Desktop, PYTHON } from './desktop.js';
import { startKeyring } from './keyring.js';

const XML_FOLDER = '/usr/share/dbus-1/interfaces';
const XML_FILES = /^(org\.freedesktop\.(NetworkManager|UPower|portal)|kf5_org\.kde\.StatusNotifier)/;

const parse = (xml: string) => parseIntrospection(xml).interfaces;

async function fromFiles() {
  const files = (await readdir(XML_FOLDER)).filter((file) => XML_FILES.test(file));
  return (await Promise.all(files.map(async (file) => parse(await readFile(join(XML_FOLDER, file), 'utf8'))))).flat();
}

/** The XML that a program would answer `Introspect` with, for one that needs a display or a player before it does. */
async function fromProgram(path: string) {
  const found = (await readFile(path, 'latin1')).match(/<interface [^\0]*?<\/interface>/g) ?? [];
  return parse(`<node>${found.join('')}</node>`);
}

async function fromSystemd({ run }: Desktop, program: string, names: string[]) {
  const print = async (name: string) => parse(await run(`/lib/systemd/${program}`, `--bus-introspect=${name}`));
  return (await Promise.all(names.map(print))).flat();
}

async function fromObjects(connection: Connection, destination: string, paths: string[]) {
  const nodes = await Promise.all(paths.map((path) => introspect(connection, { destination, path })));
  return nodes.flatMap(({ interfaces }) => interfaces);
}

async function fromKeyring(desktop: Desktop, connection: Connection) {
  await startKeyring(desktop);
  const tool = desktop.start('secret-tool', 'store', '--label=Any', 'any', 'thing');
  tool.stdin.end('secret');
  await tool.exited;
  const service = connection.proxy(Service);
  const { session } = await service.openSession({ algorithm: 'plain', input: '' });
  const { prompt } = await service.createCollection({ properties: { label: 'New' }, alias: '' });
  const login = `${Service.defaultPath}/collection/login`;
  return fromObjects(connection, Service.defaultService, [Service.defaultPath, login, `${login}/1`, session, prompt!]);
}

async function fromMenuServer(desktop: Desktop, connection: Connection) {
  const program = `
import gi
gi.require_version('Dbusmenu', '0.4')
from gi.repository import Dbusmenu, Gio, GLib
server = Dbusmenu.Server.new('/menu')
Gio.bus_own_name(Gio.BusType.SESSION, 'org.example.Menu', 0, None, None, None)
GLib.MainLoop().run()`;
  await desktop.start(PYTHON, '-c', program).owns('org.example.Menu');
  return fromObjects(connection, 'org.example.Menu', ['/menu']);
}

/** BlueZ ships no XML, and its daemon needs a controller. Its examples and python3-dbusmock are what there is. */
async function fromBluez(desktop: Desktop, connection: Connection) {
  const examples = 'org.example.BluezPeers';
  const [mock] = await Promise.all([
    desktop.startMock('bluez5', 'org.bluez'),
    desktop.start(PYTHON, join(import.meta.dirname, 'bluez-peers.py')).owns(examples),
  ]);
  await mock('/', 'org.bluez.Mock.AddAdapter', 'hci0', 'laptop');
  await mock('/', 'org.bluez.Mock.AddDevice', 'hci0', 'AA:BB:CC:DD:EE:01', 'Keyboard');
  await mock('/', 'org.bluez.Mock.PairDevice', 'hci0', 'AA:BB:CC:DD:EE:01', '5898764');
  const service = '/org/bluez/example/service2';
  const objects = [
    ['org.bluez', '/org/bluez', 'AgentManager1'],
    ['org.bluez', '/org/bluez/hci0', 'Adapter1'],
    ['org.bluez', '/org/bluez/hci0/dev_AA_BB_CC_DD_EE_01', 'Device1'],
    [examples, '/agent', 'Agent1'],
    [examples, '/org/bluez/example/advertisement0', 'LEAdvertisement1'],
    [examples, service, 'GattService1'],
    [examples, `${service}/char0`, 'GattCharacteristic1'],
    [examples, `${service}/char0/desc0`, 'GattDescriptor1'],
  ] as const;
  // Python's introspection lists no properties, or gives them all the type `v`. Their values have the true types.
  const describe = async ([destination, path, shortName]: (typeof objects)[number]): Promise<InterfaceInfo> => {
    const name = `org.bluez.${shortName}`;
    const found = (await fromObjects(connection, destination, [path])).find((found) => found.name === name);
    const values = name.includes('Agent')
      ? {}
      : await connection.proxy(Properties, { destination, path }).getAll({ interfaceName: name });
    // The mock sends a device's advertised data as an array of dictionaries, where BlueZ has one dictionary.
    const usable = Object.entries(values).filter(([, { signature }]) => !signature.startsWith('aa{'));
    const properties = usable.map(
      ([name, { signature }]) => ({ name, type: signature, access: 'readwrite', annotations: [] }) as const,
    );
    return { name, annotations: [], methods: [], signals: [], ...found, properties };
  };
  return Promise.all(objects.map(describe));
}

/** The interfaces as their own services, or Debian's files, describe them. */
export async function realInterfaces(desktop: Desktop): Promise<Map<string, InterfaceInfo>> {
  const connection = await desktop.connect();
  const found = await Promise.all([
    fromFiles(),
    fromProgram('/usr/bin/dunst'),
    fromProgram('/usr/bin/playerctld'),
    fromSystemd(
      desktop,
      'systemd',
      ['Manager', 'Service', 'Job'].map((name) => `org.freedesktop.systemd1.${name}`),
    ),
    fromSystemd(
      desktop,
      'systemd-logind',
      ['Manager', 'Session'].map((name) => `org.freedesktop.login1.${name}`),
    ),
    fromKeyring(desktop, connection),
    fromMenuServer(desktop, connection),
    fromBluez(desktop, connection),
  ]);
  return new Map(found.flat().map((info) => [info.name, info]));
}
