import { defineInterface, Properties, Variant } from '@x/zbus';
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

describe('a value that a client has read while a signal waits for a getter', () => {
  const Meter = defineInterface({ ...Gatt, properties: { n: { type: 'u' }, slow: { type: 'u' } } });

  /** Sets `n` to 1 and 2 behind a slow getter. A client that subscribes before the getter answers gets the result. */
  async function valuesSeen(asProperty: (read: () => number) => object, options = {}) {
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
    served.changed('slow');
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
