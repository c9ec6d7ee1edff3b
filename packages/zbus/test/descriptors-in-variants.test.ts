import { createConnection } from 'node:net';
import { Connection, DBus, defineInterface, Fd, Message, Variant } from '@x/zbus';
import { describe, expect, it } from 'vitest';
import { runProgram } from './support/child-programs.js';
import { privateBus, settled, take } from './support/connections.js';
import { markedFiles, takeMark } from './support/marked-files.js';
import { thrownBy, untilTestEnds } from './support/sandbox.js';

const Accounts = defineInterface({
  name: 'org.example.Accounts',
  defaultService: 'org.example.Accounts',
  defaultPath: '/',
  methods: { credentials: { out: 'a{sv}' }, open: { out: { name: 's', file: 'h', more: 'a{sv}' } } },
  properties: { pidfd: { type: 'h' }, uid: { type: 'u' } },
  signals: { offered: { args: { name: 's', file: 'h' } } },
});

async function serveAccounts(service: Connection) {
  const files = markedFiles();
  const fd = () => Fd.own(files.open('pidfd'));
  const served = service.objectServer.at('/', Accounts, {
    credentials: () => ({ ProcessFD: new Variant('h', fd()), UnixUserID: new Variant('u', 7) }),
    open: () => ({ name: 'a', file: fd(), more: {} }),
    get pidfd() {
      return fd();
    },
    uid: 7,
  });
  await service.requestName('org.example.Accounts');
  return { files, offer: () => served.emit.offered({ name: 'b', file: fd() }) };
}

describe.each(['dbus-daemon', 'dbus-broker'])('with no way to receive descriptors, on %s', (daemon) => {
  it.each(['node:net', 'a stream'])('only reading one fails, over %s', async (way) => {
    const { bus, connect } = await privateBus('native', { daemon });
    const { files, offer } = await serveAccounts(await connect());
    const client = untilTestEnds(
      await (way === 'a stream'
        ? Connection.connect(createConnection(bus.address.slice('unix:path='.length)))
        : connect({ transport: 'net' })),
    );
    const accounts = client.proxy(Accounts);
    const offers = await accounts.$signals.offered.receive();
    offer();
    const [{ ProcessFD, UnixUserID }, opened, all, [offered]] = await Promise.all([
      accounts.credentials(),
      accounts.open(),
      accounts.$getAll(),
      take(offers, 1),
    ]);
    expect([UnixUserID!.value, opened.name, all.uid, offered!.name]).toEqual([7, 'a', 7, 'b']);
    for (const fd of [ProcessFD!.value as Fd, opened.file, all.pidfd!, offered!.file]) {
      expect(thrownBy(() => fd.raw)).toMatchObject({
        code: 'UNSUPPORTED',
        message: expect.stringContaining('native transport'),
      });
      fd.close();
    }
    expect(await client.proxy(DBus).listNames()).toContain(client.uniqueName);
    expect([client.canPassFds, files.openCount()]).toEqual([false, 0]);
  });
});

describe('a descriptor in a variant', () => {
  it('can be read later, passed on, and closed', async () => {
    const { connect } = await privateBus();
    const [service, client] = [await connect(), await connect()];
    const { files } = await serveAccounts(service);
    const receive = async () => (await client.proxy(Accounts).credentials()).ProcessFD!.value as Fd;
    const [read, passed, closed] = [await receive(), await receive(), await receive()];
    expect(takeMark(read.release())).toBe('pidfd');
    closed.close();
    const messages = await client.messages({ member: 'Passed' });
    await client.emitSignal({ path: '/', interface: 'a.b', member: 'Passed', signature: 'h', body: [passed] });
    const [message] = await take(messages, 1);
    expect(takeMark(message!.fds[0]!.release())).toBe('pidfd');
    expect(files.openCount()).toBe(0);
  });

  it('closes when it is dropped unread, while those that are held, read or plain stay open', async () => {
    const { bus, connect } = await privateBus('native', {});
    await serveAccounts(await connect());
    const { result } = await runProgram('unread-descriptors.ts', ['async', bus.address], { maxOpenFiles: '1024' });
    expect(result).toMatchObject({ held: 'pidfd', read: 'pidfd', plain: 'pidfd', leftOpen: 0 });
  });

  it('gives way to later ones where the collector cannot run, and says so when it is read', async () => {
    const { bus, connect } = await privateBus('native', {});
    await serveAccounts(await connect());
    const { result } = await runProgram('unread-descriptors.ts', ['blocking', bus.address], { maxOpenFiles: '256' });
    expect(result).toMatchObject({ held: 'LIMIT', read: 'pidfd', plain: 'pidfd' });
    expect(result.mostOpen).toBeLessThan(200);
  });

  it.each(['native', 'net'] as const)('costs only itself when none is attached, on %s', async (transport) => {
    const { connect } = await privateBus('native', {});
    const [sender, receiver] = [await connect(), await connect({ transport })];
    const messages = await receiver.messages({ member: 'Subject' });
    // polkit 124 sends its own descriptor's number as the handle. Here a 'u' is rewritten to one.
    const subject = { pidfd: new Variant('u', 12), pid: new Variant('i', 34) };
    const bytes = Buffer.from(
      Message.signal({ path: '/', interface: 'a.b', member: 'Subject', signature: 'a{sv}', body: [subject] }).toBytes(),
    );
    bytes.write('h', bytes.indexOf('\x01u\0') + 1);
    await sender.send(Message.fromBytes(bytes));
    await settled(sender, receiver);
    const [{ pidfd, pid }] = (await take(messages, 1))[0]!.bodyAs('a{sv}');
    expect(pid!.value).toBe(34);
    expect(() => (pidfd!.value as Fd).raw).toThrow('no descriptor came with the handle 12');
  });
});

it('checks a pipe that it sends without disturbing how Node resolves symbolic links', async () => {
  const { result } = await runProgram('pipe-then-import.ts', [markedFiles().folder]);
  expect(result).toEqual({ sameModule: true });
});
