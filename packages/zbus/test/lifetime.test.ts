import { defineInterface } from '@x/zbus';
import { describe, expect, it } from 'vitest';
import { runProgram } from './support/child-programs.js';
import {
  greeterBus,
  latch,
  privateBus,
  range,
  rest,
  settled,
  standard,
  TRANSPORTS,
  take,
} from './support/connections.js';
import { Counter, startCounter } from './support/glib-service.js';
import { Greeter, serveGreeter } from './support/greeter.js';
import { openCount } from './support/sandbox.js';

const bulk = (bytes: number) =>
  ({ path: '/', interface: 'a.b', member: 'Bulk', signature: 'ay', body: [new Uint8Array(bytes)] }) as const;

describe.each(TRANSPORTS)('on the %s transport', (transport) => {
  it('fails every call and ends every stream when the daemon is killed, and leaves no socket', async () => {
    const { bus, connect } = await privateBus(transport);
    const sockets = openCount('socket:');
    const [service, client] = [await connect(), await connect()];
    const { served, hanging } = serveGreeter(service);
    const greeter = client.proxy(Greeter, { destination: service.uniqueName });
    const streams = [
      await greeter.$signals.tick.receive(),
      await greeter.$properties.count.changes(),
      await client.messages({ member: 'None' }),
      await client.namesLost(),
    ];
    const ended = Promise.all(streams.map((stream) => rest<unknown>(stream)));
    const calls = Promise.allSettled(range(10).map(() => greeter.hang()));
    await settled(client, service);
    process.kill(bus.pid, 'SIGSTOP');
    const writing = client.emitSignal(bulk(8e6)).catch((error) => error);
    await bus.kill();
    expect(await calls).toMatchObject(range(10).map(() => ({ reason: { name: 'ZbusError', code: 'DISCONNECTED' } })));
    expect([await writing, await client.closed, await service.closed]).toMatchObject(
      range(3).map(() => ({ code: 'DISCONNECTED' })),
    );
    expect(await ended).toEqual([[], [], [], []]);
    await expect(greeter.pair()).rejects.toMatchObject({ code: 'DISCONNECTED' });
    // What a service does with no thought of the connection raises no unhandled rejection.
    for (const answer of hanging) answer();
    served.emit.bye();
    served.changed('count');
    await expect(served.emit.bye()).rejects.toMatchObject({ code: 'DISCONNECTED' });
    expect(openCount('socket:')).toBeLessThanOrEqual(sockets);
    expect(client.stats).toMatchObject({ pendingCalls: 0, subscriptions: 0, matchRules: 0, writeQueueBytes: 0 });
  });

  it('fails a call at once when its service is killed', async () => {
    const { bus, connect } = await privateBus(transport);
    const python = await startCounter(bus.address);
    const call = (await connect())
      .proxy(Counter)
      .hang()
      .catch((error) => error);
    await python.nextLine();
    await python.kill();
    expect(await call).toMatchObject(standard('NoReply'));
  });

  it('writes what is queued before it closes', async () => {
    const { client, service } = await greeterBus(transport);
    const signals = await service.messages({ member: 'Bulk' });
    for (const size of [8e6, 1]) void client.emitSignal(bulk(size));
    await Promise.all([client.close(), client.close()]);
    expect((await take(signals, 2)).map((signal) => signal.bodyAs('ay')[0].length)).toEqual([8e6, 1]);
    expect([client.state, await client.closed]).toEqual(['closed', undefined]);
  });

  it('holds back a sender that awaits, and refuses one that does not, while the peer is not reading', async () => {
    const { bus, connect } = await privateBus(transport);
    const connection = await connect({ maxWriteQueueBytes: 3e6 });
    process.kill(bus.pid, 'SIGSTOP');
    const sent = range(6).map(() =>
      connection.emitSignal(bulk(1e6)).then(
        () => 'written',
        (error) => error.code,
      ),
    );
    await expect(connection.flush({ timeoutMs: 20 })).rejects.toMatchObject({ code: 'TIMEOUT' });
    expect(await Promise.race([sent[0], 'waiting'])).toBe('waiting');
    process.kill(bus.pid, 'SIGCONT');
    expect((await Promise.all(sent)).join()).toMatch(/^(written,){3,4}LIMIT(,LIMIT)+$/);
    await connection.emitSignal(bulk(1e6));
  });

  it('lets the process exit after close, and after unref once all is written', async () => {
    const { bus, client } = await greeterBus(transport);
    const last = await client.messages({ member: 'Last' });
    const outcomes = await Promise.all(
      ['close', 'unref'].map((scenario) => runProgram('lifetime.ts', [scenario, bus.address, transport])),
    );
    expect(outcomes).toEqual([
      { result: 'CLOSED', stderr: '' },
      { result: 'Hello unref!', stderr: '' },
    ]);
    expect((await take(last, 1))[0]!.bodyAs('ay')[0].length).toBe(4e6);
  });
});

it('drops the cache of a proxy that was forgotten, and no other', async () => {
  const { bus } = await greeterBus();
  expect((await runProgram('lifetime.ts', ['forget', bus.address, 'native'])).result).toEqual([1, 0]);
});

it("aborts a handler's signal when the connection drops", async () => {
  const { bus, service, client } = await greeterBus();
  const called = latch<AbortSignal>();
  service.objectServer.at('/', defineInterface({ name: 'a.b', methods: { go: {} } }), {
    go: (_, call) => called.open(call.signal),
  });
  await client.callMethod({ destination: service.uniqueName, path: '/', member: 'Go' });
  const signal = await called.opened;
  expect(signal.aborted).toBe(false);
  await bus.kill();
  await service.closed;
  expect(signal.reason).toMatchObject({ code: 'DISCONNECTED' });
});

it('tells of activity, and of its peer', async () => {
  // The broker's socket is made by this process, so only dbus-daemon is its own socket's peer.
  const { service, greeter, bus } = await greeterBus('native', { daemon: 'dbus-daemon' });
  const activity = service.activity().then(() => 'active');
  expect(await Promise.race([activity, new Promise((resolve) => setImmediate(resolve, 'idle'))])).toBe('idle');
  await greeter.pair();
  expect(await activity).toBe('active');
  expect(service.peerCredentials()).toMatchObject({ pid: bus.pid, uid: process.getuid!() });
});

it('times out and aborts a call that asks for no reply while the peer is not reading', async () => {
  const { bus, greeter, client } = await greeterBus();
  process.kill(bus.pid, 'SIGSTOP');
  const writing = client.emitSignal(bulk(4e6));
  await expect(greeter.hang({ noReply: true, timeoutMs: 5 })).rejects.toThrow('was not written in 5 ms');
  await expect(greeter.hang({ noReply: true, signal: AbortSignal.timeout(1) })).rejects.toMatchObject({
    name: 'TimeoutError',
  });
  process.kill(bus.pid, 'SIGCONT');
  await Promise.all([writing, greeter.hang({ noReply: true }), client.close()]);
});

it('lets the event loop turn during a loop of awaited writes', async () => {
  const { client, served, greeter } = await greeterBus();
  for (const write of [
    () => client.emitSignal(bulk(1)),
    () => served.emit.bye(),
    () => greeter.hang({ noReply: true }),
  ]) {
    let turned = false;
    setImmediate(() => (turned = true));
    for (const _ of range(40)) await write();
    expect(turned).toBe(true);
  }
});
