import { ZbusError } from '../errors/zbus-error.js';

const NEEDS_ESCAPE = /[^-\w/.\\*]/g;
const MALFORMED = /%(?![0-9A-Fa-f]{2})|[^-\w/.\\*%]/u;

/**
 * Escapes one value of a D-Bus address, so that any path can be put in one.
 *
 * @example
 * ```ts
 * const address = `unix:path=${escapeAddressValue('/tmp/my app/bus')}`; // unix:path=/tmp/my%20app/bus
 * ```
 */
export function escapeAddressValue(value: string): string {
  return escapeBytes(Buffer.from(value));
}

/** Escapes a value that need not be text, as the name of a socket need not. */
export function escapeBytes(value: Buffer): string {
  return value.toString('latin1').replace(NEEDS_ESCAPE, (byte) => `%${Buffer.from(byte, 'latin1').toString('hex')}`);
}

/** The error for an address that cannot be used as written. */
export function invalidAddress(address: string, reason: string): ZbusError {
  const shown = address.length > 300 ? `${address.slice(0, 300)}…` : address;
  return new ZbusError('INVALID_ADDRESS', `Invalid D-Bus address ${JSON.stringify(shown)}: ${reason}`);
}

/** The bytes of an escaped value. `address` is for the error. */
export function unescapeValue(value: string, address: string): Buffer {
  const stray = MALFORMED.exec(value)?.[0];
  if (stray === '%') throw invalidAddress(address, '"%" must be followed by two hex digits');
  if (stray) throw invalidAddress(address, `${JSON.stringify(stray)} must be written as ${escapeAddressValue(stray)}`);
  const bytes = value.replace(/%(..)/g, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));
  return Buffer.from(bytes, 'latin1');
}
