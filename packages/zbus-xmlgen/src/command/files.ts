import { randomUUID } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { chmod, mkdir, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { getSystemErrorMap } from 'node:util';

/** Says in plain words what the system refused, where Node's message has the code and the system call. */
export function fileFailure(action: string, cause: unknown): Error {
  const { errno = 0, message } = cause as NodeJS.ErrnoException;
  return new Error(`cannot ${action}: ${getSystemErrorMap().get(errno)?.[1] ?? message}`, { cause });
}

/** Reads a file or stream, and stops once it is past `maxBytes`, so that an endless one is refused too. */
export async function readInput(input: string | AsyncIterable<Uint8Array>, maxBytes: number): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let length = 0;
  try {
    for await (const chunk of typeof input === 'string' ? createReadStream(input) : input) {
      chunks.push(chunk);
      length += chunk.length;
      if (length > maxBytes) break;
    }
  } catch (cause) {
    throw fileFailure(`read ${typeof input === 'string' ? input : 'standard input'}`, cause);
  }
  return Buffer.concat(chunks);
}

/** Whether two paths lead to one regular file. */
export async function isSameFile(one: string, other: string): Promise<boolean> {
  const [a, b] = await Promise.all([one, other].map((path) => stat(path, { bigint: true }).catch(() => undefined)));
  return a?.isFile() === true && a.dev === b?.dev && a.ino === b.ino;
}

async function replace(path: string, text: string): Promise<void> {
  const existing = await stat(path).catch(() => undefined);
  // A pipe or a device is written to: a rename would put a file in its place.
  if (existing !== undefined && !existing.isFile()) return writeFile(path, text);
  const target = existing === undefined ? path : await realpath(path);
  const temporary = join(dirname(target), `.zbus-xmlgen-${randomUUID()}`);
  await mkdir(dirname(target), { recursive: true });
  try {
    await writeFile(temporary, text, { flag: 'wx', flush: true });
    if (existing !== undefined) await chmod(temporary, existing.mode);
    await rename(temporary, target);
  } finally {
    await rm(temporary, { force: true });
  }
}

/** Writes a file whole or not at all. One that exists keeps its mode, and a link to it stays a link. */
export async function writeOutput(path: string, text: string): Promise<void> {
  try {
    await replace(path, text);
  } catch (cause) {
    throw fileFailure(`write ${path}`, cause);
  }
}
