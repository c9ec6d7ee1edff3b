import { spawnSync } from 'node:child_process';
import { availableParallelism, cpus, release, totalmem, type } from 'node:os';
import { fileURLToPath } from 'node:url';
import { readManifest } from '@x/tooling/workspace';

function versionOf(command: string, ...args: string[]): string | undefined {
  return /\d[\d.]*/.exec(spawnSync(command, args, { encoding: 'utf8' }).stdout ?? '')?.[0];
}

/** Names the hardware, and the versions of Node and of the contenders. */
export function describeEnvironment(contenders: ReadonlySet<string>): string {
  // The other libraries are pinned, so the manifest has their exact versions.
  const { dependencies = {} } = readManifest(fileURLToPath(new URL('../..', import.meta.url)));
  const libraries = Object.entries(dependencies).filter(([name]) => contenders.has(name));
  const versions = [
    ['Node', process.versions.node],
    ...libraries,
    ['sd-bus', contenders.has('sd-bus') && versionOf('pkg-config', '--modversion', 'libsystemd')],
    ['dbus-daemon', versionOf('dbus-daemon', '--version')],
  ].filter(([, version]) => version);
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
  const kernel = `${type()} ${/^\d+\.\d+/.exec(release())?.[0] ?? release()} on ${process.arch}`;
  return [
    `Versions: ${versions.map((pair) => pair.join(' ')).join(', ')}.`,
    `Hardware: ${cpus()[0]?.model.trim()}, ${availableParallelism()} cores, ${memory}, ${kernel}.`,
  ].join('\n');
}
