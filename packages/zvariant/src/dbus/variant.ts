import type { TypeNode } from '../type/node.js';
import { leafType, parseDbusTypes, parseType } from '../type/parse.js';
import { contentOf, contentType } from '../value/variants.js';
import { wrapVariant } from '../variant/variant.js';
import { OBJECT_COST } from '../wire/memory.js';
import { asDataError, charge, type Reader, readText } from '../wire/reader.js';
import { type Writer, writeText } from '../wire/writer.js';
import { type Codec, deeper } from './codec.js';

/** Writes the signature that starts a variant. It must be one that D-Bus can carry. */
export function writeContentType(writer: Writer, signature: string): void {
  writer.u8(signature.length);
  writeText(writer, signature);
}

/** Reads the signature that starts a variant. */
export function readContentType(reader: Reader): TypeNode {
  const { bytes, offset } = reader;
  if (offset + 3 <= reader.end && bytes[offset] === 1 && bytes[offset + 2] === 0) {
    const leaf = leafType(bytes[offset + 1]!);
    if (leaf) {
      reader.offset = offset + 3;
      return leaf;
    }
  }
  const signature = readText(reader, reader.u8());
  try {
    const { types } = parseDbusTypes(signature);
    return types.length === 1 ? types[0]! : parseType(signature);
  } catch (error) {
    throw asDataError(reader, error, offset);
  }
}

/** The codec of `v`. */
export function variantCodec(compile: (type: TypeNode) => Codec): Codec {
  return {
    signature: 'v',
    write(writer, input, depth) {
      const codec = compile(contentType(input));
      writeContentType(writer, codec.signature);
      codec.write(writer, contentOf(input), deeper(depth));
    },
    read(reader, depth) {
      const type = readContentType(reader);
      charge(reader, OBJECT_COST);
      reader.variantDepth++;
      const value = compile(type).read(reader, deeper(depth));
      reader.variantDepth--;
      return wrapVariant(type, value);
    },
    skip(reader, depth) {
      const type = readContentType(reader);
      charge(reader, OBJECT_COST);
      compile(type).skip(reader, deeper(depth));
    },
  };
}
