import { execFile } from 'node:child_process';
import { createConnection, createServer } from 'node:net';
import { promisify } from 'node:util';
import { Connection, type ConnectionOptions, defineInterface, generateGuid, type ListenOptions, Peer } from '@x/zbus';
import { BlockingConnection } from '@x/zbus/blocking';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { Files, filesService, startGlibPeer } from './support/files-interface.js';
import { scratchFolder, untilTestEnds } from './support/sandbox.js';

const NO_FILES = { padding: [], fds: [] };

const join = async (address: string, options?: ConnectionOptions) =>
  untilTestEnds(await Connection.connect(address, { p2p: true, ...options }));

afterEach(() => vi.unstubAllEnvs());

describe('as a client of a GDBus server', () => {
  it.each(['native', 'net'] as const)('authenticates with EXTERNAL on %s', async (transport) => {
    const { line: address } = await startGlibPeer('server', `unix:path=${scratchFolder()}/s`);
    const connection = await join(address, { transport, auth: ['EXTERNAL'] });
    expect(connection).toMatchObject({ isBus: false, uniqueName: undefined, serverGuid: address.slice(-32) });
    expect(await connection.proxy(Files).marks(NO_FILES)).toEqual([]);
  });

  it('blocks, on an abstract socket', async () => {
    const { line: address, pid } = await startGlibPeer('server', `unix:abstract=zbus-test-${generateGuid()}`);
    const connection = untilTestEnds(BlockingConnection.connect(address, { p2p: true }));
    expect(connection.proxy(Files).marks(NO_FILES)).toEqual([]);
    expect(connection.peerCredentials().pid).toBe(pid);
  });

  it.each([
    ['server', 'nonce-tcp', 'DBUS_COOKIE_SHA1'],
    ['anonymous-server', 'tcp', 'ANONYMOUS'],
  ] as const)('reaches a %s over %s with %s', async (role, method, mechanism) => {
    const home = scratchFolder();
    vi.stubEnv('HOME', home);
    const { line: address } = await startGlibPeer(role, `${method}:host=127.0.0.1`, { TMPDIR: home });
    expect(await (await join(address, { auth: [mechanism] })).proxy(Files).marks(NO_FILES)).toEqual([]);
  });

  it('ends when the server is killed', async () => {
    const server = await startGlibPeer('server', `unix:path=${scratchFolder()}/s`);
    const connection = await join(server.line);
    await server.kill();
    expect(await connection.closed).toMatchObject({ code: 'DISCONNECTED' });
  });
});

describe('as the server of a GDBus client', () => {
  it.each<[string, () => string, ListenOptions]>([
    ['a path', () => `unix:dir=${scratchFolder()}`, {}],
    ['an abstract socket', () => `unix:abstract=zbus-test-${generateGuid()}`, {}],
    ['node:net', () => `unix:dir=${scratchFolder()}`, { transport: 'net', allowAnonymous: true }],
    ['tcp', () => 'tcp:host=127.0.0.1', { allowAnonymous: true }],
    ['nonce-tcp', () => 'nonce-tcp:host=localhost,family=ipv4', { allowAnonymous: true }],
  ])('accepts it on %s', async (_, address, options) => {
    const accepted: Connection[] = [];
    const server = untilTestEnds(await Connection.listen(address(), (peer) => accepted.push(peer), options));
    const { line: guid } = await startGlibPeer('client', server.address);
    expect(guid).toBe(server.guid);
    await expect.poll(() => accepted, { timeout: 20_000 }).toHaveLength(1);
    expect(await untilTestEnds(accepted[0]!).proxy(Files).marks(NO_FILES)).toEqual([]);
  });
});

it('serves busctl, which sends its whole handshake in one piece', async () => {
  const Bus = defineInterface({
    name: 'org.freedesktop.DBus',
    methods: { hello: { out: 's' } },
  });
  const server = await Connection.listen(`unix:dir=${scratchFolder()}`, (peer) => {
    untilTestEnds(peer).objectServer.at('/org/freedesktop/DBus', Bus, { hello: () => ':1.1' });
    peer.objectServer.at('/files', Files, filesService);
  });
  const call = ['call', 'a.b', '/files', Files.name, 'Marks', 'ayah', '0', '0'];
  const { stdout } = await promisify(execFile)('busctl', [`--address=${untilTestEnds(server).address}`, ...call]);
  expect(stdout).toBe('as 0\n');
});

it('serves libdbus', async () => {
  const serve = (peer: Connection) => untilTestEnds(peer).objectServer.at('/files', Files, filesService);
  const { address } = untilTestEnds(await Connection.listen(`unix:dir=${scratchFolder()}`, serve));
  const call = ['--print-reply', '/files', 'org.freedesktop.DBus.Introspectable.Introspect'];
  expect((await promisify(execFile)('dbus-send', [`--peer=${address}`, ...call])).stdout).toContain(Files.name);
});

it("is both ends of a caller's own sockets", async () => {
  const path = `${scratchFolder()}/s`;
  const accepted = new Promise<Connection>((resolve) => {
    untilTestEnds(createServer((socket) => resolve(Connection.accept(socket, { allowAnonymous: true }))).listen(path));
  });
  const client = untilTestEnds(await Connection.connect(createConnection(path), { p2p: true }));
  const server = untilTestEnds(await accepted);
  await server.proxy(Peer, { path: '/' }).ping();
  expect(client.serverGuid).toBe(server.serverGuid);
});
