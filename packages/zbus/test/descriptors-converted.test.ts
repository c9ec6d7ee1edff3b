import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { Connection, defineInterface, Fd, Message, t, Variant, type WireType, z } from '@x/zbus';
import { describe, expect, it, onTestFinished } from 'vitest';
import { take } from './support/connections.js';
import { markedFiles } from './support/marked-files.js';
import { untilTestEnds } from './support/sandbox.js';

const declaring = (type: WireType) =>
  defineInterface({
    name: 'a.Files',
    defaultPath: '/',
    methods: { open: { out: type } },
    properties: { file: { type, access: 'readwrite' } },
    signals: { offered: { args: { value: type } } },
  });

/** A descriptor that is the program's to close shows its number. One that closes by itself is unread. */
const [PLAIN, IN_VARIANT] = [/^Fd\(\d+\)$/, /^Fd\(unread\)$/];
const inVariant = (fd: Fd) => new Variant('h', fd);
const Lock = z.dict({ lock: 'h', count: t.option(t.i64) });

interface Case {
  sent: WireType;
  declared: WireType;
  make(fd: () => Fd): unknown;
  /** The one descriptor that the program sees. */
  // biome-ignore lint/suspicious/noExplicitAny: each case has a type of its own
  find(value: any): Fd;
  state: RegExp;
}

const CASES: Record<string, Case> = {
  'that is sent as declared': { sent: 'h', declared: 'h', make: (fd) => fd(), find: (fd) => fd, state: PLAIN },
  'that is put into a variant': {
    sent: 'a{sh}',
    declared: 'a{sv}',
    make: (fd) => ({ a: fd() }),
    find: ({ a }) => a.value,
    state: IN_VARIANT,
  },
  'that is taken out of a variant': {
    sent: 'a{sv}',
    declared: 'a{sh}',
    make: (fd) => ({ a: inVariant(fd()) }),
    find: ({ a }) => a,
    state: PLAIN,
  },
  'that is put into a list': { sent: 'h', declared: 'ah', make: (fd) => fd(), find: ([fd]) => fd, state: PLAIN },
  'beside a field that is converted, and one that is not declared': {
    sent: 'a{sv}',
    declared: Lock,
    make: (fd) => ({ count: new Variant('i', 1), lock: inVariant(fd()), other: inVariant(fd()) }),
    find: ({ lock }) => lock,
    state: PLAIN,
  },
  'beside a field that is left out': {
    sent: 'a{sv}',
    declared: z.dict({ lock: 'v', pair: t.option(z.type('(hs)')) }),
    make: (fd) => ({ lock: new Variant('v', inVariant(fd())), pair: new Variant('(hi)', [fd(), 1]) }),
    find: ({ lock }) => (lock.value instanceof Variant ? lock.value.value : lock.value),
    state: IN_VARIANT,
  },
};

async function connected() {
  const [service, client] = await Connection.pair({ onError() {} });
  return { service: untilTestEnds(service), client: untilTestEnds(client), files: markedFiles() };
}

describe.each(Object.entries(CASES))('a descriptor %s', (_, { sent, declared, make, find, state }) => {
  it.each(['a reply', 'a signal', 'Get', 'GetAll', 'a cache', 'a stream of changes'])(
    'is closed as its declared type says, in %s',
    async (path) => {
      const { service, client, files } = await connected();
      const value = () => make(() => Fd.own(files.open('a'))) as never;
      const served = service.objectServer.at('/', declaring(sent), {
        open: value,
        file: { get: value, set() {} },
      });
      const proxy = client.proxy(declaring(declared), { cacheProperties: path === 'a cache' });
      const { file } = proxy.$properties;
      const ways: Record<string, () => Promise<unknown>> = {
        'a reply': () => proxy.open(),
        async 'a signal'() {
          const offers = await proxy.$signals.offered.receive();
          served.emit.offered({ value: value() });
          return (await take(offers, 1))[0]!.value;
        },
        Get: () => file.get(),
        GetAll: async () => (await proxy.$getAll()).file,
        'a cache': () => file.get(),
        async 'a stream of changes'() {
          const changes = await file.changes();
          served.changed('file');
          return (await take(changes, 1))[0];
        },
      };
      const fd = find(await ways[path]!());
      expect({ state: String(fd), open: files.openCount() }).toEqual({ state: expect.stringMatching(state), open: 1 });
      fd.close();
    },
  );
});

it.each<[string, Omit<Case, 'sent'>]>([
  ['a descriptor', CASES['that is sent as declared']!],
  ['variants', { ...CASES['that is put into a variant']!, make: (fd) => ({ a: inVariant(fd()) }) }],
  [
    'known keys',
    {
      declared: Lock,
      make: (fd) => ({ lock: inVariant(fd()), other: inVariant(fd()) }),
      find: ({ lock }) => lock,
      state: PLAIN,
    },
  ],
])('gives the setter of a property of %s what its type says', async (_, { declared, make, find, state }) => {
  const { service, client, files } = await connected();
  const values: unknown[] = [];
  service.objectServer.at('/', declaring(declared), {
    open() {},
    file: { get() {}, set: (value) => values.push(value) },
  } as never);
  await client
    .proxy(declaring(declared === Lock ? 'a{sv}' : declared))
    .$properties.file.set(make(() => Fd.own(files.open('a'))) as never);
  const fd = find(values[0]);
  expect({ state: String(fd), open: files.openCount() }).toEqual({ state: expect.stringMatching(state), open: 1 });
  fd.close();
});

it.each([
  ['a{sh}', '(sh)', (fd: Fd) => fd],
  [Lock, '(sv)', inVariant],
] as const)('leaves no descriptor to the program that a repeated key hides', async (declared, entry, wrap) => {
  const { service, client, files } = await connected();
  const [hidden, shown] = [Fd.own(files.open('a')), Fd.own(files.open('b'))];
  // An array of pairs has the bytes of a dictionary, and may repeat a key.
  const body = [[hidden, shown].map((fd) => ['lock', wrap(fd)])];
  const bytes = Buffer.from(
    Message.signal({
      path: '/',
      interface: 'a.Files',
      member: 'Offered',
      signature: `a${entry}`,
      body,
    } as never).toBytes(),
  );
  bytes.write(`{${entry.slice(1, -1)}}`, bytes.indexOf(entry));
  const offers = await client.proxy(declaring(declared)).$signals.offered.receive();
  const observed = new Promise<readonly Fd[]>((resolve) => {
    const observe = (event: unknown) => resolve((event as { message: Message }).message.fds);
    subscribe('zbus:message:received', observe);
    onTestFinished(() => void unsubscribe('zbus:message:received', observe));
  });
  await service.send(Message.fromBytes(bytes, [hidden, shown]));
  await take(offers, 1);
  const fds = await observed;
  expect(fds.map(String)).toEqual([expect.stringMatching(IN_VARIANT), expect.stringMatching(PLAIN)]);
  for (const fd of fds) fd.close();
});
