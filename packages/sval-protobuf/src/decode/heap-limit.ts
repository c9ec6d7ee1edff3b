/** Fits any heap, so a smaller value need not wait for `node:v8` to load. */
export const SURELY_FITS: number = 8 * 1024 * 1024;

type Runtime = {
  versions?: { bun?: string };
  getBuiltinModule?(id: 'node:v8'): { getHeapStatistics(): { heap_size_limit: number } };
};

let share: number | undefined;

/** The default of `maxDecodedBytes`: a quarter of V8's heap, or 1 GiB where there is no such figure. Bun makes one up. */
export function heapShare(): number {
  if (share === undefined) {
    const { process } = globalThis as { process?: Runtime };
    const v8 = process?.versions?.bun ? undefined : process?.getBuiltinModule?.('node:v8');
    share = v8 ? Math.floor(v8.getHeapStatistics().heap_size_limit / 4) : 2 ** 30;
  }
  return share;
}
