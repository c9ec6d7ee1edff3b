import { errorName as checkErrorName } from '@x/zbus-names';
import { brandErrorClass } from './brand.js';
import { checkName } from './invalid-argument.js';

/** What a `DBusError` carries beside its name and message. */
export interface DBusErrorOptions extends ErrorOptions {
  /** All values of the error reply. */
  readonly body?: readonly unknown[];
}

/** An error reply. A call rejects with one, and a served method throws one to answer with it. */
export class DBusError extends Error {
  /** The D-Bus name of the error, such as `org.freedesktop.DBus.Error.AccessDenied`. */
  readonly errorName: string;
  /** All values of a received error reply; the first is usually the message. Throwing sends only the message. */
  declare readonly body: readonly unknown[];

  /** Makes an error with a D-Bus error name and a message for people. */
  constructor(errorName: string, message = '', options?: DBusErrorOptions) {
    super(message, options);
    this.errorName = checkName(checkErrorName, errorName);
    Object.defineProperty(this, 'body', { value: options?.body ?? [message] });
  }

  static {
    brandErrorClass(DBusError, 'DBusError');
  }
}
