// Usage: lifetime.ts SCENARIO ADDRESS TRANSPORT. Each scenario must let the process exit by itself.
import { Connection, DBus, type TransportChoice } from '@x/zbus';
import { Greeter } from '../support/greeter.js';

const [scenario, address, transport] = process.argv.slice(2) as [string, string, TransportChoice];
const connection = await Connection.connect(address, { transport, reconnect: scenario === 'unref' });
const greeter = connection.proxy(Greeter, { cacheProperties: true });
await greeter.$signals.tick.receive();
await greeter.$properties.count.get();

if (scenario === 'close') {
  const pending = greeter.hang().catch((error) => error.code);
  await connection.close();
  console.log(JSON.stringify(await pending));
} else if (scenario === 'unref') {
  connection.unref();
  console.log(JSON.stringify(await greeter.sayHello({ name: 'unref' })));
  void connection.emitSignal({
    path: '/',
    interface: 'a.b',
    member: 'Last',
    signature: 'ay',
    body: [new Uint8Array(4e6)],
  });
} else {
  // Only the proxy's own handles keep a cache alive.
  const before = connection.stats.subscriptions;
  await connection
    .proxy(Greeter, { path: '/dropped', cacheProperties: true })
    .$properties.count.get()
    .catch(() => {});
  const during = connection.stats.subscriptions;
  const collect =
    (await import('node:v8')).setFlagsFromString('--expose-gc') ?? (await import('node:vm')).runInNewContext('gc');
  while (connection.stats.subscriptions > before) {
    collect();
    await connection.proxy(DBus).getId();
  }
  console.log(JSON.stringify([during - before, greeter.$properties.count.cached]));
  await connection.close();
}
