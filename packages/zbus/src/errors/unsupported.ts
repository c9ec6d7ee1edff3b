import { ZbusError } from './zbus-error.js';

/** The error for what this connection, transport or platform cannot do. */
export function unsupported(message: string, options?: ErrorOptions): ZbusError {
  return new ZbusError('UNSUPPORTED', message, options);
}
