import { isIPv4, isIPv6 } from 'node:net';
import { Variant } from '@x/zbus';

const ipv4Bytes = (address: string): Uint8Array => Uint8Array.from(address.split('.'), Number);

function ipv6Bytes(address: string): Uint8Array {
  // A URL writes every address in groups of hexadecimal digits.
  const halves = new URL(`http://[${address}]`).hostname.slice(1, -1).split('::');
  const [head = [], tail = []] = halves.map((half) => half.split(':').filter(Boolean));
  const groups = [...head, ...Array<string>(8 - head.length - tail.length).fill(''), ...tail];
  return Buffer.from(groups.map((group) => group.padStart(4, '0')).join(''), 'hex');
}

/** Name servers in the form of the key `dns` of the section `ipv4` or `ipv6`. */
export function olderNameServers(section: string, servers: unknown): Variant {
  const isAddress = (server: unknown) => typeof server === 'string' && (section === 'ipv4' ? isIPv4 : isIPv6)(server);
  if (!Array.isArray(servers) || !servers.every(isAddress))
    throw new Error(`${section}.dnsData must be a list of plain addresses for a NetworkManager before 1.42`);
  if (section === 'ipv6') return new Variant('aay', servers.map(ipv6Bytes));
  // Each number holds the address's bytes in the order in which they lie in memory.
  return new Variant(
    'au',
    servers.map((server) => new Uint32Array(ipv4Bytes(server).buffer)[0]!),
  );
}
