import { within } from '../error.js';
import type { TypeNode, Vardict } from '../type/node.js';
import { parseType } from '../type/parse.js';
import { asString } from '../value/input.js';
import { checkContent, Slots } from '../value/vardict.js';
import { repeatedKeyGuard } from '../wire/descriptors.js';
import { ENTRY_COST, tupleCost } from '../wire/memory.js';
import { charge, type Reader } from '../wire/reader.js';
import type { Writer } from '../wire/writer.js';
import { closeArray, enterArray, leaveArray, openArray } from './array-frame.js';
import { type Codec, deeper } from './codec.js';
import { readContentType, writeContentType } from './variant.js';

/** The codec of `type`, which is a dictionary with the known keys of `vardict`. */
export function vardictCodec(type: TypeNode, vardict: Vardict, compile: (type: TypeNode) => Codec): Codec {
  const slots = new Slots(vardict, (field) => compile(field.type));
  const anyEntry = compile(vardict.entry);

  function writeKept(writer: Writer, values: readonly unknown[], depth: number): void {
    slots.eachKept(values, (label, value) => {
      writer.align(8);
      writer.string(asString(label));
      anyEntry.write(writer, value, deeper(depth));
    });
  }

  function read(reader: Reader, depth: number | undefined): unknown[] {
    const inner = deeper(depth);
    const end = enterArray(reader, 8);
    const values = slots.empty();
    charge(reader, tupleCost(values.length));
    const afterEntry = reader.fds.length > 0 ? repeatedKeyGuard(reader) : undefined;
    while (reader.offset < end) {
      reader.align(8);
      const label = reader.string();
      const slot = slots.find(label);
      try {
        if (slot) {
          const { wrapped, codec } = slot;
          if (wrapped) checkContent(readContentType(reader).signature, codec.signature);
          values[slot.position] = codec.read(reader, deeper(wrapped ? inner + 1 : inner));
        } else if (slots.keeps) {
          charge(reader, ENTRY_COST);
          slots.keep(values, label, anyEntry.read(reader, deeper(inner)));
        } else anyEntry.skip(reader, deeper(inner));
        afterEntry?.(label);
      } catch (error) {
        throw within(error, slot?.key ?? label);
      }
    }
    leaveArray(reader, end);
    slots.checkComplete(values);
    return values;
  }

  return {
    signature: type.signature,
    write(writer, values, depth) {
      const inner = deeper(depth);
      const lengthAt = openArray(writer, 8);
      for (const { position, optional, wrapped, key, label, codec } of slots.all) {
        const value = (values as readonly unknown[])[position];
        if (value === undefined && optional) continue;
        try {
          writer.align(8);
          writer.string(label);
          if (wrapped) writeContentType(writer, codec.signature);
          codec.write(writer, value, deeper(wrapped ? inner + 1 : inner));
        } catch (error) {
          throw within(error, key);
        }
      }
      if (slots.keeps) writeKept(writer, values as readonly unknown[], inner);
      closeArray(writer, lengthAt, 8);
    },
    read,
    skip: compile(parseType(type.signature)).skip,
  };
}
