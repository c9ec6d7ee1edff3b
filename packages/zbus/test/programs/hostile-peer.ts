// Usage: hostile-peer.ts. Floods and overloads connections of its own under a small heap, and prints how each ended.
import { Duplex, PassThrough } from 'node:stream';
import { Connection, type ConnectionOptions, Message, Variant } from '@x/zbus';
import { Greeter, PATH, serveGreeter } from '../support/greeter.js';

/** A connection whose peer is a function that writes any bytes, and that reads nothing. */
async function rawPeer(options: ConnectionOptions = {}) {
  const [incoming, outgoing] = [new PassThrough(), new PassThrough()];
  incoming.write(`OK ${'0'.repeat(32)}\r\n`);
  const connection = await Connection.connect(Duplex.from({ readable: incoming, writable: outgoing }), {
    p2p: true,
    auth: ['ANONYMOUS'],
    ...options,
  });
  const write = (bytes: Uint8Array) =>
    new Promise((resolve) => incoming.write(bytes, resolve) && setImmediate(resolve));
  return { connection, write };
}

const repeated = (message: Message, count: number) => Buffer.concat(new Array(count).fill(message.toBytes()));
const at = { path: PATH, interface: Greeter.name };
const outcomes: Record<string, unknown> = {};

{
  const { connection, write } = await rawPeer();
  const start = Buffer.from(Message.signal({ ...at, member: 'Bye' }).toBytes());
  start.writeUInt32LE(2 ** 27, 4);
  void write(start.subarray(0, 16));
  outcomes.tooLarge = (await connection.closed)?.code;
}
{
  const before = process.memoryUsage().arrayBuffers;
  const start = Buffer.from(Message.signal({ ...at, member: 'Bye' }).toBytes());
  start.writeUInt32LE(2 ** 27 - 1000, 4);
  const peers = await Promise.all(Array.from({ length: 20 }, () => rawPeer()));
  for (const { write } of peers) await write(start);
  outcomes.allocatesOnlyWhatArrives = process.memoryUsage().arrayBuffers - before < 2 ** 23;
  for (const { connection } of peers) await connection.close();
}
{
  const { connection, write } = await rawPeer();
  const streams = [
    await connection.proxy(Greeter).$signals.tick.receive(),
    await connection.messages(),
    await connection.messages({}, { overflow: 'drop-oldest' }),
  ];
  const batch = repeated(Message.signal({ ...at, member: 'Tick', signature: 'u', body: [1] }), 1000);
  for (let round = 0; round < 200; round++) await write(batch);
  outcomes.unread = streams.map(({ queued }) => queued);
  await connection.close();
}
{
  const { connection, write } = await rawPeer({ maxWriteQueueBytes: 2 ** 20, onError() {} });
  serveGreeter(connection);
  const batch = repeated(Message.methodCall({ ...at, member: 'Hang' }), 1000);
  let most = 0;
  while (connection.state === 'connected') {
    await Promise.race([write(batch), connection.closed]);
    most = Math.max(most, connection.stats.callsInProgress);
  }
  outcomes.neverReading = [most, (await connection.closed)?.code];
}
{
  const { connection, write } = await rawPeer();
  serveGreeter(connection);
  // Eight megabytes of empty byte arrays, each of which would become an object.
  const bytes = Buffer.from(
    Message.methodCall({
      path: PATH,
      member: 'Set',
      signature: 'ssv',
      body: ['', '', new Variant('aay', new Array(2 ** 21).fill([]))],
    }).toBytes(),
  );
  void write(bytes);
  outcomes.inflating = (await connection.closed)?.code;
}
console.log(JSON.stringify(outcomes));
