import { brandClass } from '@x/sval/format';
import type { Fd } from '@x/zvariant';
import { sessionAddress, systemAddress } from '../address/standard.js';
import { ConnectionBase } from '../connection/connection-base.js';
import type { CoreSettings } from '../connection/core.js';
import {
  ACCEPT_KEYS,
  CONNECT_KEYS,
  type CommonOptions,
  coreSettings,
  type OpenOptions,
} from '../connection/options.js';
import { shutDownGracefully } from '../connection/shutdown.js';
import { checkKeys, checkLimit } from '../errors/invalid-argument.js';
import type { ZbusError } from '../errors/zbus-error.js';
import { ignore, start, Task } from '../flow/task.js';
import type { InterfaceDefinition } from '../interface/definition.js';
import type { PeerKind } from '../link/limits.js';
import type { Header } from '../message/header.js';
import type { AnyFields, HandlersWith, ServedCall } from '../object-server/handlers.js';
import type { MiddlewareOf } from '../object-server/middleware.js';
import type { ObjectServer } from '../object-server/object-server.js';
import type { InterfaceProxy } from '../proxy/handles.js';
import { connectBlocking } from '../transport/connect-blocking.js';
import { acceptBlocking, listenBlocking } from '../transport/listen-blocking.js';
import { requireLibc } from '../transport/native/libc.js';
import { PollTransport } from '../transport/native/poll-transport.js';
import type { AcceptOptions, ConnectOptions, ListenOptions } from '../transport/options.js';
import { nativePair } from '../transport/pair.js';
import type { Established } from '../transport/transport.js';
import { BlockingDriver } from './blocking-driver.js';

/** What a handler on a blocking connection is told of its call. */
export interface BlockingCallContext {
  /** The call's header, with its sender and flags. */
  readonly header: Header;
  /** The connection that it came on. The handler may make blocking calls on it. */
  readonly connection: BlockingConnection;
  /** The server that took it, to add and remove objects. */
  readonly server: ObjectServer<BlockingCallContext, 'blocking'>;
}

/** The second parameter of a handler of the interface `D` on a blocking connection. */
export type BlockingHandlerCall<D extends InterfaceDefinition> = BlockingCallContext & ServedCall<D, 'blocking'>;

/** What serves the interface `D` on a blocking connection. `Own` gives the types of an object literal's own fields. */
export type BlockingImplementation<D extends InterfaceDefinition, Own = AnyFields> = HandlersWith<
  D,
  BlockingHandlerCall<D>,
  'blocking',
  Own
>;

/** A function for `objectServer.use` on a blocking connection, where `next()` returns the result or throws. */
export type BlockingMiddleware = MiddlewareOf<BlockingCallContext, 'blocking'>;

/** A proxy whose methods block. */
export type BlockingProxy<D extends InterfaceDefinition> = InterfaceProxy<D, 'blocking'>;

/** How to connect. */
export interface BlockingConnectionOptions
  extends Omit<ConnectOptions, 'transport' | 'signal'>,
    CommonOptions,
    OpenOptions<BlockingConnection> {}

/** A peer-to-peer server that takes a client whenever `accept` is called. */
export interface BlockingPeerServer extends Disposable {
  /** Where clients connect to, with the `guid`. */
  readonly address: string;
  /** The server's identity. */
  readonly guid: string;
  /**
   * Waits for the next client that is admitted. Clients authenticate one at a time, so a silent one delays the others
   * by `handshakeTimeoutMs`.
   */
  accept(): BlockingConnection;
  /** Gives `undefined` if no client connects within `timeoutMs`. A handshake that has begun may take longer. */
  accept(options: { readonly timeoutMs?: number }): BlockingConnection | undefined;
  /** Stops listening, and removes the socket file. The connections that it has accepted stay open. */
  close(): void;
}

/** When `run` returns, apart from the end of the connection. */
export interface RunOptions {
  /** Asked after each batch of messages has been handled and answered. */
  readonly until?: () => boolean;
  /** The longest time to run. With 0 it handles what has arrived, and does not wait. */
  readonly timeoutMs?: number;
}

/**
 * A connection whose calls block the thread, for scripts, start-up code and workers. It uses no event loop, and never
 * keeps the process alive. Incoming calls and callbacks run whenever it waits. It needs the native transport.
 *
 * @example
 * ```ts
 * import { DBus } from '@x/zbus';
 * import { BlockingConnection } from '@x/zbus/blocking';
 *
 * using connection = BlockingConnection.session();
 * console.log(connection.proxy(DBus).listNames());
 * ```
 */
export class BlockingConnection extends ConnectionBase<'blocking', BlockingCallContext> implements Disposable {
  readonly #driver: BlockingDriver;
  #activity: Task | undefined;

  private constructor(settings: CoreSettings) {
    super(settings);
    this.#driver = settings.driver as BlockingDriver;
    this.#driver.link = this.core.link;
  }

  /** Connects to the session bus: `DBUS_SESSION_BUS_ADDRESS`, or else the socket in `XDG_RUNTIME_DIR`. */
  static session(options: BlockingConnectionOptions = {}): BlockingConnection {
    return BlockingConnection.#connect(sessionAddress(), 'bus', options);
  }

  /** Connects to the system bus: `DBUS_SYSTEM_BUS_ADDRESS`, or else its standard socket. */
  static system(options: BlockingConnectionOptions = {}): BlockingConnection {
    return BlockingConnection.#connect(systemAddress(), 'system-bus', options);
  }

  /**
   * Connects to the first address of a list that works, or over a connected socket. An owned `Fd` then belongs to the
   * connection, and a borrowed one is duplicated.
   */
  static connect(address: string | Fd, options: BlockingConnectionOptions = {}): BlockingConnection {
    return BlockingConnection.#connect(address, 'bus', options);
  }

  /** Makes two peer-to-peer connections in this thread, each the other's peer. While one waits, the other runs too. */
  static pair(options: CommonOptions = {}): [BlockingConnection, BlockingConnection] {
    const settings = [settingsOf(options, []), settingsOf(options, [])] as const;
    const [ours, theirs] = nativePair(requireLibc('A blocking connection'), PollTransport);
    const first = BlockingConnection.#open(ours, settings[0]);
    const second = BlockingConnection.#open(theirs, settings[1]);
    first.#driver.partner = second.#driver;
    second.#driver.partner = first.#driver;
    return [first, second];
  }

  /**
   * Listens for peers on a `unix:` address, on a listening Unix socket, or with `'systemd:'` on that of socket
   * activation. By default only this process's user is admitted.
   */
  static listen(
    address: string | Fd,
    options: Omit<ListenOptions, 'transport' | 'maxUnauthenticated'> & CommonOptions = {},
  ): BlockingPeerServer {
    const keys = [...ACCEPT_KEYS, 'onRefused'];
    settingsOf(options, keys);
    const listener = listenBlocking(address, options);
    const accept = (wait: RunOptions = {}): BlockingConnection | undefined => {
      checkKeys('accept', wait, ['timeoutMs']);
      const peer = listener.next(timeoutOf(wait));
      return peer && BlockingConnection.#open(peer, settingsOf(options, keys));
    };
    const close = (): void => listener.close();
    return {
      address: listener.address,
      guid: listener.guid,
      accept,
      close,
      [Symbol.dispose]: close,
    } as BlockingPeerServer;
  }

  /** Is the server of a peer-to-peer connection over a connected socket, and admits the peer as `listen` does. */
  static accept(
    socket: Fd,
    options: AcceptOptions & CommonOptions & Pick<BlockingConnectionOptions, 'serve'> = {},
  ): BlockingConnection {
    const settings = settingsOf(options, [...ACCEPT_KEYS, 'serve']);
    return BlockingConnection.#open(acceptBlocking(socket, options), settings, options);
  }

  static #connect(target: string | Fd, bus: PeerKind, options: BlockingConnectionOptions): BlockingConnection {
    const settings = settingsOf(options, CONNECT_KEYS, options.p2p ? 'peer' : bus);
    return BlockingConnection.#open(connectBlocking(target, options), settings, options);
  }

  static #open(peer: Established, settings: CoreSettings, options: BlockingConnectionOptions = {}): BlockingConnection {
    const connection = new BlockingConnection(settings);
    settings.driver.run(connection.core.establish(peer, options, () => options.serve?.(connection)));
    return connection;
  }

  /** Why the connection is over, unless it is open or the program closed it. */
  get failure(): ZbusError | undefined {
    return this.core.failure;
  }

  /**
   * Serves objects and runs callbacks until `until` says so, the time is up or the program closes the connection, and
   * says whether `until` did. Throws if the connection drops.
   */
  run(options: RunOptions = {}): boolean {
    checkKeys('run', options, ['until', 'timeoutMs']);
    const done = this.#driver.wait(options.until ?? (() => false), timeoutOf(options));
    if (!done && this.failure !== undefined) throw this.failure;
    return done;
  }

  /**
   * Serves objects and runs callbacks until the next read or write, or until the connection is over. Gives `false` if
   * `timeoutMs` passes first, so that a service can exit when it is idle.
   */
  activity(options: Pick<RunOptions, 'timeoutMs'> = {}): boolean {
    checkKeys('activity', options, ['timeoutMs']);
    const timeoutMs = timeoutOf(options);
    if (this.state === 'closed') return true;
    if (this.#activity?.settled ?? true) {
      const next = new Task();
      this.core.link.onActivity(() => next.resolve());
      this.#activity = next;
    }
    const activity = this.#activity!;
    return this.#driver.wait(() => activity.settled, timeoutMs);
  }

  /**
   * Gives up its names, refuses new incoming calls, answers those that it has taken, and closes. After a timeout it closes
   * too, and then throws. In a handler or callback it returns at once, and the `run` around that does the rest.
   */
  gracefulShutdown(options?: Pick<RunOptions, 'timeoutMs'>): void {
    const { core } = this;
    const shutdown = shutDownGracefully(core, options);
    if (this.#driver.inJob) start(shutdown).whenSettled(ignore, (error) => core.link.report(error));
    else this.#driver.run(shutdown);
  }

  /** Calls `close`. */
  [Symbol.dispose](): void {
    this.close();
  }

  static {
    brandClass(BlockingConnection, Symbol.for('@x/zbus.BlockingConnection'));
  }
}

function settingsOf(options: CommonOptions, otherKeys: readonly string[], peer: PeerKind = 'peer'): CoreSettings {
  return coreSettings(options, otherKeys, peer, new BlockingDriver());
}

function timeoutOf({ timeoutMs = Number.POSITIVE_INFINITY }: RunOptions): number {
  return checkLimit('timeoutMs', timeoutMs, 0);
}
