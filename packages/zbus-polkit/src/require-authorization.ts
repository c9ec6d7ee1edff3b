import { type Header, type Middleware, ZbusError } from '@x/zbus';
import { authorize } from './authorize.js';
import type { CheckOptions } from './check-authorization.js';

/** The action that a call needs, with options for its check that override the middleware's. */
export interface RequiredAction extends CheckOptions {
  /** The action, such as `org.example.fan.set-speed`. */
  readonly actionId: string;
}

/**
 * Makes middleware that guards methods, property reads and property writes as `authorize` does. `actionOf` returns the
 * action that a call needs, or `undefined` to let anybody through. The properties that one `GetAll` or
 * `GetManagedObjects` reads share a check where their action and details are the same.
 *
 * @example
 * ```ts
 * import { Connection } from '@x/zbus';
 * import { requireAuthorization } from '@x/zbus-polkit';
 *
 * const connection = await Connection.system();
 * connection.objectServer.use(
 *   requireAuthorization((call) =>
 *     call.interface === 'org.example.Fan1' && call.kind !== 'get' ? 'org.example.fan.manage' : undefined,
 *   ),
 * );
 * ```
 */
export function requireAuthorization(
  actionOf: (call: Parameters<Middleware>[0]) => string | RequiredAction | undefined,
  options: CheckOptions = {},
): Middleware {
  if (typeof actionOf !== 'function')
    throw new ZbusError('INVALID_ARGUMENT', 'requireAuthorization takes a function that returns the action of a call');
  const checksByMessage = new WeakMap<Header, Map<string, Promise<void>>>();
  return (call, next) => {
    const action = actionOf(call);
    if (action === undefined) return next();
    const { actionId, ...own } = typeof action === 'string' ? { actionId: action } : action;
    const settings: CheckOptions = { ...options, ...own };
    const { details = {}, allowUserInteraction, alwaysCheck } = settings;
    const key = JSON.stringify([
      actionId,
      details instanceof Map ? [...details] : details,
      allowUserInteraction,
      alwaysCheck,
    ]);
    const checks = checksByMessage.get(call.header) ?? new Map<string, Promise<void>>();
    const check = checks.get(key) ?? authorize(call, actionId, settings);
    checksByMessage.set(call.header, checks.set(key, check));
    return check.then(next);
  };
}
