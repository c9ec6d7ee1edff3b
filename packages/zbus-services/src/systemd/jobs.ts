import { type Connection, type InferInput, type InterfaceProxy, type ReplyOptions, Variant, ZbusError } from '@x/zbus';
import { complete } from '../completion.js';
import { type AbortOptions, checkOptions } from '../options.js';
import { type Dict, dict, type List, list, type OpenEnum, openEnum, type Struct, struct } from '../schemas.js';
import { Manager } from './manager.js';
import { command, restartPolicy, serviceType } from './service.js';
import type { Job, JobMode, JobResult } from './unit.js';

/** How a job is queued. An abort ends only the wait: the job goes on, as others may be waiting for it too. */
export interface JobOptions extends AbortOptions {
  /** What to do about queued jobs that conflict with it. The default is `'replace'`. */
  readonly mode?: JobMode | undefined;
  /** Lets polkit ask for a password, with no limit on the time that takes. */
  readonly allowInteractiveAuthorization?: boolean | undefined;
}

const collectModes = ['inactive', 'inactive-or-failed'] as const;

type Commands = List<Struct<typeof command>>;
const commands = list(struct(command));

const transient = {
  /** The unit's name for people. */
  description: 's',
  /** With `'inactive-or-failed'`, a unit that fails is unloaded too, and its name is free again. */
  collectMode: openEnum(collectModes) as OpenEnum<typeof collectModes>,
  /** The units that it cannot do without. */
  requires: 'as',
  /** The units that start with it. */
  wants: 'as',
  /** The units that it waits for. */
  after: 'as',
  /** When the service counts as started. With `'oneshot'`, the job ends when the command does. */
  type: serviceType as typeof serviceType,
  /** The commands that start the service. */
  execStart: commands as Commands,
  /** The commands that stop it. */
  execStop: commands as Commands,
  /** When it is started again. */
  restart: restartPolicy as typeof restartPolicy,
  /** Whether it stays active after its processes end. */
  remainAfterExit: 'b',
  /** Its variables, each as `NAME=value`. */
  environment: 'as',
  /** The folder that it runs in. */
  workingDirectory: 's',
  /** The user that it runs as. */
  user: 's',
  /** The group that it runs as. */
  group: 's',
  /** The slice that it belongs to. */
  slice: 's',
  /** The running processes that a scope takes over. */
  pids: { key: 'PIDs', type: 'au' },
  /** The most memory that it may use, in bytes. */
  memoryMax: 't',
  /** The most threads that it may have. */
  tasksMax: 't',
  /** The processor time that it may use in each second, in microseconds. */
  cpuQuotaPerSecUSec: { key: 'CPUQuotaPerSecUSec', type: 't' },
  /** The longest that it may run, in microseconds. */
  runtimeMaxUSec: { key: 'RuntimeMaxUSec', type: 't' },
} as const;

const transientSchema = dict(transient, 'PascalCase');

/** The settings of a transient unit. Any other goes in `$unknown`, by its name on the bus. */
export type TransientProperties = InferInput<Dict<typeof transient>>;

function propertiesOf(settings: TransientProperties): { name: string; value: Variant }[] {
  try {
    return Object.entries(new Variant(transientSchema, settings).as('a{sv}')).map(([name, value]) => ({ name, value }));
  } catch (cause) {
    throw new ZbusError('INVALID_ARGUMENT', `the settings of a transient unit: ${(cause as Error).message}`, { cause });
  }
}

type Queue = (
  manager: InterfaceProxy<typeof Manager>,
  mode: JobMode,
  call: ReplyOptions,
) => Promise<InterfaceProxy<typeof Job>>;

// systemd signals the end of a job that a client has queued even if nobody has called `Subscribe`.
async function runJob(connection: Connection, name: string, options: JobOptions, queue: Queue): Promise<JobResult> {
  checkOptions('a job', options, ['signal', 'mode', 'allowInteractiveAuthorization']);
  const { signal, mode = 'replace', allowInteractiveAuthorization } = options;
  const call = allowInteractiveAuthorization ? { allowInteractiveAuthorization, timeoutMs: Infinity } : {};
  const manager = connection.proxy(Manager);
  return complete<string, JobResult>(connection, {
    service: Manager.defaultService,
    awaited: `the job of ${name} ended`,
    signal,
    topic: Manager,
    subscribe: (finish) => manager.$signals.jobRemoved.on(({ job, result }) => finish(job, result)),
    start: async () => (await queue(manager, mode, { ...call, signal })).$path,
  });
}

/**
 * Starts a unit, and gives the result of its job. A unit that fails to start gives `'failed'`; one that systemd refuses,
 * such as an unknown one, rejects with a `DBusError`. If systemd leaves the bus meanwhile, as it does to execute itself
 * again, it rejects with `SERVICE_GONE`.
 *
 * @example
 * ```ts
 * import { Connection } from '@x/zbus';
 * import { startUnit } from '@x/zbus-services/systemd';
 *
 * await using connection = await Connection.system();
 * const result = await startUnit(connection, 'nginx.service', { allowInteractiveAuthorization: true });
 * if (result !== 'done') throw new Error(`nginx did not start: ${result}`);
 * ```
 */
export function startUnit(connection: Connection, name: string, options: JobOptions = {}): Promise<JobResult> {
  return runJob(connection, name, options, (manager, mode, call) => manager.startUnit({ name, mode }, call));
}

/** As `startUnit`, but stops the unit. */
export function stopUnit(connection: Connection, name: string, options: JobOptions = {}): Promise<JobResult> {
  return runJob(connection, name, options, (manager, mode, call) => manager.stopUnit({ name, mode }, call));
}

/** As `startUnit`, but first stops the unit if it is running. */
export function restartUnit(connection: Connection, name: string, options: JobOptions = {}): Promise<JobResult> {
  return runJob(connection, name, options, (manager, mode, call) => manager.restartUnit({ name, mode }, call));
}

/** As `startUnit`, but makes the unit from its settings, as `systemd-run` does. The name ends in its type, such as `.service`. */
export async function startTransientUnit(
  connection: Connection,
  name: string,
  settings: TransientProperties,
  options: JobOptions = {},
): Promise<JobResult> {
  const properties = propertiesOf(settings);
  return runJob(connection, name, options, (manager, mode, call) =>
    manager.startTransientUnit({ name, mode, properties, aux: [] }, call),
  );
}
