import { Connection, DBus, defineInterface, Message, Peer } from '@x/zbus';
import { BlockingConnection } from '@x/zbus/blocking';
import { describe, expect, it } from 'vitest';
import { greeterBus, privateBus, settled, take } from './support/connections.js';
import { Greeter, PATH, SERVICE } from './support/greeter.js';
import { untilTestEnds } from './support/sandbox.js';

const BUS = { destination: 'org.freedesktop.DBus', path: '/org/freedesktop/DBus', interface: 'org.freedesktop.DBus' };
const ping = (n: number) => ({ path: '/', interface: 'a.b', member: 'Ping', signature: 'u', body: [n] }) as const;

describe('a hook', () => {
  it('sees a call before the object does, and may answer in its place until it is removed', async () => {
    const { service, greeter } = await greeterBus();
    const later: unknown[] = [];
    const hook = service.intercept((message) => {
      if (message.body[0] !== 'hook') return false;
      void service.reply(message, { signature: 's', body: ['swallowed'] });
      return true;
    });
    service.intercept(({ member, body }) => member === 'SayHello' && later.push(body[0]));
    const greet = (name: string) => greeter.sayHello({ name });
    expect([await greet('hook'), await greet('Ada')]).toEqual(['swallowed', 'Hello Ada!']);
    expect([hook.remove(), hook.remove(), await greet('hook'), later]).toEqual([
      true,
      false,
      'Hello hook!',
      ['Ada', 'hook'],
    ]);
  });

  it('keeps replies and signals from the program, but not the connection from its names', async () => {
    const { client, greeter, served, service } = await greeterBus();
    const [ticks, names] = [await greeter.$signals.tick.receive(), await client.namesAcquired()];
    client.intercept(({ type }) => type !== 'method_call');
    served.emit.tick({ n: 1 });
    await settled(service, client);
    await expect(greeter.sayHello({ name: 'x' }, { timeoutMs: 50 })).rejects.toMatchObject({ code: 'TIMEOUT' });
    await client.requestName('a.Name');
    expect([ticks.queued, await take(names, 1)]).toEqual([0, ['a.Name']]);
  });

  it('lets the message pass when it throws, and is reported', async () => {
    const { service, greeter, errors } = await greeterBus();
    service.intercept(({ member }) => member === 'SayHello' && JSON.parse('{'));
    expect(await greeter.sayHello({ name: 'Ada' })).toBe('Hello Ada!');
    expect(errors.splice(0)).toMatchObject([{ code: 'HANDLER_FAILED', cause: expect.any(SyntaxError) }]);
  });

  it('is reported when it is async and rejects', async () => {
    const { service, greeter, errors } = await greeterBus();
    service.intercept(async ({ member }) => member === 'SayHello' && JSON.parse('{'));
    expect(await greeter.sayHello({ name: 'Ada' })).toBe('Hello Ada!');
    expect(errors.splice(0)).toMatchObject([{ code: 'HANDLER_FAILED', cause: expect.any(SyntaxError) }]);
  });

  it('keeps a call from its handler when it closes the connection', async () => {
    const [service, client] = (await Connection.pair()).map(untilTestEnds);
    const Door = defineInterface({ name: 'a.Door', defaultPath: '/door', methods: { open: {} } });
    let opened = 0;
    service!.objectServer.at('/door', Door, { open: () => void opened++ });
    service!.intercept(() => void service!.close());
    await expect(client!.proxy(Door).open()).rejects.toMatchObject({ code: 'DISCONNECTED' });
    expect(opened).toBe(0);
  });
});

it('selects messages by a predicate, with or without a rule, before they take room', async () => {
  const { client, service } = await greeterBus();
  const even = await client.messages(
    { member: 'Ping' },
    { filter: ({ body }) => Number(body[0]) % 2 === 0, maxQueued: 2 },
  );
  const three = await client.messages(({ member, body }) => member === 'Ping' && body[0] === 3);
  for (const n of [1, 2, 3, 4, 5]) void service.emitSignal(ping(n));
  await settled(service, client);
  expect([await take(even, 2), await take(three, 1)].map((list) => list.map(({ body }) => body[0]))).toEqual([
    [2, 4],
    [3],
  ]);
});

it("leaves a call that a predicate refuses to the connection's own answer", async () => {
  const [service, client] = (await Connection.pair()).map(untilTestEnds);
  await service!.messages({ type: 'method_call' }, { filter: () => false });
  await expect(client!.proxy(Greeter).hang()).rejects.toThrow(PATH);
});

it('tells the serial of a message before it is sent, and uses it once', async () => {
  const { client } = await greeterBus();
  const init = { destination: SERVICE, path: PATH, member: 'SayHello', signature: 's', body: ['Ada'] } as const;
  let serial = 0;
  const replies = await client.messages(({ replySerial }) => replySerial === serial);
  const call = client.assignSerial(Message.methodCall(init, { endian: 'big' }));
  serial = call.serial;
  expect(await client.send(call)).toBe(serial);
  expect((await take(replies, 1))[0]!.body).toEqual(['Hello Ada!']);
  expect(await client.send(call)).toBe(serial + 1);
});

it('has all three on a blocking connection', async () => {
  const { bus } = await privateBus();
  const client = untilTestEnds(BlockingConnection.connect(bus.address));
  const pings = client.messages({ member: 'Ping' }, { filter: ({ body }) => body[0] !== 1 });
  client.intercept(({ body }) => body[0] === 2);
  for (const n of [1, 2, 3]) client.emitSignal(ping(n));
  expect(pings.next().value!.body).toEqual([3]);
  const call = client.assignSerial(Message.methodCall({ ...BUS, member: 'GetId' }));
  const replies = client.messages(({ replySerial }) => replySerial === call.serial);
  client.send(call);
  expect(replies.next().value!.signature).toBe('s');
});

it('becomes a monitor, which sees the calls of others, answers none and cannot send', async () => {
  const { connect, greeter, client } = await greeterBus();
  const monitor = await connect();
  const messages = await monitor.becomeMonitor([{ member: 'SayHello' }, "member='Ping'"]);
  await expect(monitor.proxy(DBus).getId()).rejects.toMatchObject({ code: 'UNSUPPORTED' });
  await client.proxy(Peer, { destination: SERVICE }).ping();
  await greeter.sayHello({ name: 'watched' });
  expect(await take(messages, 3)).toMatchObject([
    { member: 'NameLost' },
    { member: 'Ping' },
    { member: 'SayHello', sender: client.uniqueName, body: ['watched'] },
  ]);
  expect(monitor.state).toBe('connected');
});
