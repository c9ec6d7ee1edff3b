import { Connection, DBus, Peer } from '@x/zbus';
import { describe, expect, it } from 'vitest';
import { latch, privateBus, TRANSPORTS, take } from './support/connections.js';
import { Greeter, SERVICE, serveGreeter } from './support/greeter.js';
import { untilTestEnds } from './support/sandbox.js';

const NAME = 'org.example.Name';

describe.each(TRANSPORTS)('on the %s transport', (transport) => {
  it('requests, queues for and releases a name', async () => {
    const { connect } = await privateBus(transport);
    const [first, second] = [await connect(), await connect()];
    const acquired = await second.namesAcquired();
    expect([await first.requestName(NAME), await first.requestName(NAME)]).toEqual(['primary-owner', 'already-owner']);
    await expect(second.requestName(NAME, { replaceExisting: true })).rejects.toMatchObject({
      code: 'NAME_TAKEN',
      message: expect.stringContaining(NAME),
    });
    expect(await second.requestName(NAME, { queue: true })).toBe('in-queue');
    expect([await first.releaseName(NAME), await first.releaseName(NAME)]).toEqual([true, false]);
    expect(await take(acquired, 1)).toEqual([NAME]);
    expect(await first.proxy(DBus).getNameOwner({ name: NAME })).toBe(second.uniqueName);
  });

  it('tells an owner that it was replaced', async () => {
    const { connect } = await privateBus(transport);
    const [first, second] = [await connect(), await connect()];
    const lost = await first.namesLost();
    await first.requestName(NAME, { allowReplacement: true });
    await expect(second.requestName(NAME)).rejects.toMatchObject({ code: 'NAME_TAKEN' });
    expect(await second.requestName(NAME, { replaceExisting: true })).toBe('primary-owner');
    expect(await take(lost, 1)).toEqual([NAME]);
    await expect(first.requestName(':1.1')).rejects.toMatchObject({ code: 'INVALID_ARGUMENT' });
  });
});

it('serves its objects before it takes its names, and leaves the bus if one is taken', async () => {
  const { connect } = await privateBus();
  const client = await connect();
  const greeter = client.proxy(Greeter);
  const greeting = (await greeter.$ownerChanges()).next().then(() => greeter.sayHello({ name: 'first' }));
  const serve = async (connection: Connection) => {
    await connection.proxy(DBus).getId();
    serveGreeter(connection);
  };
  await connect({ serve, names: [SERVICE] });
  expect(await greeting).toBe('Hello first!');
  let refused: Connection | undefined;
  await expect(connect({ serve: (connection) => (refused = connection), names: [SERVICE] })).rejects.toMatchObject({
    code: 'NAME_TAKEN',
  });
  expect(refused!.state).toBe('closed');
});

it('lets a peer name itself', async () => {
  const [one, other] = (await Connection.pair()).map(untilTestEnds) as [Connection, Connection];
  expect([one.isBus, one.uniqueName, one.serverGuid]).toEqual([false, undefined, other.serverGuid]);
  expect([await one.requestName(NAME), await one.releaseName(NAME), await one.releaseName(NAME)]).toEqual([
    'primary-owner',
    true,
    false,
  ]);
  one.setUniqueName(':7.1');
  expect(() => one.setUniqueName(':7.2')).toThrow('already called :7.1');
  const calls = await other.messages();
  serveGreeter(other);
  await one.proxy(Greeter).sayHello({ name: 'body' });
  expect(await take(calls, 1)).toMatchObject([{ sender: ':7.1', body: ['body'] }]);
});

it('calls a listener with each owner of the destination, and reports what it throws', async () => {
  const { connect, errors } = await privateBus();
  const [client, service] = [await connect(), await connect()];
  const owners: (string | undefined)[] = [];
  const { open, opened } = latch();
  const listener = (owner: string | undefined) => {
    if (owners.push(owner) < 3) return;
    open();
    throw new Error('gone');
  };
  await client.proxy(Peer, { destination: 'a.b' }).$onOwnerChange(listener, { initial: true });
  await service.requestName('a.b');
  await service.releaseName('a.b');
  await opened;
  expect(owners).toEqual([undefined, service.uniqueName, undefined]);
  expect(errors.splice(0)).toMatchObject([{ code: 'HANDLER_FAILED' }]);
});
