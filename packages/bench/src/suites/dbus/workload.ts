/** The type of a reply to `GetManagedObjects`. */
export const MANAGED_OBJECTS = 'a{oa{sa{sv}}}';

/** Objects, their interfaces, and those interfaces' properties. */
export type ManagedObjects<V> = Record<string, Record<string, Record<string, V>>>;

/** Makes one library's form of a variant. */
export type Wrap<V> = (signature: string, value: unknown) => V;

const DEVICES = 500;
// Decoding one reply over and over would let a cache keep even the strings that occur once.
const REPLIES = 8;
const NAMES = ['Keyboard K380', 'WH-1000XM4', 'Pixel 8', 'Thermometer', 'Küche Lautsprecher', 'Tile'];
const PROFILES = ['1800', '1801', '180a', '180f', '1812', '110b', '110e', '111e'];

function device<V>(id: number, wrap: Wrap<V>): [string, Record<string, Record<string, V>>] {
  const octets = Array.from({ length: 6 }, (_, i) => (Math.imul(id + 1, 0x9e37_79b1 + i * 7919) >>> 24) & 0xff);
  const address = octets.map((octet) => octet.toString(16).padStart(2, '0').toUpperCase()).join(':');
  const name = `${NAMES[id % NAMES.length]} ${id}`;
  const uuids = PROFILES.slice(id % 4, 3 + (id % 6)).map((profile) => `0000${profile}-0000-1000-8000-00805f9b34fb`);
  const interfaces: Record<string, Record<string, V>> = {
    'org.freedesktop.DBus.Introspectable': {},
    'org.bluez.Device1': {
      Address: wrap('s', address),
      AddressType: wrap('s', id % 3 ? 'random' : 'public'),
      Name: wrap('s', name),
      Alias: wrap('s', name),
      ...(id % 2 ? { Appearance: wrap('q', 961) } : { Class: wrap('u', 0x24_0404), Icon: wrap('s', 'audio-headset') }),
      Paired: wrap('b', id % 5 === 0),
      Trusted: wrap('b', id % 7 === 0),
      Blocked: wrap('b', false),
      LegacyPairing: wrap('b', false),
      RSSI: wrap('n', -30 - (id % 60)),
      Connected: wrap('b', id % 11 === 0),
      UUIDs: wrap('as', uuids),
      Adapter: wrap('o', '/org/bluez/hci0'),
      ...(id % 4
        ? {}
        : { ServiceData: wrap('a{sv}', { [uuids[0]!]: wrap('ay', Buffer.from([...octets, ...octets])) }) }),
      ServicesResolved: wrap('b', id % 11 === 0),
    },
    'org.freedesktop.DBus.Properties': {},
  };
  if (id % 5 === 0) interfaces['org.bluez.Battery1'] = { Percentage: wrap('y', id % 101) };
  return [`/org/bluez/hci0/dev_${address.replaceAll(':', '_')}`, interfaces];
}

/** Several replies in the style of BlueZ, each of 500 devices that no other has. */
export function replies<V>(wrap: Wrap<V>): ManagedObjects<V>[] {
  return Array.from({ length: REPLIES }, (_, reply) =>
    Object.fromEntries(Array.from({ length: DEVICES }, (_, i) => device(reply * DEVICES + i, wrap))),
  );
}

/** Bodies of other types, which a program would also have handled. */
export function otherBodies<V>(wrap: Wrap<V>): [signature: string, value: unknown][] {
  return [
    ['(susssasa{sv}i)', ['app', 0, '', 'Title', 'Body', ['ok', 'OK'], { urgency: wrap('y', 1) }, -1]],
    ['a(ssso)', [['a.service', 'loaded', 'active', '/org/freedesktop/systemd1/unit/a_2eservice']]],
    ['(adaiaay)', [[0.5, 1.5], [1, -2, 3], [Buffer.from('abc')]]],
    ['a{ss}', { LANG: 'C.UTF-8', TERM: 'xterm' }],
    ['v', wrap('(ub)', [7, true])],
  ];
}

/** Decoded data with each variant replaced by its value, and bytes by an array, as all libraries can agree on. */
export function plain(data: unknown): unknown {
  if (typeof data !== 'object' || data === null) return data;
  if (Array.isArray(data) || data instanceof Uint8Array) return Array.from(data, plain);
  if ('signature' in data && 'value' in data) return plain(data.value);
  return Object.fromEntries(Object.entries(data).map(([key, value]) => [key, plain(value)]));
}
