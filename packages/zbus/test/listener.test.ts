import { EventEmitter, once } from 'node:events';
import { closeSync, existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { createConnection } from 'node:net';
import { PassThrough } from 'node:stream';
import { afterEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { connect } from '../src/transport/connect.js';
import { accept, type ListenOptions, listen } from '../src/transport/listen.js';
import { EventTransport } from '../src/transport/native/event-transport.js';
import { requireLibc } from '../src/transport/native/libc.js';
import { connectUnix } from '../src/transport/native/socket.js';
import { startPython } from './support/child-programs.js';
import { markedFiles, takeMark } from './support/marked-files.js';
import { loopTurns, Recorder, send } from './support/recorder.js';
import { openCount, scratchFolder, untilTestEnds } from './support/sandbox.js';
import { GUID, hex } from './support/sasl.js';

const UID = process.geteuid!();

/** A listener on a private socket, which emits `accepted` and `refused`. */
async function server(options: ListenOptions = {}, address?: string) {
  const path = `${scratchFolder()}/s`;
  const events = new EventEmitter();
  const onRefused = (...details: unknown[]) => events.emit('refused', ...details);
  const listener = await listen(address ?? `unix:path=${path}`, { onRefused, ...options }, (peer) => {
    untilTestEnds(peer.transport);
    events.emit('accepted', peer);
  });
  untilTestEnds(listener);
  const next = async (event: 'accepted' | 'refused') => (await once(events, event))[0];
  const join = async (to = listener.address) => {
    const established = await connect(to);
    untilTestEnds(established.transport);
    return established;
  };
  /** A client that has connected and said nothing. */
  const raw = () => {
    const socket = connectUnix(requireLibc('this test'), { kind: 'unix', name: Buffer.from(path), abstract: false });
    return untilTestEnds(new EventTransport(socket, 'unix'));
  };
  return { listener, path, next, join, raw };
}

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

describe('who is admitted', () => {
  it("admits its own user, and gives the kernel's account of another process", async () => {
    const { listener, next } = await server({ guid: GUID });
    expect(listener.address).toMatch(new RegExp(`^unix:path=.*,guid=${GUID}$`));
    const script = `
import sys
from gi.repository import Gio
connection = Gio.DBusConnection.new_for_address_sync(sys.argv[1], Gio.DBusConnectionFlags.AUTHENTICATION_CLIENT)
sys.stdin.read()`;
    const { pid } = startPython(['-c', script, listener.address]);
    const peer = await next('accepted');
    const groups = [...new Set(process.getgroups!())].sort((a, b) => a - b);
    expect(peer).toMatchObject({ mechanism: 'EXTERNAL', unixFds: true, guid: GUID });
    expect(peer.transport.credentials()).toMatchObject({ uid: UID, gid: process.getegid!(), pid, groups });
  });

  it("refuses another user, even one that claims to be the server's", async () => {
    // Both sides now believe that they are another user, and only the kernel knows better.
    vi.spyOn(process, 'geteuid').mockReturnValue(UID + 1);
    const { next, join } = await server();
    const refused = next('refused');
    await expect(join()).rejects.toMatchObject({ code: 'AUTH_FAILED' });
    expect((await refused).message).toContain(`Refused a client of user ${UID}`);
  });

  it("lets authorize admit another user, on the kernel's word", async () => {
    vi.spyOn(process, 'geteuid').mockReturnValue(UID + 1);
    const authorize = vi.fn(() => true);
    expect((await (await server({ authorize })).join()).mechanism).toBe('EXTERNAL');
    expect(authorize).toHaveBeenCalledExactlyOnceWith(expect.objectContaining({ uid: UID, pid: process.pid }));
  });

  it.each([
    ['returned false', () => false],
    ['returned a promise', async () => true],
    ['returned a promise', () => Promise.reject(new Error('no'))],
    ['threw', () => JSON.parse('')],
  ])('refuses even an anonymous client when authorize %s', async (reason, authorize) => {
    const { next, listener } = await server({ allowAnonymous: true, authorize: authorize as never });
    const refused = next('refused');
    await expect(connect(listener.address, { auth: ['ANONYMOUS'] })).rejects.toMatchObject({ code: 'AUTH_FAILED' });
    expect((await refused).message).toContain(`authorize ${reason}`);
  });

  it('refuses ANONYMOUS by default', async () => {
    const { listener } = await server();
    await expect(connect(listener.address, { auth: ['ANONYMOUS'] })).rejects.toThrow('the server offers "EXTERNAL"');
  });

  it('does not serve where it cannot check, unless anonymous clients are allowed', async () => {
    const unsupported = { code: 'UNSUPPORTED', message: expect.stringContaining('allowAnonymous') };
    await expect(server({}, 'tcp:host=127.0.0.1')).rejects.toMatchObject(unsupported);
    await expect(server({ transport: 'net' })).rejects.toMatchObject(unsupported);
    await expect(accept(new PassThrough())).rejects.toMatchObject({ ...unsupported, code: 'AUTH_FAILED' });
    const { join } = await server({ transport: 'net', allowAnonymous: true });
    expect(await join()).toMatchObject({ mechanism: 'ANONYMOUS', unixFds: false });
  });

  it('wants the nonce from a file that only its user can read', async () => {
    const { listener, join, next } = await server({ allowAnonymous: true }, 'nonce-tcp:host=127.0.0.1');
    const nonceFile = decodeURIComponent(/noncefile=([^,]+)/.exec(listener.address)![1]!);
    expect([statSync(nonceFile).mode & 0o777, readFileSync(nonceFile).length]).toEqual([0o600, 16]);
    await join();
    const refused = next('refused');
    await expect(join(listener.address.replace('nonce-tcp', 'tcp'))).rejects.toMatchObject({ code: 'DISCONNECTED' });
    expect((await refused).message).toContain('wrong nonce');
    await listener.close();
    expect(existsSync(nonceFile)).toBe(false);
  });
});

describe('clients in the handshake', () => {
  it('keeps the bytes and descriptors that came with BEGIN', async () => {
    const { next, raw } = await server();
    const fd = markedFiles().open('first');
    send(raw(), `\0AUTH EXTERNAL ${hex(`${UID}`)}\r\nNEGOTIATE_UNIX_FD\r\nBEGIN\r\nmessage`, [fd]);
    closeSync(fd);
    const { bytes, fds } = await new Recorder((await next('accepted')).transport).until(({ length }) => length);
    expect([String(bytes), takeMark(fds[0]!.fd)]).toEqual(['message', 'first']);
  });

  it('closes descriptors that come before that, and drops their sender', async () => {
    const { next, raw } = await server();
    const files = markedFiles();
    const fd = files.open('early');
    send(raw(), '\0AUTH', [fd]);
    closeSync(fd);
    expect(await next('refused')).toMatchObject({ code: 'PROTOCOL' });
    expect(files.openCount()).toBe(0);
  });

  it.each([
    ['says nothing', '\0', 'TIMEOUT', 30],
    ['sends an endless line', `\0${'A'.repeat(100_000)}`, 'LIMIT', undefined],
    ['is not D-Bus', 'GET / HTTP/1.1\r\n', 'AUTH_FAILED', undefined],
  ])('drops a client that %s', async (_, text, code, handshakeTimeoutMs) => {
    const { next, raw } = await server({ handshakeTimeoutMs });
    const client = raw();
    send(client, text);
    const [error] = await Promise.all([next('refused'), new Recorder(client).untilClosed()]);
    expect(error).toMatchObject({ code });
  });

  it('makes clients past maxUnauthenticated wait their turn', async () => {
    const { join, raw, next } = await server({ maxUnauthenticated: 2 });
    const before = openCount('socket:');
    const silent = [raw(), raw()];
    const joining = Promise.all([join(), join(), join()]);
    for (let round = 0; round < 3; round++) await loopTurns();
    expect(openCount('socket:') - before).toBe(5 + 2);
    await silent[0]!.close();
    expect(await next('refused')).toMatchObject({ code: 'DISCONNECTED' });
    expect(await joining).toHaveLength(3);
  });

  it('refuses them on node:net, which cannot leave them waiting', async () => {
    const { raw, next } = await server({ maxUnauthenticated: 1, transport: 'net', allowAnonymous: true });
    raw();
    const [error] = await Promise.all([next('refused'), new Recorder(raw()).untilClosed()]);
    expect(error).toMatchObject({ code: 'LIMIT' });
  });

  it('goes on serving when onRefused throws', async () => {
    const warning = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
    const { raw, join } = await server({ onRefused: () => JSON.parse('') });
    const client = raw();
    send(client, 'x');
    await new Recorder(client).untilClosed();
    await join();
    expect(warning).toHaveBeenCalledExactlyOnceWith(expect.objectContaining({ code: 'HANDLER_FAILED' }));
  });
});

describe.each(['native', 'net'] as const)('the socket file, on %s', (transport) => {
  const options = { transport, allowAnonymous: true };

  it('goes on close, with the clients in the handshake but not the admitted ones', async () => {
    const { listener, path, join, raw, next } = await server(options);
    const [admitted, peer] = await Promise.all([join(), next('accepted')]);
    const pending = raw();
    send(pending, '\0AUTH\r\n');
    const answered = await new Recorder(pending).until(({ length }) => length);
    await Promise.all([listener.close(), answered.untilClosed()]);
    expect(existsSync(path)).toBe(false);
    send(admitted.transport, 'still here');
    await new Recorder(peer.transport).until(({ length }) => length === 10);
  });

  it("replaces a crashed server's", async () => {
    const path = `${scratchFolder()}/s`;
    await startPython([
      '-c',
      'import socket,sys; socket.socket(socket.AF_UNIX).bind(sys.argv[1]); print()',
      path,
    ]).nextLine();
    expect((await (await server(options, `unix:path=${path}`)).join()).guid).toHaveLength(32);
  });

  it("replaces neither a live server's nor another file", async () => {
    const { path } = await server(options);
    await expect(server(options, `unix:path=${path}`)).rejects.toThrow('EADDRINUSE');
    const socket = createConnection(path);
    onTestFinished(() => void socket.destroy());
    await once(socket, 'connect');
    writeFileSync(`${path}.txt`, 'precious');
    await expect(server(options, `unix:path=${path}.txt`)).rejects.toThrow('EADDRINUSE');
    expect(readFileSync(`${path}.txt`, 'utf8')).toBe('precious');
  });

  it('falls back along a list', async () => {
    vi.stubEnv('XDG_RUNTIME_DIR', undefined);
    const folder = scratchFolder();
    const { listener } = await server(options, `unix:runtime=yes;unix:path=${folder}/no/s;unix:tmpdir=${folder}`);
    expect(listener.address).toContain(`unix:path=${folder}/${readdirSync(folder)[0]},guid=`);
  });
});

it.each([{ guid: 'abc' }, { maxUnauthenticated: 0 }, { handshakeTimeoutMs: Number.NaN }, { authorize: true }])(
  'refuses the option %j',
  async (options) => {
    await expect(server(options as never)).rejects.toMatchObject({ code: 'INVALID_ARGUMENT' });
  },
);
