import { ProtobufError } from '@x/anybuf';
import { WireReader } from '@x/anybuf/wire';
import { isNative, NARROW_RANGES } from '../plan/narrow.js';
import type { PlanOf } from '../plan/plan.js';
import { wideFromBytes } from '../wide-integer.js';

function outOfRange(reason: string, offset: number): never {
  throw new ProtobufError('OUT_OF_RANGE', reason, { offset });
}

/** Reads one scalar, and checks that it is of its schema's kind. An empty value is the default, as in proto3. */
export function scalarReader({ leaf, type, truncates }: PlanOf<'scalar'>): (reader: WireReader) => unknown {
  const read = WireReader.prototype[type] as (this: WireReader, truncate: boolean) => unknown;
  if (isNative(leaf)) return (reader) => read.call(reader, truncates);
  const range = NARROW_RANGES[leaf];
  return (reader) => {
    const { offset } = reader;
    if (range !== undefined) {
      const value = read.call(reader, truncates) as number;
      return value >= range[0] && value <= range[1] ? value : outOfRange(`${value} does not fit ${leaf}`, offset);
    }
    if (leaf === 'char') {
      const text = reader.string() || '\0';
      return /^.$/su.test(text) ? text : outOfRange('a char is a string of one character', offset);
    }
    const bytes = reader.bytes();
    if (bytes.length === 16) return wideFromBytes(bytes, leaf === 'i128');
    return bytes.length === 0 ? 0n : outOfRange(`a ${leaf} has 16 bytes, not ${bytes.length}`, offset);
  };
}
