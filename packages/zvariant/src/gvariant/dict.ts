import { within } from '../error.js';
import type { DictShape } from '../type/node.js';
import {
  addEntry,
  isObjectInput,
  type Received,
  remembersEntries,
  takesObject,
  wireEntries,
} from '../value/dictionary.js';
import { ENTRY_COST, MAP_OR_BYTES_COST, OBJECT_COST } from '../wire/memory.js';
import { charge, refuse } from '../wire/reader.js';
import { type GvariantCodec, gvariantCodec, listLayout } from './codec.js';
import { Elements } from './elements.js';
import { entryCodec, type ReadValue } from './entry.js';
import { openFrame, sizeSince, writeOffsets } from './framing.js';

/** From 2^23 keys on, V8 sorts all of an object's keys again for each new one. A D-Bus array is too short for that. */
const MAX_OBJECT_KEYS = 8_000_000;

/** A dictionary that is being read. */
interface Filling {
  readonly dict: object;
  received: Received | undefined;
}

/** The codec of `a{KV}`, as an object or as a `Map`. Of two entries with one key, the later is kept. */
export function dictCodec({ key, asObject }: DictShape, keys: GvariantCodec, values: GvariantCodec): GvariantCodec {
  const entry = entryCodec(keys, values);
  const { write, read } = values;
  const allowObject = takesObject(key);

  const readValue: ReadValue<Filling> = (filling, key, reader, depth, end) => {
    try {
      const value = read(reader, depth, end);
      filling.received = addEntry(filling.dict, key, value, filling.received, reader.variantDepth > 0);
    } catch (error) {
      throw within(error, key);
    }
  };

  return gvariantCodec(listLayout(entry), {
    write(writer, dict, depth) {
      const isObject = isObjectInput(dict, allowObject) && !remembersEntries(dict);
      const start = openFrame(writer, entry.alignment);
      const ends: number[] = [];
      let current: unknown;
      try {
        if (isObject) {
          for (const key in dict) {
            // biome-ignore lint/suspicious/noPrototypeBuiltins: inside `for in`, engines reduce this spelling to nothing
            if (!Object.prototype.hasOwnProperty.call(dict, key)) continue;
            current = key;
            entry.write(writer, key, dict[key], write, depth);
            ends.push(sizeSince(writer, start));
          }
        } else {
          for (const [key, value] of wireEntries(dict as object)) {
            current = key;
            entry.write(writer, key, value, write, depth);
            ends.push(sizeSince(writer, start));
          }
        }
      } catch (error) {
        throw within(error, current);
      }
      if (entry.fixedSize === 0) writeOffsets(writer, start, ends);
    },
    read(reader, depth, end) {
      const entries = new Elements(reader, entry, end);
      if (asObject && entries.count > MAX_OBJECT_KEYS) {
        const reason = `a dictionary has over ${MAX_OBJECT_KEYS} entries, too many for an object. Decode it with t.map.`;
        throw refuse(reader, reason, reader.offset, 'LIMIT');
      }
      charge(reader, (asObject ? OBJECT_COST : MAP_OR_BYTES_COST) + entries.count * ENTRY_COST);
      const filling = { dict: asObject ? {} : new Map(), received: undefined };
      for (let i = 0; i < entries.count; i++) entry.read(reader, filling, readValue, depth, entries.endOf(i));
      reader.offset = end;
      return filling.dict;
    },
  });
}
