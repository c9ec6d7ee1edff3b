import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { defineInterface, Variant } from '@x/zbus';
import { BlockingConnection, type BlockingConnectionOptions } from '@x/zbus/blocking';
import { expect, it } from 'vitest';
import { privateBus, range, standard } from './support/connections.js';
import { Counter, startCounter } from './support/glib-service.js';
import { Greeter, PATH, SERVICE } from './support/greeter.js';
import { thrownBy, untilTestEnds } from './support/sandbox.js';

async function counterBus() {
  const { bus, errors } = await privateBus();
  const python = await startCounter(bus.address);
  const connect = (options?: BlockingConnectionOptions) =>
    untilTestEnds(BlockingConnection.connect(bus.address, { onError: (error) => errors.push(error), ...options }));
  const connection = connect();
  return { bus, errors, python, connect, connection, counter: connection.proxy(Counter) };
}

it('calls a GDBus service with no promise, and throws its errors', async () => {
  const { counter, connection } = await counterBus();
  expect(counter.add({ amount: 2, hints: { a: new Variant('q', 1) } })).toEqual({
    total: 2n,
    printed: "{'a': <uint16 1>}",
  });
  counter.$properties.total.set(7);
  expect([counter.$properties.total.get(), counter.$getAll()]).toEqual([7n, { total: 7n }]);
  expect(thrownBy(() => counter.refuse())).toMatchObject({ errorName: 'org.example.Error.Refused' });
  expect(thrownBy(() => counter.add({ amount: 0.5, hints: {} }))).toMatchObject({ code: 'INVALID_ARGUMENT' });
  expect(
    connection.callMethod({ destination: Counter.name, path: '/counter', interface: Counter.name, member: 'Quit' })
      .body,
  ).toEqual(['bye']);
});

it('waits without spinning, and times out', async () => {
  const { counter, connection } = await counterBus();
  // The count of waits says what a clock would, and does not depend on the machine.
  let waits = 0;
  expect(connection.run({ until: () => ++waits < 0, timeoutMs: 200 })).toBe(false);
  expect(waits).toBeLessThan(10);
  expect(thrownBy(() => counter.hang({ timeoutMs: 20 }))).toMatchObject({ code: 'TIMEOUT' });
});

it('iterates over signals, property changes and messages, with timeouts', async () => {
  const { counter, connection, connect } = await counterBus();
  const added = counter.$signals.added.receive({ idleTimeoutMs: 50 });
  const totals = counter.$properties.total.changes({ initial: true });
  const messages = connection.messages({ member: 'Added' });
  expect(added.poll(0)).toBeUndefined();
  const other = connect().proxy(Counter);
  for (const amount of [1, 2]) other.add({ amount, hints: {} });
  expect([messages.next().value!.body, messages.poll(10_000)!.value!.body]).toEqual([[1n], [2n]]);
  const seen: bigint[] = [];
  for (const total of totals) if (seen.push(total) === 3) break;
  const loop = () => {
    for (const { amount } of added) seen.push(amount);
  };
  expect([thrownBy(loop), seen]).toMatchObject([{ code: 'TIMEOUT' }, [0n, 1n, 3n, 1n, 2n]]);
  messages.close();
  expect(connection.stats).toMatchObject({ subscriptions: 0, matchRules: 0 });
});

it('reads what has arrived before it answers from a cache', async () => {
  const { connection, connect } = await counterBus();
  const { total } = connection.proxy(Counter, { cacheProperties: true }).$properties;
  total.get();
  const other = connect().proxy(Counter);
  other.$properties.total.set(4);
  // By its answer to a later call, the bus has written the signal to every subscriber.
  other.$getAll();
  const { messagesSent } = connection.stats;
  expect([total.get(), connection.stats.messagesSent]).toEqual([4n, messagesSent]);
});

it('runs callbacks one at a time, and lets them make blocking calls', async () => {
  const { counter, connection, connect } = await counterBus();
  const log: string[] = [];
  const registration = counter.$signals.added.on(({ amount }) =>
    log.push(`start ${amount}`, `total ${counter.$properties.total.get()}`),
  );
  const other = connect().proxy(Counter);
  for (const amount of range(3)) other.add({ amount, hints: {} });
  expect(connection.run({ until: () => log.length === 6 })).toBe(true);
  registration.close();
  counter.add({ amount: 1, hints: {} });
  expect(log).toEqual(range(3).flatMap((n) => [`start ${n}`, 'total 3']));
});

it('keeps the signals of an object whose path comes later', async () => {
  const { connection, counter } = await counterBus();
  const path = () => counter.add({ amount: 6, hints: {} }) && '/counter';
  expect(connection.signals(Counter).added.receive({ path }).poll(0)).toEqual({ done: false, value: { amount: 6n } });
});

it('serves objects in a loop, with handlers that block', async () => {
  const { bus, connect, errors } = await counterBus();
  const Relay = defineInterface({ ...Greeter, methods: { sayHello: Greeter.methods.sayHello, hang: {}, quit: {} } });
  let done = false;
  const serve = ({ objectServer }: BlockingConnection) =>
    objectServer.at(PATH, Relay, {
      greeterName: 'Ada',
      count: 0,
      sayHello({ name }, { connection, served }) {
        served.emit.greeted({ name });
        return `${this.greeterName} greets ${name} ${connection.proxy(Counter).add({ amount: 1, hints: {} }).total}`;
      },
      hang: () => Promise.resolve(),
      quit() {
        done = true;
      },
    });
  const connection = connect({ serve, names: [SERVICE] });
  const busctl = (verb: string, ...args: string[]) =>
    ['busctl', `--address=${bus.address}`, verb, SERVICE, PATH, Relay.name, ...args].join(' ');
  const script = [
    busctl('set-property', 'GreeterName s Grace'),
    busctl('call', 'SayHello s Maria'),
    busctl('call', 'Hang 2>&1'),
    busctl('call', 'Quit'),
  ];
  const output = promisify(execFile)('sh', ['-c', script.join(';')]);
  expect(connection.run({ until: () => done, timeoutMs: 50_000 })).toBe(true);
  expect((await output).stdout).toMatch(/^s "Grace greets Maria 1"\n.*failed inside the service\n$/);
  expect(errors.splice(0)).toMatchObject([{ message: expect.stringContaining('cannot wait for a promise') }]);
});

it('throws at once when the service or the daemon is killed', async () => {
  const { bus, python, counter, connection } = await counterBus();
  const added = counter.$signals.added.receive();
  await python.kill();
  expect(thrownBy(() => counter.hang())).toMatchObject({
    errorName: expect.stringMatching(`${standard('(ServiceUnknown|NoReply)').errorName}`),
  });
  await bus.kill();
  expect(thrownBy(() => connection.run())).toMatchObject({ code: 'DISCONNECTED' });
  expect([[...added], thrownBy(() => counter.hang())]).toMatchObject([[], { code: 'DISCONNECTED' }]);
});
