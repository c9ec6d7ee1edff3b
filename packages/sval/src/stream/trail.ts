import { type Path, SvalError, type SvalErrorCode } from '../error.js';

/** Limits on reading a value. */
export interface StreamOptions {
  /** How many containers and `Value`s may be open at once. Default 512. `Infinity` leaves only the engine's stack as the limit. */
  readonly maxDepth?: number | undefined;
}

/** How deep a value may nest unless `maxDepth` says otherwise. */
export const DEFAULT_MAX_DEPTH = 512;

// The trail is the chain of containers that are being read. Streaming is synchronous, so one trail serves every
// stream, and it follows a value through `streamTo` methods and adapter streams that know nothing of it.
const containers: unknown[] = [];
const readers: unknown[] = [];
const keys: (string | number | undefined)[] = [];
let depth = 0;
let base = 0;
let limit = DEFAULT_MAX_DEPTH;

/** Refuses a `maxDepth` that would silently turn the limit off, such as `NaN`. */
export function checkMaxDepth(maxDepth: number = DEFAULT_MAX_DEPTH): number {
  if (maxDepth === Infinity || (Number.isInteger(maxDepth) && maxDepth >= 0)) return maxDepth;
  throw new SvalError('INVALID_ARGUMENT', `maxDepth must be a whole number from 0, or Infinity, not ${maxDepth}`);
}

function currentPath(): Path {
  return keys.slice(base, depth).filter((key) => key !== undefined);
}

/** Creates an error about the place that is being read. */
export function errorHere(code: SvalErrorCode, reason: string, cause?: unknown): SvalError {
  const path = currentPath();
  return new SvalError(code, reason, cause === undefined ? { path } : { path, cause });
}

/** Creates the error for passing a limit on depth. */
export function tooDeep(maxDepth: number): SvalError {
  return errorHere('TOO_DEEP', `nested deeper than ${maxDepth} levels. Raise maxDepth if that is intended.`);
}

/**
 * Opens a container. The caller must {@link leave} it in a `finally` block.
 * Meeting an object again is a cycle only under the same `reader`: a schema may read less of it the second time.
 */
export function enter(container: unknown, reader?: object): void {
  for (let i = base; i < depth; i++) {
    if (containers[i] === container && readers[i] === reader) throw errorHere('CYCLE', 'the value contains itself');
  }
  if (depth - base >= limit) throw tooDeep(limit);
  containers[depth] = container;
  readers[depth] = reader;
  keys[depth++] = undefined;
}

/** Notes which child of the innermost container is read next. */
export function at(key: string | number): void {
  if (depth > 0) keys[depth - 1] = key;
}

/** Closes the innermost container. */
export function leave(): void {
  containers[--depth] = undefined;
}

/** How many more containers may be opened. */
export function remainingDepth(): number {
  return limit - (depth - base);
}

function isStackOverflow(error: unknown): boolean {
  return error instanceof Error && /^(Maximum call stack size exceeded|too much recursion)/.test(error.message);
}

/** Reads a root value on a trail of its own, so that a getter may format the very object that it belongs to. */
export function fromRoot<T>(options: StreamOptions | undefined, read: () => T): T {
  const outerBase = base;
  const outerLimit = limit;
  limit = checkMaxDepth(options?.maxDepth);
  base = depth;
  try {
    return read();
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
    throw new SvalError('TOO_DEEP', 'nested deeper than the call stack allows', { cause: error });
  } finally {
    // Near the end of the call stack, a call to `leave` can itself fail.
    while (depth > base) containers[--depth] = undefined;
    base = outerBase;
    limit = outerLimit;
  }
}

/** The key of the child that is being read, if it has one. */
export function currentKey(): string | number | undefined {
  return depth > base ? keys[depth - 1] : undefined;
}
