import type { Driver } from '../driver/driver.js';
import { ZbusError } from '../errors/zbus-error.js';
import { awaited, type Flow, ignore, isThenable, Task } from '../flow/task.js';
import type { Link } from '../link/link.js';
import type { Router } from '../match/router.js';
import type { Header } from '../message/header.js';
import type { Established, PeerCredentials } from '../transport/transport.js';

/** What the server uses of its connection. */
export interface ServerHost {
  readonly link: Link;
  readonly driver: Driver;
  readonly router: Router;
  readonly isBus: boolean;
  readonly peer: Established | undefined;
  readonly connection: { peerCredentials(): PeerCredentials };
  readonly server: object;
}

/** Knows about the senders of calls. `session` is the `signal` of the call. */
export interface CallerDirectory {
  readonly host: ServerHost;
  gone(sender: string | undefined, session: AbortSignal): AbortSignal;
  credentials(sender: string | undefined, session: AbortSignal): Flow<unknown>;
}

/** The interface that a call touches. */
interface Target {
  readonly model: { readonly name: string };
  readonly served: object | undefined;
}

/** What a handler, and the middleware before it, is told of a method call or of a property read or write. */
export class Call {
  readonly header: Header;
  readonly connection: object;
  readonly server: object;
  readonly served: object | undefined;
  readonly signal: AbortSignal;
  readonly kind: 'method' | 'get' | 'set';
  readonly path: string;
  readonly interface: string;
  readonly member: string;
  readonly args: unknown;
  readonly #callers: CallerDirectory;

  constructor(
    callers: CallerDirectory,
    header: Header,
    signal: AbortSignal,
    kind: Call['kind'],
    path: string,
    target: Target,
    member: string,
    args: unknown,
  ) {
    this.#callers = callers;
    this.header = header;
    this.connection = callers.host.connection;
    this.server = callers.host.server;
    this.served = target.served;
    this.signal = signal;
    this.kind = kind;
    this.path = path;
    this.interface = target.model.name;
    this.member = member;
    this.args = args;
  }

  /** The read or write of one property that `call` asks for. */
  static ofProperty(
    call: Call,
    kind: 'get' | 'set',
    target: Target & { path: string },
    name: string,
    args: object,
  ): Call {
    return new Call(call.#callers, call.header, call.signal, kind, target.path, target, name, args);
  }

  get callerGone(): AbortSignal {
    return this.#callers.gone(this.header.sender, this.signal);
  }

  /** A bound function, so that a handler can destructure its `call`. */
  get credentials(): () => unknown {
    const callers = this.#callers;
    return () => callers.host.driver.run(callers.credentials(this.header.sender, this.signal));
  }
}

/** Waits for what a handler, getter or setter has returned: a value, a promise, or the task of a standard interface. */
export function* outcomeOf(host: ServerHost, result: unknown): Flow<unknown> {
  if (result instanceof Task) return yield* result;
  if (!isThenable(result)) return result;
  return yield* awaited(promiseOf(host, result));
}

/** Takes a promise from the program. Throws on a blocking connection, which has no event loop to settle it. */
export function promiseOf(host: ServerHost, result: PromiseLike<unknown>): Promise<unknown> {
  const promise = Promise.resolve(result);
  if (!host.driver.blocking) return promise;
  promise.catch(ignore);
  throw new ZbusError('UNSUPPORTED', 'a blocking connection cannot wait for a promise. Make the handler synchronous.');
}
