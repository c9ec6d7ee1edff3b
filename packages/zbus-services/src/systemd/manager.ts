import { defineInterface, type Named } from '@x/zbus';
import {
  type List,
  list,
  type OpenEnum,
  openEnum,
  type PathOrNone,
  pathOrNone,
  type Struct,
  struct,
} from '../schemas.js';
import {
  activeState,
  fileState,
  Job,
  jobMode,
  jobResult,
  jobState,
  jobType,
  killTarget,
  loadState,
  settings,
  Unit,
} from './unit.js';

const systemStates = ['initializing', 'starting', 'running', 'degraded', 'maintenance', 'stopping'] as const;
const changeTypes = ['symlink', 'unlink'] as const;

const unitEntry = {
  /** The unit's name. */
  name: 's',
  /** Its name for people. */
  description: 's',
  /** Whether its file could be read. */
  loadState: loadState as typeof loadState,
  /** Whether it is running. */
  activeState: activeState as typeof activeState,
  /** Its state in the terms of its own type. */
  subState: 's',
  /** The unit whose state it follows, or `''`. */
  following: 's',
  /** Its object. */
  path: 'o',
  /** Its queued job, or 0. */
  jobId: 'u',
  /** What that job does, or `''`. */
  jobType: jobType as typeof jobType,
  /** That job's object. */
  jobPath: pathOrNone as PathOrNone,
} as const;

const jobEntry = {
  /** The job's id. */
  id: 'u',
  /** Its unit's name. */
  unit: 's',
  /** What it does. */
  type: jobType as typeof jobType,
  /** Whether it has begun. */
  state: jobState as typeof jobState,
  /** Its object. */
  path: 'o',
  /** Its unit's object. */
  unitPath: 'o',
} as const;

const fileEntry = {
  /** Where the file is. */
  path: 's',
  /** Whether it is enabled. */
  state: fileState as typeof fileState,
} as const;

const fileChange = {
  /** Whether a link was made or removed. */
  type: openEnum(changeTypes) as OpenEnum<typeof changeTypes>,
  /** The link. */
  path: 's',
  /** What it points at. */
  target: 's',
} as const;

const auxiliaryUnit = {
  /** The unit's name. */
  name: 's',
  /** Its settings. */
  properties: settings as typeof settings,
} as const;

type Units = List<Struct<typeof unitEntry>>;
const units = list(struct(unitEntry));
type FileChanges = List<Struct<typeof fileChange>>;
const fileChanges = list(struct(fileChange));

const queuesJob = { in: { name: 's', mode: jobMode as typeof jobMode }, object: Job as typeof Job } as const;

const manager = {
  name: 'org.freedesktop.systemd1.Manager',
  defaultService: 'org.freedesktop.systemd1',
  defaultPath: '/org/freedesktop/systemd1',
  methods: {
    /** A unit that is loaded. */
    getUnit: { in: { name: 's' }, object: Unit as typeof Unit },
    /** The unit that a process belongs to. */
    getUnitByPid: { name: 'GetUnitByPID', in: { pid: 'u' }, object: Unit as typeof Unit },
    /** A unit, which is loaded if need be. */
    loadUnit: { in: { name: 's' }, object: Unit as typeof Unit },
    /** Queues a job that starts a unit. The function `startUnit` also awaits its result. */
    startUnit: queuesJob as typeof queuesJob,
    /** Queues a job that stops a unit. */
    stopUnit: queuesJob as typeof queuesJob,
    /** Queues a job that makes a unit read its own configuration again. */
    reloadUnit: queuesJob as typeof queuesJob,
    /** Queues a job that stops and starts a unit. */
    restartUnit: queuesJob as typeof queuesJob,
    /** As `restartUnit`, but only if the unit is running. */
    tryRestartUnit: queuesJob as typeof queuesJob,
    /** Reloads a unit if it can, and otherwise restarts it. */
    reloadOrRestartUnit: queuesJob as typeof queuesJob,
    /** Makes a unit that has no file, and queues its start. `aux` makes others with it, such as a timer's service. */
    startTransientUnit: {
      in: {
        name: 's',
        mode: jobMode as typeof jobMode,
        properties: settings as typeof settings,
        aux: list(struct(auxiliaryUnit)) as List<Struct<typeof auxiliaryUnit>>,
      },
      object: Job as typeof Job,
    },
    /** Sends a signal to a unit's processes. */
    killUnit: { in: { name: 's', whom: killTarget as typeof killTarget, signal: 'i' } },
    /** Forgets that a unit failed. */
    resetFailedUnit: { in: { name: 's' } },
    /** Forgets all failures. */
    resetFailed: {},
    /** Changes a unit's settings: with `runtime`, only until the next boot. */
    setUnitProperties: { in: { name: 's', runtime: 'b', properties: settings as typeof settings } },
    /** A queued job. */
    getJob: { in: { id: 'u' }, object: Job as typeof Job },
    /** Takes a job off the queue. */
    cancelJob: { in: { id: 'u' } },
    /** All loaded units. */
    listUnits: { out: units as Units },
    /** The loaded units that are in one of some states and match one of some globs. An empty list allows all. */
    listUnitsByPatterns: { in: { states: 'as', patterns: 'as' }, out: units as Units },
    /** The named units, loaded or not. */
    listUnitsByNames: { in: { names: 'as' }, out: units as Units },
    /** All queued jobs. */
    listJobs: { out: list(struct(jobEntry)) as List<Struct<typeof jobEntry>> },
    /** Makes systemd signal all changes of units and jobs, until `unsubscribe` or until the caller disconnects. */
    subscribe: {},
    /** Undoes `subscribe`. */
    unsubscribe: {},
    /** Reads all unit files again, as `systemctl daemon-reload` does. */
    reload: {},
    /** Sets variables, each as `NAME=value`, for the processes that start from now on. */
    setEnvironment: { in: { assignments: 'as' } },
    /** Removes such variables. */
    unsetEnvironment: { in: { names: 'as' } },
    /** All unit files. */
    listUnitFiles: { out: list(struct(fileEntry)) as List<Struct<typeof fileEntry>> },
    /** Whether a unit file is enabled. */
    getUnitFileState: { in: { file: 's' }, out: fileState as typeof fileState },
    /** Links unit files as their `[Install]` sections say. Call `reload` afterwards, here and below. */
    enableUnitFiles: {
      in: { files: 'as', runtime: 'b', force: 'b' },
      out: { carriesInstallInfo: 'b', changes: fileChanges as FileChanges },
    },
    /** Removes those links. */
    disableUnitFiles: { in: { files: 'as', runtime: 'b' }, out: fileChanges as FileChanges },
    /** Makes units impossible to start. */
    maskUnitFiles: { in: { files: 'as', runtime: 'b', force: 'b' }, out: fileChanges as FileChanges },
    /** Undoes `maskUnitFiles`. */
    unmaskUnitFiles: { in: { files: 'as', runtime: 'b' }, out: fileChanges as FileChanges },
    /** The target that is started at boot. */
    getDefaultTarget: { out: 's' },
  },
  properties: {
    /** systemd's version. */
    version: { type: 's', emitsChanged: 'const' },
    /** The machine's architecture, such as `x86-64`. */
    architecture: { type: 's', emitsChanged: 'const' },
    /** The virtual machine or container that it runs in, or `''`. */
    virtualization: { type: 's', emitsChanged: 'const' },
    /** The folders of unit files. */
    unitPath: { type: 'as', emitsChanged: 'const' },
    /** How the system is doing. `'degraded'` means that a unit has failed. */
    systemState: { type: openEnum(systemStates) as OpenEnum<typeof systemStates>, emitsChanged: false },
    /** How many units have failed. */
    nFailedUnits: { type: 'u' },
    /** How many jobs are queued. */
    nJobs: { type: 'u', emitsChanged: false },
    /** The variables that every process gets, each as `NAME=value`. */
    environment: { type: 'as', emitsChanged: false },
  },
  signals: {
    /** A unit has been loaded. */
    unitNew: { args: { name: 's', unit: 'o' } },
    /** A unit has been unloaded. */
    unitRemoved: { args: { name: 's', unit: 'o' } },
    /** A job has been queued. */
    jobNew: { args: { id: 'u', job: 'o', unit: 's' } },
    /** A job has ended. Whoever queued it gets this without `subscribe`. */
    jobRemoved: { args: { id: 'u', job: 'o', unit: 's', result: jobResult as typeof jobResult } },
    /** Unit files have been enabled, disabled or masked. */
    unitFilesChanged: {},
    /** A `reload` has begun or ended. */
    reloading: { args: { active: 'b' } },
  },
} as const;

type ManagerDefinition = Named<typeof manager>;

/** `org.freedesktop.systemd1.Manager`: the system's manager on the system bus, and the user's on the session bus. */
export const Manager: ManagerDefinition = /* @__PURE__ */ defineInterface(manager);
