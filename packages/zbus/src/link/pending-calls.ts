import type { Fd } from '@x/zvariant';
import { DeadlineHeap, type Due } from '../collections/deadline-heap.js';
import { SerialTable } from '../collections/serial-table.js';
import { DBusError } from '../errors/dbus-error.js';
import { checkKeys, checkLimit } from '../errors/invalid-argument.js';
import { ZbusError } from '../errors/zbus-error.js';
import { type Flow, ignore, start, Task } from '../flow/task.js';
import { MAX_DELAY_MS, now, timers } from '../flow/timers.js';
import { isFake } from '../host.js';
import { type BodyCodec, ListBody } from '../message/body.js';
import { callText, type Envelope } from '../message/envelope.js';
import type { Frame } from '../message/frame.js';
import { type CallFlags, flagsByte, type Header, NO_REPLY } from '../message/header.js';
import type { Limits } from './limits.js';
import type { Outbox } from './outbox.js';
import type { Scheduler } from './scheduler.js';
import { checkSignal, onAbort, type WaitOptions } from './wait.js';

/** The options of one method call. */
export interface CallOptions extends WaitOptions, CallFlags {}

/** A method, ready to be called any number of times. */
export interface CallTarget<T = unknown> {
  readonly envelope: Envelope;
  readonly input: BodyCodec;
  readonly flags: number;
  readonly timeoutMs: number | undefined;
  /** Whether the call keeps the protocol going, and so is not subject to the limits on the program's own calls. */
  readonly essential: boolean;
  /** Makes the call's result from its reply. */
  decode(reply: Frame): T;
}

/** The connection that a call to a name is expected to reach, as far as is known. */
export interface Callee {
  readonly owner: string | undefined;
  /** The owner after this one, where the name is being followed. */
  readonly next: Callee | undefined;
  /** Counts the calls that wait for it. */
  count?(change: 1 | -1): void;
}

/** Decides whether a reply comes from the peer that was called. */
export interface ReplyGuard {
  /** To be called before a call is sent. */
  expect(destination: string | undefined): Callee;
  /**
   * Judges a reply whose sender is not the expected one, and calls `accept`, now or later, if it is genuine. The `frame`
   * is kept until then. A reply that could not be received has none.
   */
  review(destination: string | undefined, callee: Callee, reply: Header, accept: () => void, frame?: Frame): void;
}

/** Sends a call that has waited at a gate. Its target holds its input. */
export type SendLater<T> = (target: CallTarget<T>, options: CallOptions) => void;

/** What every use of a lazy connection waits at, until it has connected. */
export interface Gate {
  /** The last attempt to connect. */
  readonly attempt: Task | undefined;
  /** Connects, and waits no longer than the options allow. Gives them back with the time that is left. */
  pass<Options extends WaitOptions>(options: Options | undefined): Flow<Options>;
  /** Like `pass`, for a message that `send` queues with copies of its descriptors, which are made now. */
  hold<T>(fds: readonly Fd[], options: undefined, send: (copies: Fd[]) => T): Flow<T>;
  /** Throws at once if the input does not fit. The flow ends when `send` has queued the call. */
  call<T>(target: CallTarget<T>, input: unknown, options: CallOptions, send: SendLater<T>): Flow;
  /** Throws at once if the value does not fit. The flow ends when the kernel has the bytes. */
  signal(envelope: Envelope, body: BodyCodec, value: unknown): Flow;
}

interface PendingCall extends Due {
  readonly serial: number;
  readonly target: CallTarget;
  readonly callee: Callee | undefined;
  readonly timeoutMs: number;
  /** Whether it waits only to be written. */
  readonly noReply: boolean;
  readonly resolve: (value: never) => void;
  readonly reject: (error: unknown) => void;
  unwatch: (() => void) | undefined;
}

const CALL_OPTIONS = ['timeoutMs', 'signal', 'noReply', 'noAutoStart', 'allowInteractiveAuthorization'];

/** The calls that wait for a reply. Each settles exactly once, and all share one timer. */
export class PendingCalls {
  /** Absent where there is only one peer. */
  guard: ReplyGuard | undefined;
  /** Present until a lazy connection has connected or closed. Essential calls do not wait at it. */
  gate: Gate | undefined;
  /** Called whenever the last call has settled. */
  onIdle: (() => void) | undefined;
  readonly #outbox: Outbox;
  readonly #limits: Limits;
  readonly #scheduler: Scheduler;
  /** How many of the calls are the connection's own. */
  #essential = 0;
  readonly #bySerial = new SerialTable<PendingCall>();
  readonly #deadlines = new DeadlineHeap<PendingCall>();
  #timer: NodeJS.Timeout | undefined;
  /** The timers that `timer` was set with, if a test had faked them. */
  #fakeTimers: object | undefined;
  #timerDue = 0;

  constructor(outbox: Outbox, limits: Limits, scheduler: Scheduler) {
    this.#outbox = outbox;
    this.#limits = limits;
    this.#scheduler = scheduler;
  }

  get size(): number {
    return this.#bySerial.size;
  }

  get nextDeadline(): number {
    return this.#deadlines.first?.deadline ?? Number.POSITIVE_INFINITY;
  }

  /** Whether a reply answers a call that the connection made for itself. */
  isForEssentialCall(reply: Header): boolean {
    return this.#bySerial.get(reply.replySerial!)?.target.essential === true;
  }

  has(serial: number): boolean {
    return this.#bySerial.get(serial) !== undefined;
  }

  /** Sends a call. What keeps it from being sent is thrown; all else goes to the callbacks. */
  call<T>(
    target: CallTarget<T>,
    input: unknown,
    options: CallOptions | undefined,
    resolve: (value: T) => void,
    reject: (error: unknown) => void,
  ): void {
    let { flags, timeoutMs = this.#limits.timeoutMs } = target;
    const signal = options?.signal;
    if (options !== undefined) {
      checkKeys('a call', options, CALL_OPTIONS);
      checkSignal(signal);
      flags = flagsByte(options, flags);
      timeoutMs = checkLimit('timeoutMs', options.timeoutMs ?? timeoutMs, 0);
    }
    if (this.gate !== undefined && !target.essential) {
      this.#callLater(target, input, { ...options, timeoutMs }, resolve, reject);
      return;
    }
    const noReply = (flags & NO_REPLY) !== 0;
    if (this.size - this.#essential >= this.#limits.maxPendingCalls && !target.essential)
      throw new ZbusError(
        'LIMIT',
        `${this.#limits.maxPendingCalls} calls already wait for a reply, which is maxPendingCalls`,
      );
    const callee = noReply ? undefined : this.guard?.expect(target.envelope.destination);
    const serial = this.#outbox.send(target.envelope, flags, target.input, input, target.essential);
    const deadline = now() + timeoutMs;
    const call: PendingCall = {
      serial,
      target,
      callee,
      timeoutMs,
      noReply,
      deadline,
      heapIndex: 0,
      resolve,
      reject,
      unwatch: undefined,
    };
    this.#add(call);
    if (signal !== undefined) call.unwatch = onAbort(signal, () => this.#fail(call, signal.reason));
    if (noReply)
      this.#outbox.written().whenSettled(
        () => this.#written(call),
        (error) => this.#fail(call, error),
      );
  }

  /** Sends a call for a flow. It never throws. */
  request<T>(target: CallTarget<T>, input: unknown, options: CallOptions | undefined): Task<T> {
    const task = new Task<T>();
    const reject = (error: unknown): void => task.reject(error);
    try {
      this.call(target, input, options, (value) => task.resolve(value), reject);
    } catch (error) {
      reject(error);
    }
    return task;
  }

  /** Takes a return or an error. One that nobody waits for is dropped. */
  answer(reply: Frame): void {
    const call = this.#bySerial.get(reply.header.replySerial!);
    if (call === undefined || call.noReply) return;
    if (call.callee === undefined || call.callee.owner === reply.header.sender) this.#settle(call, reply);
    else
      this.guard!.review(
        call.target.envelope.destination,
        call.callee,
        reply.header,
        () => this.#settle(call, reply),
        reply,
      );
  }

  /** Fails the call whose reply could not be received. Says whether that is done, which may have to wait for the guard. */
  refuse(reply: Header, error: ZbusError): boolean {
    const call = this.#bySerial.get(reply.replySerial!);
    if (call === undefined || call.noReply) return false;
    const reason = `the reply to ${callText(call.target.envelope)} was refused: ${error.message}`;
    const fail = (): void => this.#fail(call, new ZbusError(error.code, reason, { cause: error.cause }));
    if (call.callee === undefined || call.callee.owner === reply.sender) fail();
    else this.guard!.review(call.target.envelope.destination, call.callee, reply, fail);
    return !this.has(call.serial);
  }

  /** Fails the calls that are due by `time`. */
  expire(time: number): void {
    for (let call = this.#deadlines.first; call !== undefined && call.deadline <= time; call = this.#deadlines.first)
      this.#fail(
        call,
        new ZbusError(
          'TIMEOUT',
          `${callText(call.target.envelope)} ${call.noReply ? 'was not written' : 'got no reply'} in ${call.timeoutMs} ms`,
        ),
      );
  }

  failAll({ code, message, cause }: ZbusError): void {
    timers().clearTimeout(this.#timer);
    this.#timer = undefined;
    // A call that asks for no reply may still be written, and the outbox settles it.
    for (const call of this.#bySerial.values().filter(({ noReply }) => !noReply))
      this.#fail(call, new ZbusError(code, `${callText(call.target.envelope)} got no reply: ${message}`, { cause }));
  }

  /** Apart from `call`, which would otherwise allocate this closure's variables for every call. */
  #callLater<T>(
    target: CallTarget<T>,
    input: unknown,
    options: CallOptions,
    resolve: (value: T) => void,
    reject: (error: unknown) => void,
  ): void {
    const send: SendLater<T> = (encoded, left) => this.call(encoded, undefined, left, resolve, reject);
    start(this.gate!.call(target, input, options, send)).whenSettled(ignore, reject);
  }

  #add(call: PendingCall): void {
    this.#bySerial.add(call);
    this.#deadlines.add(call);
    call.callee?.count?.(1);
    if (call.target.essential) this.#essential++;
    // A blocking driver calls `expire` itself.
    if (this.#scheduler.blocking) return;
    // A fake timer never runs once its test has put the real ones back.
    const isLost = this.#fakeTimers !== undefined && this.#fakeTimers !== timers();
    if (this.#timer === undefined || call.deadline < this.#timerDue || isLost) this.#arm();
    else if (this.size === 1) this.#timer.ref();
  }

  #written(call: PendingCall): void {
    if (!this.#remove(call)) return;
    this.#scheduler.afterWrite(call.resolve as () => void);
    if (this.size === 0) this.onIdle?.();
  }

  #settle(call: PendingCall, reply: Frame): void {
    if (!this.#remove(call)) return;
    reply.inReplyTo = call.target.envelope;
    let result: unknown;
    let failed = reply.header.type === 'error';
    try {
      result = failed ? errorOf(call, reply) : call.target.decode(reply);
    } catch (error) {
      failed = true;
      result = error;
    }
    if (failed) call.reject(result);
    else call.resolve(result as never);
    if (this.size === 0) this.onIdle?.();
  }

  #fail(call: PendingCall, error: unknown): void {
    if (!this.#remove(call)) return;
    call.reject(error);
    if (this.size === 0) this.onIdle?.();
  }

  #remove(call: PendingCall): boolean {
    if (!this.#bySerial.delete(call)) return false;
    this.#deadlines.remove(call);
    call.unwatch?.();
    if (call.target.essential) this.#essential--;
    call.callee?.count?.(-1);
    // The timer is left to run out, as the next call would only set it again. Idle, it keeps no process alive.
    if (this.size === 0) this.#timer?.unref();
    return true;
  }

  #arm(): void {
    timers().clearTimeout(this.#timer);
    const time = now();
    const delay = Math.min(Math.max(this.nextDeadline - time, 0), MAX_DELAY_MS);
    const due = Math.min(this.nextDeadline, time + MAX_DELAY_MS);
    this.#timerDue = due;
    this.#fakeTimers = isFake(globalThis.setTimeout) ? timers() : undefined;
    this.#timer = timers().setTimeout(() => {
      this.#timer = undefined;
      this.expire(Math.max(now(), due));
      if (this.size > 0) this.#arm();
    }, Math.ceil(delay));
  }
}

function errorOf(call: PendingCall, reply: Frame): DBusError {
  const { errorName, signature } = reply.header;
  // Nobody expects descriptors in an error, so they are not taken.
  const body = reply.read(new ListBody(signature), true) as unknown[];
  const error = new DBusError(errorName!, signature.startsWith('s') ? (body[0] as string) : errorName!, {
    body,
    signature,
  });
  // The real stack would show only this library reading its socket.
  error.stack = `DBusError: ${error.message}\n    at ${callText(call.target.envelope)}`;
  return error;
}
