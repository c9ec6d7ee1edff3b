import { defineInterface, ObjectManager, Properties, Variant } from '@x/zbus';
import { describe, expect, it } from 'vitest';
import { latch, settled, take } from './support/connections.js';
import { SERVICE } from './support/greeter.js';
import { MODES, serviceBus } from './support/services.js';

const Gatt = defineInterface({
  name: 'a.Gatt',
  defaultService: SERVICE,
  defaultPath: '/gatt',
  properties: { value: { type: 'ay' }, slow: { type: 'u' } },
});

describe.each(MODES)('a service that is %s', (mode) => {
  it('signals each immediate change with its own value', async () => {
    const { service, client } = await serviceBus(mode);
    const value = new Uint8Array(1);
    const served = service.objectServer.at('/gatt', Gatt, { value, slow: 0 });
    const values = await client.proxy(Gatt).$properties.value.changes();
    for (value[0] of [1, 2, 3]) served.changed('value', { immediate: true });
    expect((await take(values, 3)).map(([byte]) => byte)).toEqual([1, 2, 3]);
    expect(() => served.changed('value', { now: true } as never)).toThrow("no option 'now'");
  });
});

it('keeps immediate values as they were while an earlier signal waits for a getter', async () => {
  const { service, client } = await serviceBus();
  const [value, slow] = [new Uint8Array(1), latch<number>()];
  const served = service.objectServer.at('/gatt', Gatt, { value, slow: { get: (call) => (call ? 0 : slow.opened) } });
  const values = await client.proxy(Gatt).$properties.value.changes();
  served.changed('slow');
  for (value[0] of [1, 2, 3]) served.changed('value', { immediate: true });
  slow.open(1);
  expect((await take(values, 3)).map(([byte]) => byte)).toEqual([1, 2, 3]);
});

it('signals no value ahead of the immediate ones before it, while an earlier signal waits for a getter', async () => {
  const { service, client } = await serviceBus();
  const Meter = defineInterface({ ...Gatt, properties: { n: { type: 'u' }, slow: { type: 'u' } } });
  const slow = latch<number>();
  const meter = { n: 0, slow: { get: () => slow.opened } };
  const served = service.objectServer.at('/gatt', Meter, meter);
  const values = await client.proxy(Meter).$properties.n.changes();
  served.changed('slow');
  await settled(client, service);
  for (meter.n of [1, 2, 3]) served.changed('n', { immediate: meter.n === 2 });
  slow.open(0);
  expect(await take(values, 2)).toEqual([2, 3]);
});

describe('a value that a client has read while a signal waits for a getter', () => {
  const Meter = defineInterface({ ...Gatt, properties: { n: { type: 'u' }, slow: { type: 'u' } } });

  /** Sets `n` to 1 and 2 behind a slow getter. A client that subscribes before the getter answers gets the result. */
  async function valuesSeen(asProperty: (read: () => number) => object, options = {}, slowOptions = {}) {
    const { service, client, connect } = await serviceBus();
    const slow = latch<number>();
    let n = 0;
    const served = service.objectServer.at('/gatt', Meter, {
      n: asProperty(() => n),
      slow: { get: () => slow.opened },
    });
    const signals = await (await connect())
      .proxy(Properties, { destination: SERVICE, path: '/gatt' })
      .$signals.propertiesChanged.receive();
    served.changed('slow', slowOptions);
    for (n of [1, 2]) {
      served.changed('n', options);
      await settled(client, service);
    }
    const values = await client.proxy(Meter).$properties.n.changes({ initial: true });
    slow.open(0);
    await settled(client, service);
    n = 3;
    served.changed('n');
    const seen: number[] = [];
    while (seen.at(-1) !== 3) seen.push(...(await take(values, 1)));
    const signalled: unknown[] = [];
    while (signalled.at(-1) !== 3) signalled.push((await take(signals, 1))[0]!.changed.N?.value);
    return { seen: seen.filter((value, at) => value !== seen[at - 1]), signalled: signalled.filter(Boolean) };
  }

  it.each([
    ['a getter', (read: () => number) => ({ get: read })],
    ['an async getter', (read: () => number) => ({ get: async () => read() })],
  ])('is not followed by an older one from %s', async (_, asProperty) => {
    expect(await valuesSeen(asProperty)).toEqual({ seen: [2, 3], signalled: [2, 3] });
  });

  it('comes after the immediate values before it, which all arrive', async () => {
    const values = await valuesSeen((get) => ({ get }), { immediate: true });
    expect(values).toEqual({ seen: [1, 2, 3], signalled: [1, 2, 3] });
  });

  it('comes after the immediate values that wait behind an immediate signal', async () => {
    const values = await valuesSeen((get) => ({ get }), { immediate: true }, { immediate: true });
    expect(values).toEqual({ seen: [1, 2, 3], signalled: [1, 2, 3] });
  });

  it.each(['InterfacesAdded', 'a getter of its own'])(
    'is not followed by an immediate one that waits for %s',
    async (cause) => {
      const { service, client } = await serviceBus();
      const slow = latch<number>();
      const signals = await client.messages({ member: 'PropertiesChanged', sender: SERVICE });
      if (cause === 'InterfacesAdded') service.objectServer.manage('/');
      const meter = { n: 0, slow: { get: () => slow.opened } };
      const served = service.objectServer.at('/gatt', Meter, meter);
      for (meter.n of [1, 2]) served.changed(cause === 'InterfacesAdded' ? 'n' : 'slow', 'n', { immediate: true });
      expect(await client.proxy(Meter).$properties.n.get()).toBe(2);
      slow.open(0);
      const told = (await take(signals, 2)).map(({ body: [, changed, invalidated] }) => ({
        n: (changed as Record<string, Variant>).N?.value,
        invalidated,
      }));
      expect(told).toEqual([
        { n: undefined, invalidated: ['N'] },
        { n: 2, invalidated: [] },
      ]);
    },
  );

  it('is not followed by an older one in InterfacesAdded', async () => {
    const { service, client } = await serviceBus();
    const slow = latch<number>();
    service.objectServer.manage('/');
    const signals = await client.messages({ type: 'signal', sender: SERVICE });
    const meter = { n: 1, slow: { get: () => slow.opened } };
    const served = service.objectServer.at('/gatt', Meter, meter);
    await settled(client, service);
    meter.n = 2;
    served.changed('n');
    expect(await client.proxy(Meter).$properties.n.get()).toBe(2);
    slow.open(0);
    expect((await take(signals, 2)).map(({ body }) => Variant.unwrap(body[1]))).toEqual([
      { 'a.Gatt': { Slow: 0 } },
      { N: 2 },
    ]);
  });
});

describe('a reply that waits for a getter', () => {
  const Meter = defineInterface({ ...Gatt, properties: { n: { type: 'u' }, slow: { type: 'u' } } });

  async function slowBus(asProperty: (read: () => number) => unknown = (get) => ({ get })) {
    const setup = await serviceBus();
    const [asked, slow] = [latch(), latch<number>()];
    const state = { n: 1, slowReads: 0 };
    const get = () => {
      state.slowReads++;
      asked.open();
      return slow.opened;
    };
    const n = asProperty(() => state.n) as never;
    const served = setup.service.objectServer.at('/gatt', Meter, { n, slow: { get } });
    return { ...setup, served, state, asked: asked.opened, answer: () => slow.open(0) };
  }

  it.each([
    ['a getter', (get: () => number) => ({ get }), {}],
    ['an async getter', (read: () => number) => ({ get: async () => read() }), {}],
    ['an immediate change', (get: () => number) => ({ get }), { immediate: true }],
  ])('has the value that was signalled meanwhile for %s', async (_, asProperty, options) => {
    const { service, client, served, state, asked, answer } = await slowBus(asProperty);
    const all = client.proxy(Meter).$getAll();
    await asked;
    state.n = 2;
    served.changed('n', options);
    await settled(client, service);
    answer();
    expect({ all: await all, slowReads: state.slowReads }).toEqual({ all: { n: 2, slow: 0 }, slowReads: 1 });
  });

  it('has a change that is made in the tick of its answer, as middleware gives it', async () => {
    const { service, client, served, state, asked, answer } = await slowBus();
    service.objectServer.use(async ({ member }, next) => (member === 'N' ? Number(await next()) * 10 : next()));
    const all = client.proxy(Meter).$getAll();
    await asked;
    answer();
    state.n = 2;
    served.changed('n', { immediate: true });
    expect(await all).toEqual({ n: 20, slow: 0 });
  });

  it('lists the objects and values that the signals before it have told of', async () => {
    const { service, client, asked, answer } = await slowBus();
    const server = service.objectServer;
    const meter = { n: 1, slow: 0 };
    const changing = server.at('/m/changing', Meter, meter);
    const row = { n: 1, slow: 0 };
    server.at('/m/going', Meter, row);
    server.manage('/');
    await asked;
    const objects = client.proxy(ObjectManager, { destination: SERVICE, path: '/' }).getManagedObjects();
    await settled(client, service);
    meter.n = 2;
    changing.changed('n');
    server.remove('/m/going');
    server.at('/m/coming', Meter, row);
    await settled(client, service);
    answer();
    expect(Variant.unwrap(await objects)).toEqual({
      '/gatt': { 'a.Gatt': { N: 1, Slow: 0 } },
      '/m/changing': { 'a.Gatt': { N: 2, Slow: 0 } },
      '/m/coming': { 'a.Gatt': { N: 1, Slow: 0 } },
    });
  });

  it('follows an object of a subtree', async () => {
    const { service, client } = await serviceBus();
    const slow = latch<number>();
    const row = { n: 1, slow: { get: () => slow.opened } };
    const rows = service.objectServer.subtree('/gatt', Meter, { resolve: () => row });
    const all = client.proxy(Meter).$getAll();
    await settled(client, service);
    row.n = 2;
    rows.at('/gatt').changed('n');
    await settled(client, service);
    slow.open(0);
    expect(await all).toEqual({ n: 2, slow: 0 });
  });

  it('is sent although every read makes a newer signal', async () => {
    const { service, client } = await serviceBus();
    let reads = 0;
    async function get(call: unknown) {
      if (call === undefined) return 0;
      served.changed('slow');
      await settled(client, service);
      return ++reads;
    }
    const served = service.objectServer.at('/gatt', Meter, { n: 1, slow: { get } });
    expect(await client.proxy(Meter).$getAll()).toEqual({ n: 1, slow: 4 });
  });
});
