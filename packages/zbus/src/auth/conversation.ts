import { ZbusError } from '../errors/zbus-error.js';
import { Buffer } from '../host.js';

/**
 * A way for a client to prove who it is.
 *
 * - `EXTERNAL`: the server asks the kernel which user is behind the socket.
 * - `DBUS_COOKIE_SHA1`: the client shows that it can read a secret in `~/.dbus-keyrings`.
 * - `ANONYMOUS`: it proves nothing.
 */
export type AuthMechanism = 'EXTERNAL' | 'DBUS_COOKIE_SHA1' | 'ANONYMOUS';

/** Every mechanism, strongest first. */
export const MECHANISMS: readonly AuthMechanism[] = ['EXTERNAL', 'DBUS_COOKIE_SHA1', 'ANONYMOUS'];

/** The longest line that a peer may send, with its CR LF. */
export const MAX_LINE_BYTES = 16_384;
/** How many lines a peer may send. It also bounds the attempts of a client. */
export const MAX_LINES = 32;

const CR = 0x0d;
const LF = 0x0a;

/** The result of a handshake. */
export interface Agreement {
  /** The server's identity. */
  readonly guid: string;
  /** Whether both sides agreed to pass descriptors. */
  readonly unixFds: boolean;
  readonly mechanism: AuthMechanism;
}

/** One side of the line-based SASL exchange. It does no I/O: it takes bytes, and leaves bytes to be sent. */
export abstract class Conversation {
  /** Set once the exchange has succeeded. Every later byte belongs to the messages. */
  agreement: Agreement | undefined;
  #line = '';
  #lines = 0;
  #sawCr = false;
  #output = '';

  /** Takes bytes from the peer and returns how many belonged to the exchange. Throws once it cannot succeed. */
  feed(bytes: Uint8Array): number {
    let used = 0;
    while (used < bytes.length && !this.agreement) this.consume(bytes[used++]!);
    return used;
  }

  /** Hands over what is waiting to be sent. */
  takeOutput(): Uint8Array {
    const output = Buffer.from(this.#output, 'latin1');
    this.#output = '';
    return output;
  }

  /** Why authentication has failed so far. It is the error to report if the peer hangs up now. */
  abstract get refusal(): string | undefined;

  /** Handles one line of the peer. */
  protected abstract receive(command: string, argument: string): void;

  protected sendBytes(bytes: Uint8Array): void {
    this.#output += String.fromCharCode(...bytes);
  }

  protected send(command: string, argument = ''): void {
    this.#output += argument ? `${command} ${argument}\r\n` : `${command}\r\n`;
  }

  protected consume(byte: number): void {
    if (byte === 0 || byte > 0x7f || this.#sawCr !== (byte === LF)) {
      throw new ZbusError('AUTH_FAILED', 'the handshake is not ASCII lines ending in CR LF; is the peer D-Bus?');
    }
    this.#sawCr = byte === CR;
    if (byte === LF) this.#endLine();
    else if (byte !== CR) this.#line += String.fromCharCode(byte);
    if (this.#line.length + 2 > MAX_LINE_BYTES) {
      throw new ZbusError('LIMIT', `a line of the handshake is longer than ${MAX_LINE_BYTES} bytes`);
    }
  }

  #endLine(): void {
    if (++this.#lines > MAX_LINES) throw new ZbusError('LIMIT', `the handshake has more than ${MAX_LINES} lines`);
    const line = this.#line;
    this.#line = '';
    this.receive(...splitWord(line));
  }
}

/** Splits off the first word. */
export function splitWord(text: string): [word: string, rest: string] {
  const space = text.indexOf(' ');
  return space < 0 ? [text, ''] : [text.slice(0, space), text.slice(space + 1).trim()];
}

/** Encodes the payload of an AUTH or DATA line. */
export function toHex(text: string): string {
  return Buffer.from(text, 'latin1').toString('hex');
}

/** Decodes the payload of an AUTH or DATA line, or gives `undefined` when it is not hex. */
export function fromHex(hex: string): string | undefined {
  return hex.length % 2 === 0 && /^[0-9A-Fa-f]*$/.test(hex) ? Buffer.from(hex, 'hex').toString('latin1') : undefined;
}

/** Quotes the peer's words for an error message. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 80 ? `${text.slice(0, 80)}…` : text);
}
