import { defineInterface, type Named } from '@x/zbus';
import { type Flags, flags, type OpenEnum, openEnum, type PathOrNone, pathOrNone } from '../schemas.js';
import { ActiveConnection } from './active-connection.js';
import { changedSettings, type connectionSettings } from './connection-settings.js';
import { Device } from './device.js';
import { connectionType, connectivity, metered } from './values.js';

const states = {
  unknown: 0,
  asleep: 10,
  disconnected: 20,
  disconnecting: 30,
  connecting: 40,
  connectedLocal: 50,
  connectedSite: 60,
  connectedGlobal: 70,
} as const;
const checkpointFlags = {
  destroyAll: 0x1,
  deleteNewConnections: 0x2,
  disconnectNewDevices: 0x4,
  allowOverlapping: 0x8,
  noPreserveExternalPorts: 0x10,
} as const;

const networkManager = {
  name: 'org.freedesktop.NetworkManager',
  defaultService: 'org.freedesktop.NetworkManager',
  defaultPath: '/org/freedesktop/NetworkManager',
  methods: {
    /** The devices that exist. */
    getDevices: { out: 'ao', object: Device as typeof Device },
    /** Those, and the software devices that profiles could make. */
    getAllDevices: { out: 'ao', object: Device as typeof Device },
    /** A device by its name, such as `wlan0`. */
    getDeviceByIpIface: { in: { iface: 's' }, object: Device as typeof Device },
    /** Starts to activate a profile on a device. NetworkManager chooses whatever is left out. */
    activateConnection: {
      in: {
        connection: pathOrNone as PathOrNone,
        device: pathOrNone as PathOrNone,
        specificObject: pathOrNone as PathOrNone,
      },
      object: ActiveConnection as typeof ActiveConnection,
    },
    /** Adds a profile and starts to activate it. Missing settings come from the device and from an access point. */
    addAndActivateConnection: {
      in: {
        settings: changedSettings as typeof connectionSettings,
        device: pathOrNone as PathOrNone,
        specificObject: pathOrNone as PathOrNone,
      },
      out: { path: 'o', activeConnection: 'o' },
    },
    /** Ends an `ActiveConnection`. */
    deactivateConnection: { in: { activeConnection: 'o' } },
    /** Turns all networking on or off. */
    enable: { in: { enable: 'b' } },
    /** Tests now how much of the internet can be reached. */
    checkConnectivity: { out: connectivity as typeof connectivity },
    /** What the caller may do: `yes`, `no` or `auth` for each polkit action. */
    getPermissions: { out: 'a{ss}' },
    /** Notes the configuration of some devices, or of all for none, and restores it after some seconds unless that is 0. */
    checkpointCreate: {
      in: { devices: 'ao', rollbackTimeout: 'u', flags: flags(checkpointFlags) as Flags<typeof checkpointFlags> },
      out: 'o',
    },
    /** Drops a checkpoint, which keeps the changes. */
    checkpointDestroy: { in: { checkpoint: 'o' } },
    /** Restores a checkpoint now. Each device's path has 0 if that worked. */
    checkpointRollback: { in: { checkpoint: 'o' }, out: 'a{su}' },
  },
  properties: {
    /** NetworkManager's version. */
    version: { type: 's' },
    /** How far the machine is connected. */
    state: { type: openEnum(states) as OpenEnum<typeof states> },
    /** How much of the internet could be reached at the last test. */
    connectivity: { type: connectivity as typeof connectivity },
    /** Whether that is tested regularly. */
    connectivityCheckEnabled: { type: 'b', access: 'readwrite' },
    /** Whether traffic on the primary connection costs money. */
    metered: { type: metered as typeof metered },
    /** Whether it is still bringing up the connections of the boot. */
    startup: { type: 'b' },
    /** The devices that exist. */
    devices: { type: 'ao' },
    /** Each `ActiveConnection`. */
    activeConnections: { type: 'ao' },
    /** The one that has the default route. */
    primaryConnection: { type: pathOrNone as PathOrNone },
    /** Its kind, or `''`. */
    primaryConnectionType: { type: connectionType as typeof connectionType },
    /** The one that is about to become primary. */
    activatingConnection: { type: pathOrNone as PathOrNone },
    /** Whether networking is on. `enable` changes it. */
    networkingEnabled: { type: 'b' },
    /** Whether Wi-Fi is on. */
    wirelessEnabled: { type: 'b', access: 'readwrite' },
    /** Whether the hardware switch allows Wi-Fi. */
    wirelessHardwareEnabled: { type: 'b' },
    /** Whether mobile broadband is on. */
    wwanEnabled: { type: 'b', access: 'readwrite' },
    /** Whether the hardware switch allows mobile broadband. */
    wwanHardwareEnabled: { type: 'b' },
  },
  signals: {
    /** The state has changed. */
    stateChanged: { args: { state: openEnum(states) as OpenEnum<typeof states> } },
    /** A device has come. */
    deviceAdded: { args: { device: 'o' } },
    /** A device has gone. */
    deviceRemoved: { args: { device: 'o' } },
    /** What `getPermissions` gives may have changed. */
    checkPermissions: {},
  },
} as const;

type NetworkManagerDefinition = Named<typeof networkManager>;

/**
 * `org.freedesktop.NetworkManager`: the machine's networking, on the system bus. Its `ObjectManager`, for a mirror, is at
 * `/org/freedesktop`.
 *
 * @example
 * ```ts
 * import { Connection } from '@x/zbus';
 * import { NetworkManager } from '@x/zbus-services/network-manager';
 *
 * await using connection = await Connection.system();
 * const manager = connection.proxy(NetworkManager);
 * await manager.addAndActivateConnection({
 *   settings: {
 *     wireless: { ssid: new TextEncoder().encode('Home') },
 *     wirelessSecurity: { keyMgmt: 'wpa-psk', psk: 'correct horse' },
 *   },
 *   device: (await manager.getDeviceByIpIface({ iface: 'wlan0' })).$path,
 * });
 * ```
 */
export const NetworkManager: NetworkManagerDefinition = /* @__PURE__ */ defineInterface(networkManager);
