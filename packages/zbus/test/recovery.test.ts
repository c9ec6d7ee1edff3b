import { type Connection, DBus, DBusError, defineInterface, type Message, Variant } from '@x/zbus';
import { describe, expect, it } from 'vitest';
import { greeterBus, latch, privateBus, range, settled, standard, take } from './support/connections.js';
import { Greeter, SERVICE, serveGreeter } from './support/greeter.js';
import { Gauge, scriptedBus } from './support/scripted-gauge.js';

const value = (n: number) => ({ signature: 'v', body: [new Variant('u', n)] }) as const;
const refusal = (name: string) => new DBusError(`org.freedesktop.DBus.Error.${name}`, "No such property 'A'");
const cacheAt = (client: Connection, path: string) => client.proxy(Greeter, { path, cacheProperties: true });

/** Leaves each call to a path below `/hung` unanswered, and gives those calls. */
function hang(service: Connection) {
  const calls: Message[] = [];
  service.intercept((message) => message.path?.startsWith('/hung') === true && calls.push(message) > 0);
  return calls;
}

describe('a change of owner', () => {
  it('gives a new owner its own time to start, when the last one has used up the retries', async () => {
    const { connect, connectDirectly } = await privateBus();
    const values = await (await connect()).proxy(Gauge).$properties.a.changes();
    async function takeNameAndRefuse(times: number) {
      const service = await connectDirectly();
      const calls = await service.messages({ type: 'method_call' });
      await service.requestName(SERVICE, { allowReplacement: true, replaceExisting: true });
      const refusal = new DBusError('org.freedesktop.DBus.Error.UnknownObject', 'not yet');
      for (let left = times; left > 0; left--) await service.replyError((await take(calls, 1))[0]!, refusal);
      return { service, calls };
    }
    await takeNameAndRefuse(6);
    const { service, calls } = await takeNameAndRefuse(1);
    await service.reply((await take(calls, 1))[0]!, { signature: 'v', body: [new Variant('u', 7)] });
    expect(await take(values, 1)).toEqual([7]);
  });

  it('withdraws what caches, streams and mirrors had asked of the last owner', async () => {
    const { service, client, nextCall, list } = await scriptedBus();
    const [mirror] = await Promise.all([client.mirror({ destination: SERVICE }), list({ B: new Variant('u', 1) })]);
    mirror.all(Gauge);
    await client.proxy(Gauge, { cacheProperties: true }).$properties.a.changes();
    expect([(await nextCall()).member, (await nextCall()).member].sort()).toEqual(['Get', 'GetAll']);
    await service.releaseName(SERVICE);
    await client.proxy(DBus).getId();
    expect({ pending: client.stats.pendingCalls, paths: mirror.paths() }).toEqual({ pending: 0, paths: [] });
  });

  it('loads a mirror from the new owner, when the last one never answers', async () => {
    const { connect, connectDirectly } = await privateBus();
    const silent = await connectDirectly();
    const calls = await silent.messages({ type: 'method_call' });
    await silent.requestName(SERVICE, { allowReplacement: true });
    const opening = (await connect()).mirror({ destination: SERVICE });
    await take(calls, 1);
    const next = await connectDirectly();
    next.objectServer.manage('/');
    serveGreeter(next, '/new');
    await next.requestName(SERVICE, { replaceExisting: true });
    expect((await opening).paths()).toEqual(['/new']);
  });
});

describe('work that nobody waits for', () => {
  it('is withdrawn with its cache', async () => {
    const { service, client, greeter } = await greeterBus();
    const hung = hang(service);
    using kept = client.proxy(Greeter, { cacheProperties: true });
    await kept.$properties.count.get();
    async function poll(n: number) {
      using proxy = cacheAt(client, `/hung/${n}`);
      await proxy.$properties.count.get({ timeoutMs: 5 });
    }
    const polls = await Promise.allSettled(range(500).map(poll));
    expect(polls).toMatchObject(Array(500).fill({ reason: { code: 'TIMEOUT' } }));
    expect(client.stats).toMatchObject({ pendingCalls: 0, subscriptions: 1 });
    await greeter.pair();
    const sent = hung.length;
    for (const call of hung) void service.replyError(call, refusal('Failed'));
    await settled(service, client);
    serveGreeter(service, '/healthy', 'Grace');
    expect(await cacheAt(client, '/healthy').$properties.greeterName.get()).toBe('Grace');
    expect(hung).toHaveLength(sent);
  });

  it('is withdrawn with its stream, and with a mirror that gives up', async () => {
    const { client, nextCall, invalidate } = await scriptedBus();
    const values = await client.proxy(Gauge).$properties.a.changes();
    await invalidate();
    await nextCall();
    await values.close();
    const controller = new AbortController();
    const opening = client.mirror({ destination: SERVICE, signal: controller.signal });
    await nextCall();
    controller.abort();
    await expect(opening).rejects.toThrow('aborted');
    await client.proxy(DBus).getId();
    expect(client.stats).toMatchObject({ pendingCalls: 0, subscriptions: 0 });
  });

  it('is taken over by another stream that waited for the same Get', async () => {
    const { service, client, nextCall, invalidate } = await scriptedBus();
    const { a } = client.proxy(Gauge).$properties;
    const [first, second] = [await a.changes(), await a.changes()];
    await invalidate();
    await nextCall();
    await first.close();
    await service.reply(await nextCall(), value(2));
    expect(await take(second, 1)).toEqual([2]);
  });
});

describe('a read that the program waits for', () => {
  it('goes ahead of the loads in the background, its own among them', async () => {
    const { service, client } = await greeterBus();
    const hung = hang(service);
    serveGreeter(service, '/healthy', 'Grace');
    const paths = [...range(100).map((n) => `/hung/${n}`), '/healthy'];
    const proxies = paths.map((path) => cacheAt(client, path));
    await Promise.all(proxies.map(({ $properties }) => $properties.count.changes()));
    expect(await proxies.at(-1)!.$properties.greeterName.get()).toBe('Grace');
    expect(hung).toHaveLength(32);
  });

  it.each([200, 100])('is answered when %i of 200 reads that hang were made before it', async (place) => {
    const { service, client } = await greeterBus();
    hang(service);
    serveGreeter(service, '/healthy', 'Grace');
    const proxies = range(201).map((n) => cacheAt(client, n === place ? '/healthy' : `/hung/${n}`));
    const reads = proxies.map(({ $properties }) => $properties.greeterName.get().catch(() => 'closed'));
    expect(await reads[place]).toBe('Grace');
  });

  it("is answered although a service's pause has let more reads out than the bus allows", async () => {
    const { service, client } = await greeterBus('native', { limits: { max_replies_per_connection: 128 } });
    const pause = latch();
    const Slow = defineInterface({ name: 'a.Slow', defaultService: SERVICE, properties: { n: { type: 'u' } } });
    for (const n of range(200))
      service.objectServer.at(`/${n}`, Slow, { n: { get: () => pause.opened.then(() => n) } });
    let refused = 0;
    client.intercept(({ errorName }) => {
      if (errorName === standard('LimitsExceeded').errorName && ++refused === 200 - 128) pause.open();
      return false;
    });
    const proxies = range(200).map((n) => client.proxy(Slow, { path: `/${n}`, cacheProperties: true }));
    expect(await Promise.all(proxies.map(({ $properties }) => $properties.n.get()))).toEqual(range(200));
  });
});

describe('a property that the service does not have', () => {
  const Optional = defineInterface({ ...Gauge, properties: { a: { type: 'u', optional: true } } });

  it.each(['InvalidArgs', 'UnknownProperty'])('has gone if it is optional and Get says %s', async (name) => {
    const { service, client, nextCall, invalidate, errors } = await scriptedBus();
    const { a } = client.proxy(Optional).$properties;
    const [plain, withGone] = [await a.changes(), await a.changes({ includeGone: true })];
    for (const _ of range(2)) {
      await invalidate();
      for (const _stream of [plain, withGone]) await service.replyError(await nextCall(), refusal(name));
    }
    await invalidate();
    await service.reply(await nextCall(), value(4));
    expect({ plain: await take(plain, 1), withGone: await take(withGone, 2), errors }).toEqual({
      plain: [4],
      withGone: [undefined, 4],
      errors: [],
    });
  });

  it('starts a stream with undefined only where that was asked for', async () => {
    const { service, client, nextCall } = await scriptedBus();
    const { a } = client.proxy(Optional).$properties;
    const refuse = async () => service.replyError(await nextCall(), refusal('InvalidArgs'));
    const [values] = await Promise.all([a.changes({ initial: true, includeGone: true }), refuse()]);
    expect(await take(values, 1)).toEqual([undefined]);
    await expect(Promise.all([a.changes({ initial: true }), refuse()])).rejects.toMatchObject(standard('InvalidArgs'));
  });

  it.each([
    ['is required', Gauge, 'InvalidArgs'],
    ['fails in another way', Optional, 'AccessDenied'],
  ])('is reported if it %s', async (_, definition, name) => {
    const { service, connect, nextCall, invalidate } = await scriptedBus();
    const report = latch<Error>();
    const client = await connect({ onError: report.open });
    const values = await client.proxy(definition).$properties.a.changes({ includeGone: true });
    await invalidate();
    await service.replyError(await nextCall(), refusal(name));
    expect(await report.opened).toMatchObject(standard(name));
    expect(values.queued).toBe(0);
  });
});
