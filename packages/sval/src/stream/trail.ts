import { type Path, SvalError, type SvalErrorCode } from '../error.js';

/** Limits on reading a value. */
export interface StreamOptions {
  /** How many containers may be open at once. Default 512. `Infinity` leaves only the engine's stack as the limit. */
  readonly maxDepth?: number | undefined;
}

/** How deep a value may nest unless `maxDepth` says otherwise. */
export const DEFAULT_MAX_DEPTH = 512;

// The trail is the chain of containers that are being read. Streaming is synchronous, so one trail serves every
// stream, and it follows a value through `streamTo` methods and adapter streams that know nothing of it.
const containers: unknown[] = [];
const keys: (string | number | undefined)[] = [];
let base = 0;
let limit = DEFAULT_MAX_DEPTH;

/** Refuses a `maxDepth` that would silently turn the limit off, such as `NaN`. */
export function checkMaxDepth(maxDepth: number = DEFAULT_MAX_DEPTH): number {
  if (maxDepth === Infinity || (Number.isInteger(maxDepth) && maxDepth >= 0)) return maxDepth;
  throw new SvalError('INVALID_ARGUMENT', `maxDepth must be a whole number from 0, or Infinity, not ${maxDepth}`);
}

function currentPath(): Path {
  return keys.slice(base).filter((key) => key !== undefined);
}

/** Creates an error about the place that is being read. */
export function errorHere(code: SvalErrorCode, reason: string, cause?: unknown): SvalError {
  const path = currentPath();
  return new SvalError(code, reason, cause === undefined ? { path } : { path, cause });
}

/** Opens a container. The caller must {@link leave} it in a `finally` block. */
export function enter(container: unknown): void {
  if (containers.includes(container, base)) throw errorHere('CYCLE', 'the value contains itself');
  if (containers.length - base >= limit) {
    throw errorHere('TOO_DEEP', `nested deeper than ${limit} levels. Raise maxDepth if that is intended.`);
  }
  containers.push(container);
  keys.push(undefined);
}

/** Notes which child of the innermost container is read next. */
export function at(key: string | number): void {
  keys[keys.length - 1] = key;
}

/** Closes the innermost container. */
export function leave(): void {
  containers.pop();
  keys.pop();
}

function isStackOverflow(error: unknown): boolean {
  return error instanceof Error && /^(Maximum call stack size exceeded|too much recursion)/.test(error.message);
}

/** Reads a root value on a trail of its own, so that a getter may format the very object that it belongs to. */
export function fromRoot<T>(options: StreamOptions | undefined, read: () => T): T {
  const outerBase = base;
  const outerLimit = limit;
  limit = checkMaxDepth(options?.maxDepth);
  base = containers.length;
  try {
    return read();
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
    throw new SvalError('TOO_DEEP', 'nested deeper than the call stack allows', { cause: error });
  } finally {
    // Near the end of the call stack, a call to `leave` can itself fail.
    if (containers.length !== base || keys.length !== base) containers.length = keys.length = base;
    base = outerBase;
    limit = outerLimit;
  }
}

/** The key of the child that is being read, if it has one. */
export function currentKey(): string | number | undefined {
  return keys.length > base ? keys[keys.length - 1] : undefined;
}
