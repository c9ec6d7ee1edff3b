import { within } from '../error.js';
import { asTuple } from '../value/input.js';
import { listCost, tupleCost } from '../wire/memory.js';
import { charge, refuse } from '../wire/reader.js';
import { type GvariantCodec, gvariantCodec, structLayout } from './codec.js';
import {
  checkFilled,
  childEnd,
  enterFrame,
  offsetTable,
  offsetWidth,
  openFrame,
  sizeSince,
  writeOffsets,
} from './framing.js';

function unitCodec(): GvariantCodec {
  return gvariantCodec(structLayout([]), {
    write(writer, value) {
      asTuple(value, 0);
      writer.u8(0);
    },
    read(reader) {
      if (reader.u8() !== 0) throw refuse(reader, 'the empty struct is a zero byte', reader.offset - 1);
      charge(reader, listCost(true));
      return [];
    },
  });
}

/** The codec of `(...)` or of a lone dict entry, as a tuple. */
export function structCodec(members: readonly GvariantCodec[], keys: readonly string[] | undefined): GvariantCodec {
  const count = members.length;
  if (count === 0) return unitCodec();
  const layout = structLayout(members);
  const { alignment, fixedSize } = layout;
  // Each member of varying size but the last has an offset, and they are stored in reverse.
  const framed = members.map((member, i) => member.fixedSize === 0 && i < count - 1);
  const offsets = framed.filter(Boolean).length;

  return gvariantCodec(layout, {
    write(writer, value, depth) {
      const tuple = asTuple(value, count);
      const start = openFrame(writer, alignment);
      const ends = offsets > 0 ? new Array<number>(offsets) : undefined;
      let i = 0;
      try {
        for (let slot = offsets; i < count; i++) {
          members[i]!.write(writer, tuple[i], depth + 1);
          if (framed[i]) ends![--slot] = sizeSince(writer, start);
        }
      } catch (error) {
        throw within(error, keys?.[i] ?? i);
      }
      if (ends) writeOffsets(writer, start, ends);
      else if (fixedSize !== 0) writer.align(alignment);
    },
    read(reader, depth, outerEnd) {
      const start = enterFrame(reader, alignment, fixedSize === 0 ? outerEnd : reader.end);
      const end = fixedSize === 0 ? outerEnd : start + fixedSize;
      const width = offsetWidth(end - start);
      const table = offsetTable(reader, start, end, offsets);
      charge(reader, tupleCost(count));
      const tuple = new Array<unknown>(count);
      let i = 0;
      try {
        for (let at = end; i < count; i++) {
          if (framed[i]) at -= width;
          const memberEnd = framed[i] ? childEnd(reader, start, at, width, table) : table;
          tuple[i] = members[i]!.read(reader, depth + 1, memberEnd);
        }
      } catch (error) {
        throw within(error, keys?.[i] ?? i);
      }
      if (fixedSize !== 0) reader.align(alignment);
      checkFilled(reader, table);
      reader.offset = end;
      return tuple;
    },
  });
}
