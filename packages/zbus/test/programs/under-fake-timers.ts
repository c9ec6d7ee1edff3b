// Bundled as a module. Each test runner's fakes are put in place by fake-timers.test.ts, before or after it is loaded.
import { Connection, defineInterface } from '@x/zbus';
import { startTestBus } from '@x/zbus/testing';

const Echo = defineInterface({
  name: 'a.Echo',
  defaultService: 'a.Echo',
  defaultPath: '/',
  methods: { echo: { in: { bytes: 'ay' }, out: 'ay' }, hang: {} },
  properties: { count: { type: 'u' } },
  signals: { ticked: {} },
});

interface Fakes {
  enable(): void;
  advance(ms: number): void;
  disable(): void;
}

async function serve(connection: Connection) {
  const echo = { echo: async ({ bytes }) => bytes, hang: () => new Promise(() => {}), count: 0 };
  const served = connection.objectServer.at('/', Echo, echo);
  if (connection.isBus) await connection.requestName('a.Echo');
  return { echo, served };
}

/** Calls, signals and changes a property, and never advances a timer. */
async function exchange(service: Connection, client: Connection) {
  const { echo, served } = await serve(service);
  const proxy = client.proxy(Echo);
  const { length } = await proxy.echo({ bytes: new Uint8Array(1_000_000) });
  const [ticks, counts] = [await proxy.$signals.ticked.receive(), await proxy.$properties.count.changes()];
  for (let sent = 0; sent < 40; sent++) await served.emit.ticked();
  echo.count = 7;
  served.changed('count');
  const { value: count } = await counts.next();
  served.remove();
  return `${length} ${ticks.queued} ${count}`;
}

export async function run(fakes: Fakes, areEnabled: boolean) {
  const report: Record<string, string> = {};
  const bus = await startTestBus();
  const connect = (transport?: 'net') => Connection.connect(bus.address, { transport });
  const early = await connect();
  if (!areEnabled) fakes.enable();

  for (const [name, open] of Object.entries({
    native: () => Promise.all([connect(), connect()]),
    net: () => Promise.all([connect('net'), connect('net')]),
    pair: () => Connection.pair(),
    memory: () => Connection.pair({ transport: 'net' }),
  })) {
    const [service, client] = await open();
    report[name] = await exchange(service, client);
    await service.gracefulShutdown();
    await client.close();
  }

  const service = await connect();
  report.early = await exchange(service, early);
  await serve(service);
  const hang = (client: Connection, timeoutMs: number) =>
    client
      .proxy(Echo)
      .hang({ timeoutMs })
      .catch((error) => error.code);
  const faked = hang(early, 5000);
  fakes.advance(5001);
  report.fakeTimeout = await faked;

  // This leaves the connection's one timer with the fakes.
  await early.proxy(Echo).echo({ bytes: [] }, { timeoutMs: 20 });
  fakes.disable();
  report.realTimeout = await hang(early, 30);
  await service.close();
  const late = await connect();
  report.afterwards = await exchange(late, early);
  await Promise.all([late.close(), early.close()]);
  await bus.stop();
  return report;
}
