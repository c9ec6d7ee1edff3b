import {
  type CallContext,
  DBusError,
  defineInterface,
  type Implementation,
  Introspectable,
  Peer,
  Properties,
  Variant,
} from '@x/zbus';
import { describe, expect, it } from 'vitest';
import { greeterBus, latch, range, settled, standard, TRANSPORTS } from './support/connections.js';
import { Greeter, PATH, SERVICE, serveGreeter } from './support/greeter.js';

const Worker = defineInterface({
  name: 'a.Worker',
  defaultService: SERVICE,
  defaultPath: '/w',
  methods: { work: { in: { n: 'u' }, out: 'u' } },
});

describe.each(TRANSPORTS)('on the %s transport', (transport) => {
  it('answers with the standard errors', async () => {
    const { client } = await greeterBus(transport);
    const call = (change: object) =>
      client.callMethod({ destination: SERVICE, path: PATH, interface: Greeter.name, member: 'Pair', ...change });
    await expect(call({ path: '/nowhere' })).rejects.toMatchObject(standard('UnknownObject'));
    await expect(call({ path: '/org' })).rejects.toMatchObject(standard('UnknownObject'));
    await expect(call({ interface: 'a.b' })).rejects.toMatchObject(standard('UnknownInterface'));
    await expect(call({ member: 'Other' })).rejects.toMatchObject(standard('UnknownMethod'));
    await expect(call({ interface: undefined, member: 'Other' })).rejects.toMatchObject(standard('UnknownMethod'));
    await expect(call({ member: 'SayHello', signature: 'u', body: [1] })).rejects.toMatchObject({
      ...standard('InvalidArgs'),
      message: expect.stringMatching(/'u'.*'s'/),
    });
    const properties = client.proxy(Properties, { destination: SERVICE, path: PATH });
    const interfaceName = Greeter.name;
    await expect(properties.get({ interfaceName, propertyName: 'Other' })).rejects.toMatchObject(
      standard('UnknownProperty'),
    );
    await expect(properties.getAll({ interfaceName: 'a.b' })).rejects.toMatchObject(standard('UnknownInterface'));
    const value = new Variant('u', 1);
    await expect(properties.set({ interfaceName, propertyName: 'Count', value })).rejects.toMatchObject(
      standard('PropertyReadOnly'),
    );
    await expect(properties.set({ interfaceName, propertyName: 'GreeterName', value })).rejects.toMatchObject(
      standard('InvalidArgs'),
    );
  });

  it('starts calls in the order they came, and a slow one holds up no other', async () => {
    const { service, client } = await greeterBus(transport);
    const started: number[] = [];
    const slow = latch<number>();
    service.objectServer.at('/w', Worker, { work: ({ n }) => (started.push(n) === 1 ? slow.opened : n) });
    const [first, ...others] = range(100).map((n) => client.proxy(Worker).work({ n }));
    expect(await Promise.all(others)).toEqual(range(100).slice(1));
    expect(started).toEqual(range(100));
    slow.open(7);
    expect(await first).toBe(7);
  });

  it('runs the calls of a sequential interface one at a time', async () => {
    const { service, client, greeter } = await greeterBus(transport);
    const log: string[] = [];
    const gate = latch();
    const work = async ({ n }: { n: number }) => {
      log.push(`start ${n}`);
      await gate.opened;
      log.push(`end ${n}`);
      if (n === 1) throw new DBusError('a.No');
      return n;
    };
    service.objectServer.at('/w', Worker, { work }, { sequential: true });
    const outcomes = Promise.allSettled(range(3).map((n) => client.proxy(Worker).work({ n })));
    await greeter.pair();
    expect(log).toEqual(['start 0']);
    gate.open();
    expect(await outcomes).toMatchObject([{ value: 0 }, { reason: { errorName: 'a.No' } }, { value: 2 }]);
    expect(log).toEqual(['start 0', 'end 0', 'start 1', 'end 1', 'start 2', 'end 2']);
  });
});

it.each<[string, () => unknown, RegExp]>([
  ['throws', () => JSON.parse('secret'), /threw: .*secret/],
  ['rejects', () => Promise.reject(new Error('secret')), /threw: secret/],
  ['throws what cannot be shown', () => Promise.reject(Object.create(null)), /threw: a value that cannot be shown/],
  ['returns a wrong value', () => -1, /returned a wrong value: .*-1/],
  ['returns nothing', async () => {}, /returned a wrong value/],
  [
    'throws a message that D-Bus cannot carry',
    () => Promise.reject(new DBusError('a.b', 'secret\0')),
    /cannot be sent/,
  ],
])('answers Failed, reports locally and goes on when a handler %s', async (_, work, report) => {
  const { service, client, greeter, errors } = await greeterBus();
  service.objectServer.at('/w', Worker, { work: work as never });
  const error = await client
    .proxy(Worker)
    .work({ n: 1 })
    .catch((thrown) => thrown);
  expect(error).toMatchObject(standard('Failed'));
  expect(error.message).not.toMatch(/secret|\.ts|\n/);
  expect(errors.splice(0)).toMatchObject([{ code: 'HANDLER_FAILED', message: expect.stringMatching(report) }]);
  expect(await greeter.sayHello({ name: 'again' })).toBe('Hello again!');
});

it('serves a class instance, and tells its handlers of the call', async () => {
  const { service, client } = await greeterBus();
  class Doubler implements Implementation<typeof Worker> {
    readonly #factor = 2;
    call: CallContext | undefined;
    work({ n }: { n: number }, call: CallContext) {
      this.call = call;
      return n * this.#factor;
    }
  }
  const doubler = new Doubler();
  const served = service.objectServer.at('/w', Worker, doubler);
  expect(await client.proxy(Worker).work({ n: 4 })).toBe(8);
  expect(doubler.call!.header).toMatchObject({ sender: client.uniqueName, path: '/w', member: 'Work' });
  expect(doubler.call!.connection).toBe(service);
  expect(doubler.call!.server).toBe(service.objectServer);
  expect((doubler.call as unknown as { served: unknown }).served).toBe(served);
});

it('adds and removes objects from inside a handler', async () => {
  const { service, client } = await greeterBus();
  service.objectServer.at('/w', Worker, {
    work({ n }, call) {
      call.server.at(`/w/${n}`, Worker, { work: (_, inner) => Number(inner.served.remove()) });
      return n;
    },
  });
  await client.proxy(Worker).work({ n: 5 });
  const child = client.proxy(Worker, { path: '/w/5' });
  expect(await child.work({ n: 0 })).toBe(1);
  await expect(child.work({ n: 0 })).rejects.toMatchObject(standard('UnknownObject'));
});

it('lists children, forgets empty branches, and answers Peer everywhere', async () => {
  const { service, client, served } = await greeterBus();
  const childrenOf = async (path: string) =>
    [
      ...(await client.proxy(Introspectable, { destination: SERVICE, path }).introspect()).matchAll(
        /<node name="(\w+)"/g,
      ),
    ].map(([, name]) => name);
  serveGreeter(service, '/org/zbus/MyGreeter/deep/er');
  serveGreeter(service, '/org/other');
  expect([await childrenOf('/'), await childrenOf('/org'), await childrenOf(PATH)]).toEqual([
    ['org'],
    ['zbus', 'other'],
    ['deep'],
  ]);
  expect([served.remove(), served.remove(), await childrenOf(PATH)]).toEqual([true, false, ['deep']]);
  expect(service.objectServer.remove('/org/zbus/MyGreeter/deep/er', Greeter)).toBe(true);
  expect(await childrenOf('/org')).toEqual(['other']);
  await expect(childrenOf('/org/zbus')).rejects.toMatchObject(standard('UnknownObject'));
  await client.proxy(Peer, { destination: SERVICE, path: '/nowhere' }).ping();
});

it('keeps a stale handle from removing what replaced it', async () => {
  const { service, served, greeter } = await greeterBus();
  expect(() => serveGreeter(service)).toThrow(expect.objectContaining({ code: 'ALREADY_SERVED' }));
  served[Symbol.dispose]();
  const second = serveGreeter(service, PATH, 'Second');
  expect(served.remove()).toBe(false);
  expect(service.objectServer.get(PATH, Greeter)).toBe(second.served);
  expect(await greeter.$properties.greeterName.get()).toBe('Second');
});

it('reaches no prototype and no undeclared member from the wire', async () => {
  const { service, client } = await greeterBus();
  const implementation = { work: () => 1, secret: () => 2, hidden: 3 };
  service.objectServer.at('/w', Worker, implementation);
  const properties = client.proxy(Properties, { destination: SERVICE, path: '/w' });
  for (const name of ['__proto__', 'constructor', 'toString', 'secret', 'Secret', 'hidden', 'work']) {
    await expect(client.callMethod({ destination: SERVICE, path: '/w', member: name })).rejects.toMatchObject(
      standard('UnknownMethod'),
    );
    await expect(client.callMethod({ destination: SERVICE, path: `/${name}`, member: 'Work' })).rejects.toMatchObject(
      standard('UnknownObject'),
    );
    await expect(properties.get({ interfaceName: '', propertyName: name })).rejects.toMatchObject(
      standard('UnknownProperty'),
    );
    await expect(properties.set({ interfaceName: Worker.name, propertyName: name, value: 'x' })).rejects.toMatchObject(
      standard('UnknownProperty'),
    );
    await expect(properties.getAll({ interfaceName: name })).rejects.toMatchObject(standard('UnknownInterface'));
  }
  expect(Object.getPrototypeOf(implementation)).toBe(Object.prototype);
});

it('refuses an implementation that lacks a member, and does not count what every object has', async () => {
  const { service } = await greeterBus();
  const Odd = defineInterface({
    name: 'a.Odd',
    methods: { toString: {}, constructor: {} },
    properties: { level: { type: 'u', access: 'readwrite' } },
  });
  const methods = { toString() {}, constructor() {} };
  const serve = (implementation: object) => () => service.objectServer.at('/odd', Odd, implementation as never);
  expect(serve({ level: 1 })).toThrow('the implementation of a.Odd has no method toString');
  expect(
    serve(
      new (class {
        toString() {}
      })(),
    ),
  ).toThrow('has no method constructor');
  expect(serve(methods)).toThrow('has no property level');
  expect(serve(Object.freeze({ ...methods, level: 1 }))).toThrow('has no setter for level');
  expect(serve({ ...methods, level: { set() {} } })).toThrow('has no getter for level');
  expect(serve({ ...methods, level: () => 1 })).toThrow('has a function for the property level');
});

it('sends a signal to one destination', async () => {
  const { served, service, client, greeter, connect } = await greeterBus();
  const other = await connect();
  const [ours, theirs] = [await greeter.$signals.$all.receive(), await other.proxy(Greeter).$signals.$all.receive()];
  served.emit.tick({ n: 1 }, { destination: client.uniqueName });
  served.emit.bye({ destination: client.uniqueName });
  await Promise.all([settled(service, client), settled(service, other)]);
  expect([ours.queued, theirs.queued]).toEqual([2, 0]);
  expect(() => served.emit.tick({ n: -1 })).toThrow(/^Tick\(n\): /);
});
