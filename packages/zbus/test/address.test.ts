import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { endpointOf } from '../src/address/endpoint.js';
import { listenableOf } from '../src/address/listenable.js';
import { Address, escapeAddressValue, parseAddressList } from '../src/address/parse.js';
import { sessionAddress, systemAddress } from '../src/address/standard.js';
import { thrownBy } from './support/sandbox.js';

const endpoints = (list: string) => parseAddressList(list).map(endpointOf);

afterEach(() => vi.unstubAllEnvs());

describe('connectable addresses', () => {
  it('splits a list and undoes escapes', () => {
    expect(endpoints('unix:path=/tmp/a%20b%2c%C3%A9;unix:abstract=%ff,future=1;')).toEqual([
      { kind: 'unix', name: Buffer.from('/tmp/a b,é'), abstract: false },
      { kind: 'unix', name: Buffer.of(0xff), abstract: true },
    ]);
  });

  it('reads TCP addresses', () => {
    expect(endpoints('tcp:port=1;nonce-tcp:host=%3a%3a1,port=4242,family=ipv6,noncefile=/n')).toEqual([
      { kind: 'tcp', host: 'localhost', port: 1, family: 0 },
      { kind: 'tcp', host: '::1', port: 4242, family: 6, nonceFile: '/n' },
    ]);
  });

  it('takes the arguments of a program up to the first gap', () => {
    expect(endpoints('unixexec:path=ssh,argv2=b,argv1=a,argv4=d')).toEqual([
      { kind: 'exec', path: 'ssh', argv0: 'ssh', args: ['a', 'b'] },
    ]);
  });

  it.each([
    ['', 'it is empty'],
    ['/run/bus', 'must start with a transport'],
    ['unix:path', 'key=value'],
    ['unix:path=', 'key=value'],
    ['unix:path=/a,,guid=1', 'key=value'],
    ['unix:path=/a,path=/b', 'twice'],
    ['unix:path=/a b', '" " must be written as %20'],
    ['unix:path=/é', '"é" must be written as %c3%a9'],
    ['unix:path=/a%2', 'two hex digits'],
    ['unix:path=/a%00b', 'NUL'],
    ['unix:', 'exactly one of'],
    ['unix:path=/a,abstract=b', 'exactly one of'],
    ['unix:tmpdir=/tmp', 'only for listening'],
    [`unix:path=/${'x'.repeat(107)}`, 'can have 107 bytes, and this has 108'],
    ['unix:path=/a,guid=1234', '32 hex digits'],
    ['tcp:host=localhost', 'needs a port'],
    ['tcp:port=65536', 'up to 65535'],
    ['tcp:port=0x10', 'up to 65535'],
    ['tcp:port=1,family=ipx', 'ipv4 or ipv6'],
    ['tcp:port=1,host=a%00b', 'without NUL'],
    ['nonce-tcp:port=1', 'needs the key noncefile'],
    ['unixexec:argv1=x', 'needs the key path'],
    ['launchd:', 'needs the key env'],
  ])('refuses %j', (address, reason) => {
    expect(thrownBy(() => endpoints(address))).toMatchObject({
      code: 'INVALID_ADDRESS',
      message: expect.stringContaining(reason),
    });
  });

  it('reads what GLib escapes, and escapes what GLib reads', () => {
    const text = fc.string({ unit: fc.oneof(fc.constantFrom(...'%;,=: ~*\\/'), fc.string({ unit: 'grapheme' })) });
    const values = fc.sample(text, { seed: 1, numRuns: 200 }).map((value) => `/${value}`);
    const script = `
import json, sys
from gi.repository import Gio, GLib
print(json.dumps([[Gio.dbus_address_escape_value(v), GLib.uri_unescape_string(e)] for v, e in json.load(sys.stdin)]))`;
    const input = JSON.stringify(values.map((value) => [value, escapeAddressValue(value)]));
    const theirs: string[][] = JSON.parse(execFileSync('/usr/bin/python3', ['-c', script], { input }).toString());
    expect(theirs.map(([escaped]) => new Address(`x:key=${escaped}`).string('key'))).toEqual(values);
    expect(theirs.map(([, unescaped]) => unescaped)).toEqual(values);
  });
});

describe('listenable addresses', () => {
  const listenable = (address: string) => listenableOf(new Address(address));

  it('picks a random file in dir and tmpdir', () => {
    for (const key of ['dir', 'tmpdir']) {
      const [first, second] = [listenable(`unix:${key}=/tmp`), listenable(`unix:${key}=/tmp`)];
      expect(first.kind === 'unix' && !first.abstract && String(first.name)).toMatch(/^\/tmp\/dbus-\w+$/);
      expect(first).not.toEqual(second);
    }
  });

  it('puts runtime=yes in XDG_RUNTIME_DIR', () => {
    vi.stubEnv('XDG_RUNTIME_DIR', '/run/user/7');
    expect(listenable('unix:runtime=yes')).toMatchObject({ name: Buffer.from('/run/user/7/bus') });
    expect(() => listenable('unix:runtime=no')).toThrow('runtime must be yes');
    vi.stubEnv('XDG_RUNTIME_DIR', undefined);
    expect(() => listenable('unix:runtime=yes')).toThrow('XDG_RUNTIME_DIR is not set');
  });

  it('binds to the host, which is localhost by default, unless bind says otherwise', () => {
    expect(listenable('tcp:')).toMatchObject({ host: 'localhost', bind: 'localhost', port: 0 });
    expect(listenable('tcp:host=a,bind=*')).toMatchObject({ host: 'a', bind: undefined });
  });
});

describe('the standard buses', () => {
  it('prefers DBUS_SESSION_BUS_ADDRESS, then XDG_RUNTIME_DIR', () => {
    vi.stubEnv('XDG_RUNTIME_DIR', '/run/my user');
    vi.stubEnv('DBUS_SESSION_BUS_ADDRESS', 'unix:path=/given');
    expect(sessionAddress()).toBe('unix:path=/given');
    for (const unset of [undefined, '', 'autolaunch:']) {
      vi.stubEnv('DBUS_SESSION_BUS_ADDRESS', unset);
      expect(sessionAddress()).toBe('unix:path=/run/my%20user/bus');
    }
    vi.stubEnv('XDG_RUNTIME_DIR', undefined);
    expect(thrownBy(sessionAddress)).toMatchObject({
      code: 'INVALID_ADDRESS',
      message: expect.stringContaining('dbus-run-session'),
    });
  });

  it('prefers DBUS_SYSTEM_BUS_ADDRESS to the well-known socket', () => {
    vi.stubEnv('DBUS_SYSTEM_BUS_ADDRESS', 'unix:path=/given');
    expect(systemAddress()).toBe('unix:path=/given');
    vi.stubEnv('DBUS_SYSTEM_BUS_ADDRESS', undefined);
    expect(systemAddress()).toBe('unix:path=/var/run/dbus/system_bus_socket');
  });
});
