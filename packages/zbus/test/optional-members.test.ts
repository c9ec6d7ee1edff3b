import { defineInterface, Introspectable, Variant } from '@x/zbus';
import { expect, it } from 'vitest';
import { standard, take } from './support/connections.js';
import { SERVICE } from './support/greeter.js';
import { serviceBus } from './support/services.js';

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
