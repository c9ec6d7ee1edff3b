import { brandClass } from '@x/sval/format';
import { type Connection, DBusError, type InferInput, type InterfaceProxy, Peer, ZbusError } from '@x/zbus';
import { cleanUp, complete } from '../completion.js';
import { ServiceError } from '../error.js';
import { type AbortOptions, checkOptions } from '../options.js';
import { ActiveConnection, type ActiveReason } from './active-connection.js';
import type { connectionSettings } from './connection-settings.js';
import { Device, type DeviceReason } from './device.js';
import { NetworkManager } from './network-manager.js';

/** What to activate. NetworkManager chooses whatever is left out. */
export interface Activation {
  /** The path of a saved profile. */
  readonly connection?: string | undefined;
  /** In place of `connection`, the settings of a profile to add. */
  readonly settings?: InferInput<typeof connectionSettings> | undefined;
  /** The path of the device. */
  readonly device?: string | undefined;
  /** The path of an access point, or of the active connection that a VPN is to run over. */
  readonly specificObject?: string | undefined;
}

/** How to wait for an activation. An abort ends only the wait: NetworkManager goes on. */
export interface ActivationOptions extends AbortOptions {
  /** Lets polkit ask for a password, with no limit on the time that takes. */
  readonly allowInteractiveAuthorization?: boolean | undefined;
}

/** A profile did not come up. It is a `ServiceError` with the code `ACTIVATION_FAILED`. */
export class ActivationError extends ServiceError {
  /** Why: the device's reason if it gave one, such as `'noSecrets'`, and otherwise that of the active connection. */
  readonly reason: DeviceReason | ActiveReason;
  /** The path of the profile, if it is known. A profile that was added stays until it is deleted. */
  readonly profile: string | undefined;

  /** Makes the error for a reason and a profile. */
  constructor(reason: DeviceReason | ActiveReason, profile?: string) {
    super('ACTIVATION_FAILED', `NetworkManager could not activate ${profile ?? 'a profile'}: ${reason}`);
    this.reason = reason;
    this.profile = profile;
  }

  static {
    brandClass(ActivationError, Symbol.for('@x/zbus-services.ActivationError'), 'ActivationError');
  }
}

/**
 * Activates a profile, and gives its active connection once that is up. If it goes down instead, this rejects with an
 * `ActivationError`. A request that NetworkManager refuses at once rejects with a `DBusError`.
 *
 * @example
 * ```ts
 * import { Connection } from '@x/zbus';
 * import { activateAndWait, Settings } from '@x/zbus-services/network-manager';
 *
 * await using connection = await Connection.system();
 * const [profile] = await connection.proxy(Settings).listConnections();
 * if (profile) await activateAndWait(connection, { connection: profile.$path });
 * ```
 */
export async function activateAndWait(
  connection: Connection,
  activation: Activation,
  options: ActivationOptions = {},
): Promise<InterfaceProxy<typeof ActiveConnection>> {
  checkOptions('an activation', activation, ['connection', 'settings', 'device', 'specificObject']);
  checkOptions('the last argument', options, ['signal', 'allowInteractiveAuthorization']);
  const { settings, device, specificObject } = activation;
  if (settings !== undefined && activation.connection !== undefined)
    throw new ZbusError('INVALID_ARGUMENT', 'an activation takes a connection or settings, but not both');
  const { signal, allowInteractiveAuthorization } = options;
  const call = allowInteractiveAuthorization
    ? { allowInteractiveAuthorization, timeoutMs: Infinity, signal }
    : { signal };
  const manager = connection.proxy(NetworkManager);
  const service = NetworkManager.defaultService;
  signal?.throwIfAborted();

  // For most failures the active connection says only that its device has disconnected, and the device says why.
  const deviceReasons = new Map<string | undefined, DeviceReason>();
  await using _devices = await connection.signals(Device).stateChanged.on(({ newState, reason, $header: { path } }) => {
    if (newState === 'prepare') deviceReasons.delete(path);
    else if (reason !== 'none' && (newState === 'failed' || !deviceReasons.has(path))) deviceReasons.set(path, reason);
  });

  let known = { profile: activation.connection, device };
  let active: InterfaceProxy<typeof ActiveConnection> | undefined;
  let finish: (path: string, change: { state: unknown; reason: ActiveReason }) => void;
  const { state, reason } = await complete<string, Parameters<typeof finish>[1]>(connection, {
    service,
    awaited: 'the connection was up',
    signal,
    subscribe(given) {
      finish = given;
      return connection.signals(ActiveConnection).stateChanged.on((change) => finish(change.$header.path!, change));
    },
    isEnd: ({ state }) => state === 'activated' || state === 'deactivated',
    async start() {
      if (settings === undefined) {
        active = await manager.activateConnection({ connection: known.profile, device, specificObject }, call);
      } else {
        const added = await manager.addAndActivateConnection({ settings, device, specificObject }, call);
        active = connection.proxy(ActiveConnection, { path: added.activeConnection });
        known.profile = added.path;
      }
      // One that has failed at once is gone already, and its signal has come.
      const now = await active.$getAll({ signal }).catch((error: unknown) => {
        if (!(error instanceof DBusError)) throw error;
      });
      known = { profile: known.profile ?? now?.connection, device: device ?? now?.devices?.[0] };
      if (now?.state === 'activated') finish(active.$path, { state: now.state, reason: 'none' });
      return active.$path;
    },
  });
  if (state === 'activated') return active!;
  if (reason !== 'deviceDisconnected') throw new ActivationError(reason, known.profile);
  // The device's signal may come just after that of the active connection.
  await cleanUp(connection.proxy(Peer, { destination: service, path: '/' }).ping({ signal, noAutoStart: true }));
  throw new ActivationError(deviceReasons.get(known.device) ?? reason, known.profile);
}
