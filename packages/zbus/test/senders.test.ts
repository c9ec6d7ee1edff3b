import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Message, Properties, Variant } from '@x/zbus';
import { describe, expect, it } from 'vitest';
import { programPath } from './support/child-programs.js';
import { greeterBus, privateBus, rulesOf, settled, standard, take } from './support/connections.js';
import { Counter } from './support/glib-service.js';
import { Greeter, PATH, SERVICE, serveGreeter } from './support/greeter.js';
import { scratchFolder } from './support/sandbox.js';

describe('a peer that does not own the name', () => {
  it('cannot signal in its place, by broadcast or directly', async () => {
    const { greeter, client, served, connect } = await greeterBus();
    const stranger = await connect();
    const ticks = await greeter.$signals.tick.receive();
    const everything = await client.messages({ member: 'Tick' });
    const forged = serveGreeter(stranger).served;
    forged.emit.tick({ n: 1 });
    forged.emit.tick({ n: 2 }, { destination: client.uniqueName });
    await take(everything, 2);
    served.emit.tick({ n: 3 });
    expect(await take(ticks, 1)).toEqual([{ n: 3 }]);
  });

  it('cannot change a cached property, nor pass itself off as the new owner', async () => {
    const { client, connect } = await greeterBus();
    const stranger = await connect();
    const { greeterName } = client.proxy(Greeter, { cacheProperties: true }).$properties;
    await greeterName.get();
    const destination = client.uniqueName;
    const bus = { path: '/org/freedesktop/DBus', interface: 'org.freedesktop.DBus', member: 'NameOwnerChanged' };
    await stranger.send(
      Message.signal(
        { destination, ...bus, signature: 'sss', body: [SERVICE, '', stranger.uniqueName!] },
        { sender: 'org.freedesktop.DBus' },
      ),
    );
    const changed = { GreeterName: new Variant('s', 'Mallory') };
    await stranger.emitSignal({
      destination,
      path: PATH,
      interface: Properties.name,
      member: 'PropertiesChanged',
      signature: 'sa{sv}as',
      body: [Greeter.name, changed, []],
    });
    await settled(stranger, client);
    expect(greeterName.cached).toBe('Ada');
  });

  it.each(['a unique name', 'a well-known name', 'a followed name'])('cannot answer a call to %s', async (kind) => {
    const { client, service, hanging, connect } = await greeterBus();
    const stranger = await connect();
    const greeter = client.proxy(Greeter, { destination: kind === 'a unique name' ? service.uniqueName : SERVICE });
    if (kind === 'a followed name') await greeter.$signals.tick.receive();
    const [calls, forgeries] = [
      await service.messages({ member: 'Hang' }),
      await client.messages({ sender: stranger.uniqueName }),
    ];
    const outcome = greeter.hang();
    const [call] = await take(calls, 1);
    await stranger.replyError(call!, 'a.Forged');
    await stranger.reply(call!, { signature: 's', body: ['forged'] });
    await take(forgeries, 2);
    await settled(client, service);
    expect(client.stats.pendingCalls).toBe(1);
    hanging[0]!();
    await expect(outcome).resolves.toBeUndefined();
  });
});

it('follows a name to its new owner, for signals and for replies', async () => {
  const { greeter, client, service, served, hanging, connect } = await greeterBus();
  const listener = await connect();
  const ticks = await listener.proxy(Greeter).$signals.tick.receive();
  const owners = await listener.proxy(Greeter).$ownerChanges({ initial: true });
  const slow = greeter.hang();
  await settled(client, service);
  const successor = await connect();
  const next = serveGreeter(successor, PATH, 'Grace');
  await service.releaseName(SERVICE);
  await successor.requestName(SERVICE);
  await served.emit.tick({ n: 1 }, { destination: listener.uniqueName });
  await settled(service, listener);
  next.served.emit.tick({ n: 2 });
  expect(await take(ticks, 1)).toEqual([{ n: 2 }]);
  expect(await take(owners, 3)).toEqual([service.uniqueName, undefined, successor.uniqueName]);
  expect(await greeter.$properties.greeterName.get()).toBe('Grace');
  // The old owner still answers what it was asked.
  hanging[0]!();
  await slow;
  expect(await rulesOf(client)).toEqual([]);
});

it('takes the reply of a service that the call itself starts, even one that quits at once', async () => {
  const folder = scratchFolder();
  writeFileSync(
    join(folder, 'org.example.Counter.service'),
    `[D-BUS Service]\nName=org.example.Counter\nExec=/usr/bin/python3 ${programPath('glib-service.py')}\n`,
  );
  const { connect } = await privateBus('native', { serviceDirs: [folder] });
  const counter = (await connect()).proxy(Counter);
  await expect(counter.quit({ noAutoStart: true })).rejects.toMatchObject(standard('NameHasNoOwner'));
  expect(await counter.quit()).toBe('bye');
});

it('does not serve a call that it only overhears', async () => {
  const { greeter, connect } = await greeterBus();
  const spy = await connect();
  const { hanging } = serveGreeter(spy);
  const own = await spy.messages({ member: 'Hang' });
  const overheard = await spy.messages({ member: 'Hang', eavesdrop: true });
  void greeter.hang({ noReply: true });
  expect(await take(overheard, 1)).toMatchObject([{ destination: SERVICE }]);
  expect([hanging, own.queued]).toEqual([[], 0]);
});

it('takes no reply from a stranger while the service is starting, and leaves no rule behind', async () => {
  const folder = scratchFolder();
  // The bus takes a program that ends well for one that has forked, and goes on waiting for the name.
  writeFileSync(join(folder, `${SERVICE}.service`), `[D-BUS Service]\nName=${SERVICE}\nExec=/bin/true\n`);
  const { connect } = await privateBus('native', { serviceDirs: [folder] });
  const [client, stranger, service] = [await connect(), await connect(), await connect()];
  const greeting = client.proxy(Greeter).sayHello({ name: 'Maria' });
  const call = {
    ...Message.methodCall({ path: PATH, member: 'SayHello' }),
    serial: client.stats.messagesSent,
    sender: client.uniqueName,
  };
  while ((await rulesOf(client)).length === 0);
  await stranger.reply(call, { signature: 's', body: ['forged'] });
  await settled(stranger, client);
  await rulesOf(client);
  serveGreeter(service);
  await service.requestName(SERVICE);
  expect([await greeting, await rulesOf(client)]).toEqual(['Hello Maria!', []]);
});
