// This file and the probes are bundled into programs for every runtime, so those of the portable packages
// use only standard JavaScript.

/** What each file in the probes folder exports as `features`: things to try, by their name in the table. */
export type Features = Readonly<Record<string, () => unknown>>;

/** How one feature fared. */
export type Verdict =
  { readonly works: true } | { readonly works: false; readonly isRefusal: boolean; readonly error: string };

/** The verdicts of one program, by feature. */
export type Report = Readonly<Record<string, Verdict>>;

/** Throws unless a value is the expected one. Bytes are compared as hexadecimal text. */
export function expectSame(actual: unknown, expected: unknown): void {
  const seen =
    actual instanceof Uint8Array ? Array.from(actual, (byte) => byte.toString(16).padStart(2, '0')).join('') : actual;
  if (seen !== expected) throw new Error(`expected ${expected}, got ${seen}`);
}

/** Throws unless an entry point has loaded with something in it. */
export function expectExports(specifier: string, namespace: object): void {
  if (Object.keys(namespace).every((name) => name === 'default')) throw new Error(`${specifier} exports nothing`);
}

/** Tries each feature, and prints the report as one line of JSON. */
export async function report(features: Features): Promise<void> {
  const verdicts: Record<string, Verdict> = {};
  for (const [name, feature] of Object.entries(features)) {
    try {
      await feature();
      verdicts[name] = { works: true };
    } catch (thrown) {
      const error = thrown as Error & { code?: unknown };
      const isRefusal = error.name === 'ZbusError' && error.code === 'UNSUPPORTED';
      verdicts[name] = { works: false, isRefusal, error: error.stack ?? String(error) };
    }
  }
  const line = JSON.stringify(verdicts);
  // A page has no standard output. Its text is read instead.
  const { document } = globalThis as { document?: { body: { textContent: string } } };
  if (document) document.body.textContent = encodeURIComponent(line);
  else console.log(line);
}
