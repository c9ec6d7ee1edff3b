import { brandClass } from '@x/sval/format';

/**
 * Why a type, a value or some bytes were refused.
 *
 * - `INVALID_SIGNATURE`: a signature does not parse, or is not one complete type where one is needed.
 * - `INVALID_OBJECT_PATH`: a string is not an object path.
 * - `UNSUPPORTED_TYPE`: the format cannot carry this signature or schema.
 * - `INVALID_VALUE`: a value does not fit its type.
 * - `INVALID_DATA`: the bytes or the text break a rule of the format.
 * - `TRUNCATED`: the bytes end inside a value.
 * - `TRAILING_BYTES`: bytes are left after the value.
 * - `TYPE_MISMATCH`: well-formed data is not what the signature or schema asks for.
 * - `LIMIT`: an array is too long, containers nest too deeply, or a value is past `maxDecodedBytes`.
 * - `BUFFER_TOO_SMALL`: the caller's buffer cannot hold the value.
 * - `BAD_FD`: a descriptor is closed or unattached, or is not in the descriptor table.
 * - `INVALID_ARGUMENT`: an option or argument is wrong.
 */
export type ZvariantErrorCode =
  | 'INVALID_SIGNATURE'
  | 'INVALID_OBJECT_PATH'
  | 'UNSUPPORTED_TYPE'
  | 'INVALID_VALUE'
  | 'INVALID_DATA'
  | 'TRUNCATED'
  | 'TRAILING_BYTES'
  | 'TYPE_MISMATCH'
  | 'LIMIT'
  | 'BUFFER_TOO_SMALL'
  | 'BAD_FD'
  | 'INVALID_ARGUMENT';

/** Where a {@link ZvariantError} happened, and what led to it. */
export interface ZvariantErrorOptions {
  /** The keys and indices that lead to the wrong value. */
  readonly path?: readonly (string | number)[] | undefined;
  /** The position in the input: in bytes, or as an index into a text. */
  readonly offset?: number | undefined;
  /** The error behind this one. */
  readonly cause?: unknown;
}

/** A type, a value or some bytes that the D-Bus or GVariant format refuses. */
export class ZvariantError extends Error {
  /** The kind of failure. Unlike the message, it is stable. */
  readonly code: ZvariantErrorCode;
  /** What is wrong, without the place. */
  readonly reason: string;
  /** The keys and indices that lead from the outermost value to the wrong one. */
  path: readonly (string | number)[];
  /** Where decoding failed, in bytes from the point that alignment is counted from. In a text, it is an index. */
  readonly offset: number | undefined;

  /** Builds the message as `items[3].id: reason (at offset 12)`. */
  constructor(code: ZvariantErrorCode, reason: string, { path = [], offset, cause }: ZvariantErrorOptions = {}) {
    super(compose(path.map(spell).join(''), reason, offset), cause === undefined ? undefined : { cause });
    this.path = path;
    this.code = code;
    this.reason = reason;
    this.offset = offset;
  }

  /** The path as JavaScript would spell it, such as `items[3].id`. Empty for the outermost value. */
  get pathText(): string {
    return this.path.map(spell).join('');
  }

  /** Puts `segment` in front of the path, updates the message, and returns this error. */
  within(segment: string | number): this {
    const { message: before, stack } = this;
    this.path = [segment, ...this.path];
    this.message = compose(this.pathText, this.reason, this.offset);
    // An uncaught error is printed from its stack, which holds a copy of the message.
    if (stack !== undefined) this.stack = stack.replace(`: ${before}`, () => `: ${this.message}`);
    return this;
  }

  static {
    brandClass(ZvariantError, Symbol.for('@x/zvariant.ZvariantError'), 'ZvariantError');
  }
}

function compose(place: string, reason: string, offset: number | undefined): string {
  return `${place && `${place}: `}${reason}${offset === undefined ? '' : ` (at offset ${offset})`}`;
}

function spell(segment: string | number, index: number): string {
  if (typeof segment === 'number') return `[${segment}]`;
  if (!/^[A-Za-z_$][\w$]{0,79}$/.test(segment)) return `[${quote(segment)}]`;
  return index === 0 ? segment : `.${segment}`;
}

/** Quotes text for a message, and shortens it: it may come from the wire and be of any length. */
export function quote(text: string): string {
  return text.length > 80 ? `${JSON.stringify(text.slice(0, 80))}...` : JSON.stringify(text);
}

/** Adds a key or index to the path of a caught error. What a user's getter threw passes through as it is. */
export function within(error: unknown, key: unknown): unknown {
  if (!(error instanceof ZvariantError) || key === undefined || typeof key === 'object') return error;
  return error.within(typeof key === 'number' ? key : String(key));
}
