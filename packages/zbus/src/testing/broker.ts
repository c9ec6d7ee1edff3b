import { rmSync } from 'node:fs';
import { Fd, Variant } from '@x/zvariant';
import { formatAddress, listenableOf } from '../address/listenable.js';
import { parseAddressList } from '../address/parse.js';
import { generateGuid } from '../auth/guid.js';
import { Connection } from '../connection/connection.js';
import { DBusError } from '../errors/dbus-error.js';
import { unsupported } from '../errors/unsupported.js';
import { connect } from '../transport/connect.js';
import { requireEventLibc } from '../transport/native/libc.js';
import { listenUnix, socketPair } from '../transport/native/socket.js';
import { BusProcess, type StartingBus } from './bus-process.js';
import type { TestBusOptions } from './options.js';

/** The broker's quotas are for each user, so they are shared by all clients of a test. */
const QUOTAS = ['--max-bytes=100000000000', '--max-fds=250000000', '--max-matches=1000000000'];
/** What the broker leaves to its launcher, which needs systemd and so is not used. */
const DAEMON_ONLY = ['limits', 'auth', 'serviceDirs', 'extraConfig'] as const;

/** Starts `dbus-broker` with no launcher: this process is its controller, and hands it a listening socket. */
export function startBroker(address: string, options: TestBusOptions): StartingBus {
  const endpoint = listenableOf(parseAddressList(address)[0]!);
  const refused = DAEMON_ONLY.find((option) => options[option] !== undefined);
  if (refused) throw unsupported(`The option ${refused} needs dbus-daemon, and not dbus-broker`);
  if (endpoint.kind !== 'unix') throw unsupported('dbus-broker listens on unix: addresses only');
  const libc = requireEventLibc('Starting dbus-broker');

  const [ours, theirs] = socketPair(libc);
  const connecting = Connection.connect(Fd.borrow(ours.fd), { p2p: true, handshakeTimeoutMs: Infinity });
  ours.close();
  const args = ['--controller=3', `--machine-id=${generateGuid()}`, ...QUOTAS];
  const child = new BusProcess(options, args, 'dbus-broker', [theirs.fd]);
  theirs.close();

  const listen = async (): Promise<string> => {
    // The connection ends with the broker, and the broker with the connection.
    const controller = (await connecting).unref();
    const listener = listenUnix(libc, endpoint);
    // The broker does not know the socket's path, and so leaves the file behind.
    if (!endpoint.abstract) void child.exited.then(() => rmSync(endpoint.name, { force: true }));
    await addListener(controller, Fd.borrow(listener.fd)).finally(() => listener.close());
    const { transport, guid } = await connect(formatAddress(endpoint));
    await transport.close();
    return `${formatAddress(endpoint)},guid=${guid}`;
  };
  return { child, ready: child.started(listen()) };
}

/** Gives the broker the socket, with a policy that lets every user connect, own, send and receive. */
async function addListener(controller: Connection, socket: Fd): Promise<void> {
  const RULES = '(bta(btbs)a(btssssuutt)a(btssssuutt))';
  const anyMessage = [[true, 1n, '', '', '', '', 0, 0, 0n, 2n ** 64n - 1n]];
  const anyUser = [0xffff_ffff, [true, 1n, [[true, 1n, true, '']], anyMessage, anyMessage]];
  const add = (moreTypes: string, ...more: string[]): Promise<unknown> =>
    controller.callMethod({
      path: '/org/bus1/DBus/Broker',
      interface: 'org.bus1.DBus.Broker',
      member: 'AddListener',
      signature: 'ohv',
      body: [
        '/org/bus1/DBus/Listener/0',
        socket,
        new Variant(`(a(u${RULES})a(buu${RULES})a(ss)b${moreTypes})` as string, [[anyUser], [], [], false, ...more]),
      ],
    });
  try {
    await add('s', 'session');
  } catch (error) {
    if (!(error instanceof DBusError)) throw error;
    // The policy of an older broker does not end with the type of the bus.
    await add('');
  }
}
