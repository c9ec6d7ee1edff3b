import { ZbusError } from '../errors/zbus-error.js';

interface Watchers {
  readonly callbacks: Set<() => void>;
  readonly listener: () => void;
}

const watched = new WeakMap<AbortSignal, Watchers>();

/** Throws the reason of a signal that is already aborted. */
export function checkSignal(signal: AbortSignal | undefined): void {
  if (signal === undefined) return;
  if (typeof signal?.addEventListener !== 'function')
    throw new ZbusError('INVALID_ARGUMENT', 'the option signal must be an AbortSignal');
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
