import { within } from '../error.js';
import type { TypeNode, Vardict } from '../type/node.js';
import { parseType } from '../type/parse.js';
import { checkContent, Slots } from '../value/vardict.js';
import { ENTRY_COST, tupleCost } from '../wire/memory.js';
import { charge } from '../wire/reader.js';
import { type GvariantCodec, gvariantCodec, listLayout } from './codec.js';
import { Elements } from './elements.js';
import { entryCodec, type ReadValue } from './entry.js';
import { openFrame, sizeSince, writeOffsets } from './framing.js';
import { readContent, readContentType, writeContent } from './variant.js';

/** The codec of a variant that always holds `signature`, as the value alone. */
function typedVariant(variant: GvariantCodec, signature: string, content: GvariantCodec): GvariantCodec {
  return gvariantCodec(variant, {
    write: (writer, value, depth) => writeContent(writer, signature, content, value, depth),
    read(reader, depth, end) {
      checkContent(readContentType(reader, end).signature, signature);
      return readContent(reader, signature, content, depth, end);
    },
  });
}

/** The codec of a dictionary with known keys. */
export function vardictCodec(vardict: Vardict, compile: (type: TypeNode) => GvariantCodec): GvariantCodec {
  const anyEntry = compile(vardict.entry);
  const entry = entryCodec(compile(parseType('s')), anyEntry);
  const slots = new Slots(vardict, ({ type, wrapped }) =>
    wrapped ? typedVariant(anyEntry, type.signature, compile(type)) : compile(type),
  );

  const readValue: ReadValue<unknown[]> = (values, label, reader, depth, end) => {
    const slot = slots.find(label as string);
    try {
      const value = (slot?.codec ?? anyEntry).read(reader, depth, end);
      if (slot) values[slot.position] = value;
      else if (slots.keeps) {
        charge(reader, ENTRY_COST);
        slots.keep(values, label as string, value);
      }
    } catch (error) {
      throw within(error, slot?.key ?? label);
    }
  };

  return gvariantCodec(listLayout(entry), {
    write(writer, values, depth) {
      const start = openFrame(writer, entry.alignment);
      const ends: number[] = [];
      for (const { position, optional, key, label, codec } of slots.all) {
        const value = (values as readonly unknown[])[position];
        if (value === undefined && optional) continue;
        try {
          entry.write(writer, label, value, codec.write, depth);
        } catch (error) {
          throw within(error, key);
        }
        ends.push(sizeSince(writer, start));
      }
      if (slots.keeps) {
        slots.eachKept(values as readonly unknown[], (label, value) => {
          entry.write(writer, label, value, anyEntry.write, depth);
          ends.push(sizeSince(writer, start));
        });
      }
      writeOffsets(writer, start, ends);
    },
    read(reader, depth, end) {
      const entries = new Elements(reader, entry, end);
      const values = slots.empty();
      charge(reader, tupleCost(values.length));
      for (let i = 0; i < entries.count; i++) entry.read(reader, values, readValue, depth, entries.endOf(i));
      reader.offset = end;
      slots.checkComplete(values);
      return values;
    },
  });
}
