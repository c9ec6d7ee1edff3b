import { createInterface } from 'node:readline';

/** A reading of both clocks of a process, in nanoseconds. */
export interface Clocks {
  /** User and system time of all threads. */
  readonly cpu: number;
  readonly elapsed: number;
}

/** Reads the clocks of this process. */
export function readClocks(): Clocks {
  const { user, system } = process.cpuUsage();
  return { cpu: (user + system) * 1e3, elapsed: performance.now() * 1e6 };
}

/** The other end of `Child`: answers requests until the input ends, and then exits. */
export async function answer(handlers: Readonly<Record<string, (...words: string[]) => unknown>>): Promise<never> {
  for await (const line of createInterface(process.stdin)) {
    const [request = '', ...words] = line.split('\t');
    const handler = handlers[request];
    if (!handler) throw new Error(`"${request}" is not one of the requests ${Object.keys(handlers).join(', ')}`);
    process.stdout.write(`${JSON.stringify((await handler(...words)) ?? null)}\n`);
  }
  process.exit();
}
