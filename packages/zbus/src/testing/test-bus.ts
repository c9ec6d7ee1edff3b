import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { escapeAddressValue } from '../address/parse.js';
import { checkKeys, checkLimit } from '../errors/invalid-argument.js';
import { ZbusError } from '../errors/zbus-error.js';
import { startBroker } from './broker.js';
import type { BusProcess } from './bus-process.js';
import { startDaemon } from './daemon.js';
import { Janitor } from './janitor.js';
import type { TestBusOptions } from './options.js';

/** A private message bus. It does not keep the process alive, and it ends with the process at the latest. */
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
 * Starts a real `dbus-daemon` or `dbus-broker` that nothing else uses, and resolves once it is listening. Rejects with
 * the code `DAEMON_MISSING` when the program is not installed.
 *
 * @example
 * ```ts
 * import { Connection } from '@x/zbus';
 * import { startTestBus } from '@x/zbus/testing';
 *
 * await using bus = await startTestBus({ daemon: 'dbus-broker' });
 * await using connection = await Connection.connect(bus.address);
 * console.log(connection.uniqueName);
 * ```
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
  #daemon: BusProcess | undefined;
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
      const isBroker = basename(this.#options.daemon ?? '').startsWith('dbus-broker');
      const { child: daemon, ready } = isBroker
        ? startBroker(this.address, this.#options)
        : startDaemon(this.address, this.#folder, this.#options);
      this.#daemon = daemon;
      this.#janitor.watch(daemon.pid);
      // The number may go to another process from then on.
      void daemon.exited.then(() => this.#janitor.watch(undefined));
      const printed = await ready;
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
