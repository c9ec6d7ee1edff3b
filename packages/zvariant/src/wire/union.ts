import type { Case, TypeNode } from '../type/node.js';
import { asCase, byName, byWireValue } from '../value/choice.js';
import type { Transcoder } from './transcoder.js';

/** Writes and reads a union as the `(uT)` struct of its case, where structs start on a multiple of `alignment`. */
export function unionTranscoder(
  cases: readonly Case[],
  compile: (type: TypeNode) => Transcoder,
  alignment: number,
): Transcoder {
  const compiled = cases.map(({ name, index, type }) => ({ name, index, struct: compile(type) }));
  const named = byName(compiled.map((each) => [each.name, each]));
  const numbered = byWireValue(compiled.map((each) => [each.index, each]));
  return {
    write(writer, input, depth) {
      const chosen = asCase(input);
      const { index, struct } = named(chosen.case);
      struct.write(writer, [index, chosen.value], depth);
    },
    read(reader, depth, end) {
      reader.align(alignment);
      const { name, struct } = numbered(reader.u32());
      reader.offset -= 4;
      return { case: name, value: (struct.read(reader, depth, end) as unknown[])[1] };
    },
  };
}
