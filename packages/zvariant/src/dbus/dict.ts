import { within } from '../error.js';
import type { DictShape } from '../type/node.js';
import {
  addEntry,
  isObjectInput,
  isOrdinaryKey,
  type Received,
  remembersEntries,
  takesObject,
  wireEntries,
} from '../value/dictionary.js';
import { repeatedKeyGuard } from '../wire/descriptors.js';
import { ENTRY_COST, MAP_OR_BYTES_COST, OBJECT_COST } from '../wire/memory.js';
import { charge } from '../wire/reader.js';
import type { Writer } from '../wire/writer.js';
import { arraySize, closeArray, enterArray, leaveArray, openArray } from './array-frame.js';
import { type Codec, deeper } from './codec.js';

/** The codec of `a{KV}`, as an object or as a `Map`. Of two entries with one key, the later is kept. */
export function dictCodec(signature: string, shape: DictShape, keys: Codec, values: Codec): Codec {
  const { write: writeKey, read: readKey, skip: skipKey } = keys;
  const { write, read, skip } = values;
  const { asObject } = shape;
  const allowObject = takesObject(shape.key);
  const cost = asObject ? OBJECT_COST : MAP_OR_BYTES_COST;

  function writeEntry(writer: Writer, key: unknown, value: unknown, depth: number): void {
    try {
      writer.align(8);
      writeKey(writer, key);
      write(writer, value, deeper(depth));
    } catch (error) {
      throw within(error, key);
    }
  }

  return {
    signature,
    write(writer, dict, depth) {
      const inner = deeper(depth);
      const lengthAt = openArray(writer, 8);
      if (isObjectInput(dict, allowObject) && !remembersEntries(dict)) {
        for (const key in dict) {
          // biome-ignore lint/suspicious/noPrototypeBuiltins: inside `for in`, engines reduce this spelling to nothing
          if (!Object.prototype.hasOwnProperty.call(dict, key)) continue;
          writeEntry(writer, key, dict[key], inner);
          arraySize(writer, lengthAt, 8);
        }
      } else {
        for (const [key, value] of wireEntries(dict as object)) {
          writeEntry(writer, key, value, inner);
          arraySize(writer, lengthAt, 8);
        }
      }
      closeArray(writer, lengthAt, 8);
    },
    read(reader, depth) {
      const inner = deeper(depth);
      const end = enterArray(reader, 8);
      charge(reader, cost);
      const dict = asObject ? {} : new Map<unknown, unknown>();
      let received: Received | undefined;
      const afterEntry = reader.fds.length > 0 ? repeatedKeyGuard(reader) : undefined;
      while (reader.offset < end) {
        reader.align(8);
        charge(reader, ENTRY_COST);
        const key = readKey(reader);
        try {
          const value = read(reader, deeper(inner));
          const keepRepeats = reader.variantDepth > 0;
          if (asObject && !keepRepeats && received === undefined && isOrdinaryKey(key as string)) {
            (dict as Record<string, unknown>)[key as string] = value;
          } else received = addEntry(dict, key, value, received, keepRepeats);
          afterEntry?.(key);
        } catch (error) {
          throw within(error, key);
        }
      }
      leaveArray(reader, end);
      return dict;
    },
    skip(reader, depth) {
      const inner = deeper(depth);
      const end = enterArray(reader, 8);
      charge(reader, cost);
      while (reader.offset < end) {
        reader.align(8);
        charge(reader, ENTRY_COST);
        skipKey(reader);
        skip(reader, deeper(inner));
      }
      leaveArray(reader, end);
    },
  };
}
