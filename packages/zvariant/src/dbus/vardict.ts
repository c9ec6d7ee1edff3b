import { within } from '../error.js';
import type { TypeNode, Vardict } from '../type/node.js';
import { parseType } from '../type/parse.js';
import { checkContent, Slots } from '../value/vardict.js';
import { tupleCost } from '../wire/memory.js';
import { charge } from '../wire/reader.js';
import { closeArray, enterArray, leaveArray, openArray } from './array-frame.js';
import { type Codec, deeper } from './codec.js';
import { readContentType, writeContentType } from './variant.js';

/** The codec of an `a{sv}` with known keys. */
export function vardictCodec(vardict: Vardict, compile: (type: TypeNode) => Codec): Codec {
  const slots = new Slots(vardict, compile);
  const anyVariant = compile(parseType('v'));
  return {
    signature: 'a{sv}',
    write(writer, values, depth) {
      const inner = deeper(depth);
      const lengthAt = openArray(writer, 8);
      for (const { position, optional, open, key, label, codec } of slots.all) {
        const value = (values as readonly unknown[])[position];
        if (value === undefined && optional) continue;
        try {
          writer.align(8);
          writer.string(label);
          if (!open) writeContentType(writer, codec.signature);
          codec.write(writer, value, deeper(open ? inner : inner + 1));
        } catch (error) {
          throw within(error, key);
        }
      }
      closeArray(writer, lengthAt, 8);
    },
    read(reader, depth) {
      const inner = deeper(depth);
      const end = enterArray(reader, 8);
      charge(reader, tupleCost(slots.all.length));
      const values = new Array<unknown>(slots.all.length);
      while (reader.offset < end) {
        reader.align(8);
        const label = reader.string();
        const slot = slots.find(label);
        try {
          if (!slot) {
            anyVariant.skip(reader, deeper(inner));
            continue;
          }
          const { open, codec } = slot;
          if (!open) checkContent(readContentType(reader).signature, codec.signature);
          values[slot.position] = codec.read(reader, deeper(open ? inner : inner + 1));
        } catch (error) {
          throw within(error, slot?.key ?? label);
        }
      }
      leaveArray(reader, end);
      slots.checkComplete(values);
      return values;
    },
    skip: compile(parseType('a{sv}')).skip,
  };
}
