import { lazyPattern } from './data/lazy-pattern.js';
import { isInstance } from './format/brand.js';

/** Why an {@link SvalError} was thrown. */
export type SvalErrorCode =
  /** A value does not match its schema, or a format cannot carry it. */
  | 'INVALID_VALUE'
  /** A schema was declared wrongly. */
  | 'INVALID_SCHEMA'
  /** A stream received calls in an order that describes no value or a wrong length hint, or text is not JSON. */
  | 'INVALID_STRUCTURE'
  /** An option or argument is out of its range. */
  | 'INVALID_ARGUMENT'
  /** A value contains itself. */
  | 'CYCLE'
  /** A value is nested deeper than `maxDepth`. */
  | 'TOO_DEEP';

/** The property names and positions that lead from the root of a value to a place inside it. */
export type Path = readonly (string | number)[];

const BRAND = Symbol.for('@x/sval.SvalError');
const SHOWN_SEGMENTS = 24;
/** A key may come from the input, and be of any length. */
const SHOWN_OF_A_KEY = 200;

/** Matches the names that need no quotes in a path or in debug text. */
export const identifier: () => RegExp = /* @__PURE__ */ lazyPattern('^[\\p{ID_Start}_$][\\p{ID_Continue}$]*$', 'u');

function formatSegments(path: Path): string {
  return path
    .map((key) => (typeof key === 'string' && key.length > SHOWN_OF_A_KEY ? `${key.slice(0, SHOWN_OF_A_KEY)}…` : key))
    .map((key) => (typeof key === 'string' && identifier().test(key) ? `.${key}` : `[${JSON.stringify(key)}]`))
    .join('')
    .replace(/^\./, '');
}

function formatPath(path: Path): string {
  if (path.length <= SHOWN_SEGMENTS) return formatSegments(path);
  return `${formatSegments(path.slice(0, SHOWN_SEGMENTS / 2))}…${formatSegments(path.slice(-SHOWN_SEGMENTS / 2))}`;
}

/** The error of this package. `instanceof` also recognises one from another copy of the package. */
export class SvalError extends Error {
  /** The kind of fault, stable across versions. */
  readonly code: SvalErrorCode;
  /** Where in the value the fault is. Empty for the root, and for faults that are not about a value. */
  readonly path: Path;
  /** The message without the place. */
  readonly reason: string;
  /** For a fault in JSON text, its line, counted from 1. */
  declare readonly line?: number;
  /** For a fault in JSON text, its column in UTF-16 units, counted from 1. */
  declare readonly column?: number;

  /** Creates an error whose message is `path: reason`, with the line and column after it where they are given. */
  constructor(
    code: SvalErrorCode,
    reason: string,
    options: { path?: Path; cause?: unknown; line?: number; column?: number } = {},
  ) {
    const { path = [], line, column } = options;
    const place = path.length > 0 ? `${formatPath(path)}: ` : '';
    super(place + reason + (line === undefined ? '' : ` (line ${line}, column ${column})`), options);
    if (line !== undefined) Object.assign(this, { line, column });
    this.name = 'SvalError';
    this.code = code;
    this.path = path;
    this.reason = reason;
  }

  /** Recognises the errors of every copy of this package. */
  static override [Symbol.hasInstance](value: unknown): value is SvalError {
    // biome-ignore lint/complexity/noThisInStatic: a subclass inherits this method, and has only its own instances
    return isInstance(value, this, SvalError, BRAND);
  }

  static {
    Object.defineProperty(SvalError.prototype, BRAND, { value: true });
    // A bundler may rename the class, and Node prints an uncaught error under the name of its class.
    Object.defineProperty(SvalError, 'name', { value: 'SvalError' });
  }
}
