import { builtin, isFake } from '../host.js';

/** The longest delay that `setTimeout` honours. */
export const MAX_DELAY_MS = 0x7fff_ffff;

/** Milliseconds on a clock that never goes back. */
export function now(): number {
  // Unlike `performance`, this loads no module.
  return process.uptime() * 1000;
}

type Timers = Pick<typeof import('node:timers'), 'setTimeout' | 'clearTimeout' | 'setImmediate'>;

let chosen: { readonly forGlobal: unknown; readonly timers: Timers } | undefined;

/**
 * Timers that behave as Node's. The global ones serve where they do, so that a test can fake them. In an Electron
 * window or a web worker they are the browser's, whose `setTimeout` gives a number with no `ref` or `unref`.
 */
export function timers(): Timers {
  if (chosen === undefined || chosen.forGlobal !== globalThis.setTimeout) {
    const probe = globalThis.setTimeout?.(() => {}, 1);
    globalThis.clearTimeout?.(probe);
    const isNodeLike = typeof probe?.unref === 'function';
    chosen = {
      forGlobal: globalThis.setTimeout,
      timers: isNodeLike ? guarded(globalThis) : builtin('node:timers'),
    };
  }
  return typeof chosen.timers.setImmediate === 'function' ? chosen.timers : builtin('node:timers');
}

/** A fake `clearTimeout` warns of a real timer that was set before it, or clears another, and leaves that one running. */
function guarded(global: Timers): Timers {
  const { setTimeout, clearTimeout, setImmediate } = global;
  if (!isFake(setTimeout)) return global;
  const own = new WeakSet<object>();
  function set(callback: () => void, ms: number): NodeJS.Timeout {
    const timer = setTimeout(callback, ms);
    own.add(timer);
    return timer;
  }
  const clear = (timer?: NodeJS.Timeout): unknown => (own.has(timer!) ? clearTimeout(timer) : timer?.close?.());
  return { setTimeout: set as never, clearTimeout: clear as never, setImmediate };
}
