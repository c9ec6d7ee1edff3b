import { closeSync, openSync, readFileSync, readlinkSync } from 'node:fs';
import { basename } from 'node:path';
import { openCount, scratchFolder } from './sandbox.js';

/** Files whose descriptors can be told apart by name, and counted. */
export function markedFiles() {
  const folder = scratchFolder();
  return {
    folder,
    open: (mark: string | number) => openSync(`${folder}/${mark}`, 'w+'),
    openCount: () => openCount(folder),
  };
}

/** The mark of a descriptor from {@link markedFiles}. */
export const markOf = (fd: number) => basename(readlinkSync(`/proc/self/fd/${fd}`));

/** Reads the mark of a descriptor and closes it. */
export function takeMark(fd: number) {
  const mark = markOf(fd);
  closeSync(fd);
  return mark;
}

/** Whether a descriptor has O_CLOEXEC. */
export function isCloseOnExec(fd: number) {
  const flags = /^flags:\s*(\d+)/m.exec(readFileSync(`/proc/self/fdinfo/${fd}`, 'utf8'))![1]!;
  return (Number.parseInt(flags, 8) & 0o2000000) !== 0;
}
