import { isInstance } from './brand.js';

const BRAND = Symbol.for('@x/anybuf/ProtobufError');

/**
 * Why protobuf could not be written or read.
 *
 * - `INVALID_VALUE`: a value has the wrong type, does not fit its field, or is required and missing.
 * - `INVALID_ARGUMENT`: an option, or an argument that is not the value of a field, is wrong, such as a descriptor set.
 * - `INVALID_FIELD_NUMBER`: a field number is zero, reserved, too large or used twice.
 * - `UNSUPPORTED_TYPE`: a schema or a tag asks for something that protobuf cannot express.
 * - `INVALID_STRUCTURE`: calls to a writer or a stream came in the wrong order, or a text has a syntax error.
 * - `TRUNCATED`: a value or a length runs past the end of its message.
 * - `INVALID_VARINT`: a varint is longer than 10 bytes or holds more than 64 bits.
 * - `INVALID_TAG`: a tag has field number zero or no known wire type, or ends a group that is not open.
 * - `INVALID_UTF8`: a string is not UTF-8.
 * - `OUT_OF_RANGE`: a value on the wire does not fit the type that it is read as.
 * - `WRONG_WIRE_TYPE`: a field is read as a type that it was not written as.
 * - `UNKNOWN_CASE`: an enum or a union has no known case, and the caller asked to refuse that.
 * - `TOO_DEEP`: messages nest deeper than `maxDepth`.
 * - `TOO_LARGE`: a message is past `maxBytes` or `maxDecodedBytes`, or larger than protobuf allows.
 */
export type ProtobufErrorCode =
  | 'INVALID_VALUE'
  | 'INVALID_ARGUMENT'
  | 'INVALID_FIELD_NUMBER'
  | 'UNSUPPORTED_TYPE'
  | 'INVALID_STRUCTURE'
  | 'TRUNCATED'
  | 'INVALID_VARINT'
  | 'INVALID_TAG'
  | 'INVALID_UTF8'
  | 'OUT_OF_RANGE'
  | 'WRONG_WIRE_TYPE'
  | 'UNKNOWN_CASE'
  | 'TOO_DEEP'
  | 'TOO_LARGE';

/** Where a {@link ProtobufError} happened, and what led to it. */
export interface ProtobufErrorOptions {
  /** The position in the input, in bytes. */
  readonly offset?: number | undefined;
  /** The property names and positions that lead to the value or field. */
  readonly path?: readonly (string | number)[] | undefined;
  /** The line in a text, counted from 1. */
  readonly line?: number | undefined;
  /** The column in that line, counted from 1. */
  readonly column?: number | undefined;
  /** The error behind this one. */
  readonly cause?: unknown;
}

function spell(path: readonly (string | number)[]): string {
  // A map's key may come from the input, and be of any length.
  const keys = path.map((step) => (`${step}`.length > 200 ? `${`${step}`.slice(0, 200)}…` : step));
  const steps = keys.map((step) => (/^[a-z_$][\w$]*$/i.test(`${step}`) ? `.${step}` : `[${JSON.stringify(step)}]`));
  if (steps.length > 24) steps.splice(12, steps.length - 24, '…');
  return steps.join('').replace(/^\./, '');
}

/** The error of `@x/anybuf` and `@x/sval-protobuf`. `instanceof` recognises it across copies of the package. */
export class ProtobufError extends Error {
  /** The kind of failure. Codes are stable; messages are not. */
  readonly code: ProtobufErrorCode;
  /** The message without its path and offset. */
  readonly reason: string;
  /** The position in the input at which the faulty item starts, when reading. */
  readonly offset: number | undefined;
  /** The property names and positions that lead to the value or field. Empty at the top level, and with no schema. */
  readonly path: readonly (string | number)[];
  /** For a fault in ProtoJSON or the text format, its line, counted from 1. */
  declare readonly line?: number;
  /** For a fault in ProtoJSON or the text format, its column in UTF-16 units, counted from 1. */
  declare readonly column?: number;

  /** Builds the message as `items[3].id: reason (at offset 12)`, or with `(line 2, column 5)` at its end. */
  constructor(code: ProtobufErrorCode, reason: string, options: ProtobufErrorOptions = {}) {
    const { offset, path = [], line, column, cause } = options;
    const place = line ? ` (line ${line}, column ${column})` : offset === undefined ? '' : ` (at offset ${offset})`;
    super((path.length > 0 ? `${spell(path)}: ` : '') + reason + place, cause === undefined ? undefined : { cause });
    if (line) Object.assign(this, { line, column });
    this.name = 'ProtobufError';
    this.code = code;
    this.reason = reason;
    this.offset = offset;
    this.path = path;
  }

  /** Recognises the error by its brand, whichever copy of the package made it. */
  static override [Symbol.hasInstance](value: unknown): value is ProtobufError {
    // biome-ignore lint/complexity/noThisInStatic: a subclass inherits this method, and has only its own instances
    return isInstance(value, this, ProtobufError, BRAND);
  }

  static {
    Object.defineProperty(ProtobufError.prototype, BRAND, { value: true });
  }
}
