import type { Duplex } from 'node:stream';
import { brandClass } from '@x/sval/format';
import type { Fd } from '@x/zvariant';
import { sessionAddress, systemAddress } from '../address/standard.js';
import { AsyncDriver } from '../driver/async-driver.js';
import { subscribe } from '../driver/client.js';
import { handlerFailed } from '../errors/handler-failed.js';
import { invalidArgument } from '../errors/invalid-argument.js';
import type { ZbusError } from '../errors/zbus-error.js';
import { awaited, type Flow, start } from '../flow/task.js';
import type { InterfaceDefinition } from '../interface/definition.js';
import type { PeerKind } from '../link/limits.js';
import type { WaitOptions } from '../link/wait.js';
import type { Header } from '../message/header.js';
import { type MirrorOptions, ObjectMirror } from '../mirror/object-mirror.js';
import type { AnyFields, HandlersWith, ServedCall } from '../object-server/handlers.js';
import type { MiddlewareOf } from '../object-server/middleware.js';
import type { ObjectServer } from '../object-server/object-server.js';
import type { SubscribeOptions, Subscription } from '../subscription/subscription.js';
import { connect, type Target } from '../transport/connect.js';
import { accept, listen } from '../transport/listen.js';
import type { AcceptOptions, ConnectOptions, ListenOptions, TransportChoice } from '../transport/options.js';
import { pair } from '../transport/pair.js';
import type { Established } from '../transport/transport.js';
import { ConnectionBase } from './connection-base.js';
import type { ConnectionState, CoreSettings } from './core.js';
import { ACCEPT_KEYS, CONNECT_KEYS, type CommonOptions, coreSettings, type OpenOptions } from './options.js';
import { type ReconnectOptions, Reconnector, reconnectPolicy } from './reconnector.js';
import { shutDownGracefully } from './shutdown.js';

/** What a handler is told of its call. {@link HandlerCall} adds `served`, `callerGone` and `credentials`. */
export interface CallContext {
  /** The call's header, with its sender and flags. */
  readonly header: Header;
  /** The connection that it came on. */
  readonly connection: Connection;
  /** The server that took it, to add and remove objects. */
  readonly server: ObjectServer<CallContext>;
  /**
   * Aborts when the connection closes or drops, after which no answer can be sent. Pass it to any call that asks about
   * `header.sender`: after a reconnection, that name can be another peer's.
   */
  readonly signal: AbortSignal;
}

/** The second parameter of a handler of the interface `D`, for a class to annotate its methods with. */
export type HandlerCall<D extends InterfaceDefinition> = CallContext & ServedCall<D>;

/**
 * What serves the interface `D`. A class can say `implements Implementation<typeof Greeter>`. An object literal may have
 * fields of its own, which `this` has as `any` unless `Own` gives their types.
 */
export type Implementation<D extends InterfaceDefinition, Own = AnyFields> = HandlersWith<
  D,
  HandlerCall<D>,
  'async',
  Own
>;

/** A function for `objectServer.use`. */
export type Middleware = MiddlewareOf<CallContext, 'async'>;

/** How to connect. */
export interface ConnectionOptions extends ConnectOptions, CommonOptions, OpenOptions<Connection> {
  /**
   * Comes back after a drop, with its names, served objects, subscriptions and caches. Calls that were pending, and
   * those made meanwhile, fail with `DISCONNECTED`.
   */
  readonly reconnect?: boolean | ReconnectOptions;
}

/** A peer-to-peer server that is listening. */
export interface PeerServer extends AsyncDisposable {
  /** Where clients connect to, with the `guid`. */
  readonly address: string;
  /** The server's identity. */
  readonly guid: string;
  /** Keeps the process alive, as it does at first. */
  ref(): void;
  /** Lets the process exit although the server is listening. */
  unref(): void;
  /** Stops listening, and removes the socket file. The connections that it has accepted stay open. */
  close(): Promise<void>;
}

/**
 * A connection to a bus or to one peer.
 *
 * @example
 * ```ts
 * import { Connection, DBus } from '@x/zbus';
 *
 * await using connection = await Connection.session();
 * console.log(await connection.proxy(DBus).listNames());
 * ```
 */
export class Connection extends ConnectionBase<'async', CallContext> implements AsyncDisposable, Disposable {
  #reconnector: Reconnector | undefined;
  #closed: Promise<ZbusError | undefined> | undefined;
  #activity: Promise<void> | undefined;

  private constructor(settings: CoreSettings) {
    super(settings);
  }

  /** Connects to the session bus: `DBUS_SESSION_BUS_ADDRESS`, or else the socket in `XDG_RUNTIME_DIR`. */
  static async session(options: ConnectionOptions = {}): Promise<Connection> {
    return Connection.#connect(sessionAddress(), 'bus', options);
  }

  /** Connects to the system bus: `DBUS_SYSTEM_BUS_ADDRESS`, or else its standard socket. */
  static async system(options: ConnectionOptions = {}): Promise<Connection> {
    return Connection.#connect(systemAddress(), 'system-bus', options);
  }

  /**
   * Connects to the first address of a list that works, over a stream, or over a connected socket. A stream and an owned
   * `Fd` then belong to the connection. A borrowed `Fd` is duplicated.
   */
  static connect(address: string | Duplex | Fd, options: ConnectionOptions = {}): Promise<Connection> {
    return Connection.#connect(address, 'bus', options);
  }

  /**
   * Gives a connection at once, which connects at its first call, signal, subscription or request for a name. That use
   * waits within its own timeout and signal. If connecting fails, all that waited rejects with the cause, and the next
   * use tries again. Making proxies and serving objects opens nothing.
   *
   * @example
   * ```ts
   * import { Connection, DBus } from '@x/zbus';
   *
   * await using connection = Connection.lazy('session');
   * const bus = connection.proxy(DBus);
   * console.log(await bus.listNames());
   * ```
   */
  static lazy(
    bus: 'session' | 'system' | (string & {}),
    options: Omit<ConnectionOptions, 'signal' | 'authenticated'> = {},
  ): Connection {
    if (typeof bus !== 'string') throw invalidArgument("a lazy connection takes 'session', 'system' or an address");
    const keys = [...CONNECT_KEYS.filter((key) => key !== 'authenticated'), 'transport', 'reconnect'];
    const connection = new Connection(
      settingsOf(options, keys, options?.p2p ? 'peer' : bus === 'system' ? 'system-bus' : 'bus'),
    );
    const address = bus === 'session' ? sessionAddress : bus === 'system' ? systemAddress : () => bus;
    const policy = options.reconnect ? reconnectPolicy(options.reconnect) : undefined;
    connection.#redial(address, options, policy).connectAtFirstUse(options);
    connection.core.link.background(awaited(options.serve?.(connection)));
    return connection;
  }

  /** Makes two peer-to-peer connections in this process, each the other's peer. */
  static async pair(
    options: CommonOptions & { readonly transport?: TransportChoice | undefined } = {},
  ): Promise<[Connection, Connection]> {
    const [first, second] = [settingsOf(options, ['transport']), settingsOf(options, ['transport'])];
    const [ours, theirs] = await pair(options);
    return [Connection.#adopt(ours, first), Connection.#adopt(theirs, second)];
  }

  /**
   * Listens for peers on an address, on a listening Unix socket, or with `'systemd:'` on that of socket activation.
   * By default only this process's user is admitted, on the kernel's word. `onConnection` runs
   * before any message of the peer is handled, so it can serve objects; if it throws, that peer is dropped.
   */
  static async listen(
    address: string | Fd,
    onConnection: (connection: Connection) => unknown,
    options: ListenOptions & CommonOptions = {},
  ): Promise<PeerServer> {
    if (typeof onConnection !== 'function')
      throw invalidArgument('listen takes an address, a function and then options');
    const keys = [...ACCEPT_KEYS, 'transport', 'maxUnauthenticated', 'onRefused'];
    settingsOf(options, keys);
    const listener = await listen(address, options, (peer) => {
      start(welcome(Connection.#adopt(peer, settingsOf(options, keys)), onConnection));
    });
    const close = (): Promise<void> => listener.close();
    return {
      address: listener.address,
      guid: listener.guid,
      ref: () => listener.ref(),
      unref: () => listener.unref(),
      close,
      [Symbol.asyncDispose]: close,
    };
  }

  /**
   * Is the server of a peer-to-peer connection over a connected socket or a stream, and admits the peer as `listen`
   * does. The kernel cannot say who is behind a stream, so that needs `allowAnonymous`.
   */
  static async accept(
    stream: Duplex | Fd,
    options: AcceptOptions & CommonOptions & Pick<ConnectionOptions, 'serve' | 'signal'> = {},
  ): Promise<Connection> {
    const settings = settingsOf(options, [...ACCEPT_KEYS, 'serve', 'signal']);
    return Connection.#open(await accept(stream, options), settings, options);
  }

  static async #connect(target: Target, bus: PeerKind, options: ConnectionOptions): Promise<Connection> {
    const settings = settingsOf(
      options,
      [...CONNECT_KEYS, 'transport', 'signal', 'reconnect'],
      options.p2p ? 'peer' : bus,
    );
    const policy = options.reconnect ? reconnectPolicy(options.reconnect) : undefined;
    if (typeof target !== 'string') {
      if (policy !== undefined)
        throw invalidArgument('reconnect needs an address: a stream or socket cannot be opened again');
      return Connection.#open(await connect(target, options), settings, options);
    }
    const connection = await Connection.#open(await connect(target, options), settings, options);
    if (policy !== undefined) connection.#redial(() => target, options, policy);
    return connection;
  }

  static #adopt(peer: Established, settings: CoreSettings): Connection {
    const connection = new Connection(settings);
    start(connection.core.establish(peer, {}, () => {}));
    return connection;
  }

  static async #open(peer: Established, settings: CoreSettings, options: ConnectionOptions): Promise<Connection> {
    const connection = new Connection(settings);
    await settings.driver.run(connection.core.establish(peer, options, () => options.serve?.(connection)));
    return connection;
  }

  /** Resolves when the connection is over: with the cause, or with `undefined` if the program closed it. */
  get closed(): Promise<ZbusError | undefined> {
    this.#closed ??= new Promise((resolve, reject) =>
      this.core.closed.whenSettled(() => resolve(this.core.failure), reject),
    );
    return this.#closed;
  }

  /** Gives a stream of the connection's states from now on. Signals that were sent while it was reconnecting are lost. */
  stateChanges(options?: SubscribeOptions): Promise<Subscription<ConnectionState>> {
    return subscribe(this.core, this.core.states.source, options) as never;
  }

  /** Makes a live, typed copy of the objects of a remote ObjectManager, and resolves once it is filled. */
  mirror(options: MirrorOptions = {}): Promise<ObjectMirror> {
    return this.core.driver.run(ObjectMirror.open(this.core, options)) as never;
  }

  /** Resolves at the next read or write, or when the connection drops: for a service that exits when idle. */
  activity(): Promise<void> {
    if (this.state === 'closed') return Promise.resolve();
    this.#activity ??= new Promise((resolve) =>
      this.core.link.onActivity(() => {
        this.#activity = undefined;
        resolve();
      }),
    );
    return this.#activity;
  }

  /**
   * Gives up its names, so that a new caller activates a fresh instance. Then it refuses new incoming calls, waits for
   * those in progress and for its own, and closes. After a timeout or an abort it closes too, and then rejects. A handler
   * may call it, but must not await it.
   */
  gracefulShutdown(options?: WaitOptions): Promise<void> {
    return this.core.driver.run(shutDownGracefully(this.core, options)) as never;
  }

  /** Keeps the process alive, as it does at first. */
  ref(): this {
    return this.#setReferenced(true);
  }

  /** Lets the process exit while the connection is idle. A pending call and unwritten bytes still keep it alive. */
  unref(): this {
    return this.#setReferenced(false);
  }

  /** Calls `close`. */
  [Symbol.dispose](): void {
    void this.close();
  }

  /** Calls `close`. */
  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  #redial(
    address: () => string,
    options: ConnectionOptions,
    policy: Required<ReconnectOptions> | undefined,
  ): Reconnector {
    // A server that has restarted has a new identity, so only the first connection is held to the address's.
    const target = (): string =>
      this.core.peer === undefined ? address() : address().replace(/,guid=[^,;]*|(?<=:)guid=[^,;]*,/g, '');
    this.#reconnector = new Reconnector(this.core, (signal) => connect(target(), { ...options, signal }), policy);
    return this.#reconnector;
  }

  #setReferenced(referenced: boolean): this {
    this.core.link.setReferenced(referenced);
    this.#reconnector?.updateReference();
    return this;
  }

  static {
    brandClass(Connection, Symbol.for('@x/zbus.Connection'));
  }
}

/** Hands an accepted peer to the program, and drops it if the program throws. */
function* welcome(connection: Connection, onConnection: (connection: Connection) => unknown): Flow {
  const { core } = connection;
  try {
    yield* core.driver.callProgram(() => onConnection(connection));
  } catch (cause) {
    core.link.report(handlerFailed('onConnection threw', cause));
    yield* core.close();
  }
}

function settingsOf(options: CommonOptions, otherKeys: readonly string[], peer: PeerKind = 'peer'): CoreSettings {
  return coreSettings(options, otherKeys, peer, new AsyncDriver());
}
