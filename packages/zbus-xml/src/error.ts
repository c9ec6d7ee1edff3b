/**
 * What is wrong.
 *
 * - `ENCODING`: the bytes are not text in the encoding that the document gives, or that encoding is unknown.
 * - `MALFORMED`: the text is not well-formed XML.
 * - `EXTERNAL_ENTITY`: the document draws on another file, and none is ever loaded.
 * - `LIMIT`: a size, depth or count is past its limit.
 * - `NOT_INTROSPECTION`: the root element is neither `<node>` nor `<interface>`.
 * - `INVALID_ELEMENT`: an element is unknown, or has a name, type or value that D-Bus does not allow.
 * - `CONFLICT`: two declarations cannot both hold.
 * - `UNREACHABLE`: a child object answered `Introspect` with an error, or with XML that cannot be read.
 * - `NOT_FOUND`: an interface that was asked for is not there.
 * - `INVALID_ARGUMENT`: an argument or option is wrong.
 */
export type XmlErrorCode =
  | 'ENCODING'
  | 'MALFORMED'
  | 'EXTERNAL_ENTITY'
  | 'LIMIT'
  | 'NOT_INTROSPECTION'
  | 'INVALID_ELEMENT'
  | 'CONFLICT'
  | 'UNREACHABLE'
  | 'NOT_FOUND'
  | 'INVALID_ARGUMENT';

/** Where an `XmlError` arose, as far as that is known. */
export interface XmlErrorOptions extends ErrorOptions {
  /** The name of the document. */
  readonly fileName?: string | undefined;
  /** The line, counted from 1. */
  readonly line?: number | undefined;
  /** The interface that it concerns. */
  readonly interfaceName?: string | undefined;
}

const BRAND = Symbol.for('@x/zbus-xml.XmlError');

/** A fault in introspection XML: thrown if it costs the whole document, and otherwise given to `onWarning`. */
export class XmlError extends Error {
  /** The kind of fault. Unlike the message, it is stable. */
  readonly code: XmlErrorCode;
  /** The message without the file and line. */
  readonly reason: string;
  /** The name of the document, if it was given one. */
  readonly fileName: string | undefined;
  /** The line, counted from 1. */
  readonly line: number | undefined;
  /** The interface that it concerns. */
  readonly interfaceName: string | undefined;

  /** Makes an error whose message reads `file:line: reason`. */
  constructor(code: XmlErrorCode, reason: string, options: XmlErrorOptions = {}) {
    const { fileName, line } = options;
    const place = line === undefined ? fileName : fileName === undefined ? `line ${line}` : `${fileName}:${line}`;
    super(place === undefined ? reason : `${place}: ${reason}`, options);
    this.code = code;
    this.reason = reason;
    this.fileName = fileName;
    this.line = line;
    this.interfaceName = options.interfaceName;
  }

  static {
    Object.defineProperties(XmlError.prototype, {
      name: { value: 'XmlError', writable: true, configurable: true },
      [BRAND]: { value: true },
    });
    Object.defineProperty(XmlError, Symbol.hasInstance, {
      value(this: typeof XmlError, value: unknown): boolean {
        if (this !== XmlError) return Function.prototype[Symbol.hasInstance].call(this, value);
        return typeof value === 'object' && value !== null && BRAND in value;
      },
    });
  }
}

/** Shortens text from a document for a message, and keeps it on one line. */
export function excerpt(text: string): string {
  return JSON.stringify(text.length > 120 ? `${text.slice(0, 120)}…` : text).slice(1, -1);
}
