import { defineInterface, type Named } from '@x/zbus';
import { type List, list, type OpenEnum, openEnum, type Struct, struct } from '../schemas.js';

const types = ['simple', 'exec', 'forking', 'oneshot', 'dbus', 'notify', 'idle'] as const;
const restarts = ['no', 'on-success', 'on-failure', 'on-abnormal', 'on-watchdog', 'on-abort', 'always'] as const;
const results = [
  'success',
  'resources',
  'protocol',
  'timeout',
  'exit-code',
  'signal',
  'core-dump',
  'watchdog',
  'start-limit-hit',
  'oom-kill',
  'exec-condition',
] as const;
const exitCodes = { none: 0, exited: 1, killed: 2, dumped: 3 } as const;

/** When a service counts as started. */
export const serviceType: OpenEnum<typeof types> = openEnum(types);
/** When a service is started again. */
export const restartPolicy: OpenEnum<typeof restarts> = openEnum(restarts);

/** The fields of a command line. */
export const command = {
  /** The program's path. */
  path: 's',
  /** Its arguments, starting with its own name. systemd expands `$NAME` in them, so write a literal `$` as `$$`. */
  argv: 'as',
  /** Whether the service goes on if it fails. */
  ignoreFailure: 'b',
} as const;

const commandRun = {
  /** The program's path. */
  path: 's',
  /** Its arguments, starting with its own name. */
  argv: 'as',
  /** Whether the service goes on if it fails. */
  ignoreFailure: 'b',
  /** When it last started, in microseconds since the epoch. */
  startTimestamp: 't',
  /** The same, on the monotonic clock. */
  startTimestampMonotonic: 't',
  /** When it last ended. */
  exitTimestamp: 't',
  /** The same, on the monotonic clock. */
  exitTimestampMonotonic: 't',
  /** Its process. */
  pid: 'u',
  /** How it ended. */
  code: openEnum(exitCodes, 'i') as OpenEnum<typeof exitCodes>,
  /** Its exit status, or the signal that killed it. */
  status: 'i',
} as const;

type CommandRuns = List<Struct<typeof commandRun>>;
const commands = list(struct(commandRun));

const service = {
  name: 'org.freedesktop.systemd1.Service',
  defaultService: 'org.freedesktop.systemd1',
  properties: {
    /** When it counts as started. */
    type: { type: serviceType as typeof serviceType, emitsChanged: 'const' },
    /** When it is started again. */
    restart: { type: restartPolicy as typeof restartPolicy, emitsChanged: 'const' },
    /** Whether it stays active after its processes end. */
    remainAfterExit: { type: 'b', emitsChanged: 'const' },
    /** The name that it takes on the bus. */
    busName: { type: 's', emitsChanged: 'const' },
    /** The user that it runs as. */
    user: { type: 's', emitsChanged: 'const' },
    /** The group that it runs as. */
    group: { type: 's', emitsChanged: 'const' },
    /** Its variables, each as `NAME=value`. */
    environment: { type: 'as', emitsChanged: 'const' },
    /** The folder that it runs in. */
    workingDirectory: { type: 's', emitsChanged: 'const' },
    /** Its main process, or 0. */
    mainPid: { name: 'MainPID', type: 'u' },
    /** What it last said of itself through `sd_notify`. */
    statusText: { type: 's' },
    /** How its last run ended. */
    result: { type: openEnum(results) as OpenEnum<typeof results> },
    /** How often it has been restarted automatically. */
    nRestarts: { type: 'u' },
    /** When its main process started, in microseconds since the epoch. */
    execMainStartTimestamp: { type: 't' },
    /** When its main process ended. */
    execMainExitTimestamp: { type: 't' },
    /** How its main process ended. */
    execMainCode: { type: openEnum(exitCodes, 'i') as OpenEnum<typeof exitCodes> },
    /** That process's exit status, or the signal that killed it. */
    execMainStatus: { type: 'i' },
    /** The commands that start it. */
    execStart: { type: commands as CommandRuns, emitsChanged: 'invalidates' },
    /** The commands that reload it. */
    execReload: { type: commands as CommandRuns, emitsChanged: 'invalidates' },
    /** The commands that stop it. */
    execStop: { type: commands as CommandRuns, emitsChanged: 'invalidates' },
    /** Its control group. */
    controlGroup: { type: 's', emitsChanged: false },
    /** The bytes of memory that it uses. Here and below, 2^64 - 1 means that it is not counted. */
    memoryCurrent: { type: 't', emitsChanged: false },
    /** The processor time that it has used, in nanoseconds. */
    cpuUsageNSec: { name: 'CPUUsageNSec', type: 't', emitsChanged: false },
    /** How many threads it has. */
    tasksCurrent: { type: 't', emitsChanged: false },
  },
} as const;

type ServiceDefinition = Named<typeof service>;

/** `org.freedesktop.systemd1.Service`: what a service has beside `Unit`, at the same path. */
export const Service: ServiceDefinition = /* @__PURE__ */ defineInterface(service);
