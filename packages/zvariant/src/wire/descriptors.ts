import { ZvariantError } from '../error.js';
import { asFd, Fd } from '../fd.js';
import { VARIANT_TYPE } from '../value/input.js';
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
  noteFd(reader, fd, reader.variantDepth > 0);
  return fd;
}

/** The descriptors that a decoded value holds, and those of them that it holds only inside variants. */
export type TakenFds = Pick<Reader, 'takenFds' | 'variantFds'>;

/** Notes that a descriptor was handed out. */
export function noteFd(taken: TakenFds, fd: Fd, inVariant: boolean): void {
  if (!taken.takenFds.includes(fd)) {
    taken.takenFds.push(fd);
    if (inVariant) taken.variantFds.push(fd);
  } else if (!inVariant) taken.variantFds = taken.variantFds.filter((other) => other !== fd);
}

/** Notes the descriptors in a value that was decoded by its signature. */
export function noteFdsIn(taken: TakenFds, value: unknown, inVariant: boolean): void {
  if (typeof value !== 'object' || value === null || value instanceof Uint8Array) return;
  if (value instanceof Fd) noteFd(taken, value, inVariant);
  else
    for (const part of value instanceof Map ? value : Object.values(value))
      noteFdsIn(taken, part, inVariant || VARIANT_TYPE in value);
}

/** A function that restores what `taken` holds now, for a value that may yet be given up. */
export function checkpoint(taken: TakenFds): () => void {
  const saved = { takenFds: [...taken.takenFds], variantFds: [...taken.variantFds] };
  return () => Object.assign(taken, saved);
}

/**
 * A function to call after each entry of one dictionary. A repeated key hides the earlier value, whose descriptors
 * nobody would close. Another value may share them, so they count as inside a variant: closed unless they are read.
 */
export function repeatedKeyGuard(taken: TakenFds): (key: unknown) => void {
  const byKey = new Map<unknown, Fd[]>();
  let before = taken.takenFds.length;
  return (key) => {
    for (const fd of byKey.get(key) ?? []) if (!taken.variantFds.includes(fd)) taken.variantFds.push(fd);
    if (taken.takenFds.length > before) byKey.set(key, taken.takenFds.slice(before));
    before = taken.takenFds.length;
  };
}
