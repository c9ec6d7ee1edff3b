import { uniqueName } from '@x/zbus-names';
import type { Fd } from '@x/zvariant';
import { subscribe } from '../driver/client.js';
import type { Mode, Outcome, Subscribed } from '../driver/mode.js';
import { DBusError } from '../errors/dbus-error.js';
import { checkLimit, checkName, invalidArgument } from '../errors/invalid-argument.js';
import { unsupported } from '../errors/unsupported.js';
import type { Flow } from '../flow/task.js';
import { modelOf } from '../interface/define.js';
import type { InterfaceDefinition } from '../interface/definition.js';
import { boundedWait, type WaitOptions } from '../link/wait.js';
import type { MatchRule } from '../match/rule.js';
import type { Body, BodyType } from '../message/body.js';
import type { Header } from '../message/header.js';
import { type CallInit, errorBody, type Message, type SignalInit } from '../message/message.js';
import { type Credentials, credentialsOf } from '../object-server/callers.js';
import { bodyOfError } from '../object-server/error-body.js';
import { ObjectServer } from '../object-server/object-server.js';
import type { InterfaceProxy, ProxyOptions, Signals } from '../proxy/handles.js';
import { createProxy } from '../proxy/proxy.js';
import { signalHandles } from '../proxy/signals.js';
import type { SubscribeOptions } from '../subscription/subscription.js';
import { needsUnixSocket } from '../transport/native/libc.js';
import type { PeerCredentials } from '../transport/transport.js';
import { type ConnectionState, Core, type CoreSettings } from './core.js';
import type { MessageHook, MessageHookHandle } from './message-hook.js';
import type { RequestNameOptions, RequestNameResult } from './owned-names.js';
import {
  assignSerial,
  type MessagesOptions,
  messageSource,
  monitorSource,
  rawCall,
  rawReply,
  rawSend,
  rawSignal,
} from './raw-messages.js';

/** What a connection holds and has done, for metrics and for finding leaks. */
export interface ConnectionStats {
  /** The messages that it has queued for sending. */
  readonly messagesSent: number;
  /** The messages that have arrived. */
  readonly messagesReceived: number;
  /** Its calls that wait for a reply. */
  readonly pendingCalls: number;
  /** The incoming calls that are running or waiting their turn. */
  readonly callsInProgress: number;
  /** The subscriptions to messages, with those of caches and mirrors. */
  readonly subscriptions: number;
  /** The match rules that it holds on the bus. */
  readonly matchRules: number;
  /** The bytes that the kernel has not accepted yet. */
  readonly writeQueueBytes: number;
}

/** What `Connection` and `BlockingConnection` share. Where one gives a promise, the other blocks. */
export abstract class ConnectionBase<M extends Mode, Call> {
  /** The objects that this connection serves. */
  readonly objectServer: ObjectServer<Call, M>;
  /** @internal */
  declare readonly core: Core;

  /** @internal */
  protected constructor(settings: CoreSettings) {
    const core = new Core(this, settings);
    // Not enumerable, so that printing a connection does not print its insides.
    Object.defineProperty(this, 'core', { value: core });
    this.objectServer = new ObjectServer(core.dispatcher);
    core.server = this.objectServer;
  }

  /** Whether the other end is a bus, and not a peer. */
  get isBus(): boolean {
    return this.core.isBus;
  }

  /** The name that the bus gave this connection. A reconnection changes it. Between peers it is unset until set. */
  get uniqueName(): string | undefined {
    return this.core.uniqueName;
  }

  /** The identity of the server, as 32 hex digits. Throws `DISCONNECTED` until a lazy connection has connected. */
  get serverGuid(): string {
    if (this.core.peer === undefined) this.core.link.outbox.checkOpen();
    return this.core.peer!.guid;
  }

  /** Whether messages can carry descriptors. It is false until a lazy connection has connected. */
  get canPassFds(): boolean {
    return this.core.peer?.unixFds ?? false;
  }

  /**
   * The connection's socket, borrowed, for socket options or for waiting on it elsewhere. Do not read or write it. The
   * `Fd` counts as closed once the socket is. There is none without the native transport, or while disconnected.
   */
  get fd(): Fd | undefined {
    return this.core.link.transport?.descriptor();
  }

  /** Where the connection is in its life. */
  get state(): ConnectionState {
    return this.core.state;
  }

  /** How many messages a subscription holds unread, for those that are made from now on. */
  get maxQueued(): number {
    return this.core.link.limits.maxQueued;
  }

  set maxQueued(count: number) {
    this.core.link.limits.maxQueued = checkLimit('maxQueued', count);
  }

  /** Its counters, as they are now. */
  get stats(): ConnectionStats {
    const { link, dispatcher, router, rules } = this.core;
    return {
      messagesSent: link.outbox.messagesSent,
      messagesReceived: link.messagesReceived,
      pendingCalls: link.calls.size,
      callsInProgress: dispatcher.inProgress.count,
      subscriptions: router.size,
      matchRules: rules.size,
      writeQueueBytes: link.outbox.queuedBytes,
    };
  }

  /** Who is at the other end of the socket, by the kernel's word. On a bus that is the daemon. */
  peerCredentials(): PeerCredentials {
    const { transport, outbox } = this.core.link;
    if (transport === undefined) outbox.checkOpen();
    const credentials = transport?.credentials();
    if (credentials !== undefined) return credentials;
    throw unsupported(needsUnixSocket('credentials'));
  }

  /** Who owns a name, by the word of the bus. Fails with the `DBusError` `NameHasNoOwner` if nobody does. */
  credentialsOf(name: string, options?: WaitOptions): Outcome<M, Credentials> {
    return this.#whenOpen(options, (left) => credentialsOf(this.core, name, left));
  }

  /** Gives a peer-to-peer connection the name that it sends as, once. It is for programs that act as a bus. */
  setUniqueName(name: string): void {
    const { core } = this;
    if (core.uniqueName !== undefined) throw invalidArgument(`the connection is already called ${core.uniqueName}`);
    if (core.isBus) throw invalidArgument('a bus gives its connections their names');
    core.uniqueName = core.link.outbox.sender = checkName(uniqueName, name);
  }

  /** Makes a typed proxy of a remote object. It costs no round trip. */
  proxy<const D extends InterfaceDefinition>(definition: D, options?: ProxyOptions): InterfaceProxy<D, M> {
    return createProxy(this.core, definition, options) as InterfaceProxy<D, M>;
  }

  /** The signals of an interface from any object, and from its `defaultService` or, if it has none, from anybody. */
  signals<const D extends InterfaceDefinition>(definition: D): Signals<D, M> {
    const model = modelOf(definition);
    return signalHandles({ client: this.core, model, destination: model.defaultService, path: undefined }) as Signals<
      D,
      M
    >;
  }

  /** Calls a method by name, and gives its reply, or nothing with `noReply`. An error reply fails with a `DBusError`. */
  callMethod<const T extends BodyType = '', NoReply extends boolean = false>(
    call: CallInit<T> & { readonly noReply?: NoReply },
    options?: WaitOptions,
  ): Outcome<M, NoReply extends true ? undefined : Message> {
    return rawCall(this.core, call as CallInit, options) as never;
  }

  /** Emits a signal by name. It is done when the kernel has the bytes, so waiting for it is back-pressure. */
  emitSignal<const T extends BodyType = ''>(signal: SignalInit<T>): Outcome<M, void> {
    return this.#run(rawSignal(this.core, signal as SignalInit));
  }

  /** Sends a message as it is but for its serial, which it gives once the kernel has the bytes. It awaits no reply. */
  send(message: Message): Outcome<M, number> {
    return this.#run(rawSend(this.core, message));
  }

  /**
   * Gives a copy of a message with a serial of this connection, which the copy keeps when it is first sent. Send it
   * before any other message: Flatpak's proxy drops a client whose serials go down.
   */
  assignSerial(message: Message): Message {
    return assignSerial(this.core, message);
  }

  /**
   * Shows each incoming message to `hook` before anything else sees it. If the hook returns `true`, the message is
   * swallowed: it reaches no object, call, stream or cache, and a swallowed call is yours to answer. The connection
   * still keeps track of its own names and match rules.
   *
   * The hook runs while the socket is read, so on a blocking connection it cannot use that connection. To keep a
   * descriptor of the message, duplicate it.
   */
  intercept(hook: MessageHook): MessageHookHandle {
    return this.core.hooks.add(hook);
  }

  /** Answers a call that came from `messages`. Nothing is sent if it asked for no reply. */
  reply<const T extends BodyType = ''>(call: Header, body?: Body<T>): Outcome<M, void> {
    return this.#run(rawReply(this.core, call, undefined, (body ?? {}) as Body));
  }

  /** Answers a call with an error: a `DBusError`, or an error name and then a message or any body. */
  replyError<const T extends BodyType = ''>(
    call: Header,
    error: DBusError | string,
    body?: string | Body<T>,
  ): Outcome<M, void> {
    const name = typeof error === 'string' ? error : String(error?.errorName);
    const values =
      body ??
      (error instanceof DBusError
        ? bodyOfError(this.core.link, error)
        : ((error as { message?: string })?.message ?? {}));
    return this.#run(rawReply(this.core, call, name, errorBody(values as Body)));
  }

  /**
   * Gives a stream of the messages that match a rule, once the bus routes them. With no rule, it gives all that arrive
   * anyway, and with a function those of them that it picks.
   *
   * A call that no object serves is yours to answer if it matches a rule of `type: 'method_call'`, or if it
   * reaches any stream of a connection that serves nothing.
   */
  messages(
    rule?: MatchRule | string | ((message: Message) => boolean),
    options?: MessagesOptions,
  ): Subscribed<M, Message> {
    const { core } = this;
    if (typeof rule === 'function') return subscribe(core, messageSource(core, undefined, rule), options) as never;
    return subscribe(core, messageSource(core, rule, options?.filter), options, ['filter']) as never;
  }

  /**
   * Turns the connection into a monitor, and gives a stream of the bus's messages that match any of the rules, or of
   * all. The connection loses its names and subscriptions, and can never send again.
   */
  becomeMonitor(rules: readonly (MatchRule | string)[] = [], options?: SubscribeOptions): Subscribed<M, Message> {
    return subscribe(this.core, monitorSource(this.core, rules), options) as never;
  }

  /** Asks for a well-known name. Fails with `NAME_TAKEN` if another connection has it, unless `queue` is set. */
  requestName(name: string, options: RequestNameOptions = {}): Outcome<M, RequestNameResult> {
    return this.#whenOpen(options, (left) => this.core.names.request(name, left));
  }

  /** Gives up a name, or the place in its queue. Says whether the connection had either. */
  releaseName(name: string, options?: WaitOptions): Outcome<M, boolean> {
    return this.#whenOpen(options, (left) => this.core.names.release(name, left));
  }

  /** Gives a stream of the well-known names that this connection gains. */
  namesAcquired(options?: SubscribeOptions): Subscribed<M, string> {
    return subscribe(this.core, this.core.names.acquired.source, options) as never;
  }

  /** Gives a stream of the well-known names that this connection loses. */
  namesLost(options?: SubscribeOptions): Subscribed<M, string> {
    return subscribe(this.core, this.core.names.lost.source, options) as never;
  }

  /** Waits until the kernel has all that was sent. */
  flush(options?: WaitOptions): Outcome<M, void> {
    return this.#run(boundedWait(this.core.link, 'flushing', options, this.core.flush()));
  }

  /**
   * Fails the pending calls with `CLOSED`, ends every stream, writes what is queued, and lets go of the socket. It never
   * fails, and may be called again. Calls in progress are not answered.
   */
  close(): Outcome<M, void> {
    return this.#run(this.core.close());
  }

  /** For the calls to the bus that a lazy connection's gate lets by, as connecting itself makes such calls. */
  #whenOpen<Options extends WaitOptions | undefined>(options: Options, use: (left: Options) => Flow<unknown>): never {
    const { gate } = this.core.link.calls;
    function* run(): Flow<unknown> {
      return yield* use(gate === undefined ? options : yield* gate.pass(options!));
    }
    return this.#run(run());
  }

  #run(flow: Flow<unknown>): never {
    return this.core.driver.run(flow) as never;
  }
}
