let isAllowed = true;
let serial = 0;

/**
 * Runs `source` as the body of a strict function that sees the properties of `scope` as variables, and returns its
 * result. Where the host forbids `new Function` it returns `undefined`, so a format needs a second way to do the job.
 *
 * Names from a schema must enter `source` only through `JSON.stringify`, and data from the wire not at all.
 */
export function generate<T>(source: string, scope: Readonly<Record<string, unknown>>): T | undefined {
  if (!isAllowed) return undefined;
  let run: (...values: unknown[]) => T;
  try {
    // The engine lets equal sources share their type feedback, and two schemas would then slow each other down.
    run = new Function(...Object.keys(scope), `'use strict'; // ${serial++}\n${source}`) as typeof run;
  } catch (error) {
    // A fault in the source and a full call stack say nothing about the host.
    if (error instanceof SyntaxError || error instanceof RangeError) throw error;
    // A content security policy reports every attempt as a breach, so there is only one.
    isAllowed = false;
    return undefined;
  }
  return run(...Object.values(scope));
}
