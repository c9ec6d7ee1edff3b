import { asTuple } from '../value/input.js';
import { tupleCost } from '../wire/memory.js';
import { charge, refuse } from '../wire/reader.js';
import { type GvariantCodec, gvariantCodec, listLayout } from './codec.js';
import { checkFilled, enterFrame } from './framing.js';

/** The codec of `mT`. With `boxed`, for a `T` that is itself a maybe, a present value is `[inner]`. */
export function maybeCodec(element: GvariantCodec, boxed: boolean): GvariantCodec {
  const { alignment, fixedSize, write, read } = element;
  return gvariantCodec(listLayout(element), {
    write(writer, value, depth) {
      writer.align(alignment);
      if (value === undefined) return;
      write(writer, boxed ? asTuple(value, 1)[0] : value, depth + 1);
      // The zero tells a present value that happens to be empty from none.
      if (fixedSize === 0) writer.u8(0);
    },
    read(reader, depth, end) {
      if (enterFrame(reader, alignment, end) === end) return undefined;
      const value = read(reader, depth + 1, end - 1);
      if (fixedSize === 0 && reader.u8() !== 0) throw refuse(reader, 'a maybe does not end with a zero', end - 1);
      checkFilled(reader, end);
      if (boxed) charge(reader, tupleCost(1));
      return boxed ? [value] : value;
    },
  });
}
