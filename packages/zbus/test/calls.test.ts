import { getEventListeners } from 'node:events';
import { Connection, DBus, DBusError, defineInterface, Message, Peer, Self, t, Variant, ZbusError, z } from '@x/zbus';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import {
  greeterBus,
  privateBus,
  range,
  settled,
  standard,
  TRANSPORTS,
  take,
  UNSANDBOXED,
} from './support/connections.js';
import { Greeter, PATH, SERVICE, serveGreeter } from './support/greeter.js';
import { untilTestEnds } from './support/sandbox.js';

const at = { destination: SERVICE, path: PATH, interface: Greeter.name };

describe.each(TRANSPORTS)('on the %s transport', (transport) => {
  it('calls through a typed proxy, and keeps several results apart from one struct', async () => {
    const { greeter, client } = await greeterBus(transport);
    expect(await greeter.sayHello({ name: 'Maria' })).toBe('Hello Maria!');
    expect(await greeter.meaningOfLife()).toEqual({ answer: 42, question: 'unknown' });
    expect(await greeter.pair()).toEqual([7, 'seven']);
    expect(await client.callMethod({ ...at, member: 'MeaningOfLife' })).toMatchObject({
      signature: 'is',
      body: [42, 'unknown'],
    });
    expect(await client.callMethod({ ...at, member: 'Pair' })).toMatchObject({
      signature: '(is)',
      body: [[7, 'seven']],
    });
  });

  it('calls dbus-daemon itself', async () => {
    const { client, service, bus } = await greeterBus(transport, UNSANDBOXED);
    const daemon = client.proxy(DBus);
    expect(await daemon.getNameOwner({ name: SERVICE })).toBe(service.uniqueName);
    expect((await daemon.getConnectionCredentials({ name: SERVICE })).ProcessID!.as('u')).toBe(process.pid);
    expect(await daemon.$properties.interfaces.get()).toContain('org.freedesktop.DBus.Monitoring');
    expect([client.isBus, client.serverGuid]).toEqual([true, bus.guid]);
  });

  it('rejects with the error that the service threw, and says which call it was', async () => {
    const { greeter } = await greeterBus(transport);
    const error = await greeter.sayHello({ name: '' }).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(DBusError);
    expect(error).toMatchObject({
      errorName: 'org.zbus.Error.NoName',
      message: 'who are you?',
      body: ['who are you?'],
    });
    expect(error.stack).toContain('org.zbus.MyGreeter1.SayHello');
  });

  it('answers thousands of calls in flight, each with its own reply', async () => {
    const { greeter, client } = await greeterBus(transport);
    const replies = await Promise.all(range(5000).map((n) => greeter.sayHello({ name: `${n}` })));
    expect(replies).toEqual(range(5000).map((n) => `Hello ${n}!`));
    expect(client.stats.pendingCalls).toBe(0);
  });

  it('times out each call at its own deadline, and drops the late replies', async () => {
    const { greeter, client, service, hanging } = await greeterBus(transport);
    const order: number[] = [];
    const patient = greeter.hang({ timeoutMs: Number.POSITIVE_INFINITY });
    const timedOut = (timeoutMs: number) =>
      greeter.hang({ timeoutMs }).catch((error) => {
        expect(error).toMatchObject({ code: 'TIMEOUT', message: expect.stringContaining(`Hang on ${SERVICE}`) });
        order.push(timeoutMs);
      });
    await Promise.all([600, 1, 300].map(timedOut));
    expect(order).toEqual([1, 300, 600]);
    await settled(client, service);
    for (const answer of hanging) answer();
    await expect(patient).resolves.toBeUndefined();
  });

  it("rejects with an AbortSignal's reason, and leaves no listener on it", async () => {
    const { greeter, client } = await greeterBus(transport);
    const controller = new AbortController();
    const { signal } = controller;
    await Promise.all(range(50).map(() => greeter.sayHello({ name: 'x' }, { signal })));
    expect(getEventListeners(signal, 'abort')).toEqual([]);
    const calls = range(50).map(() => greeter.hang({ signal }).catch((error) => error));
    const reason = new Error('enough');
    controller.abort(reason);
    expect(new Set(await Promise.all(calls))).toEqual(new Set([reason]));
    const { messagesSent } = client.stats;
    await expect(greeter.hang({ signal })).rejects.toBe(reason);
    expect(client.stats).toMatchObject({ messagesSent, pendingCalls: 0 });
  });

  it('sends the three call flags', async () => {
    const { connect } = await privateBus(transport, UNSANDBOXED);
    const [service, client] = [await connect(), await connect()];
    const Flagged = defineInterface({ name: 'a.b', methods: { plain: {}, quiet: { noReply: true } } });
    service.objectServer.at('/', Flagged, { plain() {}, quiet() {} });
    const calls = await service.messages({ interface: 'a.b' });
    const replies = await client.messages({ type: 'method_return', sender: service.uniqueName });
    const proxy = client.proxy(Flagged, { destination: service.uniqueName, path: '/' });
    await proxy.quiet();
    expect(
      await client.callMethod({
        destination: service.uniqueName,
        path: '/',
        interface: 'a.b',
        member: 'Plain',
        noReply: true,
      }),
    ).toBeUndefined();
    await proxy.plain({ noAutoStart: true, allowInteractiveAuthorization: true });
    expect(
      (await take(calls, 3)).map((call) => [call.noReply, call.noAutoStart, call.allowInteractiveAuthorization]),
    ).toEqual([
      [true, false, false],
      [true, false, false],
      [false, true, true],
    ]);
    expect(replies.queued).toBe(1);
  });

  it('lets a program answer calls by hand', async () => {
    const { connect } = await privateBus(transport, UNSANDBOXED);
    const [service, client] = [await connect(), await connect()];
    const calls = await service.messages({ type: 'method_call', interface: 'a.b' });
    const target = { destination: service.uniqueName, path: '/any', interface: 'a.b', member: 'M' };
    const outcomes = Promise.allSettled(
      range(4).map((n) => client.callMethod({ ...target, signature: 'su', body: ['x', n] })),
    );
    const [first, second, third, fourth] = await take(calls, 4);
    await service.reply(first!, { signature: 'us', body: first!.bodyAs('su').reverse() as [number, string] });
    await service.replyError(second!, 'a.b.No', 'never');
    await service.replyError(third!, new DBusError('a.b.Later', 'not now'));
    await service.send(Message.error(fourth!, 'a.b.Code', { signature: 'u', body: [5] }, { endian: 'big' }));
    expect(await outcomes).toMatchObject([
      { value: { body: [0, 'x'] } },
      { reason: { errorName: 'a.b.No', message: 'never' } },
      { reason: { errorName: 'a.b.Later', message: 'not now' } },
      { reason: { errorName: 'a.b.Code', body: [5] } },
    ]);
  });
});

it('gives a call 25 seconds by default', async () => {
  const [service, client] = (await Connection.pair()).map(untilTestEnds);
  serveGreeter(service!);
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
  const outcome = client!
    .proxy(Greeter)
    .hang()
    .catch((error) => error);
  vi.advanceTimersByTime(24_000);
  expect(client!.stats.pendingCalls).toBe(1);
  vi.advanceTimersByTime(1001);
  expect(await outcome).toMatchObject({ code: 'TIMEOUT', message: expect.stringContaining('25000 ms') });
});

it('shows both signatures when a reply has other types than declared', async () => {
  const { client } = await greeterBus();
  const Mistaken = defineInterface({ ...Greeter, methods: { pair: { out: { number: 'i', text: 's' } } } });
  await expect(client.proxy(Mistaken).pair()).rejects.toMatchObject({
    code: 'SIGNATURE_MISMATCH',
    message: expect.stringMatching(/'\(is\)'.*'is'/),
  });
});

it('names the place of a wrong argument, sends nothing of it, and spoils no neighbour', async () => {
  const { client, greeter } = await greeterBus();
  const Notifications = defineInterface({ name: 'a.b', methods: { notify: { in: { summary: 's', hints: 'a{sv}' } } } });
  const proxy = client.proxy(Notifications, { destination: SERVICE, path: PATH });
  const outcomes = await Promise.allSettled([
    greeter.sayHello({ name: 'before' }),
    proxy.notify({ summary: 'x', hints: { urgency: 1 as never } }),
    proxy.notify('x' as never),
    client.callMethod({ ...at, member: 'M', signature: 'su', body: ['x'] as never }),
    greeter.sayHello({ name: 'after' }),
  ]);
  expect(outcomes).toMatchObject([
    { value: 'Hello before!' },
    {
      reason: {
        code: 'INVALID_ARGUMENT',
        message: expect.stringMatching(/^Notify\(hints\.urgency\): a number has no single D-Bus type/),
      },
    },
    { reason: { message: expect.stringContaining('{ summary, hints }') } },
    { reason: { message: "the signature 'su' takes 2 values, but the body has 1" } },
    { value: 'Hello after!' },
  ]);
});

it('takes schemas wherever a definition takes a signature', async () => {
  const { service, client } = await greeterBus();
  const Point = t.record({ x: t.i32, y: t.i64 });
  const Mode = z.enum(['off', 'on'], { repr: 's' });
  const Options = z.dict({ volume: t.option(t.f64) }, { renameAll: 'PascalCase' });
  const Plotter = defineInterface({
    name: 'a.Plotter',
    methods: { move: { in: { to: Point, options: Options }, out: Point } },
    properties: { mode: { type: Mode, access: 'readwrite' } },
  });
  service.objectServer.at('/p', Plotter, {
    mode: 'off',
    move: ({ to, options }) => ({ x: to.x + (options.volume ?? 0), y: to.y }),
  });
  const target = { destination: SERVICE, path: '/p' };
  const plotter = client.proxy(Plotter, target);
  expect(await plotter.move({ to: { x: 1, y: 2 }, options: {} })).toEqual({ x: 1, y: 2n });
  const reply = await client.callMethod({
    ...target,
    member: 'Move',
    signature: '(ix)a{sv}',
    body: [[1, 2], { Volume: new Variant('d', 4) }],
  });
  expect([reply.body, reply.bodyAs(Point)]).toEqual([[[5, 2n]], [{ x: 5, y: 2n }]]);
  await plotter.$properties.mode.set('on');
  expect(await plotter.$properties.mode.get()).toBe('on');
  const Loose = defineInterface({ name: 'a.Plotter', properties: { mode: { type: 's', access: 'readwrite' } } });
  await expect(client.proxy(Loose, target).$properties.mode.set('sideways')).rejects.toMatchObject(
    standard('InvalidArgs'),
  );
});

it('gives proxies for the objects that a method returns', async () => {
  const { service, client } = await greeterBus('native', UNSANDBOXED);
  const Manager = defineInterface({
    name: 'a.Manager',
    methods: { getClient: { object: Greeter }, list: { out: 'ao', object: Greeter } },
  });
  serveGreeter(service, '/clients/1', 'One');
  service.objectServer.at('/', Manager, { getClient: () => '/clients/1', list: () => ['/clients/1', PATH] });
  const manager = client.proxy(Manager, { destination: service.uniqueName, path: '/' });
  const first = await manager.getClient();
  expect([first.$destination, first.$path, await first.$properties.greeterName.get()]).toEqual([
    service.uniqueName,
    '/clients/1',
    'One',
  ]);
  expect(await Promise.all((await manager.list()).map((each) => each.$properties.greeterName.get()))).toEqual([
    'One',
    'Ada',
  ]);
});

it('makes a proxy with no round trip, and says what it lacks', async () => {
  const { client } = await greeterBus();
  const { messagesSent } = client.stats;
  const proxy = client.proxy(Greeter);
  expect(await proxy).toBe(proxy);
  expect(client.stats.messagesSent).toBe(messagesSent);
  const Bare = defineInterface({ name: 'a.b' });
  expect(() => client.proxy(Bare)).toThrow(/needs a destination/);
  expect(() => client.proxy(Bare, { destination: 'a.b' })).toThrow(/needs a path/);
  expect(() => client.proxy(Greeter, { path: 'no' })).toThrow(ZbusError);
  expect(() => client.proxy(Greeter, { cache: true } as never)).toThrow(/no option 'cache'/);
});

it('sends the proxy of a result to the service that its definition names, if that is another', async () => {
  const Job = defineInterface({ name: 'a.Job', defaultService: 'a.Jobs', methods: { who: { out: 's' } } });
  const Leaf = defineInterface({ name: 'a.Leaf', defaultService: 'a.Main' });
  const Node = defineInterface({
    name: 'a.Node',
    defaultService: 'a.Main',
    methods: {
      job: { object: Job },
      leaf: { object: Leaf },
      peer: { object: Peer },
      children: { out: 'ao', object: Self },
    },
  });
  const { connect } = await privateBus('native', UNSANDBOXED);
  const [client, main, jobs] = [await connect(), await connect(), await connect({ names: ['a.Jobs'] })];
  const paths = { job: () => '/job', leaf: () => '/leaf', peer: () => '/' };
  main.objectServer.at('/', Node, { ...paths, children: () => ['/child'] });
  main.objectServer.at('/child', Node, { ...paths, children: () => [] });
  jobs.objectServer.at('/job', Job, { who: () => 'jobs' });
  const root = client.proxy(Node, { destination: main.uniqueName, path: '/' });
  const [child] = await root.children();
  expect(await child!.children()).toEqual([]);
  expect(await (await child!.job()).who()).toBe('jobs');
  for (const proxy of [child!, await root.leaf(), await root.peer()]) expect(proxy.$destination).toBe(main.uniqueName);
  const anywhere = client.proxy(
    { name: Node.name, methods: Node.methods },
    { destination: main.uniqueName, path: '/' },
  );
  expect((await anywhere.job()).$destination).toBe(main.uniqueName);
});
