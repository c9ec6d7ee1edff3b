import { brandClass } from '@x/sval/format';

/**
 * Why a helper failed.
 *
 * - `SERVICE_GONE`: the service left the bus before it gave the answer that was awaited.
 * - `DISMISSED`: the keyring stayed locked, because the user dismissed its prompt or none could be shown. Or
 *   a portal refused to create a session.
 * - `BAD_SECRET`: what the keyring sent cannot be decrypted, or is not text.
 * - `NO_ENCRYPTION`: the keyring offers only `plain` sessions, and `allowPlain` is not set.
 * - `ACTIVATION_FAILED`: a NetworkManager profile did not come up. The error is an `ActivationError`.
 */
export type ServiceErrorCode = 'SERVICE_GONE' | 'DISMISSED' | 'BAD_SECRET' | 'NO_ENCRYPTION' | 'ACTIVATION_FAILED';

/**
 * A failure of a helper's protocol. A service's own error reply is a `DBusError`, and a wrong argument a `ZbusError`.
 *
 * @example
 * ```ts
 * import { Connection } from '@x/zbus';
 * import { ServiceError } from '@x/zbus-services';
 * import { Keyring } from '@x/zbus-services/secrets';
 *
 * const keyring = await Keyring.open(await Connection.session());
 * try {
 *   await keyring.lookup({ app: 'mail' });
 * } catch (error) {
 *   if (!(error instanceof ServiceError && error.code === 'DISMISSED')) throw error;
 * }
 * ```
 */
export class ServiceError extends Error {
  /** The kind of failure. Unlike the message, it is stable. */
  readonly code: ServiceErrorCode;

  /** Makes an error of the given kind. */
  constructor(code: ServiceErrorCode, message: string, options?: { readonly cause?: unknown }) {
    super(message, options);
    this.code = code;
  }

  static {
    brandClass(ServiceError, Symbol.for('@x/zbus-services.ServiceError'), 'ServiceError');
  }
}
