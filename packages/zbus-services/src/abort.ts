const watched = /* @__PURE__ */ new WeakMap<AbortSignal, Set<() => void>>();

function callAll({ target }: Event): void {
  for (const callback of watched.get(target as AbortSignal)!) callback();
}

/** Calls back on an abort, until the returned function is called. All waits share one listener, as Node warns past ten. */
export function onAbort(signal: AbortSignal | undefined, callback: () => void): () => void {
  if (signal === undefined) return () => {};
  const callbacks = watched.get(signal) ?? new Set();
  watched.set(signal, callbacks.add(callback));
  signal.addEventListener('abort', callAll);
  return () => {
    if (callbacks.delete(callback) && callbacks.size === 0) signal.removeEventListener('abort', callAll);
  };
}
