import { type Path, SvalError, type SvalErrorCode } from '../error.js';

/** Limits on reading a value. */
export interface StreamOptions {
  /** How many containers and `Value`s may be open at once. Default 512. `Infinity` leaves only the engine's stack as the limit. */
  readonly maxDepth?: number | undefined;
}

/** How deep a value may nest unless `maxDepth` says otherwise. */
export const DEFAULT_MAX_DEPTH = 512;

/**
 * The chain of containers that are being read. Streaming is synchronous, so one trail serves every stream, and it
 * follows a value through `streamTo` methods and adapter streams that know nothing of it.
 */
interface Trail {
  readonly containers: unknown[];
  readonly readers: unknown[];
  readonly keys: (string | number | undefined)[];
  depth: number;
  /** The depth at which the innermost root value began. */
  base: number;
  limit: number;
}

// One value can hold the schemas of several copies of this package, and paths, cycles and depth must reach across
// them. So the copies share the trail, and a change to its layout takes a new key.
function sharedTrail(): Trail {
  const key = Symbol.for('@x/sval.trail.1');
  const own: Trail = { containers: [], readers: [], keys: [], depth: 0, base: 0, limit: DEFAULT_MAX_DEPTH };
  // This does nothing if another copy came first, or if the global object is frozen.
  Reflect.defineProperty(globalThis, key, { value: own });
  return Reflect.get(globalThis, key) ?? own;
}

const trail = /* @__PURE__ */ sharedTrail();
const containers = trail.containers;
const readers = trail.readers;
const keys = trail.keys;

/** Refuses a limit that would silently be no limit, such as `NaN`. */
export function checkLimit(name: string, limit: number): number {
  if (limit === Infinity || (Number.isInteger(limit) && limit >= 0)) return limit;
  throw new SvalError('INVALID_ARGUMENT', `${name} must be a whole number from 0, or Infinity, not ${limit}`);
}

/** Checks the option `maxDepth`, and gives it its default. */
export function checkMaxDepth(maxDepth: number = DEFAULT_MAX_DEPTH): number {
  return checkLimit('maxDepth', maxDepth);
}

function currentPath(): Path {
  return keys.slice(trail.base, trail.depth).filter((key) => key !== undefined);
}

/** Creates an error about the place that is being read. */
export function errorHere(code: SvalErrorCode, reason: string, cause?: unknown): SvalError {
  const path = currentPath();
  return new SvalError(code, reason, cause === undefined ? { path } : { path, cause });
}

/** The reason for refusing a value that passes a limit on depth. */
export function tooDeepReason(maxDepth: number): string {
  return `nested deeper than ${maxDepth} levels. Raise maxDepth if that is intended.`;
}

/** Creates the error for passing a limit on depth. */
export function tooDeep(maxDepth: number): SvalError {
  return errorHere('TOO_DEEP', tooDeepReason(maxDepth));
}

/**
 * Opens a container. The caller must {@link leave} it in a `finally` block.
 * Meeting an object again is a cycle only under the same `reader`: a schema may read less of it the second time.
 */
export function enter(container: unknown, reader?: object): void {
  for (let i = trail.base; i < trail.depth; i++) {
    if (containers[i] === container && readers[i] === reader) throw errorHere('CYCLE', 'the value contains itself');
  }
  if (trail.depth - trail.base >= trail.limit) throw tooDeep(trail.limit);
  containers[trail.depth] = container;
  readers[trail.depth] = reader;
  keys[trail.depth++] = undefined;
}

/** Notes which child of the innermost container is read next. */
export function at(key: string | number): void {
  if (trail.depth > 0) keys[trail.depth - 1] = key;
}

/** Closes the innermost container. */
export function leave(): void {
  containers[--trail.depth] = undefined;
}

/** How many more containers may be opened. */
export function remainingDepth(): number {
  return trail.limit - (trail.depth - trail.base);
}

function isStackOverflow(error: unknown): boolean {
  return error instanceof Error && /^(Maximum call stack size exceeded|too much recursion)/.test(error.message);
}

/** Reads a root value on a trail of its own, so that a getter may format the very object that it belongs to. */
export function fromRoot<T>(options: StreamOptions | undefined, read: () => T): T {
  const outerBase = trail.base;
  const outerLimit = trail.limit;
  trail.limit = checkMaxDepth(options?.maxDepth);
  trail.base = trail.depth;
  try {
    return read();
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
    throw new SvalError('TOO_DEEP', 'nested deeper than the call stack allows', { cause: error });
  } finally {
    // Near the end of the call stack, a call to `leave` can itself fail.
    while (trail.depth > trail.base) containers[--trail.depth] = undefined;
    trail.base = outerBase;
    trail.limit = outerLimit;
  }
}

/** The key of the child that is being read, if it has one. */
export function currentKey(): string | number | undefined {
  return trail.depth > trail.base ? keys[trail.depth - 1] : undefined;
}
