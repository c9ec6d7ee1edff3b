import { readFile } from 'node:fs/promises';
import { type Connection, DBus, DBusError, type Registration, ZbusError } from '@x/zbus';
import { hasCode, isAbsent, isNotServed } from '../call-errors.js';
import { creating } from '../completion.js';
import { type AbortOptions, signalOf } from '../options.js';
import { type AppIdentity, appIdentities } from './app-identities.js';
import { Registry } from './registry.js';

/** Looks where the portal does. It knows a sandboxed program's id already, and refuses to be told one. */
async function isSandboxed(): Promise<boolean> {
  const read = (path: string): Promise<string> => readFile(path, 'utf8').catch(() => '');
  const [flatpak, groups] = await Promise.all([read('/.flatpak-info'), read('/proc/self/cgroup')]);
  return flatpak !== '' || /\/snap\.[^/\n]*$/m.test(groups);
}

/** Registers an id once with each instance of the portal. */
class RegisteredApp implements AppIdentity {
  readonly appId: string;
  readonly #connection: Connection;
  readonly #watching: Promise<Registration | undefined>;
  /** The registration with the portal that is running. */
  #current: Promise<boolean> | undefined;
  #hasStarted = false;

  constructor(connection: Connection, appId: string) {
    this.appId = appId;
    this.#connection = connection;
    this.#watching = this.#watch();
  }

  async ensure(): Promise<boolean> {
    try {
      if ((await this.#watching) === undefined) return false;
      // The call that starts the portal is the first that it gets, so the bus is asked to start it instead.
      if (this.#current === undefined) await this.#startPortal();
      const isTaken = (await this.#current) ?? false;
      this.#hasStarted = true;
      return isTaken;
    } catch (error) {
      if (!this.#hasStarted) await this.#giveUp();
      throw error;
    }
  }

  async #watch(): Promise<Registration | undefined> {
    if (await isSandboxed()) return undefined;
    const ownerChanged = async (owner: string | undefined): Promise<void> => {
      this.#current = owner === undefined ? undefined : this.#register(owner);
      const isAwaited = !this.#hasStarted;
      // The first refusal rejects `registerApp`. A later one goes to the connection's `onError`.
      await this.#current?.catch((error) => isAwaited || Promise.reject(error));
    };
    return this.#connection.proxy(Registry).$onOwnerChange(ownerChanged, { initial: true });
  }

  async #startPortal(): Promise<void> {
    try {
      await this.#connection.proxy(DBus).startServiceByName({ name: Registry.defaultService, flags: 0 });
    } catch (error) {
      if (!(error instanceof DBusError)) throw error;
    }
  }

  /** The call goes to the unique name, so that a successor cannot get it as well as its own. */
  async #register(owner: string): Promise<boolean> {
    const { appId } = this;
    try {
      await this.#connection.proxy(Registry, { destination: owner }).register({ appId, options: {} });
      return true;
    } catch (error) {
      if (this.#hasStarted && (hasCode(error, 'DISCONNECTED') || hasCode(error, 'CLOSED'))) return false;
      if (!(error instanceof DBusError)) throw error;
      // The portal gives its refusal of a sandbox no error name of its own.
      if (isAbsent(error) || isNotServed(error) || error.message.includes("Can't manually register")) return false;
      const remedy = `Install ${appId}.desktop, and call registerApp before any other portal call on the connection.`;
      throw new DBusError(error.errorName, `${error.message}. ${remedy}`, { cause: error });
    }
  }

  async #giveUp(): Promise<void> {
    if (appIdentities.get(this.#connection) === this) appIdentities.delete(this.#connection);
    await (await this.#watching.catch(() => undefined))?.close();
  }
}

/**
 * Tells the portal which application a connection belongs to, now and whenever the portal restarts. `appId` is the name
 * of an installed desktop file, without `.desktop`. Call it before any other portal call on the connection.
 *
 * It gives `false`, and does no harm, in a sandbox, with no portal, and with one that has no `Registry`. If the portal
 * refuses the id, it rejects with a `DBusError`. A second call with the same id only waits for the registration. An
 * abort ends only the wait.
 *
 * @example
 * ```ts
 * import { Connection } from '@x/zbus';
 * import { registerApp } from '@x/zbus-services/portal';
 *
 * await using connection = await Connection.session();
 * await registerApp(connection, 'org.example.App');
 * ```
 */
export async function registerApp(connection: Connection, appId: string, options: AbortOptions = {}): Promise<boolean> {
  const signal = signalOf(options);
  if (typeof appId !== 'string' || !/^[^/\0]+$/.test(appId))
    throw new ZbusError('INVALID_ARGUMENT', "appId must be the name of a desktop file, such as 'org.example.App'");
  signal?.throwIfAborted();
  const identity = appIdentities.get(connection) ?? new RegisteredApp(connection, appId);
  if (identity.appId !== appId)
    throw new ZbusError(
      'INVALID_ARGUMENT',
      `the connection is registered as ${identity.appId}. Open another for ${appId}.`,
    );
  appIdentities.set(connection, identity);
  return creating(
    () => identity.ensure(),
    signal,
    () => undefined,
  );
}
