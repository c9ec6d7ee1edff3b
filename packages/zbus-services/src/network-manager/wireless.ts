import { defineInterface, type Named } from '@x/zbus';
import {
  type Dict,
  dict,
  type Flags,
  flags,
  type OpenEnum,
  openEnum,
  type PathOrNone,
  pathOrNone,
} from '../schemas.js';

const modes = { unknown: 0, adhoc: 1, infrastructure: 2, ap: 3, mesh: 4 } as const;
const accessPointFlags = { privacy: 0x1, wps: 0x2, wpsPbc: 0x4, wpsPin: 0x8 } as const;
const securityFlags = {
  pairWep40: 0x1,
  pairWep104: 0x2,
  pairTkip: 0x4,
  pairCcmp: 0x8,
  groupWep40: 0x10,
  groupWep104: 0x20,
  groupTkip: 0x40,
  groupCcmp: 0x80,
  keyMgmtPsk: 0x100,
  keyMgmt8021x: 0x200,
  keyMgmtSae: 0x400,
  keyMgmtOwe: 0x800,
  keyMgmtOweTm: 0x1000,
  keyMgmtEapSuiteB192: 0x2000,
} as const;
const capabilities = {
  cipherWep40: 0x1,
  cipherWep104: 0x2,
  cipherTkip: 0x4,
  cipherCcmp: 0x8,
  wpa: 0x10,
  rsn: 0x20,
  ap: 0x40,
  adhoc: 0x80,
  freqValid: 0x100,
  freq2Ghz: 0x200,
  freq5Ghz: 0x400,
  mesh: 0x1000,
  ibssRsn: 0x2000,
} as const;

const scanOptions = {
  /** Hidden networks to ask for by name. */
  ssids: 'aay',
} as const;

const accessPoint = {
  name: 'org.freedesktop.NetworkManager.AccessPoint',
  defaultService: 'org.freedesktop.NetworkManager',
  properties: {
    /** The network's name. It is bytes, which are usually UTF-8, and is empty for a hidden network. */
    ssid: { type: 'ay' },
    /** The quality of its signal, in percent. */
    strength: { type: 'y' },
    /** In MHz. */
    frequency: { type: 'u' },
    /** Its BSSID. */
    hwAddress: { type: 's' },
    /** Its role. */
    mode: { type: openEnum(modes) as OpenEnum<typeof modes> },
    /** In kbit/s. */
    maxBitrate: { type: 'u' },
    /** Whether it encrypts, and whether it has WPS. */
    flags: { type: flags(accessPointFlags) as Flags<typeof accessPointFlags> },
    /** What it offers under WPA. */
    wpaFlags: { type: flags(securityFlags) as Flags<typeof securityFlags> },
    /** What it offers under WPA2 and WPA3. */
    rsnFlags: { type: flags(securityFlags) as Flags<typeof securityFlags> },
    /** When a scan last found it, in seconds since boot, or -1. */
    lastSeen: { type: 'i' },
  },
} as const;

type AccessPointDefinition = Named<typeof accessPoint>;

/** `org.freedesktop.NetworkManager.AccessPoint`: a Wi-Fi access point in range. */
export const AccessPoint: AccessPointDefinition = /* @__PURE__ */ defineInterface(accessPoint);

const wireless = {
  name: 'org.freedesktop.NetworkManager.Device.Wireless',
  defaultService: 'org.freedesktop.NetworkManager',
  methods: {
    /** The access points in range that give their network's name. */
    getAccessPoints: { out: 'ao', object: AccessPoint as typeof AccessPoint },
    /** All access points in range. */
    getAllAccessPoints: { out: 'ao', object: AccessPoint as typeof AccessPoint },
    /** Starts a scan. `lastScan` changes when it has ended. */
    requestScan: { in: { options: dict(scanOptions, 'kebab-case') as Dict<typeof scanOptions> } },
  },
  properties: {
    /** The card's own address. */
    permHwAddress: { type: 's' },
    /** Its role. */
    mode: { type: openEnum(modes) as OpenEnum<typeof modes> },
    /** Its present speed, in kbit/s. */
    bitrate: { type: 'u' },
    /** All access points in range. */
    accessPoints: { type: 'ao' },
    /** The one that it uses. */
    activeAccessPoint: { type: pathOrNone as PathOrNone },
    /** What the card can do. */
    wirelessCapabilities: { type: flags(capabilities) as Flags<typeof capabilities> },
    /** When the last scan ended, in milliseconds since boot, or -1. */
    lastScan: { type: 'x' },
  },
  signals: {
    /** An access point has been found. */
    accessPointAdded: { args: { accessPoint: 'o' } },
    /** An access point has gone. */
    accessPointRemoved: { args: { accessPoint: 'o' } },
  },
} as const;

type WirelessDefinition = Named<typeof wireless>;

/** `org.freedesktop.NetworkManager.Device.Wireless`: what a Wi-Fi card has beside `Device`, at the same path. */
export const Wireless: WirelessDefinition = /* @__PURE__ */ defineInterface(wireless);
