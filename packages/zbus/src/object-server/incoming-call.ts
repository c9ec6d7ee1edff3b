import { codecOf } from '@x/zvariant/wire';
import { DBusError } from '../errors/dbus-error.js';
import { handlerFailed } from '../errors/handler-failed.js';
import { StandardError } from '../errors/standard-errors.js';
import { ZbusError } from '../errors/zbus-error.js';
import { Task } from '../flow/task.js';
import type { Link } from '../link/link.js';
import { type BodyCodec, ListBody } from '../message/body.js';
import { discardValue } from '../message/discard-value.js';
import { replyEnvelope } from '../message/envelope.js';
import type { Frame } from '../message/frame.js';
import { type Header, memberText, NO_REPLY } from '../message/header.js';
import type { Announcer } from './announcer.js';
import type { CallerDirectory, ServerHost } from './call.js';
import type { CallsInProgress } from './calls-in-progress.js';
import { bodyOfError } from './error-body.js';
import { dropUnsendable, PropertyMap } from './properties.js';
import type { ObjectNode } from './tree.js';

interface Answerer {
  readonly host: ServerHost;
  readonly announcer: Announcer;
  readonly callers: CallerDirectory;
  readonly inProgress: CallsInProgress;
}

/** One method call, from its arrival to its answer. `succeed`, `fail`, `refuse` and `end` each end it, and never throw. */
export class IncomingCall {
  readonly header: Header;
  /** Its message, until the handler has started. A call that could not be decoded has none. */
  frame: Frame | undefined;
  /** The called object, once it is found. */
  node: ObjectNode | undefined;
  /** Aborts with the transport that it came on. */
  readonly signal: AbortSignal;
  readonly callers: CallerDirectory;
  isAdmitted = false;
  /** Passes on the turn of a sequential interface. */
  endTurn: (() => void) | undefined;
  readonly #server: Answerer;
  readonly #link: Link;
  readonly #epoch: number;
  #holdsFrame = false;
  #uncount: (() => void) | undefined;
  #ended = false;

  constructor(server: Answerer, header: Header, frame?: Frame) {
    this.header = header;
    this.frame = frame;
    this.#server = server;
    this.#link = server.host.link;
    this.#epoch = this.#link.epoch;
    this.signal = this.#link.signal;
    this.callers = server.callers;
  }

  /** Whether the transport that it came on is still the connection's. */
  get isCurrent(): boolean {
    return this.#epoch === this.#link.epoch;
  }

  /** Keeps the message beyond its dispatch. */
  holdFrame(): void {
    if (!this.#holdsFrame) this.frame!.retain();
    this.#holdsFrame = true;
  }

  dropFrame(): void {
    if (this.#holdsFrame) this.frame?.release();
    this.frame = undefined;
  }

  /** Goes on with the value of `pending`, or fails with its error. If it has to wait, the call counts as in progress. */
  after<T>(pending: Task<T> | Promise<T>, next: (value: T) => void): void {
    const fail = (error: unknown): void => this.fail(error);
    if (!(pending instanceof Task && pending.settled)) this.#uncount ??= this.#server.inProgress.add(this.frame!);
    if (pending instanceof Task) pending.whenSettled(next, fail);
    else pending.then(next, fail);
  }

  /** `subject` names the property that a wrong result is a value of. */
  succeed(body: BodyCodec, result: unknown, subject?: string): void {
    // What the handler changed goes first, so that a caller's cache is current when its call returns.
    this.#server.announcer.flush();
    try {
      this.#send(undefined, body, result);
      this.end();
    } catch (cause) {
      if (result instanceof PropertyMap && dropUnsendable(this.#server.host, this.#place, body, result))
        this.succeed(body, result);
      else {
        discardValue(body, result);
        if (cause instanceof ZbusError && cause.code === 'LIMIT') {
          this.#report('could not be answered', cause);
          const text = `The reply of ${memberText(this.header)} is past a limit of the service`;
          this.refuse(StandardError.LimitsExceeded, text);
        } else this.#failInside(`returned a wrong value${subject === undefined ? '' : ` for ${subject}`}`, cause);
      }
    }
  }

  fail(thrown: unknown): void {
    this.#server.announcer.flush();
    try {
      if (!(thrown instanceof DBusError)) throw thrown;
      if (this.#sentWithValues(thrown)) this.end();
      else this.refuse(thrown.errorName, thrown.message);
    } catch (cause) {
      this.#failInside('threw', cause);
    }
  }

  refuse(errorName: string, text: string): void {
    try {
      if (this.#wantsAnswer)
        this.#link.outbox.send(replyEnvelope(this.header, errorName), NO_REPLY, codecOf('s'), text, true);
    } catch (cause) {
      if (this.#wantsAnswer) this.#report('threw an error that cannot be sent', cause);
      if (text !== '') this.refuse(StandardError.Failed, '');
    }
    this.end();
  }

  /** Lets go of all that the call holds. Nothing is sent for it afterwards. */
  end(): void {
    if (this.#ended) return;
    this.#ended = true;
    this.dropFrame();
    this.endTurn?.();
    this.#uncount?.();
  }

  get #wantsAnswer(): boolean {
    return !this.#ended && !this.header.noReply && this.isCurrent && this.#link.outbox.refusal === undefined;
  }

  get #place(): string {
    return `${memberText(this.header)} at ${this.header.path}`;
  }

  #send(errorName: string | undefined, body: BodyCodec, value: unknown): void {
    if (this.#wantsAnswer) this.#link.outbox.send(replyEnvelope(this.header, errorName), NO_REPLY, body, value, false);
    else discardValue(body, value);
  }

  /** Sends an error that has more values than its message. If they cannot be sent, its name and message still can. */
  #sentWithValues(error: DBusError): boolean {
    try {
      const { signature, body } = bodyOfError(this.#link, error);
      if (signature !== 's') this.#send(error.errorName, new ListBody(signature!), body);
      return signature !== 's';
    } catch (cause) {
      this.#report(`threw ${error.errorName} with values that cannot be sent`, cause);
      return false;
    }
  }

  /** The cause stays in this process: its message or stack could tell a stranger too much. */
  #failInside(what: string, cause: unknown): void {
    this.#report(what, cause);
    this.refuse(StandardError.Failed, `${memberText(this.header)} failed inside the service`);
  }

  #report(what: string, cause: unknown): void {
    this.#link.report(handlerFailed(`${this.#place} ${what}`, cause));
  }
}
