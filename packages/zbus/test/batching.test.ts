import { setImmediate as turn } from 'node:timers/promises';
import { Connection, type ConnectionOptions, Fd } from '@x/zbus';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { ioTimers } from '../src/host.js';
import { range } from './support/connections.js';
import { Greeter, serveGreeter } from './support/greeter.js';
import { untilTestEnds } from './support/sandbox.js';

/** Two connections, on a clock that only the signals move. No timer of the receiver fires by itself. */
async function pair(options: ConnectionOptions = {}) {
  const [sender, receiver] = (await Connection.pair(options)).map(untilTestEnds) as [Connection, Connection];
  const { served } = serveGreeter(sender);
  const greeter = receiver.proxy(Greeter);
  const seen: number[] = [];
  const ticks = await greeter.$signals.tick.receive();
  void (async () => {
    for await (const { n } of ticks) seen.push(n);
  })();
  let sent = 0;
  vi.spyOn(process, 'uptime').mockImplementation(() => sent / 50_000);
  const timers = vi.spyOn(ioTimers, 'setTimeout').mockReturnValue({} as never);
  const sleeps = vi.spyOn(Atomics, 'wait').mockReturnValue('timed-out');
  onTestFinished(() => void vi.restoreAllMocks());

  /** Sends two signals in one write, and gives the receiver time to read them. */
  async function sendTwo() {
    for (const _ of range(2)) void served.emit.tick({ n: sent++ });
    for (const _ of range(4)) await turn();
  }
  /** Sends 50 signals a millisecond, until the receiver sets a timer or 20 ms are over. */
  async function flood(meanwhile = (): unknown => undefined) {
    for (let left = 500; left > 0 && timers.mock.calls.length === 0; left--)
      await Promise.all([meanwhile(), sendTwo()]);
  }
  return { sender, receiver, greeter, served, seen, sent: () => range(sent), timers, sleeps, sendTwo, flood };
}

describe('by default, a flood of signals', () => {
  async function resting() {
    const setup = await pair();
    await setup.flood();
    await setup.sendTwo();
    expect(setup.seen).toEqual(setup.sent().slice(0, -2));
    return setup;
  }

  it('is read on a timer of one millisecond, and the thread never sleeps', async () => {
    const { timers, sleeps, seen, sent } = await resting();
    expect(timers.mock.calls).toEqual([[expect.any(Function), 1]]);
    timers.mock.calls[0]![0]();
    await expect.poll(() => seen).toEqual(sent());
    expect(sleeps).not.toHaveBeenCalled();
  });

  it('does not hold up the reply to a call, which still comes after the signals', async () => {
    const { greeter, seen, sent, sendTwo } = await resting();
    expect(await greeter.pair()).toEqual([7, 'seven']);
    await sendTwo();
    expect(seen).toEqual(sent());
  });

  it('is delivered whole when the sender hangs up meanwhile', async () => {
    const { sender, receiver, timers, seen, sent } = await resting();
    await sender.close();
    timers.mock.calls[0]![0]();
    await expect.poll(() => timers.mock.calls.length).toBe(2);
    timers.mock.calls[1]![0]();
    await receiver.closed;
    expect(seen).toEqual(sent());
  });

  it.each([
    ['many small signals', 1000, 1],
    ['a few large ones', 100, 5000],
  ])('is read without a further wait once %s have filled the socket', async (_, count, length) => {
    const { served, greeter, timers, sendTwo, seen, sent } = await resting();
    const names: string[] = [];
    await greeter.$signals.greeted.on(({ name }) => names.push(name));
    for (const _ of range(count)) void served.emit.greeted({ name: 'x'.repeat(length) });
    await turn();
    timers.mock.calls[0]![0]();
    await expect.poll(() => names.length).toBe(count);
    await sendTwo();
    expect({ seen, timers: timers.mock.calls.length }).toEqual({ seen: sent(), timers: 1 });
  });

  it('leaves no timer behind a connection that is closed', async () => {
    const { receiver, timers } = await resting();
    const cleared = vi.spyOn(ioTimers, 'clearTimeout');
    await receiver.close();
    expect(cleared.mock.calls.flat()).toContain(timers.mock.results[0]!.value);
  });
});

describe('each signal is read at once', () => {
  type Setup = Awaited<ReturnType<typeof pair>>;

  async function expectNoWait({ flood, timers, sleeps, seen }: Setup, meanwhile?: () => unknown) {
    await flood(meanwhile);
    expect({ timers: timers.mock.calls, sleeps: sleeps.mock.calls }).toEqual({ timers: [], sleeps: [] });
    expect(seen).toEqual(range(1000));
  }

  it.each<[string, ConnectionOptions]>([
    ['with batchReads: false', { batchReads: false }],
    ['on a stream', { transport: 'net' }],
  ])('%s', async (_, options) => {
    await expectNoWait(await pair(options));
  });

  it.each([{ maxQueued: 100 }, { maxQueuedBytes: 10_000 }])('while any stream with %o is open', async (options) => {
    const setup = await pair();
    const small = await setup.greeter.$signals.bye.receive(options);
    await expectNoWait(setup);
    await small.close();
    await setup.flood();
    expect(setup.timers).toHaveBeenCalledOnce();
  });

  it('while a call waits for its reply', async () => {
    const setup = await pair();
    setup.greeter.hang().catch(() => {});
    await expectNoWait(setup);
  });

  it('while calls come in, even if they are not answered yet', async () => {
    const setup = await pair();
    serveGreeter(setup.receiver);
    const greeter = setup.sender.proxy(Greeter);
    await expectNoWait(setup, () => void greeter.hang().catch(() => {}));
  });

  it('while descriptors come in, of which a process may hold only few', async () => {
    const setup = await pair();
    const signal = { path: '/', interface: 'a.b', member: 'C', signature: 'h', body: [Fd.borrow(1)] } as const;
    await expectNoWait(setup, () => setup.sender.emitSignal(signal));
  });

  it('while the connection sends signals of its own', async () => {
    const setup = await pair();
    const { served } = serveGreeter(setup.receiver);
    await expectNoWait(setup, () => served.emit.bye());
  });

  it('on a connection that does not keep the process alive', async () => {
    const setup = await pair();
    setup.receiver.unref();
    await expectNoWait(setup);
  });
});

it('sleeps for no more than 0.3 ms between the reads of a flood with batchReads: true, and sets no timer', async () => {
  const { flood, sleeps, timers, seen } = await pair({ batchReads: true });
  await flood();
  expect(Math.max(...sleeps.mock.calls.map(([, , , ms]) => ms!))).toBeCloseTo(0.26, 1);
  expect(timers).not.toHaveBeenCalled();
  expect(seen).toEqual(range(1000));
});
