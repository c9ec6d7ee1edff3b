import type { Fd } from '@x/zvariant';
import { invalidArgument } from '../errors/invalid-argument.js';
import { unsupported } from '../errors/unsupported.js';
import { type Flow, Task } from '../flow/task.js';
import { callBus } from '../link/bus-methods.js';
import type { CallOptions, CallTarget } from '../link/pending-calls.js';
import { Matcher } from '../match/matcher.js';
import { checkRule, type MatchRule, portableRule } from '../match/rule.js';
import { parseMatchRule, ruleText } from '../match/rule-text.js';
import { type Body, ListBody } from '../message/body.js';
import { discardValue } from '../message/discard-value.js';
import { callEnvelope, checkAnswerable, replyEnvelope, signalEnvelope } from '../message/envelope.js';
import { type Frame, viewOf } from '../message/frame.js';
import { BUS_NAME, flagsByte, type Header, LITTLE_ENDIAN, NO_REPLY, SERIAL_AT } from '../message/header.js';
import { type CallInit, Message, type SignalInit } from '../message/message.js';
import { routeInto, type Source } from '../subscription/source.js';
import type { SubscribeOptions } from '../subscription/subscription.js';
import type { Core } from './core.js';
import { askProgram, type MessageHook } from './message-hook.js';

/** How to receive whole messages. */
export interface MessagesOptions extends SubscribeOptions {
  /** Keeps only the messages for which it returns true. It runs as each one arrives, so the others take no room. */
  readonly filter?: (message: Message) => boolean;
}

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

/** The messages whose serial a connection has handed out, until they are sent. */
const numbered = new WeakMap<Message, Core>();

function checkMessage(message: Message): void {
  if (typeof message?.toBytes !== 'function') throw invalidArgument(`a Message is needed, not ${typeof message}`);
}

/** A copy of a message with the serial that it will be sent under. */
export function assignSerial(core: Core, message: Message): Message {
  checkMessage(message);
  const bytes = message.toBytes();
  viewOf(bytes).setUint32(SERIAL_AT, core.link.outbox.nextSerial(), bytes[0] === LITTLE_ENDIAN);
  const copy = Message.fromBytes(bytes, message.fds);
  numbered.set(copy, core);
  return copy;
}

/** Sends a message that is already encoded, and gives its serial. */
export function* rawSend(core: Core, message: Message): Flow<number> {
  checkMessage(message);
  const { calls, outbox } = core.link;
  function send(fds?: readonly Fd[]): number {
    const serial = outbox.forward(message, numbered.get(message) === core ? message.serial : undefined, fds);
    if (numbered.get(message) === core) numbered.delete(message);
    return serial;
  }
  const serial = calls.gate === undefined ? send() : yield* calls.gate.hold(message.fds, undefined, send);
  yield* written(core);
  return serial;
}

/** Emits a signal that no definition describes. */
export function* rawSignal(core: Core, init: SignalInit): Flow {
  const { calls, outbox } = core.link;
  const [envelope, body] = [signalEnvelope(init), new ListBody(init.signature ?? '')];
  if (calls.gate !== undefined) return yield* calls.gate.signal(envelope, body, init.body);
  outbox.send(envelope, NO_REPLY, body, init.body, false);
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
export function messageSource(
  core: Core,
  given: MatchRule | string | undefined,
  predicate?: MessageHook,
): Source<Message> {
  return function* (sink) {
    if (predicate !== undefined && typeof predicate !== 'function')
      throw invalidArgument('the option filter must be a function');
    const filter = predicate && ((frame: Frame) => Boolean(askProgram(core.link, 'a filter', predicate, frame)));
    const rule = ruleOf(given ?? {});
    // A bus broadcasts only signals, so a rule for another kind matters to it only for eavesdropping.
    const comesAnyway = given === undefined || (rule.type !== undefined && rule.type !== 'signal' && !rule.eavesdrop);
    yield* routeInto(
      sink,
      core.router,
      { rule, busRule: comesAnyway ? 'none' : 'exact', raw: true, filter },
      toMessage,
    );
  };
}

/** Tests a message against a rule. A monitor cannot ask who owns a well-known name, so such a name fits every peer. */
function monitorTest(rule: MatchRule): (frame: Frame) => boolean {
  const matcher = new Matcher(rule);
  const below = rule.pathNamespace?.replace(/\/?$/, '/');
  const isPeer = (name: string): boolean => name.startsWith(':') || name === BUS_NAME;
  const mayBe = (wanted: string | undefined, name: string | undefined): boolean =>
    wanted === undefined || wanted === name || (name !== undefined && !(isPeer(wanted) && isPeer(name)));
  return (frame) => {
    const { path, sender, destination } = frame.header;
    return (
      (rule.path === undefined || rule.path === path) &&
      (below === undefined || `${path}/`.startsWith(below)) &&
      mayBe(rule.sender, sender) &&
      mayBe(rule.destination, destination) &&
      matcher.matchesHeader(frame.header) &&
      matcher.matchesBody(frame)
    );
  };
}

/** All that the bus sends to a monitor, from the moment that it has made this connection one. */
export function monitorSource(core: Core, rules: readonly (MatchRule | string)[]): Source<Message> {
  return function* (sink) {
    if (!core.isBus) throw unsupported('only a connection to a bus can become a monitor');
    const { outbox, calls } = core.link;
    const checked = rules.map(ruleOf);
    const became = callBus(calls, 'BecomeMonitor', [checked.map((rule) => ruleText(portableRule(rule))), 0]);
    const refusal = unsupported('a monitor cannot send: the bus would disconnect it');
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
    // Where the bus got less than a whole rule, it sends too much.
    const tests = checked.map(monitorTest);
    const isWanted = (frame: Frame): boolean => tests.some((test) => test(frame));
    const filter = checked.some((rule) => ruleText(rule) !== ruleText(portableRule(rule))) ? isWanted : undefined;
    yield* routeInto(sink, core.router, { rule: {}, busRule: 'none', raw: true, filter }, toMessage);
  };
}
