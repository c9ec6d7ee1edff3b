// Usage: pnpm bench:scaling
// Does each kind of work at a usual size and at ten times that, and compares the CPU time for each unit. Linear is 1.
import { Duplex, PassThrough } from 'node:stream';
import { Anybuf } from '@x/anybuf';
import { type Schema, t } from '@x/sval';
import { fromProtobuf, pb, toProtobuf } from '@x/sval-protobuf';
import { fromDescriptorSet } from '@x/sval-protobuf/descriptors';
import { Connection, defineInterface, Message } from '@x/zbus';
import { startTestBus } from '@x/zbus/testing';

interface Work {
  readonly name: string;
  readonly size: number;
  run(size: number): Promise<unknown>;
}

const Thing = defineInterface({
  name: 'org.example.Thing',
  defaultService: 'org.example.Things',
  defaultPath: '/',
  methods: { echo: { in: { lines: 'as' }, out: 'as' }, wait: {} },
  properties: { level: { type: 'u' } },
  signals: { tick: {} },
});
const ROUNDS = 5;
const PIECE_BYTES = 1024;

const bus = await startTestBus({ limits: { max_replies_per_connection: 1_000_000 } });
const service = await Connection.connect(bus.address, { names: [Thing.defaultService] });
const client = await Connection.connect(bus.address);
const implementation = { level: 1, echo: ({ lines }: { lines: string[] }) => lines, wait() {} };
service.objectServer.at('/', Thing, implementation);
service.objectServer.manage('/things');
const paths = (count: number): string[] => Array.from({ length: count }, (_, index) => `/things/t${index}`);

async function serveObjects(count: number): Promise<void> {
  const served = paths(count).map((path) => service.objectServer.at(path, Thing, implementation));
  await using mirror = await client.mirror({ destination: Thing.defaultService, path: '/things' });
  if (mirror.all(Thing).length !== count) throw new Error('the mirror is not whole');
  for (const each of served) each.remove();
  await client.proxy(Thing).wait();
}

async function subscribe(count: number): Promise<void> {
  const streams = await Promise.all(paths(count).map((path) => client.proxy(Thing, { path }).$signals.tick.receive()));
  for (const path of paths(count)) void service.emitSignal({ path, interface: Thing.name, member: 'Tick' });
  await Promise.all(streams.map((stream) => stream.next().then(() => stream.close())));
}

async function receiveInPieces(size: number): Promise<void> {
  const bytes = Message.signal({
    path: '/',
    interface: Thing.name,
    member: 'Bulk',
    signature: 'ay',
    body: [new Uint8Array(size)],
  }).toBytes();
  const incoming = new PassThrough();
  incoming.write(`OK ${'0'.repeat(32)}\r\n`);
  await using connection = await Connection.connect(Duplex.from({ readable: incoming, writable: new PassThrough() }), {
    p2p: true,
    auth: ['ANONYMOUS'],
  });
  const messages = await connection.messages();
  for (let at = 0; at < bytes.length; at += PIECE_BYTES) {
    incoming.write(bytes.subarray(at, at + PIECE_BYTES));
    await new Promise((resolve) => setImmediate(resolve));
  }
  if ((await messages.next()).value?.bodyAs('ay')[0].length !== size) throw new Error('the message is not whole');
}

async function useEachAsRoot(count: number): Promise<void> {
  const types: Schema[] = Array.from({ length: count }, (_, index) =>
    pb.message({
      id: t.u32,
      next: t.lazy(() => types[(index + 1) % count]!),
      others: t.seq(t.lazy(() => types[(index * 7) % count]!)),
    }),
  );
  for (const type of types) fromProtobuf(type, toProtobuf(type, { id: 1, next: {} }));
}

async function useWideEnum(count: number): Promise<void> {
  const kind = new Anybuf().appendString(1, 'Kind');
  const message = new Anybuf().appendString(1, 'Wide');
  for (let at = 0; at < count; at++) {
    kind.appendMessage(2, new Anybuf().appendString(1, `KIND_${at}`).appendInt32(2, at));
    message.appendMessage(
      2,
      new Anybuf()
        .appendString(1, `field${at}`)
        .appendInt32(3, at + 1)
        .appendString(6, '.Kind'),
    );
  }
  const file = new Anybuf().appendString(1, 'wide.proto').appendMessage(4, message).appendMessage(5, kind);
  const Wide = fromDescriptorSet(new Anybuf().appendMessage(1, file).toBytes()).message('Wide');
  fromProtobuf(Wide, toProtobuf(Wide, { field0: 'KIND_1' }));
}

const thing = client.proxy(Thing);
const works: Work[] = [
  { name: 'strings in one call and its reply', size: 20_000, run: (size) => thing.echo({ lines: paths(size) }) },
  { name: 'objects served, mirrored and removed', size: 1000, run: serveObjects },
  { name: 'subscriptions opened, signalled and closed', size: 1000, run: subscribe },
  {
    name: 'calls pending at once',
    size: 1000,
    run: (size) => Promise.all(Array.from({ length: size }, () => thing.wait())),
  },
  {
    name: `bytes of a message that arrives in ${PIECE_BYTES}-byte pieces`,
    size: Math.floor(2 ** 26 / 10),
    run: receiveInPieces,
  },
  { name: 'protobuf types that reach each other, each used as a root', size: 200, run: useEachAsRoot },
  { name: 'fields of one enum with as many values, in a descriptor set', size: 300, run: useWideEnum },
];

/** Both sizes do the same amount of work in a round, so that both pay for their share of garbage collection. */
async function cpuOf(work: Work, size: number, times: number): Promise<number> {
  const start = process.cpuUsage();
  for (let time = 0; time < times; time++) await work.run(size);
  const { user, system } = process.cpuUsage(start);
  return user + system;
}

console.log('| work | usual | ten times | CPU for each, large to usual |\n| --- | --- | --- | --- |');
for (const work of works) {
  await cpuOf(work, work.size, 10);
  const ratios: number[] = [];
  for (let round = 0; round < ROUNDS; round++)
    ratios.push((await cpuOf(work, work.size * 10, 1)) / (await cpuOf(work, work.size, 10)));
  const median = ratios.sort((a, b) => a - b)[ROUNDS >> 1]!;
  console.log(
    `| ${work.name} | ${work.size.toLocaleString('en')} | ${(work.size * 10).toLocaleString('en')} | ${median.toFixed(2)}× |`,
  );
}
await Promise.all([client.close(), service.close()]);
await bus.stop();
