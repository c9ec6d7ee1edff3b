import type { AddressInfo, ListenOptions, Server } from 'node:net';
import { NONCE_BYTES, type UnixEndpoint } from '../../address/endpoint.js';
import { formatAddress, type TcpListenable } from '../../address/listenable.js';
import { builtin, randomBytes } from '../../host.js';
import { netPathOf, StreamTransport } from '../stream-transport.js';
import type { Acceptor, AcceptorEvents } from './acceptor.js';

/** Listens on a Unix socket through `node:net`, which removes the socket file on closing. */
export async function listenOnPath(endpoint: UnixEndpoint, events: AcceptorEvents): Promise<Acceptor> {
  return acceptorOf(await startServer({ path: netPathOf(endpoint) }, events), formatAddress(endpoint));
}

/** Listens on a TCP port. */
export async function listenOnPort(listenable: TcpListenable, events: AcceptorEvents): Promise<Acceptor> {
  const { bind, family } = listenable;
  const everywhere = { 0: undefined, 4: '0.0.0.0', 6: '::' }[family];
  const host = bind && (await builtin('node:dns').promises.lookup(bind, family)).address;
  const server = await startServer({ host: host ?? everywhere, port: listenable.port, ipv6Only: family === 6 }, events);
  const endpoint = { ...listenable, port: (server.address() as AddressInfo).port };
  if (!listenable.withNonce) return acceptorOf(server, formatAddress(endpoint));

  const { mkdtempSync, rmSync, writeFileSync } = builtin('node:fs');
  const nonce = randomBytes(NONCE_BYTES);
  let folder: string | undefined;
  const close = (): void => {
    server.close();
    if (folder) rmSync(folder, { recursive: true, force: true });
  };
  try {
    folder = mkdtempSync(`${builtin('node:os').tmpdir()}/dbus-nonce-`);
    const nonceFile = `${folder}/nonce`;
    writeFileSync(nonceFile, nonce, { mode: 0o600 });
    return { ...acceptorOf(server, formatAddress({ ...endpoint, nonceFile })), nonce, close };
  } catch (error) {
    close();
    throw error;
  }
}

function startServer(place: ListenOptions, events: AcceptorEvents): Promise<Server> {
  const server = builtin('node:net').createServer({ pauseOnConnect: true, noDelay: true });
  server.on('connection', (socket) => events.client(new StreamTransport('net', socket, socket)));
  return new Promise((resolve, reject) => {
    server.once('error', reject).listen({ ...place, exclusive: true }, () => {
      resolve(server.off('error', reject).on('error', (error) => events.failed(error)));
    });
  });
}

function acceptorOf(server: Server, address: string): Acceptor {
  return {
    address,
    setAccepting() {},
    ref: () => server.ref(),
    unref: () => server.unref(),
    // The socket is closed on return. The callback would wait for every client to leave.
    close: () => server.close(),
  };
}
