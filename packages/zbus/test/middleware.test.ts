import { AsyncLocalStorage } from 'node:async_hooks';
import { setImmediate, setTimeout as sleep } from 'node:timers/promises';
import {
  DBusError,
  defineInterface,
  Fd,
  Message,
  ObjectManager,
  Peer,
  Properties,
  StandardError,
  Variant,
} from '@x/zbus';
import { describe, expect, it } from 'vitest';
import { latch, range, settled, standard } from './support/connections.js';
import { Greeter, PATH, SERVICE, serveGreeter } from './support/greeter.js';
import { markedFiles } from './support/marked-files.js';
import { MODES, serviceBus } from './support/services.js';

async function start(mode?: (typeof MODES)[number]) {
  const setup = await serviceBus(mode);
  const { service, client } = setup;
  const manager = client.proxy(ObjectManager, { destination: SERVICE });
  service.objectServer.manage('/');
  return { ...setup, ...serveGreeter(service), server: service.objectServer, greeter: client.proxy(Greeter), manager };
}

function deny(): never {
  throw new DBusError(StandardError.AccessDenied, 'no');
}

describe.each(MODES)('middleware on a service that is %s', (mode) => {
  it('sees what each call touches, under its wire names', async () => {
    const { server, client, greeter, manager } = await start(mode);
    const seen: string[] = [];
    server.use((call, next) => {
      seen.push(`${call.kind} ${call.path} ${call.interface}.${call.member} ${JSON.stringify(call.args)}`);
      return next();
    });
    await greeter.sayHello({ name: 'Bo' });
    await client.callMethod({ destination: SERVICE, path: PATH, member: 'Pair' });
    await greeter.$properties.greeterName.set('Cy');
    await client
      .proxy(Properties, { destination: SERVICE, path: PATH })
      .get({ interfaceName: '', propertyName: 'Count' });
    await greeter.$getAll();
    await manager.getManagedObjects();
    const at = `${PATH} ${Greeter.name}`;
    const reads = [`get ${at}.GreeterName {}`, `get ${at}.Count {}`];
    expect(seen).toEqual([
      `method ${at}.SayHello {"name":"Bo"}`,
      `method ${at}.Pair {}`,
      `set ${at}.GreeterName {"value":"Cy"}`,
      `get ${at}.Count {}`,
      ...reads,
      `method / ${ObjectManager.name}.GetManagedObjects {}`,
      ...reads,
    ]);
  });

  it('refuses a method, a write and a read, and leaves a refused property out', async () => {
    const { server, greeter, manager, state } = await start(mode);
    const guard = server.use((call, next) => (['SayHello', 'GreeterName'].includes(call.member) ? deny() : next()));
    const { greeterName } = greeter.$properties;
    for (const call of [() => greeter.sayHello({ name: 'a' }), () => greeterName.set('b'), () => greeterName.get()])
      await expect(call()).rejects.toMatchObject(standard('AccessDenied'));
    expect([state.greeterName, await greeter.$getAll()]).toEqual(['Ada', { count: 0 }]);
    expect(Variant.unwrap(await manager.getManagedObjects())).toEqual({ [PATH]: { [Greeter.name]: { Count: 0 } } });
    expect([guard.remove(), guard.remove(), await greeterName.get()]).toEqual([true, false, 'Ada']);
  });

  it.each(['at', 'sequential', 'subtree'])('lets no form of call past it to an object served with %s', async (how) => {
    const { server, client } = await start(mode);
    const Vault = defineInterface({
      name: 'a.Vault',
      methods: { openOne: { name: 'Open', in: { id: 's' } }, openMany: { name: 'Open', in: { ids: 'as' } } },
      properties: { secret: { type: 's', access: 'readwrite' } },
    });
    let reached = 0;
    const touch = () => `${++reached}`;
    const vault = { openOne: touch, openMany: touch, secret: { get: touch, set: touch } };
    if (how === 'subtree') server.subtree('/vault', Vault, { resolve: () => vault });
    else server.at('/vault', Vault, vault, { sequential: how === 'sequential' });
    const guard = server.use((call, next) => (call.interface === Vault.name ? deny() : next()));
    const calls: [iface: string, member: string, signature: string, body: unknown[]][] = [
      [Vault.name, 'Open', 's', ['a']],
      [Vault.name, 'Open', 'as', [['a']]],
    ];
    for (const name of [Vault.name, ''])
      calls.push(
        [Properties.name, 'Get', 'ss', [name, 'Secret']],
        [Properties.name, 'GetAll', 's', [name]],
        [Properties.name, 'Set', 'ssv', [name, 'Secret', new Variant('s', 'b')]],
      );
    const callAll = async () => {
      await client.proxy(Peer, { destination: SERVICE, path: '/' }).ping();
      reached = 0;
      for (const [iface, member, signature, body] of calls)
        for (const named of [{ interface: iface }, {}]) {
          const init = { destination: SERVICE, path: '/vault', ...named, member, signature, body };
          await client.send(Message.methodCall({ ...init, noReply: true }));
          await client.callMethod(init).catch((error) => expect(error).toMatchObject(standard('AccessDenied')));
        }
      return reached;
    };
    expect(await callAll()).toBe(0);
    guard.remove();
    // Each Set also reads the value, for its signal.
    expect(await callAll()).toBe((calls.length + 2) * 4);
  });

  it('lets nothing through when it breaks', async () => {
    const { server, greeter, manager, state, errors } = await start(mode);
    server.use((call, next) => (call.interface === Greeter.name ? JSON.parse('secret') : next()));
    for (const call of [() => greeter.pair(), () => greeter.$properties.greeterName.set('b'), () => greeter.$getAll()])
      await expect(call()).rejects.toMatchObject(standard('Failed'));
    expect(Variant.unwrap(await manager.getManagedObjects())).toEqual({ [PATH]: { [Greeter.name]: {} } });
    expect([state.greeterName, errors.splice(0).length]).toEqual(['Ada', 5]);
  });

  it('closes the descriptors of a call that it refuses', async () => {
    const { server, service, client } = await start(mode);
    const files = markedFiles();
    const Sink = defineInterface({
      name: 'a.Sink',
      methods: { take: { in: { fd: 'h' } } },
      properties: { log: { type: 'h', access: 'write' } },
    });
    server.at('/sink', Sink, { take() {}, log: { set() {} } });
    server.use(
      mode === 'async'
        ? async (call, next) => (call.interface === Sink.name ? deny() : next())
        : (call, next) => (call.interface === Sink.name ? deny() : next()),
    );
    const sink = client.proxy(Sink, { destination: SERVICE, path: '/sink' });
    await expect(sink.take({ fd: Fd.own(files.open(1)) })).rejects.toMatchObject(standard('AccessDenied'));
    await expect(sink.$properties.log.set(Fd.own(files.open(2)))).rejects.toMatchObject(standard('AccessDenied'));
    await settled(client, service);
    expect(files.openCount()).toBe(0);
  });
});

it('runs in order of registration, sees results and errors, and may replace them', async () => {
  const { server, greeter } = await start();
  const log: unknown[] = [];
  server.use(async (_, next) => {
    log.push('outer');
    return `${await next().catch((error) => error.errorName)}?`;
  });
  server.use((_, next) => {
    log.push('inner');
    return next().finally(() => log.push('done'));
  });
  expect(await greeter.sayHello({ name: 'Bo' })).toBe('Hello Bo!?');
  expect(log).toEqual(['outer', 'inner', 'done']);
  expect(await greeter.sayHello({ name: '' })).toBe('org.zbus.Error.NoName?');
});

it('answers with the outcome of a next() whose promise the middleware drops', async () => {
  const { server, client, greeter } = await start();
  const Door = defineInterface({ name: 'a.Door', defaultService: SERVICE, methods: { open: {} } });
  server.at('/door', Door, { open: deny });
  server.use((_, next) => void next());
  await expect(client.proxy(Door, { path: '/door' }).open()).rejects.toMatchObject(standard('AccessDenied'));
  expect(await greeter.$properties.greeterName.get()).toBe('Ada');
});

it('names the property whose read the middleware answered with a wrong value', async () => {
  const { server, greeter, errors } = await start();
  server.use(async (_, next) => void (await next()));
  await expect(greeter.$properties.greeterName.get()).rejects.toMatchObject(standard('Failed'));
  expect(errors.splice(0)).toMatchObject([{ message: expect.stringContaining('a wrong value for GreeterName') }]);
});

it('gives a blocking middleware the result itself, and refuses an async one', async () => {
  const { server, greeter } = await start('blocking');
  expect(() => server.use(async (_, next) => next())).toThrow('cannot wait for async middleware');
  server.use((_, next) => `${next()}?`);
  expect([await greeter.sayHello({ name: 'Bo' }), await greeter.$properties.greeterName.get()]).toEqual([
    'Hello Bo!?',
    'Ada?',
  ]);
});

it('carries AsyncLocalStorage to methods, getters and setters, and keeps a sequential interface in order', async () => {
  const { service, client } = await serviceBus();
  const Job = defineInterface({
    name: 'a.Job',
    methods: { run: { in: { n: 'u' } } },
    properties: { level: { type: 'u', access: 'readwrite' } },
  });
  const storage = new AsyncLocalStorage<string>();
  const log: unknown[] = [];
  const note = async () => {
    await null;
    return log.push(storage.getStore());
  };
  const first = latch();
  service.objectServer.at(
    '/job',
    Job,
    { run: note, level: { get: (call) => (call ? note() : 0), set: note } },
    { sequential: true },
  );
  service.objectServer.use(async ({ kind, args }, next) => {
    if (args.n === 0) await first.opened;
    return storage.run(`${kind} ${Object.values(args)}`, next);
  });
  const job = client.proxy(Job, { destination: SERVICE, path: '/job' });
  const calls = [...range(2).map((n) => job.run({ n })), job.$properties.level.set(5)];
  await job.$getAll();
  first.open();
  await Promise.all(calls);
  expect(log).toEqual(['get ', 'method 0', 'method 1', 'set 5']);
});

describe('the error of a handler', () => {
  type Next = () => Promise<unknown>;
  const Failing = defineInterface({ name: 'a.b', defaultService: SERVICE, defaultPath: '/f', methods: { go: {} } });

  async function failing(middleware: (next: Next) => unknown, go: () => unknown = deny) {
    const setup = await serviceBus();
    setup.service.objectServer.at('/f', Failing, { go: go as never });
    setup.service.objectServer.use((_, next) => middleware(next));
    return { ...setup, answer: setup.client.proxy(Failing).go() };
  }

  describe.each([
    ['throws', deny],
    ['rejects later', () => setImmediate().then(deny)],
  ])('that %s', (_, go) => {
    it.each<[string, (next: Next) => unknown]>([
      [
        'holds next()',
        async (next) => {
          const result = next();
          await sleep(5);
          return result;
        },
      ],
      ['drops next()', (next) => void next()],
      ['is async and drops next()', async (next) => void next()],
      ['drops next() after a wait', (next) => sleep(1).then(() => void next())],
      ['drops next().then()', async (next) => void next().then(() => {})],
      ['drops next().finally()', async (next) => void next().finally(() => {})],
      ['drops a catch that throws again', (next) => void next().catch((error) => Promise.reject(error))],
      [
        'drops next() and returns a result later',
        async (next) => {
          void next();
          await sleep(20);
          return 1;
        },
      ],
    ])('is the reply if middleware %s', async (_, middleware) => {
      const { answer } = await failing(middleware, go);
      await expect(answer).rejects.toMatchObject(standard('AccessDenied'));
    });
  });

  it('is not the reply if middleware catches it', async () => {
    const { answer } = await failing(async (next) => {
      try {
        await next();
      } catch {}
    });
    await expect(answer).resolves.toBeUndefined();
  });

  it('is not waited for by middleware that gives up on it', async () => {
    const { answer } = await failing(
      (next) => Promise.race([next(), sleep(1)]),
      () => new Promise(() => {}),
    );
    await expect(answer).resolves.toBeUndefined();
  });

  it('is reported if middleware has answered before it calls next()', async () => {
    const held = latch<Next>();
    const { answer, errors, client, service } = await failing(held.open);
    await answer;
    void (await held.opened)();
    await settled(client, service);
    expect(errors.splice(0)).toMatchObject([{ code: 'HANDLER_FAILED', cause: standard('AccessDenied') }]);
  });
});
