import { randomBytes } from 'node:crypto';
import { type Connection, ZbusError } from '@x/zbus';
import { CLEAN_UP, complete } from '../completion.js';
import { type AbortOptions, signalOf } from '../options.js';
import { whenIdentified } from './app-identities.js';
import { furtherResults } from './further-results.js';
import { type PortalResponse, Request, Session } from './request.js';

/**
 * Makes a portal call that gives the path of a `Request`, and waits for the response. It works with any portal's
 * definition. `call` gets a token for its `handleToken` option, which keeps concurrent requests apart.
 *
 * A user who closes the dialog is no error: look at `status`. An abort closes the request and its dialog. If the portal goes away
 * first, it rejects with `SERVICE_GONE`.
 *
 * @example
 * ```ts
 * import { Connection } from '@x/zbus';
 * import { FileChooser, portalRequest } from '@x/zbus-services/portal';
 *
 * await using connection = await Connection.session();
 * const { status, results } = await portalRequest(connection, (handleToken) =>
 *   connection.proxy(FileChooser).openFile({ parentWindow: '', title: 'Open', options: { handleToken } }),
 * );
 * if (status === 'success') console.log(results.uris);
 * ```
 */
export async function portalRequest(
  connection: Connection,
  call: (handleToken: string) => Promise<string>,
  options: AbortOptions = {},
): Promise<PortalResponse> {
  return requestWithToken(connection, newToken(), call, signalOf(options));
}

/** A last element for the path of a request or a session, which no other has. */
export function newToken(): string {
  return `zbus${randomBytes(12).toString('hex')}`;
}

/** As `portalRequest`, with a token that the caller has made. */
export async function requestWithToken(
  connection: Connection,
  token: string,
  call: (handleToken: string) => Promise<string>,
  signal: AbortSignal | undefined,
): Promise<PortalResponse> {
  await whenIdentified(connection, signal);
  const { status, results } = await complete<string, PortalResponse>(connection, {
    service: Request.defaultService,
    awaited: 'it responded',
    signal,
    topic: Request,
    subscribe: (finish) =>
      connection
        .signals(Request)
        .response.on(({ status, results, $header }) => finish($header.path!, { status, results })),
    async start() {
      const path = await call(token);
      // No response could ever match anything else, so the wait would not end.
      if (typeof path === 'string' && path.startsWith('/')) return path;
      throw new ZbusError('INVALID_ARGUMENT', "portalRequest's callback must return the path of its request");
    },
    async cancel(path) {
      await connection.proxy(Request, { path }).close(CLEAN_UP);
      // The response may have been on its way, with a session whose path the caller will now never learn.
      const session = path.replace(/\/request\/([^/]+)\/[^/]+$/, `/session/$1/${token}`);
      await connection.proxy(Session, { path: session }).close(CLEAN_UP);
    },
  });
  return { status, results: { ...results, ...furtherResults(results.$unknown) } };
}
