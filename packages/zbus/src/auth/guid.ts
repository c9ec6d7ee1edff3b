import { randomBytes } from '../host.js';

/** Makes the identity of a server: 128 random bits as 32 hex digits. */
export function generateGuid(): string {
  return randomBytes(16).toString('hex');
}

/** Whether `value` is 32 hex digits. */
export function isGuid(value: unknown): value is string {
  return typeof value === 'string' && /^[0-9A-Fa-f]{32}$/.test(value);
}
