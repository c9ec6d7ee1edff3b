// Imported as an ES module, node:fs would load Node's streams, and so hide their cost in the row on start-up.
const { closeSync, existsSync, openSync, readFileSync, readSync, rmSync } = process.getBuiltinModule('node:fs');

/** A reading of both clocks of a process, in nanoseconds. */
export interface Clocks {
  /** User and system time of all threads. */
  readonly cpu: number;
  readonly elapsed: number;
}

/** Where callgrind writes its counts, in a process that runs under it. */
export const COUNTS: string | undefined = process.env.BENCH_COUNTS;

const counted = { dumps: 0, instructions: 0 };

/** Callgrind has just dumped its counts, as it does whenever the process asks for its CPU time. */
function readInstructions(): Clocks {
  const dump = `${COUNTS}.${process.pid}.${++counted.dumps}`;
  const [file, head] = [openSync(dump, 'r'), Buffer.alloc(4096)];
  readSync(file, head);
  closeSync(file);
  rmSync(dump);
  counted.instructions += Number(/^summary: (\d+)/m.exec(head.toString('latin1'))![1]);
  return { cpu: counted.instructions, elapsed: counted.instructions };
}

/** Reads the clocks of this process. Under callgrind both count instructions, so a run repeats exactly. */
export function readClocks(): Clocks {
  const { user, system } = process.cpuUsage();
  if (COUNTS) return readInstructions();
  return { cpu: (user + system) * 1e3, elapsed: performance.now() * 1e6 };
}

/** The time that each of `count` operations took between two readings. */
export function timeOfEach(start: Clocks, stop: Clocks, count: number): Clocks {
  return { cpu: (stop.cpu - start.cpu) / count, elapsed: (stop.elapsed - start.elapsed) / count };
}

/** The peak resident size of a process, in bytes. Unlike that of getrusage, it does not start from the parent's. */
export function peakMemoryOf(pid: number): number | undefined {
  const status = `/proc/${pid}/status`;
  const kibibytes = existsSync(status) && /VmHWM:\s*(\d+)/.exec(readFileSync(status, 'utf8'))?.[1];
  return kibibytes ? Number(kibibytes) * 1024 : undefined;
}

let collectGarbage: (() => void) | undefined;

/** The bytes of this process's heap and buffers that a full garbage collection leaves. */
export async function liveHeap(): Promise<number> {
  // Loaded here, so that the processes whose start is timed do not load them.
  const [v8, vm] = await Promise.all([import('node:v8'), import('node:vm')]);
  v8.setFlagsFromString('--expose-gc');
  collectGarbage ??= vm.runInNewContext('gc') as () => void;
  collectGarbage();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}
