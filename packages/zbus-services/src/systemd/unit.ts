import { defineInterface, type Infer, type Named } from '@x/zbus';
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

const loadStates = ['stub', 'loaded', 'not-found', 'bad-setting', 'error', 'merged', 'masked'] as const;
const activeStates = [
  'active',
  'reloading',
  'inactive',
  'failed',
  'activating',
  'deactivating',
  'maintenance',
] as const;
const fileStates = [
  'enabled',
  'enabled-runtime',
  'linked',
  'linked-runtime',
  'alias',
  'masked',
  'masked-runtime',
  'static',
  'disabled',
  'indirect',
  'generated',
  'transient',
  'bad',
] as const;
const jobModes = [
  'replace',
  'fail',
  'isolate',
  'replace-irreversibly',
  'flush',
  'ignore-dependencies',
  'ignore-requirements',
] as const;
const jobResults = [
  'done',
  'canceled',
  'timeout',
  'failed',
  'dependency',
  'skipped',
  'invalid',
  'assert',
  'unsupported',
  'collected',
  'once',
] as const;
const jobTypes = [
  'start',
  'verify-active',
  'stop',
  'reload',
  'restart',
  'try-restart',
  'reload-or-start',
  'nop',
] as const;
const jobStates = ['waiting', 'running'] as const;
const killTargets = ['main', 'control', 'all'] as const;

/** Whether a unit's file could be read. */
export const loadState: OpenEnum<typeof loadStates> = openEnum(loadStates);
/** Whether a unit is running. */
export const activeState: OpenEnum<typeof activeStates> = openEnum(activeStates);
/** Whether a unit file is enabled. */
export const fileState: OpenEnum<typeof fileStates> = openEnum(fileStates);
/** What a new job does about those that conflict with it. */
export const jobMode: OpenEnum<typeof jobModes> = openEnum(jobModes);
/** How a job ended. */
export const jobResult: OpenEnum<typeof jobResults> = openEnum(jobResults);
/** What a job does. */
export const jobType: OpenEnum<typeof jobTypes> = openEnum(jobTypes);
/** Whether a job has begun. */
export const jobState: OpenEnum<typeof jobStates> = openEnum(jobStates);
/** Which of a unit's processes get a signal. */
export const killTarget: OpenEnum<typeof killTargets> = openEnum(killTargets);

/** Whether a unit is running. */
export type ActiveState = Infer<typeof activeState>;
/** What a new job does about queued jobs that conflict with it: `'replace'` cancels them, and `'fail'` refuses it. */
export type JobMode = Infer<typeof jobMode>;
/** How a job ended. Only `'done'` means that it did its work. */
export type JobResult = Infer<typeof jobResult>;

const setting = {
  /** Its name on the bus, such as `MemoryMax`. */
  name: 's',
  /** Its value. */
  value: 'v',
} as const;

/** The settings of a unit. They are a list because a name may come twice. */
export const settings: List<Struct<typeof setting>> = list(struct(setting));

const jobOfUnit = {
  /** The job's id, or 0 if there is none. */
  id: 'u',
  /** Its object. */
  path: pathOrNone as PathOrNone,
} as const;

const unitOfJob = {
  /** The unit's name. */
  name: 's',
  /** Its object. */
  path: 'o',
} as const;

const loadError = {
  /** A D-Bus error name, or `''` if the unit loaded. */
  name: 's',
  /** The message. */
  message: 's',
} as const;

const job = {
  name: 'org.freedesktop.systemd1.Job',
  defaultService: 'org.freedesktop.systemd1',
  methods: {
    /** Takes it off the queue. What it has begun is not undone. */
    cancel: {},
  },
  properties: {
    /** Its id. */
    id: { type: 'u', emitsChanged: 'const' },
    /** The unit that it works on. */
    unit: { type: struct(unitOfJob) as Struct<typeof unitOfJob>, emitsChanged: 'const' },
    /** What it does. */
    jobType: { type: jobType as typeof jobType, emitsChanged: 'const' },
    /** Whether it has begun. */
    state: { type: jobState as typeof jobState },
  },
} as const;

type JobDefinition = Named<typeof job>;

/** `org.freedesktop.systemd1.Job`: a queued change of a unit. The object goes when the job ends. */
export const Job: JobDefinition = /* @__PURE__ */ defineInterface(job);

const unit = {
  name: 'org.freedesktop.systemd1.Unit',
  defaultService: 'org.freedesktop.systemd1',
  emitsChanged: 'const',
  methods: {
    /** Queues a job that starts it. */
    start: { in: { mode: jobMode as typeof jobMode }, object: Job as typeof Job },
    /** Queues a job that stops it. */
    stop: { in: { mode: jobMode as typeof jobMode }, object: Job as typeof Job },
    /** Queues a job that makes it read its own configuration again. */
    reload: { in: { mode: jobMode as typeof jobMode }, object: Job as typeof Job },
    /** Queues a job that stops and starts it. */
    restart: { in: { mode: jobMode as typeof jobMode }, object: Job as typeof Job },
    /** As `restart`, but only if it is running. */
    tryRestart: { in: { mode: jobMode as typeof jobMode }, object: Job as typeof Job },
    /** Reloads it if it can, and otherwise restarts it. */
    reloadOrRestart: { in: { mode: jobMode as typeof jobMode }, object: Job as typeof Job },
    /** Sends a signal to its processes. */
    kill: { in: { whom: killTarget as typeof killTarget, signal: 'i' } },
    /** Forgets that it failed. */
    resetFailed: {},
    /** Changes settings: with `runtime`, only until the next boot. */
    setProperties: { in: { runtime: 'b', properties: settings as typeof settings } },
    /** Keeps it loaded, with its exit status, until `unref` or until the caller disconnects. */
    ref: {},
    /** Undoes `ref`. */
    unref: {},
  },
  properties: {
    /** Its main name. */
    id: { type: 's' },
    /** All its names. */
    names: { type: 'as' },
    /** Its name for people. */
    description: { type: 's' },
    /** The URIs of its documentation. */
    documentation: { type: 'as' },
    /** Whether its file could be read. */
    loadState: { type: loadState as typeof loadState },
    /** Why it could not. */
    loadError: { type: struct(loadError) as Struct<typeof loadError> },
    /** Whether it is running. */
    activeState: { type: activeState as typeof activeState, emitsChanged: true },
    /** Its state in the terms of its own type, such as `running` or `exited`. */
    subState: { type: 's', emitsChanged: true },
    /** Its file. */
    fragmentPath: { type: 's' },
    /** The files that amend it. */
    dropInPaths: { type: 'as' },
    /** Whether its file is enabled. */
    unitFileState: { type: fileState as typeof fileState, emitsChanged: false },
    /** Whether its files have changed since they were read. */
    needDaemonReload: { type: 'b', emitsChanged: false },
    /** The units that it cannot do without. */
    requires: { type: 'as' },
    /** The units that start with it. */
    wants: { type: 'as' },
    /** The units that cannot do without it. */
    requiredBy: { type: 'as' },
    /** The units that it starts with. */
    wantedBy: { type: 'as' },
    /** The units that cannot run beside it. */
    conflicts: { type: 'as' },
    /** The units that wait for it. */
    before: { type: 'as' },
    /** The units that it waits for. */
    after: { type: 'as' },
    /** The units that it activates, as a timer or socket does. */
    triggers: { type: 'as' },
    /** The units that activate it. */
    triggeredBy: { type: 'as' },
    /** When its state last changed, in microseconds since the epoch. */
    stateChangeTimestamp: { type: 't', emitsChanged: true },
    /** When it last became active. */
    activeEnterTimestamp: { type: 't', emitsChanged: true },
    /** When it last became inactive. */
    inactiveEnterTimestamp: { type: 't', emitsChanged: true },
    /** Whether it can be started. */
    canStart: { type: 'b' },
    /** Whether it can be stopped. */
    canStop: { type: 'b' },
    /** Whether it can be reloaded. */
    canReload: { type: 'b' },
    /** Its queued job. */
    job: { type: struct(jobOfUnit) as Struct<typeof jobOfUnit>, emitsChanged: true },
    /** Whether its conditions held when it was last started. */
    conditionResult: { type: 'b', emitsChanged: true },
    /** Whether it was made by a call, and has no file of its own. */
    transient: { type: 'b' },
    /** Identifies this run of it in the journal. */
    invocationId: { name: 'InvocationID', type: 'ay', emitsChanged: true },
  },
} as const;

type UnitDefinition = Named<typeof unit>;

/**
 * `org.freedesktop.systemd1.Unit`: what all units have. Changes are signalled only after the manager's `subscribe`. As in
 * systemd's own introspection, what comes from the unit's file is `'const'`, although the manager's `reload` may change it.
 */
export const Unit: UnitDefinition = /* @__PURE__ */ defineInterface(unit);
