let heapShare: number | undefined;
let fileShare: number | undefined;

/** A quarter of the heap that this thread may grow to, and 64 MiB at least. */
export function quarterOfHeap(): number {
  heapShare ??= Math.max(
    Math.floor(process.getBuiltinModule('node:v8').getHeapStatistics().heap_size_limit / 4),
    0x400_0000,
  );
  return heapShare;
}

/** A quarter of the files that this process may have open. Where that is not known, of the usual 1,024. */
export function quarterOfOpenFiles(): number {
  fileShare ??= Math.floor(maxOpenFiles() / 4);
  return fileShare;
}

function maxOpenFiles(): number {
  try {
    const limits = process.getBuiltinModule('node:fs').readFileSync('/proc/self/limits', 'latin1');
    return Number(/^Max open files +(\d+)/m.exec(limits)?.[1] ?? 1024);
  } catch {
    return 1024;
  }
}
