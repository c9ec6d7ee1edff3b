import { within } from '../error.js';
import { asList, isBytes } from '../value/input.js';
import { ELEMENT_COST, listCost, MAP_OR_BYTES_COST, tupleCost } from '../wire/memory.js';
import type { ReadNumbers } from '../wire/number-list.js';
import { charge, copyBytes, type Reader, take } from '../wire/reader.js';
import { arraySize, checkArraySize, closeArray, enterArray, leaveArray, openArray } from './array-frame.js';
import { alignmentOf, type Codec, deeper } from './codec.js';

/** The codec of `aT`, as an array. */
export function arrayCodec(signature: string, element: Codec, readNumbers: ReadNumbers | undefined): Codec {
  const alignment = alignmentOf(element.signature);
  const anyBitsAreValid = 'ynqiuxtdh'.includes(element.signature[0]!);
  const { write, read, skip } = element;
  return {
    signature,
    write(writer, value, depth) {
      const list = asList(value);
      const inner = deeper(depth);
      const lengthAt = openArray(writer, alignment);
      for (let i = 0; i < list.length; i++) {
        try {
          write(writer, list[i], inner);
        } catch (error) {
          throw within(error, i);
        }
        arraySize(writer, lengthAt, alignment);
      }
      closeArray(writer, lengthAt, alignment);
    },
    read(reader, depth) {
      const inner = deeper(depth);
      const end = enterArray(reader, alignment);
      if (readNumbers && (end - reader.offset) % alignment === 0)
        return readNumbers(reader, (end - reader.offset) / alignment);
      charge(reader, listCost(reader.offset === end));
      const list: unknown[] = [];
      try {
        while (reader.offset < end) {
          charge(reader, ELEMENT_COST);
          list.push(read(reader, inner));
        }
      } catch (error) {
        throw within(error, list.length);
      }
      leaveArray(reader, end);
      return list;
    },
    skip(reader, depth) {
      const inner = deeper(depth);
      const end = enterArray(reader, alignment);
      const whole = anyBitsAreValid ? Math.floor((end - reader.offset) / alignment) : 0;
      charge(reader, readNumbers ? tupleCost(whole) : listCost(reader.offset === end) + whole * ELEMENT_COST);
      reader.offset += whole * alignment;
      while (reader.offset < end) {
        charge(reader, ELEMENT_COST);
        skip(reader, inner);
      }
      leaveArray(reader, end);
    },
  };
}

/** Reads the length of an `ay`. */
function enterBytes(reader: Reader, depth: number | undefined): number {
  deeper(depth);
  const end = enterArray(reader, 1);
  charge(reader, MAP_OR_BYTES_COST);
  return end - reader.offset;
}

/** The codec of `ay`, as a `Uint8Array`. `list` is its codec as an array. */
export function bytesCodec(list: Codec): Codec {
  return {
    signature: list.signature,
    write(writer, value, depth) {
      if (!isBytes(value)) return list.write(writer, value, depth);
      deeper(depth);
      checkArraySize(value.length);
      writer.u32(value.length);
      writer.raw(value);
    },
    read: (reader, depth) => copyBytes(reader, enterBytes(reader, depth)),
    skip: (reader, depth) => take(reader, enterBytes(reader, depth)),
  };
}
