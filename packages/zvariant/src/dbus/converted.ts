import type { Case, Conversion, TypeNode } from '../type/node.js';
import { unionTranscoder } from '../wire/union.js';
import type { Codec } from './codec.js';

/** The codec of a type that has the bytes of `inner` and other JavaScript values. */
export function convertedCodec(inner: Codec, { toWire, fromWire }: Conversion): Codec {
  const { signature, write, read, skip } = inner;
  return {
    signature,
    write: (writer, value, depth) => write(writer, toWire(value), depth),
    read: (reader, depth) => fromWire(read(reader, depth)),
    skip,
  };
}

/** The codec of a union, whose cases all have one signature. */
export function unionCodec(cases: readonly Case[], compile: (type: TypeNode) => Codec): Codec {
  const { signature, skip } = compile(cases[0]!.type);
  const { write, read } = unionTranscoder(cases, compile, 8);
  return { signature, write, read: read as Codec['read'], skip };
}
