import { Fd } from '@x/zvariant';
import { generateGuid } from '../auth/guid.js';
import { unsupported } from '../errors/unsupported.js';
import { ZbusError } from '../errors/zbus-error.js';
import { Buffer } from '../host.js';
import { type TcpEndpoint, tcpEndpoint, type UnixEndpoint, unixEndpoint, unixKeyOf } from './endpoint.js';
import { type Address, escapeAddressValue, escapeBytes } from './parse.js';

/** A TCP port to listen on. `bind` is the interface, or `undefined` for all; `host` is what clients are told. */
export interface TcpListenable extends TcpEndpoint {
  readonly bind: string | undefined;
  readonly withNonce: boolean;
}

/** A socket that is already listening. */
export interface InheritedSocket {
  readonly kind: 'inherited';
  readonly fd: Fd;
}

/** Something that a server can listen on. */
export type Listenable = UnixEndpoint | TcpListenable | InheritedSocket;

/** What `address` tells a server to listen on. */
export function listenableOf(address: Address): Listenable {
  if (address.method === 'systemd') return activatedSocket();
  if (address.method === 'unix') return unixListenable(address);
  if (address.method !== 'tcp' && address.method !== 'nonce-tcp') {
    throw unsupported('a server can listen on unix, tcp, nonce-tcp and systemd addresses');
  }
  const endpoint = tcpEndpoint(address);
  const bind = address.string('bind') ?? endpoint.host;
  return { ...endpoint, bind: bind === '*' ? undefined : bind, withNonce: address.method === 'nonce-tcp' };
}

/** The socket of systemd's socket activation. It passes them from descriptor 3 on, to the process that it names. */
function activatedSocket(): InheritedSocket {
  const { LISTEN_PID: pid, LISTEN_FDS: count = '0' } = process.env;
  if (pid !== String(process.pid) || count === '0')
    throw new ZbusError(
      'CONNECT_FAILED',
      'LISTEN_PID and LISTEN_FDS pass no socket to this process; start it from a .socket unit',
    );
  if (count !== '1')
    throw unsupported(`LISTEN_FDS is ${count}. Listen on each socket by itself, as Fd.own(3) and so on.`);
  return { kind: 'inherited', fd: Fd.borrow(3) };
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
