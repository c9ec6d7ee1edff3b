import { within } from '../error.js';
import { asList, isBytes } from '../value/input.js';
import { ELEMENT_COST, listCost, MAP_OR_BYTES_COST } from '../wire/memory.js';
import type { ReadNumbers } from '../wire/number-list.js';
import { charge, copyBytes } from '../wire/reader.js';
import { type GvariantCodec, gvariantCodec, listLayout } from './codec.js';
import { Elements } from './elements.js';
import { enterFrame, openFrame, sizeSince, writeOffsets } from './framing.js';

/** The codec of `aT`, as an array. */
export function arrayCodec(element: GvariantCodec, readNumbers: ReadNumbers | undefined): GvariantCodec {
  const { alignment, fixedSize, write, read } = element;
  return gvariantCodec(listLayout(element), {
    write(writer, value, depth) {
      const list = asList(value);
      const start = openFrame(writer, alignment);
      const ends = fixedSize === 0 ? new Array<number>(list.length) : undefined;
      let i = 0;
      try {
        for (; i < list.length; i++) {
          write(writer, list[i], depth + 1);
          if (ends) ends[i] = sizeSince(writer, start);
        }
      } catch (error) {
        throw within(error, i);
      }
      if (ends) writeOffsets(writer, start, ends);
    },
    read(reader, depth, end) {
      const elements = new Elements(reader, element, end);
      if (readNumbers) return readNumbers(reader, elements.count);
      charge(reader, listCost(elements.count === 0) + elements.count * ELEMENT_COST);
      const list: unknown[] = [];
      try {
        for (let i = 0; i < elements.count; i++) list.push(read(reader, depth + 1, elements.endOf(i)));
      } catch (error) {
        throw within(error, list.length);
      }
      reader.offset = end;
      return list;
    },
  });
}

/** The codec of `ay`, as a `Uint8Array`. `list` is its codec as an array. */
export function bytesCodec(list: GvariantCodec): GvariantCodec {
  return gvariantCodec(list, {
    write: (writer, value, depth) => (isBytes(value) ? writer.raw(value) : list.write(writer, value, depth)),
    read(reader, _depth, end) {
      charge(reader, MAP_OR_BYTES_COST);
      return copyBytes(reader, end - enterFrame(reader, 1, end));
    },
  });
}
