import { type Connection, ZbusError } from '@x/zbus';
import { Authority } from './authority.js';
import type { AuthorizationResult } from './authorization.js';
import type { Details } from './details.js';
import type { Subject } from './subject.js';

/** How to ask polkit. */
export interface CheckOptions {
  /**
   * Text for polkit's rules (`action.lookup`). `polkit.message` replaces the dialog's text, with `$(key)` for another
   * detail. Only root and the action's owner may give any.
   */
  readonly details?: Details | undefined;
  /** Lets polkit ask for a password. Off by default; `authorize` follows the caller's `allowInteractiveAuthorization`. */
  readonly allowUserInteraction?: boolean | undefined;
  /** Applies the rules to root too, whom polkit otherwise authorizes for everything. An old polkitd ignores it. */
  readonly alwaysCheck?: boolean | undefined;
  /** Cancels the check after this long. Five minutes by default with interaction, else the connection's `timeoutMs`. */
  readonly timeoutMs?: number | undefined;
  /** Cancels the check when it aborts, and fails with its reason. */
  readonly signal?: AbortSignal | undefined;
}

const INTERACTIVE_TIMEOUT_MS = 300_000;

/**
 * Asks polkit whether a subject may perform an action. A refusal is a result, so read `isAuthorized`; it rejects only
 * when there is no answer. After an abort or a timeout polkit is told, and takes down its dialog.
 *
 * @example
 * ```ts
 * import { Connection } from '@x/zbus';
 * import { checkAuthorization, processSubject } from '@x/zbus-polkit';
 *
 * const connection = await Connection.system();
 * const { isAuthorized } = await checkAuthorization(connection, processSubject(), 'org.freedesktop.login1.reboot');
 * console.log(isAuthorized);
 * ```
 */
export async function checkAuthorization(
  connection: Connection,
  subject: Subject,
  actionId: string,
  options: CheckOptions = {},
): Promise<AuthorizationResult> {
  const { details = {}, allowUserInteraction, alwaysCheck, timeoutMs, signal, ...others } = options;
  const [misspelt] = Object.keys(others);
  if (misspelt !== undefined) {
    const reason = `a check has no option '${misspelt}'. It takes details, allowUserInteraction, alwaysCheck, timeoutMs, signal.`;
    throw new ZbusError('INVALID_ARGUMENT', reason);
  }
  signal?.throwIfAborted();
  const authority = connection.proxy(Authority);
  const flags = [
    ...(allowUserInteraction ? ['allowUserInteraction' as const] : []),
    ...(alwaysCheck ? ['alwaysCheck' as const] : []),
  ];
  const cancellationId = process.getBuiltinModule('node:crypto').randomUUID();
  try {
    return await authority.checkAuthorization(
      { subject, actionId, details, flags, cancellationId },
      { signal, timeoutMs: timeoutMs ?? (allowUserInteraction ? INTERACTIVE_TIMEOUT_MS : undefined) },
    );
  } catch (error) {
    if (signal?.aborted || (error instanceof ZbusError && error.code === 'TIMEOUT')) {
      // This fails only if the connection is gone, and then polkitd cancels by itself.
      authority.cancelCheckAuthorization({ cancellationId }, { noReply: true, noAutoStart: true }).catch(() => {});
    }
    throw error;
  }
}
