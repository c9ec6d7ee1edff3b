import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { NetworkManager } from '@x/zbus-services/network-manager';
import type { Desktop } from './desktop.js';

const SETTINGS = `[main]
plugins=keyfile
auth-polkit=false
dns=none
rc-manager=unmanaged
hostname-mode=none
no-auto-default=*
dhcp=internal
[device]
managed=1
`;

// It runs in namespaces of its own, where it sees neither the machine's network nor its profiles. Its only links are two
// pairs of virtual Ethernet cards.
const SCRIPT = `set -e
  for folder in /run /etc/NetworkManager /var/lib/NetworkManager /usr/lib/NetworkManager; do mount -t tmpfs tmpfs $folder; done
  mount -t sysfs -o ro sysfs /sys
  for number in 0 1; do ip link add eth$number type veth peer name far$number; ip link set far$number up; done
  exec /usr/sbin/NetworkManager --debug --log-level=WARN --config="$1"`;

/** Starts NetworkManager with the devices `eth0` and `eth1`, and waits until they can be used. */
export async function startNetworkManager(desktop: Desktop) {
  const settings = join(desktop.home, 'NetworkManager.conf');
  await writeFile(settings, SETTINGS);
  const flags = process.getuid!() === 0 ? ['-nmu'] : ['-nmur'];
  const daemon = desktop.start('unshare', ...flags, '--propagation', 'private', 'sh', '-c', SCRIPT, 'sh', settings);
  await daemon.owns(NetworkManager.defaultService);
  await desktop.run('nm-online', '--wait-for-startup', '--quiet');
  return daemon;
}
