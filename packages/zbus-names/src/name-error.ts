const BRAND: unique symbol = Symbol.for('@x/zbus-names.NameError');

/** The kind of name that a value was checked as. */
export type NameKind = 'unique' | 'well-known' | 'bus' | 'interface' | 'error' | 'member' | 'property';

/**
 * The rule that a name broke.
 *
 * - `NOT_A_STRING`: the value is of another type.
 * - `EMPTY`: it has no characters.
 * - `TOO_LONG`: it has more than 255 bytes.
 * - `MISSING_COLON`: a unique name does not start with `:`.
 * - `INVALID_CHARACTER`: it holds a character that this kind of name does not allow.
 * - `LEADING_DIGIT`: it, or one of its elements, starts with a digit.
 * - `EMPTY_ELEMENT`: a `.` is first, last or doubled.
 * - `TOO_FEW_ELEMENTS`: it has no `.`.
 */
export type NameErrorCode =
  | 'NOT_A_STRING'
  | 'EMPTY'
  | 'TOO_LONG'
  | 'MISSING_COLON'
  | 'INVALID_CHARACTER'
  | 'LEADING_DIGIT'
  | 'EMPTY_ELEMENT'
  | 'TOO_FEW_ELEMENTS';

/** A string is not a valid D-Bus name. The message quotes it and states the rule. */
export class NameError extends Error {
  /** The rule that was broken. Unlike the message, it is stable. */
  readonly code: NameErrorCode;
  /** What the value was checked as. */
  readonly kind: NameKind;

  /** Makes an error for a name of `kind` that broke the rule `code`. */
  constructor(code: NameErrorCode, kind: NameKind, message: string) {
    super(message);
    this.code = code;
    this.kind = kind;
  }

  static {
    Object.defineProperties(NameError.prototype, {
      name: { value: 'NameError', writable: true, configurable: true },
      [BRAND]: { value: true },
    });
    // Recognises the errors of another copy of this package too.
    Object.defineProperty(NameError, Symbol.hasInstance, {
      value(this: typeof NameError, value: unknown): boolean {
        if (this !== NameError) return Function.prototype[Symbol.hasInstance].call(this, value);
        return typeof value === 'object' && value !== null && BRAND in value;
      },
    });
  }
}
