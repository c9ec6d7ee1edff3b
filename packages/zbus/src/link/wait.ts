import { checkLimit, invalidArgument } from '../errors/invalid-argument.js';
import { ZbusError } from '../errors/zbus-error.js';
import { type Flow, start, type Task } from '../flow/task.js';
import { builtin } from '../host.js';
import type { Scheduler } from './scheduler.js';

/** How long to wait for an answer. */
export interface WaitOptions {
  /** Fails with `TIMEOUT` after this long. The connection's `timeoutMs` by default; `Infinity` waits for ever. */
  readonly timeoutMs?: number;
  /** Fails with the signal's reason when it aborts. The peer is not told, and its late reply is dropped. */
  readonly signal?: AbortSignal;
}

const watched = new WeakMap<AbortSignal, { readonly callbacks: Set<() => void>; readonly listener: () => void }>();

/** Throws the reason of a signal that is already aborted. */
export function checkSignal(signal: AbortSignal | undefined): void {
  if (signal === undefined) return;
  if (typeof signal?.addEventListener !== 'function') throw invalidArgument('the option signal must be an AbortSignal');
  if (signal.aborted) throw signal.reason;
}

/**
 * Calls back when `signal` aborts, until the returned function is called. A signal gets one listener however many
 * calls share it, as its own list is slow to search and warns past ten.
 */
export function onAbort(signal: AbortSignal, callback: () => void): () => void {
  let watchers = watched.get(signal);
  if (watchers === undefined) {
    const callbacks = new Set<() => void>();
    watchers = { callbacks, listener: () => callbacks.forEach((each) => void each()) };
    watched.set(signal, watchers);
    signal.addEventListener('abort', watchers.listener);
  }
  const { callbacks, listener } = watchers;
  callbacks.add(callback);
  return () => {
    if (!callbacks.delete(callback) || callbacks.size > 0) return;
    watched.delete(signal);
    signal.removeEventListener('abort', listener);
  };
}

/** A controller whose signal any number of handlers may listen to. */
export function sharedAbortController(): AbortController {
  const controller = new AbortController();
  try {
    builtin('node:events').setMaxListeners(0, controller.signal);
  } catch {
    // In an Electron window it is the browser's signal, which has no such limit.
  }
  return controller;
}

/** Waits for `work` no longer than the options allow. The work itself goes on. */
export function* boundedWait<T>(
  link: { readonly scheduler: Scheduler; readonly limits: { readonly timeoutMs: number } },
  what: string,
  options: WaitOptions | undefined,
  work: Flow<T> | Task<T>,
): Flow<T> {
  const signal = options?.signal;
  const timeoutMs = checkLimit('timeoutMs', options?.timeoutMs ?? link.limits.timeoutMs, 0);
  checkSignal(signal);
  const wait = start(work[Symbol.iterator]());
  if (wait.settled) return wait.result();
  const expire = (): void => wait.reject(new ZbusError('TIMEOUT', `${what} took more than ${timeoutMs} ms`));
  const cancel = link.scheduler.after(timeoutMs, expire);
  const unwatch = signal && onAbort(signal, () => wait.reject(signal.reason));
  try {
    return yield* wait;
  } finally {
    cancel();
    unwatch?.();
  }
}
