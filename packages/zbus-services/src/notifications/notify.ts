import { type Connection, type Registration, Variant, ZbusError } from '@x/zbus';
import { CLEAN_UP, complete, creating } from '../completion.js';
import { escapeMarkup, stripMarkup } from '../markup.js';
import { type AbortOptions, checkOptions, signalOf } from '../options.js';
import { type CloseReason, type Hints, Notifications } from './notifications.js';

/** What a notification shows. */
export interface Notification<Action extends string = string> {
  /** One line that says what happened. */
  readonly summary: string;
  /** Further text. It is shown as it is, unless `markup` is set. */
  readonly body?: string | undefined;
  /**
   * Says that `body` is written in the specification's markup, with tags such as `<b>`. A server that reads no
   * markup gets its text, without the tags.
   */
  readonly markup?: boolean | undefined;
  /** The name of the program. */
  readonly appName?: string | undefined;
  /** An icon name or a `file://` URI. */
  readonly icon?: string | undefined;
  /** The label of each button, by its key. The key `default` stands for a click on the notification itself. */
  readonly actions?: Readonly<Record<Action, string>> | undefined;
  /** Its urgency, image, sound and so on. */
  readonly hints?: Hints | undefined;
  /** How far the work has come, from 0 to 100. Some servers show it as a bar, and the others ignore it. */
  readonly progress?: number | undefined;
  /** How long it stays, where 0 is for ever. By default the server decides. */
  readonly expireAfterMs?: number | undefined;
  /** The id of a notification to replace. */
  readonly replaces?: number | undefined;
}

/** What became of a notification. */
export type NotificationOutcome<Action extends string = string> =
  | {
      /** The user chose an action. */
      readonly type: 'action';
      /** The notification's id. */
      readonly id: number;
      /** The key of the action. */
      readonly action: Action;
      /** Lets the program raise its window, if the server sent one. */
      readonly activationToken: string | undefined;
    }
  | {
      /** It closed with no action. */
      readonly type: 'closed';
      /** The notification's id. */
      readonly id: number;
      /** Why it closed. */
      readonly reason: CloseReason;
    };

/** How to wait for a notification. */
export interface NotifyAndWaitOptions extends AbortOptions {
  /** Gets the notification's id once the server has it, for `replaces`. If it throws, the notification is taken down. */
  readonly onShown?: ((id: number) => void) | undefined;
}

const KEYS = [
  'summary',
  'body',
  'markup',
  'appName',
  'icon',
  'actions',
  'hints',
  'progress',
  'expireAfterMs',
  'replaces',
] as const;

/** The body in the form that the server reads. One that reads no markup would show the escapes and the tags. */
async function bodyFor(connection: Connection, { body = '', markup }: Notification, signal: AbortSignal | undefined) {
  if (!/[&<>]/.test(body)) return body;
  const capabilities = await connection.proxy(Notifications).getCapabilities({ signal });
  if (capabilities.includes('body-markup')) return markup ? body : escapeMarkup(body);
  return markup ? stripMarkup(body) : body;
}

/** Progress is the hint `value`, which is a convention among servers and no part of the specification. */
function hintsOf({ hints = {}, progress }: Notification): Hints {
  if (progress === undefined) return hints;
  if (typeof progress !== 'number' || !(progress >= 0 && progress <= 100))
    throw new ZbusError('INVALID_ARGUMENT', `progress must be a number from 0 to 100, not ${String(progress)}`);
  const others = hints.$unknown instanceof Map ? Object.fromEntries(hints.$unknown) : hints.$unknown;
  return { ...hints, $unknown: { ...others, value: new Variant('i', Math.round(progress)) } };
}

/** The arguments of `Notify`. */
async function argumentsOf(connection: Connection, notification: Notification, signal: AbortSignal | undefined) {
  checkOptions('a notification', notification, KEYS);
  const { summary, appName = '', icon = '', actions = {} } = notification;
  if (Object.prototype.toString.call(actions) !== '[object Object]')
    throw new ZbusError('INVALID_ARGUMENT', "actions must be an object of labels, such as { open: 'Open' }");
  const hints = hintsOf(notification);
  return {
    appName,
    replacesId: notification.replaces ?? 0,
    appIcon: icon,
    summary,
    body: await bodyFor(connection, notification, signal),
    actions: Object.entries(actions).flat(),
    hints,
    expireTimeout: notification.expireAfterMs ?? -1,
  };
}

/**
 * Shows a notification, and gives its id without waiting for the user.
 *
 * @example
 * ```ts
 * import { Connection } from '@x/zbus';
 * import { notify } from '@x/zbus-services/notifications';
 *
 * await using connection = await Connection.session();
 * const id = await notify(connection, { summary: 'Copying', hints: { urgency: 'low' } });
 * await notify(connection, { summary: 'Copied', replaces: id });
 * ```
 */
export async function notify(
  connection: Connection,
  notification: Notification,
  options: AbortOptions = {},
): Promise<number> {
  const signal = signalOf(options);
  const server = connection.proxy(Notifications);
  const args = await argumentsOf(connection, notification, signal);
  return creating(
    () => server.notify(args),
    signal,
    (id) => server.closeNotification({ id }, CLEAN_UP),
  );
}

function onOutcome(
  connection: Connection,
  finish: (id: number, outcome: NotificationOutcome) => void,
): Promise<Registration> {
  let token: { id: number; activationToken: string } | undefined;
  return connection.proxy(Notifications).$signals.$all.on((event) => {
    const { id } = event.args;
    if (event.signal === 'activationToken') token = event.args;
    else if (event.signal === 'notificationClosed') finish(id, { type: 'closed', id, reason: event.args.reason });
    else {
      const activationToken = token?.id === id ? token.activationToken : undefined;
      token = undefined;
      finish(id, { type: 'action', id, action: event.args.actionKey, activationToken });
    }
  });
}

/**
 * Shows a notification, and waits for its first action or its closing. An abort takes it down. If the server goes away
 * first, it rejects with `SERVICE_GONE`. Some desktops keep a notification until the user clears it, which may take days.
 */
export async function notifyAndWait<Action extends string = never>(
  connection: Connection,
  notification: Notification<Action>,
  options: NotifyAndWaitOptions = {},
): Promise<NotificationOutcome<Action>> {
  const { signal, onShown } = checkOptions('the last argument', options, ['signal', 'onShown']);
  if (onShown !== undefined && typeof onShown !== 'function')
    throw new ZbusError('INVALID_ARGUMENT', 'onShown must be a function');
  const server = connection.proxy(Notifications);
  const args = await argumentsOf(connection, notification, signal);
  const outcome = await complete<number, NotificationOutcome>(connection, {
    service: Notifications.defaultService,
    awaited: 'the notification closed',
    signal,
    topic: Notifications,
    subscribe: (finish) => onOutcome(connection, finish),
    // Some servers report `default` for a click although it was not offered. They then close the notification.
    isEnd: (outcome) => outcome.type === 'closed' || Object.hasOwn(notification.actions ?? {}, outcome.action),
    started: (id) => onShown?.(id),
    start: () => server.notify(args),
    cancel: (id) => server.closeNotification({ id }, CLEAN_UP),
  });
  return outcome as NotificationOutcome<Action>;
}
