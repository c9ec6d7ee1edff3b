import { getEventListeners } from 'node:events';
import { writeFileSync } from 'node:fs';
import { startTestBus } from '@x/zbus/testing';
import { describe, expect, it } from 'vitest';
import { type ConnectOptions, connect } from '../src/transport/connect.js';
import { connectBlocking } from '../src/transport/connect-blocking.js';
import { programPath, startPython } from './support/child-programs.js';
import { openCount, scratchFolder, untilTestEnds } from './support/sandbox.js';
import { GUID } from './support/sasl.js';

async function faultyServer(fault: string) {
  const path = `${scratchFolder()}/s`;
  const python = startPython([programPath('faulty-server.py'), path, fault, GUID]);
  await python.nextLine();
  return { address: `unix:path=${path}`, python };
}

const MODES = {
  native: (address: string, options?: ConnectOptions) => connect(address, { ...options, transport: 'native' }),
  net: (address: string, options?: ConnectOptions) => connect(address, { ...options, transport: 'net' }),
  blocking: async (address: string, options?: ConnectOptions) => connectBlocking(address, options),
};

describe.each(Object.entries(MODES))('connecting (%s)', (_, open) => {
  it('names each address of a list and why it failed', async () => {
    const folder = scratchFolder();
    const error = await open(`unix:path=${folder}/none;vsock:port=1;unixexec:path=${folder}/x;tcp:`).catch((e) => e);
    expect(error).toMatchObject({ name: 'ZbusError', code: 'CONNECT_FAILED' });
    expect(error.message.split('\n')).toEqual([
      'All 4 addresses failed:',
      expect.stringContaining(`unix:path=${folder}/none: connect ENOENT`),
      expect.stringContaining('vsock:port=1: the supported transports are'),
      expect.stringContaining(`${folder}/x could not be started`),
      expect.stringContaining('"tcp:": a client needs a port'),
    ]);
    expect(error.cause.errors[0].cause).toMatchObject({ code: 'ENOENT' });
  });

  it('reports a TCP port that nobody listens on any more', async () => {
    const bus = await startTestBus({ listen: 'tcp:host=127.0.0.1', auth: ['ANONYMOUS'] });
    await bus.stop();
    await expect(open(bus.address)).rejects.toMatchObject({ code: 'CONNECT_FAILED', cause: { code: 'ECONNREFUSED' } });
  });

  it('refuses a server with another GUID, and goes on to the next address', async () => {
    const { address, guid } = untilTestEnds(await startTestBus());
    await expect(open(`${address},guid=${GUID}`)).rejects.toMatchObject({ code: 'AUTH_FAILED' });
    const second = await open(`${address},guid=${GUID};${address},guid=${guid.toUpperCase()}`);
    await second.transport.close();
    expect(second.guid).toBe(guid);
  });

  it('does not send the start of just any file as a nonce', async () => {
    const bus = untilTestEnds(await startTestBus({ listen: 'tcp:host=127.0.0.1', auth: ['ANONYMOUS'] }));
    const file = `${scratchFolder()}/other`;
    writeFileSync(file, 'more than sixteen bytes');
    await expect(open(`nonce-${bus.address},noncefile=${file}`)).rejects.toThrow('is not a nonce file');
  });

  it.each([
    ['dies', 'DISCONNECTED', undefined],
    ['rejects', 'AUTH_FAILED', undefined],
    ['floods', 'LIMIT', undefined],
    ['chatters', 'LIMIT', undefined],
    ['is-silent', 'TIMEOUT', 50],
    ['is-busy', 'TIMEOUT', 50],
  ])('fails and leaves no socket when the server %s', async (fault, code, handshakeTimeoutMs) => {
    const { address } = await faultyServer(fault);
    const before = openCount('socket:');
    const error = await open(address, { handshakeTimeoutMs }).catch((e) => e);
    expect(error).toMatchObject({ code, message: expect.stringContaining(address) });
    await expect.poll(() => openCount('socket:')).toBe(before);
  });

  it('waits for room in a full backlog', async () => {
    const { address, python } = await faultyServer('is-busy');
    python.stdin.write('accept\n');
    const { transport, guid } = await open(address);
    await transport.close();
    expect(guid).toBe(GUID);
  });

  it.each([{ auth: [] }, { auth: ['PLAIN'] }, { handshakeTimeoutMs: 0 }])('refuses the option %j', async (options) => {
    await expect(open('unix:path=/nonexistent', options as never)).rejects.toMatchObject({ code: 'INVALID_ARGUMENT' });
  });
});

describe.each([
  ['native', MODES.native],
  ['net', MODES.net],
])('aborting (%s)', (_, open) => {
  it.each(['is-silent', 'is-busy'])(
    'rejects with the reason and tries no other address when the server %s',
    async (fault) => {
      const { address, python } = await faultyServer(fault);
      const controller = new AbortController();
      const reason = new Error('enough');
      const connecting = open(`${address};${address}`, { signal: controller.signal, handshakeTimeoutMs: Infinity });
      if (fault === 'is-silent') await python.nextLine();
      controller.abort(reason);
      await expect(connecting).rejects.toBe(reason);
      expect(getEventListeners(controller.signal, 'abort')).toEqual([]);
    },
  );
});
