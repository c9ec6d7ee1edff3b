// Usage: transport-lifetime.ts CASE BUS_ADDRESS FOLDER. Prints what happened as JSON, and must then exit by itself.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createConnection, createServer } from 'node:net';
import { isMainThread, parentPort, Worker } from 'node:worker_threads';
import { Connection, DBus, defineInterface, Fd, Peer } from '@x/zbus';
import { BlockingConnection } from '@x/zbus/blocking';

const [name, address, folder] = process.argv.slice(2);
const NAME = 'org.example.Worker';
const SIGNAL = { path: '/', interface: 'a.b', member: 'S' };

const startWorker = (job: keyof typeof jobs) => new Worker(new URL(import.meta.url), { argv: [job, address, folder] });

const jobs = {
  /** Keeps signalling itself, so that its socket is likely to be readable at the moment that it is terminated. */
  async chatter() {
    const connection = await Connection.connect(address, { names: [NAME] });
    for (;;) {
      await connection.emitSignal({ destination: NAME, ...SIGNAL });
      await new Promise(setImmediate);
    }
  },

  block: () => BlockingConnection.connect(address, { names: [NAME] }).run(),

  async echo() {
    const Echo = defineInterface({ name: 'a.b', methods: { echo: { in: { bytes: 'ay', fd: 'h' }, out: 'ay' } } });
    const echo = ({ bytes, fd }) => {
      // Node warns when a worker closes a descriptor that it did not open, and the test wants a clean stderr.
      fd.release();
      return bytes;
    };
    const server = await Connection.listen(`unix:dir=${folder}`, (peer) => peer.objectServer.at('/', Echo, { echo }));
    const client = await Connection.connect(server.address, { p2p: true });
    const bytes = await client.proxy(Echo, { path: '/' }).echo({ bytes: new Uint8Array(3_000_000), fd: Fd.borrow(0) });
    parentPort.postMessage(bytes.length);
    await Promise.all([client.close(), server.close()]);
  },
};

/** Terminates workers that own a name, and counts how often the bus took the name back. */
async function terminateWorkers(job: keyof typeof jobs, count: number) {
  const watcher = await Connection.connect(address);
  const changes = await watcher.proxy(DBus).$signals.nameOwnerChanged.receive();
  let worker = startWorker(job);
  let released = 0;
  for await (const { name, newOwner } of changes) {
    if (name !== NAME) continue;
    if (newOwner !== '') await worker.terminate();
    else if (++released === count) break;
    else worker = startWorker(job);
  }
  await watcher.close();
  return released;
}

const cases = {
  asyncWorker: () => terminateWorkers('chatter', 3),

  blockingWorker: () => terminateWorkers('block', 1),

  async peersInWorker() {
    const worker = startWorker('echo');
    const [[length]] = await Promise.all([once(worker, 'message'), once(worker, 'exit')]);
    return length;
  },

  async unreadInputAtExit() {
    const [first, second] = await Connection.pair();
    // A handle that is closing makes Node turn the event loop once more on its way out.
    createServer().listen(`${folder}/s`).unref();
    first.unref();
    second.unref();
    process.on('exit', () => {
      first.emitSignal(SIGNAL);
      first.flush();
    });
    return 'done';
  },

  async unreferencedListener() {
    for (const transport of ['native', 'net'] as const) {
      const path = `${folder}/${transport}`;
      const server = await Connection.listen(`unix:path=${path}`, () => {}, {
        transport,
        allowAnonymous: true,
        handshakeTimeoutMs: 3_600_000,
      });
      const stuck = createConnection(path);
      stuck.write('\0AUTH\r\n');
      await once(stuck, 'data');
      stuck.unref();
      server.unref();
    }
    return 'done';
  },

  async interruptedWait() {
    process.on('SIGUSR2', () => {});
    const connection = BlockingConnection.connect(address);
    const sender = spawn('sh', ['-c', `while kill -USR2 ${process.pid}; do sleep 0.005; done`], { stdio: 'ignore' });
    // A blocking connection that is not being run answers nothing.
    const silent = BlockingConnection.connect(address);
    let code: string | undefined;
    try {
      connection.proxy(Peer, { destination: silent.uniqueName, path: '/' }).ping({ timeoutMs: 200 });
    } catch (error) {
      code = error.code;
    }
    const stillWorks = connection.proxy(DBus).listNames().includes(connection.uniqueName);
    sender.kill();
    await once(sender, 'exit');
    return { code, stillWorks };
  },
};

if (isMainThread) console.log(JSON.stringify(await cases[name]()));
else await jobs[name]();
