import { openSync } from 'node:fs';
import { Connection, DBus, Fd, Message, Properties, Variant } from '@x/zbus';
import { expect, it, onTestFinished, vi } from 'vitest';
import { runProgram } from './support/child-programs.js';
import { greeterBus, privateBus, range, settled, standard, take } from './support/connections.js';
import { Greeter, PATH, SERVICE, serveGreeter } from './support/greeter.js';
import { openCount, untilTestEnds } from './support/sandbox.js';

const MiB = 2 ** 20;
const signal = { path: '/', interface: 'a.b', member: 'S' };
const stubEnv = (name: string, value: string) => {
  vi.stubEnv(name, value);
  onTestFinished(() => void vi.unstubAllEnvs());
};

it('holds its limits against a hostile peer under a 256 MB heap', async () => {
  stubEnv('NODE_OPTIONS', '--max-old-space-size=256');
  expect((await runProgram('hostile-peer.ts')).result).toEqual({
    tooLarge: 'LIMIT',
    allocatesOnlyWhatArrives: true,
    unread: [65_536, 65_536, 65_536],
    inflating: 'LIMIT',
    neverReading: [65_536, 'LIMIT'],
  });
});

it('never sends what a bus would disconnect it for', async () => {
  const { bus, connect } = await privateBus('native', { limits: { max_message_size: 32 * MiB } });
  stubEnv('DBUS_SYSTEM_BUS_ADDRESS', bus.address);
  const [connection, system] = [await connect(), untilTestEnds(await Connection.system())];
  const half = new Uint8Array(64 * MiB);
  const attempts = await Promise.allSettled([
    system.emitSignal({ ...signal, signature: 'ay', body: [half.subarray(0, 32 * MiB)] }),
    connection.emitSignal({ ...signal, signature: 'ayay', body: [half, half] }),
    connection.emitSignal({ ...signal, path: '/org/freedesktop/DBus/Local' }),
    connection.emitSignal({ ...signal, path: '/org/freedesktop/DBus/Locale' }),
    connection.emitSignal({ ...signal, interface: 'org.freedesktop.DBus.Local1' }),
    connection.emitSignal({ ...signal, member: 'not a name' }),
    connection.emitSignal({ ...signal, destination: '' }),
    connection.emitSignal({ ...signal, signature: 's', body: ['\0'] }),
    connection.emitSignal({ ...signal, signature: 'ms', body: [undefined] }),
    connection.emitSignal({ ...signal, signature: range(256).map(() => 'y'), body: range(256) }),
    connection.reply({ ...Message.methodCall(signal), serial: 0 }),
    connection.replyError(Message.methodCall(signal), 'nodots'),
  ]);
  expect(attempts.map((attempt) => attempt.status === 'rejected' && attempt.reason.code)).toEqual([
    'LIMIT',
    'LIMIT',
    ...range(10).map(() => 'INVALID_ARGUMENT'),
  ]);
  for (const each of [connection, system]) expect(await each.proxy(DBus).getId()).toMatch(/^[0-9a-f]{32}$/);
});

it('carries a 64 MiB array, which arrives in small pieces', async () => {
  const { client, service } = await greeterBus();
  const signals = await service.messages({ member: 'S' });
  const bytes = Buffer.alloc(64 * MiB, 'pattern');
  await client.emitSignal({ ...signal, signature: 'ay', body: [bytes] });
  expect(bytes.equals((await take(signals, 1))[0]!.bodyAs('ay')[0])).toBe(true);
});

it('stays on the bus when a message past its own maxMessageBytes comes', async () => {
  const { connect, errors, client, served } = await greeterBus();
  const small = await connect({ maxMessageBytes: 1000 });
  serveGreeter(small);
  const name = 'x'.repeat(200_000);
  await expect(client.proxy(Greeter, { destination: small.uniqueName }).sayHello({ name })).rejects.toMatchObject(
    standard('LimitsExceeded'),
  );
  await client.proxy(Greeter).$properties.greeterName.set(name);
  await expect(small.proxy(Greeter).$properties.greeterName.get()).rejects.toMatchObject({ code: 'LIMIT' });
  const greetings = await small.proxy(Greeter).$signals.greeted.receive();
  served.emit.greeted({ name });
  served.emit.greeted({ name: 'short' });
  expect(await take(greetings, 1)).toEqual([{ name: 'short' }]);
  expect(errors.splice(0)).toMatchObject([{ code: 'LIMIT' }, { code: 'LIMIT' }]);
});

it('stays on the bus when the daemon relays a signature that the specification forbids', async () => {
  const { client, service, errors } = await greeterBus();
  const signature = `${'a'.repeat(16)}(${'a'.repeat(16)}yy)`;
  const bytes = Buffer.from(Message.signal({ ...signal, destination: SERVICE, signature, body: [[]] }).toBytes());
  bytes.write('ay)', bytes.indexOf('yy)'));
  await client.send({ toBytes: () => bytes, fds: [] } as never);
  await settled(client, service);
  expect(errors.splice(0)).toMatchObject([{ code: 'PROTOCOL' }]);
});

it('refuses calls past maxCallsInProgress and maxPendingCalls, and recovers', async () => {
  const { connect } = await privateBus();
  const [service, client] = [await connect({ maxCallsInProgress: 2 }), await connect({ maxPendingCalls: 3 })];
  const { hanging } = serveGreeter(service);
  const greeter = client.proxy(Greeter, { destination: service.uniqueName });
  const calls = range(4).map(() => greeter.hang().catch((error) => error));
  expect([await calls[2], await calls[3]]).toMatchObject([standard('LimitsExceeded'), { code: 'LIMIT' }]);
  for (const answer of hanging) answer();
  await Promise.all(calls);
  expect(await greeter.pair()).toEqual([7, 'seven']);
});

it('answers LimitsExceeded in place of a reply that is too large', async () => {
  const { connect, errors } = await privateBus();
  const [service, client] = [await connect({ maxMessageBytes: 1000 }), await connect()];
  serveGreeter(service).state.greeterName = 'x'.repeat(1000);
  await expect(client.proxy(Greeter, { destination: service.uniqueName }).$getAll()).rejects.toMatchObject(
    standard('LimitsExceeded'),
  );
  expect(errors.splice(0)).toMatchObject([{ cause: { code: 'LIMIT' } }]);
});

it('refuses a limit that is no number, before it connects', async () => {
  await expect(Connection.connect('unix:path=/nonexistent', { maxQueued: Number.NaN })).rejects.toThrow(
    'maxQueued must be a number from 1 up',
  );
});

it('refuses a message from a getter of a value that is being sent, and keeps the stream whole', async () => {
  const { client, greeter } = await greeterBus();
  let nested: Promise<unknown> | undefined;
  const args = {
    get name() {
      nested = client.emitSignal(signal).catch((error) => error.code);
      return 'outer';
    },
  };
  expect([await greeter.sayHello(args), await nested]).toEqual(['Hello outer!', 'INVALID_ARGUMENT']);
});

it('refuses a message whose values would take more than maxDecodedBytes, and takes as many plain bytes', async () => {
  const { connect, errors } = await privateBus();
  const [service, client] = [await connect({ maxDecodedBytes: MiB }), await connect()];
  serveGreeter(service);
  const set = (value: Variant) =>
    client
      .proxy(Properties, { destination: service.uniqueName, path: PATH })
      .set({ interfaceName: Greeter.name, propertyName: 'GreeterName', value });
  await expect(set(new Variant('a{s(yaay)}', { a: [1, range(10_000).map(() => [])] }))).rejects.toMatchObject(
    standard('LimitsExceeded'),
  );
  await expect(set(new Variant('a{s(yaay)}', { a: [1, [new Uint8Array(4 * MiB)]] }))).rejects.toMatchObject(
    standard('InvalidArgs'),
  );
  await set(new Variant('s', 'x'.repeat(MiB / 2)));
  expect(errors.splice(0)).toMatchObject([{ message: expect.stringContaining('maxDecodedBytes (1048576)') }]);
});

it('bounds the descriptors that an unread stream holds', async () => {
  const { connect } = await privateBus();
  const [sender, receiver] = [await connect(), await connect({ maxQueuedFds: 3 })];
  const [ending, dropping] = [
    await receiver.messages({ member: 'S' }),
    await receiver.messages({ member: 'S' }, { overflow: 'drop-oldest' }),
  ];
  for (const _ of range(20))
    await sender.emitSignal({ ...signal, signature: 'h', body: [Fd.own(openSync('/dev/full', 'r'))] });
  await settled(sender, receiver);
  expect([ending.queued, dropping.dropped, openCount('/dev/full')]).toEqual([3, 17, 6]);
  for (const message of await take(ending, 3)) message.close();
  await expect(ending.next()).rejects.toThrow('maxQueuedFds (3)');
  await dropping.close();
  expect(openCount('/dev/full')).toBe(0);
});

it('still serves others when one peer has used up the calls in progress', async () => {
  const { connect } = await privateBus();
  const [service, greedy, modest] = [await connect({ maxCallsInProgress: 5 }), await connect(), await connect()];
  serveGreeter(service);
  const [theirs, ours] = [greedy, modest].map((each) => each.proxy(Greeter, { destination: service.uniqueName }));
  for (const _ of range(5)) void theirs!.hang({ noReply: true });
  await expect(theirs!.pair()).rejects.toMatchObject(standard('LimitsExceeded'));
  expect(await ours!.pair()).toEqual([7, 'seven']);
});

it('refuses a misspelt option', async () => {
  const { connect, greeter } = await greeterBus();
  await expect(connect({ reconect: true } as never)).rejects.toThrow("no option 'reconect'");
  await expect(greeter.pair({ timeout: 1 } as never)).rejects.toThrow("no option 'timeout'");
  await expect(greeter.$signals.tick.receive({ timeoutMs: 1 } as never)).rejects.toThrow(
    /no option 'timeoutMs'.*idleTimeoutMs/,
  );
});

it('fails a call at once when too large a reply comes from a new owner of the name', async () => {
  const { connect, errors, service } = await greeterBus();
  const greeter = (await connect({ maxMessageBytes: 1000 })).proxy(Greeter);
  const successor = await connect();
  serveGreeter(successor, PATH, 'x'.repeat(1000));
  await greeter.$getAll();
  await service.releaseName(SERVICE);
  await successor.requestName(SERVICE);
  await expect(greeter.$getAll({ timeoutMs: 5000 })).rejects.toMatchObject({ code: 'LIMIT' });
  expect(errors.splice(0).filter((error) => !error.message.includes('maxMessageBytes'))).toEqual([]);
});
