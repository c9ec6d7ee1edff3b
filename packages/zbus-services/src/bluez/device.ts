import { defineInterface, type Named } from '@x/zbus';
import { addressType, manufacturerData, serviceData } from './values.js';

const device = {
  name: 'org.bluez.Device1',
  defaultService: 'org.bluez',
  methods: {
    /** Connects its profiles. A call waits for up to a minute, as a device that is out of range takes long to fail. */
    connect: { timeoutMs: 60_000 },
    /** Disconnects it, or cancels a `connect`. */
    disconnect: {},
    /** Connects one profile. */
    connectProfile: { in: { uuid: 's' }, timeoutMs: 60_000 },
    /** Disconnects one profile. */
    disconnectProfile: { in: { uuid: 's' } },
    /** Pairs with it. A call waits for up to two minutes, as an `Agent` may have to ask the user. */
    pair: { timeoutMs: 120_000 },
    /** Cancels a `pair`. */
    cancelPairing: {},
  },
  properties: {
    /** Its Bluetooth address. */
    address: { type: 's' },
    /** What kind of address that is. */
    addressType: { type: addressType as typeof addressType },
    /** The name that it gives itself. */
    name: { type: 's', optional: true },
    /** The name to show. Setting `''` goes back to its own. */
    alias: { type: 's', access: 'readwrite' },
    /** An icon for its kind. */
    icon: { type: 's', optional: true },
    /** Its classic class of device. */
    class: { type: 'u', optional: true },
    /** Its Low Energy appearance. */
    appearance: { type: 'q', optional: true },
    /** The services that it offers. */
    uuids: { name: 'UUIDs', type: 'as', optional: true },
    /** Whether keys have been exchanged. */
    paired: { type: 'b' },
    /** Whether those keys are stored. */
    bonded: { type: 'b', optional: true },
    /** Whether it is connected. */
    connected: { type: 'b' },
    /** Whether it may connect without the user being asked. */
    trusted: { type: 'b', access: 'readwrite' },
    /** Whether its connections are refused. */
    blocked: { type: 'b', access: 'readwrite' },
    /** Whether it may wake the computer. */
    wakeAllowed: { type: 'b', access: 'readwrite', optional: true },
    /** The adapter that knows it. */
    adapter: { type: 'o' },
    /** Whether it can pair only with a PIN. */
    legacyPairing: { type: 'b' },
    /** Its vendor and product, as udev writes them. */
    modalias: { type: 's', optional: true },
    /** The strength of its signal, in dBm. It is there only during a scan. */
    rssi: { name: 'RSSI', type: 'n', optional: true },
    /** The power that it says it sends with, in dBm. */
    txPower: { type: 'n', optional: true },
    /** The bytes that it advertises, by the id of a company. */
    manufacturerData: { type: manufacturerData as typeof manufacturerData, optional: true },
    /** The bytes that it advertises, by the UUID of a service. */
    serviceData: { type: serviceData as typeof serviceData, optional: true },
    /** Whether its GATT objects are all there. */
    servicesResolved: { type: 'b' },
  },
} as const;

type DeviceDefinition = Named<typeof device>;

/** `org.bluez.Device1`: a device that is paired or in range. */
export const Device: DeviceDefinition = /* @__PURE__ */ defineInterface(device);

const battery = {
  name: 'org.bluez.Battery1',
  defaultService: 'org.bluez',
  properties: {
    /** The charge, from 0 to 100. It is absent until the device has reported one. */
    percentage: { type: 'y', optional: true },
    /** Where that figure comes from. */
    source: { type: 's', optional: true },
  },
} as const;

type BatteryDefinition = Named<typeof battery>;

/** `org.bluez.Battery1`: the battery of a `Device`, at the same path. */
export const Battery: BatteryDefinition = /* @__PURE__ */ defineInterface(battery);
