import { SvalError } from '@x/sval';

/** Stands where a value contains itself. */
export const CIRCULAR = '[Circular]';
/** Stands where nesting passes the limit. */
export const TOO_DEEP = '[Too deep]';
/** Stands where the rest of a value that is too large was left off. */
export const TRUNCATED = '[Truncated]';

const MAX_REASON_LENGTH = 200;

const LONE_SURROGATE = /\p{Cs}/gu;
const nativeCheck = (String.prototype as { isWellFormed?(): boolean }).isWellFormed;

/** Whether text has no half of a surrogate pair that stands alone. */
export function isWellFormed(text: string): boolean {
  return nativeCheck ? nativeCheck.call(text) : text.search(LONE_SURROGATE) < 0;
}

/** Replaces each lone surrogate with U+FFFD, because UTF-8 cannot carry it. */
export function wellFormed(text: string): string {
  return isWellFormed(text) ? text : text.replace(LONE_SURROGATE, '\uFFFD');
}

/** The first `length` characters, or one fewer where that would cut a surrogate pair. */
export function startOf(text: string, length: number): string {
  return text.slice(0, length).replace(/\p{Cs}$/u, '');
}

/** Whether a value is a revoked proxy, on which every operation but `typeof` throws. */
export function isRevoked(value: unknown): boolean {
  try {
    Array.isArray(value);
    return false;
  } catch {
    return true;
  }
}

/** The text that stands where reading `value` threw `thrown`. What was thrown may be as unruly as the value. */
export function markOf(thrown: unknown, value?: unknown): string {
  try {
    if (isRevoked(value)) return '[Revoked proxy]';
    if (thrown instanceof SvalError && thrown.code === 'CYCLE') return CIRCULAR;
    if (thrown instanceof SvalError && thrown.code === 'TOO_DEEP') return TOO_DEEP;
    return `[Threw ${startOf(String(thrown), MAX_REASON_LENGTH)}]`;
  } catch {
    return '[Threw]';
  }
}
