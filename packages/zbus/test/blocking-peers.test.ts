import { existsSync } from 'node:fs';
import { createConnection } from 'node:net';
import { defineInterface, Fd } from '@x/zbus';
import { BlockingConnection } from '@x/zbus/blocking';
import { describe, expect, it, vi } from 'vitest';
import { startPython } from './support/child-programs.js';
import { Doorman, doorman } from './support/doorman.js';
import { markedFiles } from './support/marked-files.js';
import { scratchFolder, thrownBy, untilTestEnds } from './support/sandbox.js';

const Echo = defineInterface({
  name: 'org.example.Echo',
  defaultPath: '/',
  methods: { echo: { in: { text: 's' }, out: 's' } },
  properties: { level: { type: 'u', access: 'readwrite' } },
});
const pair = () => BlockingConnection.pair().map(untilTestEnds) as [BlockingConnection, BlockingConnection];
const ECHO = { path: '/', interface: Echo.name, member: 'Echo', signature: 's', noReply: true } as const;

describe('a blocking pair', () => {
  it('answers calls of any size, with descriptors, and signals changes', () => {
    const [service, client] = pair();
    service.objectServer.at('/', Echo, { echo: ({ text }) => text, level: 1 });
    service.objectServer.at('/', Doorman, doorman);
    const echo = client.proxy(Echo);
    expect(echo.echo({ text: 'x'.repeat(3_000_000) })).toHaveLength(3_000_000);
    expect(client.proxy(Doorman).check({ file: Fd.own(markedFiles().open('a')) })).toEqual({
      pid: process.pid,
      name: 'a',
    });
    const levels = echo.$properties.level.changes();
    echo.$properties.level.set(2);
    expect(levels.poll(10_000)?.value).toBe(2);
  });

  it('lets a handler call back the end that is waiting for it', () => {
    const [service, client] = pair();
    client.objectServer.at('/', Echo, { echo: ({ text }) => `${text}!`, level: 0 });
    service.objectServer.at('/', Echo, { echo: (args) => `${service.proxy(Echo).echo(args)}?`, level: 0 });
    expect(client.proxy(Echo).echo({ text: 'a' })).toBe('a!?');
  });

  it('fails a call once the other end has closed', () => {
    const [service, client] = pair();
    service.close();
    expect(thrownBy(() => client.proxy(Echo).echo({ text: '' }))).toMatchObject({ code: 'DISCONNECTED' });
  });
});

describe('a blocking server', () => {
  it('passes over a client that it refuses, and serves GLib', async () => {
    const path = `${scratchFolder()}/s`;
    const onRefused = vi.fn();
    const server = untilTestEnds(BlockingConnection.listen(`unix:path=${path}`, { onRefused }));
    expect(server.accept({ timeoutMs: 0 })).toBeUndefined();
    await new Promise<void>((resolve) =>
      createConnection(path)
        .on('error', () => {})
        .end('GET /', resolve),
    );
    const script = `import sys
from gi.repository import Gio, GLib
c = Gio.DBusConnection.new_for_address_sync(sys.argv[1], Gio.DBusConnectionFlags.AUTHENTICATION_CLIENT)
print(c.call_sync(None, '/', '${Echo.name}', 'Echo', GLib.Variant('(s)', ('hi',)), None, 0, -1)[0])`;
    const python = startPython(['-c', script, server.address]);
    const peer = untilTestEnds(server.accept({ timeoutMs: 20_000 })!);
    expect(onRefused).toHaveBeenCalledExactlyOnceWith(
      expect.objectContaining({ code: 'AUTH_FAILED' }),
      expect.anything(),
    );
    expect(peer.peerCredentials().pid).toBe(python.pid);
    const echo = vi.fn(({ text }) => text);
    peer.objectServer.at('/', Echo, { echo, level: 0 });
    peer.run({ until: () => echo.mock.calls.length > 0 });
    expect(await python.nextLine()).toBe('hi');
    server.close();
    expect([existsSync(path), thrownBy(() => server.accept())]).toMatchObject([false, { code: 'CLOSED' }]);
  });

  it('refuses TCP', () => {
    expect(() => BlockingConnection.listen('tcp:host=127.0.0.1', { allowAnonymous: true })).toThrow(
      'Unix sockets only',
    );
  });
});

it('tells of activity, or that there was none', () => {
  const [service, client] = pair();
  const echo = vi.fn(() => '');
  service.objectServer.at('/', Echo, { echo, level: 0 });
  expect([service.activity({ timeoutMs: 1 }), service.activity({ timeoutMs: 0 })]).toEqual([false, false]);
  client.callMethod({ ...ECHO, body: ['a'] });
  expect([service.activity({ timeoutMs: 20_000 }), echo.mock.calls.length]).toEqual([true, 1]);
  client.close();
  expect([service.activity(), service.state]).toEqual([true, 'closed']);
});

describe('a graceful shutdown', () => {
  it('closes an idle connection', () => {
    const [service] = pair();
    service.gracefulShutdown();
    expect([service.state, service.failure]).toEqual(['closed', undefined]);
  });

  it('from a handler answers that call, and then ends the run', () => {
    const [service, client] = pair();
    const echo = ({ text }: { text: string }) => {
      service.gracefulShutdown();
      return text;
    };
    service.objectServer.at('/', Echo, { echo, level: 0 });
    expect(client.proxy(Echo).echo({ text: 'bye' })).toBe('bye');
    service.run({ timeoutMs: 20_000 });
    expect([service.state, service.failure]).toEqual(['closed', undefined]);
  });
});
