import { ZvariantError } from '../error.js';
import { asFd, Fd } from '../fd.js';
import { type Reader, refuse } from './reader.js';
import type { Writer } from './writer.js';

/** The indices that unattached handles were written as, for each descriptor table. */
const unattachedIndices = new WeakMap<readonly Fd[], Set<number>>();

// A handle that came without a descriptor must never arrive as one of the descriptors that travel beside it.
function collision(index: number): ZvariantError {
  const reason = `the handle ${index} has no descriptor, and would name another one of this value. Leave it out.`;
  return new ZvariantError('BAD_FD', reason);
}

function unattachedIndex({ fds, givenFds }: Writer, handle: number): number {
  if (handle >= givenFds && handle < fds.length) throw collision(handle);
  unattachedIndices.set(fds, (unattachedIndices.get(fds) ?? new Set<number>()).add(handle));
  return handle >>> 0;
}

function tableIndex({ fds }: Writer, fd: Fd): number {
  const index = fds.indexOf(fd);
  if (index >= 0) return index;
  if (unattachedIndices.get(fds)?.has(fds.length)) throw collision(fds.length);
  return fds.push(fd) - 1;
}

/** Writes an `h`: the place of a descriptor in the writer's table, or the number of an unattached handle. */
export function writeFd(writer: Writer, value: unknown): void {
  const fd = asFd(value);
  writer.u32(fd.handle === undefined ? tableIndex(writer, fd) : unattachedIndex(writer, fd.handle));
}

function missingFd(reader: Reader, index: number): Fd {
  if (reader.takesUnattached || reader.variantDepth > 0) return Fd.unattached(index | 0);
  const reason = `descriptor ${index} is asked for, but ${reader.fds.length} came with the data`;
  throw refuse(reader, reason, reader.offset - 4, 'BAD_FD');
}

/** Reads an `h`, and notes that its descriptor was handed out. */
export function readFd(reader: Reader): Fd {
  const index = reader.u32();
  const fd = reader.fds[index];
  if (fd === undefined) return missingFd(reader, index);
  const inVariant = reader.variantDepth > 0;
  if (!reader.takenFds.includes(fd)) {
    reader.takenFds.push(fd);
    if (inVariant) reader.variantFds.push(fd);
  } else if (!inVariant) reader.variantFds = reader.variantFds.filter((other) => other !== fd);
  return fd;
}
