import { defineInterface, type Named } from '@x/zbus';
import { type List, list, type OpenEnum, openEnum, type Struct, struct } from '../schemas.js';

const types = {
  unknown: 0,
  linePower: 1,
  battery: 2,
  ups: 3,
  monitor: 4,
  mouse: 5,
  keyboard: 6,
  pda: 7,
  phone: 8,
  mediaPlayer: 9,
  tablet: 10,
  computer: 11,
  gamingInput: 12,
  pen: 13,
  touchpad: 14,
  modem: 15,
  network: 16,
  headset: 17,
  speakers: 18,
  headphones: 19,
  video: 20,
  otherAudio: 21,
  remoteControl: 22,
  printer: 23,
  scanner: 24,
  camera: 25,
  wearable: 26,
  toy: 27,
  bluetoothGeneric: 28,
} as const;
const states = {
  unknown: 0,
  charging: 1,
  discharging: 2,
  empty: 3,
  fullyCharged: 4,
  pendingCharge: 5,
  pendingDischarge: 6,
} as const;
const technologies = {
  unknown: 0,
  lithiumIon: 1,
  lithiumPolymer: 2,
  lithiumIronPhosphate: 3,
  leadAcid: 4,
  nickelCadmium: 5,
  nickelMetalHydride: 6,
} as const;
const warningLevels = { unknown: 0, none: 1, discharging: 2, low: 3, critical: 4, action: 5 } as const;
const batteryLevels = { unknown: 0, none: 1, low: 3, critical: 4, normal: 6, high: 7, full: 8 } as const;
const histories = ['rate', 'charge'] as const;
const statistics = ['charging', 'discharging'] as const;
const criticalActions = ['HybridSleep', 'Hibernate', 'PowerOff'] as const;

const historyPoint = {
  /** In seconds since the epoch. */
  time: 'u',
  /** The rate in watts, or the charge in percent. */
  value: 'd',
  /** What the device was doing. */
  state: openEnum(states) as OpenEnum<typeof states>,
} as const;

const statisticsPoint = {
  /** The value at this percentage of charge. */
  value: 'd',
  /** How far it can be trusted, in percent. */
  accuracy: 'd',
} as const;

const device = {
  name: 'org.freedesktop.UPower.Device',
  defaultService: 'org.freedesktop.UPower',
  methods: {
    /** Samples of the last `timespan` seconds, or of all time for 0. `resolution` is about how many to give. */
    getHistory: {
      in: { type: openEnum(histories) as OpenEnum<typeof histories>, timespan: 'u', resolution: 'u' },
      out: list(struct(historyPoint)) as List<Struct<typeof historyPoint>>,
    },
    /** The profile of charging or discharging, with a point for each percent. */
    getStatistics: {
      in: { type: openEnum(statistics) as OpenEnum<typeof statistics> },
      out: list(struct(statisticsPoint)) as List<Struct<typeof statisticsPoint>>,
    },
  },
  properties: {
    /** What the operating system calls it. */
    nativePath: { type: 's' },
    /** Who made it. */
    vendor: { type: 's' },
    /** Its model. */
    model: { type: 's' },
    /** Its serial number. */
    serial: { type: 's' },
    /** When it was last read, in seconds since the epoch. */
    updateTime: { type: 't' },
    /** What kind of device it is. */
    type: { type: openEnum(types) as OpenEnum<typeof types> },
    /** Whether it powers the computer, as a laptop's battery does and a mouse's does not. */
    powerSupply: { type: 'b' },
    /** Whether `getHistory` works. */
    hasHistory: { type: 'b' },
    /** Whether `getStatistics` works. */
    hasStatistics: { type: 'b' },
    /** Whether line power is plugged in. */
    online: { type: 'b' },
    /** What it holds, in watt-hours. */
    energy: { type: 'd' },
    /** What it holds when it counts as empty. */
    energyEmpty: { type: 'd' },
    /** What it holds when it is full. */
    energyFull: { type: 'd' },
    /** What it held when it was new. */
    energyFullDesign: { type: 'd' },
    /** How fast energy flows, in watts. */
    energyRate: { type: 'd' },
    /** In volts. */
    voltage: { type: 'd' },
    /** How often it has been charged, or -1 if that is unknown. */
    chargeCycles: { type: 'i' },
    /** In seconds, or 0 if that is unknown. */
    timeToEmpty: { type: 'x' },
    /** In seconds, or 0 if that is unknown. */
    timeToFull: { type: 'x' },
    /** The charge, from 0 to 100. */
    percentage: { type: 'd' },
    /** In degrees Celsius. */
    temperature: { type: 'd' },
    /** Whether a battery is in its bay. */
    isPresent: { type: 'b' },
    /** Whether it is charging. */
    state: { type: openEnum(states) as OpenEnum<typeof states> },
    /** Whether it can be charged. */
    isRechargeable: { type: 'b' },
    /** How much of its first capacity remains, in percent. */
    capacity: { type: 'd' },
    /** Its chemistry. */
    technology: { type: openEnum(technologies) as OpenEnum<typeof technologies> },
    /** How urgently the user should be warned. */
    warningLevel: { type: openEnum(warningLevels) as OpenEnum<typeof warningLevels> },
    /** The charge of a device that reports it only roughly. With `'none'`, use `percentage`. */
    batteryLevel: { type: openEnum(batteryLevels) as OpenEnum<typeof batteryLevels> },
    /** An icon for its state. */
    iconName: { type: 's' },
  },
} as const;

type DeviceDefinition = Named<typeof device>;

/** `org.freedesktop.UPower.Device`: a battery or another source of power. */
export const Device: DeviceDefinition = /* @__PURE__ */ defineInterface(device);

const upower = {
  name: 'org.freedesktop.UPower',
  defaultService: 'org.freedesktop.UPower',
  defaultPath: '/org/freedesktop/UPower',
  methods: {
    /** All devices. */
    enumerateDevices: { out: 'ao', object: Device as typeof Device },
    /** One device that sums up the computer's batteries, as a panel shows them. */
    getDisplayDevice: { object: Device as typeof Device },
    /** What the computer does when its battery is nearly empty. */
    getCriticalAction: { out: openEnum(criticalActions) as OpenEnum<typeof criticalActions> },
  },
  properties: {
    /** UPower's version. */
    daemonVersion: { type: 's' },
    /** Whether the computer runs on its battery. */
    onBattery: { type: 'b' },
    /** Whether the lid is closed. */
    lidIsClosed: { type: 'b' },
    /** Whether there is a lid. */
    lidIsPresent: { type: 'b' },
  },
  signals: {
    /** A device has come. */
    deviceAdded: { args: { device: 'o' } },
    /** A device has gone. */
    deviceRemoved: { args: { device: 'o' } },
  },
} as const;

type UPowerDefinition = Named<typeof upower>;

/**
 * `org.freedesktop.UPower`: the sources of power, on the system bus.
 *
 * @example
 * ```ts
 * import { Connection } from '@x/zbus';
 * import { UPower } from '@x/zbus-services/upower';
 *
 * await using connection = await Connection.system();
 * const battery = await connection.proxy(UPower).getDisplayDevice();
 * const { percentage, state } = await battery.$getAll();
 * console.log(`${percentage}%, ${state}`);
 * ```
 */
export const UPower: UPowerDefinition = /* @__PURE__ */ defineInterface(upower);
