import { generate } from '@x/sval/format';
import { within } from '../error.js';
import type { Conversion } from '../type/node.js';
import { tupleCost } from '../wire/memory.js';
import { charge } from '../wire/reader.js';
import { type Codec, deeper } from './codec.js';

/**
 * The codec of a record with its loop over the members unrolled, or `undefined` where code cannot be generated.
 * Each call in it has one target, so the engine inlines the members and drops the array between them and the record.
 */
export function recordCodec(
  struct: Codec,
  members: readonly Codec[],
  keys: readonly string[],
  { toWire, fromWire }: Conversion,
): Codec | undefined {
  const steps = (step: (i: number) => string): string =>
    keys.map((key, i) => `key = ${JSON.stringify(key)}; ${step(i)};`).join('\n');
  const source = `
    ${members.map((_, i) => `const { write: write${i}, read: read${i} } = members[${i}];`).join('\n')}
    return {
      signature: struct.signature,
      write(writer, record, depth) {
        const values = toWire(record), inner = deeper(depth);
        writer.align(8);
        let key;
        try { ${steps((i) => `write${i}(writer, values[${i}], inner)`)} } catch (error) { throw within(error, key); }
      },
      read(reader, depth) {
        const inner = deeper(depth);
        reader.align(8);
        charge(reader, ${tupleCost(keys.length)});
        let key;
        try { ${steps((i) => `var value${i} = read${i}(reader, inner)`)} } catch (error) { throw within(error, key); }
        return fromWire([${keys.map((_, i) => `value${i}`).join()}]);
      },
      skip: struct.skip,
    };`;
  return generate(source, { struct, members, toWire, fromWire, charge, deeper, within });
}
