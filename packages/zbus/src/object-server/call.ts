import type { Driver } from '../driver/driver.js';
import { unsupported } from '../errors/unsupported.js';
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

/** The message that a call is part of, and the object that it is for. */
interface Request {
  readonly header: Header;
  readonly node: object | undefined;
  readonly signal: AbortSignal;
  readonly callers: CallerDirectory;
}

/** The interface that a call touches. */
interface Target {
  readonly path: string;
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
  readonly #request: Request;

  constructor(request: Request, kind: Call['kind'], target: Target, member: string, args: unknown) {
    const { host } = request.callers;
    this.#request = request;
    this.header = request.header;
    this.connection = host.connection;
    this.server = host.server;
    this.served = target.served;
    this.signal = request.signal;
    this.kind = kind;
    this.path = kind === 'method' ? request.header.path! : target.path;
    this.interface = target.model.name;
    this.member = member;
    this.args = args;
  }

  /** The read or write of one property that `call` asks for. */
  static ofProperty(call: Call, kind: 'get' | 'set', target: Target, name: string, args: object): Call {
    return new Call(call.#request, kind, target, name, args);
  }

  /** The called object, for the standard interfaces. In a subtree it exists only for this call. */
  static objectOf(call: Call): object | undefined {
    return call.#request.node;
  }

  get callerGone(): AbortSignal {
    return this.#request.callers.gone(this.header.sender, this.signal);
  }

  /** A bound function, so that a handler can destructure its `call`. */
  get credentials(): () => unknown {
    const { callers } = this.#request;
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
  throw unsupported('a blocking connection cannot wait for a promise. Make the handler synchronous.');
}
