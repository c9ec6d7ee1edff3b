/**
 * A regular expression that is made on first use. A literal with Unicode properties costs up to a millisecond whenever
 * its module loads, because the engine checks it then.
 */
export function lazyPattern(source: string, flags: string): () => RegExp {
  let pattern: RegExp | undefined;
  return () => (pattern ??= new RegExp(source, flags));
}
