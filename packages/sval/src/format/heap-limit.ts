type Runtime = {
  versions?: { bun?: string };
  getBuiltinModule?(id: 'node:v8'): { getHeapStatistics(): { heap_size_limit: number } };
};

let share: number | undefined;

/**
 * The default of `maxDecodedBytes` in every reader: a quarter of V8's heap limit, or 1 GiB where the runtime does not
 * tell one. The first call loads `node:v8`, so ask only once a value is large.
 */
export function defaultMaxDecodedBytes(): number {
  if (share === undefined) {
    const { process } = globalThis as { process?: Runtime };
    // Bun has the function, but no such limit.
    const v8 = process?.versions?.bun ? undefined : process?.getBuiltinModule?.('node:v8');
    share = v8 ? Math.floor(v8.getHeapStatistics().heap_size_limit / 4) : 2 ** 30;
  }
  return share;
}
