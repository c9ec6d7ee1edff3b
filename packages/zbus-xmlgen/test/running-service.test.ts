import { Connection, defineInterface } from '@x/zbus';
import { startTestBus, type TestBus } from '@x/zbus/testing';
import { afterAll, afterEach, beforeAll, expect, it, onTestFinished, vi } from 'vitest';
import { constantsOf, folderWith, xmlgen } from './running.js';

const Lamp = defineInterface({ name: 'com.example.Lamp', signals: { lit: {} } });
const House = defineInterface({ name: 'com.example.House', signals: { rung: {} } });
const DAEMON = ['org.freedesktop.DBus', '/org/freedesktop/DBus'];

let bus: TestBus;
let service: Connection;

beforeAll(async () => {
  bus = await startTestBus();
  service = await Connection.connect(bus.address, { names: ['com.example.Home'] });
  service.objectServer.at('/home', House, {});
  for (const room of ['hall', 'attic']) service.objectServer.at(`/home/${room}/lamp`, Lamp, {});
});

afterEach(() => void vi.unstubAllEnvs());

afterAll(async () => {
  await service.close();
  await bus.stop();
});

const onBus = (...args: string[]) => xmlgen(['--address', bus.address, ...args]);

it('describes dbus-daemon, well enough to call it', async () => {
  const out = folderWith()('daemon.mts');
  expect(await onBus(...DAEMON, '--out', out)).toEqual({ status: 0, out: '', err: '' });
  const generated = await import(out);
  expect(Object.keys(generated)).toEqual(expect.arrayContaining(['DBus', 'Monitoring']));
  expect(Object.keys(generated)).not.toContain('Properties');
  expect(await service.proxy(generated.DBus).getNameOwner({ arg0: 'com.example.Home' })).toBe(service.uniqueName);
});

it.each(['session', 'system'])('finds the %s bus by its variable', async (kind) => {
  vi.stubEnv(`DBUS_${kind.toUpperCase()}_BUS_ADDRESS`, bus.address);
  expect(constantsOf((await xmlgen([`--${kind}`, 'com.example.Home', '/home'])).out)).toEqual(['House']);
});

it('walks child objects, and gives a default path only to an interface that one object has', async () => {
  const { out, err } = await onBus('com.example.Home', '/', '--recursive');
  expect([constantsOf(out), err]).toEqual([['House', 'Lamp'], '']);
  expect(out).toContain("House',\n  defaultService: 'com.example.Home',\n  defaultPath: '/home',\n");
  expect(out).toContain("Lamp',\n  defaultService: 'com.example.Home',\n  signals");
});

it('makes no default of a unique name', async () => {
  const { out } = await onBus(service.uniqueName!, '/home');
  expect(out).toContain("House',\n  defaultPath: '/home',\n");
});

it.each([
  [['com.example.Home', '/'], /found no interface.*--recursive/],
  [['com.example.Absent', '/'], /cannot introspect com\.example\.Absent \/: .*ServiceUnknown/],
  [['com.example.Home', '/', '-r', '--max-objects', '3'], /more than 3 objects .*\(--max-objects\)/],
])('fails in one line for %j', async (args, cause) => {
  const result = await onBus(...args);
  expect(result).toEqual({ status: 1, out: '', err: expect.stringMatching(/^zbus-xmlgen: .+\n$/) });
  expect(result.err).toMatch(cause);
});

it('fails in one line when there is no bus', async () => {
  const socket = folderWith()('absent');
  const { status, err } = await xmlgen(['--address', `unix:path=${socket}`, ...DAEMON]);
  expect([status, err.split('\n').length]).toEqual([1, 2]);
  expect(err).toContain(socket);
});

it('gives up on a service that does not answer', async () => {
  const silent = await Connection.connect(bus.address);
  onTestFinished(() => silent.close());
  await silent.messages({ type: 'method_call' });
  expect((await onBus(silent.uniqueName!, '/', '--timeout-ms', '1000')).err).toContain('no reply in 1000 ms');
});
