import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { type Connection, DBusError, defineInterface, type Implementation, Introspectable } from '@x/zbus';
import { describe, expect, it } from 'vitest';
import { latch, settled, standard, take } from './support/connections.js';
import { Greeter, SERVICE, serveGreeter } from './support/greeter.js';
import { MODES, serviceBus } from './support/services.js';

const Row = defineInterface({
  name: 'a.Row',
  defaultService: SERVICE,
  methods: { clear: { out: 's' } },
  properties: { text: { type: 's', access: 'readwrite' } },
  signals: { cleared: { args: { was: 's' } } },
});

const fixed = (text: string): Implementation<typeof Row> => ({ text, clear: () => text });
const rowAt = (client: Connection, path: string) => client.proxy(Row, { path });
const introspect = (client: Connection, path: string) =>
  client.proxy(Introspectable, { destination: SERVICE, path }).introspect();

describe.each([...MODES, 'async, with an async resolver'] as const)('a subtree of a service that is %s', (mode) => {
  async function start() {
    const setup = await serviceBus(mode === 'blocking' ? mode : 'async');
    const table = new Map([
      ['/rows/r1', 'one'],
      ['/rows/old/r2', 'two'],
    ]);
    const later = <T>(value: T) =>
      mode.endsWith('resolver') ? new Promise<T>((resolve) => setImmediate(resolve, value)) : value;
    const rowOf = (path: string): Implementation<typeof Row> => ({
      text: { get: () => table.get(path)!, set: (text) => table.set(path, text) },
      clear(_, { served }) {
        served.emit.cleared({ was: table.get(path)! });
        table.set(path, '');
        served.changed('text');
        return served.path;
      },
    });
    const rows = setup.service.objectServer.subtree('/rows', Row, {
      resolve: (path) => later(table.has(path) ? rowOf(path) : undefined),
      children: (path) => later({ '/rows': ['r1', 'old'], '/rows/old': ['r2'] }[path] ?? []),
    });
    return { ...setup, table, rows };
  }

  it('has methods, properties, signals and changes at each path', async () => {
    const { client, table, rows } = await start();
    const row = rowAt(client, '/rows/old/r2');
    const [texts, cleared] = [await row.$properties.text.changes(), await row.$signals.cleared.receive()];
    expect([await row.$getAll(), await rowAt(client, '/rows/r1').$properties.text.get()]).toEqual([
      { text: 'two' },
      'one',
    ]);
    await row.$properties.text.set('new');
    expect([await row.clear(), texts.queued]).toEqual(['/rows/old/r2', 2]);
    table.set('/rows/old/r2', 'outside');
    rows.at('/rows/missing').changed('text');
    rows.at('/rows/old/r2').changed('text');
    rows.at('/rows/old/r2').emit.cleared({ was: 'nothing' });
    expect(await take(texts, 3)).toEqual(['new', '', 'outside']);
    expect(await take(cleared, 2)).toEqual([{ was: 'new' }, { was: 'nothing' }]);
    expect(() => rows.at('/rowsandmore')).toThrow('is not in the subtree /rows');
  });

  it('is walked by busctl, with the objects served with at', async () => {
    const { bus, service, client } = await start();
    serveGreeter(service, '/rows/greeter');
    const { stdout } = await promisify(execFile)('busctl', [`--address=${bus.address}`, '--list', 'tree', SERVICE]);
    expect(stdout.trim().split('\n')).toEqual(['/', '/rows', '/rows/greeter', '/rows/old', '/rows/old/r2', '/rows/r1']);
    expect(await introspect(client, '/rows/r1')).toContain('<interface name="a.Row">');
    expect(await introspect(client, '/rows/old')).not.toContain('a.Row');
  });

  it('answers with the standard errors, and is gone once removed', async () => {
    const { client, rows } = await start();
    for (const path of ['/rows/none', '/rowsr1', '/rows/r1/below'])
      for (const call of [
        () => rowAt(client, path).clear(),
        () => rowAt(client, path).$getAll(),
        () => introspect(client, path),
      ])
        await expect(call()).rejects.toMatchObject(standard('UnknownObject'));
    await expect(client.proxy(Greeter, { path: '/rows/r1' }).pair()).rejects.toMatchObject(
      standard('UnknownInterface'),
    );
    expect((await client.callMethod({ destination: SERVICE, path: '/rows/r1', member: 'Clear' })).body).toEqual([
      '/rows/r1',
    ]);
    expect([rows.remove(), rows.remove()]).toEqual([true, false]);
    await expect(introspect(client, '/rows')).rejects.toMatchObject(standard('UnknownObject'));
  });

  it('passes middleware', async () => {
    const { service, client } = await start();
    service.objectServer.use((call) => `${call.kind} ${call.path}`);
    const row = rowAt(client, '/rows/r1');
    expect([await row.clear(), await row.$getAll()]).toEqual(['method /rows/r1', { text: 'get /rows/r1' }]);
  });
});

it('prefers an object served with at, and then the nearest subtree that has one', async () => {
  const { service, client } = await serviceBus();
  const server = service.objectServer;
  server.subtree('/', Row, { resolve: () => fixed('root') });
  server.subtree('/a', Row, { resolve: (path) => (path.endsWith('gap') ? undefined : fixed('near')) });
  server.at('/a/own', Row, fixed('own'));
  serveGreeter(service, '/a/both');
  const texts = ['/', '/b', '/a', '/a/x/y', '/a/gap', '/a/own', '/a/both'].map((path) =>
    rowAt(client, path).$properties.text.get(),
  );
  expect(await Promise.all(texts)).toEqual(['root', 'root', 'near', 'near', 'root', 'own', 'near']);
  expect(await introspect(client, '/a/both')).toMatch(/MyGreeter1.*a\.Row/s);
  expect(() => server.subtree('/a', Row, { resolve: () => undefined })).toThrow('a.Row is already served at /a');
  expect(() => server.subtree('/c', Row, { resolver: () => undefined } as never)).toThrow("no option 'resolver'");
});

it('sends the DBusError of a resolver, and reports its other faults', async () => {
  const { service, client, errors } = await serviceBus();
  service.objectServer.subtree('/rows', Row, {
    resolve(path) {
      if (path === '/rows/locked') throw new DBusError('a.Locked');
      return path === '/rows/half' ? ({ text: '' } as never) : undefined;
    },
    children: () => ['a"b'],
  });
  await expect(rowAt(client, '/rows/locked').clear()).rejects.toMatchObject({ errorName: 'a.Locked' });
  await expect(rowAt(client, '/rows/half').clear()).rejects.toMatchObject(standard('Failed'));
  await expect(introspect(client, '/rows')).rejects.toMatchObject(standard('Failed'));
  expect(errors.splice(0).join()).toMatch(/has no method clear.*must list path elements/);
});

it('counts a call whose object is being resolved as in progress', async () => {
  const { service, client } = await serviceBus('async', { maxCallsInProgress: 1 });
  const slow = latch<Implementation<typeof Row>>();
  service.objectServer.subtree('/rows', Row, { resolve: () => slow.opened });
  const row = rowAt(client, '/rows/r1');
  const first = row.clear();
  await expect(row.clear()).rejects.toMatchObject(standard('LimitsExceeded'));
  const shutdown = service.gracefulShutdown();
  await settled(service, client);
  slow.open(fixed('late'));
  expect(await Promise.all([first, shutdown])).toEqual(['late', undefined]);
});
