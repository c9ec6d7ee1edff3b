import { busName } from '@x/zbus-names';
import type { Variant } from '@x/zvariant';
import { DBusError } from '../errors/dbus-error.js';
import { handlerFailed } from '../errors/handler-failed.js';
import { checkName } from '../errors/invalid-argument.js';
import { StandardError } from '../errors/standard-errors.js';
import { unsupported } from '../errors/unsupported.js';
import { Scope } from '../flow/scope.js';
import { type Flow, ignore, start, type Task } from '../flow/task.js';
import { callBus } from '../link/bus-methods.js';
import { isDisconnection } from '../link/link.js';
import { sharedAbortController, type WaitOptions } from '../link/wait.js';
import { lookUpOwner } from '../match/name-owners.js';
import type { RouteRequest } from '../match/router.js';
import { BUS_NAME } from '../message/header.js';
import type { PeerCredentials } from '../transport/transport.js';
import type { CallerDirectory, ServerHost } from './call.js';

/** Who a connection belonged to when it connected. What the bus or the kernel does not know is absent. */
export interface Credentials extends Omit<PeerCredentials, 'gid'> {}

/** How many callers' credentials are remembered. They never change, as a bus gives no unique name out twice. */
const REMEMBERED_CALLERS = 256;

/** Asks the bus for the credentials of a name's owner. */
export function* credentialsOf({ link, isBus }: ServerHost, name: string, options?: WaitOptions): Flow<Credentials> {
  if (!isBus) throw unsupported('only a bus knows names. For a direct peer, use peerCredentials().');
  const input = [checkName(busName, name)];
  const fields = yield* callBus<Record<string, Variant>>(link.calls, 'GetConnectionCredentials', input, options);
  const field = <T extends 'u' | 'au' | 'ay'>(key: string, type: T) =>
    fields[key]?.signature === type ? fields[key].as(type) : undefined;
  const label = field('LinuxSecurityLabel', 'ay');
  return known({
    uid: field('UnixUserID', 'u'),
    pid: field('ProcessID', 'u'),
    groups: field('UnixGroupIDs', 'au')?.sort((a, b) => a - b),
    securityLabel: label && new TextDecoder().decode(label).replace(/\0$/, ''),
  });
}

/** Leaves out the fields that are `undefined`, and freezes the rest, which calls share. */
function known(fields: Record<string, unknown>): Credentials {
  const entries = Object.entries(fields).filter(([, value]) => value !== undefined);
  return Object.freeze(Object.fromEntries(entries.map(([key, value]) => [key, Object.freeze(value)])));
}

/** The callers that are being watched on one transport. One match rule serves them all. */
interface Watch {
  readonly session: AbortSignal;
  readonly callers: Map<string, AbortController>;
  readonly scope: Scope;
  readonly added: Task;
}

/** Finds out who a caller is and when it leaves, for the handlers that ask. */
export class Callers implements CallerDirectory {
  readonly host: ServerHost;
  readonly #remembered = new WeakMap<AbortSignal, Map<string, Task<Credentials>>>();
  #watch: Watch | undefined;

  constructor(host: ServerHost) {
    this.host = host;
  }

  *credentials(sender: string | undefined, session: AbortSignal): Flow<Credentials> {
    // After a reconnection the sender's name, or the socket, can be another peer's.
    session.throwIfAborted();
    if (!this.host.isBus) return known({ ...this.host.connection.peerCredentials(), gid: undefined });
    const lookups = this.#remembered.get(session) ?? new Map<string, Task<Credentials>>();
    this.#remembered.set(session, lookups);
    let lookup = lookups.get(sender!);
    if (lookup === undefined) {
      if (lookups.size === REMEMBERED_CALLERS) lookups.delete(lookups.keys().next().value!);
      lookup = start(credentialsOf(this.host, sender!));
      lookups.set(sender!, lookup);
      lookup.whenSettled(ignore, () => lookups.delete(sender!));
    }
    return yield* lookup;
  }

  gone(sender: string | undefined, session: AbortSignal): AbortSignal {
    // A direct peer leaves with the connection.
    if (!this.host.isBus || sender === undefined || session.aborted) return session;
    if (this.#watch?.session !== session || this.#watch.scope.closed) this.#watch = this.#startWatching(session);
    const watch = this.#watch;
    let controller = watch.callers.get(sender);
    if (controller === undefined) {
      controller = sharedAbortController();
      watch.callers.set(sender, controller);
      start(this.#checkPresent(watch, sender));
    }
    return controller.signal;
  }

  #startWatching(session: AbortSignal): Watch {
    const scope = new Scope();
    const callers = new Map<string, AbortController>();
    const abortAll = (): void => {
      scope.close();
      for (const controller of callers.values()) this.#abort(controller, session.reason);
      callers.clear();
    };
    session.addEventListener('abort', abortAll);
    scope.defer(() => session.removeEventListener('abort', abortAll));
    const request: RouteRequest = {
      // An empty new owner means that the name has gone.
      rule: { type: 'signal', sender: BUS_NAME, interface: BUS_NAME, member: 'NameOwnerChanged', args: { 2: '' } },
      busRule: 'exact',
      deliver: (frame) => this.#left(watch, frame.textArgument(0, false)!),
      end: abortAll,
    };
    const watch = { session, callers, scope, added: start(this.host.router.add(request, scope)) };
    return watch;
  }

  /** A caller may have left before the bus had the rule, or before its handler asked. */
  *#checkPresent(watch: Watch, sender: string): Flow {
    const { link } = this.host;
    try {
      if ((yield* lookUpOwner(link.calls, sender)) === undefined) this.#left(watch, sender);
      yield* watch.added;
    } catch (cause) {
      if (isDisconnection(cause)) return;
      this.#forget(watch, sender);
      link.report(handlerFailed(`callerGone cannot watch ${sender}`, cause));
    }
  }

  #left(watch: Watch, sender: string): void {
    const controller = this.#forget(watch, sender);
    if (controller !== undefined)
      this.#abort(controller, new DBusError(StandardError.NameHasNoOwner, `The caller ${sender} has left the bus`));
  }

  #forget({ callers, scope }: Watch, sender: string): AbortController | undefined {
    const controller = callers.get(sender);
    if (callers.delete(sender) && callers.size === 0) scope.close();
    return controller;
  }

  /** On a blocking connection the program's listeners must not run during a read. */
  #abort(controller: AbortController, reason: unknown): void {
    const { driver } = this.host;
    if (driver.blocking) driver.soon(() => controller.abort(reason));
    else controller.abort(reason);
  }
}
