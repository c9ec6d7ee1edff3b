import { defineInterface, type Named } from '@x/zbus';
import { type Dict, dict, type OpenEnum, openEnum } from '../schemas.js';
import { deviceTypes, persistMode } from './capture-values.js';
import { createSessionOptions, requestOptions, version } from './values.js';

const keyStates = { released: 0, pressed: 1 } as const;
const axes = { vertical: 0, horizontal: 1 } as const;

type KeyState = OpenEnum<typeof keyStates>;
const keyState = /* @__PURE__ */ openEnum(keyStates);

const devices = {
  /** The token from `portalRequest`. */
  handleToken: 's',
  /** The devices to ask for. The default is all. */
  types: deviceTypes as typeof deviceTypes,
  /** The `restoreToken` of an earlier session, to start without asking. It works once, and needs `version` 2. */
  restoreToken: 's',
  /** How long the user's permission lasts. It needs `version` 2. */
  persistMode: persistMode as typeof persistMode,
} as const;

const scrolling = {
  /** Says that the fingers have left the touchpad. */
  finish: 'b',
} as const;

const remoteDesktop = {
  name: 'org.freedesktop.portal.RemoteDesktop',
  defaultService: 'org.freedesktop.portal.Desktop',
  defaultPath: '/org/freedesktop/portal/desktop',
  methods: {
    /** Creates a session, which `selectSources` of `ScreenCast` also takes. Call it through `portalSession`. */
    createSession: { in: { options: createSessionOptions as typeof createSessionOptions }, out: 'o' },
    /** Says which devices to control. Call it through `portalRequest`. */
    selectDevices: {
      in: { sessionHandle: 'o', options: /* @__PURE__ */ dict(devices, 'snake_case') as Dict<typeof devices> },
      out: 'o',
    },
    /** Asks the user, and starts. Call it through `portalRequest`; the results include `devices` and `streams`. */
    start: {
      in: { sessionHandle: 'o', parentWindow: 's', options: requestOptions as typeof requestOptions },
      out: 'o',
    },
    /** Moves the pointer by a distance. */
    notifyPointerMotion: { in: { sessionHandle: 'o', options: 'a{sv}', dx: 'd', dy: 'd' } },
    /** Moves the pointer to a place in the stream with that `nodeId`. */
    notifyPointerMotionAbsolute: { in: { sessionHandle: 'o', options: 'a{sv}', stream: 'u', x: 'd', y: 'd' } },
    /** Presses or releases a button, by its evdev code, such as 0x110 for the left one. */
    notifyPointerButton: { in: { sessionHandle: 'o', options: 'a{sv}', button: 'i', state: keyState as KeyState } },
    /** Scrolls smoothly, as a touchpad does. */
    notifyPointerAxis: {
      in: {
        sessionHandle: 'o',
        options: /* @__PURE__ */ dict(scrolling, 'snake_case') as Dict<typeof scrolling>,
        dx: 'd',
        dy: 'd',
      },
    },
    /** Scrolls in steps, as a wheel does. */
    notifyPointerAxisDiscrete: {
      in: {
        sessionHandle: 'o',
        options: 'a{sv}',
        axis: /* @__PURE__ */ openEnum(axes) as OpenEnum<typeof axes>,
        steps: 'i',
      },
    },
    /** Presses or releases a key, by its evdev code. */
    notifyKeyboardKeycode: { in: { sessionHandle: 'o', options: 'a{sv}', keycode: 'i', state: keyState as KeyState } },
    /** Presses or releases the key that gives a keysym. */
    notifyKeyboardKeysym: { in: { sessionHandle: 'o', options: 'a{sv}', keysym: 'i', state: keyState as KeyState } },
    /** Puts a finger down in the stream with that `nodeId`. `slot` tells fingers apart. */
    notifyTouchDown: { in: { sessionHandle: 'o', options: 'a{sv}', stream: 'u', slot: 'u', x: 'd', y: 'd' } },
    /** Moves a finger. */
    notifyTouchMotion: { in: { sessionHandle: 'o', options: 'a{sv}', stream: 'u', slot: 'u', x: 'd', y: 'd' } },
    /** Lifts a finger. */
    notifyTouchUp: { in: { sessionHandle: 'o', options: 'a{sv}', slot: 'u' } },
    /** Gives a socket for libei, which replaces the `notify` methods. The caller must close it. It needs `version` 2. */
    connectToEis: { name: 'ConnectToEIS', in: { sessionHandle: 'o', options: 'a{sv}' }, out: 'h' },
  },
  properties: {
    /** The devices that this desktop lets a program control. */
    availableDeviceTypes: { type: deviceTypes as typeof deviceTypes },
    /** The version of this interface. */
    version: version as typeof version,
  },
} as const;

type RemoteDesktopDefinition = Named<typeof remoteDesktop>;

/** `org.freedesktop.portal.RemoteDesktop`: controls the keyboard, the pointer and the touchscreen. */
export const RemoteDesktop: RemoteDesktopDefinition = /* @__PURE__ */ defineInterface(remoteDesktop);
