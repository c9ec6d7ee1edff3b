import { routeSource } from '../driver/client.js';
import { ZbusError } from '../errors/zbus-error.js';
import { callBus } from '../link/bus-methods.js';
import { ignore, type Operation } from '../link/operation.js';
import type { CallOptions, CallTarget } from '../link/pending-calls.js';
import type { Release } from '../match/bus-rules.js';
import { ruleText } from '../match/format-rule.js';
import { parseMatchRule } from '../match/parse-rule.js';
import { checkRule, type MatchRule } from '../match/rule.js';
import { type Body, ListBody } from '../message/body.js';
import { discardValue } from '../message/discard-value.js';
import { callEnvelope, checkAnswerable, type Envelope, replyEnvelope, signalEnvelope } from '../message/envelope.js';
import type { Frame } from '../message/frame.js';
import { flagsByte, type Header, NO_REPLY } from '../message/header.js';
import { type CallInit, Message, type SignalInit } from '../message/message.js';
import type { Source } from '../subscription/source.js';
import type { Core } from './core.js';

const toMessage = (frame: Frame): Message => Message.of(frame);

function ruleOf(rule: MatchRule | string): MatchRule {
  return typeof rule === 'string' ? parseMatchRule(rule) : checkRule(rule);
}

/** Calls a method that no definition describes. */
export function rawCall(core: Core, init: CallInit, options: CallOptions | undefined): Operation<Message> {
  return (resolve, reject) => {
    const input = new ListBody(init.signature ?? '');
    const target: CallTarget<Message> = {
      envelope: callEnvelope(init),
      input,
      flags: flagsByte(init),
      timeoutMs: undefined,
      essential: false,
      decode: toMessage,
    };
    core.link.calls.call(target, init.body, options, resolve, reject);
  };
}

function rawSend({ link: { outbox }, driver }: Core, envelope: () => Envelope, body: Body): Operation<void> {
  return (resolve, reject) => {
    outbox.send(envelope(), NO_REPLY, new ListBody(body.signature ?? ''), body.body, false);
    outbox.whenWritten(() => driver.fairly(resolve), reject);
  };
}

/** Emits a signal that no definition describes. */
export function rawSignal(core: Core, init: SignalInit): Operation<void> {
  return rawSend(core, () => signalEnvelope(init), init);
}

/** Answers a call, unless it asked for no reply. */
export function rawReply(core: Core, call: Header, errorName: string | undefined, body: Body): Operation<void> {
  return (resolve, reject) => {
    if (!checkAnswerable(call).noReply)
      return rawSend(core, () => replyEnvelope(call, errorName), body)(resolve, reject);
    discardValue(new ListBody(body.signature ?? ''), body.body);
    resolve();
  };
}

/** The messages that match a rule, or with none all that come anyway. */
export function messageSource(core: Core, rule: MatchRule | string | undefined): Source<Message> {
  const checked = ruleOf(rule ?? {});
  // A bus broadcasts only signals, so a rule for another kind matters to it only for eavesdropping.
  const comesAnyway =
    rule === undefined || (checked.type !== undefined && checked.type !== 'signal' && !checked.eavesdrop);
  return routeSource(core, { rule: checked, ask: comesAnyway ? 'nothing' : 'exact', raw: true }, toMessage);
}

/** All that the bus sends to a monitor, from the moment that it has made this connection one. */
export function monitorSource(core: Core, rules: readonly (MatchRule | string)[]): Source<Message> {
  if (!core.isBus) throw new ZbusError('UNSUPPORTED', 'only a connection to a bus can become a monitor');
  const texts = rules.map((rule) => ruleText(ruleOf(rule)));
  const { outbox, calls } = core.link;
  return (sink, resolve, reject) => {
    const refusal = new ZbusError('UNSUPPORTED', 'a monitor cannot send: the bus would disconnect it');
    let release: Release | undefined;
    let released = false;
    const became = (): void => {
      core.isMonitor = true;
      calls.failAll(refusal);
      core.router.end(() => true);
      core.names.reset();
      if (!released) release = messageSource(core, undefined)(sink, resolve, reject);
    };
    const failed = (error: unknown): void => {
      if (outbox.refusal === refusal) outbox.refusal = undefined;
      reject(error);
    };
    callBus(calls, 'BecomeMonitor', [texts, 0], became, failed);
    outbox.refusal ??= refusal;
    return (done = ignore) => {
      released = true;
      if (release === undefined) done();
      else release(done);
    };
  };
}
