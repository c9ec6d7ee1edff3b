import { defineInterface, Fd, ObjectManager, Properties, Variant } from '@x/zbus';
import { describe, expect, it } from 'vitest';
import { range, standard, take } from './support/connections.js';
import { SERVICE } from './support/greeter.js';
import { MODES, serviceBus } from './support/services.js';

const Sensor = defineInterface({
  name: 'a.Sensor',
  defaultService: SERVICE,
  defaultPath: '/s/bad',
  properties: { before: { type: 'u' }, reading: { type: 'v', access: 'readwrite' }, after: { type: 's' } },
});
const sensor = (reading: unknown) => ({ before: 1, reading: reading as Variant, after: 'z' });
const GOOD = { Before: 1, After: 'z' };

describe.each(MODES)('on a service that is %s', (mode) => {
  it.each<[string, unknown]>([
    ['a number that is no integer', new Variant('x', Number.NaN)],
    ['nothing', undefined],
    ['text with a NUL', new Variant('as', ['a', '\0'])],
    ['a descriptor that is not open', new Variant('h', Fd.borrow(1_000_000))],
  ])('a property that holds %s costs only itself', async (_, reading) => {
    const { service, client, errors } = await serviceBus(mode);
    const manager = client.proxy(ObjectManager, { destination: SERVICE, path: '/s' });
    const properties = client.proxy(Properties, { destination: SERVICE, path: '/s/bad' });
    service.objectServer.at('/s/good', Sensor, sensor(new Variant('u', 7)));
    service.objectServer.manage('/s');
    await manager.getManagedObjects();
    const added = await manager.$signals.interfacesAdded.receive();
    const changes = await properties.$signals.propertiesChanged.receive();

    service.objectServer.at('/s/bad', Sensor, sensor(reading)).changed('before', 'reading');
    expect(Variant.unwrap(await take(added, 1))).toEqual([{ path: '/s/bad', interfaces: { 'a.Sensor': GOOD } }]);
    expect(Variant.unwrap(await take(changes, 1))).toMatchObject([
      { changed: { Before: 1 }, invalidated: ['Reading'] },
    ]);
    for (const interfaceName of [Sensor.name, ''])
      expect(Variant.unwrap(await properties.getAll({ interfaceName }))).toEqual(GOOD);
    expect(Variant.unwrap(await manager.getManagedObjects())).toEqual({
      '/s/good': { 'a.Sensor': { ...GOOD, Reading: 7 } },
      '/s/bad': { 'a.Sensor': GOOD },
    });
    const report = { code: 'HANDLER_FAILED', message: expect.stringMatching(/ \/s.* left out the property Reading: /) };
    expect(errors.splice(0)).toMatchObject(range(5).map(() => report));

    await expect(client.proxy(Sensor).$properties.reading.get()).rejects.toMatchObject({ name: 'DBusError' });
    expect(errors.splice(0)).toHaveLength(1);
  });

  it('a value that fits a Set, but is too deep for GetManagedObjects, does not hide the tree', async () => {
    const { service, client, errors } = await serviceBus(mode);
    service.objectServer.at('/s/bad', Sensor, sensor(new Variant('u', 7)));
    const deep = range(59).reduce<Variant>((inner) => new Variant('v', inner), new Variant('u', 7));
    await client.proxy(Sensor).$properties.reading.set(deep);
    service.objectServer.manage('/s');
    const objects = await client.proxy(ObjectManager, { destination: SERVICE, path: '/s' }).getManagedObjects();
    expect(Variant.unwrap(objects)).toEqual({ '/s/bad': { 'a.Sensor': GOOD } });
    expect(errors.splice(0)).toContainEqual(
      expect.objectContaining({ message: expect.stringMatching(/GetManagedObjects .* Reading: .*64/) }),
    );
  });

  it('a call is answered even when what was thrown cannot be looked at', async () => {
    const { service, client, errors } = await serviceBus(mode);
    const Thrower = defineInterface({ name: 'a.Thrower', methods: { go: {} } });
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    service.objectServer.at('/t', Thrower, {
      go() {
        throw proxy;
      },
    });
    await expect(client.proxy(Thrower, { destination: SERVICE, path: '/t' }).go()).rejects.toMatchObject(
      standard('Failed'),
    );
    expect(errors.splice(0)).toMatchObject([{ code: 'HANDLER_FAILED' }]);
  });
});
