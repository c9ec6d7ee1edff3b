/** `setImmediate`, taken early so that a test that fakes the timers does not stop the I/O. */
export const defer: (callback: () => void) => unknown = globalThis.setImmediate;
