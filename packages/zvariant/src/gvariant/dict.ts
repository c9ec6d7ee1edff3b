import { within } from '../error.js';
import { isObjectInput, setOwn } from '../value/dictionary.js';
import { ENTRY_COST, MAP_OR_BYTES_COST, OBJECT_COST } from '../wire/memory.js';
import { charge, refuse } from '../wire/reader.js';
import { type GvariantCodec, gvariantCodec, listLayout } from './codec.js';
import { Elements } from './elements.js';
import { entryCodec, type ReadValue } from './entry.js';
import { openFrame, sizeSince, writeOffsets } from './framing.js';

/** From 2^23 keys on, V8 sorts all of an object's keys again for each new one. A D-Bus array is too short for that. */
const MAX_OBJECT_KEYS = 8_000_000;

/** The codec of `a{KV}`, as an object or as a `Map`. Of two entries with one key, the later is kept. */
export function dictCodec(keys: GvariantCodec, values: GvariantCodec, asObject: boolean): GvariantCodec {
  const entry = entryCodec(keys, values);
  const { write, read } = values;
  const allowObject = keys.fixedSize === 0;

  const readValue: ReadValue<object> = (dict, key, reader, depth, end) => {
    try {
      const value = read(reader, depth, end);
      if (asObject) setOwn(dict as Record<string, unknown>, key as string, value);
      else (dict as Map<unknown, unknown>).set(key, value);
    } catch (error) {
      throw within(error, key);
    }
  };

  return gvariantCodec(listLayout(entry), {
    write(writer, dict, depth) {
      const isObject = isObjectInput(dict, allowObject);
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
          for (const [key, value] of dict as ReadonlyMap<unknown, unknown>) {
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
      const dict = asObject ? {} : new Map<unknown, unknown>();
      for (let i = 0; i < entries.count; i++) entry.read(reader, dict, readValue, depth, entries.endOf(i));
      reader.offset = end;
      return dict;
    },
  });
}
