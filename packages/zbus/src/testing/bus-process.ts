import { type ChildProcess, spawn } from 'node:child_process';
import type { Socket } from 'node:net';
import { ZbusError } from '../errors/zbus-error.js';
import { MAX_DELAY_MS, timers } from '../flow/timers.js';
import type { TestBusOptions } from './options.js';

/** How long a bus gets to act on SIGTERM. A stopped or stuck one is then killed. */
const GRACE_MS = 2000;

/** A bus that is starting. `ready` resolves with its address, which includes the `guid`, when it is listening. */
export interface StartingBus {
  readonly child: BusProcess;
  readonly ready: Promise<string>;
}

/** One run of `dbus-daemon` or `dbus-broker`. Once it is ready it does not keep this process alive. */
export class BusProcess {
  /** Resolves when the process is gone. */
  readonly exited: Promise<void>;
  /** Resolves with the first line that the process prints. */
  readonly firstLine: Promise<string>;
  readonly #child: ChildProcess;
  readonly #program: string;
  readonly #timeoutMs: number;
  /** Resolves with the error to report if the process ends before it is ready. */
  readonly #failure: Promise<ZbusError>;

  /** `inherited` become the descriptors from 3 on. `packages` says what to install if the program is missing. */
  constructor(options: TestBusOptions, args: string[], packages: string, inherited: number[] = []) {
    const { daemon = 'dbus-daemon', env, timeoutMs = 25_000 } = options;
    const child = spawn(daemon, args, {
      stdio: ['ignore', 'pipe', 'pipe', ...inherited],
      env: { ...process.env, ...env },
    });
    this.#child = child;
    this.#program = daemon;
    this.#timeoutMs = timeoutMs;
    this.exited = new Promise((resolve) => child.on('exit', () => resolve()).on('error', () => resolve()));
    let [output, log] = ['', ''];
    // Services that the daemon starts write to these pipes too, so both are read to the end.
    child.stderr?.on('data', (chunk) => {
      log = `${log}${chunk}`.slice(-2000);
    });
    this.firstLine = new Promise((resolve) =>
      child.stdout?.on('data', (chunk) => {
        if (!output.includes('\n')) output += chunk;
        if (output.includes('\n')) resolve(output.slice(0, output.indexOf('\n')));
      }),
    );
    this.#failure = new Promise((resolve) => {
      child.on('close', () => resolve(new ZbusError('CONNECT_FAILED', `${daemon} did not start: ${log.trim()}`)));
      child.on('error', (cause: NodeJS.ErrnoException) =>
        resolve(
          cause.code === 'ENOENT'
            ? new ZbusError('DAEMON_MISSING', `${daemon} was not found. Install the package ${packages}.`, { cause })
            : new ZbusError('CONNECT_FAILED', `${daemon} did not start: ${cause.message}`, { cause }),
        ),
      );
    });
  }

  get pid(): number | undefined {
    return this.#child.pid;
  }

  /** Waits for `ready`, and rejects if the process ends or the time runs out first. */
  async started(ready: Promise<string>): Promise<string> {
    const child = this.#child;
    let timer: NodeJS.Timeout | undefined;
    const late = new Promise<ZbusError>((resolve) => {
      const message = `${this.#program} did not start within ${this.#timeoutMs} ms`;
      timer = timers().setTimeout(
        () => resolve(new ZbusError('TIMEOUT', message)),
        Math.min(this.#timeoutMs, MAX_DELAY_MS),
      );
    });
    // When the process hangs up on us, its own output says why.
    const explained = ready.catch((error) => (error?.code === 'DISCONNECTED' ? this.#failure : Promise.reject(error)));
    try {
      const outcome = await Promise.race([explained, this.#failure, late]);
      if (typeof outcome !== 'string') throw outcome;
      return outcome;
    } finally {
      timers().clearTimeout(timer);
      for (const handle of [child, child.stdout as Socket | null, child.stderr as Socket | null]) handle?.unref?.();
    }
  }

  /** Sends `signal`, and resolves once the process is gone. */
  async end(signal: 'SIGTERM' | 'SIGKILL'): Promise<void> {
    const child = this.#child;
    const timer = timers().setTimeout(() => child.kill('SIGKILL'), GRACE_MS);
    child.ref();
    if (child.pid !== undefined) child.kill(signal);
    await this.exited;
    timers().clearTimeout(timer);
    child.stdout?.destroy();
    child.stderr?.destroy();
  }
}
