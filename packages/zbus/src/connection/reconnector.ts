import { checkKeys, checkLimit, reasonOf } from '../errors/invalid-argument.js';
import { ZbusError } from '../errors/zbus-error.js';
import { awaited, type Flow, ignore, Task } from '../flow/task.js';
import { MAX_DELAY_MS, timers } from '../flow/timers.js';
import type { Established } from '../transport/transport.js';
import type { Core, EstablishOptions } from './core.js';
import { LazyGate } from './lazy.js';

/** How a connection that has dropped tries to come back. */
export interface ReconnectOptions {
  /** The wait before the first attempt. Each further wait is twice as long, less up to half at random. 100 by default. */
  readonly initialDelayMs?: number;
  /** The longest wait. 30,000 by default. */
  readonly maxDelayMs?: number;
  /** How many attempts in a row may fail before the connection closes. `Infinity` by default. */
  readonly maxAttempts?: number;
}

type Policy = Required<ReconnectOptions>;

/** Checks the options, and fills in the defaults. */
export function reconnectPolicy(options: ReconnectOptions | true): Policy {
  const given = options === true ? {} : options;
  checkKeys('reconnect', given, ['initialDelayMs', 'maxDelayMs', 'maxAttempts']);
  return {
    initialDelayMs: checkLimit('initialDelayMs', given.initialDelayMs ?? 100),
    maxDelayMs: Math.min(checkLimit('maxDelayMs', given.maxDelayMs ?? 30_000), MAX_DELAY_MS),
    maxAttempts: checkLimit('maxAttempts', given.maxAttempts ?? Number.POSITIVE_INFINITY),
  };
}

/**
 * Gives a core its first transport if it is lazy, and with a policy a new one each time it loses one. No call is kept for
 * a later transport, so none is ever sent twice.
 */
export class Reconnector {
  readonly #core: Core;
  readonly #dial: (signal: AbortSignal) => Promise<Established>;
  readonly #policy: Policy | undefined;
  readonly #stop = new AbortController();
  #timer: NodeJS.Timeout | undefined;
  #isReconnecting = false;

  constructor(core: Core, dial: (signal: AbortSignal) => Promise<Established>, policy: Policy | undefined) {
    this.#core = core;
    this.#dial = dial;
    this.#policy = policy;
    // A transport that is lost while it is being restored only fails that attempt.
    core.reconnect = (error) => this.#isReconnecting || core.link.background(this.#reconnect(error));
    core.closed.whenSettled(() => {
      timers().clearTimeout(this.#timer);
      this.#stop.abort();
    }, ignore);
  }

  /** Makes the core connect at its first use, and request `names` before that use goes on. */
  connectAtFirstUse(options: EstablishOptions): void {
    const { link } = this.#core;
    this.#isReconnecting = true;
    this.#core.state = 'reconnecting';
    link.calls.gate = new LazyGate(link, () => this.#connectFirst(options));
  }

  /** Lets the wait keep the process alive only as the connection itself would. */
  updateReference(): void {
    if (this.#core.link.referenced) this.#timer?.ref();
    else this.#timer?.unref();
  }

  *#connectFirst(options: EstablishOptions): Flow {
    const core = this.#core;
    try {
      yield* this.#attempt(options);
    } catch (error) {
      if (core.state === 'closed') core.link.outbox.checkOpen();
      core.publishState(error as ZbusError);
      throw error;
    }
    if (this.#policy === undefined) core.reconnect = undefined;
    core.link.calls.gate = undefined;
    core.setState('connected');
  }

  *#reconnect(lostWith: ZbusError): Flow {
    const core = this.#core;
    const { initialDelayMs, maxDelayMs, maxAttempts } = this.#policy!;
    let cause: unknown = lostWith;
    this.#isReconnecting = true;
    for (let attempts = 0; attempts < maxAttempts; attempts++) {
      if (core.state === 'closed') return;
      // The random part keeps the clients of a restarted bus from all coming back at once.
      yield* this.#sleep(Math.min(initialDelayMs * 2 ** attempts, maxDelayMs) * (1 - Math.random() / 2));
      try {
        yield* this.#attempt({});
        return core.setState('connected');
      } catch (error) {
        cause = error;
      }
    }
    core.reconnect = undefined;
    const reason = `gave up after ${maxAttempts} attempts to reconnect: ${reasonOf(cause)}`;
    core.lost(new ZbusError('DISCONNECTED', reason, { cause }));
  }

  /** Dials and opens. A failure leaves the core with no transport. */
  *#attempt({ names = [], handshakeTimeoutMs: timeoutMs }: EstablishOptions): Flow {
    const core = this.#core;
    const { link } = core;
    const peer = yield* awaited(this.#dial(this.#stop.signal));
    try {
      if (core.state === 'closed') void peer.transport.close();
      else yield* core.open(peer, { timeoutMs });
      for (const name of names) yield* core.names.request(name, {});
      link.outbox.checkOpen();
    } catch (cause) {
      if (link.transport !== peer.transport || core.state === 'closed') throw cause;
      const isFirst = link.calls.gate !== undefined;
      const reason = `the connection could not be ${isFirst ? 'opened' : 'restored'}: ${reasonOf(cause)}`;
      const error = new ZbusError('DISCONNECTED', reason, { cause });
      if (!isFirst) link.report(error);
      core.lost(error);
      throw isFirst ? cause : error;
    }
    this.#isReconnecting = false;
  }

  #sleep(delayMs: number): Task {
    const elapsed = new Task();
    this.#timer = timers().setTimeout(() => elapsed.resolve(), delayMs);
    this.updateReference();
    return elapsed;
  }
}
