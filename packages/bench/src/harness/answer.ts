import { createInterface } from 'node:readline';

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
