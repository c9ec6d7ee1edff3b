import type { Reader } from '../wire/reader.js';
import type { Writer } from '../wire/writer.js';

/** What a container must know about a child to place it. */
export interface Layout {
  readonly alignment: number;
  /** The size of every value of the type, or 0 if it varies. */
  readonly fixedSize: number;
  /** How deeply the type nests, where a leaf counts as 1. */
  readonly height: number;
}

/** Encodes and decodes one type in GVariant's normal form. `depth` is the number of containers around the value. */
export interface GvariantCodec extends Layout {
  /** Aligns, checks `value` and appends it. */
  readonly write: (writer: Writer, value: unknown, depth: number) => void;
  /**
   * Aligns, and reads a value. One of varying size takes all up to `end`. One of fixed size ignores `end`, so the
   * caller must check where it stopped.
   */
  readonly read: (reader: Reader, depth: number, end: number) => unknown;
}

/** Makes a codec. They all come from here so that the engine sees one shape. */
export function gvariantCodec(
  { alignment, fixedSize, height }: Layout,
  { write, read }: Pick<GvariantCodec, 'write' | 'read'>,
): GvariantCodec {
  return { alignment, fixedSize, height, write, read };
}

/** The layout of an array or maybe of `element`. */
export function listLayout(element: Layout): Layout {
  return { alignment: element.alignment, fixedSize: 0, height: element.height + 1 };
}

/** The layout of a struct or dict entry. One of fixed size is padded at its end, and an empty one takes a byte. */
export function structLayout(members: readonly Layout[]): Layout {
  const roundUp = (size: number, alignment: number): number => size + (-size & (alignment - 1));
  const alignment = members.reduce((most, member) => Math.max(most, member.alignment), 1);
  const height = members.reduce((most, member) => Math.max(most, member.height), 0) + 1;
  if (members.some((member) => member.fixedSize === 0)) return { alignment, fixedSize: 0, height };
  const size = members.reduce((sum, member) => roundUp(sum, member.alignment) + member.fixedSize, 0);
  return { alignment, fixedSize: Math.max(roundUp(size, alignment), 1), height };
}
