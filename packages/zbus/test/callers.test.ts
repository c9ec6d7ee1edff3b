import { once } from 'node:events';
import { Connection, DBus, defineInterface, Fd, type HandlerCall, Variant } from '@x/zbus';
import { describe, expect, it } from 'vitest';
import { range, standard } from './support/connections.js';
import { SERVICE } from './support/greeter.js';
import { markedFiles } from './support/marked-files.js';
import { untilTestEnds } from './support/sandbox.js';
import { MODES, serviceBus } from './support/services.js';

const Lock = defineInterface({
  name: 'a.Lock',
  defaultService: SERVICE,
  defaultPath: '/lock',
  methods: { hold: {}, keep: {}, whoAmI: { out: 's' } },
});

function serveLock(service: Connection, blocking = false) {
  const signals: AbortSignal[] = [];
  const calls: HandlerCall<typeof Lock>[] = [];
  service.objectServer.at('/lock', Lock, {
    hold: (_, { callerGone }) => void signals.push(callerGone),
    keep: (_, call) => void calls.push(call),
    whoAmI: (_, { credentials }) => (blocking ? JSON.stringify(credentials()) : credentials().then(JSON.stringify)),
  });
  return { signals, calls };
}

const aborted = async (signal: AbortSignal) => signal.aborted || (await once(signal, 'abort'));
const US = { uid: process.getuid!(), pid: process.pid, groups: expect.arrayContaining([process.getgid!()]) };

describe.each(MODES)('a handler on a service that is %s', (mode) => {
  it('hears that its caller has gone, also after the answer, and holds a rule only meanwhile', async () => {
    const { service, client, connect } = await serviceBus(mode);
    const { signals, calls } = serveLock(service);
    await client.proxy(Lock).keep();
    expect(service.stats.matchRules).toBe(0);
    const other = await connect();
    await Promise.all([client.proxy(Lock).hold(), client.proxy(Lock).hold()]);
    await other.proxy(Lock).hold();
    await client.close();
    await aborted(signals[0]!);
    expect(signals.map((signal) => signal.aborted)).toEqual([true, true, false]);
    await other.close();
    await aborted(signals[2]!);
    // This is first read when its caller has long gone.
    await aborted(calls[0]!.callerGone);
    expect(service.stats).toMatchObject({ matchRules: 0, subscriptions: 0 });
  });

  it("gets its caller's credentials, and those of any name", async () => {
    const { service, client, bus } = await serviceBus(mode);
    serveLock(service, mode === 'blocking');
    expect(JSON.parse(await client.proxy(Lock).whoAmI())).toMatchObject(US);
    expect(await service.credentialsOf(client.uniqueName!)).toMatchObject(US);
    expect(await service.credentialsOf('org.freedesktop.DBus')).toMatchObject({ pid: bus.pid });
    await expect(async () => service.credentialsOf('a.Nobody')).rejects.toMatchObject(standard('NameHasNoOwner'));
  });
});

it.each(['dbus-daemon', 'dbus-broker'])('watches 600 callers with one match rule on %s', async (daemon) => {
  const { service, connect } = await serviceBus('async', {}, { daemon });
  const { signals } = serveLock(service);
  const callers: Connection[] = [];
  for (const _ of range(20)) callers.push(...(await Promise.all(range(30).map(() => connect()))));
  await Promise.all(callers.map((caller) => caller.proxy(Lock).hold()));
  expect([service.stats.matchRules, signals.filter((signal) => !signal.aborted)]).toMatchObject([1, { length: 600 }]);
  await Promise.all(callers.map((caller) => caller.close()));
  await Promise.all(signals.map(aborted));
  expect(service.stats.matchRules).toBe(0);
});

it('takes every caller for gone when the connection drops, and asks no new bus about it', async () => {
  const { service, client, bus } = await serviceBus();
  const { signals, calls } = serveLock(service);
  await Promise.all([client.proxy(Lock).hold(), client.proxy(Lock).keep()]);
  await bus.kill();
  await service.closed;
  expect([signals[0]!.reason, calls[0]!.callerGone.reason]).toMatchObject([
    { code: 'DISCONNECTED' },
    { code: 'DISCONNECTED' },
  ]);
  await expect(calls[0]!.credentials()).rejects.toMatchObject({ code: 'DISCONNECTED' });
});

it('knows a direct peer by its socket', async () => {
  const [service, client] = (await Connection.pair()).map(untilTestEnds) as [Connection, Connection];
  const { signals } = serveLock(service);
  expect(JSON.parse(await client.proxy(Lock).whoAmI())).toMatchObject(US);
  await expect(service.credentialsOf(':1.1')).rejects.toMatchObject({ code: 'UNSUPPORTED' });
  await client.proxy(Lock).hold();
  expect(signals[0]!.aborted).toBe(false);
  await client.close();
  await aborted(signals[0]!);
});

it('reads a security label, and leaves no ProcessFD open', async () => {
  // Debian 12's buses send neither, so a peer plays the bus.
  const files = markedFiles();
  const { hello, getConnectionCredentials } = DBus.methods;
  const Bus = defineInterface({ name: DBus.name, methods: { hello, getConnectionCredentials } });
  const serve = (peer: Connection) =>
    untilTestEnds(peer).objectServer.at(DBus.defaultPath, Bus, {
      hello: () => ':1.1',
      getConnectionCredentials: () => ({
        UnixUserID: new Variant('u', 1000),
        UnixGroupIDs: new Variant('au', [27, 4]),
        LinuxSecurityLabel: new Variant('ay', Buffer.from('unconfined\0')),
        ProcessFD: new Variant('h', Fd.own(files.open('pidfd'))),
      }),
    });
  const bus = untilTestEnds(await Connection.listen(`unix:path=${files.folder}/bus`, serve));
  const connection = untilTestEnds(await Connection.connect(bus.address));
  expect(await connection.credentialsOf(':1.2')).toStrictEqual({
    uid: 1000,
    groups: [4, 27],
    securityLabel: 'unconfined',
  });
  expect(files.openCount()).toBe(0);
});
