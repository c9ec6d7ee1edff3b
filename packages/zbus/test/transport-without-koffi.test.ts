import { Connection, DBus, Fd, Peer } from '@x/zbus';
import { BlockingConnection } from '@x/zbus/blocking';
import { startTestBus } from '@x/zbus/testing';
import { expect, it, vi } from 'vitest';
import { scratchFolder, untilTestEnds } from './support/sandbox.js';

vi.mock('../src/transport/native/koffi.js', async (importOriginal) => ({
  ...(await importOriginal<object>()),
  loadKoffi() {
    throw new Error("Cannot find module 'koffi'");
  },
}));

const SAYS_WHAT_TO_INSTALL = { code: 'UNSUPPORTED', message: expect.stringContaining('npm install koffi') };

it('falls back to node:net for a bus', async () => {
  const connection = untilTestEnds(await Connection.connect(untilTestEnds(await startTestBus()).address));
  expect(await connection.proxy(DBus).listNames()).toContain(connection.uniqueName);
  expect(connection.canPassFds).toBe(false);
});

it('falls back to memory for a pair', async () => {
  const [first, second] = (await Connection.pair()).map(untilTestEnds);
  await first!.proxy(Peer, { path: '/' }).ping();
  const signal = second!.emitSignal({ path: '/', interface: 'a.b', member: 'S', signature: 'h', body: [Fd.borrow(0)] });
  await expect(signal).rejects.toMatchObject(SAYS_WHAT_TO_INSTALL);
});

it.each([
  ['the native transport', (address: string) => Connection.connect(address, { transport: 'native' })],
  ['a blocking connection', async (address: string) => BlockingConnection.connect(address)],
  ['a server that checks its clients', (address: string) => Connection.listen(address, () => {})],
])('says what to install for %s', async (_, open) => {
  await expect(open(`unix:path=${scratchFolder()}/s`)).rejects.toMatchObject(SAYS_WHAT_TO_INSTALL);
});
