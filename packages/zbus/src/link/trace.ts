import { reasonOf } from '../errors/invalid-argument.js';
import { now } from '../flow/timers.js';
import { builtin } from '../host.js';
import { memberText } from '../message/header.js';
import type { Message } from '../message/message.js';
import { receivedChannel, sentChannel, stateChannel } from './diagnostics.js';

/** How many unanswered calls of a connection are remembered, to time their replies. */
const MAX_CALLS = 0x1_0000;

interface Trace {
  readonly id: number;
  /** By who made the call, and its serial. */
  readonly calls: Map<string, { readonly subject: string; readonly at: number }>;
}

/** The connections of this copy of the package. Another copy publishes on the same channels, and prints its own. */
let traces: WeakMap<object, Trace> | undefined;
let count = 0;

/** Prints the messages and states of `connection` if `NODE_DEBUG` names zbus. Otherwise nothing listens for them. */
export function traceIfAsked(connection: object): void {
  const { debuglog, inspect } = builtin('node:util');
  const log = debuglog('zbus');
  if (!log.enabled) return;
  const printing =
    <E>(describe: (event: E, trace: Trace) => string) =>
    (event: unknown) => {
      const trace = traces!.get((event as { connection: object }).connection);
      if (trace !== undefined) log('[%d] %s', trace.id, describe(event as E, trace));
    };
  // A wildcard in NODE_DEBUG must not print passwords, so bodies have a variable of their own.
  const bodyOf = (message: Message): string => {
    if (process.env.ZBUS_DEBUG_BODIES !== '1' || message.signature === '') return '';
    try {
      return ` ${inspect(message.body, { depth: null, compact: true, breakLength: Number.POSITIVE_INFINITY })}`;
    } catch (error) {
      return ` <${reasonOf(error)}>`;
    }
  };
  if (traces === undefined) {
    traces = new WeakMap();
    for (const channel of [sentChannel, receivedChannel])
      channel.subscribe(
        printing<{ message: Message }>(
          ({ message }, trace) => lineOf(message, channel === sentChannel, trace) + bodyOf(message),
        ),
      );
    stateChannel.subscribe(
      printing<{ state: string; error?: Error }>(({ state, error }, { calls }) => {
        if (state !== 'connected') calls.clear();
        return error === undefined ? state : `${state}: ${error.message}`;
      }),
    );
  }
  traces.set(connection, { id: ++count, calls: new Map() });
}

function lineOf(message: Message, isSent: boolean, { calls }: Trace): string {
  const { type, serial, replySerial, signature } = message;
  const peer = isSent ? message.destination : message.sender;
  const start = `${isSent ? '->' : '<-'} ${type} #${serial} ${peer ?? '-'}`;
  if (type === 'method_call' || type === 'signal') {
    const subject = `${message.path} ${memberText(message)}`;
    if (type === 'method_call' && !message.noReply && calls.size < MAX_CALLS)
      calls.set(`${isSent ? 'us' : peer} ${serial}`, { subject, at: now() });
    return `${start} ${subject}(${signature})`;
  }
  const key = `${isSent ? peer : 'us'} ${replySerial}`;
  const call = calls.get(key);
  calls.delete(key);
  const answer = `${call?.subject ?? ''}(${signature}) for #${replySerial}`;
  return [start, answer, call && `in ${(now() - call.at).toFixed(1)} ms`, message.errorName].filter(Boolean).join(' ');
}
