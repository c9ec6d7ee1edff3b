import { defineInterface, type Named, type Schema, t } from '@x/zbus';
import { type List, list, type OpenEnum, openEnum, type Struct, struct } from '../schemas.js';
import { Session } from './session.js';

const lockNames = [
  'shutdown',
  'sleep',
  'idle',
  'handle-power-key',
  'handle-reboot-key',
  'handle-suspend-key',
  'handle-hibernate-key',
  'handle-lid-switch',
] as const;
const lockModes = ['block', 'block-weak', 'delay'] as const;
const answers = [
  'yes',
  'no',
  'challenge',
  'na',
  'inhibited',
  'inhibitor-blocked',
  'challenge-inhibitor-blocked',
] as const;
const shutdowns = ['poweroff', 'reboot', 'halt', 'dry-poweroff', 'dry-reboot', 'dry-halt'] as const;

/** What a lock holds off. On the wire the names are one string, joined by colons. */
type Locks = List<OpenEnum<typeof lockNames>>;
const locks: Schema = t.custom(t.text, {
  encode(names: readonly string[]) {
    if (!Array.isArray(names)) throw new TypeError("expected an array of locks, such as ['sleep']");
    return names.join(':');
  },
  decode: (text) => (text === '' ? [] : text.split(':')),
});

/**
 * Whether the caller may do something: `'challenge'` after authenticating, and `'na'` if the machine cannot. While a
 * lock is held, a newer logind says `'inhibited'` if the caller may override it after authenticating, and one of the
 * `inhibitor-blocked` answers if not.
 */
type Answer = OpenEnum<typeof answers>;
const answer = openEnum(answers);

const sessionEntry = {
  /** The session's id. */
  id: 's',
  /** Its user's id. */
  uid: 'u',
  /** Its user's name. */
  user: 's',
  /** Its seat, or `''`. */
  seat: 's',
  /** Its object. */
  path: 'o',
} as const;

const userEntry = {
  /** The user's id. */
  uid: 'u',
  /** The user's name. */
  name: 's',
  /** The user's object. */
  path: 'o',
} as const;

const seatEntry = {
  /** The seat's id. */
  id: 's',
  /** Its object. */
  path: 'o',
} as const;

const inhibitor = {
  /** What it holds off. */
  what: locks as Locks,
  /** The program's name for people. */
  who: 's',
  /** Its reason. */
  why: 's',
  /** Whether it blocks or only delays. `'block-weak'` does not hold off root or the lock's own user. */
  mode: openEnum(lockModes) as OpenEnum<typeof lockModes>,
  /** The user that took it. */
  uid: 'u',
  /** The process that took it. */
  pid: 'u',
} as const;

const scheduledShutdown = {
  /** What will happen, or `''` if nothing is scheduled. */
  type: openEnum(shutdowns) as OpenEnum<typeof shutdowns>,
  /** When, in microseconds since the epoch. */
  usec: 't',
} as const;

const manager = {
  name: 'org.freedesktop.login1.Manager',
  defaultService: 'org.freedesktop.login1',
  defaultPath: '/org/freedesktop/login1',
  methods: {
    /** A session by its id. `'auto'` is the caller's own, or else the one that shows its user's desktop. */
    getSession: { in: { sessionId: 's' }, object: Session as typeof Session },
    /** The session that a process belongs to. */
    getSessionByPid: { name: 'GetSessionByPID', in: { pid: 'u' }, object: Session as typeof Session },
    /** All sessions. */
    listSessions: { out: list(struct(sessionEntry)) as List<Struct<typeof sessionEntry>> },
    /** All users who are logged in. */
    listUsers: { out: list(struct(userEntry)) as List<Struct<typeof userEntry>> },
    /** All seats. */
    listSeats: { out: list(struct(seatEntry)) as List<Struct<typeof seatEntry>> },
    /** All locks that are held. */
    listInhibitors: { out: list(struct(inhibitor)) as List<Struct<typeof inhibitor>> },
    /** Takes a lock, which holds until the descriptor is closed. */
    inhibit: {
      in: { what: locks as Locks, who: 's', why: 's', mode: openEnum(lockModes) as OpenEnum<typeof lockModes> },
      out: 'h',
    },
    /** Brings a session to the foreground. */
    activateSession: { in: { sessionId: 's' } },
    /** Asks a session to lock its screen. */
    lockSession: { in: { sessionId: 's' } },
    /** Asks a session to unlock its screen. */
    unlockSession: { in: { sessionId: 's' } },
    /** Asks all sessions to lock their screens. */
    lockSessions: {},
    /** Asks all sessions to unlock their screens. */
    unlockSessions: {},
    /** Ends a session. */
    terminateSession: { in: { sessionId: 's' } },
    /** Ends all sessions of a user. */
    terminateUser: { in: { uid: 'u' } },
    /** Says whether a user's services run while the user is logged out. */
    setUserLinger: { in: { uid: 'u', enable: 'b', interactive: 'b' } },
    /** Turns the machine off. With `interactive`, here and below, polkit may ask for a password. */
    powerOff: { in: { interactive: 'b' } },
    /** Restarts the machine. */
    reboot: { in: { interactive: 'b' } },
    /** Suspends to memory. */
    suspend: { in: { interactive: 'b' } },
    /** Suspends to disk. */
    hibernate: { in: { interactive: 'b' } },
    /** Suspends to both. */
    hybridSleep: { in: { interactive: 'b' } },
    /** Suspends to memory, and later to disk. */
    suspendThenHibernate: { in: { interactive: 'b' } },
    /** Whether the caller may `powerOff`. */
    canPowerOff: { out: answer as Answer },
    /** Whether the caller may `reboot`. */
    canReboot: { out: answer as Answer },
    /** Whether the caller may `suspend`. */
    canSuspend: { out: answer as Answer },
    /** Whether the caller may `hibernate`. */
    canHibernate: { out: answer as Answer },
    /** Whether the caller may `hybridSleep`. */
    canHybridSleep: { out: answer as Answer },
    /** Whether the caller may `suspendThenHibernate`. */
    canSuspendThenHibernate: { out: answer as Answer },
    /** Shuts down at a time, in microseconds since the epoch. */
    scheduleShutdown: { in: { type: openEnum(shutdowns) as OpenEnum<typeof shutdowns>, usec: 't' } },
    /** Cancels that, and says whether anything was scheduled. */
    cancelScheduledShutdown: { out: 'b' },
  },
  properties: {
    /** Whether all sessions are idle. */
    idleHint: { type: 'b' },
    /** When `idleHint` last changed, in microseconds since the epoch. */
    idleSinceHint: { type: 't' },
    /** What is blocked. */
    blockInhibited: { type: locks as Locks },
    /** What is delayed. */
    delayInhibited: { type: locks as Locks },
    /** The longest that a lock can delay, in microseconds. */
    inhibitDelayMaxUSec: { type: 't', emitsChanged: 'const' },
    /** Whether a shutdown has begun. */
    preparingForShutdown: { type: 'b', emitsChanged: false },
    /** Whether the machine is going to sleep. */
    preparingForSleep: { type: 'b', emitsChanged: false },
    /** What `scheduleShutdown` has planned. An older logind does not signal its changes. */
    scheduledShutdown: { type: struct(scheduledShutdown) as Struct<typeof scheduledShutdown>, cache: false },
    /** Whether the machine is in a dock. */
    docked: { type: 'b', emitsChanged: false },
    /** Whether the lid is closed. An older logind does not signal its changes. */
    lidClosed: { type: 'b', cache: false },
    /** Whether the machine is plugged in. */
    onExternalPower: { type: 'b', emitsChanged: false },
  },
  signals: {
    /** A session has begun. */
    sessionNew: { args: { sessionId: 's', path: 'o' } },
    /** A session has ended. */
    sessionRemoved: { args: { sessionId: 's', path: 'o' } },
    /** A user has logged in. */
    userNew: { args: { uid: 'u', path: 'o' } },
    /** A user has logged out. */
    userRemoved: { args: { uid: 'u', path: 'o' } },
    /** A seat has come. */
    seatNew: { args: { seatId: 's', path: 'o' } },
    /** A seat has gone. */
    seatRemoved: { args: { seatId: 's', path: 'o' } },
    /** The machine is about to shut down, or with `false` will not after all. */
    prepareForShutdown: { args: { start: 'b' } },
    /** The machine is about to sleep, or with `false` has woken. */
    prepareForSleep: { args: { start: 'b' } },
  },
} as const;

type ManagerDefinition = Named<typeof manager>;

/**
 * `org.freedesktop.login1.Manager`: sessions, sleep and shutdown, on the system bus.
 *
 * @example
 * ```ts
 * import { Connection } from '@x/zbus';
 * import { Manager } from '@x/zbus-services/logind';
 *
 * await using connection = await Connection.system();
 * const lock = await connection.proxy(Manager).inhibit({ what: ['sleep'], who: 'Backup', why: 'Copying', mode: 'block' });
 * lock.close(); // The machine may sleep again.
 * ```
 */
export const Manager: ManagerDefinition = /* @__PURE__ */ defineInterface(manager);
