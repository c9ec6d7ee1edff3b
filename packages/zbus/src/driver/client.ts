import { checkKeys } from '../errors/invalid-argument.js';
import type { Gates } from '../link/gate.js';
import type { Link } from '../link/link.js';
import type { Reject } from '../link/operation.js';
import type { RouteRequest, Router } from '../match/router.js';
import type { Frame } from '../message/frame.js';
import { Listener } from '../subscription/listener.js';
import { Mailbox } from '../subscription/mailbox.js';
import type { Source } from '../subscription/source.js';
import type { CallbackOptions, SubscribeOptions } from '../subscription/subscription.js';
import type { Driver } from './driver.js';

/** What proxies and subscriptions use of a connection. */
export interface Client {
  readonly link: Link;
  readonly router: Router;
  readonly driver: Driver;
  readonly isBus: boolean;
  /** Spaces out, by destination, the calls that caches make on their own. */
  readonly background: Gates;
}

/** The options that some source takes. The types say which takes what; this only catches a misspelt one. */
const SOURCE_KEYS = ['signal', 'initial', 'sender', 'path', 'pathNamespace', 'args', 'arg0Namespace'];

/** The messages of a route, as a source. */
export function routeSource<T>(
  client: Client,
  request: Pick<RouteRequest, 'rule' | 'ask' | 'raw'>,
  decode: (frame: Frame) => T,
): Source<T> {
  return (sink, resolve, reject) =>
    client.router.add(
      { ...request, deliver: (frame) => sink.putFrame(frame, decode), end: (error) => sink.end(error) },
      resolve,
      reject,
    );
}

/** Opens a mailbox on a source. It throws what is wrong with the options. */
export function openMailbox<T>(
  client: Client,
  source: Source<T>,
  options: SubscribeOptions,
  resolve: (mailbox: Mailbox<T>) => void,
  reject: Reject,
): void {
  client.link.outbox.checkOpen();
  checkKeys('a stream', options, [...SOURCE_KEYS, 'maxQueued', 'maxQueuedBytes', 'overflow', 'idleTimeoutMs']);
  const mailbox = new Mailbox<T>(client.link, options);
  mailbox.open(source, options.signal, () => resolve(mailbox), reject);
}

/** Gives the program a stream. `source` is called inside the operation, so what it throws is the outcome. */
export function subscribe<T>(client: Client, source: () => Source<T>, options: SubscribeOptions = {}): unknown {
  const { driver } = client;
  return driver.run((resolve, reject) =>
    openMailbox(client, source(), options, (mailbox) => resolve(driver.subscription(mailbox)), reject),
  );
}

/** Registers a callback of the program. */
export function listen<T>(
  client: Client,
  source: () => Source<T>,
  callback: (item: T) => unknown,
  options: CallbackOptions = {},
): unknown {
  const { driver, link } = client;
  return driver.run((resolve, reject) => {
    link.outbox.checkOpen();
    checkKeys('a listener', options, SOURCE_KEYS);
    const listener = new Listener(link, callback);
    listener.open(source(), options.signal, () => resolve(driver.registration(listener)), reject);
  });
}
