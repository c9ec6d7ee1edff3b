import { checkKeys, invalidArgument } from '../errors/invalid-argument.js';
import { type Flow, start } from '../flow/task.js';
import type { Link } from '../link/link.js';
import { checkSignal, onAbort } from '../link/wait.js';
import type { Router } from '../match/router.js';
import { Listener } from '../subscription/listener.js';
import { SubscriptionQueue } from '../subscription/queue.js';
import type { Sink, Source } from '../subscription/source.js';
import type { CallbackOptions, SubscribeOptions } from '../subscription/subscription.js';
import type { Driver } from './driver.js';

/** What proxies and subscriptions use of a connection. */
export interface Client {
  readonly link: Link;
  readonly router: Router;
  readonly driver: Driver;
  readonly isBus: boolean;
}

const QUEUE_KEYS = ['maxQueued', 'maxQueuedBytes', 'overflow', 'idleTimeoutMs'];
/** Programs may pass these to a subscription that has no use for them, so there they are reported and not refused. */
const TOLERATED_KEYS = ['initial', 'sender', 'path', 'pathNamespace', 'args', 'arg0Namespace'];

/** Checks the options of a subscription, and that the connection is open. A lazy one connects. */
function* prepare({ link }: Client, what: string, options: CallbackOptions, keys: readonly string[]): Flow {
  const { gate } = link.calls;
  if (gate === undefined) link.outbox.checkOpen();
  if (typeof options !== 'object' || options === null) checkKeys(what, options, keys);
  for (const [key, value] of Object.entries(options)) {
    if (!TOLERATED_KEYS.includes(key)) checkKeys(what, { [key]: value }, keys);
    else if (value !== undefined && !keys.includes(key))
      link.report(invalidArgument(`${what} ignores the option '${key}'. It takes ${keys.join(', ')}.`));
  }
  if (gate === undefined) return;
  yield* gate.pass({ signal: options.signal });
  link.outbox.checkOpen();
}

/** Starts a source. An abort fails the start, or later ends the subscription. */
function* attach<T>(source: Source<T>, sink: Sink<T>, signal: AbortSignal | undefined): Flow {
  checkSignal(signal);
  const started = start(source(sink));
  const abort = (): void => {
    sink.abort(signal!.reason);
    started.reject(signal!.reason);
  };
  if (signal?.aborted) abort();
  else if (signal !== undefined) sink.scope.defer(onAbort(signal, abort));
  try {
    yield* started;
  } catch (error) {
    sink.abort(error);
    throw error;
  }
}

/** Opens a queue on a source, which itself takes the options that `sourceKeys` names. */
export function* openQueue<T>(
  client: Client,
  source: Source<T>,
  options: SubscribeOptions,
  sourceKeys: readonly string[],
): Flow<SubscriptionQueue<T>> {
  yield* prepare(client, 'this stream', options, [...sourceKeys, 'signal', ...QUEUE_KEYS]);
  const queue = new SubscriptionQueue<T>(client.link, options);
  yield* attach(source, queue, options.signal);
  return queue;
}

/** Gives the program a stream. */
export function subscribe<T>(
  client: Client,
  source: Source<T>,
  options: SubscribeOptions = {},
  sourceKeys: readonly string[] = [],
): unknown {
  function* open(): Flow<unknown> {
    return client.driver.subscription(yield* openQueue(client, source, options, sourceKeys));
  }
  return client.driver.run(open());
}

/** Registers a callback of the program. */
export function listen<T>(
  client: Client,
  source: Source<T>,
  callback: (item: T) => unknown,
  options: CallbackOptions = {},
  sourceKeys: readonly string[] = [],
): unknown {
  function* open(): Flow<unknown> {
    yield* prepare(client, 'this listener', options, [...sourceKeys, 'signal']);
    const listener = new Listener(client.link, callback);
    yield* attach(source, listener, options.signal);
    return client.driver.registration(listener);
  }
  return client.driver.run(open());
}
