import { SvalError } from '@x/sval';

/** The error for a declaration that is wrong, at the field with this key if it has one. */
export function invalidSchema(reason: string, ...key: [] | [string]): SvalError {
  return new SvalError('INVALID_SCHEMA', reason, { path: key });
}
