import { ZbusError } from '../errors/zbus-error.js';
import { type Flow, Task } from '../flow/task.js';
import { callBus } from '../link/bus-methods.js';
import type { CallOptions, CallTarget } from '../link/pending-calls.js';
import { Matcher } from '../match/matcher.js';
import { checkRule, type MatchRule, portableRule } from '../match/rule.js';
import { parseMatchRule, ruleText } from '../match/rule-text.js';
import { type Body, ListBody } from '../message/body.js';
import { discardValue } from '../message/discard-value.js';
import { callEnvelope, checkAnswerable, replyEnvelope, signalEnvelope } from '../message/envelope.js';
import type { Frame } from '../message/frame.js';
import { flagsByte, type Header, NO_REPLY } from '../message/header.js';
import { type CallInit, Message, type SignalInit } from '../message/message.js';
import { routeInto, type Source } from '../subscription/source.js';
import type { Core } from './core.js';

const toMessage = (frame: Frame): Message => Message.of(frame);

function ruleOf(rule: MatchRule | string): MatchRule {
  return typeof rule === 'string' ? parseMatchRule(rule) : checkRule(rule);
}

/** Calls a method that no definition describes. */
export function rawCall({ link, driver }: Core, init: CallInit, options: CallOptions | undefined): unknown {
  return driver.call<Message>((resolve, reject) => {
    const target: CallTarget<Message> = {
      input: new ListBody(init.signature ?? ''),
      envelope: callEnvelope(init),
      flags: flagsByte(init),
      timeoutMs: undefined,
      essential: false,
      decode: toMessage,
    };
    link.calls.call(target, init.body, options, resolve, reject);
  });
}

function* written({ link, driver }: Core): Flow {
  yield* link.outbox.written();
  const turn = new Task();
  driver.afterWrite(() => turn.resolve());
  yield* turn;
}

/** Sends a message that is already encoded, and gives its serial. */
export function* rawSend(core: Core, message: Message): Flow<number> {
  if (typeof message?.toBytes !== 'function') throw new ZbusError('INVALID_ARGUMENT', 'send takes a Message');
  const serial = core.link.outbox.forward(message);
  yield* written(core);
  return serial;
}

/** Emits a signal that no definition describes. */
export function* rawSignal(core: Core, init: SignalInit): Flow {
  core.link.outbox.send(signalEnvelope(init), NO_REPLY, new ListBody(init.signature ?? ''), init.body, false);
  yield* written(core);
}

/** Answers a call, unless it asked for no reply. */
export function* rawReply(core: Core, call: Header, errorName: string | undefined, { signature, body }: Body): Flow {
  const { noReply } = checkAnswerable(call);
  const codec = new ListBody(signature ?? '');
  if (noReply) return discardValue(codec, body);
  core.link.outbox.send(replyEnvelope(call, errorName), NO_REPLY, codec, body, false);
  yield* written(core);
}

/** The messages that match a rule, or with none all that come anyway. */
export function messageSource(core: Core, given: MatchRule | string | undefined): Source<Message> {
  return function* (sink) {
    const rule = ruleOf(given ?? {});
    // A bus broadcasts only signals, so a rule for another kind matters to it only for eavesdropping.
    const comesAnyway = given === undefined || (rule.type !== undefined && rule.type !== 'signal' && !rule.eavesdrop);
    yield* routeInto(sink, core.router, { rule, busRule: comesAnyway ? 'none' : 'exact', raw: true }, toMessage);
  };
}

/** All that the bus sends to a monitor, from the moment that it has made this connection one. */
export function monitorSource(core: Core, rules: readonly (MatchRule | string)[]): Source<Message> {
  return function* (sink) {
    if (!core.isBus) throw new ZbusError('UNSUPPORTED', 'only a connection to a bus can become a monitor');
    const { outbox, calls } = core.link;
    const checked = rules.map(ruleOf);
    const became = callBus(calls, 'BecomeMonitor', [checked.map((rule) => ruleText(portableRule(rule))), 0]);
    const refusal = new ZbusError('UNSUPPORTED', 'a monitor cannot send: the bus would disconnect it');
    outbox.refusal ??= refusal;
    try {
      yield* became;
    } catch (error) {
      if (outbox.refusal === refusal) outbox.refusal = undefined;
      throw error;
    }
    core.isMonitor = true;
    calls.failAll(refusal);
    core.router.end(() => true);
    core.names.reset();
    // The bus has checked the names and paths, and what it may have been spared is the arguments.
    const matchers = checked.map((rule) => new Matcher(rule));
    const isWanted = (frame: Frame): boolean =>
      matchers.some((matcher) => matcher.matchesHeader(frame.header) && matcher.matchesBody(frame));
    const filter = checked.some((rule) => ruleText(rule) !== ruleText(portableRule(rule))) ? isWanted : undefined;
    yield* routeInto(sink, core.router, { rule: {}, busRule: 'none', raw: true, filter }, toMessage);
  };
}
