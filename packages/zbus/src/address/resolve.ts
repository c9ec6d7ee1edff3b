import { ZbusError } from '../errors/zbus-error.js';
import { type Endpoint, endpointOf, type LaunchdEndpoint, unixEndpoint } from './endpoint.js';
import type { Address } from './parse.js';

/** The length of the secret of a `nonce-tcp:` server. */
export const NONCE_BYTES = 16;

/** An endpoint that needs no more looking up. */
export type DirectEndpoint = Exclude<Endpoint, LaunchdEndpoint>;

/** Works out where `address` leads, asking launchd if it must. */
export function resolveEndpoint(address: Address, timeoutMs: number): DirectEndpoint {
  const endpoint = endpointOf(address);
  if (endpoint.kind !== 'launchd') return endpoint;
  const { variable } = endpoint;
  const path = (Object.hasOwn(process.env, variable) && process.env[variable]) || askLaunchd(variable, timeoutMs);
  if (!path) throw new ZbusError('CONNECT_FAILED', `launchd has no variable ${variable}; is the bus's agent loaded?`);
  return unixEndpoint(address, Buffer.from(path), false);
}

function askLaunchd(variable: string, timeoutMs: number): string {
  const { execFileSync } = process.getBuiltinModule('node:child_process');
  const timeout = Number.isFinite(timeoutMs) ? Math.ceil(timeoutMs) : undefined;
  return execFileSync('launchctl', ['getenv', variable], { encoding: 'utf8', stdio: 'pipe', timeout }).trim();
}

/** Reads the secret that a `nonce-tcp:` endpoint asks for. */
export function readNonce(endpoint: Endpoint): Uint8Array | undefined {
  if (endpoint.kind !== 'tcp' || endpoint.nonceFile === undefined) return undefined;
  const { readFileSync, statSync } = process.getBuiltinModule('node:fs');
  // An address must not be able to have the start of some other file sent to a host of its choice.
  const stats = statSync(endpoint.nonceFile);
  if (!stats.isFile() || stats.size !== NONCE_BYTES) {
    throw new ZbusError('CONNECT_FAILED', `${endpoint.nonceFile} is not a nonce file of ${NONCE_BYTES} bytes`);
  }
  return readFileSync(endpoint.nonceFile);
}
