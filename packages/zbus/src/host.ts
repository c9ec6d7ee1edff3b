// A host may replace or remove Node's globals, as Electron, a bundler's polyfills and jsdom do. These are Node's own.

/** Node's `Buffer`. */
export const Buffer: typeof globalThis.Buffer = /* @__PURE__ */ process.getBuiltinModule('node:buffer').Buffer;
export type Buffer = globalThis.Buffer;

/** Node's `setImmediate`, taken early so that a test that fakes the timers does not stop the I/O. */
export const defer: (callback: () => void) => unknown =
  /* @__PURE__ */ process.getBuiltinModule('node:timers').setImmediate;

/** Bytes from the system's secure random source. */
export function randomBytes(count: number): Buffer {
  return process.getBuiltinModule('node:crypto').randomBytes(count);
}

let openFilesLimit: number | undefined;

/** How many files this process may have open. Where that is not known, the usual 1,024. */
export function maxOpenFiles(): number {
  try {
    openFilesLimit ??= readOpenFilesLimit();
  } catch (error) {
    // With no descriptor to spare, the limit can be read only later.
    if ((error as { code?: string }).code === 'EMFILE') return 1024;
    openFilesLimit = 1024;
  }
  return openFilesLimit;
}

function readOpenFilesLimit(): number {
  const limits = process.getBuiltinModule('node:fs').readFileSync('/proc/self/limits', 'latin1');
  return Number(/^Max open files +(\d+)/m.exec(limits)![1]);
}
