import { checkKeys, checkLimit, reasonOf } from '../errors/invalid-argument.js';
import { ZbusError } from '../errors/zbus-error.js';
import { MAX_DELAY_MS } from '../link/operation.js';
import type { Established } from '../transport/transport.js';
import type { Core } from './core.js';

/** How a connection that has dropped tries to come back. */
export interface ReconnectOptions {
  /** The wait before the first attempt. Each further wait is twice as long, less up to half at random. 100 by default. */
  readonly initialDelayMs?: number;
  /** The longest wait. 30,000 by default. */
  readonly maxDelayMs?: number;
  /** How many attempts in a row may fail before the connection closes. `Infinity` by default. */
  readonly maxAttempts?: number;
}

/** Checks the options, and fills in the defaults. */
export function reconnectPolicy(options: ReconnectOptions | true): Required<ReconnectOptions> {
  const given = options === true ? {} : options;
  checkKeys('reconnect', given, ['initialDelayMs', 'maxDelayMs', 'maxAttempts']);
  return {
    initialDelayMs: checkLimit('initialDelayMs', given.initialDelayMs ?? 100),
    maxDelayMs: Math.min(checkLimit('maxDelayMs', given.maxDelayMs ?? 30_000), MAX_DELAY_MS),
    maxAttempts: checkLimit('maxAttempts', given.maxAttempts ?? Number.POSITIVE_INFINITY),
  };
}

/** Gives a core a new transport each time it loses one. No call is kept for it, so none is ever sent twice. */
export class Reconnector {
  private readonly core: Core;
  private readonly dial: (signal: AbortSignal) => Promise<Established>;
  private readonly policy: Required<ReconnectOptions>;
  private readonly stop = new AbortController();
  private timer: NodeJS.Timeout | undefined = undefined;
  private attempts = 0;

  constructor(core: Core, dial: (signal: AbortSignal) => Promise<Established>, policy: Required<ReconnectOptions>) {
    this.core = core;
    this.dial = dial;
    this.policy = policy;
    core.reconnect = (error) => this.schedule(error);
    core.whenClosed(() => {
      clearTimeout(this.timer);
      this.stop.abort();
    });
  }

  /** Lets the wait keep the process alive only as the connection itself would. */
  updateReference(): void {
    if (this.core.link.referenced) this.timer?.ref();
    else this.timer?.unref();
  }

  private schedule(cause: unknown): void {
    if (this.core.state === 'closed') return;
    const { initialDelayMs, maxDelayMs, maxAttempts } = this.policy;
    if (this.attempts >= maxAttempts) {
      this.core.reconnect = undefined;
      this.core.lost(
        new ZbusError('DISCONNECTED', `gave up after ${maxAttempts} attempts to reconnect: ${reasonOf(cause)}`, {
          cause,
        }),
      );
      return;
    }
    // The random part keeps the clients of a restarted bus from all coming back at once.
    const delayMs = Math.min(initialDelayMs * 2 ** this.attempts++, maxDelayMs) * (1 - Math.random() / 2);
    this.timer = setTimeout(
      () =>
        this.dial(this.stop.signal).then(
          (peer) => this.open(peer),
          (error) => this.schedule(error),
        ),
      delayMs,
    );
    this.updateReference();
  }

  private open(peer: Established): void {
    const { core } = this;
    if (core.state === 'closed') {
      void peer.transport.close();
      return;
    }
    const restored = (): void => {
      this.attempts = 0;
      if (core.link.transport === peer.transport && core.state === 'reconnecting') core.setState('connected');
    };
    const failed = (cause: unknown): void => {
      // If the transport is gone again, the core has already asked for the next attempt.
      if (core.link.transport !== peer.transport || core.state === 'closed') return;
      const error = new ZbusError('DISCONNECTED', `the connection could not be restored: ${reasonOf(cause)}`, {
        cause,
      });
      core.link.report(error);
      core.lost(error);
    };
    core.open(peer, undefined, restored, failed);
  }
}
