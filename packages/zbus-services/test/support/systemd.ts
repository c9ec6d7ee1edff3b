import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Desktop } from './desktop.js';

// The manager joins the bus only once units of these names are running. The test's bus is elsewhere, so they do nothing.
const BASE = {
  'basic.target': '[Unit]',
  'shutdown.target': '[Unit]',
  'sockets.target': '[Unit]',
  'default.target': '[Unit]\nWants=dbus.socket dbus.service',
  'dbus.socket': '[Socket]\nListenStream=/run/unused',
  'dbus.service': '[Service]\nExecStart=/bin/sleep infinity',
};

// In namespaces of its own, with plain folders for control groups, it needs no privilege over the machine and cannot
// touch it. Each unit's list of processes is the null device, so that the unit always seems to have none left.
const SCRIPT = `
  mount -t tmpfs tmpfs /run && mkdir -p /run/systemd/system && mount -t tmpfs tmpfs /sys/fs/cgroup || exit
  for group in . init.scope app.slice "$@"; do
    mkdir -p /sys/fs/cgroup/systemd/$group && ln -s /dev/null /sys/fs/cgroup/systemd/$group/cgroup.procs
  done
  /lib/systemd/systemd --user --log-target=console & wait`;

/** Starts systemd's user manager with some unit files. A transient unit must be named too, with no text. */
export async function startSystemd(desktop: Desktop, units: Record<string, string | undefined>) {
  const folder = join(desktop.home, 'units');
  await mkdir(folder);
  const all = Object.entries({ ...BASE, ...units });
  for (const [name, text] of all) if (text !== undefined) await writeFile(join(folder, name), text);
  // A trailing colon would add the machine's folders. Transient units live in the second.
  desktop.env.SYSTEMD_UNIT_PATH = `${folder}:${desktop.home}/systemd/transient`;
  const flags = process.getuid!() === 0 ? ['-mpnCiuf'] : ['-mpnCiufc', '--keep-caps'];
  const groups = all.map(([name]) => `app.slice/${name}`);
  const manager = desktop.start(
    'unshare',
    ...flags,
    '--kill-child',
    '--mount-proc',
    'sh',
    '-c',
    SCRIPT,
    'sh',
    ...groups,
  );
  await manager.owns('org.freedesktop.systemd1');
  return manager;
}
