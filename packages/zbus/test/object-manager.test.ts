import { defineInterface, ObjectManager, Properties, Variant } from '@x/zbus';
import { describe, expect, it } from 'vitest';
import { greeterBus, latch, rest, rulesOf, settled, standard, TRANSPORTS, take } from './support/connections.js';
import { Greeter, PATH, SERVICE, serveGreeter } from './support/greeter.js';

const Battery = defineInterface({
  name: 'a.Battery',
  properties: { level: { type: 'u' }, history: { type: 'au', emitsChanged: 'invalidates' } },
});
const tree = { destination: SERVICE, path: '/org' };

describe.each(TRANSPORTS)('on the %s transport', (transport) => {
  it('lists the objects below a manager, and signals as they come and go', async () => {
    const { service, client } = await greeterBus(transport);
    service.objectServer.manage('/org');
    await service.flush();
    await settled(service, client);
    const manager = client.proxy(ObjectManager, tree);
    const signals = await manager.$signals.$all.receive();
    serveGreeter(service, '/outside');
    serveGreeter(service, '/org/a', 'A');
    service.objectServer.at('/org/a', Battery, { level: { get: async () => 5 }, history: [] });
    const interfaces = { [Greeter.name]: { GreeterName: 'A', Count: 0 }, [Battery.name]: { Level: 5, History: [] } };
    expect(Variant.unwrap(await manager.getManagedObjects())).toEqual({
      [PATH]: { [Greeter.name]: { GreeterName: 'Ada', Count: 0 } },
      '/org/a': interfaces,
    });
    service.objectServer.remove('/org/a');
    expect(Variant.unwrap(await take(signals, 2))).toEqual([
      { signal: 'interfacesAdded', args: { path: '/org/a', interfaces } },
      { signal: 'interfacesRemoved', args: { path: '/org/a', interfaces: [Greeter.name, Battery.name] } },
    ]);
  });

  it('mirrors a tree, typed and live', async () => {
    const { service, client, served, state } = await greeterBus(transport);
    service.objectServer.manage('/org');
    const mirror = await client.mirror(tree);
    const changes = await mirror.changes(Greeter, { initial: true });
    expect(await mirror.get(PATH, Greeter)!.proxy.sayHello({ name: 'mirror' })).toBe('Hello mirror!');
    serveGreeter(service, '/org/b', 'B');
    state.count = 3;
    served.changed('count');
    served.remove();
    expect(await take(changes, 4)).toMatchObject([
      { type: 'added', path: PATH, properties: { greeterName: 'Ada', count: 0 } },
      { type: 'added', path: '/org/b', properties: { greeterName: 'B' } },
      { type: 'changed', path: PATH, changed: ['count'], properties: { count: 3 } },
      { type: 'removed', path: PATH },
    ]);
    expect([mirror.paths(), mirror.interfacesAt('/org/b'), mirror.all(Greeter).length, mirror.all(Battery)]).toEqual([
      ['/org/b'],
      [Greeter.name],
      1,
      [],
    ]);
    await mirror.close();
    expect([await rest(changes), await rulesOf(client)]).toEqual([[], []]);
  });
});

it('introduces an object before its own signals, and keeps added and removed in order behind a slow getter', async () => {
  const { service, client } = await greeterBus();
  service.objectServer.manage('/org');
  await service.flush();
  await settled(service, client);
  const signals = await client.messages({ type: 'signal', sender: SERVICE });
  serveGreeter(service, '/org/a').served.emit.bye();
  const slow = latch<number>();
  service.objectServer.at('/org/b', Battery, { level: { get: () => slow.opened }, history: [] }).remove();
  await settled(service, client);
  slow.open(1);
  expect((await take(signals, 4)).map(({ member }) => member)).toEqual([
    'InterfacesAdded',
    'Bye',
    'InterfacesAdded',
    'InterfacesRemoved',
  ]);
});

describe('a mirror', () => {
  it('puts the signals that overtake its snapshot on top of it', async () => {
    const { service, client, served, state } = await greeterBus();
    service.objectServer.manage('/org');
    const [asked, slow] = [latch(), latch<number>()];
    const doomed = serveGreeter(service, '/org/doomed').served;
    const get = (call: unknown) => {
      if (call === undefined) return 0;
      asked.open();
      return slow.opened;
    };
    service.objectServer.at('/org/slow', Battery, { level: { get }, history: [] });
    const opening = client.mirror(tree);
    await asked.opened;
    state.count = 8;
    served.changed('count');
    doomed.remove();
    slow.open(1);
    const mirror = await opening;
    expect(mirror.all(Greeter)).toMatchObject([{ path: PATH, properties: { count: 8 } }]);
  });

  it('fetches a property that is declared to invalidate, and takes any other as gone', async () => {
    const { service, client } = await greeterBus();
    service.objectServer.manage('/org');
    const state = { level: 1, history: [1] };
    const battery = service.objectServer.at('/org/b', Battery, state);
    const changes = await (await client.mirror(tree)).changes(Battery);
    state.history = [1, 2];
    battery.changed('history');
    expect((await take(changes, 2)).map(({ properties }) => properties)).toEqual([
      { level: 1 },
      { level: 1, history: [1, 2] },
    ]);
    await service.emitSignal({
      path: '/org/b',
      interface: Properties.name,
      member: 'PropertiesChanged',
      signature: 'sa{sv}as',
      body: [Battery.name, {}, ['Level']],
    });
    expect((await take(changes, 1))[0]!.properties).toEqual({ history: [1, 2] });
    await settled(client, service);
    expect(changes.queued).toBe(0);
  });

  it('empties when the service goes, fills when one comes, and can wait for the first', async () => {
    const { service, client, connect } = await greeterBus();
    await service.releaseName(SERVICE);
    await expect(client.mirror(tree)).rejects.toMatchObject(standard('ServiceUnknown'));
    expect(await rulesOf(client)).toEqual([]);
    const mirror = await client.mirror({ ...tree, allowAbsent: true });
    const changes = await mirror.changes(Greeter);
    service.objectServer.manage('/org');
    await service.requestName(SERVICE);
    expect(await take(changes, 1)).toMatchObject([{ type: 'added', path: PATH }]);
    await service.close();
    expect([await take(changes, 1), mirror.paths()]).toMatchObject([[{ type: 'removed', path: PATH }], []]);
    await connect({
      names: [SERVICE],
      serve: (next) => [next.objectServer.manage('/org'), serveGreeter(next, '/org/new')],
    });
    expect(await take(changes, 1)).toMatchObject([{ type: 'added', path: '/org/new' }]);
  });

  it('shares its rules with the other mirrors of a service', async () => {
    const { service, client } = await greeterBus();
    for (const path of ['/', '/org', '/org/zbus']) service.objectServer.manage(path);
    const mirrors = await Promise.all(
      ['/', '/org', '/org/zbus'].map((path) => client.mirror({ destination: SERVICE, path })),
    );
    expect(mirrors.map((mirror) => mirror.all(Greeter).length)).toEqual([1, 1, 1]);
    expect(await rulesOf(client)).toHaveLength(3);
  });

  it('ends with an error past maxEntries', async () => {
    const { service, client, errors } = await greeterBus();
    service.objectServer.manage('/org');
    await expect(client.mirror({ ...tree, maxEntries: 2 })).rejects.toMatchObject({ code: 'LIMIT' });
    const changes = await (await client.mirror({ ...tree, maxEntries: 4 })).changes(Greeter);
    serveGreeter(service, '/org/more');
    await expect(rest(changes)).rejects.toThrow('maxEntries (4)');
    expect([errors.splice(0).length, await rulesOf(client)]).toEqual([1, []]);
  });
});

it('announces the objects that were there before the manager', async () => {
  const { service, client } = await greeterBus();
  await service.releaseName(SERVICE);
  const changes = await (await client.mirror({ ...tree, allowAbsent: true })).changes(Greeter);
  await service.requestName(SERVICE);
  await settled(service, client);
  await settled(client, service);
  service.objectServer.manage('/org');
  expect(await take(changes, 1)).toMatchObject([{ type: 'added', path: PATH }]);
});

it('mirrors an object at a reserved path, and only refuses to call it', async () => {
  const { service, client } = await greeterBus();
  const { emit } = service.objectServer.manage('/');
  const changes = await (await client.mirror({ destination: SERVICE })).changes(Greeter);
  emit.interfacesAdded({ path: '/org/freedesktop/DBus/Local', interfaces: { [Greeter.name]: {} } });
  const { proxy } = (await take(changes, 1))[0]!;
  for (const call of [proxy.pair(), proxy.$getAll()]) await expect(call).rejects.toThrow('is reserved');
});

it('stops a listener that aborts while it hears of the present objects', async () => {
  const { service, client, served, state } = await greeterBus();
  service.objectServer.manage('/org');
  const mirror = await client.mirror(tree);
  const controller = new AbortController();
  const heard: string[] = [];
  await mirror.onChange(Greeter, ({ type }) => [heard.push(type), controller.abort()], {
    initial: true,
    signal: controller.signal,
  });
  const changes = await mirror.changes(Greeter);
  state.count++;
  served.changed('count');
  await changes.next();
  expect(heard).toEqual(['added']);
});
