/** `AbortSignal` in a project that has Node's types or the DOM's, which this package does not need. */
export type Signal = typeof globalThis extends { AbortSignal: { prototype: infer S } }
  ? S
  : { readonly aborted: boolean; readonly reason: unknown };

const watchers = /* @__PURE__ */ new WeakMap<AbortSignal, Set<() => void>>();

function notify(this: AbortSignal): void {
  for (const watcher of watchers.get(this)!) watcher();
}

/** Watches a signal until the returned function is called. Calls share one listener, since Node warns of more than ten. */
export function onAbort(signal: AbortSignal, watcher: () => void): () => void {
  const all = watchers.get(signal) ?? new Set();
  watchers.set(signal, all.add(watcher));
  signal.addEventListener('abort', notify);
  return () => {
    all.delete(watcher);
    if (all.size === 0) signal.removeEventListener('abort', notify);
  };
}
