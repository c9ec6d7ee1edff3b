import { type CallContext, DBusError, StandardError, ZbusError } from '@x/zbus';
import type { AuthorizationResult } from './authorization.js';
import { type CheckOptions, checkAuthorization } from './check-authorization.js';
import { senderSubject } from './subject.js';

/**
 * Guards a served method or setter: `await authorize(call, 'org.example.reboot')`. Without the `await` it guards nothing.
 *
 * It resolves only if polkit says that the sender of the call may perform the action. It rejects with the `DBusError`
 * for the caller: `InteractiveAuthorizationRequired` if a password would do and none could be asked for, and otherwise
 * `AccessDenied`, whose `cause` is the failure if polkit gave no answer. An abort rejects with the signal's reason.
 *
 * @example
 * ```ts
 * import { Connection, defineInterface } from '@x/zbus';
 * import { authorize } from '@x/zbus-polkit';
 *
 * const Fan = defineInterface({ name: 'org.example.Fan1', methods: { stop: {} } });
 * const connection = await Connection.system();
 * connection.objectServer.at('/org/example/Fan', Fan, {
 *   async stop(_, call) {
 *     await authorize(call, 'org.example.fan.stop');
 *     console.log('stopped');
 *   },
 * });
 * ```
 */
export async function authorize(call: CallContext, actionId: string, options: CheckOptions = {}): Promise<void> {
  let allowUserInteraction: boolean;
  let result: AuthorizationResult;
  try {
    allowUserInteraction = options.allowUserInteraction ?? call.header.allowInteractiveAuthorization;
    // A unique name means something only on its own bus, so polkit is asked on the connection that the call came on.
    result = await checkAuthorization(call.connection, senderSubject(call), actionId, {
      ...options,
      allowUserInteraction,
    });
  } catch (cause) {
    options?.signal?.throwIfAborted();
    throw new DBusError(StandardError.AccessDenied, `${actionId} could not be checked (${kindOf(cause)})`, { cause });
  }
  if (result.isAuthorized) return;
  if (!result.isChallenge) throw new DBusError(StandardError.AccessDenied, `${actionId} is not authorized`);
  if (allowUserInteraction)
    throw new DBusError(StandardError.AccessDenied, `${actionId} needs authentication, and no agent is there to ask`);
  throw new DBusError(StandardError.InteractiveAuthorizationRequired, `${actionId} needs authentication`);
}

/** All that a stranger is told of a failure. */
function kindOf(failure: unknown): string {
  if (failure instanceof DBusError) return failure.errorName;
  return failure instanceof ZbusError ? failure.code : 'an error in the service';
}
