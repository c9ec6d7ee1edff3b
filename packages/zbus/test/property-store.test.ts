import { openSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DBusError, defineInterface, Fd, Properties, Variant } from '@x/zbus';
import { expect, it } from 'vitest';
import { programPath } from './support/child-programs.js';
import { greeterBus, latch, privateBus, settled } from './support/connections.js';
import { Counter } from './support/glib-service.js';
import { SERVICE } from './support/greeter.js';
import { scratchFolder } from './support/sandbox.js';
import { Gauge, scriptedBus } from './support/scripted-gauge.js';

it('sends one Get for an invalidation, whoever wants the value, and the cache has it first', async () => {
  const { service, client } = await greeterBus();
  const state = { a: 1, b: 1 };
  const served = service.objectServer.at('/gauge', Gauge, state);
  const { a } = client.proxy(Gauge, { cacheProperties: true }).$properties;
  const heard = [latch<unknown>(), latch<unknown>(), latch<unknown>()];
  for (const { open } of heard) await a.onChange((value) => open([value, a.cached]));
  await a.get();
  const gets = await service.messages({ member: 'Get' });
  const got = latch<Promise<number>>();
  await client.signals(Properties).propertiesChanged.on(() => got.open(a.get()), { sender: SERVICE, path: '/gauge' });
  state.a = 2;
  served.changed('a');
  expect(await Promise.all([got.opened, ...heard.map(({ opened }) => opened)])).toEqual([2, [2, 2], [2, 2], [2, 2]]);
  await settled(client, service);
  expect(gets.queued).toBe(1);
});

it('delivers the first value once when asking for it starts the service', async () => {
  const folder = scratchFolder();
  writeFileSync(
    join(folder, 'org.example.Counter.service'),
    `[D-BUS Service]\nName=org.example.Counter\nExec=/usr/bin/python3 ${programPath('glib-service.py')}\n`,
  );
  const { connect } = await privateBus('native', { serviceDirs: [folder] });
  const counter = (await connect()).proxy(Counter);
  const heard: bigint[] = [];
  await counter.$properties.total.onChange((total) => heard.push(total), { initial: true });
  await counter.$properties.total.get();
  await counter.quit();
  expect(heard).toEqual([0n]);
});

it('gives each reader a value of its own to change', async () => {
  const { service, client } = await greeterBus();
  const List = defineInterface({ ...Gauge, emitsChanged: true, properties: { items: { type: 'au' } } });
  const state = { items: [1] };
  const served = service.objectServer.at('/gauge', List, state);
  const { items } = client.proxy(List, { cacheProperties: true }).$properties;
  await items.onChange((value) => value.pop());
  const changes = await items.changes();
  state.items = [1, 2];
  served.changed('items');
  expect([(await changes.next()).value, items.cached]).toEqual([
    [1, 2],
    [1, 2],
  ]);
});

it.each(['stream', 'mirror'])('fetches again for a %s when a Get fails after a further invalidation', async (kind) => {
  const { service, client, errors, invalidate, nextCall, list } = await scriptedBus();
  const heard = latch<number>();
  if (kind === 'stream') await client.proxy(Gauge).$properties.a.onChange(heard.open);
  else {
    const values = { A: new Variant('u', 1), B: new Variant('u', 1) };
    const [mirror] = await Promise.all([client.mirror({ destination: SERVICE }), list(values)]);
    await mirror.onChange(Gauge, ({ properties: { a } }) => a !== undefined && heard.open(a));
  }
  await invalidate();
  const first = await nextCall();
  await invalidate();
  await service.replyError(first, new DBusError('a.Busy', 'not now'));
  await service.reply(await nextCall(), { signature: 'v', body: [new Variant('u', 3)] });
  expect([await heard.opened, errors]).toEqual([3, []]);
});

it('keeps the properties that come in one message with a descriptor', async () => {
  const { client, list } = await scriptedBus();
  const Device = defineInterface({ name: Gauge.name, properties: { options: { type: 'a{sv}' } } });
  const options = { mode: new Variant('s', 'fast') };
  const values = { File: new Variant('h', Fd.own(openSync('/dev/null', 'r'))), Options: new Variant('a{sv}', options) };
  const [mirror] = await Promise.all([client.mirror({ destination: SERVICE }), list(values)]);
  expect(mirror.get('/gauge', Device)!.properties).toEqual({ options });
});

it('does not give a stream the signal during which it subscribed', async () => {
  const { service, client } = await greeterBus();
  const Pair = defineInterface({ ...Gauge, emitsChanged: true });
  const state = { a: 1, b: 1 };
  const served = service.objectServer.at('/gauge', Pair, state);
  const { a, b } = client.proxy(Pair).$properties;
  const later = latch<ReturnType<typeof b.changes>>();
  await a.onChange(() => later.open(b.changes()));
  await a.changes();
  Object.assign(state, { a: 2, b: 2 });
  served.changed('a', 'b');
  expect((await later.opened).queued).toBe(0);
});

it('gives a mirror that is loading all of a signal, although a stream reads only a part of it', async () => {
  const { service, client, nextCall } = await scriptedBus();
  await client.proxy(Gauge).$properties.a.changes();
  const mirror = client.mirror({ destination: SERVICE });
  const call = await nextCall();
  const values = (n: number) => ({ A: new Variant('u', n), B: new Variant('u', n) });
  const signal = { path: '/gauge', interface: Properties.name, member: 'PropertiesChanged' };
  await service.emitSignal({ ...signal, signature: 'sa{sv}as', body: [Gauge.name, values(2), []] });
  await service.reply(call, { signature: 'a{oa{sa{sv}}}', body: [{ '/gauge': { [Gauge.name]: values(1) } }] });
  expect((await mirror).get('/gauge', Gauge)!.properties).toEqual({ a: 2, b: 2 });
});
