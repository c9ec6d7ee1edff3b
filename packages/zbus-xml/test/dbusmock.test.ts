import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { Connection, DBus, Properties, Variant } from '@x/zbus';
import { startTestBus } from '@x/zbus/testing';
import { introspect, introspectProxy } from '@x/zbus-xml';
import { expect, it, onTestFinished } from 'vitest';

/** Starts a template of python-dbusmock on a private bus. The test fails if the connection reports an error. */
async function startMock(template: string, destination: string): Promise<Connection> {
  const bus = await startTestBus();
  onTestFinished(() => bus.stop());
  const errors: Error[] = [];
  const client = await Connection.connect(bus.address, { onError: (error) => errors.push(error) });
  const owners = await client.proxy(DBus).$signals.nameOwnerChanged.receive({ args: { name: destination } });
  const mock = spawn('/usr/bin/python3', ['-m', 'dbusmock', '--system', '--template', template], {
    env: { ...process.env, DBUS_SYSTEM_BUS_ADDRESS: bus.address, DBUS_SESSION_BUS_ADDRESS: bus.address },
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  const exited = once(mock, 'exit');
  onTestFinished(async () => {
    await client.close();
    mock.kill();
    await exited;
    expect(errors).toEqual([]);
  });
  expect(await Promise.race([owners.next(), exited]), 'python3-dbusmock must start').toHaveProperty('value');
  return client;
}

function another({ signature, value }: Variant): Variant {
  if (typeof value === 'boolean') return new Variant('b', !value);
  if (typeof value === 'number') return new Variant(signature, value > 0 ? 0 : 1);
  if (typeof value === 'bigint') return new Variant(signature, value + 1n);
  if (typeof value === 'string') return new Variant(signature, '/other');
  return signature === 'as' ? new Variant('as', ['other']) : new Variant('u', 1);
}

/** Reads each property in every way and sets it. Gives the number of those that are declared as `v`. */
async function exercise(client: Connection, destination: string, path: string, name: string): Promise<number> {
  const object = { destination, path, interface: name };
  const { properties } = (await introspect(client, object)).interfaces.find((each) => each.name === name)!;
  const onWire = () => client.proxy(Properties, { destination, path }).getAll({ interfaceName: name });
  const plain = await introspectProxy(client, object);
  const caching = await introspectProxy(client, { ...object, cacheProperties: true });
  const [sent, all, keys] = [await onWire(), await plain.$getAll(), Object.keys(plain.$properties)];
  expect(keys).toHaveLength(Object.keys(sent).length);
  for (const [index, key] of keys.entries()) {
    const { name: wireName, type } = properties[index]!;
    const typed = (variant: Variant) => (type === 'v' ? variant : variant.value);
    const before = sent[wireName]!;
    const after = type === 'v' || !/^a[^s]/.test(type) ? another(before) : before;
    const [property, cached] = [plain.$properties[key]!, caching.$properties[key]!];
    const changes = await property.changes({ initial: true });
    const read = async () => [await property.get(), await cached.get(), cached.cached, (await changes.next()).value];
    expect([all[key], ...(await read())], key).toEqual(Array(5).fill(typed(before)));
    await property.set(typed(after));
    expect((await onWire())[wireName], key).toEqual(new Variant(type, typed(after)));
    expect(await read(), key).toEqual(Array(4).fill(typed(after)));
    changes.close();
  }
  return properties.filter(({ type }) => type === 'v').length;
}

it("reads and sets every property of dbusmock's BlueZ", async () => {
  const destination = 'org.bluez';
  const client = await startMock('bluez5', destination);
  const mock = await introspectProxy(client, { destination, path: '/', interface: 'org.bluez.Mock' });
  const adapter = await mock.addAdapter!({ deviceName: 'hci0', systemName: 'desk' });
  const device = await mock.addDevice!({ adapterDeviceName: 'hci0', deviceAddress: '11:22:33:44:55:66', alias: 'pen' });
  const counts = [
    await exercise(client, destination, adapter as string, 'org.bluez.Adapter1'),
    await exercise(client, destination, device as string, 'org.bluez.Device1'),
  ];
  expect(counts).not.toContain(0);
});

it("reads and sets every property of dbusmock's UPower", async () => {
  const [destination, path] = ['org.freedesktop.UPower', '/org/freedesktop/UPower'];
  const client = await startMock('upower', destination);
  const mock = await introspectProxy(client, { destination, path, interface: 'org.freedesktop.DBus.Mock' });
  const battery = { deviceName: 'bat', modelName: 'Cell', percentage: 30, secondsToEmpty: 1200 };
  const devices = [
    `${path}/devices/DisplayDevice`,
    await mock.addDischargingBattery!(battery),
    await mock.addAc!({ deviceName: 'ac', modelName: 'Plug' }),
  ];
  await exercise(client, destination, path, destination);
  for (const device of devices)
    expect(await exercise(client, destination, device as string, `${destination}.Device`)).toBeGreaterThan(0);
});
