import type { Case, Conversion, TypeNode } from '../type/node.js';
import { parseType } from '../type/parse.js';
import { convert, isMisfit } from '../variant/convert.js';
import { wrapVariant } from '../variant/variant.js';
import { checkpoint } from '../wire/descriptors.js';
import type { Reader } from '../wire/reader.js';
import { unionTranscoder } from '../wire/union.js';
import type { Codec } from './codec.js';

/** The codec of a type that has the bytes of `inner` and other JavaScript values. */
export function convertedCodec(inner: Codec, { toWire, fromWire }: Conversion): Codec {
  const { signature, write, read, skip } = inner;
  return {
    signature,
    write: (writer, value, depth) => write(writer, toWire(value, depth, 'dbus'), depth),
    read: (reader, depth) => fromWire(read(reader, depth), reader),
    skip,
  };
}

/** The codec of a union, whose cases all have one signature. */
export function unionCodec(cases: readonly Case[], compile: (type: TypeNode) => Codec): Codec {
  const { signature, skip } = compile(cases[0]!.type);
  const { write, read } = unionTranscoder(cases, compile, 8);
  return { signature, write, read: read as Codec['read'], skip };
}

function holdsVardict({ shape }: TypeNode): boolean {
  if (shape.kind === 'array') return holdsVardict(shape.element);
  if (shape.kind === 'dict') return holdsVardict(shape.value);
  if (shape.kind === 'converted') return holdsVardict(shape.inner);
  return shape.kind === 'struct' ? shape.members.some(holdsVardict) : shape.kind === 'vardict';
}

/**
 * Makes `exact` follow a reader's `onMisfit`, if `type` is a dictionary with known keys or a collection of them. Only the
 * outermost one forgives, so a value is decoded at most twice, and each misfit has its path from there.
 */
export function forgivingCodec(type: TypeNode, exact: Codec, compile: (type: TypeNode) => Codec): Codec {
  if (type.shape.kind === 'converted' || type.shape.kind === 'struct' || !holdsVardict(type)) return exact;
  function read(reader: Reader, depth: number | undefined): unknown {
    const { offset, onMisfit, variantDepth } = reader;
    if (onMisfit === undefined) return exact.read(reader, depth);
    const restoreFds = reader.fds.length > 0 ? checkpoint(reader) : undefined;
    reader.onMisfit = undefined;
    try {
      return exact.read(reader, depth);
    } catch (error) {
      if (!isMisfit(error)) throw error;
    } finally {
      reader.onMisfit = onMisfit;
    }
    Object.assign(reader, { offset, variantDepth });
    const plainType = parseType(type.signature);
    const plain = compile(plainType).read(reader, depth);
    restoreFds?.();
    return convert(plain, plainType, type, wrapVariant, onMisfit, reader);
  }
  return { signature: exact.signature, write: exact.write, read, skip: exact.skip };
}
