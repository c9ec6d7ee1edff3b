// Usage: replaced-globals.ts FOLDER. Uses each transport with the globals of a browser window in place of Node's.
import { createConnection } from 'node:net';
import { isMainThread, parentPort, Worker as Thread } from 'node:worker_threads';

const [folder] = process.argv.slice(2);
const { setTimeout, setInterval } = globalThis;
const NodeUint8Array = Uint8Array;
Object.assign(globalThis, {
  setTimeout: (...args) => Number(setTimeout(...args)),
  setInterval: (...args) => Number(setInterval(...args)),
  // A browser's signal is no EventTarget of Node's, and under jsdom a Buffer is no Uint8Array.
  AbortController: class {
    signal = { aborted: false, addEventListener() {}, removeEventListener() {}, throwIfAborted() {} };
    abort() {
      this.signal.aborted = true;
    }
  },
  Uint8Array: class extends NodeUint8Array {},
});
for (const name of ['setImmediate', 'clearImmediate', 'Buffer', 'crypto', 'performance', 'queueMicrotask', 'global'])
  delete globalThis[name];

const { Connection, DBus, defineInterface } = await import('@x/zbus');
const { BlockingConnection } = await import('@x/zbus/blocking');
const { startTestBus } = await import('@x/zbus/testing');

const Echo = defineInterface({
  name: 'org.example.Echo',
  defaultPath: '/',
  methods: { echo: { in: { text: 's' }, out: 's' }, hang: {} },
});
const serve = (connection) =>
  connection.objectServer.at('/', Echo, {
    echo: ({ text }, call) => (call.signal.aborted ? '' : text),
    hang: () => new Promise(() => {}),
  });

async function use(client, destination?: string) {
  const echo = client.proxy(Echo, { destination });
  const { length } = await echo.echo({ text: 'é'.repeat(300_000) });
  const { code } = await echo.hang({ timeoutMs: 5 }).catch((error) => error);
  await client.close();
  return `${length} ${code}`;
}

const results = [];
const bus = await startTestBus();
const service = await Connection.connect(bus.address, { serve, names: [Echo.name], reconnect: true });
const states = await service.stateChanges();
await bus.restart();
for await (const state of states) if (state === 'connected') break;
for (const transport of ['native', 'net'] as const) {
  results.push(await use(await Connection.connect(bus.address, { transport }), Echo.name));
  const server = await Connection.listen(`unix:dir=${folder}`, serve, { transport, allowAnonymous: true });
  results.push(await use(await Connection.connect(server.address, { transport, p2p: true })));
  await server.close();
}
results.push(await use(await Connection.connect(createConnection(bus.address.slice('unix:path='.length))), Echo.name));
const blocking = BlockingConnection.connect(bus.address);
const owned = blocking.proxy(DBus).nameHasOwner({ name: Echo.name });
blocking.close();
await service.close();
await bus.stop();

const report = { results: [...new Set(results)], owned };
if (isMainThread) {
  const worker = new Thread(new URL(import.meta.url), { argv: [folder] });
  worker.on('message', (inWorker) => console.log(JSON.stringify([report, inWorker])));
} else parentPort.postMessage(report);
