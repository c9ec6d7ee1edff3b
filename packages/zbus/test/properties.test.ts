import { Connection, DBusError, defineInterface, Properties, Variant } from '@x/zbus';
import { describe, expect, it } from 'vitest';
import { greeterBus, latch, range, rulesOf, settled, standard, TRANSPORTS, take } from './support/connections.js';
import { Greeter, PATH, SERVICE, serveGreeter } from './support/greeter.js';
import { untilTestEnds } from './support/sandbox.js';

const where = { defaultService: SERVICE, defaultPath: '/lamp' } as const;
const Lamp = defineInterface({
  name: 'a.Lamp',
  ...where,
  properties: { level: { type: 'u', access: 'readwrite' }, label: { type: 's' } },
});
const Modes = defineInterface({
  name: 'a.Modes',
  ...where,
  properties: {
    signalled: { type: 'u' },
    invalidated: { type: 'u', emitsChanged: 'invalidates' },
    constant: { type: 'u', emitsChanged: 'const' },
    silent: { type: 'u', emitsChanged: false },
    password: { type: 's', access: 'write' },
  },
});
const rawChanges = (client: Connection) => client.signals(Properties).propertiesChanged.receive({ sender: SERVICE });
const plain = (changes: unknown) => Variant.unwrap(changes);

describe.each(TRANSPORTS)('on the %s transport', (transport) => {
  it('gets and sets, and signals a remote Set by itself', async () => {
    const { greeter, state } = await greeterBus(transport);
    const { greeterName } = greeter.$properties;
    const changes = await greeterName.changes();
    await greeterName.set('Grace');
    expect([state.greeterName, await greeterName.get(), await take(changes, 1)]).toEqual(['Grace', 'Grace', ['Grace']]);
    await expect(greeterName.set(5 as never)).rejects.toMatchObject({
      code: 'INVALID_ARGUMENT',
      message: expect.stringMatching(/^GreeterName\(\): /),
    });
  });

  it('follows the four EmitsChangedSignal modes on both sides', async () => {
    const { service, client } = await greeterBus(transport);
    const state = { signalled: 1, invalidated: 1, constant: 1, silent: 1, password: 'old' };
    const served = service.objectServer.at('/lamp', Modes, state);
    const { $properties: cached } = client.proxy(Modes, { cacheProperties: true });
    const read = () =>
      Promise.all([cached.signalled.get(), cached.invalidated.get(), cached.constant.get(), cached.silent.get()]);
    expect(await read()).toEqual([1, 1, 1, 1]);
    const signals = await rawChanges(client);
    Object.assign(state, { signalled: 2, invalidated: 2, constant: 2, silent: 2 });
    served.changed('signalled', 'constant');
    served.changed('invalidated', 'silent', 'signalled', 'password');
    expect(plain(await take(signals, 1))).toEqual([
      { interfaceName: Modes.name, changed: { Signalled: 2 }, invalidated: ['Invalidated', 'Password'] },
    ]);
    expect([cached.signalled.cached, cached.invalidated.cached, cached.silent.cached]).toEqual([
      2,
      undefined,
      undefined,
    ]);
    expect(await read()).toEqual([2, 2, 1, 2]);
    expect([signals.queued, cached.invalidated.cached]).toEqual([0, 2]);
    expect(await client.proxy(Modes).$getAll()).toEqual({ signalled: 2, invalidated: 2, constant: 2, silent: 2 });
  });
});

describe('a served property', () => {
  it('may have an async getter, and a setter that is async, knows its caller or refuses', async () => {
    const { service, client } = await greeterBus();
    let level = 1;
    const setters: unknown[] = [];
    service.objectServer.at('/lamp', Lamp, {
      get label() {
        return Promise.resolve('desk');
      },
      level: {
        get: async () => level,
        async set(value, call) {
          setters.push(call.header.sender);
          await settled(service, client);
          if (value > 100) throw new DBusError('a.TooBright');
          level = value & ~1;
        },
      },
    });
    const lamp = client.proxy(Lamp, { cacheProperties: true });
    const changes = await lamp.$properties.level.changes();
    await expect(lamp.$properties.level.set(101)).rejects.toMatchObject({ errorName: 'a.TooBright' });
    await lamp.$properties.level.set(7);
    expect([lamp.$properties.level.cached, await take(changes, 1), changes.queued]).toEqual([6, [6], 0]);
    expect([await lamp.$getAll(), setters]).toEqual([
      { level: 6, label: 'desk' },
      [client.uniqueName, client.uniqueName],
    ]);
  });

  it('is left out of GetAll when its getter refuses, and fails the call when its getter breaks', async () => {
    const { service, client, errors } = await greeterBus();
    let thrown: Error = new DBusError('a.Hidden');
    const served = service.objectServer.at('/lamp', Lamp, { level: 1, label: { get: () => Promise.reject(thrown) } });
    const lamp = client.proxy(Lamp);
    expect(await lamp.$getAll()).toEqual({ level: 1 });
    await expect(lamp.$properties.label.get()).rejects.toMatchObject({ errorName: 'a.Hidden' });
    thrown = new Error('broken');
    await expect(lamp.$getAll()).rejects.toMatchObject(standard('Failed'));
    const signals = await rawChanges(client);
    served.changed('label', 'level');
    expect(plain(await take(signals, 1))).toMatchObject([{ changed: { Level: 1 }, invalidated: ['Label'] }]);
    expect(errors.splice(0).map(({ message }) => /a\.Lamp\.Label could not be read: broken/.test(message))).toEqual([
      true,
      true,
    ]);
    expect(() => served.changed('Level' as never)).toThrow("no property with the key 'Level'");
  });

  it('invalidates when its value cannot be sent', async () => {
    const { client, served, state, errors } = await greeterBus();
    const signals = await rawChanges(client);
    state.count = -1;
    served.changed('count');
    expect(await take(signals, 1)).toEqual([{ interfaceName: Greeter.name, changed: {}, invalidated: ['Count'] }]);
    expect(errors.splice(0)).toMatchObject([{ message: expect.stringContaining('changed.Count') }]);
  });

  it('signals its changes in order even when an earlier read is slower', async () => {
    const { service, client } = await greeterBus();
    const slow = latch<number>();
    const reads = [slow.opened, 2];
    const served = service.objectServer.at('/lamp', Lamp, {
      label: '',
      level: { get: () => reads.shift()!, set() {} },
    });
    const levels = await client.proxy(Lamp).$properties.level.changes();
    served.changed('level');
    await settled(service, client);
    served.changed('level');
    await settled(service, client);
    slow.open(1);
    expect(await take(levels, 2)).toEqual([1, 2]);
  });

  it('is signalled ahead of the reply of the method that changed it', async () => {
    const { service, client } = await greeterBus();
    const Dimmer = defineInterface({ ...Lamp, methods: { dim: {} } });
    service.objectServer.at('/lamp', Dimmer, {
      level: 2,
      label: '',
      dim(_, { served }) {
        this.level--;
        served.changed('level');
      },
    });
    const dimmer = client.proxy(Dimmer, { cacheProperties: true });
    await dimmer.$properties.level.get();
    await dimmer.dim();
    expect(dimmer.$properties.level.cached).toBe(1);
  });
});

describe('a property cache', () => {
  it('answers with no call, and has each value before a listener hears of it', async () => {
    const { client, served, state } = await greeterBus();
    const { count } = client.proxy(Greeter, { cacheProperties: true }).$properties;
    const heard = latch<unknown>();
    await count.onChange((value) => heard.open([value, count.cached]));
    await count.get();
    const { messagesSent } = client.stats;
    state.count = 9;
    served.changed('count');
    expect([await heard.opened, await count.get(), client.stats.messagesSent]).toEqual([[9, 9], 9, messagesSent]);
  });

  it('keeps no stale value when a change overtakes the reply to GetAll', async () => {
    const { service, client } = await greeterBus();
    const [asked, slow] = [latch(), latch<string>()];
    const label = () => {
      asked.open();
      return slow.opened;
    };
    const state = { level: 1, label: { get: label } };
    const served = service.objectServer.at('/lamp', Lamp, state);
    const { level } = client.proxy(Lamp, { cacheProperties: true }).$properties;
    const first = level.get();
    await asked.opened;
    state.level = 2;
    served.changed('level');
    slow.open('desk');
    expect([await first, level.cached]).toEqual([2, 2]);
  });

  it('starts afresh with each owner', async () => {
    const { client, service, connect } = await greeterBus();
    const { greeterName } = client.proxy(Greeter, { cacheProperties: true }).$properties;
    const names = await greeterName.changes({ initial: true });
    const owners = await client.proxy(Greeter).$ownerChanges();
    await service.close();
    await owners.next();
    expect(greeterName.cached).toBeUndefined();
    await expect(greeterName.get()).rejects.toMatchObject(standard('ServiceUnknown'));
    await connect({ names: [SERVICE], serve: (connection) => serveGreeter(connection, PATH, 'Grace') });
    expect([await take(names, 2), greeterName.cached]).toEqual([['Ada', 'Grace'], 'Grace']);
  });

  it('reads again after a Set that the service does not signal', async () => {
    const { service, client } = await greeterBus();
    service.objectServer.at('/lamp', defineInterface({ ...Lamp, emitsChanged: false }), { level: 1, label: '' });
    const { level } = client.proxy(Lamp, { cacheProperties: true }).$properties;
    await level.get();
    await level.set(2);
    expect(await level.get()).toBe(2);
  });

  it('shows both signatures of a value with another type', async () => {
    const { client } = await greeterBus();
    const Mistaken = defineInterface({ ...Greeter, properties: { count: { type: 's' } } });
    for (const cacheProperties of [true, false])
      await expect(client.proxy(Mistaken, { cacheProperties }).$properties.count.get()).rejects.toMatchObject({
        code: 'SIGNATURE_MISMATCH',
        message: expect.stringMatching(/Count .*'u'.*'s'/),
      });
  });

  it('gives up its wait for the first load at the timeout', async () => {
    const { service, client } = await greeterBus();
    service.objectServer.at('/lamp', Lamp, { level: 1, label: { get: () => new Promise(() => {}) } });
    await expect(
      client.proxy(Lamp, { cacheProperties: true }).$properties.level.get({ timeoutMs: 20 }),
    ).rejects.toMatchObject({ code: 'TIMEOUT' });
  });

  it("works for 1,500 live proxies within a system bus's limits, and leaves no rule behind", async () => {
    const { service, client } = await greeterBus('native', {
      limits: { max_match_rules_per_connection: 512, max_replies_per_connection: 128 },
    });
    const objects = range(1500).map((n) => serveGreeter(service, `/g${n}`, `${n}`));
    const proxies = range(1500).map((n) => client.proxy(Greeter, { path: `/g${n}`, cacheProperties: true }));
    expect(await Promise.all(proxies.map(({ $properties }) => $properties.greeterName.get()))).toEqual(
      range(1500).map(String),
    );
    for (const [n, { state, served }] of objects.entries()) {
      state.count = n;
      served.changed('count');
    }
    await service.flush();
    await settled(service, client);
    expect(proxies.map(({ $properties }) => $properties.count.cached)).toEqual(range(1500));
    expect(await rulesOf(client)).toHaveLength(2);
    for (const proxy of proxies) proxy.$close();
    expect(await rulesOf(client)).toEqual([]);
    expect(await proxies[7]!.$properties.count.get()).toBe(7);
  });

  it('leaves no rule behind when it is closed while it loads', async () => {
    const { client } = await greeterBus();
    const greeter = client.proxy(Greeter, { cacheProperties: true });
    const reading = greeter.$properties.count.get();
    greeter.$close();
    expect([await reading, await rulesOf(client), greeter.$properties.count.cached]).toEqual([0, [], undefined]);
  });

  it('works between two peers', async () => {
    const [service, client] = (await Connection.pair()).map(untilTestEnds);
    serveGreeter(service!);
    const { greeterName } = client!.proxy(Greeter, { cacheProperties: true }).$properties;
    await greeterName.get();
    await client!.proxy(Greeter).$properties.greeterName.set('Grace');
    expect(greeterName.cached).toBe('Grace');
  });
});

it('fetches an invalidated value for a stream of changes', async () => {
  const { service, client } = await greeterBus();
  const state = { signalled: 1, invalidated: 1, constant: 1, silent: 1, password: '' };
  const served = service.objectServer.at('/lamp', Modes, state);
  const changes = await client.proxy(Modes).$properties.invalidated.changes();
  state.invalidated = 5;
  served.changed('invalidated');
  expect(await take(changes, 1)).toEqual([5]);
});

it('answers a Set although a property with a slow getter never stops changing', async () => {
  const { service, client } = await greeterBus();
  let changing = true;
  const get = async () => {
    await new Promise((resolve) => setImmediate(resolve));
    if (changing) served.changed('label');
    return 'desk';
  };
  const served = service.objectServer.at('/lamp', Lamp, { level: 1, label: { get } });
  served.changed('label');
  const levels = await client.proxy(Lamp).$properties.level.changes();
  await client.proxy(Lamp).$properties.level.set(2);
  changing = false;
  expect(levels.queued).toBe(1);
});

it('makes a Set wait its turn on a sequential interface', async () => {
  const { service, client } = await greeterBus();
  const Fader = defineInterface({ ...Lamp, methods: { fade: {} } });
  const fading = latch();
  const state = { level: 1, label: '', fade: () => fading.opened };
  service.objectServer.at('/lamp', Fader, state, { sequential: true });
  const fader = client.proxy(Fader);
  const calls = [fader.fade(), fader.$properties.level.set(2)];
  expect(await fader.$properties.level.get()).toBe(1);
  fading.open();
  await Promise.all(calls);
  expect(state.level).toBe(2);
});
