import { assertObjectPath } from '../object-path.js';
import type { BasicCode } from '../type/node.js';
import { checkSignatureValue } from '../type/parse.js';
import { asBoolean, asString } from '../value/input.js';
import { NUMBERS } from '../wire/numbers.js';
import { asDataError, type Reader, readObjectPath, readText, refuse } from '../wire/reader.js';
import { writeText } from '../wire/writer.js';
import { type GvariantCodec, gvariantCodec, type Layout } from './codec.js';

const TEXT: Layout = { alignment: 1, fixedSize: 0, height: 1 };

function textLength(reader: Reader, end: number): number {
  if (end <= reader.offset) throw refuse(reader, 'a string has no room for its NUL', end);
  return end - reader.offset - 1;
}

/** The codec of a type that is not a container. */
export function basicCodec(code: BasicCode): GvariantCodec {
  switch (code) {
    case 'b':
      return gvariantCodec(
        { alignment: 1, fixedSize: 1, height: 1 },
        {
          write: (writer, value) => writer.u8(asBoolean(value) ? 1 : 0),
          read(reader) {
            const value = reader.u8();
            if (value > 1) throw refuse(reader, `a boolean is 0 or 1, not ${value}`, reader.offset - 1);
            return value === 1;
          },
        },
      );
    case 's':
      return gvariantCodec(TEXT, {
        write: (writer, value) => writeText(writer, asString(value)),
        read: (reader, _depth, end) => readText(reader, textLength(reader, end)),
      });
    case 'o':
      return gvariantCodec(TEXT, {
        write(writer, value) {
          assertObjectPath(value);
          writeText(writer, value);
        },
        read: (reader, _depth, end) => readObjectPath(reader, textLength(reader, end)),
      });
    case 'g':
      return gvariantCodec(TEXT, {
        write: (writer, value) => writeText(writer, checkSignatureValue(asString(value))),
        read(reader, _depth, end) {
          const at = reader.offset;
          const signature = readText(reader, textLength(reader, end));
          try {
            return checkSignatureValue(signature);
          } catch (error) {
            throw asDataError(reader, error, at);
          }
        },
      });
    default: {
      const { size } = NUMBERS[code];
      return gvariantCodec({ alignment: size, fixedSize: size, height: 1 }, NUMBERS[code]);
    }
  }
}
