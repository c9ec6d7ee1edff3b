import { type Connection, defineInterface, type Message, ObjectManager, Properties, Variant } from '@x/zbus';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { privateBus, rulesOf, settled } from './support/connections.js';
import { SERVICE } from './support/greeter.js';

const Gauge = defineInterface({
  name: 'a.Gauge',
  defaultService: SERVICE,
  defaultPath: '/gauge',
  emitsChanged: 'invalidates',
  properties: { a: { type: 'u' }, b: { type: 'u' } },
});
const KEYS = ['a', 'b'] as const;
type Key = (typeof KEYS)[number];

/** A service that gathers each reply, and sends it, only when it is told to. Its values only ever grow. */
async function steppedService(connection: Connection, next: () => number) {
  const values = { A: next(), B: next() };
  const calls: Message[] = [];
  const replies: (() => unknown)[] = [];
  const stream = await connection.messages({ type: 'method_call' });
  const variants = () => ({ A: new Variant('u', values.A), B: new Variant('u', values.B) });
  const signal = (path: string, name: string, member: string, signature: string, body: unknown[]) =>
    void connection.emitSignal({ path, interface: name, member, signature, body });
  return {
    connection,
    values,
    change(key: Key, invalidates: boolean) {
      const name = key === 'a' ? 'A' : 'B';
      values[name] = next();
      const body = invalidates ? [{}, [name]] : [{ [name]: variants()[name] }, []];
      signal('/gauge', Properties.name, 'PropertiesChanged', 'sa{sv}as', [Gauge.name, ...body]);
    },
    replaceObject() {
      signal('/', ObjectManager.name, 'InterfacesRemoved', 'oas', ['/gauge', [Gauge.name]]);
      Object.assign(values, { A: next(), B: next() });
      signal('/', ObjectManager.name, 'InterfacesAdded', 'oa{sa{sv}}', ['/gauge', { [Gauge.name]: variants() }]);
      signal('/gauge', Properties.name, 'PropertiesChanged', 'sa{sv}as', [Gauge.name, variants(), []]);
    },
    async gather(pick: number) {
      while (stream.queued > 0) calls.push(...[(await stream.next()).value!].filter(({ member }) => member !== 'Ping'));
      const [call] = calls.splice(pick % calls.length, 1);
      if (call === undefined) return;
      const all = variants();
      const [signature, value] =
        call.member === 'Get'
          ? ['v', all[call.body[1] as 'A']]
          : call.member === 'GetAll'
            ? ['a{sv}', all]
            : ['a{oa{sa{sv}}}', { '/gauge': { [Gauge.name]: all } }];
      replies.push(() => connection.reply(call, { signature, body: [value] }));
    },
    answer: (pick: number) => void replies.splice(pick % replies.length, 1)[0]?.(),
  };
}

const key = fc.constantFrom(...KEYS);
const step = fc.tuple(
  fc.constantFrom(
    ...(['signal', 'invalidate', 'gather', 'answer', 'gather'] as const).flatMap((name) => [name, name, name]),
    ...(['handOver', 'replaceObject', 'get', 'get', 'cache', 'stream', 'mirror', 'leave'] as const),
  ),
  key,
  fc.nat(7),
  fc.boolean(),
);

it('never leaves a stale value, however replies, signals, invalidations and owners interleave', async () => {
  const { connect } = await privateBus();
  let clock = 0;
  const services = [
    await steppedService(await connect(), () => ++clock),
    await steppedService(await connect(), () => ++clock),
  ];
  const client = await connect();
  await services[0]!.connection.requestName(SERVICE, { allowReplacement: true });
  // Unless the name is followed, a reply cannot be checked across two handovers within a second, and its call times out.
  await client.proxy(Gauge).$ownerChanges();
  const sync = async () => {
    await Promise.all(services.map(({ connection }) => settled(connection, client)));
  };
  const truth = () => ({ a: services[0]!.values.A, b: services[0]!.values.B });
  let checkedCached = 0;

  async function run(steps: (typeof step extends fc.Arbitrary<infer T> ? T : never)[]) {
    const caches = [client.proxy(Gauge, { cacheProperties: true })];
    const streams: { key: Key; heard: number[]; opened: Promise<{ close(): unknown }> }[] = [];
    const mirrors: ReturnType<Connection['mirror']>[] = [];
    const gets: Promise<unknown>[] = [];
    const checkCaches = () => {
      for (const cache of caches) {
        for (const each of KEYS) {
          expect([undefined, truth()[each]]).toContain(cache.$properties[each].cached);
          if (cache.$properties[each].cached !== undefined) checkedCached++;
        }
      }
    };
    for (const [name, key, pick, pause] of steps) {
      const service = services[pick % 4 === 3 ? 1 : 0]!;
      const cache = caches[pick % caches.length]!;
      if (name === 'signal' || name === 'invalidate') service.change(key, name === 'invalidate');
      else if (name === 'replaceObject') service.replaceObject();
      else if (name === 'gather') {
        await settled(client, service.connection);
        await service.gather(pick);
      } else if (name === 'answer') service.answer(pick);
      else if (name === 'get') gets.push(cache.$properties[key].get());
      else if (name === 'cache') {
        caches.push(client.proxy(Gauge, { cacheProperties: true }));
        gets.push(caches.at(-1)!.$properties[key].get());
      } else if (name === 'leave') cache.$close();
      else if (name === 'mirror')
        mirrors.push(
          client.mirror({ destination: SERVICE }).then((mirror) => [mirror.all(Gauge), mirror][1] as typeof mirror),
        );
      else if (name === 'stream') {
        const heard: number[] = [];
        streams.push({
          key,
          heard,
          opened: cache.$properties[key].onChange((value) => heard.push(value), { initial: true }),
        });
      } else if (name === 'handOver') {
        services.reverse();
        await services[0]!.connection.requestName(SERVICE, { allowReplacement: true, replaceExisting: true });
      }
      // Without this pause, messages of several steps share one read.
      if (pause || name === 'answer') {
        await sync();
        checkCaches();
      }
    }
    for (await sync(); client.stats.pendingCalls > 0; await sync()) {
      checkCaches();
      for (const service of services) {
        await settled(client, service.connection);
        await service.gather(0);
        service.answer(0);
      }
    }
    await Promise.all(gets);
    checkCaches();
    for (const { key, heard, opened } of streams) {
      expect(heard.at(-1)).toBe(truth()[key]);
      await (await opened).close();
    }
    for (const mirror of await Promise.all(mirrors)) {
      expect(mirror.all(Gauge).map(({ properties }) => properties)).toEqual([truth()]);
      await mirror.close();
    }
    for (const cache of caches) cache.$close();
    expect([(await rulesOf(client)).length, client.stats.subscriptions]).toEqual([1, 1]);
  }

  const numRuns = 40 * Number(process.env.FUZZ_SCALE ?? 1);
  const seed = Number(process.env.FUZZ_SEED ?? 1);
  await fc.assert(fc.asyncProperty(fc.array(step, { minLength: 30, maxLength: 60, size: 'max' }), run), {
    seed,
    numRuns,
    endOnFailure: true,
  });
  expect(checkedCached).toBeGreaterThan(numRuns);
}, 600_000);
