import { codecOf } from '@x/zvariant/wire';
import { DBusError } from '../errors/dbus-error.js';
import { reasonOf } from '../errors/invalid-argument.js';
import { StandardError } from '../errors/standard-errors.js';
import { ZbusError } from '../errors/zbus-error.js';
import { Properties } from '../fdo/properties.js';
import type { Link } from '../link/link.js';
import { type BodyCodec, ListBody } from '../message/body.js';
import { discardValue } from '../message/discard-value.js';
import { replyEnvelope } from '../message/envelope.js';
import { type Header, memberText, NO_REPLY } from '../message/header.js';
import type { Announcer } from './announcer.js';
import type { Call, ServerHost } from './call.js';
import { bodyOfError } from './error-body.js';
import { dropUnsendable, PropertyMap } from './properties.js';

/** Sends the outcome of a handler, and never throws. `epoch` is the link's when the call came. */
export class Responder {
  private readonly host: ServerHost;
  private readonly link: Link;
  private readonly announcer: Announcer;

  constructor(host: ServerHost, announcer: Announcer) {
    this.host = host;
    this.link = host.link;
    this.announcer = announcer;
  }

  succeed(answered: Call, epoch: number, body: BodyCodec, result: unknown): void {
    const call = answered.header;
    // What the handler changed goes first, so that a caller's cache is current when its call returns.
    this.announcer.flush();
    try {
      if (this.canAnswer(call, epoch)) this.link.outbox.send(replyEnvelope(call), NO_REPLY, body, result, false);
      else discardValue(body, result);
    } catch (cause) {
      if (result instanceof PropertyMap && dropUnsendable(this.host, placeOf(call), body, result)) {
        this.succeed(answered, epoch, body, result);
        return;
      }
      discardValue(body, result);
      const tooLarge = cause instanceof ZbusError && cause.code === 'LIMIT';
      this.report(call, tooLarge ? 'could not be answered' : `returned a wrong value${propertyOf(answered)}`, cause);
      if (tooLarge)
        this.refuse(
          call,
          epoch,
          StandardError.LimitsExceeded,
          `The reply of ${memberText(call)} is past a limit of the service`,
        );
      else this.refuseWithoutCause(call, epoch);
    }
  }

  fail(call: Header, epoch: number, thrown: unknown): void {
    this.announcer.flush();
    try {
      if (!(thrown instanceof DBusError)) throw thrown;
      if (!this.sentWithValues(call, epoch, thrown)) this.refuse(call, epoch, thrown.errorName, thrown.message);
    } catch (cause) {
      this.report(call, 'threw', cause);
      this.refuseWithoutCause(call, epoch);
    }
  }

  refuse(call: Header, epoch: number, errorName: string, text: string): void {
    if (!this.canAnswer(call, epoch)) return;
    try {
      this.link.outbox.send(replyEnvelope(call, errorName), NO_REPLY, codecOf('s'), text, true);
    } catch (cause) {
      if (!this.canAnswer(call, epoch)) return;
      this.report(call, 'threw an error that cannot be sent', cause);
      if (text !== '') this.refuse(call, epoch, StandardError.Failed, '');
    }
  }

  /** Sends an error that has more values than its message. If they cannot be sent, its name and message still can. */
  private sentWithValues(call: Header, epoch: number, error: DBusError): boolean {
    try {
      const { signature, body } = bodyOfError(this.link, error);
      if (signature === 's') return false;
      const codec = new ListBody(signature!);
      if (!this.canAnswer(call, epoch)) discardValue(codec, body);
      else this.link.outbox.send(replyEnvelope(call, error.errorName), NO_REPLY, codec, body, false);
      return true;
    } catch (cause) {
      this.report(call, `threw ${error.errorName} with values that cannot be sent`, cause);
      return false;
    }
  }

  /** The cause stays in this process: its message or stack could tell a stranger too much. */
  private refuseWithoutCause(call: Header, epoch: number): void {
    this.refuse(call, epoch, StandardError.Failed, `${memberText(call)} failed inside the service`);
  }

  private canAnswer(call: Header, epoch: number): boolean {
    return !call.noReply && epoch === this.link.epoch && this.link.outbox.refusal === undefined;
  }

  private report(call: Header, what: string, cause: unknown): void {
    this.link.report(new ZbusError('HANDLER_FAILED', `${placeOf(call)} ${what}: ${reasonOf(cause)}`, { cause }));
  }
}

function placeOf(call: Header): string {
  return `${memberText(call)} at ${call.path}`;
}

/** Names the property of a Get. */
function propertyOf({ interface: name, member, args }: Call): string {
  return name === Properties.name && member === 'Get' ? ` for ${(args as { propertyName: string }).propertyName}` : '';
}
