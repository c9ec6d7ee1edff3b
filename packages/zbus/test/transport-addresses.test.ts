import { chmodSync, cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createConnection } from 'node:net';
import { Connection, type ConnectOptions, DBus, escapeAddressValue, generateGuid } from '@x/zbus';
import { BlockingConnection } from '@x/zbus/blocking';
import { startTestBus, type TestBus, type TestBusOptions } from '@x/zbus/testing';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { programPath } from './support/child-programs.js';
import { scratchFolder, untilTestEnds } from './support/sandbox.js';

const startBus = async (options?: TestBusOptions) => untilTestEnds(await startTestBus(options));
const pathOf = (bus: TestBus) => decodeURIComponent(bus.address.slice('unix:path='.length));
const DBUS = { destination: 'org.freedesktop.DBus', path: '/org/freedesktop/DBus', interface: 'org.freedesktop.DBus' };

/** Gives the daemon and this process a home of their own for the keyring. */
function cookieBus(listen: string) {
  const home = scratchFolder();
  vi.stubEnv('HOME', home);
  return startBus({ listen, auth: ['DBUS_COOKIE_SHA1'] }).then((bus) => ({ bus, keyring: `${home}/.dbus-keyrings` }));
}

const OPENERS = {
  native: (address: string, options?: ConnectOptions) =>
    Connection.connect(address, { ...options, transport: 'native' }),
  net: (address: string, options?: ConnectOptions) => Connection.connect(address, { ...options, transport: 'net' }),
  blocking: async (address: string, options?: ConnectOptions) => BlockingConnection.connect(address, options),
};

afterEach(() => vi.unstubAllEnvs());

describe.each(Object.entries(OPENERS))('dbus-daemon (%s)', (mode, open) => {
  async function expectToReach(bus: TestBus, address = bus.address, options?: ConnectOptions) {
    const connection = untilTestEnds(await open(address, options));
    expect(connection.serverGuid).toBe(bus.guid);
    expect((await connection.callMethod({ ...DBUS, member: 'ListNames' })).body[0]).toContain(connection.uniqueName);
    return connection;
  }

  it('is reached on a path with escapes, after a dead address', async () => {
    const folder = scratchFolder();
    const address = `unix:path=${escapeAddressValue(`${folder}/bus é;,%`)}`;
    const bus = await startBus({ listen: address });
    const connection = await expectToReach(bus, `unix:path=${folder}/dead;${address},guid=${bus.guid}`);
    expect(connection.canPassFds).toBe(mode !== 'net');
  });

  it('is reached on an abstract socket, or the error says what that needs', async () => {
    const bus = await startBus({ listen: `unix:abstract=/zbus-test/${generateGuid()}` });
    if (mode === 'net' && process.versions.node.startsWith('20.')) {
      await expect(open(bus.address)).rejects.toMatchObject({
        code: 'UNSUPPORTED',
        message: expect.stringContaining('needs the native transport'),
      });
    } else await expectToReach(bus);
  });

  it.each(['tcp', 'nonce-tcp'])('is reached over %s with a cookie', async (method) => {
    const { bus } = await cookieBus(`${method}:host=localhost`);
    expect((await expectToReach(bus)).canPassFds).toBe(false);
  });

  it('is not given a cookie from a keyring that others can read', async () => {
    const { bus, keyring } = await cookieBus('tcp:host=127.0.0.1');
    await expectToReach(bus);
    const copy = scratchFolder();
    cpSync(keyring, `${copy}/.dbus-keyrings`, { recursive: true });
    chmodSync(`${copy}/.dbus-keyrings`, 0o755);
    vi.stubEnv('HOME', copy);
    await expect(open(bus.address)).rejects.toThrow('chmod 700');
  });

  it('is reached anonymously, but only when that mechanism is allowed to be tried', async () => {
    const bus = await startBus({ auth: ['ANONYMOUS'] });
    await expectToReach(bus);
    await expect(open(bus.address, { auth: ['EXTERNAL'] })).rejects.toMatchObject({
      code: 'AUTH_FAILED',
      message: `Cannot connect to ${bus.address}: authentication failed: EXTERNAL was rejected (the server offers "ANONYMOUS")`,
    });
  });

  it('is reached through a program, which ends with the connection', async () => {
    const bus = await startBus();
    const pidFile = `${scratchFolder()}/pid`;
    const args = [programPath('forwarder.py'), pathOf(bus), pidFile];
    const argv = args.map((value, index) => `argv${index + 1}=${escapeAddressValue(value)}`);
    const connection = await expectToReach(bus, `unixexec:path=/usr/bin/python3,${argv}`);
    await connection.close();
    await expect.poll(() => existsSync(`/proc/${readFileSync(pidFile)}`), { timeout: 20_000 }).toBe(false);
  });

  it('is reached through systemd-stdio-bridge', async () => {
    const bus = await startBus();
    const address = `unixexec:path=systemd-stdio-bridge,argv1=${escapeAddressValue(`--bus-path=${bus.address}`)}`;
    const connection = untilTestEnds(await open(address));
    expect((await connection.callMethod({ ...DBUS, member: 'ListNames' })).body[0]).toContain(connection.uniqueName);
  });

  it("is reached through launchd's variable, from the environment or from launchctl", async () => {
    const bus = await startBus();
    const folder = scratchFolder();
    const script = `#!/bin/sh\n[ "$*" != "getenv ZBUS_TEST_SOCKET" ] || echo '${pathOf(bus)}'\n`;
    writeFileSync(`${folder}/launchctl`, script, { mode: 0o755 });
    vi.stubEnv('PATH', folder);
    await expectToReach(bus, 'launchd:env=ZBUS_TEST_SOCKET');
    await expect(open('launchd:env=ZBUS_TEST_OTHER')).rejects.toThrow('launchd has no variable ZBUS_TEST_OTHER');
    vi.stubEnv('ZBUS_TEST_OTHER', pathOf(bus));
    await expectToReach(bus, 'launchd:env=ZBUS_TEST_OTHER');
  });
});

it('finds the session bus in XDG_RUNTIME_DIR', async () => {
  const folder = scratchFolder();
  const bus = await startBus({ listen: `unix:path=${folder}/bus` });
  vi.stubEnv('DBUS_SESSION_BUS_ADDRESS', undefined);
  vi.stubEnv('XDG_RUNTIME_DIR', folder);
  expect(untilTestEnds(await Connection.session()).serverGuid).toBe(bus.guid);
});

it("speaks over a caller's socket that is still connecting, and destroys it on closing", async () => {
  const socket = createConnection(pathOf(await startBus()));
  const connection = await Connection.connect(socket);
  expect(await connection.proxy(DBus).listNames()).toContain(connection.uniqueName);
  await connection.close();
  expect(socket.destroyed).toBe(true);
});

it("gives the daemon's credentials", async () => {
  const bus = await startBus();
  const connection = untilTestEnds(await Connection.connect(bus.address));
  expect(connection.peerCredentials()).toMatchObject({ pid: bus.pid, uid: process.geteuid!() });
});

it.each(['native', 'net'] as const)(
  'fails a large call when the daemon is killed during the write (%s)',
  async (transport) => {
    const bus = await startBus();
    const connection = await Connection.connect(bus.address, { transport });
    process.kill(bus.pid, 'SIGSTOP');
    const call = connection.callMethod({ ...DBUS, member: 'X', signature: 'ay', body: [new Uint8Array(8_000_000)] });
    const outcomes = Promise.allSettled([call, connection.flush()]);
    expect(connection.stats.writeQueueBytes).toBeGreaterThan(0);
    await bus.kill();
    const lost = { reason: { code: 'DISCONNECTED' } };
    expect(await outcomes).toMatchObject([lost, lost]);
    expect(await connection.closed).toMatchObject(lost.reason);
  },
);

describe.each([
  ['async', () => Connection.session()],
  ['blocking', async () => BlockingConnection.session()],
])('the session bus of the %s connection', (_, open) => {
  it.each(['disabled:', 'autolaunch:', 'autolaunch:scope=*user'])('falls back from %s', async (value) => {
    const folder = scratchFolder();
    vi.stubEnv('DBUS_SESSION_BUS_ADDRESS', value);
    vi.stubEnv('XDG_RUNTIME_DIR', undefined);
    await expect(open()).rejects.toThrow(`DBUS_SESSION_BUS_ADDRESS is "${value}"`);
    vi.stubEnv('XDG_RUNTIME_DIR', folder);
    await expect(open()).rejects.toThrow(`DBUS_SESSION_BUS_ADDRESS is "${value}"`);
    const bus = untilTestEnds(await startTestBus({ listen: `unix:path=${folder}/bus` }));
    expect(untilTestEnds(await open()).serverGuid).toBe(bus.guid);
  });

  it.each([
    ['nonsense', 'INVALID_ADDRESS'],
    ['vsock:port=1', 'UNSUPPORTED'],
    ['unix:path=/nonexistent/bus', 'CONNECT_FAILED'],
  ])('names the variable that holds %s', async (value, code) => {
    vi.stubEnv('DBUS_SESSION_BUS_ADDRESS', value);
    const message = expect.stringContaining('comes from DBUS_SESSION_BUS_ADDRESS');
    await expect(open()).rejects.toMatchObject({ code, message });
  });
});

it.each([
  ['native', (address: string) => Connection.connect(address, { transport: 'native' })],
  ['net', (address: string) => Connection.connect(address, { transport: 'net' })],
  ['blocking', async (address: string) => BlockingConnection.connect(address)],
])('says that a bus which hangs up after the handshake has probably refused the user (%s)', async (_, open) => {
  const extraConfig = `<policy context="mandatory"><deny user="${process.geteuid!()}"/></policy>`;
  const { address } = untilTestEnds(await startTestBus({ extraConfig }));
  await expect(open(address)).rejects.toThrow(`probably refused this user (uid ${process.geteuid!()})`);
});
