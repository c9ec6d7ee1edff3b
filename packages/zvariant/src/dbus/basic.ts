import { assertOpen } from '../fd.js';
import { assertObjectPath } from '../object-path.js';
import type { BasicCode } from '../type/node.js';
import { asBoolean, asString } from '../value/input.js';
import { NUMBERS } from '../wire/numbers.js';
import { type Reader, refuse, skipText, takeAligned } from '../wire/reader.js';
import type { Codec } from './codec.js';

function readBoolean(reader: Reader): boolean {
  const value = reader.u32();
  if (value > 1) throw refuse(reader, `a boolean is 0 or 1, not ${value}`, reader.offset - 4);
  return value === 1;
}

/** The codec of a type that is not a container. */
export function basicCodec(signature: BasicCode): Codec {
  switch (signature) {
    case 'b':
      return {
        signature,
        write: (writer, value) => writer.u32(asBoolean(value) ? 1 : 0),
        read: readBoolean,
        skip: readBoolean,
      };
    case 's':
      return {
        signature,
        write: (writer, value) => writer.string(asString(value)),
        read: (reader) => reader.string(),
        skip: (reader) => skipText(reader, reader.u32()),
      };
    case 'o':
      return {
        signature,
        write(writer, value) {
          assertObjectPath(value);
          writer.string(value);
        },
        read: (reader) => reader.objectPath(),
        skip: (reader) => reader.objectPath(),
      };
    case 'g':
      return {
        signature,
        write: (writer, value) => writer.signature(asString(value)),
        read: (reader) => reader.signature(),
        skip: (reader) => reader.signature(),
      };
    case 'h':
      return {
        signature,
        write(writer, value) {
          assertOpen(value);
          NUMBERS.h.write(writer, value);
        },
        read: NUMBERS.h.read,
        skip: (reader) => reader.u32(),
      };
    default: {
      const { size, write, read } = NUMBERS[signature];
      return { signature, write, read, skip: (reader) => takeAligned(reader, size) };
    }
  }
}
