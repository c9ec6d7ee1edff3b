import { within } from '../error.js';
import { asTuple } from '../value/input.js';
import { tupleCost } from '../wire/memory.js';
import { charge } from '../wire/reader.js';
import { type Codec, deeper } from './codec.js';

/** The codec of `(...)`, as a tuple. */
export function structCodec(signature: string, members: readonly Codec[], keys: readonly string[] | undefined): Codec {
  const count = members.length;
  return {
    signature,
    write(writer, value, depth) {
      const tuple = asTuple(value, count);
      const inner = deeper(depth);
      writer.align(8);
      let i = 0;
      try {
        for (; i < count; i++) members[i]!.write(writer, tuple[i], inner);
      } catch (error) {
        throw within(error, keys?.[i] ?? i);
      }
    },
    read(reader, depth) {
      const inner = deeper(depth);
      reader.align(8);
      charge(reader, tupleCost(count));
      const tuple = new Array<unknown>(count);
      let i = 0;
      try {
        for (; i < count; i++) tuple[i] = members[i]!.read(reader, inner);
      } catch (error) {
        throw within(error, keys?.[i] ?? i);
      }
      return tuple;
    },
    skip(reader, depth) {
      const inner = deeper(depth);
      reader.align(8);
      charge(reader, tupleCost(count));
      for (let i = 0; i < count; i++) members[i]!.skip(reader, inner);
    },
  };
}
