import { getEventListeners } from 'node:events';
import { defineInterface } from '@x/zbus';
import { describe, expect, it } from 'vitest';
import { greeterBus, latch, range, rest, rulesOf, settled, standard, TRANSPORTS, take } from './support/connections.js';
import { Greeter, PATH, SERVICE, serveGreeter } from './support/greeter.js';

const numbers = (ticks: { n: number }[]) => ticks.map(({ n }) => n);

describe.each(TRANSPORTS)('on the %s transport', (transport) => {
  it('streams a signal, and unsubscribes when the loop is left', async () => {
    const { greeter, client, service } = await greeterBus(transport);
    const greetings = await greeter.$signals.greeted.receive();
    await greeter.sayHello({ name: 'Maria' });
    for await (const event of greetings) {
      expect(event).toStrictEqual({ name: 'Maria' });
      expect(event.$header).toMatchObject({ sender: service.uniqueName, path: PATH });
      break;
    }
    expect(await greetings.next()).toEqual({ done: true, value: undefined });
    expect(await rulesOf(client)).toEqual([]);
  });

  it('keeps a listener that throws from disturbing the others, and removes callbacks', async () => {
    const { greeter, errors } = await greeterBus(transport);
    const heard: string[] = [];
    const { greeted } = greeter.$signals;
    const throwing = await greeted.on(() => JSON.parse('{'));
    const rejecting = await greeted.on(() => Promise.reject(new Error('later')));
    const hearing = await greeted.on(({ name }) => heard.push(name));
    await greeter.sayHello({ name: 'one' });
    await Promise.all([throwing.close(), rejecting.close(), throwing.close()]);
    await greeter.sayHello({ name: 'two' });
    await hearing[Symbol.asyncDispose]();
    await greeter.sayHello({ name: 'three' });
    expect(heard).toEqual(['one', 'two']);
    expect(errors.splice(0)).toMatchObject([
      { code: 'HANDLER_FAILED', cause: { name: 'SyntaxError' } },
      { cause: { message: 'later' } },
    ]);
  });

  it('loses nothing and keeps order while the loop awaits calls and thousands more arrive', async () => {
    const { greeter, served } = await greeterBus(transport);
    const ticks = await greeter.$signals.tick.receive();
    for (const n of range(10_000)) served.emit.tick({ n });
    const seen: number[] = [];
    for await (const { n } of ticks) {
      if (n % 50 === 0) await greeter.pair();
      if (seen.push(n) === 10_000) break;
    }
    expect(seen).toEqual(range(10_000));
  });

  it("stops reading with overflow: 'pause', and loses nothing", async () => {
    const { greeter, served, client, service } = await greeterBus(transport);
    const ticks = await greeter.$signals.tick.receive({ maxQueued: 10, overflow: 'pause' });
    for (const n of range(20_000)) served.emit.tick({ n });
    await service.flush();
    await expect(client.proxy(Greeter).pair({ timeoutMs: 300 })).rejects.toMatchObject({ code: 'TIMEOUT' });
    expect(ticks.queued).toBeLessThan(5000);
    expect(numbers(await take(ticks, 20_000))).toEqual(range(20_000));
    await greeter.pair();
  });
});

it('loses nothing of a flood that it reads in batches, and still answers and calls', async () => {
  const { greeter, served, service, client } = await greeterBus();
  const seen: number[] = [];
  const all = latch();
  await greeter.$signals.tick.on(({ n }) => seen.push(n) === 20_000 && all.open());
  for (const n of range(20_000)) {
    await served.emit.tick({ n });
    if (n % 20 === 0) await new Promise((resolve) => setImmediate(resolve));
    if (n % 5000 === 0) await Promise.all([greeter.pair(), settled(service, client)]);
  }
  await all.opened;
  expect(seen).toEqual(range(20_000));
});

describe('a stream that nobody reads', () => {
  it('delivers what it holds and then throws, and blocks nothing else', async () => {
    const { greeter, served, client, service } = await greeterBus();
    client.maxQueued = 100;
    const unread = await greeter.$signals.tick.receive();
    const read = await greeter.$signals.tick.receive({ maxQueued: 1000 });
    for (const n of range(1000)) served.emit.tick({ n });
    await settled(service, client);
    expect(numbers(await take(read, 1000))).toEqual(range(1000));
    expect(numbers(await take(unread, 100))).toEqual(range(100));
    await expect(unread.next()).rejects.toMatchObject({
      code: 'OVERFLOW',
      message: expect.stringContaining('maxQueued (100)'),
    });
    expect(await unread.next()).toMatchObject({ done: true });
  });

  it('is bounded by bytes too, and then gives up its rule', async () => {
    const { greeter, client } = await greeterBus();
    const greetings = await greeter.$signals.greeted.receive({ maxQueuedBytes: 1_000_000 });
    for (const _ of range(5)) await greeter.sayHello({ name: 'x'.repeat(300_000) });
    expect(await rulesOf(client)).toEqual([]);
    expect((await take(greetings, 3)).map(({ name }) => name.length)).toEqual([300_000, 300_000, 300_000]);
    await expect(greetings.next()).rejects.toThrow('maxQueuedBytes');
  });

  it("counts what overflow: 'drop-oldest' drops", async () => {
    const { greeter, served, client, service } = await greeterBus();
    const ticks = await greeter.$signals.tick.receive({ maxQueued: 3, overflow: 'drop-oldest' });
    for (const n of range(10)) served.emit.tick({ n });
    await settled(service, client);
    expect([ticks.dropped, numbers(await take(ticks, 3))]).toEqual([7, [7, 8, 9]]);
  });
});

describe('match rules', () => {
  it('are all gone after thousands of cycles, concurrent and aborted ones too', async () => {
    const { greeter, client } = await greeterBus('native', { limits: { max_match_rules_per_connection: 64 } });
    const cycle = async (n: number) => {
      const controller = new AbortController();
      const opening = greeter.$signals.tick.receive({ path: `/p${n % 100}`, signal: controller.signal });
      if (n % 3 === 0) controller.abort();
      await opening.then(
        (stream) => stream.close(),
        (error) => expect(error).toBe(controller.signal.reason),
      );
      expect(getEventListeners(controller.signal, 'abort')).toEqual([]);
    };
    for (const n of range(1000)) await cycle(n);
    await Promise.all(range(3000).map(cycle));
    expect(await rulesOf(client)).toEqual([]);
    expect(client.stats).toMatchObject({ subscriptions: 0, matchRules: 0, pendingCalls: 0 });
  });

  it('stay while one user is left', async () => {
    const { greeter, client } = await greeterBus();
    const [first, second] = await Promise.all([greeter.$signals.greeted.receive(), greeter.$signals.greeted.receive()]);
    expect((await rulesOf(client)).filter((rule) => rule.includes('Greeted'))).toHaveLength(1);
    await first.close();
    await first.close();
    await greeter.sayHello({ name: 'still' });
    expect(await take(second, 1)).toEqual([{ name: 'still' }]);
  });

  it('are shared once many paths want one signal', async () => {
    const { service, client } = await greeterBus('native', { limits: { max_match_rules_per_connection: 64 } });
    const streams = await Promise.all(
      range(1000).map((n) => client.proxy(Greeter, { path: `/p${n}` }).$signals.tick.receive()),
    );
    for (const n of [0, 999]) serveGreeter(service, `/p${n}`).served.emit.tick({ n });
    await settled(service, client);
    expect(streams.flatMap(({ queued }, n) => (queued ? [[n, queued]] : []))).toEqual([
      [0, 1],
      [999, 1],
    ]);
  });

  it("reject the caller's own promise when the bus refuses one", async () => {
    const { client } = await greeterBus('native', { limits: { max_match_rules_per_connection: 2 } });
    const outcomes = await Promise.allSettled(['A', 'B', 'C', 'C'].map((member) => client.messages({ member })));
    expect(outcomes).toMatchObject([
      { status: 'fulfilled' },
      { status: 'fulfilled' },
      { reason: standard('LimitsExceeded') },
      { reason: standard('LimitsExceeded') },
    ]);
    await expect(client.proxy(Greeter).$signals.tick.receive()).rejects.toMatchObject(standard('LimitsExceeded'));
    expect(client.stats).toMatchObject({ subscriptions: 2, matchRules: 2 });
    await (outcomes[0] as PromiseFulfilledResult<{ close(): unknown }>).value.close();
    await client.messages({ member: 'C' });
  });
});

describe('filters', () => {
  const Watcher = defineInterface({ name: 'a.Watcher', signals: { seen: { args: { n: 'u', name: 's', at: 'o' } } } });

  it('pick by argument, with quotes and commas as plain text', async () => {
    const { service, client } = await greeterBus();
    const { emit } = service.objectServer.at('/w', Watcher, {});
    const name = "it's,member='x\\";
    const { seen } = client.signals(Watcher);
    const [byName, byPath, every] = [
      await seen.receive({ args: { name } }),
      await seen.receive({ args: { at: '/a' } }),
      await seen.receive(),
    ];
    emit.seen({ n: 0, name: 'other', at: '/' });
    emit.seen({ n: 1, name, at: '/a/b' });
    emit.seen({ n: 2, name: 'other', at: '/a' });
    await settled(service, client);
    expect([byName.queued, byPath.queued, every.queued]).toEqual([1, 1, 3]);
    expect(numbers([...(await take(byName, 1)), ...(await take(byPath, 1))])).toEqual([1, 2]);
    await expect(seen.receive({ args: { n: 'x' } as never })).rejects.toThrow("no string or path called 'n'");
  });

  it('pick by path namespace, at element boundaries', async () => {
    const { service, client, greeter } = await greeterBus();
    const below = await greeter.$signals.tick.receive({ pathNamespace: '/a/b' });
    const everywhere = await greeter.$signals.tick.receive({ pathNamespace: '/' });
    for (const [n, path] of ['/', '/a', '/a/b', '/a/bc', '/a/b/c'].entries())
      serveGreeter(service, path).served.emit.tick({ n });
    await settled(service, client);
    expect([numbers(await take(below, 2)), below.queued, everywhere.queued]).toEqual([[2, 4], 0, 5]);
  });
});

it('loses nothing that an object signals before its path is known', async () => {
  const { service, client } = await greeterBus();
  const Factory = defineInterface({ name: 'a.Factory', methods: { create: { out: 'o' } } });
  service.objectServer.at('/', Factory, {
    create() {
      serveGreeter(service, '/theirs').served.emit.tick({ n: 0 });
      const { emit } = serveGreeter(service, '/ours').served;
      emit.tick({ n: 1 });
      service.emitSignal({ path: '/ours', interface: Greeter.name, member: 'Undeclared' });
      emit.bye();
      return '/ours';
    },
  });
  const { $all } = client.signals(Greeter);
  const factory = client.proxy(Factory, { destination: SERVICE, path: '/' });
  const events = await $all.receive({ path: () => factory.create() });
  service.objectServer.get('/theirs', Greeter)!.emit.tick({ n: 2 });
  service.objectServer.get('/ours', Greeter)!.emit.tick({ n: 3 });
  expect(await take(events, 3)).toEqual([
    { signal: 'tick', args: { n: 1 } },
    { signal: 'bye', args: {} },
    { signal: 'tick', args: { n: 3 } },
  ]);
  await events.close();
  await expect($all.receive({ path: () => Promise.reject(new Error('refused')) })).rejects.toThrow('refused');
  expect(await rulesOf(client)).toEqual([]);
});

it('reports a signal with other types than declared, and goes on', async () => {
  const { greeter, service, served, errors } = await greeterBus();
  const ticks = await greeter.$signals.tick.receive();
  await service.emitSignal({ path: PATH, interface: Greeter.name, member: 'Tick', signature: 's', body: ['x'] });
  served.emit.tick({ n: 1 });
  expect(numbers(await take(ticks, 1))).toEqual([1]);
  expect(errors.splice(0)).toMatchObject([{ code: 'SIGNATURE_MISMATCH' }]);
});

it('ends a stream on an abort, on a timeout and with the connection', async () => {
  const { greeter, client } = await greeterBus();
  const controller = new AbortController();
  const aborted = rest(await greeter.$signals.tick.receive({ signal: controller.signal }));
  controller.abort(new Error('enough'));
  await expect(aborted).rejects.toThrow('enough');
  await expect(rest(await greeter.$signals.tick.receive({ idleTimeoutMs: 5 }))).rejects.toMatchObject({
    code: 'TIMEOUT',
  });
  expect(await rulesOf(client)).toEqual([]);
  const greetings = await greeter.$signals.greeted.receive();
  await greeter.sayHello({ name: 'held' });
  await client.close();
  expect(await rest(greetings)).toEqual([{ name: 'held' }]);
  await expect(greeter.$signals.tick.receive()).rejects.toMatchObject({ code: 'CLOSED' });
});
