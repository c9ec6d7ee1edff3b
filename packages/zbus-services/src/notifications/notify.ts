import { type Connection, ZbusError } from '@x/zbus';
import { CLEAN_UP, complete, creating } from '../completion.js';
import { type AbortOptions, checkOptions, signalOf } from '../options.js';
import { type CloseReason, type Hints, Notifications } from './notifications.js';

/** What a notification shows. */
export interface Notification<Action extends string = string> {
  /** One line that says what happened. */
  readonly summary: string;
  /** Further text. It is shown as it is, unless `markup` is set. */
  readonly body?: string | undefined;
  /** Says that `body` is written in the specification's markup, with tags such as `<b>`. */
  readonly markup?: boolean | undefined;
  /** The name of the program. */
  readonly appName?: string | undefined;
  /** An icon name or a `file://` URI. */
  readonly icon?: string | undefined;
  /** The label of each button, by its key. The key `default` stands for a click on the notification itself. */
  readonly actions?: Readonly<Record<Action, string>> | undefined;
  /** Its urgency, image, sound and so on. */
  readonly hints?: Hints | undefined;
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

const KEYS = ['summary', 'body', 'markup', 'appName', 'icon', 'actions', 'hints', 'expireAfterMs', 'replaces'] as const;
const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };

/** The arguments of `Notify`. Text is escaped only for a server that reads markup, as others would show the escapes. */
async function argumentsOf(connection: Connection, notification: Notification, signal: AbortSignal | undefined) {
  checkOptions('a notification', notification, KEYS);
  const { summary, body = '', markup, appName = '', icon = '', actions = {}, hints = {} } = notification;
  if (Object.prototype.toString.call(actions) !== '[object Object]')
    throw new ZbusError('INVALID_ARGUMENT', "actions must be an object of labels, such as { open: 'Open' }");
  const escapes =
    !markup &&
    /[&<>]/.test(body) &&
    (await connection.proxy(Notifications).getCapabilities({ signal })).includes('body-markup');
  return {
    appName,
    replacesId: notification.replaces ?? 0,
    appIcon: icon,
    summary,
    body: escapes ? body.replace(/[&<>]/g, (character) => ENTITIES[character]!) : body,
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

/**
 * Shows a notification, and waits for its first action or its closing. An abort takes it down. If the server goes away
 * first, it rejects with `SERVICE_GONE`. Some desktops keep a notification until the user clears it, which may take days.
 */
export async function notifyAndWait<Action extends string = never>(
  connection: Connection,
  notification: Notification<Action>,
  options: AbortOptions = {},
): Promise<NotificationOutcome<Action>> {
  const signal = signalOf(options);
  const server = connection.proxy(Notifications);
  const args = await argumentsOf(connection, notification, signal);
  let token: { id: number; activationToken: string } | undefined;
  return complete<number, NotificationOutcome<Action>>(connection, {
    service: Notifications.defaultService,
    awaited: 'the notification closed',
    signal,
    subscribe: (finish) =>
      server.$signals.$all.on((event) => {
        const { id } = event.args;
        if (event.signal === 'activationToken') token = event.args;
        else if (event.signal === 'notificationClosed') finish(id, { type: 'closed', id, reason: event.args.reason });
        // Some servers report `default` for a click although it was not offered. They then close the notification.
        else if (Object.hasOwn(notification.actions ?? {}, event.args.actionKey)) {
          const activationToken = token?.id === id ? token.activationToken : undefined;
          finish(id, { type: 'action', id, action: event.args.actionKey as Action, activationToken });
        }
      }),
    start: () => server.notify(args),
    cancel: (id) => server.closeNotification({ id }, CLEAN_UP),
  });
}
