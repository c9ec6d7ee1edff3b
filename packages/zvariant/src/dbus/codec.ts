import { ZvariantError } from '../error.js';
import type { Reader } from '../wire/reader.js';
import type { Writer } from '../wire/writer.js';

const MAX_DEPTH = 64;

/**
 * Encodes and decodes one complete type in the D-Bus format. Each method aligns first, and throws a `ZvariantError`,
 * after which the offset is somewhere inside the value. `depth` is the number of containers around the value.
 */
export interface Codec {
  /** The type's signature. */
  readonly signature: string;
  /** Whether the type is a schema with a sensitive part, whose values must stay out of messages. */
  readonly sensitive?: boolean | undefined;
  /** Checks `value` and appends it. */
  write(writer: Writer, value: unknown, depth?: number): void;
  /** Checks the next value and builds it. */
  read(reader: Reader, depth?: number): unknown;
  /**
   * Checks the next value against every rule of the format, without building it or looking up its descriptors. It adds
   * to `reader.decodedBytes` what reading the value by its signature would.
   */
  skip(reader: Reader, depth?: number): void;
}

/** The depth inside one more container. Variants and dict entries count, as they do for a bus. */
export function deeper(depth: number | undefined): number {
  if (depth === undefined) return 1;
  if (depth >= MAX_DEPTH) throw new ZvariantError('LIMIT', `containers nest deeper than ${MAX_DEPTH}`);
  return depth + 1;
}

/** The boundary that a value of this type starts on. */
export function alignmentOf(signature: string): number {
  const code = signature[0]!;
  if ('ygv'.includes(code)) return 1;
  if ('nq'.includes(code)) return 2;
  return 'xtd('.includes(code) ? 8 : 4;
}
