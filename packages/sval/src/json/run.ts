// Appending to a string makes a tree of small pieces, which the garbage collector has to copy for as long as it lives.
// So a long container is written in runs, and each run is joined into one flat string while its pieces are young.

/** How many characters make a run. */
export const RUN_LENGTH = 4096;

/** Ends a run with the separator that follows it. */
export function endRun(run: string, separator: string): string {
  // A far longer run holds a child that was itself written in runs, and is not worth copying again.
  return run.length > 16 * RUN_LENGTH ? run + separator : [run, separator].join('');
}
