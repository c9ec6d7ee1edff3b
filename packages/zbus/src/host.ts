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
