import { ZvariantError } from '../error.js';
import type { TypeNode } from '../type/node.js';
import { leafType, MAX_GVARIANT_DEPTH, MAX_TYPE_LENGTH, parseType } from '../type/parse.js';
import { contentOf, contentType } from '../value/variants.js';
import { wrapVariant } from '../variant/variant.js';
import { OBJECT_COST } from '../wire/memory.js';
import { asDataError, charge, type Reader, refuse, textAt } from '../wire/reader.js';
import { type Writer, writeText } from '../wire/writer.js';
import { type GvariantCodec, gvariantCodec } from './codec.js';
import { checkFilled, enterFrame } from './framing.js';

// GLib counts the whole height of the type, however little of it the value uses.
function checkDepth(codec: GvariantCodec, depth: number): void {
  if (depth + codec.height >= MAX_GVARIANT_DEPTH) {
    throw new ZvariantError('LIMIT', `a value nests deeper than ${MAX_GVARIANT_DEPTH} levels`);
  }
}

/** Writes a variant: the value, a zero, and the signature. */
export function writeContent(
  writer: Writer,
  signature: string,
  codec: GvariantCodec,
  value: unknown,
  depth: number,
): void {
  checkDepth(codec, depth);
  writer.align(8);
  codec.write(writer, value, depth + 1);
  writer.u8(0);
  writeText(writer, signature);
  // The signature has no NUL of its own.
  writer.offset--;
}

/** Aligns for the variant that reaches to `end`, and reads the signature at that end. */
export function readContentType(reader: Reader, end: number): TypeNode {
  const start = enterFrame(reader, 8, end);
  const { bytes } = reader;
  const limit = Math.max(start, end - 1 - MAX_TYPE_LENGTH);
  let zero = end - 1;
  while (zero >= limit && bytes[zero] !== 0) zero--;
  if (zero < limit) throw refuse(reader, 'a variant does not end with a zero and a signature', start);
  const leaf = zero === end - 2 ? leafType(bytes[end - 1]!) : undefined;
  if (leaf) return leaf;
  const signature = textAt(reader, zero + 1, end - zero - 1);
  try {
    return parseType(signature);
  } catch (error) {
    throw asDataError(reader, error, zero + 1);
  }
}

/** Reads the value of the variant whose signature `readContentType` has found. */
export function readContent(
  reader: Reader,
  signature: string,
  codec: GvariantCodec,
  depth: number,
  end: number,
): unknown {
  checkDepth(codec, depth);
  const valueEnd = end - signature.length - 1;
  const value = codec.read(reader, depth + 1, valueEnd);
  checkFilled(reader, valueEnd);
  reader.offset = end;
  return value;
}

/** The codec of `v`. */
export function variantCodec(compile: (type: TypeNode) => GvariantCodec): GvariantCodec {
  return gvariantCodec(
    { alignment: 8, fixedSize: 0, height: 1 },
    {
      write(writer, input, depth) {
        const type = contentType(input);
        writeContent(writer, type.signature, compile(type), contentOf(input), depth);
      },
      read(reader, depth, end) {
        const type = readContentType(reader, end);
        charge(reader, OBJECT_COST);
        reader.variantDepth++;
        const value = readContent(reader, type.signature, compile(type), depth, end);
        reader.variantDepth--;
        return wrapVariant(type, value);
      },
    },
  );
}
