import { defineInterface, Properties, t, Variant, type WireType, z } from '@x/zbus';
import { BlockingConnection } from '@x/zbus/blocking';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { programPath, startPython } from './support/child-programs.js';
import { greeterBus, latch, privateBus, range, settled, standard, take } from './support/connections.js';
import { untilTestEnds } from './support/sandbox.js';

const where = { defaultService: 'org.example.Stray', defaultPath: '/lamp' } as const;
const Script = defineInterface({
  name: 'a.Script',
  ...where,
  methods: { answer: { in: { answers: 'a{ss}' } }, emit: { in: { path: 'o', signal: 's', body: 's' } } },
});
const Lamp = defineInterface({
  name: 'a.Lamp',
  ...where,
  methods: { measure: { out: 'x' } },
  properties: { level: { type: 'x' }, label: { type: 's' }, extra: { type: 'v' } },
  signals: { changed: {}, moved: { args: { to: 'x' } } },
});
const CHANGED = 'org.freedesktop.DBus.Properties.PropertiesChanged';
const TREE = "({objectpath '/lamp': {'a.Lamp': {'Level': <1>, 'Label': <'desk'>}}},)";
const tree = { destination: where.defaultService };

async function strayBus(answers: Record<string, string>) {
  const setup = await privateBus();
  const start = () => startPython([programPath('stray-service.py'), setup.bus.address]).nextLine();
  const client = await setup.connect();
  const script = client.proxy(Script);
  if (Object.keys(answers).length > 0) {
    await start();
    await script.answer({ answers });
  }
  const emit = (signal: string, body: string, path = '/lamp') => script.emit({ path, signal, body });
  return { ...setup, start, client, script, emit };
}

describe('a value of another type than declared', () => {
  it('is taken if it converts with no loss, and refused if not', async () => {
    const { client, script } = await strayBus({ GetAll: '(@a{sv} {},)' });
    const read = async (type: never, sent: string) => {
      await script.answer({ answers: { 'Get P': `(<${sent}>,)` } });
      return client.proxy(defineInterface({ name: 'a.B', ...where, properties: { p: { type } } })).$properties.p.get();
    };
    for (const [type, sent, value] of [
      ['x', '-5', -5n],
      ['y', 'uint64 255', 255],
      ['d', 'int64 9007199254740992', 2 ** 53],
      ['u', '3.0', 3],
      ['s', "objectpath '/a'", '/a'],
      ['o', "'/a'", '/a'],
      ['s', "<<'deep'>>", 'deep'],
      ['ao', '@as []', []],
      ['as', "'Rock'", ['Rock']],
      [z.dict({ genre: 'as' }), "{'genre': <'Rock'>}", { genre: ['Rock'] }],
      ['a{sv}', '@as []', {}],
      ['ay', '[1, 2]', new Uint8Array([1, 2])],
      ['a{sv}', "{'a': 'b'}", { a: new Variant('s', 'b') }],
      ['a{tx}', '{1: 2}', new Map([[1n, 2n]])],
      ['(xo)', "(1, '/')", [1n, '/']],
      [z.enum({ off: 0, on: 1 }), '1', 'on'],
      [t.record({ n: t.i64 }), '(1,)', { n: 1n }],
    ] as const)
      expect([sent, await read(type as never, sent)]).toEqual([sent, value]);
    for (const [type, sent] of [
      ['u', '-1'],
      ['y', '256'],
      ['i', '1.5'],
      ['i', 'nan'],
      ['d', 'int64 9007199254740993'],
      ['o', "'no path'"],
      ['s', '1'],
      ['b', '1'],
      ['ay', '[1, 256]'],
      ['(x)', '(1, 2)'],
      ['as', "{'a': 'b'}"],
    ] as const)
      await expect(read(type as never, sent), sent).rejects.toMatchObject({
        code: 'SIGNATURE_MISMATCH',
        message: expect.stringContaining(`but '${type}' is expected`),
      });
  });

  it('is converted on every path', async () => {
    const { client, emit } = await strayBus({
      Measure: '(4,)',
      'Get Level': '(<1>,)',
      GetAll: "({'Level': <1>},)",
      GetManagedObjects: TREE,
    });
    const lamp = client.proxy(Lamp, { cacheProperties: true });
    const { level } = lamp.$properties;
    const [levels, moves] = [await level.changes({ initial: true }), await lamp.$signals.moved.receive()];
    const mirror = await client.mirror(tree);
    expect([await lamp.measure(), await level.get(), await lamp.$getAll()]).toEqual([4n, 1n, { level: 1n }]);
    expect(mirror.get('/lamp', Lamp)!.properties).toEqual({ level: 1n, label: 'desk' });
    await emit(CHANGED, "('a.Lamp', {'Level': <uint16 2>}, @as [])");
    await emit('a.Lamp.Moved', '(3,)');
    expect([await take(levels, 2), await take(moves, 1), level.cached]).toEqual([[1n, 2n], [{ to: 3n }], 2n]);
    expect(mirror.get('/lamp', Lamp)!.properties.level).toBe(2n);
  });

  it('costs only itself in $getAll and in a mirror, and is reported', async () => {
    const values = "{'Level': <'high'>, 'Label': <'desk'>}";
    const { client, errors } = await strayBus({
      GetAll: `(${values},)`,
      GetManagedObjects: `({objectpath '/lamp': {'a.Lamp': ${values}}},)`,
    });
    expect(await client.proxy(Lamp).$getAll()).toEqual({ label: 'desk' });
    expect((await client.mirror(tree)).get('/lamp', Lamp)!.properties).toEqual({ label: 'desk' });
    const report = { code: 'SIGNATURE_MISMATCH', message: expect.stringMatching(/a\.Lamp\.Level .*'s'.*'x'/) };
    expect(errors.splice(0)).toMatchObject([report, report]);
  });

  it('is taken by a blocking connection too', async () => {
    const { bus } = await strayBus({ Measure: "(4, 'more')", 'Get Label': "('bare',)", GetAll: "({'Level': <1>},)" });
    const client = untilTestEnds(BlockingConnection.connect(bus.address));
    const lamp = client.proxy(Lamp, { cacheProperties: true });
    const { level, label } = lamp.$properties;
    expect([lamp.measure(), level.get(), label.get(), lamp.$getAll()]).toEqual([4n, 1n, 'bare', { level: 1n }]);
    const levels = level.changes();
    client.proxy(Script).emit({ path: '/lamp', signal: CHANGED, body: "('a.Lamp', {'Level': <2>})" });
    expect([levels.next().value, level.cached]).toEqual([2n, 2n]);
  });
});

it('takes a property declared as a variant, whether it comes wrapped once or twice, or bare', async () => {
  const { client, script } = await strayBus({ GetAll: "({'Extra': <true>},)" });
  const lamp = client.proxy(Lamp);
  expect((await lamp.$getAll()).extra!.as('b')).toBe(true);
  for (const sent of ["('x',)", "(<'x'>,)", "(<<'x'>>,)"]) {
    await script.answer({ answers: { 'Get Extra': sent } });
    expect((await lamp.$properties.extra.get()).as('s')).toBe('x');
  }
});

it('delivers a signal that has gained arguments, and reports one that lacks any', async () => {
  const { client, emit, errors } = await strayBus({ GetAll: '(@a{sv} {},)' });
  const { changed, $all } = client.proxy(Lamp).$signals;
  const [changes, all] = [await changed.receive(), await $all.receive()];
  await emit('a.Lamp.Moved', '()');
  await emit('a.Lamp.Changed', '(uint16 1,)');
  await emit('a.Lamp.Moved', "(int64 7, 'why')");
  expect(await take(changes, 1)).toEqual([{}]);
  expect(await take(all, 2)).toEqual([
    { signal: 'changed', args: {} },
    { signal: 'moved', args: { to: 7n } },
  ]);
  expect(errors.splice(0)).toMatchObject([{ message: "a.Lamp.Moved has the signature '', but 'x' is expected" }]);
});

describe('a PropertiesChanged', () => {
  async function followed(options = {}) {
    const setup = await strayBus({ GetAll: "({'Label': <'desk'>},)", GetManagedObjects: TREE });
    const client = await setup.connect(options);
    const { label } = client.proxy(Lamp, { cacheProperties: true }).$properties;
    const labels = await label.changes();
    const mirror = await client.mirror(tree);
    expect(await label.get()).toBe('desk');
    return { ...setup, label, labels, mirrored: () => mirror.get('/lamp', Lamp)!.properties.label };
  }

  it.each([
    ['with no list of invalidated properties', "('a.Lamp', {'Label': <'bed'>})"],
    ['with bare values', "('a.Lamp', {'Label': 'bed'}, @as [])"],
  ])('is taken %s', async (_, body) => {
    const { client, emit, label, labels, mirrored } = await followed();
    const raw = await client.proxy(Properties, { ...tree, path: '/lamp' }).$signals.propertiesChanged.receive();
    await emit(CHANGED, body);
    expect([await take(labels, 1), label.cached, mirrored()]).toEqual([['bed'], 'bed', 'bed']);
    expect(Variant.unwrap(await take(raw, 1))).toMatchObject([{ changed: { Label: 'bed' }, invalidated: [] }]);
  });

  it.each([
    ['makes no sense', "('a.Lamp', 42)", 'SIGNATURE_MISMATCH'],
    ['names no interface', '(42,)', 'SIGNATURE_MISMATCH'],
    ['is too large to decode', `('a.Lamp', {'Label': <'${'x'.repeat(30_000)}'>}, @as [])`, 'LIMIT'],
  ])('that %s invalidates, and is reported once', async (_, body, code) => {
    const { script, emit, errors, label, labels, mirrored } = await followed({ maxDecodedBytes: 20_000 });
    await script.answer({ answers: { 'Get Label': "(<'bed'>,)", 'Get Level': '(<1>,)' } });
    await emit(CHANGED, body);
    expect([await take(labels, 1), label.cached, mirrored()]).toEqual([['bed'], 'bed', 'bed']);
    expect(errors.splice(0)).toMatchObject([{ code }]);
  });
});

it("mirrors an object that announces itself from its own path, and not one of another manager's", async () => {
  const { client, emit } = await strayBus({ GetManagedObjects: TREE });
  const changes = await (await client.mirror(tree)).changes(Lamp);
  const manager = 'org.freedesktop.DBus.ObjectManager';
  await emit(`${manager}.InterfacesAdded`, "(objectpath '/other/a', {'a.Lamp': @a{sv} {}})", '/other');
  await emit(`${manager}.InterfacesAdded`, "('/new', {'a.Lamp': {'Label': <'new'>}})", '/new');
  await emit(`${manager}.InterfacesRemoved`, "(objectpath '/new', ['a.Lamp'])", '/new');
  expect(await take(changes, 2)).toMatchObject([
    { type: 'added', path: '/new', properties: { label: 'new' } },
    { type: 'removed', path: '/new', properties: { label: 'new' } },
  ]);
});

it.each([
  ['makes no sense', '(42,)', 'SIGNATURE_MISMATCH'],
  ['is too large to decode', `(objectpath '/new', {'a.Lamp': {'Label': <'${'x'.repeat(30_000)}'>}})`, 'LIMIT'],
])('reads the tree again after an InterfacesAdded that %s', async (_, body, code) => {
  const { connect, script, emit, errors } = await strayBus({ GetManagedObjects: TREE });
  const client = await connect({ maxDecodedBytes: 20_000 });
  const changes = await (await client.mirror(tree)).changes(Lamp);
  await script.answer({ answers: { GetManagedObjects: TREE.replace('/lamp', '/new') } });
  await emit('org.freedesktop.DBus.ObjectManager.InterfacesAdded', body, '/');
  expect(await take(changes, 2)).toMatchObject([
    { type: 'added', path: '/new' },
    { type: 'removed', path: '/lamp' },
  ]);
  expect(errors.splice(0)).toMatchObject([{ code }]);
});

describe('a service that takes its name before its objects answer', () => {
  it('fills streams, caches and mirrors once they do', async () => {
    const { client, script, start } = await strayBus({});
    const { label, level } = client.proxy(Lamp, { cacheProperties: true }).$properties;
    await expect(label.changes({ initial: true })).rejects.toMatchObject(standard('ServiceUnknown'));
    const labels = await label.changes({ initial: true, allowAbsent: true });
    const changes = await (await client.mirror({ ...tree, allowAbsent: true })).changes(Lamp);
    const refusals = await client.messages({ type: 'error', sender: where.defaultService });
    await start();
    await take(refusals, 6);
    await script.answer({
      answers: { 'Get Label': "(<'desk'>,)", GetAll: "({'Level': <1>},)", GetManagedObjects: TREE },
    });
    expect(await take(labels, 1)).toEqual(['desk']);
    expect(await take(changes, 1)).toMatchObject([{ type: 'added', path: '/lamp' }]);
    expect([level.cached, labels.queued]).toEqual([1n, 0]);
  });

  it('is asked a bounded number of times, and then reported', async () => {
    const { connect, start } = await strayBus({});
    const report = latch<Error>();
    const client = await connect({ onError: report.open });
    await client.proxy(Lamp).$properties.label.changes();
    const refusals = await client.messages({ type: 'error', sender: where.defaultService });
    await start();
    expect(await report.opened).toMatchObject(standard('UnknownMethod'));
    await client.proxy(Script).answer({ answers: {} });
    expect([refusals.queued, client.stats.pendingCalls]).toEqual([7, 0]);
  });
});

it('looks the owner up once for all the calls that a restarted service answers', async () => {
  const { connect } = await privateBus();
  const serve = () =>
    connect({
      names: [where.defaultService],
      serve: ({ objectServer }) =>
        objectServer.at('/lamp', Lamp, { measure: () => 1, level: 0, label: '', extra: new Variant('b', true) }),
    });
  const [first, client] = [await serve(), await connect()];
  const lamp = client.proxy(Lamp);
  await lamp.measure();
  await first.releaseName(where.defaultService);
  await serve();
  const before = client.stats.messagesSent;
  await Promise.all(range(200).map(() => lamp.measure()));
  expect(client.stats.messagesSent - before).toBe(201);
});

describe('a field of a dictionary with another type than declared', () => {
  const Track = z.dict({ length: 'x', artists: t.option(z.type('as')) });
  const Player = defineInterface({
    name: 'a.Lamp',
    ...where,
    methods: { measure: { out: Track } },
    properties: { track: { type: Track }, level: { type: 'i' } },
    signals: { moved: { args: { to: Track } } },
  });
  const track = (length: number) => `{'length': <${length}>, 'artists': <3>}`;
  const leftOut = (name: string) => ({
    code: 'SIGNATURE_MISMATCH',
    message: expect.stringMatching(new RegExp(`a.Lamp.${name} .*artists`)),
  });

  it('is converted in a property, or costs only itself and is reported', async () => {
    const all = `{'Track': <${track(1)}>}`;
    const { client, emit, errors } = await strayBus({
      'Get Track': `(<${track(1)}>,)`,
      GetAll: `(${all},)`,
      GetManagedObjects: `({objectpath '/lamp': {'a.Lamp': ${all}}},)`,
    });
    const player = client.proxy(Player);
    const tracks = await player.$properties.track.changes();
    expect([
      await player.$properties.track.get(),
      (await player.$getAll()).track,
      await client.proxy(Player, { cacheProperties: true }).$properties.track.get(),
      (await client.mirror(tree)).get('/lamp', Player)!.properties.track,
    ]).toEqual(Array(4).fill({ length: 1n }));
    await emit(CHANGED, `('a.Lamp', {'Track': <${track(2)}>}, @as [])`);
    expect(await take(tracks, 1)).toEqual([{ length: 2n }]);
    expect(errors.splice(0)).toMatchObject(Array(5).fill(leftOut('Track')));
  });

  it('is converted in a reply and in a signal, or costs only itself and is reported', async () => {
    const { client, emit, errors } = await strayBus({ Measure: `(${track(1)},)` });
    const player = client.proxy(Player);
    const [moves, all] = [await player.$signals.moved.receive(), await player.$signals.$all.receive()];
    expect(await player.measure()).toEqual({ length: 1n });
    await emit('a.Lamp.Moved', `(${track(2)}, 'more')`);
    const moved = { to: { length: 2n } };
    expect([await take(moves, 1), await take(all, 1)]).toEqual([[moved], [{ signal: 'moved', args: moved }]]);
    expect(errors.splice(0)).toMatchObject(['Measure', 'Moved', 'Moved'].map(leftOut));
  });

  it('is reported once for a message, with a count and the first paths', async () => {
    const { connect, errors } = await privateBus();
    const [service, client] = [await connect(), await connect()];
    const declaring = <const T extends WireType>(type: T) =>
      defineInterface({ name: 'a.List', ...where, methods: { list: { out: type } }, properties: { all: { type } } });
    const all = range(10_000).map(() => ({ length: new Variant('i', 1), artists: new Variant('i', 3) }));
    service.objectServer.at('/lamp', declaring('aa{sv}'), { list: () => all, all });
    await service.requestName(where.defaultService);
    const list = client.proxy(declaring(t.seq(Track)));
    for (const read of [() => list.list(), () => list.$properties.all.get()]) {
      expect(await read()).toEqual(all.map(() => ({ length: 1n })));
      const message = /has 10000 fields that were left out: \[0\].artists: .*; \[1\].*; \[2\].*; and 9997 more$/;
      expect(errors.splice(0)).toMatchObject([{ code: 'SIGNATURE_MISMATCH', message: expect.stringMatching(message) }]);
    }
  });

  it('prints one line for each member where there is no onError', async () => {
    const { connect, script } = await strayBus({ GetAll: "({'Level': <'high'>},)" });
    const printed = vi.spyOn(console, 'error').mockImplementation(() => {});
    onTestFinished(() => printed.mockRestore());
    const player = (await connect({ onError: undefined })).proxy(Player);
    for (const artists of ['3', 'true', '0.5']) {
      await script.answer({ answers: { Measure: `({'length': <1>, 'artists': <${artists}>},)` } });
      await Promise.all([player.measure(), player.$getAll()]);
    }
    expect(printed.mock.calls).toEqual([
      ['zbus: the reply to a.Lamp.Measure has a field that was left out: artists: expected "as", got "i"'],
      ["zbus: the value of a.Lamp.Level has the signature 's', but 'i' is expected"],
    ]);
  });

  it('prints that one line however many caches, streams and mirrors meet the value', async () => {
    const values = (n: number) => `{'Track': <${track(n)}>, 'Level': <'high'>}`;
    const { connect, emit } = await strayBus({
      GetAll: `(${values(1)},)`,
      GetManagedObjects: `({objectpath '/lamp': {'a.Lamp': ${values(1)}}, '/other': {'a.Lamp': ${values(1)}}},)`,
    });
    const printed = vi.spyOn(console, 'error').mockImplementation(() => {});
    onTestFinished(() => printed.mockRestore());
    const client = await connect({ onError: undefined });
    const { $properties } = client.proxy(Player, { cacheProperties: true });
    await $properties.track.get();
    await $properties.level.changes();
    const changes = await (await client.mirror(tree)).changes(Player, { initial: true });
    for (const n of [2, 3]) await emit(CHANGED, `('a.Lamp', ${values(n)}, @as [])`);
    await take(changes, 4);
    expect(await $properties.track.get()).toEqual({ length: 3n });
    expect(printed.mock.calls).toEqual([
      [expect.stringMatching(/^zbus: the value of a.Lamp.Track has a field that was left out: .*$/)],
      ["zbus: the value of a.Lamp.Level has the signature 's', but 'i' is expected"],
    ]);
  });

  it('prints one line for a PropertiesChanged that names no interface, from however many objects', async () => {
    const { service, connect } = await greeterBus();
    service.objectServer.manage('/');
    const printed = vi.spyOn(console, 'error').mockImplementation(() => {});
    onTestFinished(() => printed.mockRestore());
    const watcher = await connect({ onError: undefined });
    await watcher.mirror({ destination: service.uniqueName });
    for (const path of ['/a', '/b'])
      await service.emitSignal({ path, interface: Properties.name, member: 'PropertiesChanged' });
    await settled(service, watcher);
    expect(printed.mock.calls).toEqual([[expect.stringContaining('at /a has the signature')]]);
  });

  it('is reported by a mirror once, and not at each change of another property', async () => {
    const { client, emit, errors } = await strayBus({
      GetManagedObjects: `({objectpath '/lamp': {'a.Lamp': {'Track': <${track(1)}>}}},)`,
    });
    const changes = await (await client.mirror(tree)).changes(Player);
    for (const level of [1, 2, 3]) await emit(CHANGED, `('a.Lamp', {'Level': <${level}>}, @as [])`);
    expect((await take(changes, 3))[2]!.properties).toEqual({ track: { length: 1n }, level: 3 });
    expect(errors.splice(0)).toMatchObject([leftOut('Track')]);
  });
});
