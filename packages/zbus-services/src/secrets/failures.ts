import { DBusError } from '@x/zbus';
import { ServiceError } from '../error.js';

/** The error for a keyring that stays locked. */
export const dismissal = (): ServiceError =>
  new ServiceError('DISMISSED', 'the prompt of the keyring was dismissed, or could not be shown');

/** Takes the stack of a `ServiceError` anew. Where it was made, the steps of an operation crowd out the program's frames. */
export function withCallerFrames(error: unknown): unknown {
  if (error instanceof ServiceError) Error.captureStackTrace?.(error, withCallerFrames);
  return error;
}

/** Whether an error says that a prompt was dismissed. */
export const isDismissal = (error: unknown): boolean => error instanceof ServiceError && error.code === 'DISMISSED';

/** Whether an error says that an item or a collection is locked. */
export const isLocked = (error: unknown): boolean =>
  error instanceof DBusError && error.errorName === 'org.freedesktop.Secret.Error.IsLocked';

/** Whether an error says that an object does not exist. GNOME Keyring says so with UnknownMethod. */
export const isDeleted = (error: unknown): boolean =>
  error instanceof DBusError && /\.(UnknownObject|UnknownMethod|NoSuchObject)$/.test(error.errorName);
