import { generateGuid } from '../auth/guid.js';
import { ZbusError } from '../errors/zbus-error.js';
import { Buffer } from '../host.js';
import { type TcpEndpoint, tcpEndpoint, type UnixEndpoint, unixEndpoint, unixKeyOf } from './endpoint.js';
import { type Address, escapeAddressValue, escapeBytes } from './parse.js';

/** A TCP port to listen on. `bind` is the interface, or `undefined` for all; `host` is what clients are told. */
export interface TcpListenable extends TcpEndpoint {
  readonly bind: string | undefined;
  readonly withNonce: boolean;
}

/** What `address` tells a server to listen on. */
export function listenableOf(address: Address): UnixEndpoint | TcpListenable {
  if (address.method === 'unix') return unixListenable(address);
  if (address.method !== 'tcp' && address.method !== 'nonce-tcp') {
    throw new ZbusError('UNSUPPORTED', 'a server can listen on unix, tcp and nonce-tcp addresses');
  }
  const endpoint = tcpEndpoint(address);
  const bind = address.string('bind') ?? endpoint.host;
  return { ...endpoint, bind: bind === '*' ? undefined : bind, withNonce: address.method === 'nonce-tcp' };
}

function unixListenable(address: Address): UnixEndpoint {
  const key = unixKeyOf(address);
  if (key === 'path' || key === 'abstract') return unixEndpoint(address, address.bytes(key)!, key === 'abstract');
  const value = address.required(key);
  // tmpdir may be abstract. A file is used for it too, as an abstract socket is open to sandboxed programs.
  if (key !== 'runtime') return unixEndpoint(address, Buffer.from(`${value}/dbus-${generateGuid().slice(20)}`), false);
  if (value !== 'yes') throw address.invalid('runtime must be yes');
  if (!process.env.XDG_RUNTIME_DIR) throw address.invalid('XDG_RUNTIME_DIR is not set');
  return unixEndpoint(address, Buffer.from(`${process.env.XDG_RUNTIME_DIR}/bus`), false);
}

/** The address by which a client reaches `endpoint`. */
export function formatAddress(endpoint: UnixEndpoint | TcpEndpoint): string {
  if (endpoint.kind === 'unix') return `unix:${endpoint.abstract ? 'abstract' : 'path'}=${escapeBytes(endpoint.name)}`;
  const { host, port, family, nonceFile } = endpoint;
  const place = `host=${escapeAddressValue(host)},port=${port}${family ? `,family=ipv${family}` : ''}`;
  return nonceFile ? `nonce-tcp:${place},noncefile=${escapeAddressValue(nonceFile)}` : `tcp:${place}`;
}
