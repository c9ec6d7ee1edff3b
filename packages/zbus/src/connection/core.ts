import type { Client } from '../driver/client.js';
import type { Driver } from '../driver/driver.js';
import { ZbusError } from '../errors/zbus-error.js';
import { type Flow, start, Task } from '../flow/task.js';
import { callBus } from '../link/bus-methods.js';
import { stateChannel } from '../link/diagnostics.js';
import type { Limits } from '../link/limits.js';
import { isDisconnection, Link, type LinkUser } from '../link/link.js';
import { boundedWait, type WaitOptions } from '../link/wait.js';
import { BusRules } from '../match/bus-rules.js';
import { NameOwners } from '../match/name-owners.js';
import { BusReplyGuard } from '../match/reply-guard.js';
import { Router } from '../match/router.js';
import type { Frame } from '../message/frame.js';
import { BUS_NAME, type Header } from '../message/header.js';
import type { ServerHost } from '../object-server/call.js';
import { Dispatcher } from '../object-server/dispatcher.js';
import { Broadcast } from '../subscription/source.js';
import { helloFailure } from '../transport/failure.js';
import type { Established } from '../transport/transport.js';
import { MessageHooks } from './message-hook.js';
import { OwnedNames } from './owned-names.js';

/** Where a connection is in its life. A lazy one is `'reconnecting'` until it has first connected. */
export type ConnectionState = 'connected' | 'reconnecting' | 'closed';

/** What a core is made with. */
export interface CoreSettings {
  readonly driver: Driver;
  readonly limits: Limits;
  readonly isBus: boolean;
  readonly batchReads: boolean | undefined;
  readonly onError: ((error: Error) => void) | undefined;
}

/** The options that opening a connection looks at. */
export interface EstablishOptions {
  readonly signal?: AbortSignal | undefined;
  readonly handshakeTimeoutMs?: number | undefined;
  readonly names?: readonly string[] | undefined;
}

/** How long `close` waits for a peer to take what is still queued. */
const LINGER_MS = 5000;

/** The whole protocol above the handshake, for the async and the blocking connection alike. It does no I/O. */
export class Core implements Client, LinkUser {
  readonly connection: ServerHost['connection'];
  readonly driver: Driver;
  readonly isBus: boolean;
  readonly batchReads: boolean | undefined;
  readonly onError: CoreSettings['onError'];
  readonly link: Link;
  readonly router: Router;
  readonly rules: BusRules;
  readonly names: OwnedNames;
  readonly dispatcher: Dispatcher;
  /** Settles when the connection is over and its transport is gone. */
  readonly closed: Task = new Task();
  readonly hooks: MessageHooks = new MessageHooks();
  readonly states: Broadcast<ConnectionState> = new Broadcast();
  /** What handlers are given as `call.server`. */
  server: object = this;
  state: ConnectionState = 'connected';
  /** Why it closed, unless the program closed it. */
  failure: ZbusError | undefined;
  peer: Established | undefined;
  uniqueName: string | undefined;
  isMonitor = false;
  /** Takes over when the transport is lost. Without it, that is the end. */
  reconnect: ((error: ZbusError) => void) | undefined;
  readonly #owners: NameOwners;
  readonly #guard: BusReplyGuard;

  constructor(connection: ServerHost['connection'], { driver, limits, isBus, batchReads, onError }: CoreSettings) {
    this.connection = connection;
    this.driver = driver;
    this.isBus = isBus;
    this.batchReads = batchReads;
    this.onError = onError;
    this.link = new Link(this, limits, driver);
    const { calls } = this.link;
    this.rules = new BusRules(calls);
    this.#owners = new NameOwners(calls, this.rules);
    this.#guard = new BusReplyGuard(calls, this.#owners, driver);
    if (isBus) calls.guard = this.#guard;
    this.router = new Router(
      this.link,
      isBus ? { rules: this.rules, owners: this.#owners, isOurs: (name) => this.#isOurs(name) } : undefined,
    );
    this.names = new OwnedNames(this.link, isBus);
    this.dispatcher = new Dispatcher(this);
  }

  /** Makes a new connection ready for the program, or closes it. `serve` runs before any call is dispatched. */
  *establish(peer: Established, options: EstablishOptions, serve: () => unknown): Flow {
    const { signal, handshakeTimeoutMs: timeoutMs, names = [] } = options;
    try {
      yield* this.open(peer, { signal, timeoutMs });
      yield* this.driver.callProgram(serve);
      for (const name of names) yield* this.names.request(name, { signal });
    } catch (error) {
      yield* this.close();
      throw error;
    }
    this.publishState();
  }

  /** Starts on a transport: says Hello, and puts back the rules and names of an earlier transport. */
  *open(peer: Established, options?: WaitOptions): Flow {
    const { link, router } = this;
    // Another bus gives the same unique names to other peers.
    if (this.isBus && this.peer !== undefined && this.peer.guid !== peer.guid)
      router.end(
        (sender) => sender?.startsWith(':') === true,
        new ZbusError('DISCONNECTED', 'the bus has restarted, and the unique name that was subscribed to is gone'),
      );
    const { refusal } = link.outbox;
    this.peer = peer;
    link.attach(peer);
    if (!this.isBus) return router.peerChanged(peer.guid);
    const hello = callBus<string>(link.calls, 'Hello', [], options);
    // Until Hello is answered, xdg-dbus-proxy up to 0.1.5 renumbers serials, and replies would meet the wrong calls.
    link.outbox.refusal ??= refusal;
    try {
      this.uniqueName = yield* hello;
    } catch (error) {
      throw helloFailure(error);
    }
    link.outbox.refusal = undefined;
    const restoring = [this.rules, this.#owners, this.names].map((part) => start(part.restore()));
    router.peerChanged(BUS_NAME);
    for (const task of restoring) yield* task;
  }

  frame(frame: Frame): void {
    const { header } = frame;
    if (this.hooks.entries.length > 0 && this.hooks.swallow(this.link, frame)) this.#handleBusMessages(frame);
    else if (this.isMonitor) this.router.route(frame);
    else if (this.router.eavesdrops && this.#isOverheard(header)) this.router.route(frame, true);
    else if (header.type === 'method_call') this.dispatcher.dispatch(frame, this.router.route(frame));
    else {
      if (header.type !== 'signal') this.link.calls.answer(frame);
      else this.#busSignal(frame);
      this.router.route(frame);
    }
  }

  skipped(error: ZbusError, header: Header | undefined): void {
    if ((header?.type === 'method_return' || header?.type === 'error') && this.link.calls.refuse(header, error)) return;
    if (header?.type === 'method_call' && !this.isMonitor) this.dispatcher.refuse(header, error);
    if (header?.type === 'signal') this.router.missed(header);
    this.link.report(error);
  }

  lost(error: ZbusError): void {
    const reason =
      error.code === 'DISCONNECTED'
        ? error
        : new ZbusError('DISCONNECTED', `the connection was dropped: ${error.message}`, { cause: error });
    if (this.state === 'closed') this.#release(reason);
    else if (this.reconnect === undefined || this.isMonitor) {
      this.setState('closed', error);
      this.#release(reason);
    } else {
      void this.link.detach(reason);
      this.#guard.reset();
      this.#owners.reset();
      this.router.peerChanged(undefined);
      this.names.reset();
      this.setState('reconnecting', error);
      this.reconnect(error);
    }
  }

  /** Writes all that is queued, with the changes of served objects. */
  *flush(): Flow {
    const { gate } = this.link.calls;
    if (gate !== undefined && gate.attempt?.settled !== false) return;
    yield* gate?.attempt ?? [];
    this.dispatcher.announcer.flush();
    this.link.outbox.flush();
    yield* this.link.outbox.written();
  }

  /** Ends everything at once, writes what is queued, and waits until the transport is gone. */
  *close(): Flow {
    if (this.state === 'closed') return yield* this.closed;
    const { link } = this;
    const reason = new ZbusError('CLOSED', 'the connection is closed');
    this.dispatcher.announcer.flush();
    link.calls.gate = undefined;
    this.setState('closed');
    link.shutDown(reason);
    this.#endStreams();
    link.outbox.flush();
    try {
      yield* boundedWait(link, 'closing', { timeoutMs: LINGER_MS }, link.outbox.written());
    } catch (error) {
      const unwritten = `${link.outbox.queuedBytes} bytes that the peer did not take in ${LINGER_MS} ms`;
      if (!isDisconnection(error)) link.report(new ZbusError('TIMEOUT', `the connection closed with ${unwritten}`));
    }
    this.#release(reason);
    yield* this.closed;
  }

  setState(state: ConnectionState, error?: ZbusError): void {
    // A listener may have closed the connection in the midst of a drop.
    if (state === this.state || this.state === 'closed') return;
    this.state = state;
    if (state === 'closed') this.failure = error;
    this.publishState(error);
    this.states.put(state);
  }

  publishState(error?: ZbusError): void {
    if (stateChannel.hasSubscribers) stateChannel.publish({ connection: this.connection, state: this.state, error });
  }

  #release(reason: ZbusError): void {
    const closing = this.link.detach(reason);
    this.#endStreams();
    const closed = (): void => this.closed.resolve();
    if (this.driver.blocking) closed();
    else void Promise.resolve(closing).then(closed, closed);
  }

  #endStreams(): void {
    this.router.end(() => true);
    for (const broadcast of [this.names.acquired, this.names.lost, this.states]) broadcast.end();
  }

  #isOurs(name: string | undefined): boolean {
    return name !== undefined && (name === this.uniqueName || this.names.has(name));
  }

  #isOverheard({ destination }: Header): boolean {
    return this.isBus && destination !== undefined && this.uniqueName !== undefined && !this.#isOurs(destination);
  }

  /** Name changes and replies to our own bus calls are processed even if a hook swallows them. */
  #handleBusMessages(frame: Frame): void {
    if (this.isMonitor) return;
    if (frame.header.type === 'signal') this.#busSignal(frame);
    else if (frame.header.type !== 'method_call' && this.link.calls.isForEssentialCall(frame.header))
      this.link.calls.answer(frame);
  }

  #busSignal(frame: Frame): void {
    if (!this.isBus || frame.header.sender !== BUS_NAME || frame.header.interface !== BUS_NAME) return;
    const name = frame.textArgument(0, false);
    if (name === undefined) return;
    const { member } = frame.header;
    if (member === 'NameOwnerChanged') this.#owners.changed(name, frame.textArgument(2, false) || undefined);
    else if (member === 'NameAcquired') this.names.gain(name);
    else if (member === 'NameLost') this.names.replaced(name);
  }
}
