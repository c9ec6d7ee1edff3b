import { XmlError } from './error.js';

/** How much XML is read. Past any of these, reading fails with `LIMIT`. */
export interface XmlLimits {
  /** The size of a document, where a string counts one byte for each UTF-16 unit. 8 MiB by default. */
  readonly maxBytes?: number | undefined;
  /** How deeply elements, and entities, may nest. 128 by default, and at most 512. */
  readonly maxDepth?: number | undefined;
  /** How many elements, attributes, comments and entity declarations there may be in all. 400,000 by default. */
  readonly maxItems?: number | undefined;
  /** How many characters one tag, comment, DOCTYPE or run of text may have. 2,097,152 by default. */
  readonly maxItemLength?: number | undefined;
  /** How many characters the references to a document's own entities may stand for in all. 1,048,576 by default. */
  readonly maxEntityExpansion?: number | undefined;
}

/** What to do about a fault that costs only one part. */
export interface WarningOptions {
  /**
   * Takes each part that is left out, such as a method with an invalid type. Throw the warning to refuse the whole
   * document. By default its message is printed with `console.warn`.
   */
  readonly onWarning?: ((warning: XmlError) => void) | undefined;
}

/** How to read introspection XML. */
export interface ParseOptions extends XmlLimits, WarningOptions {
  /** What errors and warnings call the document. No file is opened. */
  readonly fileName?: string | undefined;
  /**
   * How much memory reading may take, by an estimate. Past it, reading fails with `LIMIT`. The default is a quarter of
   * V8's heap limit, or 1 GiB where the runtime does not tell one.
   */
  readonly maxDecodedBytes?: number | undefined;
}

export type Limits = { readonly [Name in keyof XmlLimits]-?: number } & Pick<ParseOptions, 'maxDecodedBytes'>;

/** The model is read and written by recursion, which must fit the stack. */
const DEEPEST = 512;

/** The limits that hold where none is given. */
export const DEFAULT_XML_LIMITS: { readonly [Name in keyof XmlLimits]-?: number } = /* @__PURE__ */ Object.freeze({
  maxBytes: 8_388_608,
  maxDepth: 128,
  maxItems: 400_000,
  maxItemLength: 2_097_152,
  maxEntityExpansion: 1_048_576,
});

export function checkLimit(name: string, value: number, most: number = Number.POSITIVE_INFINITY): number {
  if (typeof value === 'number' && value >= 0 && value <= most) return value;
  const range = Number.isFinite(most) ? `to ${most}` : 'up';
  throw new XmlError('INVALID_ARGUMENT', `${name} must be a number from 0 ${range}, not ${String(value)}`);
}

export function limitsOf(options: ParseOptions): Limits {
  const { maxDecodedBytes } = options;
  const limit = (name: keyof XmlLimits, most?: number): number =>
    checkLimit(name, options[name] ?? DEFAULT_XML_LIMITS[name], most);
  return {
    maxBytes: limit('maxBytes'),
    maxDepth: limit('maxDepth', DEEPEST),
    maxItems: limit('maxItems'),
    maxItemLength: limit('maxItemLength'),
    maxEntityExpansion: limit('maxEntityExpansion'),
    maxDecodedBytes: maxDecodedBytes === undefined ? undefined : checkLimit('maxDecodedBytes', maxDecodedBytes),
  };
}

export function warnerOf({ onWarning }: WarningOptions): (warning: XmlError) => void {
  return onWarning ?? ((warning) => console.warn(warning.message));
}
