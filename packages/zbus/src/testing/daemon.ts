import { type ChildProcess, spawn } from 'node:child_process';
import type { Socket } from 'node:net';
import { ZbusError } from '../errors/zbus-error.js';
import type { TestBusOptions } from './bus-config.js';

/** How long a daemon gets to act on SIGTERM. A stopped or stuck one is then killed. */
const GRACE_MS = 2000;

/** One run of `dbus-daemon`. Once it is ready it does not keep this process alive. */
export class Daemon {
  /** Resolves with the address that the daemon prints when it is listening. */
  readonly ready: Promise<string>;
  readonly #child: ChildProcess;
  /** Resolves when the process is gone. */
  readonly exited: Promise<void>;

  constructor(configFile: string, { daemon = 'dbus-daemon', env, timeoutMs = 25_000 }: TestBusOptions) {
    const child = spawn(daemon, [`--config-file=${configFile}`, '--nofork', '--nosyslog', '--print-address'], {
      stdio: ['ignore', 'pipe', 'pipe'],
      env: { ...process.env, ...env },
    });
    this.#child = child;
    this.exited = new Promise((resolve) => child.on('exit', () => resolve()).on('error', () => resolve()));

    let timer: NodeJS.Timeout | undefined;
    this.ready = new Promise<string>((resolve, reject) => {
      let [output, log] = ['', ''];
      // Services that the daemon starts write to these pipes too, so both are read to the end.
      child.stderr?.on('data', (chunk) => {
        log = `${log}${chunk}`.slice(-2000);
      });
      child.stdout?.on('data', (chunk) => {
        if (!output.includes('\n')) output += chunk;
        if (output.includes('\n')) resolve(output.slice(0, output.indexOf('\n')));
      });
      child.on('error', (cause) => reject(cannotRun(daemon, cause)));
      child.on('close', () => reject(new ZbusError('CONNECT_FAILED', `${daemon} did not start: ${log.trim()}`)));
      const late = (): void => reject(new ZbusError('TIMEOUT', `${daemon} did not start within ${timeoutMs} ms`));
      timer = setTimeout(late, Math.min(timeoutMs, 2 ** 31 - 1));
    }).finally(() => {
      clearTimeout(timer);
      for (const handle of [child, child.stdout as Socket | null, child.stderr as Socket | null]) handle?.unref?.();
    });
  }

  get pid(): number | undefined {
    return this.#child.pid;
  }

  /** Sends `signal`, and resolves once the process is gone. */
  async end(signal: 'SIGTERM' | 'SIGKILL'): Promise<void> {
    const child = this.#child;
    const timer = setTimeout(() => child.kill('SIGKILL'), GRACE_MS);
    child.ref();
    if (child.pid !== undefined) child.kill(signal);
    await this.exited;
    clearTimeout(timer);
    child.stdout?.destroy();
    child.stderr?.destroy();
  }
}

function cannotRun(daemon: string, cause: NodeJS.ErrnoException): ZbusError {
  if (cause.code !== 'ENOENT') {
    return new ZbusError('CONNECT_FAILED', `${daemon} did not start: ${cause.message}`, { cause });
  }
  const mend = 'Install the package dbus-daemon (Debian, Ubuntu, Fedora) or dbus (Alpine, Arch, Homebrew).';
  return new ZbusError('DAEMON_MISSING', `${daemon} was not found. ${mend}`, { cause });
}
