import { type WireReader, WireWriter } from '@x/anybuf/wire';
import { t } from '@x/sval';
import { under } from './error-path.js';
import { END_GROUP } from './wire-types.js';

// While a message is read, its `$unknown` is a writer, so that merging many occurrences takes linear time. No code of
// the caller runs until `finishUnknown` has put bytes in each writer's place, so one list serves every decoder.

/** A `pb.message` that is being read. */
export interface Keeper {
  $unknown?: WireWriter;
}

const keepers: Keeper[] = [];

/** Adds the field whose value has been read from `start` on to the unknown fields so far. */
export function keepField(reader: WireReader, tag: number, start: number, unknown: WireWriter | undefined): WireWriter {
  return (unknown ?? new WireWriter()).uint32(tag).raw(reader.viewFrom(start));
}

/** Passes over a field and keeps it. The tag that ends the open group is no field. */
export function skipAndKeep(reader: WireReader, tag: number, unknown: WireWriter | undefined): WireWriter | undefined {
  const start = reader.offset;
  reader.skip(tag, true);
  return (tag & 7) === END_GROUP ? unknown : keepField(reader, tag, start, unknown);
}

/** Gives a message its first unknown fields. */
export function attachUnknown(keeper: Keeper, unknown: WireWriter): void {
  keeper.$unknown = unknown;
  keepers.push(keeper);
}

/** Turns the unknown fields of every message that has been read into bytes. */
export function finishUnknown(): void {
  while (keepers.length > 0) {
    const keeper: { $unknown?: WireWriter | Uint8Array } = keepers.pop()!;
    keeper.$unknown = (keeper.$unknown as WireWriter).toBytes();
  }
}

/** Writes the `$unknown` of a message, if it has one. */
export function writeUnknown(writer: WireWriter, unknown: unknown): void {
  try {
    if (unknown !== undefined) writer.raw(unknown instanceof Uint8Array ? unknown : t.binary.parse(unknown));
  } catch (error) {
    throw under(error, ['$unknown']);
  }
}
