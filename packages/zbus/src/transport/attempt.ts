import type { NetConnectOpts } from 'node:net';
import type { Duplex } from 'node:stream';
import { Fd } from '@x/zvariant';
import type { Endpoint } from '../address/endpoint.js';
import { ZbusError } from '../errors/zbus-error.js';
import { type Flow, ignore, start, Task, toPromise } from '../flow/task.js';
import { timers } from '../flow/timers.js';
import { builtin, ioTimers } from '../host.js';
import type { BaseTransport } from './base-transport.js';
import { spawnOnPipes, spawnOnSocket } from './child.js';
import { EventTransport } from './native/event-transport.js';
import { libcFor, needsNative } from './native/libc.js';
import { adoptSocket, connectUnix } from './native/socket.js';
import type { TransportChoice } from './options.js';
import { adoptDuplex, netPathOf, StreamTransport } from './stream-transport.js';

/**
 * One attempt to open a connection, with its time limit. This is all that differs between opening an async connection
 * and a blocking one. Each step fails as soon as the attempt is over.
 */
export interface Attempt<T extends BaseTransport = BaseTransport> {
  dial(endpoint: Endpoint): Flow<T>;
  /** Takes over a stream or a connected socket that the program has. */
  adopt(given: Duplex | Fd): T;
  sleep(ms: number): Flow;
  /** Waits for a task that input from `transport` will settle. */
  wait<V>(task: Task<V>, transport: T): Flow<V>;
  /** Releases the timer and the abort listener. */
  finish(): void;
}

/** Starts an attempt with this time limit. */
export type NewAttempt<T extends BaseTransport> = (timeoutMs: number) => Attempt<T>;

/** The error for an attempt that ran out of time. */
export function handshakeTimeout(timeoutMs: number): ZbusError {
  return new ZbusError('TIMEOUT', `the handshake did not finish within ${timeoutMs} ms (handshakeTimeoutMs)`);
}

/** Runs a flow on the event loop. */
export function promiseOf<T>(flow: Flow<T>): Promise<T> {
  return toPromise(start(flow));
}

/** An attempt that the event loop drives. */
export class AsyncAttempt implements Attempt {
  readonly #choice: TransportChoice;
  readonly #timer: NodeJS.Timeout | undefined;
  readonly #signal: AbortSignal | undefined;
  readonly #onAbort = (): void => this.cancel(this.#signal?.reason);
  readonly #cancelled = new Task<never>();

  constructor(choice: TransportChoice, timeoutMs: number, signal?: AbortSignal) {
    this.#choice = choice;
    this.#signal = signal;
    if (signal?.aborted) this.#onAbort();
    signal?.addEventListener('abort', this.#onAbort);
    if (Number.isFinite(timeoutMs))
      this.#timer = timers().setTimeout(() => this.cancel(handshakeTimeout(timeoutMs)), timeoutMs);
  }

  *dial(endpoint: Endpoint): Flow<BaseTransport> {
    if (endpoint.kind === 'tcp') {
      const { host, port, family } = endpoint;
      return yield* this.#dialNet({ host, port, family, noDelay: true });
    }
    const libc = libcFor(this.#choice);
    if (endpoint.kind === 'exec') return libc ? spawnOnSocket(libc, endpoint, EventTransport) : spawnOnPipes(endpoint);
    if (libc) return new EventTransport(connectUnix(libc, endpoint), 'unix');
    return yield* this.#dialNet({ path: netPathOf(endpoint) });
  }

  adopt(given: Duplex | Fd): BaseTransport {
    if (!(given instanceof Fd)) return adoptDuplex(given);
    const libc = libcFor(this.#choice);
    if (!libc) throw needsNative('a connection over an Fd');
    return new EventTransport(...adoptSocket(libc, given, 'connected'));
  }

  *sleep(ms: number): Flow {
    const slept = new Task();
    ioTimers.setTimeout(() => slept.resolve(), ms);
    yield* this.wait(slept);
  }

  *wait<V>(task: Task<V>): Flow<V> {
    this.#cancelled.whenSettled(ignore, (reason) => task.reject(reason));
    return yield* task;
  }

  /** Ends the attempt now. */
  cancel(reason: unknown): void {
    this.#cancelled.reject(reason);
  }

  /** Lets the process exit while the attempt is running. */
  unref(): void {
    this.#timer?.unref();
  }

  finish(): void {
    timers().clearTimeout(this.#timer);
    this.#signal?.removeEventListener('abort', this.#onAbort);
  }

  *#dialNet(target: NetConnectOpts): Flow<BaseTransport> {
    const socket = builtin('node:net').connect(target);
    const connected = new Task();
    socket.once('connect', () => connected.resolve()).on('error', (error) => connected.reject(error));
    try {
      yield* this.wait(connected);
    } catch (error) {
      socket.destroy();
      throw error;
    }
    return new StreamTransport('net', socket, socket);
  }
}
