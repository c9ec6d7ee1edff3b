import { randomBytes } from 'node:crypto';
import type { Connection } from '@x/zbus';
import { type AbortOptions, CLEAN_UP, complete } from '../completion.js';
import { type PortalResponse, Request, Session } from './request.js';

/**
 * Makes a portal call that gives the path of a `Request`, and waits for the response. It works with any portal's
 * definition. `call` gets a token for its `handleToken` option, which keeps concurrent requests apart.
 *
 * A user who cancels is no error: look at `status`. An abort closes the request and its dialog. If the portal goes away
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
  { signal }: AbortOptions = {},
): Promise<PortalResponse> {
  const token = `zbus${randomBytes(12).toString('hex')}`;
  return complete<string, PortalResponse>(connection, {
    service: Request.defaultService,
    awaited: 'it responded',
    signal,
    subscribe: (finish) =>
      connection
        .signals(Request)
        .response.on(({ status, results, $header }) => finish($header.path!, { status, results })),
    start: () => call(token),
    async cancel(path) {
      await connection.proxy(Request, { path }).close(CLEAN_UP);
      // The response may have been on its way, with a session whose path the caller will now never learn.
      const session = path.replace(/\/request\/([^/]+)\/[^/]+$/, `/session/$1/${token}`);
      await connection.proxy(Session, { path: session }).close(CLEAN_UP);
    },
  });
}
