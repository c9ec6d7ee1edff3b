import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { once } from 'node:events';
import { closeSync, existsSync, fstatSync, openSync, readdirSync, readlinkSync } from 'node:fs';
import { connect, createServer, type Socket } from 'node:net';
import { Connection, type ConnectionOptions, DBus, defineInterface, Fd, Message } from '@x/zbus';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { runProgram } from './support/child-programs.js';
import { greeterBus, latch, privateBus, TRANSPORTS, take } from './support/connections.js';
import { Greeter, PATH, SERVICE, serveGreeter } from './support/greeter.js';
import { scratchFolder, untilTestEnds } from './support/sandbox.js';

const lazy = (bus: string, options?: ConnectionOptions) =>
  untilTestEnds(Connection.lazy(bus, { onError: (error) => expect.unreachable(error.message), ...options }));
const signal = { path: '/a', interface: 'a.b', member: 'C' };

/** A socket in front of a bus, which accepts clients and leaves them waiting until `admit`. */
async function doorTo(address: string) {
  const path = `${scratchFolder()}/door`;
  const clients: Socket[] = [];
  const server = createServer((client) => clients.push(client.on('error', () => {}))).listen(path);
  await once(server, 'listening');
  onTestFinished(() => {
    for (const client of clients) client.destroy();
    server.close();
  });
  async function admit() {
    if (clients.length === 0) await once(server, 'connection');
    const bus = connect(/path=([^,]+)/.exec(address)![1]!).on('error', () => {});
    clients[0]!.pipe(bus).pipe(clients[0]!);
  }
  return { address: `unix:path=${path}`, clients, admit };
}

const USES: Record<string, (connection: Connection) => Promise<unknown>> = {
  'a call': (connection) => connection.proxy(Greeter).pair(),
  'a raw call': (connection) => connection.callMethod({ destination: SERVICE, path: PATH, member: 'Pair' }),
  'a property': (connection) => connection.proxy(Greeter).$properties.count.get(),
  'a cached property': (connection) => connection.proxy(Greeter, { cacheProperties: true }).$properties.count.get(),
  'a stream of a property': (connection) =>
    connection.proxy(Greeter, { cacheProperties: true }).$properties.count.changes({ initial: true }),
  'a listener': (connection) => connection.proxy(Greeter).$signals.tick.on(() => {}),
  'a stream of states': (connection) => connection.stateChanges(),
  'a mirror': (connection) => connection.mirror({ destination: SERVICE }),
  'a signal': (connection) => connection.emitSignal(signal),
  "a served object's signal": (connection) => serveGreeter(connection, `/g${served++}`).served.emit.bye(),
  'a message': (connection) => connection.send(Message.signal(signal)),
  'a request for a name': (connection) => connection.requestName('org.example.Lazy'),
  'a release of a name': (connection) => connection.releaseName('org.example.Lazy'),
  credentials: (connection) => connection.credentialsOf(SERVICE),
  'a monitor': (connection) => connection.becomeMonitor(),
};
let served = 0;

it.each(Object.entries(USES))('fails %s with the cause, and connects for it the next time', async (_, use) => {
  const { bus, service } = await greeterBus('native', {});
  service.objectServer.manage('/');
  onTestFinished(() => void vi.unstubAllEnvs());
  vi.stubEnv('DBUS_SESSION_BUS_ADDRESS', `unix:path=${scratchFolder()}/missing`);
  const connection = lazy('session');
  await expect(use(connection)).rejects.toMatchObject({
    code: 'CONNECT_FAILED',
    message: expect.stringContaining('missing'),
  });
  expect(connection.state).toBe('reconnecting');
  vi.stubEnv('DBUS_SESSION_BUS_ADDRESS', bus.address);
  await use(connection);
  expect(connection).toMatchObject({
    state: 'connected',
    serverGuid: bus.guid,
    uniqueName: expect.stringMatching(/^:/),
  });
  await connection.close();
  await expect(use(connection)).rejects.toThrow();
});

describe.each(TRANSPORTS)('on the %s transport', (transport) => {
  it('opens nothing while it is unused, and lets the process exit', async () => {
    const door = await doorTo('');
    expect((await runProgram('lazy.ts', [door.address, transport])).result).toBe('reconnecting');
    expect(door.clients).toEqual([]);
  });

  it('sends what waited in its order, with the values that it had, over one connection', async () => {
    const { bus, service } = await greeterBus(transport);
    const heard = await service.messages({ interface: 'a.b' });
    const connection = lazy(bus.address, { transport });
    const greeter = connection.proxy(Greeter);
    const [args, list] = [{ name: 'Ada' }, [1]];
    const greetings = greeter.$signals.greeted.receive();
    const hello = greeter.sayHello(args);
    args.name = 'changed';
    for (const n of [2, 3]) {
      void connection.emitSignal({ ...signal, signature: 'au', body: [list] });
      list.push(n);
    }
    expect(await hello).toBe('Hello Ada!');
    expect(await take(await greetings, 1)).toEqual([{ name: 'Ada' }]);
    expect((await take(heard, 2)).map(({ sender, body }) => ({ sender, body }))).toEqual([
      { sender: connection.uniqueName, body: [[1]] },
      { sender: connection.uniqueName, body: [[1, 2]] },
    ]);
  });
});

it('serves objects from before it connects', async () => {
  const { bus, connect } = await privateBus();
  const service = lazy(bus.address, { serve: (connection) => serveGreeter(connection, '/early', 'Grace') });
  serveGreeter(service).served.changed('count');
  await service.requestName(SERVICE);
  const client = await connect();
  expect(await client.proxy(Greeter).sayHello({ name: 'lazy' })).toBe('Hello lazy!');
  expect(await client.proxy(Greeter, { path: '/early' }).$properties.greeterName.get()).toBe('Grace');
});

it('lets each use give up by itself, and never sends one that has', async () => {
  const { bus, service } = await greeterBus('native', {});
  const calls = await service.messages({ member: 'SayHello' });
  const door = await doorTo(bus.address);
  const connection = lazy(door.address);
  const greeter = connection.proxy(Greeter);
  const controller = new AbortController();
  const { signal } = controller;
  const aborted = [greeter.sayHello({ name: 'aborted' }, { signal }), greeter.$signals.tick.receive({ signal })];
  const patient = greeter.sayHello({ name: 'patient' });
  const timeout = { timeoutMs: 10 };
  for (const use of [
    () => greeter.sayHello({ name: 'late' }, timeout),
    () => connection.requestName('org.example.Late', timeout),
    () => connection.mirror({ destination: SERVICE, ...timeout }),
    () => connection.proxy(Greeter, { cacheProperties: true }).$properties.count.get(timeout),
  ])
    await expect(use()).rejects.toMatchObject({ code: 'TIMEOUT' });
  controller.abort('enough');
  expect(await Promise.allSettled(aborted)).toMatchObject([{ reason: 'enough' }, { reason: 'enough' }]);
  await door.admit();
  expect(await patient).toBe('Hello patient!');
  expect((await take(calls, calls.queued)).map(({ body }) => body)).toEqual([['patient']]);
  expect(await connection.proxy(DBus).nameHasOwner({ name: 'org.example.Late' })).toBe(false);
  expect(door.clients).toHaveLength(1);
});

it('counts the time that connecting took towards the timeout', async () => {
  const { bus } = await greeterBus('native', {});
  const door = await doorTo(bus.address);
  const greeter = lazy(door.address).proxy(Greeter);
  const hanging = greeter.hang({ timeoutMs: 1000 }).catch((error) => error);
  await expect(greeter.pair({ timeoutMs: 50 })).rejects.toThrow('connecting took more than 50 ms');
  await door.admit();
  expect(Number(/got no reply in (\d+) ms/.exec((await hanging).message)![1])).toBeLessThan(960);
});

it('gives Hello no longer than handshakeTimeoutMs', async () => {
  const silent = await Connection.listen(`unix:path=${scratchFolder()}/bus`, (peer) => peer.intercept(() => true));
  const connection = lazy(untilTestEnds(silent).address, { handshakeTimeoutMs: 1000 });
  await expect(connection.proxy(DBus).getId()).rejects.toThrow(/Hello.* 1000 ms/);
});

it('tells the channel of states, and so the trace, why an attempt has failed', async () => {
  const connection = lazy(`unix:path=${scratchFolder()}/missing`);
  const events: unknown[] = [];
  const note = (event: unknown) => events.push(event);
  subscribe('zbus:state', note);
  onTestFinished(() => void unsubscribe('zbus:state', note));
  await connection
    .proxy(DBus)
    .getId()
    .catch(() => {});
  expect(events).toMatchObject([{ state: 'reconnecting', error: { code: 'CONNECT_FAILED' } }]);
});

it('refuses a mistake without connecting', async () => {
  const door = await doorTo('');
  const connection = lazy(door.address);
  const invalid = { code: 'INVALID_ARGUMENT' };
  await expect(connection.proxy(Greeter).sayHello({ name: 1 as never })).rejects.toMatchObject(invalid);
  await expect(connection.proxy(Greeter).pair({ signal: AbortSignal.abort('no') })).rejects.toBe('no');
  expect(() => serveGreeter(connection).served.emit.tick({ n: -1 })).toThrow('Tick(n)');
  expect(() => connection.setUniqueName(':1.1')).toThrow('a bus gives');
  expect(() => connection.serverGuid).toThrow('not open yet');
  expect(() => Connection.lazy('session', { signal: AbortSignal.abort() } as never)).toThrow("no option 'signal'");
  expect(() => Connection.lazy(undefined as never)).toThrow("'session', 'system' or an address");
  await connection.flush();
  await connection.gracefulShutdown();
  expect({ closed: await connection.closed, clients: door.clients }).toEqual({ closed: undefined, clients: [] });
});

it('reports a signal that nobody awaits and that the new connection cannot carry', async () => {
  const { bus } = await privateBus();
  const report = latch<Error>();
  const connection = lazy(bus.address, { maxMessageBytes: 1000, onError: report.open });
  serveGreeter(connection).served.emit.greeted({ name: 'x'.repeat(1000) });
  expect(await report.opened).toMatchObject({ code: 'LIMIT' });
});

it('holds no more uses than maxPendingCalls, and rejects them when it is closed', async () => {
  const connection = lazy((await doorTo('')).address, { maxPendingCalls: 2 });
  const calls = Promise.allSettled([1, 2, 3].map(() => connection.proxy(Greeter).pair()));
  await connection.close();
  expect(await calls).toMatchObject(['CLOSED', 'CLOSED', 'LIMIT'].map((code) => ({ reason: { code } })));
});

it.each(['flush', 'gracefulShutdown'] as const)('%s waits for what waits to connect', async (finish) => {
  const { bus, service } = await greeterBus();
  const heard = await service.messages({ interface: 'a.b' });
  const connection = lazy(bus.address);
  void connection.emitSignal(signal);
  await connection[finish]();
  await connection.close();
  expect(await take(heard, 1)).toMatchObject([signal]);
});

it('requests its names first, and tries again if one is taken', async () => {
  const { bus, service } = await greeterBus();
  const connection = lazy(bus.address, { names: ['org.example.Free', SERVICE] });
  const ownerOf = (name: string) => connection.proxy(DBus).getNameOwner({ name });
  await expect(ownerOf(SERVICE)).rejects.toMatchObject({ code: 'NAME_TAKEN' });
  expect(connection.fd).toBeUndefined();
  await service.releaseName(SERVICE);
  expect([await ownerOf(SERVICE), await ownerOf('org.example.Free')]).toEqual(Array(2).fill(connection.uniqueName));
});

it('comes back after a drop only with reconnect', async () => {
  const { bus } = await privateBus();
  const [once, lasting] = [lazy(bus.address), lazy(bus.address, { reconnect: { initialDelayMs: 5 } })];
  await once.proxy(DBus).getId();
  const states = await lasting.stateChanges();
  await bus.restart();
  expect(await once.closed).toMatchObject({ code: 'DISCONNECTED' });
  expect(await take(states, 2)).toEqual(['reconnecting', 'connected']);
});

it('passes a descriptor that waited, and reaches the system bus and a peer', async () => {
  const Inodes = defineInterface({
    name: 'a.Inodes',
    defaultPath: '/',
    methods: { of: { in: { file: 'h' }, out: 'd' } },
  });
  const serve = (connection: Connection) =>
    connection.objectServer.at('/', Inodes, {
      of({ file }) {
        using owned = file;
        return fstatSync(owned.raw).ino;
      },
    });
  const { bus, connect } = await privateBus();
  await connect({ names: [SERVICE], serve });
  const server = untilTestEnds(await Connection.listen(`unix:path=${scratchFolder()}/peer`, serve));
  onTestFinished(() => void vi.unstubAllEnvs());
  vi.stubEnv('DBUS_SYSTEM_BUS_ADDRESS', bus.address);
  const fd = openSync('/dev/null', 'r');
  onTestFinished(() => closeSync(fd));
  const system = lazy('system');
  for (const proxy of [
    system.proxy(Inodes, { destination: SERVICE }),
    lazy(server.address, { p2p: true }).proxy(Inodes),
  ])
    expect(await proxy.of({ file: Fd.borrow(fd) })).toBe(fstatSync(fd).ino);
});

describe('a descriptor that waits', () => {
  const Files = defineInterface({ name: 'a.b', defaultPath: '/a', signals: { c: { args: { file: 'h' } } } });
  const withFile = (file: Fd) => ({ ...signal, signature: 'h', body: [file] }) as const;
  const SENDERS = Object.entries<(connection: Connection, file: Fd) => Promise<unknown>>({
    'a call': (connection, file) => connection.callMethod({ ...withFile(file), destination: SERVICE, noReply: true }),
    'a signal': (connection, file) => connection.emitSignal(withFile(file)),
    "a served object's signal": (connection, file) => connection.objectServer.at('/a', Files, {}).emit.c({ file }),
    'a message': (connection, file) => connection.send(Message.signal(withFile(file))),
  });
  function newFile() {
    const path = `${scratchFolder()}/file`;
    const isFile = (fd: string) => existsSync(`/proc/self/fd/${fd}`) && readlinkSync(`/proc/self/fd/${fd}`) === path;
    return { raw: openSync(path, 'w'), openCount: () => readdirSync('/proc/self/fd').filter(isFile).length };
  }

  it.each(SENDERS)('in %s may be closed at once if it is borrowed', async (_, send) => {
    const { bus, service } = await greeterBus('native', {});
    const heard = await service.messages({ interface: 'a.b' });
    const { raw, openCount } = newFile();
    const { ino } = fstatSync(raw);
    const sent = send(lazy(bus.address), Fd.borrow(raw));
    closeSync(raw);
    await sent;
    const [file] = (await take(heard, 1))[0]!.bodyAs('h');
    expect(fstatSync(file.raw).ino).toBe(ino);
    file.close();
    expect(openCount()).toBe(0);
  });

  it.each(SENDERS)('in %s leaves no copy open if connecting fails', async (_, send) => {
    const { raw, openCount } = newFile();
    const sent = send(lazy(`unix:path=${scratchFolder()}/missing`), Fd.borrow(raw));
    await expect(sent).rejects.toMatchObject({ code: 'CONNECT_FAILED' });
    expect(openCount()).toBe(1);
    closeSync(raw);
  });

  it('in a call is closed once it is sent if it is owned, and not before', async () => {
    const { bus } = await greeterBus('native', {});
    const [, call] = SENDERS[0]!;
    const file = Fd.own(newFile().raw);
    await expect(call(lazy(`unix:path=${scratchFolder()}/missing`), file)).rejects.toThrow('missing');
    expect(file.closed).toBe(false);
    await call(lazy(bus.address), file);
    expect(file.closed).toBe(true);
  });

  it('is refused at once if it is not open', async () => {
    const sent = lazy((await doorTo('')).address).emitSignal(withFile(Fd.borrow(0x7fff_fff0)));
    await expect(sent).rejects.toMatchObject({ code: 'INVALID_ARGUMENT' });
  });
});
