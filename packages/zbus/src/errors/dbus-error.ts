import { brandClass } from '@x/sval/format';
import { errorName as checkErrorName } from '@x/zbus-names';
import { checkName } from './invalid-argument.js';

/** What a `DBusError` carries beside its name and message. */
export interface DBusErrorOptions extends ErrorOptions {
  /** All values of the error reply, the message first. */
  readonly body?: readonly unknown[];
  /**
   * The types of `body`, such as `'su'`. Without it, `body` may hold strings, booleans, bytes, arrays of strings, variants,
   * descriptors, numbers (sent as `i` where they fit, else `d`) and bigints (`x` where they fit, else `t`).
   */
  readonly signature?: string;
}

/** An error reply. A call rejects with one, and a served method throws one to answer with it. */
export class DBusError extends Error {
  /** The D-Bus name of the error, such as `org.freedesktop.DBus.Error.AccessDenied`. */
  readonly errorName: string;
  /** All values of the error reply; the first is usually the message. A served method that throws it sends them all. */
  declare readonly body: readonly unknown[];
  /** The types of `body`, if the error was received or they were given. */
  declare readonly signature?: string;

  /** Makes an error with a D-Bus error name and a message for people. */
  constructor(errorName: string, message = '', options?: DBusErrorOptions) {
    super(message, options);
    this.errorName = checkName(checkErrorName, errorName);
    Object.defineProperty(this, 'body', { value: options?.body ?? [message] });
    if (options?.signature !== undefined) Object.defineProperty(this, 'signature', { value: options.signature });
  }

  static {
    brandClass(DBusError, Symbol.for('@x/zbus.DBusError'), 'DBusError');
  }
}
