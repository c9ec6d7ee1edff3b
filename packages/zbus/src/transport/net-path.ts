import type { UnixEndpoint } from '../address/endpoint.js';
import { ZbusError } from '../errors/zbus-error.js';
import { requireEventLibc } from './native/libc.js';

/** The path by which `node:net` knows a Unix socket. Throws where it would reach another socket than the one meant. */
export function netPathOf({ name, abstract }: UnixEndpoint): string {
  const text = name.toString();
  // Before Node 22 an abstract name is padded with NULs, which makes it a different name.
  if (abstract && Number.parseInt(process.versions.node, 10) < 22) throw needsNative('an abstract socket on Node 20');
  if (!name.equals(Buffer.from(text))) throw needsNative('a socket name that is not UTF-8');
  return abstract ? `\0${text}` : text;
}

function needsNative(feature: string): ZbusError {
  // This throws with the mend if the native transport is absent. Otherwise the caller has switched it off.
  requireEventLibc(feature);
  return new ZbusError('UNSUPPORTED', `${feature} needs the native transport; leave out the option transport: "net"`);
}
