import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { escapeAddressValue } from '../address/parse.js';
import { checkKeys, checkLimit } from '../errors/invalid-argument.js';
import { ZbusError } from '../errors/zbus-error.js';
import { busConfig, type TestBusOptions } from './bus-config.js';
import { Daemon } from './daemon.js';
import { Janitor } from './janitor.js';

/** A private `dbus-daemon`. It does not keep the process alive, and it ends with the process at the latest. */
export interface TestBus extends AsyncDisposable {
  /** Where to connect. It names no `guid`, so it stays right across {@link TestBus.restart}. */
  readonly address: string;
  /** The identity of the daemon that was started last. */
  readonly guid: string;
  /** The process id of the daemon that was started last. */
  readonly pid: number;
  /** Ends the daemon and removes its files. Calling it again does nothing. */
  stop(): Promise<void>;
  /** Ends the daemon with SIGKILL, as a crash would. {@link TestBus.restart} brings it back. */
  kill(): Promise<void>;
  /**
   * Ends the daemon if it is running, and starts a new one on the same address. Only a `nonce-tcp:` address changes,
   * as each daemon makes its own nonce file.
   */
  restart(): Promise<void>;
}

/**
 * Starts a real `dbus-daemon` that nothing else uses, and resolves once it is listening. Rejects with the code
 * `DAEMON_MISSING` when the program is not installed.
 */
export async function startTestBus(options: TestBusOptions = {}): Promise<TestBus> {
  checkKeys('startTestBus', options, [
    'limits',
    'listen',
    'auth',
    'serviceDirs',
    'extraConfig',
    'env',
    'daemon',
    'timeoutMs',
  ]);
  if (options.timeoutMs !== undefined) checkLimit('timeoutMs', options.timeoutMs);
  const bus = new PrivateBus(options);
  try {
    await bus.restart();
    return bus;
  } catch (error) {
    await bus.stop();
    throw error;
  }
}

class PrivateBus implements TestBus {
  address: string;
  guid = '';
  pid = 0;
  readonly #options: TestBusOptions;
  readonly #folder = mkdtempSync(join(tmpdir(), 'zbus-'));
  readonly #janitor = new Janitor(this.#folder);
  #daemon: Daemon | undefined;
  #lastStep: Promise<unknown> = Promise.resolve();
  #stopped: Promise<void> | undefined;

  constructor(options: TestBusOptions) {
    this.#options = options;
    this.address = options.listen ?? `unix:path=${escapeAddressValue(join(this.#folder, 'bus'))}`;
  }

  stop(): Promise<void> {
    this.#stopped ??= this.#inTurn(async () => {
      await this.#daemon?.end('SIGTERM');
      await this.#janitor.finish();
    });
    return this.#stopped;
  }

  kill(): Promise<void> {
    return this.#inTurn(async () => this.#daemon?.end('SIGKILL'));
  }

  restart(): Promise<void> {
    if (this.#stopped) return Promise.reject(new ZbusError('CLOSED', 'The test bus was stopped; start a new one'));
    return this.#inTurn(async () => {
      await this.#daemon?.end('SIGTERM');
      const configFile = join(this.#folder, 'bus.conf');
      writeFileSync(configFile, busConfig(this.address.replace(/,noncefile=[^,;]*/g, ''), this.#options));
      // The daemon puts a nonce file under TMPDIR, and cannot remove it when it is killed.
      const env = this.address.startsWith('nonce-tcp:') ? { TMPDIR: this.#folder } : undefined;
      const daemon = new Daemon(configFile, { ...this.#options, env: { ...env, ...this.#options.env } });
      this.#daemon = daemon;
      this.#janitor.watch(daemon.pid);
      // The number may go to another process from then on.
      void daemon.exited.then(() => this.#janitor.watch(undefined));
      const printed = await daemon.ready;
      this.pid = daemon.pid!;
      this.guid = /,guid=(\w+)/.exec(printed)?.[1] ?? '';
      this.address = printed.replace(/,guid=\w+/g, '');
    });
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.stop();
  }

  #inTurn(step: () => Promise<void>): Promise<void> {
    const result = this.#lastStep.then(step);
    this.#lastStep = result.catch(() => {});
    return result;
  }
}
