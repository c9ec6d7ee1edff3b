import { defineInterface, type Infer, type Named } from '@x/zbus';
import {
  type Flags,
  flags,
  type OpenEnum,
  openEnum,
  type PathOrNone,
  pathOrNone,
  type Struct,
  struct,
} from '../schemas.js';
import { changedSettings, connectionSettings } from './connection-settings.js';
import { connectivity, metered } from './values.js';

const types = {
  unknown: 0,
  ethernet: 1,
  wifi: 2,
  bluetooth: 5,
  olpcMesh: 6,
  wimax: 7,
  modem: 8,
  infiniband: 9,
  bond: 10,
  vlan: 11,
  adsl: 12,
  bridge: 13,
  generic: 14,
  team: 15,
  tun: 16,
  ipTunnel: 17,
  macvlan: 18,
  vxlan: 19,
  veth: 20,
  macsec: 21,
  dummy: 22,
  ppp: 23,
  ovsInterface: 24,
  ovsPort: 25,
  ovsBridge: 26,
  wpan: 27,
  sixLowpan: 28,
  wireguard: 29,
  wifiP2p: 30,
  vrf: 31,
  loopback: 32,
} as const;
const states = {
  unknown: 0,
  unmanaged: 10,
  unavailable: 20,
  disconnected: 30,
  prepare: 40,
  config: 50,
  needAuth: 60,
  ipConfig: 70,
  ipCheck: 80,
  secondaries: 90,
  activated: 100,
  deactivating: 110,
  failed: 120,
} as const;
const reasons = {
  none: 0,
  unknown: 1,
  nowManaged: 2,
  nowUnmanaged: 3,
  configFailed: 4,
  ipConfigUnavailable: 5,
  ipConfigExpired: 6,
  noSecrets: 7,
  supplicantDisconnect: 8,
  supplicantConfigFailed: 9,
  supplicantFailed: 10,
  supplicantTimeout: 11,
  pppStartFailed: 12,
  pppDisconnect: 13,
  pppFailed: 14,
  dhcpStartFailed: 15,
  dhcpError: 16,
  dhcpFailed: 17,
  sharedStartFailed: 18,
  sharedFailed: 19,
  autoipStartFailed: 20,
  autoipError: 21,
  autoipFailed: 22,
  modemBusy: 23,
  modemNoDialTone: 24,
  modemNoCarrier: 25,
  modemDialTimeout: 26,
  modemDialFailed: 27,
  modemInitFailed: 28,
  gsmApnFailed: 29,
  gsmRegistrationNotSearching: 30,
  gsmRegistrationDenied: 31,
  gsmRegistrationTimeout: 32,
  gsmRegistrationFailed: 33,
  gsmPinCheckFailed: 34,
  firmwareMissing: 35,
  removed: 36,
  sleeping: 37,
  connectionRemoved: 38,
  userRequested: 39,
  carrier: 40,
  connectionAssumed: 41,
  supplicantAvailable: 42,
  modemNotFound: 43,
  btFailed: 44,
  gsmSimNotInserted: 45,
  gsmSimPinRequired: 46,
  gsmSimPukRequired: 47,
  gsmSimWrong: 48,
  infinibandMode: 49,
  dependencyFailed: 50,
  br2684Failed: 51,
  modemManagerUnavailable: 52,
  ssidNotFound: 53,
  secondaryConnectionFailed: 54,
  dcbFcoeFailed: 55,
  teamdControlFailed: 56,
  modemFailed: 57,
  modemAvailable: 58,
  simPinIncorrect: 59,
  newActivation: 60,
  parentChanged: 61,
  parentManagedChanged: 62,
  ovsdbFailed: 63,
  ipAddressDuplicate: 64,
  ipMethodUnsupported: 65,
  sriovConfigurationFailed: 66,
  peerNotFound: 67,
} as const;
const capabilities = { nmSupported: 0x1, carrierDetect: 0x2, isSoftware: 0x4, sriov: 0x8 } as const;
const interfaceFlags = { up: 0x1, lowerUp: 0x2, promisc: 0x4, carrier: 0x10000, lldpClientEnabled: 0x20000 } as const;
const reapplyFlags = { preserveExternalIp: 0x1 } as const;

type State = OpenEnum<typeof states>;
const state = openEnum(states);
type Reason = OpenEnum<typeof reasons>;
const reason = openEnum(reasons);

/** Why a device has changed its state. */
export type DeviceReason = Infer<Reason>;

const stateReason = {
  /** The state. */
  state: state as State,
  /** Why the device is in it. */
  reason: reason as Reason,
} as const;

const device = {
  name: 'org.freedesktop.NetworkManager.Device',
  defaultService: 'org.freedesktop.NetworkManager',
  methods: {
    /** Disconnects it, and keeps it from connecting again by itself. */
    disconnect: {},
    /** Deletes a software device. */
    delete: {},
    /** The settings that are in force, and their version for `reapply`. `flags` must be 0. */
    getAppliedConnection: {
      in: { flags: 'u' },
      out: { settings: connectionSettings as typeof connectionSettings, versionId: 't' },
    },
    /** Changes those settings without disconnecting. Empty ones mean the profile's, and a version of 0 means any. */
    reapply: {
      in: {
        settings: changedSettings as typeof connectionSettings,
        versionId: 't',
        flags: flags(reapplyFlags) as Flags<typeof reapplyFlags>,
      },
    },
  },
  properties: {
    /** Its name, such as `wlan0`. */
    interface: { type: 's' },
    /** The name of the interface that carries its IP traffic. */
    ipInterface: { type: 's' },
    /** What kind of device it is. */
    deviceType: { type: openEnum(types) as OpenEnum<typeof types> },
    /** Where the operating system has it, such as a path in sysfs. */
    udi: { type: 's' },
    /** Its driver. */
    driver: { type: 's' },
    /** The driver's version. */
    driverVersion: { type: 's' },
    /** The firmware's version. */
    firmwareVersion: { type: 's' },
    /** Whether firmware that it needs seems to be missing. */
    firmwareMissing: { type: 'b' },
    /** Its hardware address. */
    hwAddress: { type: 's' },
    /** What it can do. */
    capabilities: { type: flags(capabilities) as Flags<typeof capabilities> },
    /** Whether its link is up. */
    interfaceFlags: { type: flags(interfaceFlags) as Flags<typeof interfaceFlags> },
    /** How far it is connected. */
    state: { type: state as State },
    /** That state, with its reason. */
    stateReason: { type: struct(stateReason) as Struct<typeof stateReason> },
    /** Its `ActiveConnection`. */
    activeConnection: { type: pathOrNone as PathOrNone },
    /** The profiles that it could use now. */
    availableConnections: { type: 'ao' },
    /** Its `IP4Config`. */
    ip4Config: { type: pathOrNone as PathOrNone },
    /** Its `IP6Config`. */
    ip6Config: { type: pathOrNone as PathOrNone },
    /** How much of the internet it reaches over IPv4. */
    ip4Connectivity: { type: connectivity as typeof connectivity },
    /** How much of the internet it reaches over IPv6. */
    ip6Connectivity: { type: connectivity as typeof connectivity },
    /** Whether NetworkManager controls it. */
    managed: { type: 'b', access: 'readwrite' },
    /** Whether it may connect by itself. */
    autoconnect: { type: 'b', access: 'readwrite' },
    /** Its largest packet. */
    mtu: { type: 'u' },
    /** Whether its traffic costs money. */
    metered: { type: metered as typeof metered },
    /** Whether it exists, and is not only a software device that a profile could make. */
    real: { type: 'b' },
  },
  signals: {
    /** Its state has changed. */
    stateChanged: { args: { newState: state as State, oldState: state as State, reason: reason as Reason } },
  },
} as const;

type DeviceDefinition = Named<typeof device>;

/** `org.freedesktop.NetworkManager.Device`: a network interface. */
export const Device: DeviceDefinition = /* @__PURE__ */ defineInterface(device);
