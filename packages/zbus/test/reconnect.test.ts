import { Connection, DBus } from '@x/zbus';
import { describe, expect, it } from 'vitest';
import { latch, privateBus, rest, rulesOf, settled, TRANSPORTS, take } from './support/connections.js';
import { Greeter, PATH, SERVICE, serveGreeter } from './support/greeter.js';
import { scratchFolder, untilTestEnds } from './support/sandbox.js';

const reconnect = { initialDelayMs: 5, maxDelayMs: 20 };

describe.each(TRANSPORTS)('on the %s transport', (transport) => {
  it('restores names, objects, subscriptions, caches and mirrors, and sends no call twice', async () => {
    const { bus, connect } = await privateBus(transport);
    const [service, client] = [await connect({ reconnect }), await connect({ reconnect })];
    const { served, state, hanging } = serveGreeter(service);
    service.objectServer.manage('/');
    await service.requestName(SERVICE);
    await service.requestName('org.example.Released');
    await service.releaseName('org.example.Released');
    const greeter = client.proxy(Greeter, { cacheProperties: true });
    const [ticks, counts] = [await greeter.$signals.tick.receive(), await greeter.$properties.count.changes()];
    const objects = await (await client.mirror({ destination: SERVICE })).changes(Greeter);
    const [states, lost, acquired] = [
      await client.stateChanges(),
      await service.namesLost(),
      await service.namesAcquired(),
    ];
    const rules = await rulesOf(client);
    const interrupted = greeter.hang().catch((error) => error.code);
    await settled(client, service);

    await bus.kill();
    expect([await interrupted, await take(states, 1), await take(lost, 1)]).toEqual([
      'DISCONNECTED',
      ['reconnecting'],
      [SERVICE],
    ]);
    await expect(greeter.hang()).rejects.toMatchObject({ code: 'DISCONNECTED' });
    expect(greeter.$properties.count.cached).toBeUndefined();
    state.count = 5;
    await bus.restart();

    expect([await take(states, 1), await take(acquired, 1), await take(counts, 1)]).toEqual([
      ['connected'],
      [SERVICE],
      [5],
    ]);
    expect(await take(objects, 2)).toMatchObject([
      { type: 'removed' },
      { type: 'added', path: PATH, properties: { count: 5 } },
    ]);
    served.emit.tick({ n: 1 });
    expect([await take(ticks, 1), greeter.$properties.count.cached, hanging.length]).toEqual([[{ n: 1 }], 5, 1]);
    expect([(await rulesOf(client)).sort(), client.serverGuid]).toEqual([rules.sort(), bus.guid]);
    expect(await client.proxy(DBus).nameHasOwner({ name: 'org.example.Released' })).toBe(false);
    // The call came on the old bus, where its serial and sender meant something else.
    const { messagesSent } = service.stats;
    hanging[0]!();
    await new Promise(setImmediate);
    expect(service.stats).toMatchObject({ messagesSent, callsInProgress: 0 });
  });
});

it('ends a subscription to a unique name, which means another peer on the new bus', async () => {
  const { bus, connect } = await privateBus();
  const client = await connect({ reconnect });
  const ticks = await client.proxy(Greeter, { destination: client.uniqueName }).$signals.tick.receive();
  await bus.restart();
  await expect(ticks.next()).rejects.toThrow('the bus has restarted');
});

it('closes after maxAttempts, and says why', async () => {
  const { bus, connect } = await privateBus();
  const client = await connect({ reconnect: { ...reconnect, maxAttempts: 3 } });
  const states = await client.stateChanges();
  await bus.kill();
  expect(await rest(states)).toEqual(['reconnecting', 'closed']);
  expect(await client.closed).toMatchObject({
    code: 'DISCONNECTED',
    message: expect.stringContaining('after 3 attempts'),
    cause: { code: 'CONNECT_FAILED' },
  });
});

it('stops trying when it is closed', async () => {
  const { bus, connect } = await privateBus();
  const client = await connect({ reconnect: { initialDelayMs: 60_000 } });
  const states = await client.stateChanges();
  await bus.kill();
  await states.next();
  const timers = () => process.getActiveResourcesInfo().filter((kind) => kind === 'Timeout').length;
  const before = timers();
  await client.close();
  expect([timers(), await client.closed]).toEqual([before - 1, undefined]);
});

it('comes back to a peer with a new identity, and reloads its caches', async () => {
  const address = `unix:path=${scratchFolder()}/peer`;
  const accepted = latch<Connection>();
  const first = await Connection.listen(address, (peer) => [serveGreeter(peer), accepted.open(peer)]);
  const client = untilTestEnds(await Connection.connect(first.address, { p2p: true, reconnect }));
  const names = await client.proxy(Greeter).$properties.greeterName.changes({ initial: true });
  await first.close();
  await (await accepted.opened).close();
  untilTestEnds(await Connection.listen(address, (peer) => serveGreeter(peer, PATH, 'Grace')));
  expect(await take(names, 2)).toEqual(['Ada', 'Grace']);
});

it('stays closed when a listener closes it in the midst of a drop', async () => {
  const { bus, connect } = await privateBus();
  const client = await connect({
    reconnect,
    names: [SERVICE],
    serve: (self) => [serveGreeter(self), self.objectServer.manage('/')],
  });
  await (await client.mirror({ destination: SERVICE })).onChange(Greeter, () => client.close());
  await bus.kill();
  await client.closed;
  expect(client.state).toBe('closed');
});

it('restores a name that was released and requested again at once', async () => {
  const { bus, connect } = await privateBus();
  const service = await connect({ reconnect, names: [SERVICE] });
  await Promise.all([service.releaseName(SERVICE), service.requestName(SERVICE)]);
  const acquired = await service.namesAcquired();
  await bus.restart();
  expect(await take(acquired, 1)).toEqual([SERVICE]);
});
