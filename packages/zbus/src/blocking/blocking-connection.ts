import { sessionAddress, systemAddress } from '../address/standard.js';
import { ConnectionBase } from '../connection/connection-base.js';
import type { CoreSettings } from '../connection/core.js';
import { CONNECT_KEYS, type CommonOptions, coreSettings, type OpenOptions } from '../connection/options.js';
import { checkKeys, checkLimit } from '../errors/invalid-argument.js';
import type { ZbusError } from '../errors/zbus-error.js';
import type { InterfaceDefinition } from '../interface/definition.js';
import type { PeerKind } from '../link/limits.js';
import type { Header } from '../message/header.js';
import type { AnyFields, Caller, HandlersWith, ServedCall } from '../object-server/handlers.js';
import type { MiddlewareOf } from '../object-server/middleware.js';
import type { ObjectServer } from '../object-server/object-server.js';
import type { InterfaceProxy } from '../proxy/handles.js';
import { connectBlocking } from '../transport/connect-blocking.js';
import type { ConnectOptions } from '../transport/options.js';
import { BlockingDriver } from './blocking-driver.js';

/** What a handler on a blocking connection is told of its call. */
export interface BlockingCallContext extends Caller<'blocking'> {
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
 */
export class BlockingConnection extends ConnectionBase<'blocking', BlockingCallContext> implements Disposable {
  readonly #driver: BlockingDriver;

  private constructor(settings: CoreSettings, driver: BlockingDriver) {
    super(settings);
    this.#driver = driver;
    driver.link = this.core.link;
  }

  /** Connects to the session bus: `DBUS_SESSION_BUS_ADDRESS`, or else the socket in `XDG_RUNTIME_DIR`. */
  static session(options: BlockingConnectionOptions = {}): BlockingConnection {
    return BlockingConnection.#connect(sessionAddress(), 'bus', options);
  }

  /** Connects to the system bus: `DBUS_SYSTEM_BUS_ADDRESS`, or else its standard socket. */
  static system(options: BlockingConnectionOptions = {}): BlockingConnection {
    return BlockingConnection.#connect(systemAddress(), 'system-bus', options);
  }

  /** Connects to the first address of a list that works. */
  static connect(address: string, options: BlockingConnectionOptions = {}): BlockingConnection {
    return BlockingConnection.#connect(address, 'bus', options);
  }

  static #connect(address: string, bus: PeerKind, options: BlockingConnectionOptions): BlockingConnection {
    const driver = new BlockingDriver();
    const settings = coreSettings(options, CONNECT_KEYS, options.p2p ? 'peer' : bus, driver);
    const peer = connectBlocking(address, options);
    const connection = new BlockingConnection(settings, driver);
    driver.run(connection.core.establish(peer, options, () => options.serve?.(connection)));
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
    const { until = () => false, timeoutMs = Number.POSITIVE_INFINITY } = options;
    const done = this.#driver.wait(until, checkLimit('timeoutMs', timeoutMs, 0));
    if (!done && this.failure !== undefined) throw this.failure;
    return done;
  }

  /** Calls `close`. */
  [Symbol.dispose](): void {
    this.close();
  }
}
