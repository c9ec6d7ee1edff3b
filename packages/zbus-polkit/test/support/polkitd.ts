import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { Connection, escapeAddressValue } from '@x/zbus';
import { startTestBus } from '@x/zbus/testing';
import { onTestFinished } from 'vitest';

export const NOBODY = 65534;

/** Actions that Debian's systemd installs, by what they say to an ordinary user. Nothing here performs them. */
export const ACTIONS = {
  allowed: 'org.freedesktop.login1.set-self-linger',
  refused: 'org.freedesktop.systemd1.reply-password',
  needsPassword: 'org.freedesktop.hostname1.set-hostname',
};

export function requireRoot() {
  if (process.getuid?.() === 0) return;
  throw new Error(
    'This test needs root, to run polkitd and its callers as other users: sudo env "PATH=$PATH" pnpm test',
  );
}

/** Starts Debian's polkitd on a private bus, which only root, polkitd and nobody can join, for the rest of the test. */
export async function startPolkitd() {
  requireRoot();
  const folder = mkdtempSync(join(tmpdir(), 'polkit-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  chmodSync(folder, 0o711);
  const bus = await startTestBus({
    listen: `unix:path=${escapeAddressValue(join(folder, 'bus'))}`,
    extraConfig: '<policy context="default"><allow user="polkitd"/><allow user="nobody"/></policy>',
  });
  onTestFinished(() => bus.stop());
  const env = {
    PATH: process.env.PATH,
    LC_ALL: 'C',
    DBUS_SYSTEM_BUS_ADDRESS: bus.address,
    DBUS_SESSION_BUS_ADDRESS: bus.address,
  };
  const run = async (program: string, ...args: string[]) => (await promisify(execFile)(program, args, { env })).stdout;
  const connection = await Connection.connect(bus.address);
  onTestFinished(() => connection.close());

  const daemon = spawn('/usr/lib/polkit-1/polkitd', ['--no-debug'], { env, stdio: 'ignore' });
  const exited = once(daemon, 'exit');
  const kill = async () => {
    daemon.kill('SIGKILL');
    await exited;
  };
  onTestFinished(kill);
  await Promise.race([
    run('gdbus', 'wait', '--system', '--timeout=30', 'org.freedesktop.PolicyKit1'),
    exited.then(([status]) => Promise.reject(new Error(`polkitd exited with status ${status}`))),
  ]);

  /** Makes a process of a user, which becomes `command` on `run`, so that its pid is known beforehand. */
  const processOf = (uid: number, ...command: string[]) => {
    const child = spawn('sh', ['-c', 'read -r _ && exec "$@" 2>&1', 'sh', ...command], {
      uid,
      gid: uid,
      env,
      cwd: '/',
    });
    const output = child.stdout.toArray().then((chunks) => chunks.join('').trim());
    const end = async () => {
      child.kill('SIGKILL');
      await output;
    };
    onTestFinished(end);
    const start = () => {
      child.stdin.end('\n');
      return output;
    };
    return { pid: child.pid!, run: start, kill: end };
  };
  return { bus, connection, run, processOf, pause: () => daemon.kill('SIGSTOP'), kill };
}
