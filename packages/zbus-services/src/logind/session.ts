import { defineInterface, type Named } from '@x/zbus';
import { type OpenEnum, openEnum, type PathOrNone, pathOrNone, type Struct, struct } from '../schemas.js';

const types = ['unspecified', 'tty', 'x11', 'wayland', 'mir', 'web'] as const;
const classes = [
  'user',
  'user-early',
  'user-incomplete',
  'user-light',
  'user-early-light',
  'greeter',
  'lock-screen',
  'background',
  'background-light',
] as const;
const states = ['opening', 'online', 'active', 'closing'] as const;
const targets = ['leader', 'all'] as const;
const pauses = ['pause', 'force', 'gone'] as const;
const subsystems = ['backlight', 'leds'] as const;

const user = {
  /** The user's id. */
  uid: 'u',
  /** The user's object. */
  path: 'o',
} as const;

const seat = {
  /** Such as `seat0`, or `''` for a session with no seat. */
  id: 's',
  /** The seat's object. */
  path: pathOrNone as PathOrNone,
} as const;

const session = {
  name: 'org.freedesktop.login1.Session',
  defaultService: 'org.freedesktop.login1',
  defaultPath: '/org/freedesktop/login1/session/auto',
  methods: {
    /** Ends it and all its processes. */
    terminate: {},
    /** Brings it to the foreground of its seat. */
    activate: {},
    /** Asks its screen locker to lock. */
    lock: {},
    /** Asks its screen locker to unlock. */
    unlock: {},
    /** Says whether the user is idle. */
    setIdleHint: { in: { idle: 'b' } },
    /** Says whether the screen is locked. */
    setLockedHint: { in: { locked: 'b' } },
    /** Sends a signal to its processes. */
    kill: { in: { who: openEnum(targets) as OpenEnum<typeof targets>, signal: 'i' } },
    /** Makes the caller its controller, which may take devices. */
    takeControl: { in: { force: 'b' } },
    /** Gives up control and all devices. */
    releaseControl: {},
    /** Opens a device for the controller. The caller must close the descriptor. */
    takeDevice: { in: { major: 'u', minor: 'u' }, out: { fd: 'h', inactive: 'b' } },
    /** Gives a device back. */
    releaseDevice: { in: { major: 'u', minor: 'u' } },
    /** Answers a `pauseDevice` of the type `'pause'`. */
    pauseDeviceComplete: { in: { major: 'u', minor: 'u' } },
    /** Sets the brightness of a backlight or LED of its seat, with no need to be root. */
    setBrightness: {
      in: { subsystem: openEnum(subsystems) as OpenEnum<typeof subsystems>, name: 's', brightness: 'u' },
    },
  },
  properties: {
    /** Its id. */
    id: { type: 's', emitsChanged: 'const' },
    /** Whose it is. */
    user: { type: struct(user) as Struct<typeof user>, emitsChanged: 'const' },
    /** The user's name. */
    name: { type: 's', emitsChanged: 'const' },
    /** When it began, in microseconds since the epoch. */
    timestamp: { type: 't', emitsChanged: 'const' },
    /** Its virtual terminal, or 0. */
    vtNr: { name: 'VTNr', type: 'u', emitsChanged: 'const' },
    /** Its seat. */
    seat: { type: struct(seat) as Struct<typeof seat>, emitsChanged: 'const' },
    /** Its terminal, for a text login. */
    tty: { name: 'TTY', type: 's' },
    /** Its X11 display. */
    display: { type: 's' },
    /** Whether the login came over the network. */
    remote: { type: 'b', emitsChanged: 'const' },
    /** Where it came from. */
    remoteHost: { type: 's', emitsChanged: 'const' },
    /** The user's name there. */
    remoteUser: { type: 's', emitsChanged: 'const' },
    /** The PAM service that registered it. */
    service: { type: 's', emitsChanged: 'const' },
    /** Its desktop environment. */
    desktop: { type: 's', emitsChanged: 'const' },
    /** Its systemd scope. */
    scope: { type: 's', emitsChanged: 'const' },
    /** The process that registered it. */
    leader: { type: 'u', emitsChanged: 'const' },
    /** What it is displayed with. */
    type: { type: openEnum(types) as OpenEnum<typeof types> },
    /** What it is for. */
    class: { type: openEnum(classes) as OpenEnum<typeof classes> },
    /** Whether it is in the foreground. */
    active: { type: 'b' },
    /** Where it is in its life. */
    state: { type: openEnum(states) as OpenEnum<typeof states> },
    /** Whether the user is idle. */
    idleHint: { type: 'b' },
    /** When `idleHint` last changed, in microseconds since the epoch. */
    idleSinceHint: { type: 't' },
    /** Whether the screen is locked. */
    lockedHint: { type: 'b' },
  },
  signals: {
    /** The screen locker should lock. */
    lock: {},
    /** The screen locker should unlock. */
    unlock: {},
    /** The controller is losing a device. */
    pauseDevice: { args: { major: 'u', minor: 'u', type: openEnum(pauses) as OpenEnum<typeof pauses> } },
    /** The controller has a device again, with a new descriptor. */
    resumeDevice: { args: { major: 'u', minor: 'u', fd: 'h' } },
  },
} as const;

type SessionDefinition = Named<typeof session>;

/**
 * `org.freedesktop.login1.Session`: one login. The default path stands for the caller's own session, but signals come
 * only from the real path, which `getSession({ sessionId: 'auto' })` of the manager gives.
 */
export const Session: SessionDefinition = /* @__PURE__ */ defineInterface(session);
