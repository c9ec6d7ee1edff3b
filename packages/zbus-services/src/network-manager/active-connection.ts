import { defineInterface, type Infer, type Named } from '@x/zbus';
import { type Flags, flags, type OpenEnum, openEnum, type PathOrNone, pathOrNone } from '../schemas.js';
import { connectionType } from './values.js';

const states = { unknown: 0, activating: 1, activated: 2, deactivating: 3, deactivated: 4 } as const;
const reasons = {
  unknown: 0,
  none: 1,
  userDisconnected: 2,
  deviceDisconnected: 3,
  serviceStopped: 4,
  ipConfigInvalid: 5,
  connectTimeout: 6,
  serviceStartTimeout: 7,
  serviceStartFailed: 8,
  noSecrets: 9,
  loginFailed: 10,
  connectionRemoved: 11,
  dependencyFailed: 12,
  deviceRealizeFailed: 13,
  deviceRemoved: 14,
} as const;
const stateFlags = {
  isController: 0x1,
  isPort: 0x2,
  layer2Ready: 0x4,
  ip4Ready: 0x8,
  ip6Ready: 0x10,
  controllerHasPorts: 0x20,
  lifetimeBoundToProfileVisibility: 0x40,
  external: 0x80,
} as const;

/** Why an active connection has changed its state. */
export type ActiveReason = Infer<OpenEnum<typeof reasons>>;

const activeConnection = {
  name: 'org.freedesktop.NetworkManager.Connection.Active',
  defaultService: 'org.freedesktop.NetworkManager',
  properties: {
    /** Its profile, a `Connection`. */
    connection: { type: 'o' },
    /** What it was activated with, such as an `AccessPoint`. */
    specificObject: { type: pathOrNone as PathOrNone },
    /** The profile's name. */
    id: { type: 's' },
    /** The profile's UUID. */
    uuid: { type: 's' },
    /** The profile's kind. */
    type: { type: connectionType as typeof connectionType },
    /** The devices that it uses. */
    devices: { type: 'ao' },
    /** How far it has come. */
    state: { type: openEnum(states) as OpenEnum<typeof states> },
    /** Which of its parts are ready. */
    stateFlags: { type: flags(stateFlags) as Flags<typeof stateFlags> },
    /** Whether it has the default IPv4 route. */
    default: { type: 'b' },
    /** Whether it has the default IPv6 route. */
    default6: { type: 'b' },
    /** Its `IP4Config`. */
    ip4Config: { type: pathOrNone as PathOrNone },
    /** Its `IP6Config`. */
    ip6Config: { type: pathOrNone as PathOrNone },
    /** Whether it is a VPN. */
    vpn: { type: 'b' },
  },
  signals: {
    /** Its state has changed. */
    stateChanged: {
      args: {
        state: openEnum(states) as OpenEnum<typeof states>,
        reason: openEnum(reasons) as OpenEnum<typeof reasons>,
      },
    },
  },
} as const;

type ActiveConnectionDefinition = Named<typeof activeConnection>;

/** `org.freedesktop.NetworkManager.Connection.Active`: a profile in use. */
export const ActiveConnection: ActiveConnectionDefinition = /* @__PURE__ */ defineInterface(activeConnection);
