import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, existsSync, readlinkSync } from 'node:fs';
import { createConnection } from 'node:net';
import { createInterface } from 'node:readline';
import { Connection, DBus, Fd, Peer } from '@x/zbus';
import { BlockingConnection } from '@x/zbus/blocking';
import { startTestBus } from '@x/zbus/testing';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { connect } from '../src/transport/connect.js';
import { requireLibc } from '../src/transport/native/libc.js';
import { connectUnix, listenUnix, socketPair } from '../src/transport/native/socket.js';
import { bundleProgram, WHERE_KOFFI_IS } from './support/child-programs.js';
import { Doorman, doorman } from './support/doorman.js';
import { isCloseOnExec, markedFiles } from './support/marked-files.js';
import { openCount, scratchFolder, untilTestEnds } from './support/sandbox.js';
import { GUID } from './support/sasl.js';

const libc = requireLibc('this test');
const unix = (path: string) => ({ kind: 'unix', name: Buffer.from(path), abstract: false }) as const;
const ownedPair = () => socketPair(libc).map(({ fd }) => Fd.own(fd)) as [Fd, Fd];
const serve = (peer: Connection) => void peer.objectServer.at('/', Doorman, doorman);
const check = (client: Connection) => client.proxy(Doorman).check({ file: Fd.own(markedFiles().open('ticket')) });
const CHECKED = { pid: process.pid, name: 'ticket' };

describe('a connection over an Fd', () => {
  it('is client and server, with descriptors and credentials, and closes what it owns', async () => {
    const before = openCount('socket:');
    const [ours, theirs] = ownedPair();
    const ends = await Promise.all([Connection.connect(ours, { p2p: true }), Connection.accept(theirs, { serve })]);
    expect([await check(ends[0]), ours.closed, theirs.closed]).toEqual([CHECKED, true, true]);
    await Promise.all(ends.map((end) => end.close()));
    expect(openCount('socket:')).toBe(before);
  });

  it.each([
    ['async', (fd: Fd) => Connection.connect(fd)],
    ['blocking', async (fd: Fd) => BlockingConnection.connect(fd)],
  ])('joins a bus, and leaves a borrowed socket open (%s)', async (_, open) => {
    const bus = untilTestEnds(await startTestBus());
    const { fd } = connectUnix(libc, unix(bus.address.slice('unix:path='.length)));
    const borrowed = Fd.borrow(fd);
    const connection = await open(borrowed);
    expect([connection.uniqueName, connection.serverGuid]).toEqual([':1.0', bus.guid]);
    expect(isCloseOnExec(connection.fd!.raw)).toBe(true);
    await connection.close();
    closeSync(borrowed.raw);
  });

  it('admits by the rules of a listener', async () => {
    const [ours, theirs] = ownedPair();
    const authorize = vi.fn(() => false);
    const ends = [Connection.connect(ours, { p2p: true }), Connection.accept(theirs, { authorize })];
    expect(await Promise.allSettled(ends)).toMatchObject(Array(2).fill({ reason: { code: 'AUTH_FAILED' } }));
    expect(authorize).toHaveBeenCalledWith(expect.objectContaining({ pid: process.pid }));
  });

  it('refuses what is not the right kind of socket, and leaves it open', async () => {
    const file = untilTestEnds(Fd.own(markedFiles().open('file')));
    const listening = untilTestEnds(Fd.own(listenUnix(libc, unix(`${scratchFolder()}/s`)).fd));
    const [connected, closed] = ownedPair().map(untilTestEnds) as [Fd, Fd];
    closed.close();
    await expect(Connection.connect(file)).rejects.toThrow('is not an open stream socket');
    await expect(Connection.connect(closed)).rejects.toThrow('is not an open descriptor');
    await expect(Connection.connect(3 as never)).rejects.toThrow('Fd.own(3)');
    await expect(Connection.accept(listening)).rejects.toThrow('Pass it to listen()');
    await expect(Connection.listen(connected, serve)).rejects.toThrow('Pass a connected socket to accept()');
    await expect(Connection.connect(connected, { transport: 'net' })).rejects.toMatchObject({ code: 'UNSUPPORTED' });
    await expect(Connection.connect(connected, { reconnect: true })).rejects.toThrow('reconnect needs an address');
    expect([file, listening, connected].map((fd) => fd.closed)).toEqual([false, false, false]);
  });
});

describe('skipping the handshake', () => {
  it('works between two ends that both skip it', async () => {
    const [ours, theirs] = ownedPair();
    untilTestEnds(await Connection.connect(theirs, { p2p: true, authenticated: true, serve }));
    const client = untilTestEnds(await Connection.connect(ours, { p2p: true, authenticated: { guid: GUID } }));
    expect([await check(client), client.serverGuid]).toEqual([CHECKED, GUID]);
  });

  it('says Hello on a socket that was authenticated to a bus', async () => {
    const { transport } = await connect(untilTestEnds(await startTestBus()).address);
    const connection = untilTestEnds(
      BlockingConnection.connect(transport.descriptor()!, { authenticated: { unixFds: false } }),
    );
    await transport.close();
    expect(connection.proxy(DBus).listNames()).toContain(connection.uniqueName);
    expect(connection.canPassFds).toBe(false);
  });

  it.each([true, 'yes', { guid: 'x' }, { fds: true }])('is refused for an address, or as %j', async (authenticated) => {
    await expect(Connection.connect('unix:path=/nonexistent', { authenticated } as never)).rejects.toMatchObject({
      code: 'INVALID_ARGUMENT',
    });
  });
});

it("lends the connection's socket for as long as it is open", async () => {
  const [first, second] = (await Connection.pair()).map(untilTestEnds) as [Connection, Connection];
  first.fd!.close();
  const fd = first.fd!;
  expect([fd.owned, readlinkSync(`/proc/self/fd/${fd.raw}`)]).toEqual([false, expect.stringMatching(/^socket:/)]);
  await second.proxy(Peer, { path: '/' }).ping();
  await first.close();
  expect([fd.closed, first.fd]).toEqual([true, undefined]);
  expect((await Connection.pair({ transport: 'net' })).map((end) => untilTestEnds(end).fd)).toEqual([
    undefined,
    undefined,
  ]);
});

describe("systemd's socket activation", () => {
  async function activate(mode: string) {
    const path = `${scratchFolder()}/s`;
    const command = [process.execPath, await bundleProgram('activated.ts'), mode];
    const flags = ['-l', path, '-E', `NODE_PATH=${WHERE_KOFFI_IS}`, ...(/accept/i.test(mode) ? ['--accept'] : [])];
    const child = spawn('systemd-socket-activate', [...flags, ...command]);
    onTestFinished(() => void child.kill());
    // It logs a line when it is listening.
    await once(child.stderr, 'data');
    return { child, path };
  }

  it.each(['listen', 'blockingListen'])(
    'serves an inherited listening socket, and leaves its file (%s)',
    async (mode) => {
      const { child, path } = await activate(mode);
      const [printed, exited] = [once(createInterface(child.stdout), 'line'), once(child, 'exit')];
      await once(createConnection(path).end('not D-Bus').resume(), 'close');
      const client = await Connection.connect(`unix:path=${path}`, { p2p: true });
      expect(await check(client)).toEqual(CHECKED);
      expect(await printed).toEqual([`unix:path=${path},guid=${client.serverGuid}`]);
      await client.close();
      expect([await exited, existsSync(path)]).toEqual([[0, null], true]);
    },
  );

  it.each(['accept', 'blockingAccept'])('serves the connected socket of Accept=yes to GLib too (%s)', async (mode) => {
    const { path } = await activate(mode);
    expect(await check(untilTestEnds(await Connection.connect(`unix:path=${path}`, { p2p: true })))).toEqual(CHECKED);
    const script = `import sys
from gi.repository import Gio
c = Gio.DBusConnection.new_for_address_sync(sys.argv[1], Gio.DBusConnectionFlags.AUTHENTICATION_CLIENT)
print(c.call_sync(None, '/', 'org.freedesktop.DBus.Introspectable', 'Introspect', None, None, 0, -1)[0])`;
    expect(String(execFileSync('/usr/bin/python3', ['-c', script, `unix:path=${path}`]))).toContain(Doorman.name);
  });

  it.each([
    [{ LISTEN_PID: '1', LISTEN_FDS: '1' }, 'pass no socket to this process'],
    [{ LISTEN_PID: `${process.pid}`, LISTEN_FDS: '2' }, 'Listen on each socket by itself'],
  ])('says why there is no one socket to take', async (env, reason) => {
    for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
    onTestFinished(() => void vi.unstubAllEnvs());
    await expect(Connection.listen('systemd:', serve)).rejects.toThrow(reason);
  });
});
