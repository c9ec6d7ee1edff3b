import { mkdtempSync, readdirSync, readlinkSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';

/** Makes a folder that is removed after the test. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'zt-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Closes or stops something after the test, and returns it. */
export function untilTestEnds<T extends { close(): unknown } | { stop(): unknown }>(resource: T) {
  onTestFinished(async () => {
    await ('stop' in resource ? resource.stop() : resource.close());
  });
  return resource;
}

/** How many of this process's descriptors lead to something whose name starts with `target`. */
export function openCount(target: string) {
  return readdirSync('/proc/self/fd').filter((fd) => {
    try {
      return readlinkSync(`/proc/self/fd/${fd}`).startsWith(target);
    } catch {
      // The descriptor that read the folder is in the list, and closed by now.
      return false;
    }
  }).length;
}

/** What a function throws. */
export function thrownBy(run: () => unknown) {
  try {
    run();
  } catch (error) {
    return error;
  }
  throw new Error('nothing was thrown');
}
