import { defineInterface, type Named } from '@x/zbus';
import { type Dict, dict, type List, list, type OpenEnum, openEnum } from '../schemas.js';
import { addressType } from './values.js';

const transports = ['auto', 'bredr', 'le'] as const;
const roles = ['central', 'peripheral', 'central-peripheral'] as const;

const filter = {
  /** Only devices that advertise one of these services. */
  uuids: { key: 'UUIDs', type: 'as' },
  /** Which radio to scan: classic, Low Energy or both. */
  transport: openEnum(transports) as OpenEnum<typeof transports>,
  /** Only devices at least this strong, in dBm. */
  rssi: { key: 'RSSI', type: 'n' },
  /** Only devices whose signal loses at most this many dB. It cannot be given with `rssi`. */
  pathloss: 'q',
  /** Signals advertised data each time it is heard, even if it is unchanged. */
  duplicateData: 'b',
  /** Makes the adapter discoverable during the scan. */
  discoverable: 'b',
  /** Only devices whose address or name starts with this. */
  pattern: 's',
} as const;

const adapter = {
  name: 'org.bluez.Adapter1',
  defaultService: 'org.bluez',
  methods: {
    /** Scans for devices until `stopDiscovery`, or until the caller disconnects. */
    startDiscovery: {},
    /** Ends the caller's scan. */
    stopDiscovery: {},
    /** Narrows the caller's scan. An empty filter removes it. */
    setDiscoveryFilter: { in: { filter: dict(filter, 'PascalCase') as Dict<typeof filter> } },
    /** The keys that a filter may have, as they are on the wire. */
    getDiscoveryFilters: { out: 'as' },
    /** Forgets a device and its pairing. */
    removeDevice: { in: { device: 'o' } },
  },
  properties: {
    /** Its Bluetooth address. */
    address: { type: 's' },
    /** What kind of address that is. */
    addressType: { type: addressType as typeof addressType },
    /** The computer's name. */
    name: { type: 's' },
    /** The name that other devices see. Setting `''` goes back to `name`. */
    alias: { type: 's', access: 'readwrite' },
    /** Its class of device. */
    class: { type: 'u' },
    /** Whether it is on. */
    powered: { type: 'b', access: 'readwrite' },
    /** Whether other devices can find it. */
    discoverable: { type: 'b', access: 'readwrite' },
    /** How many seconds it stays discoverable, where 0 is for ever. */
    discoverableTimeout: { type: 'u', access: 'readwrite' },
    /** Whether other devices can ask to pair. */
    pairable: { type: 'b', access: 'readwrite' },
    /** How many seconds it stays pairable, where 0 is for ever. */
    pairableTimeout: { type: 'u', access: 'readwrite' },
    /** Whether it is scanning. */
    discovering: { type: 'b' },
    /** The services that it offers. */
    uuids: { name: 'UUIDs', type: 'as' },
    /** Its vendor and product, as udev writes them. */
    modalias: { type: 's', optional: true },
    /** The Low Energy roles that it can take. */
    roles: { type: list(openEnum(roles)) as List<OpenEnum<typeof roles>> },
  },
} as const;

type AdapterDefinition = Named<typeof adapter>;

/**
 * `org.bluez.Adapter1`: a Bluetooth controller, on the system bus. Find adapters and devices through a mirror.
 *
 * @example
 * ```ts
 * import { Connection } from '@x/zbus';
 * import { Adapter, Device } from '@x/zbus-services/bluez';
 *
 * await using connection = await Connection.system();
 * await using bluez = await connection.mirror({ destination: 'org.bluez' });
 * await bluez.all(Adapter)[0]?.proxy.startDiscovery();
 * for await (const { type, properties } of await bluez.changes(Device)) console.log(type, properties.alias);
 * ```
 */
export const Adapter: AdapterDefinition = /* @__PURE__ */ defineInterface(adapter);
