import { unsupported } from '../errors/unsupported.js';
import { ZbusError } from '../errors/zbus-error.js';
import { Buffer, builtin } from '../host.js';
import type { Address } from './parse.js';

/** A Unix socket. `name` has neither the NUL that ends a path nor the one that starts an abstract name. */
export interface UnixEndpoint {
  readonly kind: 'unix';
  readonly name: Buffer;
  readonly abstract: boolean;
}

/** A TCP port. `family` is 0 where either IP version will do. */
export interface TcpEndpoint {
  readonly kind: 'tcp';
  readonly host: string;
  readonly port: number;
  readonly family: 0 | 4 | 6;
  readonly nonceFile?: string | undefined;
}

/** A program that speaks D-Bus on its standard input and output. */
export interface ExecEndpoint {
  readonly kind: 'exec';
  readonly path: string;
  readonly argv0: string;
  readonly args: readonly string[];
}

/** A Unix socket whose path launchd holds in a variable. */
interface LaunchdEndpoint {
  readonly kind: 'launchd';
  readonly variable: string;
}

/** Something that a client can connect to. */
export type Endpoint = UnixEndpoint | TcpEndpoint | ExecEndpoint;

const UNIX_KEYS = ['path', 'abstract', 'dir', 'tmpdir', 'runtime'] as const;
// The size of sun_path, less one NUL. Some versions of node:net would cut a longer name short without a word.
const MAX_SOCKET_NAME = process.platform === 'linux' ? 107 : 103;

/** What `address` tells a client to connect to. Unknown keys are ignored, as other implementations do. */
export function endpointOf(address: Address): Endpoint | LaunchdEndpoint {
  switch (address.method) {
    case 'unix': {
      const key = unixKeyOf(address);
      if (key !== 'path' && key !== 'abstract') {
        throw address.invalid(`${key} is only for listening; connect to the address that the server reports`);
      }
      return unixEndpoint(address, address.bytes(key)!, key === 'abstract');
    }
    case 'tcp':
    case 'nonce-tcp': {
      const endpoint = tcpEndpoint(address);
      if (endpoint.port === 0) throw address.invalid('a client needs a port from 1 to 65535');
      return address.method === 'tcp' ? endpoint : { ...endpoint, nonceFile: address.required('noncefile') };
    }
    case 'unixexec': {
      const path = address.required('path');
      const args: string[] = [];
      while (address.bytes(`argv${args.length + 1}`)) args.push(address.required(`argv${args.length + 1}`));
      return { kind: 'exec', path, argv0: address.string('argv0') ?? path, args };
    }
    case 'launchd':
      return { kind: 'launchd', variable: address.required('env') };
    default:
      throw unsupported('the supported transports are unix, tcp, nonce-tcp, unixexec and launchd');
  }
}

/** The one key that says where a `unix:` address is. */
export function unixKeyOf(address: Address): (typeof UNIX_KEYS)[number] {
  const [key, ...others] = UNIX_KEYS.filter((candidate) => address.bytes(candidate));
  if (!key || others.length > 0) throw address.invalid(`unix: needs exactly one of ${UNIX_KEYS.join(', ')}`);
  return key;
}

/** Checks that the kernel can take `name` as it is. */
export function unixEndpoint(address: Address, name: Buffer, abstract: boolean): UnixEndpoint {
  if (name.includes(0)) throw address.invalid('the name of a socket must not hold NUL');
  if (name.length > MAX_SOCKET_NAME) {
    throw address.invalid(`the name of a socket can have ${MAX_SOCKET_NAME} bytes, and this has ${name.length}`);
  }
  return { kind: 'unix', name, abstract };
}

/** The host, port and family of a `tcp:` or `nonce-tcp:` address. A missing port is 0. */
export function tcpEndpoint(address: Address): TcpEndpoint {
  const port = address.string('port') ?? '0';
  if (!/^\d{1,5}$/.test(port) || Number(port) > 65535) throw address.invalid('port must be a number up to 65535');
  const family = address.string('family');
  if (family !== undefined && family !== 'ipv4' && family !== 'ipv6') {
    throw address.invalid('family must be ipv4 or ipv6');
  }
  return {
    kind: 'tcp',
    host: address.string('host') ?? 'localhost',
    port: Number(port),
    family: family === undefined ? 0 : family === 'ipv4' ? 4 : 6,
  };
}

/** The length of the secret of a `nonce-tcp:` server. */
export const NONCE_BYTES = 16;

/** Works out where `address` leads, asking launchd if it must. */
export function resolveEndpoint(address: Address, timeoutMs: number): Endpoint {
  const endpoint = endpointOf(address);
  if (endpoint.kind !== 'launchd') return endpoint;
  const { variable } = endpoint;
  const path = (Object.hasOwn(process.env, variable) && process.env[variable]) || askLaunchd(variable, timeoutMs);
  if (!path) throw new ZbusError('CONNECT_FAILED', `launchd has no variable ${variable}; is the bus's agent loaded?`);
  return unixEndpoint(address, Buffer.from(path), false);
}

function askLaunchd(variable: string, timeoutMs: number): string {
  const { execFileSync } = builtin('node:child_process');
  const timeout = Number.isFinite(timeoutMs) ? Math.ceil(timeoutMs) : undefined;
  return execFileSync('launchctl', ['getenv', variable], { encoding: 'utf8', stdio: 'pipe', timeout }).trim();
}

/** Reads the secret that a `nonce-tcp:` endpoint asks for. */
export function readNonce(endpoint: Endpoint): Uint8Array | undefined {
  if (endpoint.kind !== 'tcp' || endpoint.nonceFile === undefined) return undefined;
  const { readFileSync, statSync } = builtin('node:fs');
  // An address must not be able to have the start of some other file sent to a host of its choice.
  const stats = statSync(endpoint.nonceFile);
  if (!stats.isFile() || stats.size !== NONCE_BYTES) {
    throw new ZbusError('CONNECT_FAILED', `${endpoint.nonceFile} is not a nonce file of ${NONCE_BYTES} bytes`);
  }
  return readFileSync(endpoint.nonceFile);
}
