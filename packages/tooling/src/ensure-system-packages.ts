// Usage: ensure-system-packages.ts GROUP...
// Installs the missing system programs of each group, or stops with the line that installs them.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { systemPackages } from './system-packages.js';

const wanted = process.argv.slice(2).flatMap((group) => {
  const packages = systemPackages[group];
  if (!packages) throw new Error(`"${group}" is not one of the groups ${Object.keys(systemPackages).join(', ')}`);
  return Object.entries(packages);
});

const succeeds = (probe: string): boolean => spawnSync('sh', ['-c', probe], { stdio: 'ignore' }).status === 0;
const findMissing = (): string[] => wanted.filter(([, probe]) => !succeeds(probe)).map(([name]) => name);

let missing = findMissing();
if (missing.length > 0 && process.getuid?.() === 0 && existsSync('/etc/debian_version')) {
  const options = { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } } as const;
  spawnSync('apt-get', ['update', '-qq'], options);
  // Slim images leave out /usr/share/doc, where BlueZ's example programs lie.
  const withExamples = ['-o', 'Dpkg::Options::=--path-include=/usr/share/doc/bluez-test-scripts/*'];
  // Debian's package would start NetworkManager on this machine's own network, at once and at every boot.
  const networkUnits = ['NetworkManager.service', 'NetworkManager-wait-online.service'];
  if (missing.includes('network-manager')) spawnSync('systemctl', ['mask', ...networkUnits], options);
  spawnSync(
    'apt-get',
    ['install', '-y', '-qq', '--no-install-recommends', '--reinstall', ...withExamples, ...missing],
    options,
  );
  if (missing.includes('network-manager'))
    for (const verb of ['unmask', 'disable']) spawnSync('systemctl', [verb, ...networkUnits], options);
  // Debian's package would make the broker this machine's own bus from the next boot on.
  if (missing.includes('dbus-broker'))
    for (const scope of ['--system', '--global'])
      spawnSync('systemctl', [scope, 'disable', 'dbus-broker.service'], options);
  missing = findMissing();
}
if (missing.length > 0) {
  console.error(
    `Some system programs are missing. On Debian or Ubuntu:\n\n  sudo apt-get install ${missing.join(' ')}\n`,
  );
  if (missing.includes('network-manager'))
    console.error("To keep NetworkManager off this machine's network, first run: sudo systemctl mask NetworkManager\n");
  process.exit(1);
}
