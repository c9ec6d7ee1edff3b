import { reasonOf } from '../errors/invalid-argument.js';
import { errorPrinter } from '../errors/stray-value.js';
import { ZbusError } from '../errors/zbus-error.js';
import type { Scope } from '../flow/scope.js';
import { type Flow, ignore, start } from '../flow/task.js';
import type { Frame } from '../message/frame.js';
import { Framer, type FrameSink } from '../message/framer.js';
import { Message } from '../message/message.js';
import { lostConnection } from '../transport/failure.js';
import type { Established, Transport } from '../transport/transport.js';
import { type Batching, sleepingBatching, TimedBatching } from './batching.js';
import { errorChannel, receivedChannel, sentChannel } from './diagnostics.js';
import type { Limits } from './limits.js';
import { Outbox, type OutboxHost } from './outbox.js';
import { PendingCalls } from './pending-calls.js';
import type { Scheduler } from './scheduler.js';
import { traceIfAsked } from './trace.js';
import { sharedAbortController } from './wait.js';

/** The layer above a link. */
export interface LinkUser extends FrameSink {
  /** The object that the program knows the connection by. */
  readonly connection: object;
  readonly isBus: boolean;
  readonly batchReads: boolean | undefined;
  readonly onError: ((error: Error) => void) | undefined;
  /** The transport has failed, or the peer broke the protocol. */
  lost(error: ZbusError): void;
}

/** Whether `error` only says that the connection is gone, which needs no report of its own. */
export function isDisconnection(error: unknown): boolean {
  return error instanceof ZbusError && (error.code === 'DISCONNECTED' || error.code === 'CLOSED');
}

/** Messages over a transport, which may be replaced by another. It does no I/O of its own. */
export class Link implements OutboxHost {
  readonly limits: Limits;
  readonly scheduler: Scheduler;
  readonly defer: Scheduler['defer'];
  readonly outbox: Outbox;
  readonly calls: PendingCalls;
  transport: Transport | undefined;
  /** Changes with the transport, so that an answer to a call from an earlier one is not sent. */
  epoch = 0;
  /** It is also the clock that tells whether a message came before or after a call was sent. */
  messagesReceived = 0;
  /** Whether the connection keeps the process alive. */
  referenced = true;
  readonly #user: LinkUser;
  readonly #onError: (error: Error) => void;
  #framer: Framer | undefined;
  readonly #pausers = new Set<object>();
  readonly #batching: Batching | undefined;
  /** How many subscriptions need each message read at once. */
  #impatient = 0;
  #activityWaiters: (() => void)[] = [];
  #session: AbortController | undefined;
  #receiving = false;
  #flushScheduled = false;

  constructor(user: LinkUser, limits: Limits, scheduler: Scheduler) {
    this.#user = user;
    this.#onError = user.onError ?? errorPrinter();
    this.limits = limits;
    this.scheduler = scheduler;
    this.defer = scheduler.defer;
    this.outbox = new Outbox(this, limits);
    this.calls = new PendingCalls(this.outbox, limits, scheduler);
    if (user.batchReads === true) this.#batching = sleepingBatching();
    else if (user.batchReads !== false) this.#batching = new TimedBatching(scheduler, () => this.#updateReading());
    if (process.env.NODE_DEBUG) traceIfAsked(user.connection);
  }

  attach(peer: Established): void {
    const { transport } = peer;
    const { maxMessageBytes: maxBytes, maxMessageFds: maxFds, maxDecodedBytes } = this.limits;
    const sink: FrameSink = {
      frame: (frame) => this.#received(frame),
      skipped: (error, header) => {
        this.messagesReceived++;
        this.#user.skipped(error, header);
      },
    };
    const framer = new Framer(sink, {
      maxBytes,
      maxFds,
      maxDecodedBytes,
      tolerant: this.#user.isBus,
      canPassFds: transport.canPassFds,
    });
    this.transport = transport;
    this.#framer = framer;
    this.outbox.attach(peer);
    transport.start({
      data: (bytes, length, fds) => this.#receive(framer, bytes, length, fds),
      drained: () => {
        if (!this.referenced) transport.unref();
        this.outbox.drained();
      },
      closed: (cause) => this.#user.lost(hangUp(cause)),
    });
    if (!this.referenced) transport.unref();
    if (this.paused) transport.pause();
  }

  /** Refuses new messages and fails the pending calls. What was queued is still written, and what comes is dropped. */
  shutDown(reason: ZbusError): void {
    this.epoch++;
    this.outbox.refusal = reason;
    this.#framer?.close();
    this.#readAtOnce();
    this.calls.failAll(reason);
    const session = this.#session;
    this.#session = undefined;
    session?.abort(reason);
    this.#noteActivity();
  }

  /** Lets go of the transport and of all that was unsent. */
  detach(reason: ZbusError): Promise<void> | undefined {
    const { transport } = this;
    this.transport = undefined;
    this.outbox.detach(reason);
    this.shutDown(reason);
    this.#framer = undefined;
    return transport?.close();
  }

  /** Aborts when the present transport is closed or lost. */
  get signal(): AbortSignal {
    this.#session ??= sharedAbortController();
    return this.#session.signal;
  }

  /** Tells the program of an error that no call of its own can reject with. */
  report(thrown: unknown): void {
    const error =
      thrown instanceof Error ? thrown : new ZbusError('HANDLER_FAILED', reasonOf(thrown), { cause: thrown });
    if (errorChannel.hasSubscribers) errorChannel.publish({ connection: this.#user.connection, error });
    try {
      this.#onError.call(undefined, error);
    } catch (failure) {
      console.error(error, failure);
    }
  }

  /** Like `report`, but silent if the connection is gone, which the program hears of anyway. */
  reportUnlessGone(error: unknown): void {
    if (!isDisconnection(error)) this.report(error);
  }

  /** Runs a flow that nobody waits for, and reports its failure. */
  background(flow: Flow<unknown>): void {
    start(flow).whenSettled(ignore, (error) => this.reportUnlessGone(error));
  }

  setReferenced(referenced: boolean): void {
    this.referenced = referenced;
    if (referenced) this.transport?.ref();
    else if (this.transport?.queuedBytes === 0) this.transport.unref();
  }

  get paused(): boolean {
    return this.#pausers.size > 0;
  }

  setPaused(by: object, paused: boolean): void {
    if (paused) this.#pausers.add(by);
    else this.#pausers.delete(by);
    this.#updateReading();
  }

  /** Keeps reads from waiting for a timer until `scope` closes. */
  readAtOnceWithin(scope: Scope): void {
    this.#impatient++;
    scope.defer(() => this.#impatient--);
    this.#readAtOnce();
  }

  /** Calls back at the next read or write, or when the transport goes. */
  onActivity(callback: () => void): void {
    this.#activityWaiters.push(callback);
  }

  get observed(): boolean {
    return sentChannel.hasSubscribers;
  }

  sent(frame: Frame): void {
    sentChannel.publish({ connection: this.#user.connection, message: Message.of(frame, true) });
  }

  wrote(): void {
    // Unwritten bytes keep the process alive even when the connection as such does not.
    if (!this.referenced && this.transport?.queuedBytes) this.transport.ref();
    this.#readAtOnce();
    this.#noteActivity();
  }

  flushSoon(): void {
    if (this.#receiving || this.#flushScheduled) return;
    this.#flushScheduled = true;
    this.scheduler.soon(this.#flush);
  }

  isPending(serial: number): boolean {
    return this.calls.has(serial);
  }

  stalled(error: ZbusError): void {
    this.#user.lost(error);
  }

  readonly #flush = (): void => {
    this.#flushScheduled = false;
    this.outbox.flush();
  };

  #receive(framer: Framer, bytes: Uint8Array, length: number, fds: readonly number[]): void {
    const before = this.messagesReceived;
    this.#receiving = true;
    try {
      framer.push(bytes, length, fds);
    } catch (cause) {
      this.#user.lost(
        cause instanceof ZbusError
          ? cause
          : new ZbusError('PROTOCOL', `a message could not be handled: ${reasonOf(cause)}`, { cause }),
      );
    }
    this.#receiving = false;
    // The answers to all calls of this read go out in one write.
    this.outbox.flush();
    // A stream reads on while it is paused, and a timer would keep the process alive.
    const canRest = this.transport?.kind === 'native' && this.referenced;
    if (!canRest || this.calls.size > 0 || this.#impatient > 0 || fds.length > 0) this.#readAtOnce();
    this.#batching?.afterRead(this.messagesReceived - before, length);
    this.#noteActivity();
  }

  #received(frame: Frame): void {
    this.messagesReceived++;
    if (frame.header.type !== 'signal') this.#readAtOnce();
    if (receivedChannel.hasSubscribers)
      receivedChannel.publish({ connection: this.#user.connection, message: Message.of(frame, true) });
    this.#user.frame(frame);
  }

  #readAtOnce(): void {
    this.#batching?.interrupt?.();
  }

  #updateReading(): void {
    if (this.paused || this.#batching?.resting) this.transport?.pause();
    else this.transport?.resume();
  }

  #noteActivity(): void {
    if (this.#activityWaiters.length > 0) for (const callback of this.#activityWaiters.splice(0)) callback();
  }
}

function hangUp(cause: Error | undefined): ZbusError {
  return cause === undefined ? new ZbusError('DISCONNECTED', 'the peer closed the connection') : lostConnection(cause);
}
