import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { Connection, DBusError, defineInterface, StandardError } from '@x/zbus';
import { startTestBus, type TestBus } from '@x/zbus/testing';
import {
  formatIntrospection,
  type IntrospectTreeOptions,
  introspect,
  introspectProxy,
  introspectTree,
  toDefinition,
  type XmlError,
} from '@x/zbus-xml';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { read, within } from './reading.js';

let bus: TestBus;
let client: Connection;

beforeAll(async () => {
  bus = await startTestBus();
  client = await Connection.connect(bus.address);
});

afterAll(async () => {
  await client.close();
  await bus.stop();
});

const DAEMON = { destination: 'org.freedesktop.DBus', path: '/org/freedesktop/DBus' };

async function gdbusService(xml: string, ...paths: string[]): Promise<string> {
  const program = fileURLToPath(new URL('programs/gdbus-service.py', import.meta.url));
  const child = spawn('/usr/bin/python3', ['-Wignore', program, bus.address, xml, ...paths], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  onTestFinished(() => void child.kill());
  return String(await once(child.stdout, 'data')).trim();
}

/** A service that answers `Introspect` with any text, or with the error that `xmlAt` gives. */
async function serviceOf(xmlAt: (path: string) => string | DBusError): Promise<string> {
  const service = await Connection.connect(bus.address);
  onTestFinished(() => service.close());
  const calls = await service.messages({ type: 'method_call' });
  void (async () => {
    for await (const call of calls) {
      const xml = xmlAt(call.path!);
      if (typeof xml === 'string') await service.reply(call, { signature: 's', body: [xml] });
      else await service.replyError(call, xml);
    }
  })();
  return service.uniqueName!;
}

async function walk(options: IntrospectTreeOptions) {
  const paths: string[] = [];
  const warnings: XmlError[] = [];
  for await (const { path } of introspectTree(client, { ...options, onWarning: (warning) => warnings.push(warning) }))
    paths.push(path);
  return { paths, warnings };
}

describe('with no declaration', () => {
  it('calls dbus-daemon, which names no argument', async () => {
    const daemon = await introspectProxy(client, { ...DAEMON, interface: 'org.freedesktop.DBus' });
    expect(await daemon.getConnectionUnixProcessId!({ arg0: client.uniqueName })).toBe(process.pid);
    expect(await daemon.$properties.interfaces!.get()).toContain('org.freedesktop.DBus.Monitoring');
  });

  it('calls a GDBus service that was given XML written by formatIntrospection', async () => {
    const { node } = read(
      within(`<method name="echo_URL"><tp:docstring>Gives back &lt;both&gt;.</tp:docstring>
          <arg name="the_text" type="s"/><arg type="at"/>
          <arg name="a" type="s" direction="out"/><arg name="b" type="at" direction="out"/></method>
        <property name="power-saver" type="s" access="read"/>`),
    );
    const destination = await gdbusService(formatIntrospection(node), '/a');
    const proxy = await introspectProxy(client, { destination, path: '/a', interface: 'a.b' });
    expect(await proxy.echoUrl!({ theText: 'hi', arg1: [7] })).toEqual({ a: 'hi', b: [7n] });
    expect(await proxy.$properties.powerSaver!.get()).toBe('power-saver');
  });

  it('gets back the definition that our own server was given', async () => {
    const definition = defineInterface({
      name: 'com.example.Own',
      emitsChanged: 'invalidates',
      annotations: { 'com.example.Note': '<"a"\n&b>' },
      methods: { add: { in: { a: 'i', b: 'i' }, out: 'i' }, poke: { name: 'poke', noReply: true, deprecated: true } },
      properties: { size: { type: 'u', access: 'readwrite', emitsChanged: true } },
      signals: { grown: { args: { by: 'u' } } },
    });
    const [server, peer] = await Connection.pair();
    onTestFinished(() => server.close());
    server.objectServer.at('/own', definition, { add: ({ a, b }) => a + b, poke() {}, size: 1 });
    const { interfaces } = await introspect(peer, { path: '/own' });
    expect(toDefinition(interfaces.find(({ name }) => name === definition.name)!)).toStrictEqual(definition);
  });

  it('names the interfaces that there are when one is missing', async () => {
    await expect(introspectProxy(client, { ...DAEMON, interface: 'a.b' })).rejects.toMatchObject({
      code: 'NOT_FOUND',
      message: expect.stringContaining('org.freedesktop.DBus.Peer'),
    });
  });

  it('names the object whose XML is malformed', async () => {
    const destination = await serviceOf(() => '<node>');
    await expect(introspect(client, { destination, path: '/a' })).rejects.toThrow(`${destination} /a:1: `);
  });

  it('stops at an abort', async () => {
    await expect(introspect(client, { ...DAEMON, signal: AbortSignal.abort('stop') })).rejects.toBe('stop');
  });
});

describe('a walk', () => {
  it('finds every object of a GDBus service, parents first', async () => {
    const destination = await gdbusService(within(''), '/a/b/c', '/a/d');
    const { paths, warnings } = await walk({ destination, path: '/' });
    expect(paths.toSorted()).toEqual(['/', '/a', '/a/b', '/a/b/c', '/a/d']);
    expect(paths.indexOf('/a/b')).toBeLessThan(paths.indexOf('/a/b/c'));
    expect(warnings).toEqual([]);
  });

  it('follows the child of several elements that dbus-daemon gives', async () => {
    expect((await walk({ ...DAEMON, path: '/' })).paths).toEqual(['/', DAEMON.path]);
  });

  it('visits a child once, and passes over those that fail or lead elsewhere', async () => {
    const children = ['x', 'denied', 'empty', '/a/x', '/a/y', '/', '..', '', 'z'.repeat(5000)];
    const destination = await serviceOf((path) => {
      if (path === '/a/empty') return '';
      if (path === '/a/denied') return new DBusError(StandardError.AccessDenied, 'no');
      return `<node>${path === '/a' ? children.map((name) => `<node name="${name}"/>`).join('') : ''}</node>`;
    });
    const { paths, warnings } = await walk({ destination, path: '/a' });
    expect(paths).toEqual(['/a', '/a/x', '/a/y']);
    expect(warnings.map(({ code }) => code)).toEqual([
      ...Array(4).fill('INVALID_ELEMENT'),
      'UNREACHABLE',
      'UNREACHABLE',
    ]);
  });

  it('fails when the service goes away, and does not pass for complete', async () => {
    const gone = new DBusError(StandardError.ServiceUnknown, 'gone');
    const destination = await serviceOf((path) => (path === '/' ? '<node><node name="a"/></node>' : gone));
    await expect(walk({ destination, path: '/' })).rejects.toMatchObject({ errorName: gone.errorName });
  });

  it('ends in a tree that does not', async () => {
    const destination = await serviceOf(() => '<node><node name="a"/><node name="b"/></node>');
    await expect(walk({ destination, path: '/', maxObjects: 50 })).rejects.toMatchObject({ code: 'LIMIT' });
  });
});
