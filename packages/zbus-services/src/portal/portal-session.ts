import { type Connection, type Registration, type Subscription, ZbusError } from '@x/zbus';
import { CLEAN_UP, cleanUp } from '../completion.js';
import { ServiceError } from '../error.js';
import { type AbortOptions, signalOf } from '../options.js';
import { newToken, requestWithToken } from './portal-request.js';
import { Session } from './request.js';

/** Why a session is over: the program closed it, the desktop ended it, or the portal or the connection went away. */
export type PortalSessionEnd = 'closed' | 'ended' | 'lost';

/** A session of a portal, such as a screen cast. */
export interface PortalSession extends AsyncDisposable {
  /** Its path, which the portal's methods take as `sessionHandle`. */
  readonly handle: string;
  /** Resolves when it is over, and never rejects. */
  readonly closed: Promise<PortalSessionEnd>;
  /** Ends it. It never fails, and may be called again. */
  close(): Promise<void>;
}

/** Resolves when the portal or the connection is gone. With no owner at first, the next is the one that a call starts. */
async function portalGone(owners: Subscription<string | undefined>): Promise<void> {
  let isRunning = false;
  for await (const owner of owners) {
    if (isRunning) return;
    isRunning = owner !== undefined;
  }
}

/**
 * Creates a session of any portal. `create` gets the options for the portal's `createSession`, and returns that call.
 * If the user or the desktop refuses the session, it rejects with `DISMISSED`. An abort stops only the creation.
 *
 * @example
 * ```ts
 * import { Connection } from '@x/zbus';
 * import { portalSession, ScreenCast } from '@x/zbus-services/portal';
 *
 * await using connection = await Connection.session();
 * await using session = await portalSession(connection, (options) => connection.proxy(ScreenCast).createSession({ options }));
 * console.log(session.handle);
 * ```
 */
export async function portalSession(
  connection: Connection,
  create: (options: { handleToken: string; sessionHandleToken: string }) => Promise<string>,
  options: AbortOptions = {},
): Promise<PortalSession> {
  const signal = signalOf(options);
  const token = newToken();
  const watches: Registration[] = [];
  const unwatch = (): Promise<unknown> => Promise.all(watches.map((watch) => watch.close()));
  let handle: string | undefined;
  let end = (_reason: PortalSessionEnd): void => {};
  const ended = new Promise<PortalSessionEnd>((resolve) => {
    end = resolve;
  });

  try {
    // The session can end as soon as it exists, so both watches begin before the call.
    const isOurs = (path: string): boolean => path === handle || path.endsWith(`/${token}`);
    watches.push(await connection.signals(Session).closed.on(({ $header }) => isOurs($header.path!) && end('ended')));
    const owners = await connection.proxy(Session, { path: '/' }).$ownerChanges({ initial: true });
    watches.push(owners);
    void cleanUp(portalGone(owners)).then(() => end('lost'));

    const call = (): Promise<string> => create({ handleToken: token, sessionHandleToken: token });
    const { status, results } = await requestWithToken(connection, token, call, signal);
    if (status !== 'success')
      throw new ServiceError('DISMISSED', `the portal created no session: its request was ${status}`);
    handle = results.sessionHandle;
    if (handle === undefined) throw new ZbusError('INVALID_ARGUMENT', "portalSession's callback must create a session");
  } catch (error) {
    await unwatch();
    throw error;
  }

  const session = connection.proxy(Session, { path: handle });
  const closed = ended.then(async (reason) => {
    // This waits for no reply, so a portal that hangs cannot hold the program up.
    if (reason === 'closed') await cleanUp(session.close(CLEAN_UP));
    await unwatch();
    return reason;
  });
  const close = async (): Promise<void> => {
    end('closed');
    await closed;
  };
  return { handle, closed, close, [Symbol.asyncDispose]: close };
}
