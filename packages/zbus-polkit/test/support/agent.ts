import { EventEmitter, once } from 'node:events';
import { type Connection, DBusError } from '@x/zbus';
import { AuthenticationAgent, Authority, type Identity, PolkitError, processSubject } from '@x/zbus-polkit';

export const AGENT_PATH = '/org/example/Agent';

interface Dialog {
  actionId: string;
  message: string;
  cookie: string;
  identities: Identity[];
  /** Resolves when polkitd takes the dialog down. */
  cancelled: Promise<unknown>;
  /** Ends the dialog, whether or not a response was sent. */
  finish(): void;
  dismiss(): void;
}

/** Serves an agent whose dialogs the test answers. */
export function serveAgent(connection: Connection) {
  const events = new EventEmitter();
  connection.objectServer.at(AGENT_PATH, AuthenticationAgent, {
    beginAuthentication: (request) =>
      new Promise<void>((finish, fail) => {
        const dismiss = () => fail(new DBusError(PolkitError.Cancelled, 'dismissed'));
        events.emit('dialog', { ...request, cancelled: once(events, request.cookie).then(dismiss), finish, dismiss });
      }),
    cancelAuthentication: ({ cookie }) => events.emit(cookie),
  });
  return { dialog: once(events, 'dialog').then(([dialog]) => dialog as Dialog) };
}

/** Becomes the agent of a process. */
export async function registerAgent(connection: Connection, pid: number) {
  const agent = serveAgent(connection);
  const subject = processSubject({ pid });
  await connection.proxy(Authority).registerAuthenticationAgent({ subject, locale: 'C', objectPath: AGENT_PATH });
  return { ...agent, subject };
}

/** Does what polkit's helper does after a right password. */
export async function approve(connection: Connection, { cookie, identities, finish }: Dialog) {
  await connection.proxy(Authority).authenticationAgentResponse2({ uid: 0, cookie, identity: identities[0]! });
  finish();
}
