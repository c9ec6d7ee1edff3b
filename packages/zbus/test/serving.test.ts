import { DBusError, defineInterface, Introspectable, Properties, Variant } from '@x/zbus';
import { describe, expect, it } from 'vitest';
import { latch, settled, standard, take } from './support/connections.js';
import { SERVICE } from './support/greeter.js';
import { MODES, serviceBus } from './support/services.js';

const Gatt = defineInterface({
  name: 'a.Gatt',
  defaultService: SERVICE,
  defaultPath: '/gatt',
  properties: { value: { type: 'ay' }, slow: { type: 'u' } },
});
const Thrower = defineInterface({ name: 'a.Thrower', defaultService: SERVICE, defaultPath: '/t', methods: { go: {} } });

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

  it.each<[string, ConstructorParameters<typeof DBusError>[2], string, unknown[]]>([
    ['their signature', { body: ['full', 7, ['a']], signature: 'suas' }, 'suas', ['full', 7, ['a']]],
    [
      'evident types',
      { body: ['full', -1, 0.5, 2n, true, new Variant('y', 1)] },
      'sidxbv',
      ['full', -1, 0.5, 2n, true, new Variant('y', 1)],
    ],
    ['no message among them', { body: [7] }, 'si', ['full', 7]],
  ])('sends the values of a thrown error that have %s', async (_, options, signature, body) => {
    const { service, client } = await serviceBus(mode);
    service.objectServer.at('/t', Thrower, {
      go() {
        throw new DBusError('a.Full', 'full', options);
      },
    });
    const error = await client
      .proxy(Thrower)
      .go()
      .catch((thrown) => thrown);
    expect([error.errorName, error.message, error.signature, error.body]).toEqual(['a.Full', 'full', signature, body]);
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

it('relays a received error as it came, by throwing and by replyError', async () => {
  const { service, client, connect, errors } = await serviceBus();
  const backend = await connect();
  const calls = await backend.messages({ type: 'method_call', member: 'Go' });
  const inner = service.proxy(Thrower, { destination: backend.uniqueName });
  service.objectServer.at('/t', Thrower, { go: () => inner.go() });
  const relayed = async (error: DBusError) => {
    const outcome = client
      .proxy(Thrower)
      .go()
      .catch((thrown) => thrown);
    await backend.replyError((await take(calls, 1))[0]!, error);
    const { errorName, signature, body } = await outcome;
    return [errorName, signature, body];
  };
  expect(await relayed(new DBusError('a.Full', 'full', { body: ['full', 7], signature: 'sq' }))).toEqual([
    'a.Full',
    'sq',
    ['full', 7],
  ]);
  expect(await relayed(new DBusError('a.Full', 'full', { body: ['full', { a: 1 }] }))).toEqual([
    'a.Full',
    's',
    ['full'],
  ]);
  expect(errors.splice(0)).toMatchObject([{ message: expect.stringContaining('Give the option signature') }]);
});

it('serves only those optional members that an implementation has', async () => {
  const { service, client } = await serviceBus();
  const Player = defineInterface({
    name: 'a.Player',
    defaultService: SERVICE,
    methods: {
      raise: { optional: true },
      openOne: { name: 'Open', in: { uri: 's' }, optional: true },
      openMany: { name: 'Open', in: { uris: 'as' }, out: 'u' },
    },
    properties: { volume: { type: 'u' }, shuffle: { type: 'b', access: 'readwrite', optional: true } },
  });
  const served = service.objectServer.at('/plain', Player, {
    volume: 1,
    raise: undefined,
    openMany: ({ uris }) => uris.length,
  });
  service.objectServer.at('/full', Player, {
    volume: 1,
    shuffle: false,
    raise() {},
    openOne: ({ uri }) => uri.length,
    openMany: () => 0,
  });
  const [plain, full] = [client.proxy(Player, { path: '/plain' }), client.proxy(Player, { path: '/full' })];
  await Promise.all([full.raise(), full.openOne({ uri: 'a' })]);
  expect([await plain.$getAll(), await full.$getAll()]).toEqual([{ volume: 1 }, { volume: 1, shuffle: false }]);
  expect(await plain.openMany({ uris: ['a'] })).toBe(1);
  await expect(plain.raise()).rejects.toMatchObject(standard('UnknownMethod'));
  await expect(plain.openOne({ uri: 'a' })).rejects.toMatchObject(standard('InvalidArgs'));
  await expect(plain.$properties.shuffle.set(true)).rejects.toMatchObject(standard('UnknownProperty'));
  const xml = await client.proxy(Introspectable, { destination: SERVICE, path: '/plain' }).introspect();
  expect(xml).not.toMatch(/Raise|Shuffle|"uri"/);
  const signals = await client.messages({ member: 'PropertiesChanged' });
  served.changed('shuffle', 'volume');
  expect(Variant.unwrap((await take(signals, 1))[0]!.body)).toEqual(['a.Player', { Volume: 1 }, []]);
  // @ts-expect-error: volume is not optional
  expect(() => service.objectServer.at('/none', Player, { openMany: () => 0 })).toThrow('has no property volume');
});
