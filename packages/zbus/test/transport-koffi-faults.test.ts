import { createRequire } from 'node:module';
import { startTestBus } from '@x/zbus/testing';
import { afterEach, expect, it, vi } from 'vitest';
import { untilTestEnds } from './support/sandbox.js';

const { arch, getBuiltinModule } = process;

afterEach(() => {
  Object.defineProperty(process, 'arch', { value: arch });
  vi.restoreAllMocks();
});

/** No ARM machine is at hand, so this one passes for it, and `require('koffi')` fails as the dynamic loader does there. */
async function refusalsOn(machine, failure) {
  const { address } = untilTestEnds(await startTestBus());
  const require = vi.fn(() => {
    throw new Error(failure);
  });
  const stubs = { 'node:os': { machine: () => machine }, 'node:module': { createRequire: () => require } };
  Object.defineProperty(process, 'arch', { value: 'arm' });
  vi.spyOn(process, 'getBuiltinModule').mockImplementation((name) => stubs[name] ?? getBuiltinModule(name));
  vi.resetModules();
  const { Connection, Fd } = await import('@x/zbus');
  const connection = untilTestEnds(await Connection.connect(address));
  const errors = await Promise.allSettled([
    Connection.connect(address, { transport: 'native' }),
    connection.emitSignal({ path: '/', interface: 'a.b', member: 'S', signature: 'h', body: [Fd.borrow(0)] }),
    (async () => connection.peerCredentials())(),
  ]);
  return { messages: errors.map(({ reason }) => reason.message), require };
}

it('names the C library that is too old, and does not advise installing the koffi that is there', async () => {
  const failure = "/lib/arm-linux-gnueabihf/libc.so.6: version `GLIBC_2.34' not found (required by koffi.node)";
  for (const message of (await refusalsOn('armv7l', failure)).messages) {
    expect(message).toContain(`koffi cannot run on this machine: ${failure}`);
    expect(message).toContain('needs ARMv7 and glibc 2.34');
    expect(message).not.toContain('npm install');
  }
});

it('does not load koffi on a processor that lacks its instructions', async () => {
  const { messages, require } = await refusalsOn('armv6l', 'loaded');
  for (const message of messages) expect(message).toContain('the processor is armv6l');
  expect(require).not.toHaveBeenCalled();
});

it('advises installing koffi when its prebuilt addon is missing', async () => {
  const { messages } = await refusalsOn('armv7l', 'Cannot find the native Koffi module; did you bundle it correctly?');
  for (const message of messages) expect(message).toContain('npm install koffi@');
});

it('leaves a program that uses koffi itself free to configure and reset it', async () => {
  vi.resetModules();
  const { Connection, DBus } = await import('@x/zbus');
  const { address } = untilTestEnds(await startTestBus());
  const connection = untilTestEnds(await Connection.connect(address, { transport: 'native' }));
  const koffi = createRequire(import.meta.url)('koffi');
  expect(koffi.config({ sync_heap_size: 0x40_0000 })).toMatchObject({ sync_heap_size: 0x40_0000 });
  expect(koffi.load(null).func('getpid', 'int', [])()).toBe(process.pid);
  koffi.reset();
  expect(await connection.proxy(DBus).listNames()).toContain(connection.uniqueName);
  expect(connection.peerCredentials()).toMatchObject({ uid: process.geteuid!() });
});
