import { closeSync } from 'node:fs';
import { Connection, type ConnectionOptions, defineInterface, Fd, Message, Peer, Variant } from '@x/zbus';
import { BlockingConnection } from '@x/zbus/blocking';
import { startTestBus } from '@x/zbus/testing';
import { describe, expect, it } from 'vitest';
import { connect } from '../src/transport/connect.js';
import { Files, filesService, startGlibPeer, takeMarks } from './support/files-interface.js';
import { isCloseOnExec, markedFiles, markOf } from './support/marked-files.js';
import { Recorder, send } from './support/recorder.js';
import { scratchFolder, untilTestEnds } from './support/sandbox.js';

const startBus = async () => untilTestEnds(await startTestBus());
const join = async (address: string, options?: ConnectionOptions) =>
  untilTestEnds(await Connection.connect(address, options));
const AT_FILES = { path: '/files', interface: Files.name };

const GLIB_PEERS = {
  async 'through dbus-daemon'() {
    const { address } = await startBus();
    return { connection: await join(address), destination: (await startGlibPeer('bus', address)).line };
  },
  async 'as its client'() {
    const { line } = await startGlibPeer('server', `unix:path=${scratchFolder()}/s`);
    return { connection: await join(line, { p2p: true }), destination: undefined };
  },
  async 'as its server'() {
    let accept!: (peer: Connection) => void;
    const accepted = new Promise<Connection>((resolve) => {
      accept = resolve;
    });
    const server = untilTestEnds(await Connection.listen(`unix:dir=${scratchFolder()}`, accept));
    await startGlibPeer('client', server.address);
    return { connection: untilTestEnds(await accepted), destination: undefined };
  },
};

describe.each(Object.entries(GLIB_PEERS))('with GLib, %s', (_, meet) => {
  it('keeps descriptors with their own messages in both directions, and leaves none open', async () => {
    const { connection, destination } = await meet();
    const files = markedFiles();
    const peer = connection.proxy(Files, { destination });
    connection.objectServer.at('/files', Files, filesService);

    // One tick: messages with and without descriptors, some far larger than the socket's buffer.
    const sent = Array.from({ length: 30 }, (_, call) => Array.from({ length: call % 4 }, (_, at) => `${call}.${at}`));
    const calls = sent.map((marks, call) => {
      const padding = new Uint8Array(call % 7 === 0 ? 900_000 : call);
      return peer.marks({ padding, fds: marks.map((mark) => Fd.own(files.open(mark))) });
    });
    expect(connection.stats.writeQueueBytes).toBeGreaterThan(0);
    expect(await Promise.all(calls)).toEqual(sent);

    const marks = Array.from({ length: 16 }, (_, at) => `theirs.${at}`);
    const paths = marks.map((mark) => `${files.folder}/${mark}`);
    expect(await peer.sendBack({ paths })).toEqual(marks);
    const opened = await peer.open({ paths });
    expect(opened.every((fd) => fd.owned && isCloseOnExec(fd.raw))).toBe(true);
    expect(takeMarks(opened)).toEqual(marks);
    expect(files.openCount()).toBe(0);
  });
});

it('passes descriptors on a blocking connection', async () => {
  const { address } = await startBus();
  const { line: destination } = await startGlibPeer('bus', address);
  const files = markedFiles();
  const peer = untilTestEnds(BlockingConnection.connect(address)).proxy(Files, { destination });
  const fds = peer.open({ paths: [`${files.folder}/a`, `${files.folder}/b`] });
  expect(peer.marks({ padding: new Uint8Array(2_000_000), fds })).toEqual(['a', 'b']);
  expect(files.openCount()).toBe(0);
});

describe('through dbus-daemon', () => {
  async function twoClients(options?: ConnectionOptions) {
    const { address } = await startBus();
    const errors: Error[] = [];
    const onError = (error: Error) => errors.push(error);
    const [client, service] = [await join(address, { onError, ...options }), await join(address, { onError })];
    const destination = service.uniqueName!;
    const files = markedFiles();
    /** Resolves once each side has dealt with all that the other sent before. */
    const settled = async () => {
      await client.proxy(Peer, { destination, path: '/' }).ping();
    };
    const fd = (mark = 'x') => Fd.own(files.open(mark));
    return { client, service, destination, files, settled, fd, errors, proxy: client.proxy(Files, { destination }) };
  }

  it('leaves a borrowed descriptor open, even when it is sent twice', async () => {
    const { service, proxy, files } = await twoClients();
    service.objectServer.at('/files', Files, filesService);
    const raw = files.open('mine');
    const fds = [Fd.borrow(raw), Fd.borrow(raw)];
    expect(await proxy.marks({ padding: [], fds })).toEqual(['mine', 'mine']);
    expect([markOf(raw), files.openCount()]).toEqual(['mine', 1]);
    closeSync(raw);
  });

  it.each([
    ['UnknownObject', { path: '/none' }],
    ['UnknownInterface', { interface: 'a.b' }],
    ['UnknownMethod', { member: 'None' }],
    ['InvalidArgs', {}],
  ])('closes those of a call that gets %s', async (error, change) => {
    const { client, service, destination, files, fd } = await twoClients();
    service.objectServer.at('/files', Files, filesService);
    const call = client.callMethod({
      destination,
      ...AT_FILES,
      member: 'Marks',
      ...change,
      signature: 'h',
      body: [fd()],
    });
    await expect(call).rejects.toMatchObject({ errorName: `org.freedesktop.DBus.Error.${error}` });
    expect(files.openCount()).toBe(0);
  });

  it('closes those of a reply that comes after its call was given up', async () => {
    const { service, proxy, files, fd, settled } = await twoClients();
    const controller = new AbortController();
    const open = () => {
      controller.abort();
      return [fd()];
    };
    service.objectServer.at('/files', Files, { ...filesService, open });
    await expect(proxy.open({ paths: [] }, { signal: controller.signal })).rejects.toMatchObject({
      name: 'AbortError',
    });
    await settled();
    expect(files.openCount()).toBe(0);
  });

  it('closes those of a reply with the wrong signature, and of one that was not asked for', async () => {
    const { client, service, destination, files, fd, settled } = await twoClients();
    service.objectServer.at('/files', Files, { ...filesService, open: () => [fd()] });
    const Wrong = defineInterface({ name: Files.name, methods: { open: { in: { paths: 'as' }, out: 's' } } });
    const wrong = client.proxy(Wrong, { destination, path: '/files' });
    await expect(wrong.open({ paths: [] })).rejects.toMatchObject({ code: 'SIGNATURE_MISMATCH' });
    await client.callMethod({ destination, ...AT_FILES, member: 'Open', signature: 'as', body: [[]], noReply: true });
    await settled();
    expect(files.openCount()).toBe(0);
  });

  it('closes those of a signal with no subscriber', async () => {
    const { client, destination, files, fd, settled } = await twoClients();
    await client.emitSignal({
      destination,
      ...AT_FILES,
      member: 'Offered',
      signature: 'v',
      body: [new Variant('h', fd())],
    });
    await settled();
    expect(files.openCount()).toBe(0);
  });

  it('closes those that a subscription drops or still holds when it is closed', async () => {
    const { service, proxy, files, fd, settled } = await twoClients();
    const served = service.objectServer.at('/files', Files, filesService);
    const offers = await proxy.$signals.offered.receive({ maxQueued: 2, overflow: 'drop-oldest' });
    for (const mark of 'abcd') served.emit.offered({ fd: fd(mark) });
    await settled();
    expect(files.openCount()).toBe(2);
    for await (const offer of offers) {
      expect(takeMarks([offer.fd])).toEqual(['c']);
      break;
    }
    expect(files.openCount()).toBe(0);
  });

  it('refuses what would cost the connection, and goes on working', async () => {
    const { service, proxy, files } = await twoClients();
    service.objectServer.at('/files', Files, filesService);
    const raws = Array.from({ length: 17 }, (_, mark) => files.open(mark));
    const marks = (numbers: number[]) => proxy.marks({ padding: [], fds: numbers.map(Fd.borrow) });
    await expect(marks(raws)).rejects.toMatchObject({ code: 'LIMIT' });
    await expect(marks([1_000_000])).rejects.toMatchObject({ code: 'INVALID_ARGUMENT' });
    expect(await marks(raws.slice(1))).toHaveLength(16);
    for (const raw of raws) closeSync(raw);
  });

  it('says what it needs on node:net, and refuses a call whose handler needs one', async () => {
    const { client, service, proxy, files } = await twoClients({ transport: 'net' });
    client.objectServer.at('/files', Files, filesService);
    const raw = files.open('x');
    const args = { padding: [], fds: [Fd.borrow(raw)] };
    await expect(proxy.marks(args)).rejects.toMatchObject({ code: 'UNSUPPORTED' });
    await expect(service.proxy(Files, { destination: client.uniqueName }).marks(args)).rejects.toMatchObject({
      errorName: 'org.freedesktop.DBus.Error.NotSupported',
    });
    closeSync(raw);
  });
});

describe('from a peer that breaks the rules', () => {
  async function rawPeer() {
    const files = markedFiles();
    const accepted: Connection[] = [];
    const onConnection = (peer: Connection) => {
      accepted.push(untilTestEnds(peer));
      peer.objectServer.at('/files', Files, filesService);
    };
    const server = await Connection.listen(`unix:dir=${scratchFolder()}`, onConnection, { onError() {} });
    const transport = untilTestEnds((await connect(untilTestEnds(server).address)).transport);
    const sendWithFds = (bytes: Uint8Array, count: number) => {
      const raw = files.open('x');
      send(transport, bytes, Array(count).fill(raw));
      closeSync(raw);
    };
    return { files, accepted, sendWithFds, transport, answers: new Recorder(transport) };
  }
  /** A call of Marks that declares so many descriptors. Its last four bytes are the last index. */
  const callWith = (count: number) => {
    const fds = Array.from({ length: count }, (_, raw) => Fd.borrow(raw));
    return Buffer.from(
      Message.methodCall({ ...AT_FILES, member: 'Marks', signature: 'ayah', body: [[], fds] }).toBytes(),
    );
  };

  it.each([
    ['a malformed header', callWith(1).fill('X', 0, 1), 1],
    ['fewer descriptors than it declares', callWith(3), 2],
  ])('closes them, and the connection, for a message with %s', async (_, bytes, count) => {
    const { files, accepted, sendWithFds, answers } = await rawPeer();
    sendWithFds(bytes, count);
    await answers.untilClosed();
    expect(await accepted[0]!.closed).toMatchObject({ code: 'PROTOCOL' });
    expect(files.openCount()).toBe(0);
  });

  it.each([
    ['an index past the last descriptor', callWith(2).fill(9, callWith(2).length - 4), 2],
    ['more descriptors than it declares', callWith(1), 3],
    ['a descriptor that its body does not use', callWith(2).fill(0, callWith(2).length - 4), 2],
  ])('answers and leaves none open for a message with %s', async (_, bytes, count) => {
    const { files, sendWithFds, answers } = await rawPeer();
    sendWithFds(bytes, count);
    await answers.until(({ length }) => length);
    expect(files.openCount()).toBe(0);
  });

  it('closes those of a message that never ends', async () => {
    const { files, accepted, sendWithFds, transport } = await rawPeer();
    sendWithFds(callWith(1).subarray(0, 20), 1);
    await transport.close();
    await expect.poll(() => accepted[0]?.state, { timeout: 20_000 }).toBe('closed');
    expect(files.openCount()).toBe(0);
  });

  it('ends the connection when they pile up', async () => {
    const { files, accepted, sendWithFds, answers } = await rawPeer();
    for (const byte of callWith(1).subarray(0, 3)) sendWithFds(Uint8Array.of(byte), 100);
    await answers.untilClosed();
    expect(await accepted[0]!.closed).toMatchObject({ code: 'LIMIT' });
    expect(files.openCount()).toBe(0);
  });

  it('accepts them with the last byte of their message, as the specification does', async () => {
    const { sendWithFds, answers } = await rawPeer();
    sendWithFds(callWith(1).subarray(0, -1), 0);
    sendWithFds(callWith(1).subarray(-1), 1);
    expect(Message.fromBytes((await answers.until(({ length }) => length)).bytes).body).toEqual([['x']]);
  });
});
