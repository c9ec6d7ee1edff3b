import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { startTestBus } from '@x/zbus/testing';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { bundleProgram } from './support/child-programs.js';
import { scratchFolder, untilTestEnds } from './support/sandbox.js';

function askBus(address: string, method: string, ...args: string[]) {
  const target = ['--dest=org.freedesktop.DBus', '/org/freedesktop/DBus', `org.freedesktop.DBus.${method}`];
  const command = [`--bus=${address}`, '--print-reply=literal', ...target, ...args];
  return execFileSync('dbus-send', command, { encoding: 'utf8', stdio: 'pipe' }).trim();
}

/** A process whose parent has died may stay a zombie where nothing reaps it. */
function isRunning(pid: number) {
  try {
    return !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}

const folderOf = (address: string) => dirname(decodeURIComponent(address.slice('unix:path='.length)));

afterEach(() => vi.unstubAllEnvs());

it('runs a bus that other programs can use, and leaves nothing after stop()', async () => {
  const bus = await startTestBus();
  expect(askBus(`${bus.address},guid=${bus.guid}`, 'GetConnectionUnixProcessID', 'string:org.freedesktop.DBus')).toBe(
    `uint32 ${bus.pid}`,
  );
  await Promise.all([bus.stop(), bus[Symbol.asyncDispose]()]);
  expect([isRunning(bus.pid), existsSync(folderOf(bus.address))]).toEqual([false, false]);
  await expect(bus.restart()).rejects.toMatchObject({ code: 'CLOSED' });
});

it.each([{}, { daemon: 'dbus-broker' }, { listen: 'tcp:host=127.0.0.1', auth: ['ANONYMOUS'] as const }])(
  'comes back on the same address after a kill and after a restart, with %j',
  async (options) => {
    const bus = untilTestEnds(await startTestBus(options));
    const { address, pid } = bus;
    const ids = [askBus(address, 'GetId')];
    await bus.kill();
    expect(isRunning(pid)).toBe(false);
    for (let round = 0; round < 2; round++) {
      await bus.restart();
      ids.push(askBus(address, 'GetId'));
    }
    expect([bus.address, new Set(ids).size]).toEqual([address, 3]);
  },
);

it('runs dbus-broker, and leaves nothing after stop()', async () => {
  const bus = await startTestBus({ daemon: 'dbus-broker' });
  expect(readFileSync(`/proc/${bus.pid}/comm`, 'utf8')).toBe('dbus-broker\n');
  expect(askBus(`${bus.address},guid=${bus.guid}`, 'RequestName', 'string:a.b', 'uint32:0')).toBe('uint32 1');
  await bus.stop();
  expect([isRunning(bus.pid), existsSync(folderOf(bus.address))]).toEqual([false, false]);
});

it('applies limits, policy and service folders', async () => {
  const services = scratchFolder();
  writeFileSync(`${services}/a.b.service`, '[D-BUS Service]\nName=a.b\nExec=/bin/false\n');
  const { address } = untilTestEnds(
    await startTestBus({
      limits: { max_match_rules_per_connection: 0 },
      serviceDirs: [services],
      extraConfig: '<policy context="mandatory"><deny own="a.denied"/></policy>',
    }),
  );
  expect(() => askBus(address, 'AddMatch', 'string:type=signal')).toThrow('LimitsExceeded');
  expect(() => askBus(address, 'RequestName', 'string:a.denied', 'uint32:0')).toThrow('AccessDenied');
  expect(askBus(address, 'ListActivatableNames')).toContain('a.b');
});

it('works in a temporary folder whose name needs escaping', async () => {
  const folder = `${scratchFolder()}/a <&b,`;
  execFileSync('mkdir', [folder]);
  vi.stubEnv('TMPDIR', folder);
  expect(askBus(untilTestEnds(await startTestBus()).address, 'GetId')).toMatch(/^\w{32}$/);
});

describe('a bus that cannot start', () => {
  it.each([
    [{ daemon: 'no-such-dbus-daemon' }, 'DAEMON_MISSING', 'Install the package'],
    [{ daemon: '/nonexistent/dbus-broker' }, 'DAEMON_MISSING', 'Install the package dbus-broker'],
    [{ daemon: 'dbus-broker', serviceDirs: [] }, 'UNSUPPORTED', 'serviceDirs needs dbus-daemon'],
    [{ daemon: 'dbus-broker', listen: 'tcp:host=127.0.0.1' }, 'UNSUPPORTED', 'unix: addresses only'],
    [{ extraConfig: '<nonsense/>' }, 'CONNECT_FAILED', 'nonsense'],
    [{ limits: { auth_timeout: 0.5 } }, 'INVALID_ARGUMENT', 'auth_timeout'],
    [{ auth: [] }, 'INVALID_ARGUMENT', 'at least one mechanism'],
    [{ limit: {} }, 'INVALID_ARGUMENT', "no option 'limit'"],
  ])('says why for %j, and leaves no folder', async (options, code, reason) => {
    const folder = scratchFolder();
    vi.stubEnv('TMPDIR', folder);
    await expect(startTestBus(options)).rejects.toMatchObject({ code, message: expect.stringContaining(reason) });
    expect(readdirSync(folder)).toEqual([]);
  });

  it('gives up on a daemon that stays silent', async () => {
    const daemon = `${scratchFolder()}/daemon`;
    writeFileSync(daemon, '#!/bin/sh\nexec sleep 60\n', { mode: 0o755 });
    await expect(startTestBus({ daemon, timeoutMs: 50 })).rejects.toMatchObject({ code: 'TIMEOUT' });
  });
});

it.each(['exit', 'SIGKILL'])('goes when the process that forgot it ends by %s', async (ending) => {
  const child = spawn(process.execPath, [await bundleProgram('forgotten-bus.ts'), ending]);
  const [[output], [status, signal]] = await Promise.all([once(child.stdout, 'data'), once(child, 'exit')]);
  expect(signal ?? status).toBe(ending === 'exit' ? 0 : ending);
  const { address, pid } = JSON.parse(output);
  await expect.poll(() => [isRunning(pid), existsSync(folderOf(address))], { timeout: 20_000 }).toEqual([false, false]);
});
