import { compileGvariant } from '../gvariant/compile.js';
import type { TypeNode } from '../type/node.js';
import type { WrapVariant } from '../value/variants.js';
import { Reader } from '../wire/reader.js';
import { releaseWriter, takeWriter } from '../wire/scratch.js';

/**
 * Turns an input of one type into the output of another with the same signature. Going through GVariant, which carries
 * every type, makes the checks and the result exactly those of sending and receiving the value.
 */
export function convert(value: unknown, from: TypeNode, to: TypeNode, wrap: WrapVariant): unknown {
  const writer = takeWriter();
  try {
    compileGvariant(from, wrap).write(writer, value, 0);
    const reader = new Reader();
    reader.reset(writer.bytes, writer.view, 0, 0, writer.offset, true, writer.fds);
    return compileGvariant(to, wrap).read(reader, 0, writer.offset);
  } finally {
    releaseWriter(writer);
  }
}
