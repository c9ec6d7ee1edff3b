import type { Address } from '../address/parse.js';
import { reasonOf } from '../errors/invalid-argument.js';
import { ZbusError } from '../errors/zbus-error.js';

/** The `code` of a Node or system error, such as `ENOENT`. */
export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** The error for a transport that broke while in use. */
export function lostConnection(cause: unknown): ZbusError {
  if (cause instanceof ZbusError) return cause;
  return new ZbusError('DISCONNECTED', `the connection was lost (${reasonOf(cause)})`, { cause });
}

/** A bus checks whether a user may connect only after the handshake, and refuses by hanging up with no message. */
export function helloFailure(cause: unknown): unknown {
  if (!(cause instanceof ZbusError) || cause.code !== 'DISCONNECTED') return cause;
  return new ZbusError(
    'DISCONNECTED',
    `The bus hung up before it answered Hello. It probably refused this user (uid ${process.geteuid?.()}): a session ` +
      'bus admits only the user who started it, and not root. Run the program as that user.',
    { cause },
  );
}

/** Collects why each entry of an address list failed. */
export class AddressFailures {
  readonly #errors: ZbusError[] = [];
  readonly #verb: string;

  constructor(verb: 'connect to' | 'listen on') {
    this.#verb = verb;
  }

  add(address: Address, cause: unknown): void {
    const code = cause instanceof ZbusError ? cause.code : 'CONNECT_FAILED';
    const message = `Cannot ${this.#verb} ${address.text}: ${reasonOf(cause)}`;
    this.#errors.push(code === 'INVALID_ADDRESS' ? (cause as ZbusError) : new ZbusError(code, message, { cause }));
  }

  /** One error for the whole list. It keeps the code that all entries share. */
  toError(): ZbusError {
    const errors = this.#errors;
    const first = errors[0]!;
    if (errors.length === 1) return first;
    const code = errors.every((error) => error.code === first.code) ? first.code : 'CONNECT_FAILED';
    const lines = errors.map((error) => `\n  ${error.message}`).join('');
    return new ZbusError(code, `All ${errors.length} addresses failed:${lines}`, { cause: new AggregateError(errors) });
  }
}
