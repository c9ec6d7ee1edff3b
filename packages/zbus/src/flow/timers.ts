/** The longest delay that `setTimeout` honours. */
export const MAX_DELAY_MS = 0x7fff_ffff;

/** Milliseconds on a clock that never goes back. */
export function now(): number {
  // Unlike `performance`, this loads no module.
  return process.uptime() * 1000;
}

/**
 * Node's own timers. In an Electron window or a web worker the global ones are the browser's, whose `setTimeout` gives
 * a number with no `ref` or `unref`, and which have no `setImmediate`.
 */
export function timers(): typeof import('node:timers') {
  return process.getBuiltinModule('node:timers');
}
