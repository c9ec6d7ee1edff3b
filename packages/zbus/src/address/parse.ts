import { isGuid } from '../auth/guid.js';
import { ZbusError } from '../errors/zbus-error.js';
import { Buffer } from '../host.js';

const NEEDS_ESCAPE = /[^-\w/.\\*]/g;
const MALFORMED = /%(?![0-9A-Fa-f]{2})|[^-\w/.\\*%]/u;

/** One entry of an address list. Only its syntax is known to be right. */
export class Address {
  /** The entry as it was written. */
  readonly text: string;
  /** The part before the colon, such as `unix`. */
  readonly method: string;
  /** The identity that the server must have, in lower case. */
  readonly guid: string | undefined;
  readonly #values = new Map<string, Buffer>();

  constructor(text: string) {
    this.text = text;
    const colon = text.indexOf(':');
    if (colon < 1) throw this.invalid('it must start with a transport and a colon, as in unix:path=/run/bus');
    this.method = text.slice(0, colon);

    const pairs = text.slice(colon + 1).split(',');
    if (pairs.at(-1) === '') pairs.pop();
    for (const pair of pairs) {
      const equals = pair.indexOf('=');
      if (equals < 1 || equals === pair.length - 1) throw this.invalid('each part must have the form key=value');
      const key = pair.slice(0, equals);
      if (this.#values.has(key)) throw this.invalid('a key is given twice');
      this.#values.set(key, unescapeValue(pair.slice(equals + 1), text));
    }

    this.guid = this.string('guid')?.toLowerCase();
    if (this.guid !== undefined && !isGuid(this.guid)) throw this.invalid('guid must be 32 hex digits');
  }

  /** The unescaped value of `key`. */
  bytes(key: string): Buffer | undefined {
    return this.#values.get(key);
  }

  /** The value of `key` as text that a system call can take. */
  string(key: string): string | undefined {
    const bytes = this.#values.get(key);
    if (!bytes) return undefined;
    const text = bytes.toString();
    if (bytes.includes(0) || !bytes.equals(Buffer.from(text))) throw this.invalid(`${key} must be UTF-8 without NUL`);
    return text;
  }

  /** As {@link string}, for a key that must be there. */
  required(key: string): string {
    const value = this.string(key);
    if (value === undefined) throw this.invalid(`${this.method}: needs the key ${key}`);
    return value;
  }

  /** The error for this entry. */
  invalid(reason: string): ZbusError {
    return invalidAddress(this.text, reason);
  }
}

/** Splits a list at its semicolons. The result is never empty. */
export function parseAddressList(list: string): Address[] {
  if (typeof list !== 'string') {
    throw new ZbusError('INVALID_ADDRESS', `A D-Bus address must be a string, got ${typeof list}`);
  }
  const entries = list.split(';').filter((entry) => entry !== '');
  if (entries.length === 0) throw invalidAddress(list, 'it is empty');
  return entries.map((entry) => new Address(entry));
}

/**
 * Escapes one value of a D-Bus address, so that any path can be put in one. Each byte other than a letter, a digit or
 * one of `-_/.\*` becomes `%` and two hex digits.
 *
 * @example
 * ```ts
 * import { escapeAddressValue } from '@x/zbus';
 *
 * console.log(`unix:path=${escapeAddressValue('/tmp/my app/bus')}`); // unix:path=/tmp/my%20app/bus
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
function invalidAddress(address: string, reason: string): ZbusError {
  const shown = address.length > 300 ? `${address.slice(0, 300)}…` : address;
  return new ZbusError('INVALID_ADDRESS', `Invalid D-Bus address ${JSON.stringify(shown)}: ${reason}`);
}

/** The bytes of an escaped value. `address` is for the error. */
function unescapeValue(value: string, address: string): Buffer {
  const stray = MALFORMED.exec(value)?.[0];
  if (stray === '%') throw invalidAddress(address, '"%" must be followed by two hex digits');
  if (stray) throw invalidAddress(address, `${JSON.stringify(stray)} must be written as ${escapeAddressValue(stray)}`);
  const bytes = value.replace(/%(..)/g, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));
  return Buffer.from(bytes, 'latin1');
}
