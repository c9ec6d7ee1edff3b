import { ZvariantError } from '../error.js';
import { redactingCodec } from '../schema/sensitive.js';
import type { TypeNode } from '../type/node.js';
import { parseDbusTypes } from '../type/parse.js';
import { resolveType, type WireType } from '../type/resolve.js';
import { numbersReader } from '../wire/number-list.js';
import { arrayCodec, bytesCodec } from './array.js';
import { basicCodec } from './basic.js';
import { assertCarried } from './carried.js';
import type { Codec } from './codec.js';
import { convertedCodec, forgivingCodec, unionCodec } from './converted.js';
import { dictCodec } from './dict.js';
import { recordCodec } from './record.js';
import { structCodec } from './struct.js';
import { vardictCodec } from './vardict.js';
import { variantCodec } from './variant.js';

/**
 * The D-Bus codec of one complete type, compiled on first use. Throws if D-Bus cannot carry the type.
 *
 * @example
 * ```ts
 * import { codecOf, Reader, Writer } from '@x/zvariant/wire';
 *
 * const codec = codecOf('as');
 * const writer = new Writer();
 * codec.write(writer, ['a', 'b']);
 *
 * const reader = new Reader();
 * reader.reset(writer.bytes, writer.view, 0, 0, writer.offset, true, []);
 * console.log(codec.read(reader)); // [ 'a', 'b' ]
 * ```
 */
export function codecOf(type: WireType): Codec {
  return compileDbus(resolveType(type));
}

/** The D-Bus codecs of a message body, whose signature holds zero or more complete types. */
export function codecsOf(signature: string): readonly Codec[] {
  const list = parseDbusTypes(signature);
  list.dbus ??= list.types.map(compilePart);
  return list.dbus as readonly Codec[];
}

/** The codec of a type, once it is checked that D-Bus can carry it. */
export function compileDbus(type: TypeNode): Codec {
  if (type.dbus !== undefined) return type.dbus as Codec;
  assertCarried(type);
  return compilePart(type);
}

/** Compiles a part of a type that D-Bus is known to carry. */
function compilePart(type: TypeNode): Codec {
  type.dbus ??= redactingCodec(type, forgivingCodec(type, build(type), compilePart));
  return type.dbus as Codec;
}

function build(type: TypeNode): Codec {
  const { shape, signature } = type;
  switch (shape.kind) {
    case 'basic':
      return basicCodec(shape.code);
    case 'variant':
      return variantCodec(compileDbus);
    case 'array': {
      const list = arrayCodec(signature, compilePart(shape.element), numbersReader(shape.element));
      return shape.asBytes ? bytesCodec(list) : list;
    }
    case 'dict':
      return dictCodec(signature, shape, compilePart(shape.key), compilePart(shape.value));
    case 'struct':
      return structCodec(signature, shape.members.map(compilePart), shape.keys);
    case 'vardict':
      return vardictCodec(type, shape, compilePart);
    case 'union':
      return unionCodec(shape.cases, compilePart);
    case 'converted': {
      const inner = compilePart(shape.inner);
      const parts = shape.inner.shape;
      const record =
        parts.kind === 'struct' && parts.keys && recordCodec(inner, parts.members.map(compilePart), parts.keys, shape);
      return record || convertedCodec(inner, shape);
    }
    case 'maybe':
    case 'entry':
      throw new ZvariantError('UNSUPPORTED_TYPE', `D-Bus cannot carry ${signature}`);
  }
}
