import { redactingCodec } from '../schema/sensitive.js';
import type { TypeNode } from '../type/node.js';
import { numbersReader } from '../wire/number-list.js';
import { unionTranscoder } from '../wire/union.js';
import { arrayCodec, bytesCodec } from './array.js';
import { basicCodec } from './basic.js';
import { type GvariantCodec, gvariantCodec } from './codec.js';
import { dictCodec } from './dict.js';
import { maybeCodec } from './maybe.js';
import { structCodec } from './struct.js';
import { vardictCodec } from './vardict.js';
import { variantCodec } from './variant.js';

/** The GVariant codec of a type, compiled on first use. */
export function compileGvariant(type: TypeNode): GvariantCodec {
  type.gvariant ??= redactingCodec(type, build(type, compileGvariant));
  return type.gvariant as GvariantCodec;
}

function build({ shape }: TypeNode, compile: (type: TypeNode) => GvariantCodec): GvariantCodec {
  switch (shape.kind) {
    case 'basic':
      return basicCodec(shape.code);
    case 'variant':
      return variantCodec(compile);
    case 'array': {
      const list = arrayCodec(compile(shape.element), numbersReader(shape.element));
      return shape.asBytes ? bytesCodec(list) : list;
    }
    case 'maybe':
      return maybeCodec(compile(shape.element), shape.element.shape.kind === 'maybe');
    case 'dict':
      return dictCodec(shape, compile(shape.key), compile(shape.value));
    case 'struct':
    case 'entry':
      return structCodec(shape.members.map(compile), shape.keys);
    case 'vardict':
      return vardictCodec(shape, compile);
    case 'union': {
      const layout = compile(shape.cases[0]!.type);
      return gvariantCodec(layout, unionTranscoder(shape.cases, compile, layout.alignment));
    }
    case 'converted': {
      const { toWire, fromWire } = shape;
      const inner = compile(shape.inner);
      const { write, read } = inner;
      return gvariantCodec(inner, {
        write: (writer, value, depth) => write(writer, toWire(value, depth, 'gvariant'), depth),
        read: (reader, depth, end) => fromWire(read(reader, depth, end), reader),
      });
    }
  }
}
